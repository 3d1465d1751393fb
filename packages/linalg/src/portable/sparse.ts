// The sparse Cholesky factor, which the cutting-plane and LP solvers share.
export { gather, scatter } from "./sparse-rows.js";
export { factorSupernodes } from "./supernode-factor.js";
export { invertSupernodes } from "./supernode-inverse.js";
export { solveSupernodes } from "./supernode-solve.js";
