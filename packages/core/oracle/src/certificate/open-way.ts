// A direction along which none of some rows rises.
import { liftedSystem } from "@vc/barrier/internal";
import { dot, norm, scaled, unpack, type Slope } from "@vc/linalg/vectors";
import type { Deadline } from "../deadline.js";
import { Basis } from "../domain/orthogonal.js";

/** A slope below this share of its parts is nearly flat: an error in the sixth digit may decide it. */
export const FLAT = 1e-4;
/** A row with more weight than this has a real part in the cancelling. */
const CARRIES = 1e-3;
/** A row this short has mostly cancelled. */
const SHORT = 0.1;
/** Up to this many operations, the rows are taken in one by one. */
const SMALL_WORK = 3e7;
/** Each round takes in about half of the rows that are left. */
const MOST_ROUNDS = 20;

/** A row no longer than 1. Under their weights, the rows cancel. */
export interface UnitRow {
  slope: Slope;
  weight: number;
}

/** Turns an arbitrary vector away from the rows that block it, until one of its two ways is open. */
export function openWay(rows: UnitRow[], n: number, deadline: Deadline): Float64Array | undefined {
  const start = Float64Array.from({ length: n }, (_, k) => Math.sin((k + 1) ** 2));
  const isSmall = rows.length * n * Math.min(n, rows.length) <= SMALL_WORK;
  if (!isSmall) return manyAtOnce(rows, start, deadline);
  // Rows that carry weight come first: they cancel, while a light one may block only one way of a
  // valley. But a short row gives its direction less exactly than a long one, so that is tried too.
  const isShort = ({ slope, weight }: UnitRow): boolean => weight > CARRIES && norm(slope) < SHORT;
  return (
    oneByOne(rows, start.slice(), FLAT, deadline) ??
    (rows.some(isShort) ? oneByOne(rows, start, 1, deadline) : undefined)
  );
}

function slopesAlong(rows: readonly UnitRow[], way: Float64Array): number[] {
  const length = norm(way);
  return rows.map(({ slope }) => dot(slope, way) / length);
}

/** Takes the steepest row each time. Those that carry no weight count by the factor `ofLight`. */
function oneByOne(
  rows: UnitRow[],
  rest: Float64Array,
  ofLight: number,
  deadline: Deadline,
): Float64Array | undefined {
  const basis = new Basis(rest.length, deadline);
  const way = { rest, coordinates: [] };
  while (basis.axes.length < rest.length) {
    const slopes = slopesAlong(rows, rest);
    if (![1, -1].every((sign) => slopes.some((slope) => sign * slope > FLAT))) return rest;
    const scores = slopes.map((slope, i) =>
      Math.abs(slope) > FLAT ? Math.abs(slope) * (rows[i].weight > CARRIES ? 1 : ofLight) : 0,
    );
    const steepest = scores.reduce((most, score, i) => (score > scores[most] ? i : most), 0);
    const before = basis.axes.length;
    basis.extend([steepest], (i) => unpack(rows[i].slope).slice(), FLAT);
    if (basis.axes.length === before) return rest;
    basis.project(way);
  }
  return undefined;
}

/**
 * By inverse iteration on the weighted rows, and then on all that block the way. Where rounding
 * leaves the matter open, the way counts as open: that costs only a test.
 */
function manyAtOnce(
  rows: UnitRow[],
  start: Float64Array,
  deadline: Deadline,
): Float64Array | undefined {
  const n = start.length;
  const lifted = rows.map(({ slope }) => ({ slope, offset: 0, group: -1 }));
  const system = liftedSystem({ variables: n, groups: 0, rows: lifted, onlySolves: true });
  if (!system) return start;
  const [all, way, diagonal] = [system.perRow(), system.perColumn(), system.perColumn()];
  const weights = all.subarray(2 * n);
  rows.forEach(({ weight }, i) => (weights[i] = Math.min(weight ** 2, 1)));
  diagonal.fill((FLAT / 10) ** 2);
  way.set(start);
  // As the rows cancel, those that fall along an open way fall by no more than the others may rise.
  const mostFall = 2 * FLAT * rows.reduce((sum, { weight }) => sum + Math.abs(weight), 0);
  try {
    for (let round = 0; round < MOST_ROUNDS && system.factor(all, diagonal); round++) {
      deadline.check();
      for (let pass = 0; pass < 2; pass++) {
        system.solve(way);
        way.set(scaled(1 / norm(way), way));
      }
      const slopes = slopesAlong(rows, way);
      if (norm(slopes.map((slope, i) => slope * rows[i].weight)) > mostFall) return undefined;
      const [up, down] = [1, -1].map((sign) =>
        [...slopes.keys()].filter((i) => sign * slopes[i] > FLAT),
      );
      const blocking = up.length < down.length ? up : down;
      if (blocking.length === 0) break;
      if (blocking.every((i) => weights[i] === 1)) return undefined;
      for (const i of blocking) weights[i] = 1;
    }
    return way.slice();
  } finally {
    system.release();
  }
}
