import { readModel } from "@vc/formats";
import { compare, type Compared, solved, timeCell } from "../lp/compare.js";
import { atMost, geometricMean, tally } from "../report/figures.js";
import type { DataSection } from "../section.js";

/** A third of the set. The solver was never profiled on these, and no constant was fitted to them. */
const HELD_OUT = ["meszaros-baxter_mat", "meszaros-lp22", "meszaros-model10", "meszaros-routing"];

type Entry = Compared<"vc" | "highs">;

export const largeSection: DataSection = {
  title: "Larger LPs",
  needsData: true,
  method: ({ solve }) =>
    `Twelve public models of 40,000 to 600,000 entries, judged as Netlib's are. The time is that of the first solve, with default options, and counts as ${solve} s where there is no answer by then. ` +
    `${HELD_OUT.length} of them were kept out of all tuning.`,
  async run({ data, limits, pick }) {
    const items = pick(data.instances<{ objective: number }>("lp-large")).map(
      ({ name, expected }) => ({
        name: name.replace(/\.(mps|lp)\.gz$/, ""),
        expected: { status: "optimal", ...expected },
        model: readModel(data.bytes(`lp-large/${name}`), { fileName: name, relax: true }).model,
      }),
    );
    const compared = await compare(items, ["vc", "highs"], { ...limits, peer: limits.solve });
    const ratioOf = ({ vc, highs }: Entry): number =>
      (solved(vc) ? vc.ms : 1000 * limits.solve) / highs.ms;
    const isHeldOut = ({ name }: Entry): boolean => HELD_OUT.includes(name);
    const groups = {
      "all models": compared,
      "those tuned on": compared.filter((entry) => !isHeldOut(entry)),
      "those held out": compared.filter(isHeldOut),
    };
    const figures = Object.entries(groups).flatMap(([group, entries]) =>
      entries.length === 0
        ? []
        : [
            atMost(`Time ÷ HiGHS's on ${group}, mean`, geometricMean(entries.map(ratioOf)), 0.8),
            atMost(`The worst ratio on ${group}`, Math.max(...entries.map(ratioOf)), 3),
          ],
    );
    const rows = compared.map((entry) => ({
      Model: entry.name,
      "Held out": isHeldOut(entry) ? "yes" : "no",
      vc: timeCell(entry.vc),
      highs: timeCell(entry.highs),
      Ratio: ratioOf(entry),
      "vc's method": entry.vc.method ?? null,
    }));
    return {
      figures: [
        tally("Larger models solved to 1e-6", compared, ({ vc }) => solved(vc)),
        ...figures,
      ],
      tables: [{ title: "Milliseconds for each model", rows }],
    };
  },
};
