import { clampToBox, maxAbs } from "@vc/linalg/vectors";
import type { Interval } from "../input/limits.js";
import type { KnownData } from "../input/problem.js";
import type { Frame } from "./frame.js";
import type { Subspace } from "./subspace.js";

/** Where a bound is missing, the search goes `radius` away from `anchor`. */
export interface SearchRegion {
  /** The user's bounds on the free variables. */
  given: Interval;
  anchor: Float64Array;
  radius: number;
  /** The size of the user's own numbers, or 0 if every bound is there. */
  unit: number;
  /** The box being searched. */
  box: Interval;
  /** The best value when the box last grew, and its fall since the time before. */
  growth?: { value: number; fall: number };
}

/** The first radius, in units. Growing costs more calls than a box that is too large. */
const FIRST_RADIUS = 256;
const GROWTH = 16;
/** The last radius, in units: at 2⁵², a step of one unit is lost to rounding. */
const LAST_RADIUS = 2 ** 52;
/** A distance in the user's variables that the last box covers, where there is no frame. */
export const FAR = 1e15;

/** A box this much wider than its nearest point stands for no bound, and its middle means nothing. */
const HUGE = 1e8;

export function createRegion(
  given: Interval,
  anchor: Float64Array,
  size = Math.max(1, maxAbs(anchor)),
): SearchRegion {
  const bounded = given.lower.every(Number.isFinite) && given.upper.every(Number.isFinite);
  const unit = bounded ? 0 : size;
  const region = { given, anchor, radius: FIRST_RADIUS * unit, unit, box: given };
  region.box = widened(region, 1);
  return region;
}

/** The search box, with the sides that are not the user's moved out by this factor. */
export function widened({ given, anchor, radius }: SearchRegion, factor: number): Interval {
  const side = (limits: Float64Array, sign: number): Float64Array =>
    limits.map((at, j) => (Number.isFinite(at) ? at : anchor[j] + sign * factor * radius));
  return radius === 0 ? given : { lower: side(given.lower, -1), upper: side(given.upper, 1) };
}

export function canGrow({ radius, unit }: SearchRegion): boolean {
  return radius < LAST_RADIUS * unit;
}

/** Enlarges the search box, in which `value` is the best so far. */
export function grow(region: SearchRegion, value?: number): void {
  const { growth } = region;
  if (value !== undefined && value !== growth?.value) {
    region.growth = { value, fall: growth ? growth.value - value : 0 };
  }
  region.radius *= GROWTH;
  region.box = widened(region, 1);
}

/** How far z has gone toward a side that is not the user's: 0 at the anchor, 1 on that side. */
export function excursion({ given, anchor, radius }: SearchRegion, z: Float64Array): number {
  let farthest = 0;
  for (let j = 0; radius > 0 && j < z.length; j++) {
    const limit = z[j] > anchor[j] ? given.upper[j] : given.lower[j];
    if (!Number.isFinite(limit)) farthest = Math.max(farthest, Math.abs(z[j] - anchor[j]) / radius);
  }
  return farthest;
}

/** How often the search box has grown. */
export function growthsOf({ radius, unit }: SearchRegion): number {
  return unit === 0 ? 0 : Math.round(Math.log(radius / (FIRST_RADIUS * unit)) / Math.log(GROWTH));
}

/** The box in the free variables over which a box around a frame's anchor spreads. */
function unframed({ mixed, scales, center, spread }: Frame, box: Interval): Interval {
  const side = (limits: Float64Array, sign: number): Float64Array => {
    const y = limits.map((at, j) => at / scales[j]);
    mixed.forEach(
      (j, k) => (y[j] = center[j] + (sign * spread[k] * (box.upper[j] - box.lower[j])) / 2),
    );
    return y;
  };
  return { lower: side(box.lower, -1), upper: side(box.upper, 1) };
}

/** A finite box in the user's variables that holds the points of the subspace over `searched`. */
export function toFullBox({ bounds }: KnownData, subspace: Subspace, searched: Interval): Interval {
  const box = subspace.frame ? unframed(subspace.frame, searched) : searched;
  const full = { lower: bounds.lower.slice(), upper: bounds.upper.slice() };
  subspace.free.forEach((j, k) => {
    full.lower[j] = box.lower[k];
    full.upper[j] = box.upper[k];
  });
  subspace.basic.forEach((j, k) => {
    const size = subspace.coupling[k].reduce(
      (sum, entry, i) => sum + Math.abs(entry) * Math.max(-box.lower[i], box.upper[i]),
      1 + Math.abs(subspace.values[k]),
    );
    const nearest = Math.min(Math.max(0, bounds.lower[j]), bounds.upper[j]);
    if (full.lower[j] === -Infinity) full.lower[j] = 2 * Math.min(-size, nearest);
    if (full.upper[j] === Infinity) full.upper[j] = 2 * Math.max(size, nearest);
  });
  return full;
}

/** The user's start within the bounds; else a point off the bounds, where oracles often have poles. */
export function startOf({ bounds, start }: KnownData): Float64Array {
  const inside = bounds.lower.map((lower, j) => {
    const upper = bounds.upper[j];
    const near =
      lower >= 0
        ? lower + Math.max(1, lower / 1024)
        : upper <= 0
          ? upper + Math.min(-1, upper / 1024)
          : 0;
    return upper - lower < HUGE * Math.max(1, Math.abs(near)) ? (lower + upper) / 2 : near;
  });
  return clampToBox(start?.slice() ?? inside, bounds);
}

/** Whether x is as far from the start as the last box reaches, where there is no frame. */
export function isFarOut(known: KnownData, x: Float64Array): boolean {
  return maxAbs(x) > FAR * Math.max(1, maxAbs(startOf(known)));
}
