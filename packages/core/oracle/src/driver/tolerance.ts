// The gaps at which a run is done.
import type { Bundle } from "../bundle/bundle.js";
import { totalError } from "../bundle/cut.js";
import type { Yardstick } from "../bundle/convexity.js";
import { NEGLIGIBLE, roundingOf, totalAllowance } from "../bundle/noise.js";

interface Tolerances {
  tolerance: number;
  absoluteTolerance?: number;
  bundle: Bundle;
}

export const DEFAULT_TOLERANCE = 1e-6;

/** The share of a value that an inner solver may lose. */
const INNER_ACCURACY = 1e-9;

/**
 * 1, unless the objective is in smaller units. The first value may not show that, as it can be 0, or
 * huge from an offset in the data. No offset makes the effect of every variable large.
 */
export function unitOf({ scale, leastEffect = Infinity }: Bundle): number {
  return Math.min(1, scale || 1, leastEffect);
}

/** The widest gap that `optimal` may have. A run that can go no further is content with it. */
export function promisedGap({ tolerance, absoluteTolerance, bundle }: Tolerances): number {
  return Math.max(absoluteTolerance ?? tolerance, tolerance * Math.abs(bundle.best?.value ?? 0));
}

/**
 * The gap that a run aims at. It is relative, so that the objective's units do not matter. A minimum
 * of 0 has no relative gap, so a value within the tolerance of 0 need only be shown to be so.
 */
export function allowedGap(state: Tolerances): number {
  const { tolerance, absoluteTolerance, bundle } = state;
  const promised = promisedGap(state);
  const size = Math.abs(bundle.best?.value ?? 1);
  if (absoluteTolerance !== undefined || !bundle.best || !(size < 1)) return promised;
  const zero = tolerance * unitOf(bundle);
  const attainable = 3 * totalError(bundle.best.cuts) + roundingOf(bundle.best.cuts) / 16;
  return Math.min(promised, Math.max(size <= zero ? zero : tolerance * size, attainable));
}

/** The gap at which a run is done: the one that it aims at, unless the oracle's noise forbids that. */
export function settledGap(state: Tolerances): number {
  const [allowed, noise] = [allowedGap(state), totalAllowance(state.bundle.best?.cuts)];
  return noise < 0.9 * allowed ? allowed : 1.5 * noise;
}

export function yardstickOf(state: Tolerances): Yardstick {
  const { groups, scale = 0, steepness, depths = [] } = state.bundle;
  const negligible = (NEGLIGIBLE * allowedGap(state)) / Math.max(groups, 1);
  return { negligible, scale, ofValue: INNER_ACCURACY, steepness, depths };
}
