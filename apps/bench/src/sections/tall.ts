import { compare, solved, timeCell } from "../lp/compare.js";
import { tallLps } from "../lp/generated.js";
import type { LpCase } from "../lp/task.js";
import { atLeast, geometricMean, tally } from "../report/figures.js";
import type { FreeSection } from "../section.js";

const GROWTH = 10;

function tallCase(tall: number, growth: number, objective?: number): LpCase {
  return {
    name: tallLps[tall].name,
    model: { tall, growth },
    expected: { status: "optimal", objective },
  };
}

export const tallSection: FreeSection = {
  title: "Tall dense LPs",
  method: ({ peer }) =>
    `Seeded models, named by rows × columns. HiGHS runs its simplex method and its interior point without crossover, for up to ${peer} s, and the faster counts.`,
  async run({ limits, pick }) {
    const entries = [];
    for (const { name, tall } of pick(tallLps.map(({ name }, tall) => ({ name, tall })))) {
      const [peers] = await compare([tallCase(tall, 1)], ["highs simplex", "highs ipm"], limits);
      const highs = [peers["highs simplex"], peers["highs ipm"]];
      const [ours] = await compare(
        [tallCase(tall, 1, highs.find(solved)?.value)],
        ["vc", "cutting-plane"],
        limits,
      );
      const [{ vc: grown }] = await compare([tallCase(tall, GROWTH)], ["vc"], limits);
      const bestMs = Math.min(...highs.map(({ ms }) => ms).filter(Number.isFinite));
      entries.push({
        ...ours,
        name,
        highs,
        grown,
        ratio: solved(ours.vc) ? bestMs / ours.vc.ms : NaN,
      });
    }
    const ratios = entries.map(({ ratio }) => ratio);
    const times = entries.map((entry) => ({
      Model: entry.name,
      vc: timeCell(entry.vc),
      "HiGHS simplex": timeCell(entry.highs[0]),
      "HiGHS interior point": timeCell(entry.highs[1]),
      "Times faster": entry.ratio,
      'vc, "cutting-plane"': timeCell(entry["cutting-plane"]),
    }));
    const growth = entries.map(({ name, vc, grown }) => ({
      Model: name,
      ms: timeCell(grown),
      "÷ time before": grown.ms / vc.ms,
      "Peak MB": grown.peakMegabytes ?? null,
      "Peak MB before": vc.peakMegabytes ?? null,
    }));
    return {
      figures: [
        atLeast("Times faster than HiGHS on tall LPs, mean", geometricMean(ratios), 8),
        atLeast("The least of those ratios", Math.min(...ratios), 3),
        tally(`Solved at ${GROWTH} times the rows`, entries, ({ grown }) => solved(grown)),
      ],
      tables: [
        { title: "Milliseconds", rows: times, published: true },
        { title: `At ${GROWTH} times the rows`, rows: growth },
      ],
    };
  },
};
