// Sums of products as if made in twice the precision and rounded once: the exact error of each
// product (Dekker) and of each sum (Knuth) is carried along.
import type { Sparse } from "./types.js";

/** 2²⁷ + 1 splits a double into halves whose products are exact. */
const SPLITTER = 134217729;

/** What rounding took from `product` = a · b. */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** What rounding took from `sum` = a + b. */
function sumError(a: number, b: number, sum: number): number {
  const added = sum - a;
  return a - (sum - added) + (b - added);
}

/** Splitting overflows before the sum itself does. */
const corrected = (sum: number, error: number): number =>
  Number.isFinite(error) ? sum + error : sum;

function accurateSum(
  start: number,
  values: Float64Array,
  indices: Int32Array | undefined,
  from: number,
  to: number,
  x: Float64Array,
): number {
  let sum = start;
  let error = 0;
  for (let k = from; k < to; k++) {
    const b = x[indices ? indices[k] : k];
    if (b === 0) continue;
    const product = values[k] * b;
    const next = sum + product;
    error += productError(values[k], b, product);
    error += sumError(sum, product, next);
    sum = next;
  }
  return corrected(sum, error);
}

/** start + a · x. */
export function accurateDot(start: number, a: Float64Array, x: Float64Array): number {
  return accurateSum(start, a, undefined, 0, a.length, x);
}

/** start + (row i) · x. */
export function accurateRow(start: number, matrix: Sparse, i: number, x: Float64Array): number {
  const { starts, indices, values } = matrix;
  return accurateSum(start, values, indices, starts[i], starts[i + 1], x);
}

/** Several sums, added to in any order. With `isTriple`, as if in three times the precision. */
export class AccurateSums {
  private readonly sums: Float64Array;
  private readonly errors: Float64Array;
  private readonly finer?: AccurateSums;

  constructor(count: number, isTriple = false) {
    this.sums = new Float64Array(count);
    this.errors = new Float64Array(count);
    this.finer = isTriple ? new AccurateSums(count) : undefined;
  }

  /** Adds a · b to sum j. */
  add(j: number, a: number, b: number): void {
    const product = a * b;
    const before = this.sums[j];
    const sum = (this.sums[j] = before + product);
    const ofSum = sumError(before, product, sum);
    const ofProduct = productError(a, b, product);
    this.errors[j] += ofSum + ofProduct;
    this.finer?.add(j, 1, ofSum);
    this.finer?.add(j, 1, ofProduct);
  }

  totals(): Float64Array {
    const { finer } = this;
    const { errors } = finer ?? this;
    return this.sums.map((sum, j) => corrected(corrected(sum, finer?.sums[j] ?? 0), errors[j]));
  }
}
