export {
  type AffineMap,
  compose,
  linearFunction,
  maximum,
  scale,
  sum,
  total,
} from "./combinators.js";
export {
  type FitData,
  hingeLoss,
  leastAbsoluteDeviation,
  minimaxFit,
  quantileRegression,
  type SumFitData,
} from "./fits.js";
export {
  type InexactSolution,
  lagrangianDual,
  type Relaxation,
  type Solutions,
  type SparseRelaxation,
  type SubproblemAnswer,
} from "./lagrangian/dual.js";
export { l1Norm, type NormData, squaredNorm } from "./norms.js";
export type {
  CutOptions,
  Objective,
  ObjectiveProblem,
  Separator,
  SingleObjective,
  SparseObjective,
  SparseObjectiveProblem,
} from "./types.js";
export { ball, type Cone, halfspaces, intersection, secondOrderCone, sublevelSet } from "./sets.js";
export { type AffineMatrix, largestEigenvalue, matrixInequality } from "./matrix/affine-matrix.js";
export {
  type SemidefiniteBlock,
  type SemidefiniteData,
  semidefiniteProgram,
} from "./matrix/semidefinite.js";
export { type CostEstimate, estimateCost } from "./two-stage/estimate.js";
export {
  type TwoStageOptions,
  twoStageProgram,
  type TwoStageTerms,
  twoStageTerms,
} from "./two-stage/program.js";
export type { RiskProfile } from "./two-stage/risk.js";
export { riskOf, secondStage } from "./two-stage/second-stage.js";
export type * from "./two-stage/types.js";
export { checkOracle, type CheckOptions, type CheckReport } from "./checker/check-oracle.js";
export type { Finding } from "./checker/findings.js";
export { generateColumns, generateColumnsAsync, PricingError } from "./columns/generate.js";
export type * from "./columns/types.js";
