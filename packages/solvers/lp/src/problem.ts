import {
  type Dense,
  InputError,
  shapeOf,
  type Sparse,
  toSparse,
  toVector,
  type Vector,
} from "@vc/linalg";
import { multiply, submatrix, viewAsSparse } from "@vc/linalg/matrices";
import { clampToBox, gather, indicesWhere } from "@vc/linalg/vectors";
import { type Interval, readLimits } from "@vc/oracle/internal";
import { negate } from "./entrywise.js";
import type { Model } from "./types.js";

/** A checked model, always a minimization. Its matrix has sorted rows, no zeros, and is never changed. */
export interface Problem {
  cost: Float64Array;
  constant: number;
  bounds: Interval;
  matrix: Sparse;
  limits: Interval;
}

/** A point of a `Problem` with its duals. A positive dual presses on a lower limit. */
export interface Point {
  x: Float64Array;
  rowDuals: Float64Array;
  reducedCosts: Float64Array;
  /** The digits of `rowDuals` beyond a double's, where entries are so large that they count. */
  dualTails?: Float64Array;
}

/** An equivalent problem, and the way back from its points. */
export interface Transformed {
  problem: Problem;
  restore(point: Point): Point;
}

/** `sign` is −1 for a maximization, whose objective is negated. */
export function readModel(model: Model): { problem: Problem; sign: number } {
  InputError.checkKeys("model", model, ["sense", "cost", "constant", "bounds", "linear"]);
  const { sense = "minimize", constant = 0, bounds, linear = { matrix: [] } } = model;
  if (sense !== "minimize" && sense !== "maximize") {
    throw InputError.expected("sense", '"minimize" or "maximize"', sense);
  }
  readConstant(constant, "constant");
  if (bounds !== undefined) InputError.checkKeys("bounds", bounds, ["lower", "upper"]);
  InputError.checkKeys("linear", linear, ["matrix", "lower", "upper"]);

  const sign = sense === "maximize" ? -1 : 1;
  const cost = readCost(model.cost, sign, undefined, "cost");
  const { rows, columns } = shapeOf(linear.matrix, "linear.matrix");
  if (rows > 0 && columns !== cost.length) {
    const expected = `${cost.length} columns, one for each entry of cost`;
    throw InputError.expected("linear.matrix", expected, columns);
  }
  const { data } = linear.matrix as Partial<Dense>;
  const isDense =
    data instanceof Float64Array && !("get" in linear.matrix || "starts" in linear.matrix);
  const view = isDense ? viewAsSparse({ rows, columns, data }) : undefined;
  const { starts, indices, values } = view ?? toSparse(linear.matrix, "linear.matrix");
  const problem = {
    cost,
    constant: sign * constant,
    bounds: readLimits(bounds, cost.length, "bounds"),
    matrix: { rows, columns: cost.length, starts, indices, values },
    limits: readLimits(linear, rows, "linear"),
  };
  return { problem, sign };
}

export function readConstant(constant: number, field: string): number {
  if (!Number.isFinite(constant)) throw InputError.expected(field, "a finite number", constant);
  return constant;
}

export function readCost(
  given: Vector,
  sign: number,
  length: number | undefined,
  field: string,
): Float64Array {
  const cost = toVector(given, length, field);
  if (sign < 0) negate(cost);
  return cost;
}

/** A difference of 1 between two large limits is meant, so their size counts only up to this. */
const LARGEST_CROSSED_SIZE = 1e5;

/** Makes an equality of limits that cross by less than the tolerance, as 0.1 + 0.2 and 0.3 do. */
export function uncrossed(problem: Problem, tolerance: number): Problem {
  const mend = (interval: Interval): Interval => {
    const { lower, upper } = interval;
    let mended = interval;
    for (let i = 0; i < lower.length; i++) {
      if (lower[i] <= upper[i]) continue;
      const size = Math.min(Math.abs(lower[i]), LARGEST_CROSSED_SIZE);
      if (!(lower[i] - upper[i] <= tolerance * size)) continue;
      if (mended === interval) mended = { lower: lower.slice(), upper };
      mended.lower[i] = upper[i];
    }
    return mended;
  };
  return { ...problem, bounds: mend(problem.bounds), limits: mend(problem.limits) };
}

