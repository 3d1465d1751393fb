import { dot, dotSize } from "@vc/linalg/vectors";
import type { LiftedRow } from "./blocks.js";
import { liftedSystem } from "./lifted-system.js";
import { PrimalDual } from "./primal-dual.js";

type Box = { lower: Float64Array; upper: Float64Array };

/** An iterate of `lowerEnvelope`. Its arrays are reused by the next one. */
export interface EnvelopeIterate {
  z: Float64Array;
  /** Σ t. */
  height: number;
  /** An estimate of how far `height` is above its least. */
  excess: number;
  /** The box's lower sides, its upper sides, then the rows. */
  duals: Float64Array;
  slacks: Float64Array;
  /** The rows' part of `duals`. */
  weights: Float64Array;
}

const MAX_ITERATIONS = 120;
/** The share of the way to the boundary that a step may go. */
const STEP_SHARE = 0.99;

/**
 * Minimizes Σ t over the rows and a box by Mehrotra's method, and yields each iterate until
 * rounding ends progress. Every group needs a row. `from` is strictly inside the box. Packed rows
 * whose factor would be too large yield nothing.
 */
export function* lowerEnvelope(
  rows: readonly LiftedRow[],
  groups: number,
  box: Box,
  from: Float64Array,
): Generator<EnvelopeIterate> {
  const n = from.length;
  const system = liftedSystem({ variables: n, groups, rows, onlySolves: true });
  if (!system) return;
  const newton = new PrimalDual(system);
  system.setBox(box.lower, box.upper);
  begin(newton, rows, box, from);
  const { point, dual: duals, slack: slacks } = newton;
  const [z, heights, weights] = [point.subarray(0, n), point.subarray(n), duals.subarray(2 * n)];
  try {
    for (let k = 0; k < MAX_ITERATIONS && predictAndCorrect(newton); k++) {
      const height = heights.reduce((sum, t) => sum + t, 0);
      yield { z, height, excess: newton.gap(), duals, slacks, weights };
    }
  } finally {
    system.release();
  }
}

/**
 * Seeks the point of a box that is deepest inside the rows slope·z ≤ offset: `height` is minus its
 * least distance to them. Where that stays at 0 or more, the multipliers say why.
 */
export function findInterior(
  rows: readonly { slope: Float64Array; offset: number; length: number }[],
  box: Box,
  from: Float64Array,
): Generator<EnvelopeIterate> {
  const lifted = rows.map(({ slope, offset, length: lift }) => ({ slope, offset, group: 0, lift }));
  return lowerEnvelope(lifted, 1, box, from);
}

/** Starts with every t above its rows by their range over the box, on the central path's scale. */
function begin(
  { system, point, cost, slack, dual }: PrimalDual,
  rows: readonly LiftedRow[],
  { lower, upper }: Box,
  from: Float64Array,
): void {
  const n = from.length;
  const widths = upper.map((at, j) => at - lower[j]);
  const ranges = rows.map(({ slope }) => dotSize(slope, widths) / Math.sqrt(n || 1));
  const lifted = ranges.flatMap((range, i) =>
    rows[i].group < 0 ? [] : [range / (rows[i].lift ?? 1)],
  );
  const headroom = lifted.reduce((sum, range) => sum + range, 0) / lifted.length || 1;
  point.fill(-Infinity).set(from);
  cost.fill(1, n);
  rows.forEach(({ slope, offset, group, lift = 1 }) => {
    if (group < 0) return;
    point[n + group] = Math.max(point[n + group], (dot(slope, from) - offset) / lift + headroom);
  });
  system.slacksAt(point, slack);
  const product = (headroom * (system.columns - n)) / lifted.length;
  for (let i = 0; i < system.rows; i++) {
    if (i >= 2 * n && rows[i - 2 * n].group < 0) {
      slack[i] = Math.max(slack[i], ranges[i - 2 * n]) || 1;
    }
    dual[i] = product / slack[i];
  }
}

function predictAndCorrect(newton: PrimalDual): boolean {
  if (!newton.linearize()) return false;
  const { slack, dual, slackStep, dualStep, target } = newton;
  const before = newton.gap();
  target.fill(0);
  newton.aim(0);
  const [primalLength, dualLength] = [Math.min(1, newton.primalRoom), Math.min(1, newton.dualRoom)];
  let after = 0;
  for (let i = 0; i < slack.length; i++) {
    after += (slack[i] + primalLength * slackStep[i]) * (dual[i] + dualLength * dualStep[i]);
  }
  target.fill((Math.min(1, after / before) ** 2 * before) / slack.length);
  newton.aim(Math.min(1, 4 * primalLength * dualLength));
  return newton.move(STEP_SHARE);
}

/** The point `share` of the way from z to the middle of a box. */
export function inward(z: Float64Array, { lower, upper }: Box, share: number): Float64Array {
  return z.map((at, j) => at + share * ((lower[j] + upper[j]) / 2 - at));
}
