// One linear step of refinement: the least relative change of the weights that cancels a slope.
import { addScaled, forEntries, indicesWhere, maxAbs } from "@vc/linalg/vectors";
import type { Deadline } from "../deadline.js";

import type { Interval } from "../input/limits.js";
import { carefulChange, quickChange, type LeastChange } from "./least-change.js";
import { combinedSlope, fallsOpenly, slopeSizes, type Item } from "./items.js";

/** Where the slope is to cancel. `bounds` are the user's, and `box` is finite. */
export interface Setting {
  bounds: Interval;
  box: Interval;
  reference: Float64Array;
  deadline: Deadline;
}

export interface Effort {
  /** Whether to cancel every slope that is not held by a side, and not only the small ones. */
  isGreedy: boolean;
  /** A variable whose slopes follow the others' to within this share is left to follow them. */
  least: number;
  /** Whether to solve normal equations, which lose half the digits and may be sparse. */
  isQuick: boolean;
}

/** A variable this close to a side, relative to the other, keeps the slope that presses it there. */
const ON_SIDE = 1e-3;
/** A slope is small up to 100 times the worst that has to cancel, within these shares of its parts. */
const SMALL = { least: 1e-8, most: 1e-3 };

/** Whether a greedy correction, or a deeper one, would take in more. */
export interface Left {
  large: boolean;
  dependent: boolean;
}

export class Correction {
  private readonly leastChange: LeastChange;
  private readonly sizes: Float64Array;
  /** Variables whose slope is to stay as it is. */
  private readonly held = new Set<number>();
  readonly leaves: Left;

  constructor(items: readonly Item[], setting: Setting, { isGreedy, least, isQuick }: Effort) {
    const n = setting.reference.length;
    const sizes = (this.sizes = slopeSizes(items, n));
    const scales = Float64Array.from(items, (item) => scaleOf(item, sizes));
    // Constraints alone would all go to weight 0, so their total part in the slopes is kept.
    const hasGroups = items.some(({ group }) => group >= 0);
    const rows = items.map((item) => {
      const lift = hasGroups ? 1 : shareOf(item, sizes) / (item.weight || Infinity);
      return { slope: item.normal, offset: 0, group: hasGroups || !lift ? item.group : 0, lift };
    });
    const [needed, small, large] = this.#sort(combinedSlope(items, n), setting);
    const tiers = isGreedy ? [needed, small, large] : [needed, small];
    const request = { rows, scales, sizes, tiers, deadline: setting.deadline };
    this.leastChange = isQuick ? quickChange(request) : carefulChange(request, least);
    this.leaves = { large: large.length > 0, dependent: this.leastChange.leavesDependent };
  }

  /** The change of each weight that cancels this slope and keeps each group's sum. */
  changeFor(slope: Float64Array): Float64Array {
    return this.leastChange.solve(slope.map((entry, j) => (this.held.has(j) ? 0 : -entry)));
  }

  /** The variables by how badly their slope has to cancel, the worst first. */
  #sort(
    slopes: Float64Array,
    { bounds, box, reference }: Setting,
  ): [needed: number[], small: number[], large: number[]] {
    const { sizes } = this;
    const share = (j: number): number => Math.abs(slopes[j]) / sizes[j];
    const moving = Array.from(slopes.keys())
      .filter((j) => sizes[j] > 0 && box.lower[j] < box.upper[j])
      .sort((i, j) => share(j) - share(i));
    const isNeeded = (j: number): boolean =>
      fallsOpenly(bounds, j, slopes[j]) ||
      (fallsOpenly(bounds, j, 1) && fallsOpenly(bounds, j, -1));
    const needed = moving.filter(isNeeded);
    const worst = needed.length > 0 ? share(needed[0]) : 0;
    const limit = Math.min(Math.max(100 * worst, SMALL.least), SMALL.most);
    const [small, large]: number[][] = [[], []];
    for (const j of moving) {
      if (isNeeded(j)) continue;
      const [below, above] = [reference[j] - box.lower[j], box.upper[j] - reference[j]];
      const isOnSide = slopes[j] > 0 ? below <= ON_SIDE * above : above <= ON_SIDE * below;
      if (isOnSide) this.held.add(j);
      if (share(j) <= limit) small.push(j);
      else if (!isOnSide) large.push(j);
    }
    return [needed, small, large];
  }
}

/** Slopes that differ by this share determine the weights well enough to tell a slope that is left. */
const DISTINCT = { slopes: 1e-5, left: 1e-4 };

/**
 * Whether no weights at all cancel the slopes of the variables that have no bounds. That is quickly
 * told where those are many more than the items: a few of them fix the weights, and the others differ.
 */
export function cannotBalance(items: readonly Item[], { bounds, deadline }: Setting): boolean {
  const n = bounds.lower.length;
  const groups = items.reduce((count, { group }) => Math.max(count, group + 1), 0);
  const unbounded = indicesWhere(n, (j) => fallsOpenly(bounds, j, 1) && fallsOpenly(bounds, j, -1));
  const sample = 2 * (items.length - groups);
  if (groups === 0 || unbounded.length <= sample || items.length * sample ** 2 > 1e9) return false;
  const scales = Float64Array.from(items, ({ normal }) => 1 / (maxAbs(normal) || 1));
  const sizes = slopeSizes(
    items.map((item, i) => ({ ...item, weight: scales[i] })),
    n,
  );
  const rows = items.map(({ normal: slope, group }) => ({ slope, offset: 0, group, lift: 1 }));
  const slopes = combinedSlope(items, n);
  // The variables that most items share come first.
  const order = Array.from(unbounded)
    .filter((j) => sizes[j] > 0)
    .sort((i, j) => sizes[j] - sizes[i]);
  const { solve, fixesAll } = carefulChange(
    { rows, scales, sizes, tiers: [order], deadline },
    DISTINCT.slopes,
  );
  if (!fixesAll) return false;
  const change = solve(slopes.map((slope) => -slope));
  items.forEach(({ normal }, i) => addScaled(slopes, change[i], normal));
  const unit = items.reduce(
    (most, { weight }, i) => Math.max(most, (weight + Math.abs(change[i])) / scales[i]),
    0,
  );
  return order.some((j) => Math.abs(slopes[j]) > DISTINCT.left * unit * sizes[j]);
}

/** An item carries a proof if it has this part in some slope, or is a constant. */
const CARRIES = 1e-3;

export function carriersOf<P extends Item>(items: P[], dimension: number): P[] {
  const sizes = slopeSizes(items, dimension);
  return items.filter((item) => shareOf(item, sizes) > CARRIES || maxAbs(item.normal) === 0);
}

/** The largest part that an item has in any slope. */
function shareOf({ weight, normal }: Item, sizes: Float64Array): number {
  let share = 0;
  forEntries(normal, (entry, j) => {
    if (sizes[j] > 0) share = Math.max(share, Math.abs(weight * entry) / sizes[j]);
  });
  return share;
}

/** A weight changes in proportion to itself. An equation's may grow until it matters in a slope. */
function scaleOf(item: Item, sizes: Float64Array): number {
  return item.isEquation ? 1 / (shareOf({ ...item, weight: 1 }, sizes) || 1) : item.weight;
}
