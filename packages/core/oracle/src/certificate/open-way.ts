// A direction along which none of some rows rises.
import { liftedSystem } from "@vc/barrier/internal";
import { dot, norm, scaled, type Slope } from "@vc/linalg/vectors";
import type { Deadline } from "../deadline.js";

/** A slope below this share of its parts is nearly flat: an error in the sixth digit may decide it. */
export const FLAT = 1e-4;
/** Every row has at least this weight, so that a way along which all are level is preferred. */
const LEAST_WEIGHT = 1e-3;
/** The ways that are flatter than this come out mixed, and the others drop out of that mix. */
const MIXED = 3e-7;
/** Each round takes in about half of the rows that are left. */
const MOST_ROUNDS = 20;

/** A row no longer than 1. Under their weights, the rows cancel. */
export interface UnitRow {
  slope: Slope;
  weight: number;
}

/**
 * Inverse iteration turns an arbitrary vector away from the weighted rows, and then from all that
 * block it. Where rounding leaves the matter open, the way counts as open: that costs only a test.
 */
export function openWay(rows: UnitRow[], n: number, deadline: Deadline): Float64Array | undefined {
  const start = Float64Array.from({ length: n }, (_, k) => Math.sin((k + 1) ** 2));
  const lifted = rows.map(({ slope }) => ({ slope, offset: 0, group: -1 }));
  const system = liftedSystem({ variables: n, groups: 0, rows: lifted, onlySolves: true });
  if (!system) return start;
  const [all, way, diagonal] = [system.perRow(), system.perColumn(), system.perColumn()];
  const squares = all.subarray(2 * n);
  rows.forEach(({ weight }, i) => (squares[i] = Math.min(weight ** 2 + LEAST_WEIGHT ** 2, 1)));
  diagonal.fill(MIXED ** 2);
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
      const slopes = rows.map(({ slope }) => dot(slope, way));
      if (norm(slopes.map((slope, i) => slope * rows[i].weight)) > mostFall + LEAST_WEIGHT)
        return undefined;
      const [up, down] = [1, -1].map((sign) =>
        [...slopes.keys()].filter((i) => sign * slopes[i] > FLAT),
      );
      const [sign, blocking] = up.length < down.length ? [1, up] : [-1, down];
      if (blocking.length === 0) return scaled(sign, way);
      if (blocking.every((i) => squares[i] === 1)) return undefined;
      for (const i of blocking) squares[i] = 1;
    }
    return way.slice();
  } finally {
    system.release();
  }
}
