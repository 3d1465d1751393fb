// Reductions that follow from one column, its cost and its rows.
import { clamp } from "@vc/linalg/vectors";
import { pressedLimit } from "../problem.js";
import { LEAST_REMOTE } from "../remote.js";
import { type LinkedMatrix, NONE } from "./linked-matrix.js";
import { type Reduction, SAME } from "./reduction.js";
import { isStablePivot, substitute, widenBySlack } from "./substitution.js";

/** A substitution may add this many entries more than it removes. */
const MOST_FILL = 4;
/** No longer row is added to another, as a chain of such steps would take quadratic time. */
const LONGEST_PIVOT_ROW = 100;

/** What `lockOf` gives where several rows lock a variable. */
const SEVERAL = -2;

/** The entry of the one row that moving variable j this way could violate, or `NONE`, or `SEVERAL`. */
function lockOf({ matrix, limits }: Reduction, j: number, direction: number): number {
  const { first, next, crossing } = matrix.columns;
  let lock = NONE;
  for (let e = first[j]; e !== NONE; e = next[e]) {
    if (!Number.isFinite(pressedLimit(limits, crossing[e], -direction * matrix.values[e])))
      continue;
    if (lock !== NONE) return SEVERAL;
    lock = e;
  }
  return lock;
}

/** Whether some row keeps variable j from passing its bound this way, or it has none. */
function isBoundImplied(reduction: Reduction, j: number, direction: number): boolean {
  const { matrix, bounds, limits, activities } = reduction;
  const { first, next, crossing } = matrix.columns;
  const bound = pressedLimit(bounds, j, -direction);
  if (!Number.isFinite(bound)) return true;
  const opposite = pressedLimit(bounds, j, direction);
  for (let e = first[j]; e !== NONE; e = next[e]) {
    const i = crossing[e];
    const entry = matrix.values[e];
    const room =
      direction * entry > 0
        ? limits.upper[i] - activities.least.without(i, entry * opposite) - entry * bound
        : entry * bound + activities.most.without(i, entry * opposite) - limits.lower[i];
    if (room <= SAME * activities.sizes[i]) return true;
  }
  return false;
}

/** Fixes variable j at its bound this way, if it has one that suits. */
export function fixAtBound(reduction: Reduction, j: number, direction: number): boolean {
  const { bounds, cost } = reduction;
  const bound = pressedLimit(bounds, j, -direction);
  // With no cost, a bound such as 1e20 is as good as any point, but would swamp the rows.
  const suits = Number.isFinite(bound) && (cost[j] !== 0 || Math.abs(bound) < LEAST_REMOTE);
  if (suits) reduction.fixVariable(j, bound);
  return suits;
}

/** Removes a variable that has no room, or that nothing keeps from a bound. */
export function reduceColumn(reduction: Reduction, j: number): void {
  const { matrix, bounds } = reduction;
  const { lengths } = matrix.columns;
  const lower = bounds.lower[j];
  const upper = bounds.upper[j];
  const cost = reduction.cost[j];
  if (lower === upper) return reduction.fixVariable(j, lower);
  for (let direction = -1; direction <= 1; direction += 2) {
    if (direction * cost > 0 || lockOf(reduction, j, direction) !== NONE) continue;
    if (fixAtBound(reduction, j, direction)) return;
  }
  if (lengths[j] === 0 && cost === 0) reduction.fixVariable(j, clamp(0, lower, upper));
}

/** Removes a variable that only takes up the slack of one row. */
export function removeSlack(reduction: Reduction, j: number): void {
  const { first, lengths, crossing } = reduction.matrix.columns;
  if (lengths[j] !== 1 || reduction.cost[j] !== 0) return;
  reduction.removeColumn(j);
  widenBySlack(reduction, crossing[first[j]], j, reduction.matrix.values[first[j]]);
}

/** Whether substituting by this entry adds little fill. */
function isCheap({ rows, columns }: LinkedMatrix, entry: number): boolean {
  const width = rows.lengths[columns.crossing[entry]];
  const height = columns.lengths[rows.crossing[entry]];
  const fill = (width - 1) * (height - 1) - (width + height - 1);
  return fill <= MOST_FILL && (height === 1 || width <= LONGEST_PIVOT_ROW);
}

function hasCheapEntry(matrix: LinkedMatrix, j: number): boolean {
  const { first, next } = matrix.columns;
  for (let e = first[j]; e !== NONE; e = next[e]) if (isCheap(matrix, e)) return true;
  return false;
}

/** Substitutes a variable whose bounds the rows imply, from a row that is sure to bind. */
export function substituteImpliedFree(reduction: Reduction, j: number): void {
  const { matrix, limits } = reduction;
  const { rows, columns, values } = matrix;
  if (!hasCheapEntry(matrix, j)) return;
  if (!isBoundImplied(reduction, j, -1) || !isBoundImplied(reduction, j, 1)) return;
  let best = NONE;
  for (let e = columns.first[j], shortest = Infinity; e !== NONE; e = columns.next[e]) {
    const i = columns.crossing[e];
    if (limits.lower[i] < limits.upper[i] || rows.lengths[i] >= shortest) continue;
    if (isCheap(matrix, e) && isStablePivot(reduction, e)) [best, shortest] = [e, rows.lengths[i]];
  }
  // The cost pushes the variable until the one row that can stop it binds.
  for (let direction = -1; direction <= 1 && best === NONE; direction += 2) {
    const lock = direction * reduction.cost[j] > 0 ? NONE : lockOf(reduction, j, direction);
    if (lock < 0 || !isCheap(matrix, lock) || !isStablePivot(reduction, lock)) continue;
    const limit = pressedLimit(limits, columns.crossing[lock], -direction * values[lock]);
    reduction.setBounds(j, -Infinity, Infinity);
    reduction.setLimits(columns.crossing[lock], limit, limit);
    best = lock;
  }
  if (best !== NONE) substitute(reduction, best, true);
}
