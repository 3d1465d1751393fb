// For the other packages of this repository, which pin this one's exact version. Not public API.
export { type ColumnBasis, columnBasis } from "./column-basis.js";
export type { BlockKernels, FullWorkspace, Kernels, QrWorkspace, Workspace } from "./kernels.js";
export { LOWER_ONLY, TRANSPOSE_A, TRANSPOSE_B } from "./kernels.js";
export { borrowWorkspace, LARGEST_CAPACITY } from "./workspace.js";
export { borrowQrWorkspace } from "./qr-workspace.js";
export { borrowFullWorkspace } from "./full-workspace.js";
export { analyzeInSteps, analyzeSparse, improveAnalysis } from "./sparse/analysis.js";
export { equilibrate } from "./sparse/equilibrate.js";
export type { SparseAnalysis } from "./sparse/structure.js";
export { finish, type Poll, POLL_EVERY, type Steps } from "./sparse/steps.js";
export type { SymmetricPattern } from "./sparse/pattern.js";
export { SparseCholesky } from "./sparse/sparse-cholesky.js";
export { type GramParts, gramSize, SparseGram } from "./sparse/sparse-gram.js";
export { SparseLu } from "./lu/sparse-lu.js";
export { SparseVector } from "./lu/sparse-vector.js";
