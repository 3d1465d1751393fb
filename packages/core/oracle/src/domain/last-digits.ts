// Moves a point by its last digits, where rounding has put it outside a row or a cut.
import { accurateDot, addScaled, clampToBox, dotSize } from "@vc/linalg/vectors";
import type { KnownData } from "../input/problem.js";
import { brokenRow } from "../input/rows.js";
import type { Domain } from "./domain.js";
import { sideAsRow, toPoint, type Subspace } from "./subspace.js";

/** A few rows at a corner take turns at being broken. */
const PROJECTIONS = 8;

/** The point for z, or one next to it, that keeps the user's rows. Undefined if there is none. */
export function withinRows(
  known: KnownData,
  domain: Domain,
  z: Float64Array,
): Float64Array | undefined {
  const { subspace, interior } = domain;
  const points = [0, 1e-13, 1e-10, 1e-8, 1e-6].map((share) => {
    const inner = z.map((at, j) => at + share * (interior[j] - at));
    return polished(known, subspace, toPoint(known, subspace, inner));
  });
  points.push(projected(known, points[0].slice()));
  const first = (isStrict: boolean): Float64Array | undefined =>
    points.find((x) => brokenRow(known, x, isStrict) < 0);
  return first(true) ?? first(false);
}

/** A basic variable takes all the rounding of its equation, which leaves room to move it back. */
function projected(known: KnownData, x: Float64Array): Float64Array {
  for (let step = 0, i; step < PROJECTIONS && (i = brokenRow(known, x, true)) >= 0; step++) {
    const { normal, limit } = sideAsRow(known, { source: i, sign: 1 });
    const sum = accurateDot(0, normal, x);
    const excess = sum - (sum > limit ? limit : known.rowLimits.lower[i]);
    addScaled(x, -excess / accurateDot(0, normal, normal), normal);
    clampToBox(x, known.bounds);
  }
  return x;
}

/** One step of iterative refinement on the basic variables. */
function polished(known: KnownData, subspace: Subspace, x: Float64Array): Float64Array {
  const excess = Float64Array.from(subspace.equations, (side, k) => {
    if (subspace.recipes[k]?.length === 0) return 0;
    const { normal, limit } = sideAsRow(known, side);
    return accurateDot(-limit, normal, x);
  });
  subspace.basic.forEach((j, k) => (x[j] -= accurateDot(0, subspace.recipes[k], excess)));
  return clampToBox(x, known.bounds);
}

/** A cut is broken by rounding up to this share of its parts, as its equation may come from afar. */
const ROUNDING = 1e-6;

/**
 * A point next to one that `separate` has cut off, for its `tries`-th time, by a plane that lies in
 * the subspace. An oracle that tests an equality exactly accepts only some of its roundings.
 */
export function nudged(
  known: KnownData,
  { point, normal, level }: { point: Float64Array; normal: Float64Array; level: number },
  tries: number,
): Float64Array | undefined {
  const { lower, upper } = known.bounds;
  if (level > ROUNDING * dotSize(normal, point)) return undefined;
  const part = (j: number): number => Math.abs(normal[j] * point[j]);
  const movable = Array.from(point.keys())
    .filter((j) => part(j) > 0 && point[j] !== (normal[j] > 0 ? lower[j] : upper[j]))
    .sort((i, j) => part(j) - part(i));
  if (movable.length === 0) return undefined;
  // Smaller variables have finer digits, so each gets its turn.
  const j = movable[tries % movable.length];
  const step = new Float64Array(point.length);
  step[j] = Math.max(level, (Number.EPSILON * part(j) * (1 + (tries >> 2))) / 1.5) / normal[j];
  const x = point.slice();
  addScaled(x, -1, step);
  return brokenRow(known, clampToBox(x, known.bounds)) < 0 ? x : undefined;
}
