// The test of a flat direction. Along a step h from p, convexity puts the change of the value between
// g(p)·h and g(p + h)·h. Where those two agree, the values show whether the slopes are right. Where
// they differ a little, a shorter step is taken. Where they differ much, the direction is not flat.
import { dot, dotSize, mapEntries, rise, unpack } from "@vc/linalg/vectors";
import type { Reading } from "../../bundle/bundle.js";
import { sumOfCuts, type CutData } from "../../bundle/cut.js";
import { sizeOf } from "../../bundle/noise.js";
import { evenly, type Multipliers } from "../../certificate/multipliers.js";
import type { Finding } from "../findings.js";
import type { Query, RunState } from "../state.js";
import { between, highest, stepAlong } from "./steps.js";
import { separationTest } from "./tests.js";

/**
 * By how much a step changes the parts of a cut, as a share of its numbers. An `ample` one shows errors
 * in the eleventh digit, as when timestamps have all been rounded to the same number. In one below
 * the `least`, the rounding of doubles hides those in the eighth.
 */
const LENGTH = { first: 3, ample: 0.1, least: 1e-5 };
/**
 * By how much the slopes at the two ends differ along a step, as a share of their parts. Up to
 * `straight` they agree. Over `curved` times the step's length, no step that counts would be straight.
 */
const BEND = { straight: 1e-9, curved: 3e-5 };
/** A step that ends outside the set is shortened to this share. */
const FROM_OUTSIDE = 0.003;
/** A cut whose slope has cancelled to less than this share is no place to step from. */
const STEEP = 0.03;
/** A change of this share of an answer's numbers is lost to a float32, and plain to a double. */
const FINE = 1e-10;
/** A function that has bent along this many directions of a proof is taken to have no flat one. */
const MOST_TRIES = 4;
/** The slopes of this many bends are kept. */
const MOST_BENDS = 8;

/**
 * Steps from the highest answer that has room, as its numbers have not cancelled; and from the other
 * side of the valley, as only one may be rounded. A test that `isEarly` is for a bound to show.
 */
export function flatTest(
  state: RunState,
  multipliers: Multipliers,
  flat: Float64Array,
  isEarly = false,
): Finding | undefined {
  const { tests, bundle } = state;
  const { best, roughness, cuts, steepness } = bundle;
  if (!best || tests.flat !== undefined || roughness.objective > 0)
    return separationTest(state, multipliers, flat);
  if (!isEarly) tests.tries = (tests.tries ?? 0) + 1;
  const { worst = best.cuts } = bundle;
  const stepFrom = (earlier: readonly CutData[], least = LENGTH.least): Query | undefined => {
    const base = sumOfCuts(earlier);
    // Along the very floor, even rounded values would agree.
    const share = (FINE * sizeOf(base)) / Math.abs(rise(base.normal, best.point, base.point));
    const from = { ...base, point: between(base.point, best.point, Math.min(share || 0, 0.01)) };
    const steep = earlier === worst ? steepness?.most : steepness?.near;
    const { point, ...step } = stepAlong(state, from, flat, LENGTH.first, steep);
    return step.length >= least ? { purpose: "flat", point, earlier, step } : undefined;
  };

  const uncancelled = STEEP * (steepness ? dotSize(steepness.near, flat) : 0);
  const others = cuts
    .filter((cut) => isAnswer(cut) && !cut.unconfirmed && dotSize(cut.normal, flat) >= uncancelled)
    .sort((a, b) => b.level - a.level);
  let first: Query | undefined;
  for (const least of isEarly ? [LENGTH.ample] : [LENGTH.ample, LENGTH.least]) {
    for (const base of [worst, ...others.map((cut) => [cut])]) first ??= stepFrom(base, least);
  }
  if (first) {
    const away = unpack(
      mapEntries(sumOfCuts(first.earlier).normal, (entry, j) => -entry * flat[j] ** 2),
    );
    const facing = (among: Multipliers): CutData | undefined =>
      highest(among, "objective", (cut) => (isAnswer(cut) ? dot(cut.normal, away) : 0)).cut;
    const other = facing(multipliers) ?? facing(evenly(cuts));
    const second = other && stepFrom([other]);
    // Near the floor even a flat direction bends, so that step can only show an error.
    return { kind: "ask", queries: second ? [first, { ...second, step: undefined }] : [first] };
  }
  if (isEarly) return undefined;
  tests.flat = isBlameless(state);
  return separationTest(state, multipliers, flat);
}

/** Whether a cut is the objective's own value and slope at its point. */
function isAnswer({ kind, error, kept }: CutData): boolean {
  return kind === "objective" && error < Infinity && !kept;
}

/** Takes in the answer at the end of a step, once it has been compared with that at its start. */
export function hearFlatTest(state: RunState, query: Query, reading?: Reading): void {
  const { tests, bundle, queries } = state;
  const { earlier, point, step } = query;
  const others = queries.filter(({ purpose }) => purpose !== "flat");
  if (!step) {
    if (others.length === queries.length) tests.flat = true;
    return;
  }
  /** Leaves it to another try, unless this was the last. */
  const breakOff = (verdict: boolean, isLast = (tests.tries ?? 0) >= MOST_TRIES): void => {
    state.queries = others;
    if (isLast) tests.flat = verdict;
  };
  const shorten = (share: number, ifTooShort: boolean): void => {
    const shorter = { length: share * step.length, parts: share * step.parts };
    if (shorter.length < LENGTH.least) return breakOff(ifTooShort, tests.tries !== undefined);
    queries.unshift({ ...query, point: between(earlier[0].point, point, share), step: shorter });
  };
  if (!reading?.evaluation.length) {
    // A cut shows the next try where there is room.
    const isCutOff = reading && bundle.recent.some(({ length }) => length > 0);
    return isCutOff ? breakOff(isBlameless(state)) : shorten(FROM_OUTSIDE, isBlameless(state));
  }
  const [from, to] = [
    sumOfCuts(earlier),
    sumOfCuts(earlier.map(({ group }) => reading.evaluation[group])),
  ];
  const [before, after] = [from, to].map(({ normal }) => rise(normal, from.point, to.point));
  const bend = (after - before) / step.parts;
  if (bend > BEND.curved * step.length) {
    tests.bends = [from.normal, to.normal, ...(tests.bends ?? [])].slice(0, 2 * MOST_BENDS);
    breakOff(true);
  } else if (bend > BEND.straight) shorten(BEND.straight / bend / 3, false);
  else if (others.length === queries.length) tests.flat = true;
}

/** Where the set has no room for a step, an oracle that has never contradicted itself is believed. */
function isBlameless({ bundle }: RunState): boolean {
  return !bundle.contradictions;
}
