// Where variables are nearly parallel, as with timestamps, the slope along their valley lies in the
// last digits of the subgradients. An oracle that rounds those away seems to show a flat valley.
import { addScaled, maxAbs, rise } from "@vc/linalg/vectors";
import type { Bundle } from "../bundle/bundle.js";
import type { CutData } from "../bundle/cut.js";
import { sizeOf } from "../bundle/noise.js";
import { itemsOf, type Proof } from "../certificate/certify.js";
import type { Item } from "../certificate/items.js";
import { findValleys, type Valley } from "../certificate/valleys.js";
import { FAR } from "../domain/region.js";
import { apparentRounding, hasShortSlopes, roundsSlopes, SIX_DIGITS } from "../input/digits.js";
import type { RunState } from "./state.js";
import { allowedGap } from "./tolerance.js";

/** Rounding leaves slopes further apart than this, unless it has made them the same. */
const PARALLEL = 1e-10;
/** A test goes so far that the parts of the slopes change by this many times the allowed gap. */
const STRIDE = 1e12;
/** The tests go along the floor of a valley and up each side, as only one side may be rounded. */
const TILTS = [0, 1e-4, -1e-4];
/** A step that changes the value by this share is lost to a float32, and plain to a double. */
const FINE_STEP = 2e-8;
/** A value counts as at least this share of its parts, or that step could pass for a double's rounding. */
const LEAST_VALUE = 1e-5;
/** A valley is long if the parts of the slopes change along it by this many times the value. */
const LONG = 1e4;
/** Beyond this many variables, valleys are sought only for an oracle that gives cause. */
const MOST_SCREENED = 500;

interface Doubt {
  /** How far the value could still fall: the slopes' rounding, times the way to the bounds. */
  fall: number;
  /** Where to test the oracle next. Exact slopes cannot contradict the value there. */
  far?: Float64Array;
}

/** A row closes a valley only if it has weight in `items`, by default the strongest multipliers'. */
function valleysOf({ known, domain, bundle, evidence }: RunState, items?: Item[]): Valley[] {
  items ??= evidence.strongest ? itemsOf(known, domain, evidence.strongest) : [];
  return bundle.best ? findValleys(known.bounds, bundle.best.point, bundle.cuts, items) : [];
}

export function mayLoseSlope(bundle: Bundle): boolean {
  return roundsSlopes(bundle) || apparentRounding(bundle) > 0 || hasShortSlopes(bundle);
}

/** What subgradients that may be rounded hide in the valleys that they show as flat. */
export function lostSlope(state: RunState, items?: Item[]): Doubt {
  const { bundle, calls, valleyChecks = [] } = state;
  const [isRounded, looksRounded] = [roundsSlopes(bundle), apparentRounding(bundle) > 0];
  const tilt = TILTS.at(valleyChecks.filter((before) => before < calls).length);
  const found: Doubt = { fall: 0 };
  const valleys = mayLoseSlope(bundle) ? valleysOf(state, items) : [];
  for (const { way, length, pivot, left, isWhole } of valleys) {
    // Where the function bends along the valley, a test can miss the error, so the digits decide.
    // Exact data can have such digits too, so a short valley, which can hide little, is only tested.
    const isLong = length > Math.abs(bundle.best!.value);
    // Slopes that are the same are tested too, unless noise could mask the contradiction.
    const mayDiffer = left > PARALLEL || bundle.slips;
    const isDoubted = isRounded || (looksRounded && isLong && mayDiffer && !isWhole);
    if (isDoubted || tilt !== undefined) found.fall = Math.max(found.fall, SIX_DIGITS * length);
    if (isDoubted || tilt === undefined) continue;
    // The rise in a valley that bends would mask the error on the floor of a flat one.
    if (!tilt && left > PARALLEL && !valleys.every((at) => at.left > PARALLEL)) continue;
    const stride = Math.min(length / 8, STRIDE * allowedGap(state), FAR / maxAbs(way));
    addScaled((found.far ??= bundle.best!.point.slice()), stride, way);
    found.far[pivot] += stride * tilt * way[pivot];
  }
  return found;
}

/**
 * Long numbers may be rounded ones that were scaled, and a smooth function may never contradict
 * itself. This is what they could then hide in a long valley, until `digitsCheck` has been answered.
 */
export function unseenFall(state: RunState, items?: Item[]): number {
  const { known, bundle, evidence, calls } = state;
  const isSeen = apparentRounding(bundle) > 0 || calls > (evidence.digitsAsked ?? calls);
  if (isSeen || known.dimension > MOST_SCREENED) return 0;
  const longest = maxAbs(valleysOf(state, items).map((at) => (at.isWhole ? 0 : at.length)));
  const isLong = longest > LONG * Math.max(Math.abs(bundle.best!.value), allowedGap(state));
  return isLong ? SIX_DIGITS * longest : 0;
}

/**
 * Notes a test of the oracle's digits, and gives its point, right beside an earlier one. If all values
 * are so small beside their parts that doubles would lose the step too, a far answer is fetched first.
 */
export function digitsCheck({ bundle, evidence, calls }: RunState): Float64Array {
  const { cuts, point: best } = bundle.best!;
  const climb = (cut: CutData): number => Math.abs(rise(cut.normal, cut.point, best));
  // Rounding may have made all values the same. Then the steepest way wins.
  const above = (cut: CutData): number =>
    cut.inherited
      ? 0
      : (cut.level - cuts[cut.group]?.level + FINE_STEP * climb(cut)) / Math.abs(cut.level) || 0;
  const high = bundle.cuts.reduce((most, cut) => (above(cut) > above(most) ? cut : most), cuts[0]);
  const level = Math.max(Math.abs(high.level), LEAST_VALUE * sizeOf(high));
  let share = Math.min((FINE_STEP * level) / climb(high) || 1, 0.5);
  if (sizeOf(high) > LONG * level && share < 0.5 && !evidence.digitsAsked) {
    share = -sizeOf(high) / climb(high) / 1e3;
    evidence.digitsAsked = Infinity;
  } else evidence.digitsAsked = calls;
  return high.point.map((at, j) => at + share * (best[j] - at));
}

/** The proof, set back by the `fall` that its subgradients may hide; nothing if that has no limit. */
export function discounted(proof: Proof, fall: number): Proof | undefined {
  const bound = proof.bound - fall;
  return bound > -Infinity ? { ...proof, bound } : undefined;
}
