import { compare, netlib, solved, timeCell } from "../lp/compare.js";
import { noted, tally } from "../report/figures.js";
import type { DataSection } from "../section.js";

/** Each model costs two new processes, so only a sample runs. */
const STRIDE = 3;

export const firstLpsSection: DataSection = {
  title: "The first LP in a process",
  needsData: true,
  method: () =>
    "Every third Netlib model, by size. Each solver gets a new process for each model and no warm-up, as in a script that solves one LP. Loading the modules is not timed.",
  async run(context) {
    const compared = [];
    for (const item of netlib(context, "netlib").filter((_, k) => k % STRIDE === 0)) {
      compared.push(...(await compare([{ ...item, cold: true }], ["vc", "highs"], context.limits)));
    }
    const [smallest] = compared;
    const rows = compared.map(({ name, vc, highs }) => ({
      Model: name,
      vc: timeCell(vc),
      highs: timeCell(highs),
    }));
    return {
      figures: [
        tally("Solved", compared, ({ vc }) => solved(vc)),
        noted(`vc's ms on the smallest, ${smallest.name}`, timeCell(smallest.vc)),
        noted("HiGHS's ms on it", timeCell(smallest.highs)),
      ],
      tables: [{ title: "Milliseconds for each model", rows }],
    };
  },
};
