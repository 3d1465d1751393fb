// For the solvers of this repository, which pin this package's exact version. Not public API.
export { type Bundle, retain } from "./bundle/bundle.js";
export type { BundleCut } from "./bundle/cut.js";
export type * from "./bundle/search.js";
export { bestMultipliers } from "./certificate/best-multipliers.js";
export type { Multipliers, Reduced } from "./certificate/multipliers.js";
export { renamed } from "./checkpoint/convert.js";
export { brokenSide, type Row } from "./domain/domain.js";
export { defineSolver } from "./driver/define-solver.js";
export type * from "./driver/method.js";
export { solveAfresh } from "./driver/solve.js";
export { type Interval, readLimits } from "./input/limits.js";
export { checkPositive } from "./input/options.js";
export { MOST_DENSE } from "./input/problem.js";
export { FEWEST_GROUPS, mostDenseGroups } from "./bundle/grouping.js";