export function gatherInterval({ lower, upper }: Interval, indices: Int32Array): Interval {
  return { lower: gather(lower, indices), upper: gather(upper, indices) };
}

/** The relaxation that keeps only the given rows. */
export function withRows(problem: Problem, rows: Int32Array): Problem {
  const limits = gatherInterval(problem.limits, rows);
  return { ...problem, matrix: submatrix(problem.matrix, rows), limits };
}

/** The given rows with only the variables that they hold, and no costs: what a conflict is made of. */
export function conflictOf({ bounds, matrix, limits }: Problem, rows: Int32Array): Problem {
  const isHeld = new Uint8Array(matrix.columns);
  for (const i of rows) {
    for (let k = matrix.starts[i]; k < matrix.starts[i + 1]; k++) isHeld[matrix.indices[k]] = 1;
  }
  const variables = support(isHeld);
  return {
    cost: new Float64Array(variables.length),
    constant: 0,
    bounds: gatherInterval(bounds, variables),
    matrix: submatrix(matrix, rows, variables),
    limits: gatherInterval(limits, rows),
  };
}

export function isMostlyFull({ rows, columns, values }: Sparse): boolean {
  return values.length > (rows * columns) / 2;
}

/** The indices of the nonzero entries. */
export function support(vector: ArrayLike<number>): Int32Array {
  return indicesWhere(vector.length, (k) => vector[k] !== 0);
}

/** The point within the bounds that is nearest 0, with no duals. */
export function idlePoint({ bounds, matrix }: Problem): Point {
  return {
    x: clampToBox(new Float64Array(matrix.columns), bounds),
    rowDuals: new Float64Array(matrix.rows),
    reducedCosts: new Float64Array(matrix.columns),
  };
}

/** A x. */
export function valuesOfRows(
  { matrix }: Problem,
  x: Float64Array,
  out: Float64Array = new Float64Array(matrix.rows),
): Float64Array {
  multiply(matrix, x, out);
  return out;
}

/** The magnitudes of the terms of row i, which bound its rounding. */
export function rowSize({ starts, indices, values }: Sparse, i: number, x: Float64Array): number {
  let size = 0;
  for (let k = starts[i], end = starts[i + 1]; k < end; k++)
    size += Math.abs(values[k] * x[indices[k]]);
  return size;
}

/** The limit that a dual of this sign presses on. */
export function pressedLimit({ lower, upper }: Interval, i: number, dual: number): number {
  return dual > 0 ? lower[i] : upper[i];
}

/** How far a value lies outside entry i of an interval; negative inside it. */
export function excess({ lower, upper }: Interval, i: number, value: number): number {
  return Math.max(lower[i] - value, value - upper[i]);
}

/** The directions in which an interval never ends: 0 in place of each finite limit. */
export function recession({ lower, upper }: Interval): Interval {
  const open = (limit: number): number => (Number.isFinite(limit) ? 0 : limit);
  return { lower: lower.map(open), upper: upper.map(open) };
}

/** The directions along which only the given variables move, and no limit is ever met. */
export function coneOf({ cost, bounds, matrix, limits }: Problem, variables: Int32Array): Problem {
  const part = submatrix(
    matrix,
    indicesWhere(matrix.rows, () => true),
    variables,
  );
  const rows = indicesWhere(part.rows, (i) => part.starts[i + 1] > part.starts[i]);
  return {
    cost: gather(cost, variables),
    constant: 0,
    bounds: recession(gatherInterval(bounds, variables)),
    matrix: submatrix(part, rows),
    limits: recession(gatherInterval(limits, rows)),
  };
}
