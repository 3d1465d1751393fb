// The steps with which an oracle is tested along a flat direction.
import { dot, dotSize, mapEntries, maxAbs, rise, unpack } from "@vc/linalg/vectors";
import { sumOfCuts, type CutData, type Oracle } from "../../bundle/cut.js";
import { sizeOf } from "../../bundle/noise.js";
import { steepSize } from "../../bundle/steepness.js";
import { evenly, type Multipliers } from "../../certificate/multipliers.js";
import { toFull } from "../../domain/subspace.js";
import type { Query, RunState } from "../state.js";
import { unitOf } from "../tolerance.js";
import { between, highest, room } from "./steps.js";

/**
 * By how much a step changes the parts of a cut, as a share of its numbers. An `ample` one shows errors
 * in the eleventh digit, as when timestamps have all been rounded to the same number. In one below
 * the `least`, the rounding of doubles hides those in the eighth.
 */
export const LENGTH = { first: 3, ample: 0.1, least: 1e-5 };
/** A step goes at most this many times as far out as its start, however slight the slopes along it are. */
const FARTHEST = 1 / Number.EPSILON;
/** A cut whose slope has cancelled to less than this share is no place to step from. */
const STEEP = 0.03;
/** A change of this share of an answer's numbers is lost to a float32, and plain to a double. */
const FINE = 1e-10;

/** The cuts of one answer. */
type Answer = readonly CutData[];

/**
 * A step from the highest answer that has room for one of these `lengths`, as its numbers have not
 * cancelled; and one from the other side of the valley, as only one may be rounded.
 */
export function flatSteps(
  state: RunState,
  oracle: Oracle,
  multipliers: Multipliers,
  { flat, lengths }: { flat: Float64Array; lengths: number[] },
): Query[] {
  const answers = highestFirst(state, oracle, flat);
  let first: Query | undefined;
  for (const least of lengths)
    for (const answer of answers) first ??= stepFrom(state, answer, flat, least);
  if (!first) return [];

  const { normal } = sumOfCuts(first.earlier);
  const away = unpack(mapEntries(normal, (entry, j) => -entry * flat[j] ** 2));
  const facing = (among: Multipliers): CutData | undefined =>
    highest(among, oracle, (cut) => (hasValue(cut) ? dot(cut.normal, away) : 0)).cut;
  const other = facing(multipliers) ?? facing(evenly(state.bundle.cuts));
  const second = other && stepFrom(state, [other], flat, LENGTH.least);
  // Near the floor even a flat direction bends, so that step can only show an error.
  return second ? [first, { ...second, step: undefined }] : [first];
}

/** Whether a cut's level is its function's value, as far as this run knows. */
function hasValue(cut: CutData): boolean {
  const { kind, error, kept, unconfirmed, level } = cut;
  const isViolated = kind === "objective" || level > 2 * FINE * sizeOf(cut);
  return isViolated && error < Infinity && !kept && !unconfirmed;
}

function highestFirst({ bundle }: RunState, oracle: Oracle, flat: Float64Array): Answer[] {
  const { worst, depths = [], steepness, cuts } = bundle;
  const ofSet = oracle === "separation";
  const least = ofSet || !steepness ? 0 : STEEP * dotSize(steepness.near, flat);
  // A violation that comes from variables that stay only makes a step longer than it need be.
  const heightOf = ({ level, normal, point }: CutData): number =>
    level -
    (ofSet
      ? 2 *
        dotSize(
          normal,
          point.map((at, j) => (flat[j] ? 0 : at)),
        )
      : 0);
  // A constraint that is not level along the step may be met at its end.
  const isTilted = ({ normal }: CutData): boolean =>
    Math.abs(dot(normal, flat)) > STEEP * dotSize(normal, flat);
  const held = [...depths, ...cuts]
    .filter((cut) => cut.kind === oracle && hasValue(cut) && dotSize(cut.normal, flat) > least)
    .map((cut) => ({ cut, height: heightOf(cut), isTilted: ofSet && isTilted(cut) }))
    .sort((a, b) => +a.isTilted - +b.isTilted || b.height - a.height)
    .map(({ cut }) => [cut]);
  return ofSet || !worst ? held : [worst, ...held];
}

/** A step as long as there is room for, if that is at `least`. It goes inward, unless the other way has more. */
function stepFrom(
  state: RunState,
  earlier: Answer,
  flat: Float64Array,
  least: number,
): Query | undefined {
  const { bundle, domain } = state;
  const { best, worst, steepness } = bundle;
  const base = sumOfCuts(earlier);
  const { normal, level, kind } = base;
  const inside = best?.point ?? toFull(domain.subspace, domain.interior);
  // Along the very floor, even rounded values would agree.
  const shift = (FINE * sizeOf(base)) / Math.abs(rise(normal, inside, base.point));
  const from = between(base.point, inside, Math.min(shift || 0, 0.01));

  // Entries that have cancelled in this answer are no reason to go further than the others need.
  const ofSet = kind === "separation";
  const steep = ofSet ? undefined : earlier === worst ? steepness?.most : steepness?.near;
  const parts = Math.max(dotSize(normal, flat), steep ? dotSize(steep, flat) : 0);
  const unit = ofSet ? 0 : Math.max(Math.abs(best?.value ?? 0), unitOf(bundle));
  const size = Math.max(Math.abs(level) + steepSize(normal, from, steep), unit);
  if (parts === 0) return undefined;

  const pointAt = (length: number): Float64Array =>
    from.map((at, j) => at + ((length * size) / parts) * flat[j]);
  const reach = (FARTHEST * Math.max(1, maxAbs(from))) / maxAbs(flat);
  const longest = Math.min(LENGTH.first, (reach * parts) / size);
  const inward = rise(flat, inside, from) > 0 ? -longest : longest;
  const [near, away] = [inward, -inward].map((length) => {
    const to = pointAt(length);
    const share = Math.min(room(domain, from, to), ofSet ? 1 : roomInCuts(state, from, to));
    return share < 1 ? (share / 2) * length : length;
  });
  const signed = Math.abs(away) > Math.abs(near) ? away : near;
  const length = Math.abs(signed);
  if (!(length >= least)) return undefined;
  return {
    purpose: "flat",
    point: pointAt(signed),
    earlier,
    step: { length, parts: length * size },
  };
}

/** The share of the way from one point to another that keeps the cuts of the set. */
function roomInCuts({ bundle }: RunState, from: Float64Array, to: Float64Array): number {
  return bundle.cuts.reduce((share, { kind, level, normal, point, length }) => {
    if (kind !== "separation" || length === 0) return share;
    const [start, end] = [from, to].map((x) => level + rise(normal, point, x));
    return end > Math.max(start, 0) ? Math.min(share, Math.max(start / (start - end), 0)) : share;
  }, 1);
}
