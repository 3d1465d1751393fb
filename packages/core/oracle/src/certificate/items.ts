import {
  AccurateSums,
  addSizes,
  clampToBox,
  dotSize,
  forEntries,
  type Slope,
} from "@vc/linalg/vectors";
import type { Interval } from "../input/limits.js";
import { denseRow, type KnownData } from "../input/problem.js";

/**
 * One item of a certificate, as the affine function level + normal·(x − point) of a minimization.
 * A constraint's item is at most 0 on the feasible set; an objective's is at most its terms.
 */
export interface Item {
  weight: number;
  level: number;
  normal: Slope;
  /** The origin, if left out. */
  point?: Float64Array;
  /** Which group of terms this item lies under; negative for a constraint. */
  group: number;
  /** How far the item is lowered for the oracle's noise. */
  allowance?: number;
  /** An equation's weight may have either sign. */
  isEquation?: boolean;
}

/** The item for a row of `linear`: its upper limit if `weight` is positive, else its lower. */
export function rowItem(known: KnownData, row: number, weight: number): Item {
  const side = weight > 0 ? 1 : -1;
  const limit = weight > 0 ? known.rowLimits.upper[row] : known.rowLimits.lower[row];
  const normal = denseRow(known, row, side);
  const isEquation = known.rowLimits.lower[row] === known.rowLimits.upper[row];
  return { weight: side * weight, level: -side * limit, normal, group: -1, isEquation };
}

/** The rounding granted to each number of an oracle's answer, and to our own arithmetic on it. */
const ROUNDING = 4 * Number.EPSILON;

/**
 * Σ weight · normal. It nearly cancels and is multiplied by the box's width, hence the precision.
 * Refined weights cancel it to twice a double's digits, so a verdict on them takes `isTriple`.
 */
export function combinedSlope(items: readonly Item[], n: number, isTriple?: boolean): Float64Array {
  const sums = new AccurateSums(n, isTriple);
  for (const { weight, normal } of items) {
    forEntries(normal, (entry, j) => sums.add(j, weight, entry));
  }
  return sums.totals();
}

/** The point of the box about which the items are expanded: `near`, or the heaviest's own. */
export function referencePoint(
  items: readonly Item[],
  box: Interval,
  near?: Float64Array,
): Float64Array {
  let heaviest: Item | undefined;
  for (const item of items) {
    if (item.point && item.weight > (heaviest?.weight ?? 0)) heaviest = item;
  }
  const point = near ?? heaviest?.point ?? new Float64Array(box.lower.length);
  return clampToBox(point.slice(), box);
}

/** A number that the weighted sum of the items is nowhere below on a finite box. */
export function boundOver(items: readonly Item[], box: Interval, near?: Float64Array): number {
  const { lower, upper } = box;
  if (lower.some((limit, j) => limit > upper[j])) return Infinity;
  const reference = referencePoint(items, box, near);
  const value = new AccurateSums(1);
  let size = 0;
  const add = (a: number, b: number): void => {
    value.add(0, a, b);
    size += Math.abs(a * b);
  };
  for (const { weight, level, normal, point, allowance = 0 } of items) {
    add(weight, level);
    add(weight, -allowance);
    forEntries(normal, (entry, j) => add(weight, entry * (reference[j] - (point ? point[j] : 0))));
  }
  combinedSlope(items, lower.length, true).forEach((slope, j) => {
    add(slope, (slope > 0 ? lower[j] : upper[j]) - reference[j]);
  });
  const bound = value.totals()[0] - ROUNDING * size;
  return Number.isNaN(bound) ? -Infinity : bound;
}

/** The size of the numbers in a weighted sum. */
export function sizeOf(items: readonly Item[]): number {
  return items.reduce((sum, { weight, level, normal, point }) => {
    return sum + Math.abs(weight) * (Math.abs(level) + (point ? dotSize(normal, point) : 0));
  }, 0);
}

/** Σ |weight · normal|: the parts of each slope. */
export function slopeSizes(items: readonly Item[], dimension: number): Float64Array {
  const sizes = new Float64Array(dimension);
  for (const { weight, normal } of items) addSizes(sizes, weight, normal);
  return sizes;
}

/** What rounding leaves of parts that cancel in an oracle's own sum, as a share of them. */
export const TRACE = 1e-12;

/**
 * A slope toward a missing bound has cancelled if the last digits of its parts account for it. No
 * looser test holds: two columns such as (Unix time, 1) hide a real slope in the ninth digit.
 */
const CANCELLED = 8 * Number.EPSILON;
/**
 * Large weights on constraints that cancel each other would drown any slope in their rounding. So
 * the parts count only up to this many times those of the objective.
 */
export const SWAMPED = 64;

export function fallsOpenly({ lower, upper }: Interval, j: number, slope: number): boolean {
  return slope !== 0 && !Number.isFinite(slope > 0 ? lower[j] : upper[j]);
}

/** Whether the items fall toward no missing bound, so that their bound holds beyond any box. */
export function isBalanced(items: readonly Item[], bounds: Interval): boolean {
  const n = bounds.lower.length;
  if (bounds.lower.every(Number.isFinite) && bounds.upper.every(Number.isFinite)) return true;
  const own = slopeSizes(
    items.filter(({ group }) => group >= 0),
    n,
  );
  const sizes = slopeSizes(
    items.map((item) => ({ ...item, weight: countedWeight(item, own) })),
    n,
  ).map((size, j) => Math.min(size, SWAMPED * own[j] || size));
  return combinedSlope(items, n, true).every(
    (slope, j) => !fallsOpenly(bounds, j, slope) || Math.abs(slope) <= CANCELLED * sizes[j],
  );
}

/** An item that swamps the objective's parts wherever it meets them is too heavy in its other variables too. */
function countedWeight({ weight, normal }: Item, own: Float64Array): number {
  let most = 0;
  forEntries(normal, (entry, j) => (most = Math.max(most, entry && own[j] / Math.abs(entry))));
  return Math.min(Math.abs(weight), SWAMPED * most || Infinity);
}

/** The user's bounds, with each missing one as far from x as x is from 0, and at least 1. */
export function boxAround({ lower, upper }: Interval, x: Float64Array): Interval {
  const side = (limits: Float64Array, sign: number): Float64Array =>
    limits.map((at, j) => (Number.isFinite(at) ? at : x[j] + sign * Math.max(1, Math.abs(x[j]))));
  return { lower: side(lower, -1), upper: side(upper, 1) };
}

/** The box, widened to hold the one around x. */
export function enclosing(box: Interval, bounds: Interval, x: Float64Array): Interval {
  const least = boxAround(bounds, x);
  return {
    lower: box.lower.map((at, j) => Math.min(at, least.lower[j])),
    upper: box.upper.map((at, j) => Math.max(at, least.upper[j])),
  };
}
