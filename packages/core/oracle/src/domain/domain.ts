import { clampToBox, dot, dotSize } from "@vc/linalg/vectors";
import type { SearchRegion } from "./region.js";
import type { Side, Subspace } from "./subspace.js";

/** slope·z ≤ offset, in the free variables. */
export interface Row {
  slope: Float64Array;
  offset: number;
}

export interface KnownRow extends Row, Side {
  length: number;
}

/** The known constraints, reduced to a box and inequalities that have an interior. */
export interface Domain {
  subspace: Subspace;
  region: SearchRegion;
  rows: KnownRow[];
  /**
   * For each batch of inequalities that turned out to be equations: weights of the equations that
   * cancel and are positive on that batch. Adding them mends the sign of a multiplier for free.
   */
  flats: Float64Array[];
  /** Strictly inside the box and the rows. */
  interior: Float64Array;
  /** The first point to ask. */
  start: Float64Array;
}

/** A side of the search box, or else the known row, that z is farthest outside. */
export function brokenSide({ region, rows }: Domain, z: Float64Array): Row | undefined {
  const { lower, upper } = region.box;
  for (let j = 0; j < z.length; j++) {
    if (z[j] >= lower[j] && z[j] <= upper[j]) continue;
    const slope = new Float64Array(z.length);
    slope[j] = z[j] > upper[j] ? 1 : -1;
    return { slope, offset: z[j] > upper[j] ? upper[j] : -lower[j] };
  }
  let broken: KnownRow | undefined;
  let farthest = 0;
  for (const row of rows) {
    const distance = (dot(row.slope, z) - row.offset) / row.length;
    if (distance > farthest) [broken, farthest] = [row, distance];
  }
  return broken;
}

/** z, moved into the box and then toward the interior until it is as far inside the rows as it was outside. */
export function askable({ region, rows, interior }: Domain, z: Float64Array): Float64Array {
  const point = clampToBox(z.slice(), region.box);
  const share = shareInside(rows, point, interior);
  return point.map((at, j) => at + share * (interior[j] - at));
}

/** That share of the way from z to the interior; 0 if z keeps the rows but for rounding. */
export function shareInside(rows: readonly Row[], z: Float64Array, interior: Float64Array): number {
  return rows.reduce((share, { slope, offset }) => {
    const excess = dot(slope, z) - offset;
    if (excess <= Number.EPSILON * dotSize(slope, z)) return share;
    const crossing = excess / (excess + offset - dot(slope, interior));
    return Math.max(share, Math.min(2 * crossing, (1 + crossing) / 2));
  }, 0);
}

/** The share of the way from one point to another that keeps the user's bounds and the rows. */
export function shareWithin(
  { region, rows }: Domain,
  from: Float64Array,
  to: Float64Array,
): number {
  const { lower, upper } = region.given;
  let share = 1;
  const stopAt = (limit: number, start: number, end: number): void => {
    if (end > limit) share = Math.min(share, Math.max((limit - start) / (end - start) || 0, 0));
  };
  from.forEach((at, j) => {
    stopAt(upper[j], at, to[j]);
    stopAt(-lower[j], -at, -to[j]);
  });
  for (const { slope, offset } of rows) stopAt(offset, dot(slope, from), dot(slope, to));
  return share;
}

/** The domain with the user's bounds alone. */
export function unboxed(domain: Domain): Domain {
  return { ...domain, region: { ...domain.region, box: domain.region.given } };
}

/** Whether the search runs in the user's own box, with no side made up and no variable eliminated. */
export function isGivenBox({ region, subspace }: Domain): boolean {
  return region.radius === 0 && subspace.basic.length === 0;
}
