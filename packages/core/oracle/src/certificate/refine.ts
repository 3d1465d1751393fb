import { forEntries, maxAbs } from "@vc/linalg/vectors";
import { NO_DEADLINE, type Deadline } from "../deadline.js";
import type { Interval } from "../input/limits.js";
import { cannotBalance, Correction, type Effort, type Left, type Setting } from "./correction.js";
import { boundOver, boxAround, combinedSlope, fallsOpenly, isBalanced } from "./items.js";
import { referencePoint, slopeSizes, type Item } from "./items.js";

/** Corrections this small, relative to a weight, go into a second copy of the item. */
const FINE = 2 ** -40;
/** The corrections that one factorization serves, while they stay below `SLIGHT` of each weight. */
const PASSES = 5;
const SLIGHT = 0.1;
/** The factorizations of one effort: as many as this much work pays for, within these limits. */
const ROUNDS = { work: 1e9, least: 2, most: 12, quick: 4 };
/**
 * With more work than `usual`, a quick correction is tried first. Up to `most`, a careful one follows
 * if the slopes have come `near` to cancelling, as then it may be digits that are lacking, not cuts.
 */
const CAREFUL = { usual: 1e8, most: 3e10, near: 1e-10 };
/** Slopes that follow each other more closely than this mostly differ by the oracle's rounding. */
const DEPENDENT = 1e-13;

export interface Refined<P extends Item> {
  items: P[];
  /** The box over which `bound` was worked out. */
  box: Interval;
  bound: number;
  /** Whether the bound holds beyond that box too. Otherwise it may not be reported. */
  balanced: boolean;
}

export interface Refinement {
  /** Where the search is. */
  near?: Float64Array;
  /** The user's bounds, for which the box stands in where they are missing. */
  bounds?: Interval;
  mayNarrow?: boolean;
  deadline?: Deadline;
}

/**
 * Adjusts the weights until they balance and their bound passes `wanted`, or as far as they will go.
 *
 * A leftover slope of one rounding error costs 1e-7 over a box of ±1e9, so the last corrections add
 * digits to the weights. Along a line of minimizers the oracle's own rounding leaves a slope that
 * no weights remove; with `mayNarrow`, the bound is then worked out over a box around the point.
 */
export function refine<P extends Item>(
  items: P[],
  box: Interval,
  wanted: number,
  { near, bounds = box, mayNarrow = bounds !== box, deadline = NO_DEADLINE }: Refinement = {},
): Refined<P> {
  const setting = { bounds, box, reference: referencePoint(items, box, near), deadline };
  const isDone = ({ bound, balanced }: Refined<P>): boolean => balanced && bound > wanted;
  const judge = (items: P[]): Refined<P> => {
    return { items, box, bound: boundOver(items, box, near), balanced: isBalanced(items, bounds) };
  };
  let best = judge(items);
  if (isDone(best) || (!best.balanced && cannotBalance(items, setting))) return best;
  const around = boxAround(bounds, setting.reference);
  const consider = (found: Refined<P>): void => {
    const bound = found.balanced && mayNarrow ? boundOver(found.items, around, near) : NaN;
    const gains = wanted - bound < 0.5 * (wanted - found.bound);
    const taken = gains ? { ...found, box: around, bound } : found;
    if (taken.balanced === best.balanced ? taken.bound > best.bound : taken.balanced) best = taken;
  };
  consider(best);
  const work = workOf(items, setting);
  const first = { isGreedy: false, least: DEPENDENT, isQuick: work > CAREFUL.usual };
  const efforts: Effort[] = [first];
  let latest = items;
  for (const effort of efforts) {
    const steps = corrected(items, setting, effort);
    let step = steps.next();
    for (; !step.done; step = steps.next()) {
      const found = judge((latest = step.value));
      if (isDone(found)) return found;
      consider(found);
    }
    if (isDone(best)) break;
    if (efforts.length > 1) continue;
    if (step.value?.large) efforts.push({ ...first, isGreedy: true });
    const isNear = (): boolean => openShare(latest, bounds) < CAREFUL.near;
    if (first.isQuick && work < CAREFUL.most && isNear())
      efforts.push({ ...first, isQuick: false });
    if (step.value?.dependent) efforts.push({ ...first, least: 0.01 * Number.EPSILON });
  }
  return best;
}

/** The largest slope toward a missing bound, as a share of its parts. */
function openShare(items: readonly Item[], bounds: Interval): number {
  const n = bounds.lower.length;
  const sizes = slopeSizes(items, n);
  return maxAbs(
    combinedSlope(items, n).map((slope, j) =>
      fallsOpenly(bounds, j, slope) ? slope / sizes[j] : 0,
    ),
  );
}

