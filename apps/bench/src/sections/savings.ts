// What a feature saves: each problem is solved without it, and then with it.
import type { AnyResult } from "@vc/cutting-plane";
import { excess, TOLERANCE } from "../measure.js";
import { atMost, geometricMean, tally } from "../report/figures.js";
import type { Report } from "../report/types.js";

export interface Comparison {
  name: string;
  /** The figure that this problem counts towards. */
  what: string;
  solve: () => [without: AnyResult, using: AnyResult];
}

/** `targets` has the most that each figure's mean ratio of calls may be. */
export function savingsReport(comparisons: Comparison[], targets: Record<string, number>): Report {
  const runs = comparisons.map(({ name, what, solve }) => {
    const [plain, rich] = solve();
    const agree = Math.abs(excess(rich.value, plain.value ?? NaN)) <= 2 * TOLERANCE;
    const isRight = agree && plain.status === "optimal" && rich.status === "optimal";
    return { name, what, isRight, before: plain.calls, after: rich.calls };
  });
  const means = Object.entries(targets).flatMap(([what, most]) => {
    const ratios = runs.filter((run) => run.what === what).map((run) => run.after / run.before);
    return ratios.length > 0 ? [atMost(what, geometricMean(ratios), most)] : [];
  });
  const rows = runs.map(({ name, before, after }) => ({
    Problem: name,
    "Calls without": before,
    "Calls with": after,
    Ratio: after / before,
  }));
  return {
    figures: [tally("Proven both ways, at one optimum", runs, ({ isRight }) => isRight), ...means],
    tables: [{ rows }],
  };
}
