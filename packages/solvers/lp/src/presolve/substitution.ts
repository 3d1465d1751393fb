// Solving an equality for one of its variables. The variable first leaves the objective and its
// other rows, and is then the slack of the equality, which becomes a range in its place.
import { clamp } from "@vc/linalg/vectors";
import { pressedLimit } from "../problem.js";
import { NONE } from "./linked-matrix.js";
import type { Items } from "./postsolve.js";
import { difference, type Reduction } from "./reduction.js";

/** A pivot is at least this share of the largest entry in its row, or in its column. */
const LEAST_PIVOT = 1e-2;

export function isStablePivot({ matrix }: Reduction, entry: number): boolean {
  const { rows, columns, values } = matrix;
  const most = Math.abs(values[entry]) / LEAST_PIVOT;
  return (
    columns.largest(rows.crossing[entry], values) <= most ||
    rows.largest(columns.crossing[entry], values) <= most
  );
}

/** Of an equality's two variables, removes the one with fewer entries, unless its entry is too small. */
export function substituteDoubleton(reduction: Reduction, i: number): void {
  const { rows, columns, values } = reduction.matrix;
  let entry = rows.first[i];
  let other = rows.next[entry];
  if (columns.lengths[rows.crossing[other]] < columns.lengths[rows.crossing[entry]]) {
    [entry, other] = [other, entry];
  }
  const isStable = Math.abs(values[entry]) >= LEAST_PIVOT * Math.abs(values[other]);
  substitute(reduction, isStable ? entry : other, false);
}

/** Removes the variable of this entry of an equality, and the row too if the rest implies its bounds. */
export function substitute(reduction: Reduction, entry: number, isImpliedFree: boolean): void {
  const { matrix, cost, limits, bounds } = reduction;
  const { rows, columns, values } = matrix;
  const [i, j, pivot] = [columns.crossing[entry], rows.crossing[entry], values[entry]];
  if ((rows.lengths[i] - 1) * (columns.lengths[j] - 1) > matrix.room()) return;
  const limit = limits.lower[i];
  const price = cost[j] / pivot;
  reduction.removeColumn(j);
  for (let e = columns.first[j]; e !== NONE; e = columns.next[e]) {
    if (e === entry) continue;
    const factor = values[e] / pivot;
    for (let p = rows.first[i]; p !== NONE; p = rows.next[p]) {
      reduction.addToEntry(columns.crossing[e], rows.crossing[p], -factor * values[p]);
    }
    reduction.shiftLimits(columns.crossing[e], factor * limit);
  }
  for (let p = rows.first[i]; p !== NONE && price !== 0; p = rows.next[p]) {
    cost[rows.crossing[p]] = difference(cost[rows.crossing[p]], price * values[p]);
  }
  reduction.constant += price * limit;
  reduction.undo.push((_, { values: rowValues, duals }) => {
    let dual = duals[i] + price;
    for (let e = columns.first[j]; e !== NONE; e = columns.next[e]) {
      if (e === entry) continue;
      dual -= (values[e] / pivot) * duals[columns.crossing[e]];
      rowValues[columns.crossing[e]] += (values[e] / pivot) * limit;
    }
    duals[i] = dual;
  });
  if (isImpliedFree) [bounds.lower[j], bounds.upper[j]] = [-Infinity, Infinity];
  widenBySlack(reduction, i, j, pivot);
  if (isImpliedFree) reduction.removeRow(i);
}

/** Widens row i by what variable j, which has no cost and no other row and is now removed, could add to it. */
export function widenBySlack(reduction: Reduction, i: number, j: number, entry: number): void {
  const { bounds, limits, shifts } = reduction;
  const [lower, upper] = [limits.lower[i], limits.upper[i]];
  const least = entry * pressedLimit(bounds, j, entry);
  const most = entry * pressedLimit(bounds, j, -entry);
  const shift = Math.min(Math.abs(least), Math.abs(most));
  if (shift < Infinity) shifts[i] += shift;
  reduction.setLimits(i, lower - most, upper - least);
  const own = { lower: bounds.lower[j], upper: bounds.upper[j] };
  reduction.undo.push((variables, rows) =>
    split(rows, i, { lower, upper }, variables, j, own, -entry),
  );
}

interface Range {
  lower: number;
  upper: number;
}

/**
 * Item k stands for itself plus `ratio` times variable j. This shares its value and its dual out
 * between the two, within their own limits, so that as many are basic as were before.
 */
export function split(
  items: Items,
  k: number,
  range: Range,
  variables: Items,
  j: number,
  own: Range,
  ratio: number,
): void {
  const [low, high] = ratio > 0 ? [own.lower, own.upper] : [own.upper, own.lower];
  const [total, dual] = [items.values[k], items.duals[k]];
  const isBasic = items.isBasic[k] === 1;
  const side = isBasic ? 0 : items.side(k, range.lower + ratio * low, range.upper + ratio * high);
  if (side !== 0) {
    variables.set(j, side > 0 ? low : high, ratio * dual, false);
    items.values[k] = side > 0 ? range.lower : range.upper;
    return;
  }
  const nearer = Math.abs(low) <= Math.abs(high) ? low : high;
  const resting = Number.isFinite(nearer) ? nearer : 0;
  const rest = total - ratio * resting;
  const value = clamp(rest, range.lower, range.upper);
  const needed = value === rest ? resting : (total - value) / ratio;
  const x = clamp(needed, own.lower, own.upper);
  // An equality that was solved for the variable has a dual again, and so cannot be the basic one.
  const isMoved = value !== rest || range.lower === range.upper;
  variables.set(j, x, ratio * dual, isBasic && isMoved);
  items.set(k, value, dual, isBasic && !isMoved);
}
