import { toReduced, type Subspace } from "../domain/subspace.js";
import { mayBeRounded, ROUGH, type Digits } from "../input/digits.js";
import { placeCut, SEPARATION, setbackOf, type BundleCut, type CutData } from "./cut.js";
import { doubtOf, roughnessOf, totalDoubt, worstSlips, type Slip } from "./noise.js";

/** The best feasible point, also in the free variables, with the worst that its value can be. */
export interface Incumbent {
  point: Float64Array;
  at: Float64Array;
  value: number;
  cuts: readonly BundleCut[];
}

/** How the terms of a sum are laid out, as the first evaluation showed. */
export interface Layout {
  /** The terms in each group. */
  grouping: Int32Array[];
  /** The length of each term's primal. */
  primalLengths?: Int32Array;
  /** The number of groups that have a model: 0 for a quasiconvex objective, or before any value. */
  groups: number;
}

interface Contents extends Layout {
  cuts: readonly BundleCut[];
  /** The cuts of the last call. */
  recent: readonly BundleCut[];
  nextId: number;
  best?: Incumbent;
  /** The value to beat, and where it was found. It rises only when an inexact value misled. */
  cutoff?: { value: number; at: Float64Array };
  /** The size of the first value that was not 0, which shows the objective's units. */
  scale?: number;
  /** For the first variables: the most that a step of 1 has been seen to do, near the value 0. */
  effects?: Float64Array;
  /** The worst value so far. */
  highest?: number;
  /** The contradictions that were put down to noise, the largest first. */
  slips?: Slip[];
  digits?: Digits;
}

/** What the oracles have said. Only the functions of this file change it. */
export type Bundle = Readonly<Contents>;

/** A checked answer. No cuts: `findFeasible`'s point was accepted. */
export interface Reading {
  point: Float64Array;
  cuts: CutData[];
  layout?: Layout;
  digits?: Digits;
  /** The point is outside the objective's domain, or so far out that its answer is of no use. */
  isOutside?: boolean;
}

export function emptyBundle(): Bundle {
  return { cuts: [], recent: [], nextId: 0, grouping: [], groups: 0 };
}

/** A rounded cut of `separate` gives up this share of its depth, far more than six digits can err. */
const OF_DEPTH = 1e-3;

/** Gives cuts their ids, and their form in the free variables. */
export function place(bundle: Contents, subspace: Subspace, cuts: readonly CutData[]): BundleCut[] {
  const { slips, best } = bundle;
  return cuts.map((data) => {
    const isRounded = data.group === SEPARATION && mayBeRounded(bundle, data.level);
    // A cut of `separate` that is placed anew loses its doubt once the oracle has shown its digits.
    const other = data.group === SEPARATION ? data.doubt && 0 : slips && doubtOf(slips, data);
    const doubt = isRounded ? OF_DEPTH * data.level : other;
    const doubted = doubt === undefined ? data : { ...data, doubt };
    const setback = best ? setbackOf(doubted, best.point, roughnessOf(bundle)) : 0;
    return placeCut(doubted, subspace, bundle.nextId++, setback);
  });
}

/** Nearly parallel variables, which hide an objective's units, are untangled up to this many. */
const MOST_WEIGHED = 500;

/** Takes in a call's answer, which may bring a new cutoff and a new best point. */
export function addAnswer(
  bundle: Contents,
  subspace: Subspace,
  at: Float64Array,
  answer: Reading,
): void {
  const { point, layout, digits = 0 } = answer;
  bundle.digits = (bundle.digits ?? 0) | digits;
  const cuts = place(bundle, subspace, answer.cuts);
  if (cuts.length === 0) {
    bundle.best = { point, at, value: NaN, cuts };
    return;
  }
  if (layout) {
    // Named one by one, so that the build can tell which fields change.
    const { grouping, primalLengths, groups } = layout;
    Object.assign(bundle, { grouping, primalLengths, groups });
  }
  bundle.recent = cuts;
  bundle.cuts = bundle.cuts.concat(cuts);
  if (cuts[0].group === SEPARATION) return;
  const value = cuts.reduce((sum, { level }) => sum + level, 0);
  const worst = value + cuts.reduce((sum, { error }) => sum + error, 0);
  bundle.scale ||= Math.abs(value);
  // A smooth function is steep only far up. A level set's normal has no scale.
  if (bundle.groups > 0) {
    bundle.effects = (bundle.effects ?? new Float64Array(Math.min(point.length, MOST_WEIGHED))).map(
      (most, j) => {
        const slope = cuts.reduce((sum, { normal }) => sum + Math.abs(normal[j]), 0);
        return Math.max(most, slope / (1 + Math.abs(value) / slope) || 0);
      },
    );
  }
  bundle.highest = Math.max(bundle.highest ?? value, value);
  const lowest = value - totalDoubt(cuts);
  if (lowest < (bundle.cutoff?.value ?? Infinity)) bundle.cutoff = { value: lowest, at };
  if (worst < (bundle.best?.value ?? Infinity)) bundle.best = { point, at, value: worst, cuts };
}

/** Holds these cuts from now on, in this order. */
export function retain(bundle: Contents, cuts: readonly BundleCut[]): void {
  bundle.cuts = cuts;
}

/** Goes back to the value that is certain. */
export function resetCutoff(bundle: Contents): void {
  const { best } = bundle;
  if (best) bundle.cutoff = { value: best.value - totalDoubt(best.cuts), at: best.at };
}

export function markRough(bundle: Contents): void {
  bundle.digits! |= ROUGH;
}

/** Records these slips, and lowers the cuts by the noise that they show. */
export function absorb(bundle: Contents, found: readonly Slip[]): void {
  const slips = (bundle.slips = worstSlips([...(bundle.slips ?? []), ...found]));
  const lower = (cuts: readonly BundleCut[]): BundleCut[] =>
    cuts.map((cut) => {
      const doubt = doubtOf(slips, cut);
      return { ...cut, doubt, offset: cut.offset + (doubt - (cut.doubt ?? 0)) };
    });
  const { best, recent, cutoff } = bundle;
  [bundle.cuts, bundle.recent] = [lower(bundle.cuts), lower(recent)];
  if (!best || !cutoff) return;
  bundle.best = { ...best, cuts: best.cuts === recent ? bundle.recent : lower(best.cuts) };
  const value = best.value - totalDoubt(bundle.best.cuts);
  if (value < cutoff.value) bundle.cutoff = { value, at: best.at };
}

/** Gives the cuts held their form in another subspace. The best point's come last, as if just asked. */
export function replace(bundle: Contents, subspace: Subspace): void {
  const { best } = bundle;
  const latest = best?.cuts ?? bundle.recent;
  const ids = new Set(latest.map(({ id }) => id));
  if (best) bundle.best = { ...best, at: toReduced(subspace, best.point) };
  resetCutoff(bundle);
  // A cut that the subspace has taken in as an equation says nothing more.
  const placed = (cuts: readonly BundleCut[]): BundleCut[] =>
    place(bundle, subspace, cuts).filter(({ group, length }) => group !== SEPARATION || length > 0);
  const earlier = placed(bundle.cuts.filter(({ id }) => !ids.has(id)));
  bundle.recent = placed(latest);
  bundle.cuts = [...earlier, ...bundle.recent];
  if (bundle.best) bundle.best.cuts = bundle.recent;
}
