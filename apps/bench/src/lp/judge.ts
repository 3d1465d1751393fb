// Judges the answers of every LP solver alike, with no code of any of them.
import { type Sparse, toSparse, type Vector } from "@vc/linalg";
import { dot } from "@vc/linalg/vectors";
import type { Limits, Model } from "@vc/lp";
import { excess, TOLERANCE } from "../measure.js";
import { rowEntries, vectorOf } from "../vectors.js";

export interface Interval {
  lower: Float64Array;
  upper: Float64Array;
}

/** A model with every part spelled out, and its matrix in compressed rows. */
export interface FullModel {
  sense: "minimize" | "maximize";
  cost: Float64Array;
  constant: number;
  bounds: Interval;
  linear: Interval & { matrix: Sparse };
}

export interface Answer {
  status: string;
  x?: Vector;
  farkas?: Vector;
  iterations?: number;
  method?: string;
}

/** Converts a model, and returns a function that solves it from scratch. */
export type Prepare = (model: Model) => () => Answer & { ms: number };

export interface Expected {
  status: string;
  /** Left out where no optimum is recorded, as for a generated model. */
  objective?: number | null;
}

export interface Judgement {
  /** One of the constants below, or the status of a solver that gave no verdict. */
  verdict: string;
  /** The cost of the solver's point, and the most by which it breaks a limit. */
  value?: number;
  violation?: number;
}

export const SOLVED = "solved";
/** Called optimal, and off by more than the tolerance but by less than `GROSS`. */
export const INACCURATE = "inaccurate";
export const WRONG = "wrong";
/** Rightly called infeasible, with a Farkas vector that does not show it. */
export const UNPROVEN = "unproven";

const GROSS = 1e-3;

/** A sum this small beside the column's entries, at a largest weight of 1, counts as 0. */
const CANCELLED = 1e-8;

function interval({ lower = -Infinity, upper = Infinity }: Limits = {}, length: number): Interval {
  const side = (limit: number | Vector): Float64Array =>
    vectorOf(length, (i) => (typeof limit === "number" ? limit : limit[i]));
  return { lower: side(lower), upper: side(upper) };
}

export function expand({
  sense = "minimize",
  cost,
  constant = 0,
  bounds,
  linear,
}: Model): FullModel {
  const matrix = toSparse(
    linear?.matrix ?? { rows: 0, columns: cost.length, data: new Float64Array() },
  );
  return {
    sense,
    cost: Float64Array.from(cost),
    constant,
    bounds: interval(bounds, cost.length),
    linear: { matrix, ...interval(linear, matrix.rows) },
  };
}

/** The most by which x breaks a row or a bound, relative to max(1, |limit|). */
export function worstViolation({ bounds, linear }: FullModel, x: Vector): number {
  const outside = ({ lower, upper }: Interval, i: number, value: number): number =>
    Math.abs(excess(value, Math.min(Math.max(value, lower[i]), upper[i])));
  let worst = 0;
  for (let j = 0; j < bounds.lower.length; j++) worst = Math.max(worst, outside(bounds, j, x[j]));
  for (let i = 0; i < linear.matrix.rows; i++) {
    const value = rowEntries(linear.matrix, i).reduce((sum, [j, a]) => sum + a * x[j], 0);
    worst = Math.max(worst, outside(linear, i, value));
  }
  return worst;
}

/** Whether a limit is crossed, or the weighted rows add up to one that no x within the bounds meets. */
export function provesInfeasible({ bounds, linear }: FullModel, farkas: Vector): boolean {
  if ([bounds, linear].some(({ lower, upper }) => lower.some((limit, i) => limit > upper[i])))
    return true;
  const combined = new Float64Array(linear.matrix.columns);
  const largest = new Float64Array(linear.matrix.columns);
  let margin = 0;
  for (let i = 0; i < linear.matrix.rows; i++) {
    if (farkas[i] === 0) continue;
    margin -= farkas[i] * (farkas[i] > 0 ? linear.upper[i] : linear.lower[i]);
    for (const [j, a] of rowEntries(linear.matrix, i)) {
      combined[j] += farkas[i] * a;
      largest[j] = Math.max(largest[j], Math.abs(a));
    }
  }
  combined.forEach((weight, j) => {
    const bound = weight > 0 ? bounds.lower[j] : bounds.upper[j];
    if (Number.isFinite(bound) || Math.abs(weight) > CANCELLED * largest[j])
      margin += weight * bound;
  });
  return margin > 0;
}

export function judge(
  model: FullModel,
  { status, x, farkas }: Answer,
  expected: Expected,
): Judgement {
  if (!["optimal", "infeasible", "unbounded"].includes(status)) return { verdict: status };
  if (status !== expected.status) return { verdict: WRONG };
  if (status !== "optimal")
    return { verdict: farkas && !provesInfeasible(model, farkas) ? UNPROVEN : SOLVED };
  const value = dot(model.cost, x ?? []) + model.constant;
  const violation = worstViolation(model, x ?? []);
  const error = Math.max(violation, Math.abs(excess(value, expected.objective ?? value)));
  return {
    verdict: error <= TOLERANCE ? SOLVED : error <= GROSS ? INACCURATE : WRONG,
    value,
    violation,
  };
}
