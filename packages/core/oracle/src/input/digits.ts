// What the lengths of an oracle's numbers say about its precision.

/** A subgradient had no entry longer than a float32, or than nine digits. Exact data can do that. */
const SHORT_SLOPE = 1;
/** A value was that short, on a slope, at a point with all its digits. */
const SHORT_VALUE = 2;
const LONG_VALUE = 4;
const LONG_VIOLATION = 8;

/** Those facts, as bits. */
export type Digits = number;

interface Seen {
  digits?: Digits;
  slips?: object;
}

const isShort = (entry: number): boolean =>
  Math.fround(entry) === entry || +entry.toPrecision(9) === entry;

/** Small whole numbers, as in a Lagrangian dual, are taken to be exact. */
const isInexact = (entry: number): boolean => entry % 1 !== 0 || Math.abs(entry) > 1e5;

/** What one term shows. It has to be read before terms are added, as their sum is long again. */
export function digitsOf(value: number, slope: ArrayLike<number>, point: Float64Array): Digits {
  const { every, some } = [];
  const ofSlope = every.call(slope, isShort) && some.call(slope, isInexact) ? SHORT_SLOPE : 0;
  if (!isShort(value)) return ofSlope | LONG_VALUE;
  const isTelling = isInexact(value) && some.call(slope, Boolean) && !point.every(isShort);
  return ofSlope | (isTelling ? SHORT_VALUE : 0);
}

export function roundsValues({ digits = 0 }: Seen): boolean {
  return (digits & (SHORT_VALUE | LONG_VALUE)) === SHORT_VALUE;
}

/** Short subgradients count as rounded in an oracle that is rough. A snapshot may lack the digits. */
export function roundsSlopes(seen: Seen): boolean {
  const { digits = SHORT_SLOPE, slips } = seen;
  return (digits & SHORT_SLOPE) > 0 && (!!slips || roundsValues(seen));
}

/**
 * Takes note of a cut's violation, and says whether it may be rounded. An exact oracle gives a long
 * one at nearly every point that is not short itself, so little is lost by doubting it until then.
 */
export function mayBeRounded(seen: Seen, violation: number): boolean {
  const digits = (seen.digits = (seen.digits ?? 0) | (isShort(violation) ? 0 : LONG_VIOLATION));
  return digits < LONG_VIOLATION && (violation % 1 !== 0 || violation > 100);
}