/** The operations of a careful correction. */
function workOf({ length }: readonly Item[], { reference: { length: n } }: Setting): number {
  return length * Math.min(n, length) * Math.min(n, 3 * length);
}

/** Yields ever better balanced weights, and returns what this effort left out. */
function* corrected<P extends Item>(
  items: P[],
  setting: Setting,
  effort: Effort,
): Generator<P[], Left | undefined> {
  const n = setting.reference.length;
  const work = effort.isQuick ? ROUNDS.work / ROUNDS.quick : workOf(items, setting);
  const rounds = Math.min(Math.max(ROUNDS.work / work, ROUNDS.least), ROUNDS.most);
  let coarse = items;
  let leaves: Left | undefined;
  for (let round = 0; round < rounds; round++) {
    coarse = normalize(evened(coarse, setting.bounds).filter(counts));
    if (countGroups(coarse) < countGroups(items) || coarse.length === 0) break;
    const correction = new Correction(coarse, setting, effort);
    leaves ??= correction.leaves;
    let fine: P[] = [];
    let fall = 0;
    for (let pass = 0; pass < PASSES && fall < SLIGHT; pass++) {
      setting.deadline.check();
      const change = correction.changeFor(combinedSlope([...coarse, ...fine], n));
      if (!change.every(Number.isFinite)) return leaves;
      const whole = coarse;
      const shares = change.map((delta, i) => (whole[i].isEquation ? 0 : delta / whole[i].weight));
      if (shares.some((share) => Math.abs(share) > FINE / 4)) {
        fall = shares.reduce((most, share) => Math.max(most, -share), 0);
        // A weight that would turn negative goes to 0; so does the next, in the next round.
        const step = Math.min(1, 2 / fall);
        coarse = normalize(
          whole.map((item, i) => withWeight(item, item.weight + step * change[i])),
        );
        fine = [];
      } else if (fine.length === 0) {
        coarse = whole.map((item) => withWeight(item, item.weight * (1 - FINE)));
        fine = whole.map((item, i) => withWeight(item, item.weight - coarse[i].weight + change[i]));
      } else {
        fine = fine.map((item, i) => withWeight(item, item.weight + change[i]));
      }
      if (countGroups(coarse.filter(counts)) < countGroups(items)) return leaves;
      yield [...coarse, ...fine].filter(({ weight }) => weight !== 0);
    }
    if (fall < SLIGHT && (fine.length === 0 || isSettled([...coarse, ...fine], setting, round)))
      break;
    coarse = coarse.map((item, i) => withWeight(item, item.weight + (fine[i]?.weight ?? 0)));
  }
  return leaves;
}

/** A correction can tip a slope that it did not watch toward a missing bound. It gets one more try. */
function isSettled(items: readonly Item[], { bounds }: Setting, round: number): boolean {
  return round > 1 || isBalanced(items, bounds);
}

/**
 * Where a slope toward a missing bound is most of its parts, scales those parts down to what resists
 * them. They are mostly the traces of weight that a barrier leaves on cuts which do not matter. An
 * item that nothing resists is left out, as a correction would give an equation its trace again.
 */
function evened<P extends Item>(items: P[], bounds: Interval): P[] {
  const n = bounds.lower.length;
  const [slopes, sizes] = [combinedSlope(items, n), slopeSizes(items, n)];
  const factors = slopes.map((slope, j) => {
    const share = Math.abs(slope) / sizes[j];
    if (!fallsOpenly(bounds, j, slope) || share < 0.5) return 1;
    return share > 1 - FINE ? 0 : (1 - share) / (1 + share);
  });
  const kept = items.flatMap((item) => {
    let factor = 1;
    forEntries(item.normal, (entry, j) => {
      if (item.weight * entry * slopes[j] > 0) factor = Math.min(factor, factors[j]);
    });
    if (factor === 0) return [];
    return factor < 1 ? withWeight(item, factor * item.weight) : item;
  });
  // What is left out may have been all that resisted another.
  return kept.length < items.length ? evened(kept, bounds) : kept;
}

function counts({ weight, isEquation }: Item): boolean {
  return weight > 0 || isEquation === true;
}

function withWeight<P extends Item>(item: P, weight: number): P {
  return { ...item, weight: item.isEquation ? weight : Math.max(weight, 0) };
}

function countGroups(items: readonly Item[]): number {
  return new Set(items.map(({ group }) => group).filter((group) => group >= 0)).size;
}

/** Scales each group's weights to sum to 1. */
export function normalize<P extends Item>(items: P[]): P[] {
  const sums = new Map<number, number>();
  for (const { group, weight } of items) sums.set(group, (sums.get(group) ?? 0) + weight);
  return items.map((item) =>
    item.group < 0 ? item : withWeight(item, item.weight / (sums.get(item.group) || 1)),
  );
}
