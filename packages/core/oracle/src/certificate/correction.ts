// One linear step of refinement: the least relative change of the weights that cancels a slope.
import type { Deadline } from "../deadline.js";
import { Basis } from "../domain/orthogonal.js";
import type { Interval } from "../input/limits.js";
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
  private readonly basis: Basis;
  private readonly scales: Float64Array;
  private readonly sizes: Float64Array;
  /** Variables whose slope is to stay as it is. */
  private readonly held = new Set<number>();
  readonly leaves: Left;

  constructor(
    private readonly items: readonly Item[],
    setting: Setting,
    { isGreedy, least }: Effort,
  ) {
    const n = setting.reference.length;
    const sizes = (this.sizes = slopeSizes(items, n));
    this.scales = Float64Array.from(items, (item) => scaleOf(item, sizes));
    this.basis = new Basis(items.length, setting.deadline);
    const groups = [...new Set(items.map(({ group }) => group))].filter((group) => group >= 0);
    this.basis.extend(
      (groups.length > 0 ? groups : [0]).map((group) => -1 - group),
      (row) => {
        return groups.length > 0 ? this.#groupRow(-1 - row) : this.#shareRow();
      },
      0,
    );
    const [needed, small, large] = this.#sort(combinedSlope(items, n), setting);
    let offered = this.basis.members.length;
    for (const tier of isGreedy ? [needed, small, large] : [needed, small]) {
      // The items span no more directions than there are items.
      const some = tier.slice(0, 3 * items.length + 20);
      this.basis.extend(
        some,
        (j) => this.scales.map((scale, i) => (scale * items[i].normal[j]) / sizes[j]),
        least,
      );
      offered += some.length;
    }
    const taken = this.basis.members.length;
    this.leaves = { large: large.length > 0, dependent: taken < Math.min(offered, items.length) };
  }

  /** The change of each weight that cancels this slope and keeps each group's sum. */
  changeFor(slope: Float64Array): Float64Array {
    const { basis, held, scales, sizes } = this;
    const target = (j: number): number => (j < 0 || held.has(j) ? 0 : -slope[j] / sizes[j]);
    return basis.shortest(scales.length, target).map((share, i) => share * scales[i]);
  }

  #groupRow(group: number): Float64Array {
    return this.scales.map((scale, i) => (this.items[i].group === group ? scale : 0));
  }

  /** Constraints alone would all go to weight 0, so their total part in the slopes is kept. */
  #shareRow(): Float64Array {
    return Float64Array.from(this.items, (item, i) => {
      return (shareOf(item, this.sizes) * this.scales[i]) / (item.weight || Infinity);
    });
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

/** An item carries a proof if it has this part in some slope, or is a constant. */
const CARRIES = 1e-3;

export function carriersOf<P extends Item>(items: P[], dimension: number): P[] {
  const sizes = slopeSizes(items, dimension);
  return items.filter((item) => shareOf(item, sizes) > CARRIES || !item.normal.some(Boolean));
}

/** The largest part that an item has in any slope. */
function shareOf({ weight, normal }: Item, sizes: Float64Array): number {
  let share = 0;
  for (let j = 0; j < sizes.length; j++) {
    if (sizes[j] > 0) share = Math.max(share, Math.abs(weight * normal[j]) / sizes[j]);
  }
  return share;
}

/** A weight changes in proportion to itself. An equation's may grow until it matters in a slope. */
function scaleOf(item: Item, sizes: Float64Array): number {
  return item.isEquation ? 1 / (shareOf({ ...item, weight: 1 }, sizes) || 1) : item.weight;
}
