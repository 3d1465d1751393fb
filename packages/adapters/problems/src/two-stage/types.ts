import type { MatrixLike } from "@vc/linalg";
import type { Limits, LinearRows, Vector } from "@vc/oracle";

/** Minimize `cost·y` with y within `bounds` and `lower ≤ technology · x + recourse · y ≤ upper`. */
export interface Scenario extends Limits {
  probability: number;
  cost: Vector;
  /** On y, which is free unless this says otherwise. */
  bounds?: Limits;
  technology: MatrixLike;
  recourse: MatrixLike;
}

/** Minimize `cost·x` plus the scenarios' expected cost, with x within `bounds` and `linear`. */
export interface TwoStageData {
  cost: Vector;
  bounds?: Limits;
  linear?: LinearRows;
  /** Their probabilities add up to 1. */
  scenarios: readonly Scenario[];
}

/** What the two-stage functions take. `readSmps` of `@vc/formats` gives one as its `program`. */
export interface TwoStageModel extends TwoStageData {
  /** Added to the objective. */
  constant?: number;
  /**
   * Minimize `(1 − weight) · mean + weight · CVaR` of the total cost. The problem then has one more
   * variable, the last: the cost at which the tail begins.
   */
  risk?: Risk;
}

/** How much the costliest scenarios count. */
export interface Risk {
  /** From 0 to below 1. The CVaR is the mean of the costliest `1 − level` of the probability. */
  level: number;
  /** From 0, for the mean alone, to 1, for the CVaR alone. */
  weight: number;
}
