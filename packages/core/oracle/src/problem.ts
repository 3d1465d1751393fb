import type { MatrixLike, SparseVector, Vector } from "@vc/linalg";

/** Limits on each entry of a vector. Left out or ±Infinity: no limit. Equal: an equality. */
export interface Limits {
  lower?: number | Vector;
  upper?: number | Vector;
}

/** Rows that are known beforehand: `lower ≤ matrix · x ≤ upper`. */
export interface LinearRows extends Limits {
  matrix: MatrixLike;
}

/** A function, or one term of a sum, at one point. */
export interface Evaluation {
  value: number;
  /** When maximizing, a supergradient: the gradient of the concave function where it has one. */
  subgradient: Vector;
  /**
   * For an inexact oracle: the cut holds for `value`, and the true value is at most this worse.
   * Infinity: a valid cut that says nothing of the true value, as from a heuristic.
   */
  error?: number;
  /** The subproblem's solution. The result holds their average under the certificate's weights. */
  primal?: Vector;
  /** Further cuts that this call has found, such as other good columns. */
  minorants?: readonly Minorant[];
}

/** An affine function that is nowhere above the function; when maximizing, nowhere below. */
export interface Minorant {
  /** Its height at x. */
  value: number;
  subgradient: Vector | SparseVector;
  primal?: Vector;
}

/** What a solve tells its oracles. Each field is up to date whenever an oracle is asked. */
export interface RunInfo {
  /**
   * True after an abort or the time limit. A long oracle call can watch it, and throw: the run then
   * ends as it would between two calls.
   */
  readonly aborted: boolean;
  /**
   * A cut that is higher than this at x is enough, so a heuristic's answer will do. Infinity when the
   * true value is needed. For a sum it is about the total. When maximizing, the signs turn.
   */
  readonly threshold: number;
  /** An `error` up to this, over all terms, costs next to no calls. */
  readonly accuracy: number;
}

/** A cut of an earlier run. */
export interface EarlierCut {
  point: Float64Array;
  /** Laid out as a result's, with NaN for the terms of a sum that the cut is not about. */
  primal?: Float64Array;
  /** The terms that it is about; none for a cut of `separate` or of `constraints`. */
  terms: Int32Array;
}

/**
 * A plane that separates x from the set: the set lies in { y : normal·(y − x) + violation ≤ 0 }.
 * For a broken constraint h(x) ≤ 0, `normal` is its gradient and `violation` is h(x).
 */
export interface Cut {
  normal: Vector;
  /** 0 or more; 0 by default. */
  violation?: number;
  /** The column or ray behind the cut. The result's `primal` adds it, times the cut's weight. */
  primal?: Vector;
}

/** What `objective` returns. An array holds the terms of a sum, always in the same order. */
export type ObjectiveAnswer = Evaluation | readonly Evaluation[];

/** What `separate` returns. `undefined`, `null` or `[]` says that x is in the set. */
export type SeparationAnswer = Cut | readonly Cut[] | undefined | null;

/** What an adapter knows of its problem. */
export interface Hints {
  /** The rows of a matrix M such that a step d with ‖M d‖ = 1 is about as long as the way to the optimum. */
  metric?: () => Float64Array[];
  /** Works out a better `start` within the time limit. It is not called for a resume or a warm start. */
  start?: (run: { readonly aborted: boolean }, start?: Vector) => Vector | undefined;
  /**
   * A default for the option `extend`. It may give all of a cut's entries. The cut is then dropped
   * unless the old ones match, as where the user has put another function in place of the objective.
   */
  extend?: (cut: EarlierCut) => Vector | undefined;
  /** A default for the option `groups`. */
  groups?: number;
}

