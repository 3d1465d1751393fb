import type { Goal } from "./problem.js";

/** A box with finite sides. */
export interface Region {
  lower: Float64Array;
  upper: Float64Array;
}

/** An answer of `objective`, summed over one of the certificate's `groups` of terms. */
export interface WeightedEvaluation {
  weight: number;
  point: Float64Array;
  group: number;
  value: number;
  subgradient: Float64Array;
  /** If there, `subgradient` has only the entries at these indices. See `Certificate`. */
  indices?: Int32Array;
  /** Infinity for a minorant, or a heuristic's cut. */
  error: number;
  primal?: Float64Array;
  /** It is from a run on another objective, and `keep` accepted it. */
  kept?: boolean;
}

/** One of the cuts that `separate` or `constraints` gave for `point`. */
export interface WeightedCut {
  weight: number;
  point: Float64Array;
  normal: Float64Array;
  /** If there, `normal` has only the entries at these indices. See `Certificate`. */
  indices?: Int32Array;
  violation: number;
  primal?: Float64Array;
  /** Which of `constraints` it is from. `violation` is then its value, which may be below 0. */
  constraint?: number;
}

/** A row of `linear`. A positive weight is on its upper limit, a negative one on its lower. */
export interface WeightedRow {
  weight: number;
  row: number;
}

/**
 * Oracle answers and known rows with weights, which add up to one affine function. Where each
 * group's weights sum to 1, that function is never worse than the objective on the feasible set, so
 * its best value over the box is a bound. With no evaluations it is at most 0 on the feasible set,
 * so a positive minimum over the box proves that the set is empty.
 *
 * An item may be listed twice, where a wide box needs more digits of its weight than a number has.
 * Where sparse items would fill more than 25 million numbers, they have `indices` and stay sparse.
 */
export interface Certificate {
  /** The terms in each group. An objective that is no sum has the one group `[0]`. */
  groups: Int32Array[];
  /** For a sum whose terms give a `primal`: the length of each. */
  primalLengths?: Int32Array;
  evaluations: WeightedEvaluation[];
  cuts: WeightedCut[];
  rows: WeightedRow[];
}

/** A `primal` of an answer in the proof, with its weight there. The weights of each term sum to 1. */
export interface WeightedColumn {
  /** Left out for a cut of `separate` or of `constraints`. */
  term?: number;
  weight: number;
  primal: Float64Array;
}

/** The work that the solver did between oracle calls. */
export interface Statistics {
  factorizations: number;
  leverageComputations: number;
  /** The cuts that the solver holds now. */
  planes: number;
}

/** What every result holds. */
export interface ResultBase {
  /** One sentence: why the run ended, and what to do if it fell short. */
  message: string;
  goal: Goal;
  /** The tolerances that the run was given, and its problem's `version`. */
  tolerance: number;
  absoluteTolerance?: number;
  version?: string;
  /** The number of points at which an oracle was asked. */
  calls: number;
  /** The best feasible point, if one was found. */
  x?: Float64Array;
  /** The objective at `x`. With an inexact oracle, the worst that it can be. */
  value?: number;
  /** No feasible point is better. With no proof yet: −Infinity, or Infinity when maximizing. */
  bound: number;
  /** The distance from `value` to `bound`, or Infinity. */
  gap: number;
  /**
   * How much better the value is still likely to get, by what the cuts promise near `x` and by the
   * recent gains. It is no proof. It is at most `gap`, and Infinity until there is a basis for it.
   */
  estimate: number;
  certificate?: Certificate;
  /** Where a variable has no bound: the box that was searched, over which the certificate holds. */
  region?: Region;
  /** The `primal` vectors summed under the certificate's weights, one term after another. */
  primal?: Float64Array;
  /** For each row of `linear`, the rate at which `bound` changes with the limit that binds. */
  rowDuals?: Float64Array;
  /** The same for each variable's bounds. */
  reducedCosts?: Float64Array;
  /** The same for each of `constraints`, if its limit of 0 were moved. */
  constraintDuals?: Float64Array;
  /** What `primal` is the sum of, term by term, however the terms were grouped. */
  columns?: WeightedColumn[];
  /** The largest contradiction between answers that was put down to noise. `bound` allows for it. */
  noise?: number;
  statistics: Statistics;
}

/** The certificate proves that the gap is within the tolerance. */
export interface OptimalResult extends ResultBase {
  status: "optimal";
  x: Float64Array;
  value: number;
  certificate: Certificate;
}

/** `findFeasible` found a point. */
export interface FeasibleResult extends ResultBase {
  status: "feasible";
  x: Float64Array;
}

/** The certificate proves that the cuts leave nothing. */
export interface InfeasibleResult extends ResultBase {
  status: "infeasible";
  x?: undefined;
  value?: undefined;
  certificate: Certificate;
}

/** The best point ran past the largest search box. */
export interface DivergedResult extends ResultBase {
  status: "diverged";
  x: Float64Array;
  value: number;
  /** The direction in which the value kept improving, with a largest entry of ±1. */
  ray: Float64Array;
}

/** Two answers of the oracle contradict each other beyond rounding; often a sign is wrong. */
export interface NotConvexResult extends ResultBase {
  status: "not-convex";
  /** The plane from the first point passes, by `excess`, what the oracle said at the second. */
  conflict: { points: [Float64Array, Float64Array]; excess: number };
}

/**
 * Stopped with no proof; the best point and the bound so far are kept. `exhausted`: what is left
 * cannot hold a ball of `minRadius`. `stalled`: rounding, or the oracle's error, allows no progress.
 */
export interface StoppedResult extends ResultBase {
  status: "exhausted" | "stalled" | "call-limit" | "time-limit" | "aborted";
}

export type Result =
  | OptimalResult
  | FeasibleResult
  | InfeasibleResult
  | DivergedResult
  | NotConvexResult
  | StoppedResult;

export type Status = Result["status"];

/** The run ended before a proof, as its options asked. `bound` is still a true bound. */
export interface EarlyResult extends ResultBase {
  status: "target" | "cutoff" | "converged";
  x: Float64Array;
  value: number;
}

/** What a run with a `target`, a `cutoff` or `stop: "estimate"` gives. */
export type AnyResult = Result | EarlyResult;
