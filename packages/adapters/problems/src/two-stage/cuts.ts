import { scaled } from "@vc/linalg/vectors";
import type { Cut, Evaluation, Vector } from "@vc/oracle";
import { transposeTimes } from "../algebra.js";
import type { Interval } from "../checks.js";
import type { Stage } from "./read.js";
import type { Solved } from "./scenario-lp.js";

/** A scenario's term of the objective, or the cut that shows it to be infeasible. */
export type ScenarioAnswer = (Evaluation & { subgradient: Float64Array }) | { cuts: Cut[] };

/** The share of an LP's value that another basis of the same optimum may change. */
const ROUNDING = 1e-13;

/** The least of `weights·v` over the limits. A weight on an infinite limit is the LP's rounding. */
function least(weights: Vector, { lower, upper }: Interval): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++) {
    const weight = weights[i];
    if (weight === 0) continue;
    const limit = weight > 0 ? lower[i] : upper[i];
    if (Math.abs(limit) < Infinity) sum += weight * limit;
  }
  return sum;
}

/**
 * Both kinds of cut come from weak duality. For any duals π, the least of π over the rows' limits
 * plus that of the reduced costs over the bounds is at most the LP's value, and is affine in x.
 */
export function answerOf(stage: Stage, { result, rows }: Solved, scenario: number): ScenarioAnswer {
  const { probability, bounds, technology, recourse } = stage;
  if (result.status === "infeasible") {
    // With no cost, a feasible scenario's value is 0, so the bound may not be positive.
    const { farkas } = result;
    const bound = least(scaled(-1, farkas), rows) + least(transposeTimes(recourse, farkas), bounds);
    return {
      cuts: [{ normal: transposeTimes(technology, farkas), violation: Math.max(bound, 0) }],
    };
  }
  // Another scenario may yet cut x off, and only then is the program not unbounded.
  if (result.status === "unbounded") {
    return { value: -Infinity, subgradient: new Float64Array(technology.columns) };
  }
  if (result.status !== "optimal") {
    throw new Error(`The LP of scenario ${scenario} has no optimum: it ended as ${result.status}`);
  }
  const { bound } = result;
  const subgradient = transposeTimes(technology, result.rowDuals);
  for (let j = 0; j < subgradient.length; j++) subgradient[j] = 0 - probability * subgradient[j];
  // Never 0: at a kink the duals depend on the last basis, and only an inexact oracle may vary.
  const error = probability * (result.value - bound + ROUNDING * Math.abs(bound));
  return { value: probability * bound, subgradient, error: error || Number.MIN_VALUE };
}
