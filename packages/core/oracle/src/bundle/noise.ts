// Noise that nobody declared: it shows as small contradictions between answers.
import { dotSize, rise } from "@vc/linalg/vectors";
import type { CutData, Placed } from "./cut.js";
import { steepSize, type Steepness } from "./steepness.js";

/** A cut passed the value at another point by `excess`, in answers of this `value` and `size`. */
export interface Contradiction {
  group: number;
  value: number;
  size: number;
  excess: number;
  points: [Float64Array, Float64Array];
}

/** A contradiction shows only the noise that happened to meet, so cuts are lowered by this multiple. */
export const SAFETY = 2;
/** A contradiction below this share of the allowed gap is not recorded. */
export const NEGLIGIBLE = 0.1;
/** The largest share of a value that printed digits or a MIP gap cost. */
const ROUGHEST = 2e-4;
/** What a sum of a million doubles loses, as a share of its parts. */
export const LONG_SUM = 2e-13;
/**
 * A value that is what is left of large numbers that we never see, as in xᵀQx − 2bᵀx + c, shows
 * about one of their roundings as noise. Those in Q, b and c shift all values alike, by several.
 */
const UNSEEN_ROUNDINGS = 8;
/** The least share of a rounding that two noisy answers are expected to disagree by. */
const LUCKIEST = 1e-3;
/** A far answer can be replaced by a nearer one, so ample care with it costs no accuracy. */
const FAR_SAFETY = 1000;

/** The size of the numbers that went into an answer. */
export function sizeOf({ level, normal, point }: Placed): number {
  return Math.abs(level) + dotSize(normal, point);
}

/** What the last digits of those numbers may cost one call's answer. */
export function roundingOf(cuts: readonly CutData[]): number {
  return 16 * Number.EPSILON * cuts.reduce((sum, cut) => sum + sizeOf(cut), 0);
}

/** The roughness of an oracle that has contradicted itself by `excess`, among numbers of this size. */
export function roughnessFrom(excess: number, size: number): number {
  return Math.min((FAR_SAFETY * excess) / size, ROUGHEST);
}

/**
 * Two answers can agree by luck to a small part of their noise. So a contradiction that only unseen
 * numbers explain counts as a whole rounding of the first value, if that is of a plausible size.
 */
export function inFull(found: Contradiction, firstValue: number): Contradiction {
  const { excess, value, size } = found;
  const rounding = Number.EPSILON * firstValue;
  const isUnseen = excess > ROUGHEST * value && excess > LONG_SUM * size;
  const isPart = excess < rounding && excess > LUCKIEST * rounding;
  return isUnseen && isPart ? { ...found, excess: rounding } : found;
}

/**
 * Noise is mostly relative, to the value if that can explain it and else to its parts. So a
 * contradiction among large numbers says less about an answer with small ones.
 */
function noiseAt(
  cut: CutData,
  { excess, value, size }: Contradiction,
  steepness?: Steepness,
): number {
  // Toward the optimum, more noise than has been seen would be a guess that costs accuracy.
  const most = cut.level > value ? Infinity : excess;
  const ofValue = Math.min(Math.abs(cut.level) * Math.min(excess / value, ROUGHEST), most);
  if (excess <= ROUGHEST * value) return ofValue;
  const roundings = excess > LONG_SUM * size ? UNSEEN_ROUNDINGS : 1;
  const own = Math.abs(cut.level) + steepSize(cut.normal, cut.point, steepness?.near);
  const share = Math.min(1, (roundings * (own + 4 * excess)) / size);
  return Math.max(ofValue, roundings * share * excess);
}

/** How far a cut is to be lowered. */
export function allowanceOf(
  contradictions: readonly Contradiction[],
  cut: CutData,
  steepness?: Steepness,
): number {
  let noise = 0;
  for (const found of cut.kind === "objective" ? contradictions : []) {
    if (found.group === cut.group) noise = Math.max(noise, noiseAt(cut, found, steepness));
  }
  return Math.max(cut.allowance ?? 0, SAFETY * noise);
}

export function totalAllowance(cuts: readonly CutData[] = []): number {
  return cuts.reduce((sum, { allowance = 0 }) => sum + allowance, 0);
}

/**
 * How far a cut passes above `top`, the most that its terms can be at x. The last digits of the
 * numbers at x do not count, up to `excused`, as no other answer would be free of them.
 */
export function overshootOf(
  { level, normal, point }: Placed,
  x: Float64Array,
  top: number,
  excused = Infinity,
): number {
  const rounding = 16 * Number.EPSILON * (Math.abs(top) + dotSize(normal, x));
  return Math.max(0, level + rise(normal, point, x) - top - Math.min(rounding, excused));
}

/** The contradictions that no other of their group outdoes, the largest first. */
export function worstOf(all: readonly Contradiction[]): Contradiction[] {
  const kept: Contradiction[] = [];
  for (const found of all.toSorted((a, b) => b.excess - a.excess)) {
    const outdoes = (other: Contradiction): boolean =>
      other.group === found.group &&
      other.excess * found.size >= found.excess * other.size &&
      other.excess * found.value >= found.excess * other.value;
    if (!kept.some(outdoes)) kept.push(found);
  }
  return kept;
}
