// For the solvers of this repository, which pin this package's exact version. Not public API.
export { RowSystem, type SystemShape } from "./solver/row-system.js";
export type { BoxedSystem } from "./solver/boxed-system.js";
export type { LiftedRow } from "./solver/blocks.js";
export { liftedSystem } from "./solver/lifted-system.js";
export { PrimalDual } from "./solver/primal-dual.js";
export { type Barrier, DualNewton, type DualRow, type Frame } from "./solver/dual-newton.js";
export type { GramState } from "./solver/row-gram.js";
export * from "./solver/envelope.js";