/** A problem without its oracles. */
export interface ProblemShape {
  /** The number of variables, from 1 to 100,000. Only the default method takes more than 2,000. */
  dimension: number;
  bounds?: Limits;
  linear?: LinearRows;
  /** The first point to try. One outside `bounds` or `linear` is moved inside. */
  start?: Vector;
  /** Only the subgradient's direction is meaningful. */
  quasiconvex?: boolean;
  /**
   * Names the oracles' data. Under the same version, a resume or a warm start trusts the earlier
   * cuts; under another, it is refused. A word that begins with "digest:" is one that a program
   * computed from the data, and a warm start under another such word just checks the cuts it uses.
   */
  version?: string;
  hints?: Hints;
  /** Called as a solve begins. Keep `run`, and read it in the oracles. */
  onStart?(run: RunInfo): void;
}

/**
 * A convex problem given by oracles. An oracle may keep or overwrite the `x` that it is given,
 * reuse its own output arrays, and run another solve.
 */
export interface Problem extends ProblemShape {
  /** Asked only at points that are within `bounds` and `linear` and that `separate` accepted. */
  objective?(x: Float64Array): ObjectiveAnswer;
  separate?(x: Float64Array): SeparationAnswer;
  /**
   * Convex functions that are to be at most 0, always in the same order. They are asked with
   * `objective` at every point, also where they are broken, and the two make one call.
   */
  constraints?(x: Float64Array): ObjectiveAnswer;
}

/** A problem whose oracles may return promises. */
export interface AsyncProblem extends ProblemShape {
  objective?(x: Float64Array): ObjectiveAnswer | PromiseLike<ObjectiveAnswer>;
  separate?(x: Float64Array): SeparationAnswer | PromiseLike<SeparationAnswer>;
  constraints?(x: Float64Array): ObjectiveAnswer | PromiseLike<ObjectiveAnswer>;
}

/** An `Evaluation` whose subgradient may be given by its nonzero entries. */
export interface SparseEvaluation extends Omit<Evaluation, "subgradient"> {
  subgradient: Vector | SparseVector;
}

/** A `Cut` whose normal may be given by its nonzero entries. */
export interface SparseCut extends Omit<Cut, "normal"> {
  normal: Vector | SparseVector;
}

/** `{ value: Infinity }`, or −Infinity when maximizing: x is outside the objective's domain. */
export interface OutsideDomain {
  value: number;
  subgradient?: undefined;
}

export type SparseObjectiveAnswer =
  SparseEvaluation | OutsideDomain | readonly (SparseEvaluation | OutsideDomain)[];

export type SparseSeparationAnswer = SparseCut | readonly SparseCut[] | undefined | null;

/**
 * A `Problem` whose subgradients and normals may be sparse. Every solver takes one. The terms of a
 * sum are added up entry by entry, so each costs only as much as it has entries.
 *
 * @example
 * ```ts
 * import { minimize, type SparseProblem } from "@vc/cutting-plane";
 *
 * // Σ |x[j] − j|, with one term for each variable.
 * const problem: SparseProblem = {
 *   dimension: 20,
 *   objective: (x) =>
 *     Array.from(x, (at, j) => ({
 *       value: Math.abs(at - j),
 *       subgradient: { indices: [j], values: [Math.sign(at - j)] },
 *     })),
 * };
 * console.log(minimize(problem).x);
 * ```
 */
export interface SparseProblem extends ProblemShape {
  objective?(x: Float64Array): SparseObjectiveAnswer;
  separate?(x: Float64Array): SparseSeparationAnswer;
  constraints?(x: Float64Array): SparseObjectiveAnswer;
}

/** A `SparseProblem` whose oracles may return promises. */
export interface AsyncSparseProblem extends ProblemShape {
  objective?(x: Float64Array): SparseObjectiveAnswer | PromiseLike<SparseObjectiveAnswer>;
  separate?(x: Float64Array): SparseSeparationAnswer | PromiseLike<SparseSeparationAnswer>;
  constraints?(x: Float64Array): SparseObjectiveAnswer | PromiseLike<SparseObjectiveAnswer>;
}

export type Goal = "minimize" | "maximize" | "findFeasible";
