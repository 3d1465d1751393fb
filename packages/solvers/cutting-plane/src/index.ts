export { InputError, OracleError, verify, verifyAsync } from "@vc/oracle";

import { family } from "./family.js";
import { defineSolver } from "@vc/oracle/internal";

export type * from "@vc/oracle";
export type { CuttingPlaneMethod, CuttingPlaneOptions } from "./options.js";

const solver = defineSolver(family);

/**
 * Minimizes a convex function, and proves how close the answer is.
 *
 * @example
 * ```ts
 * import { minimize } from "@vc/cutting-plane";
 *
 * // |x − 1| + (y + 3)², for x and y of at least −2.
 * const result = minimize({
 *   dimension: 2,
 *   bounds: { lower: -2 },
 *   objective: ([x, y]) => ({
 *     value: Math.abs(x - 1) + (y + 3) ** 2,
 *     subgradient: [Math.sign(x - 1), 2 * (y + 3)],
 *   }),
 * });
 * console.log(result.status, result.value, result.x); // optimal 1 [1, −2]
 * ```
 */
export const minimize = solver.minimize;
/**
 * Maximizes a concave function, and proves how close the answer is.
 *
 * @example
 * ```ts
 * import { maximize } from "@vc/cutting-plane";
 *
 * const result = maximize({
 *   dimension: 1,
 *   objective: ([x]) => ({ value: x * (4 - x), subgradient: [4 - 2 * x] }),
 * });
 * console.log(result.status, result.value); // optimal 4
 * ```
 */
export const maximize = solver.maximize;
/**
 * Finds a point of the set, or proves that there is none. `objective` is not asked.
 *
 * @example
 * ```ts
 * import { findFeasible } from "@vc/cutting-plane";
 *
 * // A point where (x − 5)² ≤ 1.
 * const result = findFeasible({
 *   dimension: 1,
 *   separate: ([x]) => {
 *     const violation = (x - 5) ** 2 - 1;
 *     return violation > 0 ? { normal: [2 * (x - 5)], violation } : undefined;
 *   },
 * });
 * console.log(result.status, result.x); // feasible, between 4 and 6
 * ```
 */
export const findFeasible = solver.findFeasible;
/**
 * `minimize` for oracles that may return promises. A limit also ends a pending call.
 *
 * @example
 * ```ts
 * import { type AsyncProblem, minimizeAsync } from "@vc/cutting-plane";
 *
 * const problem: AsyncProblem = {
 *   dimension: 1,
 *   objective: async ([x]) => ({ value: Math.abs(x - 3), subgradient: [Math.sign(x - 3)] }),
 * };
 * const result = await minimizeAsync(problem, { timeLimitMs: 60_000 });
 * console.log(result.status, result.x); // optimal [3]
 * ```
 */
export const minimizeAsync = solver.minimizeAsync;
/**
 * `maximize` for oracles that may return promises. A limit also ends a pending call.
 *
 * @example
 * ```ts
 * import { maximizeAsync } from "@vc/cutting-plane";
 *
 * const result = await maximizeAsync({
 *   dimension: 1,
 *   objective: async ([x]) => ({ value: x * (4 - x), subgradient: [4 - 2 * x] }),
 * });
 * console.log(result.status, result.value); // optimal 4
 * ```
 */
export const maximizeAsync = solver.maximizeAsync;
/**
 * `findFeasible` for oracles that may return promises. A limit also ends a pending call.
 *
 * @example
 * ```ts
 * import { findFeasibleAsync } from "@vc/cutting-plane";
 *
 * // A point where (x − 5)² ≤ 1.
 * const result = await findFeasibleAsync({
 *   dimension: 1,
 *   separate: async ([x]) => {
 *     const violation = (x - 5) ** 2 - 1;
 *     return violation > 0 ? { normal: [2 * (x - 5)], violation } : undefined;
 *   },
 * });
 * console.log(result.status, result.x); // feasible, between 4 and 6
 * ```
 */
export const findFeasibleAsync = solver.findFeasibleAsync;
/**
 * Starts a run whose loop the caller owns. `options.goal` is "minimize" by default.
 *
 * @example
 * ```ts
 * import { createSolver } from "@vc/cutting-plane";
 *
 * const solver = createSolver({ dimension: 1 });
 * for (let x = solver.ask(); x; x = solver.ask()) {
 *   solver.tell({ evaluation: { value: Math.abs(x[0] - 3), subgradient: [Math.sign(x[0] - 3)] } });
 * }
 * console.log(solver.result().x); // [3]
 * ```
 */
export const createSolver = solver.createSolver;
/**
 * Goes on, bit for bit, from a snapshot, in a loop that the caller owns.
 *
 * @example
 * ```ts
 * import { createSolver, restoreSolver } from "@vc/cutting-plane";
 *
 * const saved = JSON.stringify(createSolver({ dimension: 1 }).snapshot());
 *
 * const solver = restoreSolver(JSON.parse(saved));
 * for (let x = solver.ask(); x; x = solver.ask()) {
 *   solver.tell({ evaluation: { value: Math.abs(x[0] - 3), subgradient: [Math.sign(x[0] - 3)] } });
 * }
 * console.log(solver.result().x); // [3]
 * ```
 */
export const restoreSolver = solver.restoreSolver;
