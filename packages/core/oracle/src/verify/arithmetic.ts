// `verify`'s own sums, which share nothing with the solver's: they are exact, in whole numbers.
import { forEntries, type Slope } from "@vc/linalg/vectors";
import type { Interval } from "../input/limits.js";

/** weight · (level + normal·(x − point)), with the origin for a missing point. */
export interface Affine {
  weight: number;
  level: number;
  normal: Slope;
  point?: Float64Array;
  /** The group of terms that it lies under; negative for a constraint. */
  group: number;
}

/** digits · 2^power. */
type Exact = [digits: bigint, power: number];

const bits = new DataView(new ArrayBuffer(8));

function exact(value: number): Exact {
  if (value === 0) return [0n, 0];
  bits.setFloat64(0, Math.abs(value));
  const field = bits.getUint16(0) >> 4;
  const digits = bits.getBigUint64(0) - (BigInt(Math.max(field - 1, 0)) << 52n);
  return [value < 0 ? -digits : digits, Math.max(field, 1) - 1075];
}

const times = ([a, p]: Exact, [b, q]: Exact): Exact => [a * b, p + q];

function plus([a, p]: Exact, [b, q]: Exact): Exact {
  return p <= q ? [a + (b << BigInt(q - p)), p] : plus([b, q], [a, p]);
}

function rounded([digits, power]: Exact): number {
  const spare = Math.max(0, 4 * digits.toString(16).length - 80);
  const half = (power + spare) >> 1;
  return Number(digits >> BigInt(spare)) * 2 ** half * 2 ** (power + spare - half);
}

/** Σ a · b over the items, for the b that are not 0. */
function total<T>(items: Iterable<T>, a: (item: T) => Exact, b: (item: T) => number): Exact {
  let sum = exact(0);
  for (const item of items) if (b(item)) sum = plus(sum, times(a(item), exact(b(item))));
  return sum;
}

function exactSlopes(sum: readonly Affine[], n: number): Exact[] {
  const slopes = new Array<Exact>(n).fill(exact(0));
  for (const { weight, normal } of sum) {
    const factor = exact(weight);
    forEntries(normal, (entry, j) => (slopes[j] = plus(slopes[j], times(factor, exact(entry)))));
  }
  return slopes;
}

/** The sum's slope in each variable, and the size of that slope's parts. */
export function slopesOf(sum: readonly Affine[], n: number): { slope: number; size: number }[] {
  const slopes = exactSlopes(sum, n).map((slope) => ({ slope: rounded(slope), size: 0 }));
  for (const { weight, normal } of sum) {
    forEntries(normal, (entry, j) => (slopes[j].size += Math.abs(weight * entry)));
  }
  return slopes;
}

function atOrigin({ level, normal, point }: Affine): Exact {
  let height = exact(level);
  if (point)
    forEntries(
      normal,
      (entry, j) => (height = plus(height, times(exact(-point[j]), exact(entry)))),
    );
  return height;
}

/** The sum's least value over a finite box. */
export function leastValue(sum: readonly Affine[], { lower, upper }: Interval): number {
  if (lower.some((side, j) => side > upper[j])) return Infinity;
  const slopes = exactSlopes(sum, lower.length);
  const fall = total(
    slopes.keys(),
    (j) => slopes[j],
    (j) => (slopes[j][0] > 0 ? lower : upper)[j],
  );
  const start = total(sum, atOrigin, ({ weight }) => weight);
  return rounded(plus(start, fall));
}
