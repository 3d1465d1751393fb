import { clampToBox, dot } from "@vc/linalg/vectors";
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

/** z, which this may change, or a point on its way to the interior that is within the box and the rows. */
export function askable(domain: Domain, z: Float64Array): Float64Array {
  const { region, interior } = domain;
  let point = clampToBox(z, region.box);
  for (let k = 0; k < 60 && brokenSide(domain, point); k++)
    point = point.map((at, j) => (at + interior[j]) / 2);
  return point;
}

/** Whether the search runs in the user's own box, with no side made up and no variable eliminated. */
export function isGivenBox({ region, subspace }: Domain): boolean {
  return region.radius === 0 && subspace.basic.length === 0;
}
