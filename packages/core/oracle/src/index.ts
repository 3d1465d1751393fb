export { InputError } from "@vc/linalg";
export type { Dense, MatrixLike, Sparse, SparseVector, Vector } from "@vc/linalg";
export type * from "./options.js";
export { OracleError } from "./oracle-error.js";
export type { OracleSolver, Solve, SolveAsync, SparseSolver } from "./oracle-solver.js";
export type * from "./problem.js";
export type * from "./result.js";
export { type Verification, verify, verifyAsync } from "./verify/verify.js";
