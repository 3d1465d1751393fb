import type { Sparse } from "@vc/linalg";
import { equilibrate } from "@vc/linalg/internal";
import { clamp } from "@vc/linalg/vectors";
import type { Interval } from "@vc/oracle/internal";
import { setProduct } from "./entrywise.js";
import { isMostlyFull, type Problem, type Transformed } from "./problem.js";

/** Rounds of geometric balancing. More save neither pivots nor iterations, and each reads the matrix twice. */
const BALANCING_ROUNDS = 2;

/** A matrix with its rows and columns multiplied by powers of two that bring its entries near 1. */
export interface ScaledMatrix {
  scaled: Sparse;
  byRow: Float64Array;
  byColumn: Float64Array;
}

export interface Scaled extends Transformed {
  /** The original objective is this times the scaled one. */
  valueUnit: number;
}

const MOST_EXPONENT = 400;
const POWERS = Float64Array.from(
  { length: 2 * MOST_EXPONENT + 1 },
  (_, k) => 2 ** (k - MOST_EXPONENT),
);
const bits = new DataView(new ArrayBuffer(8));

/** The nearest power of two. Scaling by it rounds nothing, so an exact answer stays exact. */
export function powerOfTwo(value: number): number {
  if (!(value > 0 && value < Infinity)) return 1;
  bits.setFloat64(0, value * Math.SQRT2);
  const exponent = (bits.getUint16(0) >> 4) - 1023;
  return POWERS[clamp(exponent, -MOST_EXPONENT, MOST_EXPONENT) + MOST_EXPONENT];
}

/** The geometric mean of the magnitudes that are neither 0 nor infinite, as a power of two. */
function typical(vectors: Float64Array[]): number {
  let sum = 0;
  let count = 0;
  for (const vector of vectors) {
    for (let i = 0; i < vector.length; i++) {
      if (vector[i] === 0 || !Number.isFinite(vector[i])) continue;
      sum += Math.log(Math.abs(vector[i]));
      count++;
    }
  }
  return powerOfTwo(Math.exp(sum / count));
}

function times(vector: Float64Array, factors: Float64Array, common = 1): Float64Array {
  const product = new Float64Array(vector.length);
  setProduct(product, common, vector, factors);
  return product;
}

function stretch({ lower, upper }: Interval, factors: Float64Array, common = 1): Interval {
  return { lower: times(lower, factors, common), upper: times(upper, factors, common) };
}

/** The size of the limits that keep a point away from 0, which a remote limit does not. */
function typicalLimit(intervals: Interval[]): number {
  const forced = intervals.map(({ lower, upper }) =>
    lower.map((low, i) => clamp(0, low, upper[i])),
  );
  if (forced.some((vector) => vector.some((limit) => limit !== 0))) return typical(forced);
  return typical(intervals.flatMap(({ lower, upper }) => [lower, upper]));
}

export function scaleMatrix(matrix: Sparse): ScaledMatrix {
  const { rows, columns, starts, indices, values: given } = matrix;
  // In a full matrix, small entries are small numbers rather than signs of different units.
  const isFull = isMostlyFull(matrix) && indices.length > 1000;
  const { byRow, byColumn } = equilibrate(matrix, isFull ? 0 : BALANCING_ROUNDS);
  for (let j = 0; j < columns; j++) byColumn[j] = powerOfTwo(byColumn[j]);
  const values = new Float64Array(indices.length);
  for (let i = 0; i < rows; i++) {
    const factor = (byRow[i] = powerOfTwo(byRow[i]));
    for (let k = starts[i], end = starts[i + 1]; k < end; k++) {
      values[k] = given[k] * factor * byColumn[indices[k]];
    }
  }
  return { scaled: { rows, columns, starts, indices, values }, byRow, byColumn };
}

/** The same problem in units that bring its entries, costs and limits near 1. */
export function scale(problem: Problem, { scaled: matrix, byRow, byColumn }: ScaledMatrix): Scaled {
  const { cost, bounds, limits } = problem;
  const perColumn = byColumn.map((factor) => 1 / factor);
  const costUnit = typical([times(cost, byColumn)]);
  const limitUnit = typicalLimit([stretch(bounds, perColumn), stretch(limits, byRow)]);
  return {
    valueUnit: costUnit * limitUnit,
    problem: {
      cost: times(cost, byColumn, 1 / costUnit),
      constant: problem.constant / (costUnit * limitUnit),
      bounds: stretch(bounds, perColumn, 1 / limitUnit),
      matrix,
      limits: stretch(limits, byRow, 1 / limitUnit),
    },
    restore: ({ x, rowDuals, reducedCosts }) => ({
      x: times(x, byColumn, limitUnit),
      rowDuals: times(rowDuals, byRow, costUnit),
      reducedCosts: times(reducedCosts, perColumn, costUnit),
    }),
  };
}
