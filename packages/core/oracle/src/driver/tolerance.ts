// The gaps at which a run is done.
import type { Bundle } from "../bundle/bundle.js";
import type { Yardstick } from "../bundle/convexity.js";
import { NEGLIGIBLE, roundingOf, totalDoubt } from "../bundle/noise.js";

interface Tolerances {
  tolerance: number;
  absoluteTolerance?: number;
  bundle: Bundle;
}

export const DEFAULT_TOLERANCE = 1e-6;

/**
 * In units below 1, a value counts as 0 up to this much later than the tolerance would have it. That
 * sets in steeply, as an offset can make the first value of a tiny objective look nearly ordinary.
 */
const SMALL_UNITS = 1e-6;
/** No gap is aimed at below this share of the first value, or that of the numbers in the best one. */
const FINEST = 1e-13;
/** A variable with a smaller effect than this shows small units. */
const WEAK = 1e-5;

/** The widest gap that `optimal` may have. A run that can go no further is content with it. */
export function promisedGap({ tolerance, absoluteTolerance, bundle }: Tolerances): number {
  return Math.max(absoluteTolerance ?? tolerance, tolerance * Math.abs(bundle.best?.value ?? 0));
}

/**
 * The gap that a run aims at. It is relative, so that the objective's units do not matter. No
 * relative gap can be proven of a minimum of 0, so a value near 0 needs only be shown to be so.
 */
export function allowedGap(state: Tolerances): number {
  const { tolerance, absoluteTolerance, bundle } = state;
  const promised = promisedGap(state);
  const size = Math.abs(bundle.best?.value ?? 1);
  if (absoluteTolerance !== undefined || !bundle.best || !(size < 1)) return promised;
  // An offset in the data can make the first value huge, but not the effect of every variable.
  const { scale = 1, effects = [] } = bundle;
  const unit = Math.min(scale, 1, ...effects.map((effect) => effect / WEAK || 1));
  const zero = unit * Math.max(tolerance * Math.max(unit ** 3, SMALL_UNITS), FINEST);
  const { cuts } = bundle.best;
  const attainable = cuts.reduce((sum, { error }) => sum + 4 * error, roundingOf(cuts));
  return Math.min(promised, Math.max(size <= zero ? zero : tolerance * size, attainable));
}

/** The gap at which a run is done: the one that it aims at, unless the oracle's noise forbids that. */
export function settledGap(state: Tolerances): number {
  const [allowed, doubt] = [allowedGap(state), totalDoubt(state.bundle.best?.cuts)];
  return doubt < 0.9 * allowed ? allowed : 1.5 * doubt;
}

export function yardstickOf(state: Tolerances): Yardstick {
  const { groups, scale = 0 } = state.bundle;
  return { negligible: (NEGLIGIBLE * allowedGap(state)) / Math.max(groups, 1), scale };
}
