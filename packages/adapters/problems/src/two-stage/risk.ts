// CVaR by the formula of Rockafellar and Uryasev: the least over t of t + E[(cost − t)⁺] / (1 − level).
// With the threshold t as one more variable, each scenario stays a term of its own.
import { InputError, type Sparse, toSparse } from "@vc/linalg";
import { dot } from "@vc/linalg/vectors";
import type { Evaluation, ProblemShape } from "@vc/oracle";
import { expandLimits } from "../checks.js";
import type { ScenarioAnswer } from "./cuts.js";
import type { FirstStage } from "./read.js";
import type { Risk } from "./types.js";

/** How a decision's total cost is spread over the scenarios. */
export interface RiskProfile {
  mean: number;
  /** The mean of the costliest `1 − level` of the probability. */
  cvar: number;
  /** The cost at which that share begins. */
  valueAtRisk: number;
}

/** The terms of (1 − weight) · mean + weight · CVaR, from those of the mean. */
export class RiskTerms {
  /** At level 0 the CVaR is the mean, and the threshold would fall without end. */
  private readonly weight: number;
  private readonly tailWeight: number;

  /** `mass` is the sum of the probabilities, which may miss 1 in its last digits. */
  constructor(
    private readonly first: FirstStage,
    { level, weight }: Risk,
    mass: number,
  ) {
    this.weight = level > 0 ? weight : 0;
    this.tailWeight = this.weight / ((1 - level) * mass);
  }

  /** The first stage's shape with the threshold added, which starts at `guess`. */
  widen({ dimension, bounds = {}, linear, start }: ProblemShape, guess: number): ProblemShape {
    const { lower, upper } = expandLimits(bounds, dimension, "data.bounds");
    const [least, most] = this.weight > 0 ? [-Infinity, Infinity] : [guess, guess];
    return {
      dimension: dimension + 1,
      bounds: { lower: [...lower, least], upper: [...upper, most] },
      ...(linear && { linear: { ...linear, matrix: wider(linear.matrix, dimension) } }),
      start: appended(start ?? new Float64Array(dimension), guess),
    };
  }

  firstTerm({ value, subgradient }: Evaluation, threshold: number): ScenarioAnswer {
    const { weight } = this;
    return {
      value: (1 - weight) * value + weight * threshold,
      subgradient: appended(subgradient, weight, 1 - weight),
    };
  }

  /** `answer` is the scenario's term of the mean at x, whose last entry is the threshold. */
  scenarioTerm(answer: ScenarioAnswer, probability: number, x: Float64Array): ScenarioAnswer {
    const { first, weight, tailWeight } = this;
    if ("cuts" in answer) {
      return { cuts: answer.cuts.map((cut) => ({ ...cut, normal: appended(cut.normal, 0) })) };
    }
    if (answer.value === -Infinity) {
      // A cost that falls without end is in no tail, so it counts only through the mean.
      return { value: weight < 1 ? -Infinity : 0, subgradient: new Float64Array(x.length) };
    }
    const n = first.cost.length;
    const error = (1 - weight + tailWeight) * (answer.error ?? 0) || Number.MIN_VALUE;
    const value = (1 - weight) * answer.value;
    const subgradient = appended(answer.subgradient, 0, 1 - weight);
    const excess = answer.value + probability * (first.constant + dot(first.cost, x) - x[n]);
    if (tailWeight === 0) return { value, subgradient, error };
    const inTail = { value: value + tailWeight * excess, subgradient: subgradient.slice() };
    for (let j = 0; j < n; j++) {
      inTail.subgradient[j] += tailWeight * (answer.subgradient[j] + probability * first.cost[j]);
    }
    inTail.subgradient[n] = -tailWeight * probability;
    // The term is the larger of the two, so one LP gives a cut for each.
    const [own, other] =
      excess > 0 ? [inTail, { value, subgradient }] : [{ value, subgradient }, inTail];
    return { ...own, error, minorants: [other] };
  }
}

/** The profile of these total costs. */
export function profileOf(
  outcomes: { probability: number; cost: number }[],
  level: number,
): RiskProfile {
  const possible = outcomes.filter(({ probability }) => probability > 0);
  const mass = possible.reduce((sum, { probability }) => sum + probability, 0);
  const tail = (1 - level) * mass;
  let [left, mean, cvar, valueAtRisk] = [tail, 0, 0, NaN];
  for (const { probability, cost } of possible.sort((a, b) => b.cost - a.cost || 0)) {
    // An infeasible scenario outweighs an unbounded one.
    if (mean < Infinity) mean += (probability / mass) * cost;
    if (left <= ROUNDING * tail) continue;
    const share = Math.min(left, probability);
    if (cvar < Infinity) cvar += (share / tail) * cost;
    [left, valueAtRisk] = [left - share, cost];
  }
  return { mean, cvar, valueAtRisk };
}

/** What is left of the tail after its scenarios' probabilities have been taken off it. */
const ROUNDING = 1e-12;

/** `factor · vector`, and then `last`. */
function appended(vector: ArrayLike<number>, last: number, factor = 1): Float64Array {
  const out = new Float64Array(vector.length + 1);
  for (let j = 0; j < vector.length; j++) out[j] = factor * vector[j];
  out[vector.length] = last;
  return out;
}

function wider(given: Parameters<typeof toSparse>[0], dimension: number): Sparse {
  const matrix = toSparse(given, "data.linear.matrix");
  if (matrix.rows > 0 && matrix.columns !== dimension) {
    throw InputError.expected("data.linear.matrix", `${dimension} columns`, matrix.columns);
  }
  return { ...matrix, columns: dimension + 1 };
}
