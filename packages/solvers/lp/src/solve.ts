import { KktCheck } from "./check/optimality.js";
import { readModel, uncrossed } from "./problem.js";
import { report, reportCrossed } from "./report.js";
import { Run } from "./run.js";
import { search } from "./search.js";
import { Simplex } from "./simplex/simplex.js";
import type { Model, Result, SolveOptions } from "./types.js";
import { narrow } from "./verdict/irreducible.js";

/**
 * Solves a linear program. `optimal`, `infeasible` and `unbounded` come with evidence that has
 * passed {@link verify}'s checks on the model as it was given. The model is not changed.
 *
 * @example
 * ```ts
 * import { solve } from "@vc/lp";
 *
 * const model = { cost: [2, 3], bounds: { lower: 0 }, linear: { matrix: [[1, 1]], lower: 4 } };
 * const first = solve(model);
 * if (first.status === "optimal") {
 *   const next = solve({ ...model, cost: [4, 3] }, { basis: first.basis });
 *   console.log(next.iterations); // 1
 * }
 * ```
 *
 * @throws InputError if the model or the options are malformed, or a factorization would take more
 * than 1 GiB.
 */
export function solve(model: Model, options: SolveOptions = {}): Result {
  const run = new Run(options);
  const { problem: given, sign } = readModel(model);
  const problem = uncrossed(given, run.tolerance);
  run.sign = sign;
  const crossed = reportCrossed(problem);
  if (crossed) return crossed;
  const kkt = new KktCheck(problem, run.tolerance);
  const evidence = search(kkt, run, () => new Simplex(problem.matrix));
  return report(kkt, narrow(evidence, kkt, run), run);
}
