// What the lengths of an oracle's numbers say about its precision.

/** A subgradient had no entry longer than a float32, or than nine digits. Exact data can do that. */
const SHORT_SLOPE = 1;
/** A value was that short, on a slope, at a point with all its digits. */
const SHORT_VALUE = 2;
const LONG_VALUE = 4;
const LONG_VIOLATION = 8;
const LONG_SLOPE = 16;
/** A short subgradient had an entry of more than four, six or nine digits; or one that is no float32. */
const [OVER_FOUR, OVER_SIX, OVER_NINE, NO_FLOAT32] = [32, 64, 128, 256];
/** Two answers disagreed by more than doubles can explain, however little that was. */
export const ROUGH = 512;

/** Those facts, as bits. */
export type Digits = number;

interface Seen {
  digits?: Digits;
  slips?: { excess: number; value: number }[];
}

const fits = (entry: number, digits: number): boolean => +entry.toPrecision(digits) === entry;

const isShort = (entry: number): boolean => Math.fround(entry) === entry || fits(entry, 9);

/** Small whole numbers, as in a Lagrangian dual, are taken to be exact. */
const isInexact = (entry: number): boolean => entry % 1 !== 0 || Math.abs(entry) > 1e5;

function lengthsOf(slope: ArrayLike<number>): Digits {
  let digits = 0;
  for (let j = 0; j < slope.length; j++) {
    const entry = slope[j];
    if (!isInexact(entry)) continue;
    digits |= SHORT_SLOPE;
    // Printing a number is slow, so each length is tested only until an entry has passed it.
    if (!(digits & OVER_FOUR || fits(entry, 4))) digits |= OVER_FOUR;
    if (!(digits & OVER_SIX || fits(entry, 6))) digits |= OVER_SIX;
    // An even number can fill a float32 with fewer digits. Then its triple is too long for one.
    const room = entry % 2 || Math.fround(3 * entry) === 3 * entry ? 9 : 6;
    if (!(digits & OVER_NINE || fits(entry, room))) digits |= OVER_NINE;
    if (Math.fround(entry) !== entry) digits |= NO_FLOAT32;
  }
  return digits;
}

/** What one term shows. It has to be read before terms are added, as their sum is long again. */
export function digitsOf(value: number, slope: ArrayLike<number>, point: Float64Array): Digits {
  const { every, some } = [];
  const ofSlope = every.call(slope, isShort) ? lengthsOf(slope) : LONG_SLOPE;
  if (!isShort(value)) return ofSlope | LONG_VALUE;
  const isTelling = isInexact(value) && some.call(slope, Boolean) && !point.every(isShort);
  return ofSlope | (isTelling ? SHORT_VALUE : 0);
}

export function roundsValues({ digits = 0 }: Seen): boolean {
  return (digits & (SHORT_VALUE | LONG_VALUE)) === SHORT_VALUE;
}

/** The largest share of a value that printed digits or a MIP gap cost. */
export const RELATIVE = 2e-4;

/** A rough oracle with long subgradients may have rounded them and then computed on, as for a mean. */
const mayHideRounding = (digits: Digits): boolean =>
  (digits & (ROUGH | LONG_SLOPE)) === (ROUGH | LONG_SLOPE);

/**
 * Short subgradients count as rounded in an oracle that is rough, and long ones once its values'
 * noise cannot explain a slip. A snapshot may lack the digits.
 */
export function roundsSlopes(seen: Seen): boolean {
  const { digits = SHORT_SLOPE, slips } = seen;
  if (digits & SHORT_SLOPE && (slips || roundsValues(seen))) return true;
  return mayHideRounding(digits) && !!slips?.some(({ excess, value }) => excess > RELATIVE * value);
}

/** Whether all subgradients so far were short. Only a test can show that they are exact. */
export function hasShortSlopes({ digits = 0 }: Seen): boolean {
  return (digits & (SHORT_SLOPE | LONG_SLOPE)) === SHORT_SLOPE;
}

/** Twice what a normal of six digits may be off. A proof sets a cut back by half as much. */
export const SIX_DIGITS = 1e-5;
const FLOAT32 = 2 ** -23;

/**
 * That share for a rough oracle, or if all subgradients fill just six digits or a float32, as exact
 * data seldom does; else 0.
 */
export function apparentRounding({ digits = 0 }: Seen): number {
  const fills = (least: number, excess: number): boolean =>
    (digits & (least | excess | LONG_SLOPE)) === least;
  if (mayHideRounding(digits) || fills(OVER_FOUR, OVER_SIX)) return SIX_DIGITS;
  return fills(OVER_NINE, NO_FLOAT32) ? FLOAT32 : 0;
}

/**
 * Takes note of a cut's violation, and says whether it may be rounded. An exact oracle gives a long
 * one at nearly every point that is not short itself, so little is lost by doubting it until then.
 */
export function mayBeRounded(seen: Seen, violation: number): boolean {
  const digits = (seen.digits = (seen.digits ?? 0) | (isShort(violation) ? 0 : LONG_VIOLATION));
  return !(digits & LONG_VIOLATION) && (violation % 1 !== 0 || violation > 100);
}
