// Noise that nobody declared: it shows as small contradictions between answers.
import { dotSize, rise } from "@vc/linalg/vectors";
import {
  apparentRounding,
  hasShortSlopes,
  RELATIVE,
  roundsSlopes,
  roundsValues,
  SIX_DIGITS,
  type Digits,
} from "../input/digits.js";
import type { CutData, Plane, Roughness } from "./cut.js";

/** A cut passed the value at another point by `excess`, in answers of this `value` and `size`. */
export interface Slip {
  group: number;
  value: number;
  size: number;
  excess: number;
  points: [Float64Array, Float64Array];
}

/** A slip shows only the noise that happened to meet, so cuts are set back by this multiple of it. */
export const SAFETY = 2;
/** A contradiction below this share of the allowed gap is not recorded. */
export const NEGLIGIBLE = 0.1;

/** The size of the numbers that went into an answer. */
export function sizeOf({ level, normal, point }: CutData): number {
  return Math.abs(level) + dotSize(normal, point);
}

/** What the last digits of those numbers may cost one call's answer. */
export function roundingOf(cuts: readonly CutData[]): number {
  return 16 * Number.EPSILON * cuts.reduce((sum, cut) => sum + sizeOf(cut), 0);
}

/**
 * Noise is mostly relative, to the value if that can explain it and else to its parts. So a slip
 * among large numbers says less about an answer with small ones.
 */
function noiseAt(cut: CutData, { excess, value, size }: Slip): number {
  // Toward the optimum, more noise than has been seen would be a guess that costs accuracy.
  const most = cut.level > value ? Infinity : excess;
  const ofValue = Math.min(Math.abs(cut.level) * Math.min(excess / value, RELATIVE), most);
  if (excess <= RELATIVE * value) return ofValue;
  return Math.max(ofValue, excess * Math.min(1, (sizeOf(cut) + 4 * excess) / size));
}

/** How far a cut is to be lowered. */
export function doubtOf(slips: readonly Slip[], cut: CutData): number {
  let noise = 0;
  for (const slip of slips) {
    if (slip.group === cut.group && cut.group >= 0) noise = Math.max(noise, noiseAt(cut, slip));
  }
  return Math.max(cut.doubt ?? 0, SAFETY * noise);
}

/** The roughness that is assumed of an oracle until it has been tested: that of six printed digits. */
export const UNTESTED: Roughness = { ofRise: 2e-5, ofParts: 0 };
/** An answer from afar can be replaced by a nearer one, so ample care costs no accuracy there. */
const FAR_SAFETY = 64;

/**
 * One term's noise makes all terms suspect. A test may miss the errors of an oracle that rounds its
 * values, so that one stays untested.
 */
export function roughnessOf(
  bundle: { slips?: Slip[]; digits?: Digits },
  isTested = true,
): Roughness {
  const { slips = [] } = bundle;
  const seen = slips.map(({ excess, value }) => Math.min((FAR_SAFETY * excess) / value, RELATIVE));
  return {
    ofRise: Math.max(isTested && !roundsValues(bundle) ? 0 : UNTESTED.ofRise, ...seen),
    ofParts:
      roundsSlopes(bundle) || (!isTested && hasShortSlopes(bundle))
        ? SIX_DIGITS
        : apparentRounding(bundle),
  };
}

/**
 * How far a cut passes above `top`, the most that its terms can be at x. The last digits of the
 * numbers at x do not count, up to `excused`, as no other answer would be free of them.
 */
export function overshootOf(
  { level, normal, point }: Plane,
  x: Float64Array,
  top: number,
  excused = Infinity,
): number {
  const rounding = 16 * Number.EPSILON * (Math.abs(top) + dotSize(normal, x));
  return Math.max(0, level + rise(normal, point, x) - top - Math.min(rounding, excused));
}

/** The slips that no other of their group outdoes. */
export function worstSlips(slips: readonly Slip[]): Slip[] {
  const kept: Slip[] = [];
  for (const slip of slips.toSorted((a, b) => b.excess - a.excess)) {
    const outdoes = (other: Slip): boolean =>
      other.group === slip.group &&
      other.excess * slip.size >= slip.excess * other.size &&
      other.excess * slip.value >= slip.excess * other.value;
    if (!kept.some(outdoes)) kept.push(slip);
  }
  return kept;
}

export function totalDoubt(cuts: readonly CutData[] = []): number {
  return cuts.reduce((sum, { doubt = 0 }) => sum + doubt, 0);
}
