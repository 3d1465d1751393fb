import { addSizes } from "@vc/linalg/vectors";
import { toReduced, type Subspace } from "../domain/subspace.js";
import {
  blindSetback,
  footOf,
  partsOf,
  placeCut,
  setbackOf,
  sumOfCuts,
  totalError,
  totalLevel,
  TOWERING,
} from "./cut.js";
import type { BundleCut, CutData, Foot, Roughness } from "./cut.js";
import { split } from "./grouping.js";
import { interpolate, withAnchor, type Sample } from "./interpolation.js";
import { allowanceOf, totalAllowance, worstOf, type Contradiction } from "./noise.js";
import { withAnswer, withDepths, type Steepness } from "./steepness.js";

/** The best feasible point, also in the free variables, with the worst that its value can be. */
export interface Incumbent {
  point: Float64Array;
  at: Float64Array;
  value: number;
  cuts: readonly BundleCut[];
}

export interface Cutoff {
  value: number;
  at: Float64Array;
  /** If it has not been asked, but interpolated: how many points have been since one was. */
  interpolations?: number;
}

/** How the terms of a sum are laid out, as the first evaluation showed. */
export interface Layout {
  /** The terms in each group. */
  grouping: Int32Array[];
  /** The length of each term's primal. */
  primalLengths?: Int32Array;
}

interface Contents extends Layout {
  /** The number of groups that have a model: 0 for a quasiconvex objective, or before any value. */
  groups: number;
  cuts: readonly BundleCut[];
  /** What the last call said of its point: a cut for each group; or, with no `penalty` to go by, those that cut it off. */
  recent: readonly BundleCut[];
  /** The objective's cuts from before there was a value to beat, which no method could use yet. */
  waiting?: readonly CutData[];
  /** How many functions `constraints` gives. */
  constraints?: number;
  nextId: number;
  best?: Incumbent;
  /** The value to beat, and where it was found. It rises only when an inexact value was too low. */
  cutoff?: Cutoff;
  /** Feasible answers, toward which a point that breaks `constraints` is interpolated. */
  anchors?: Sample[];
  /** If the last point broke `constraints`: what its value rises by on the way to one that does not. */
  penalty?: number;
  /** The evaluation with the worst value so far. */
  worst?: readonly CutData[];
  /** Cuts of the set with violations of all sizes. */
  depths?: readonly CutData[];
  /** The size of the first value. */
  scale?: number;
  /** For each variable, the most that a step of 1 has been seen to do near the value 0. */
  effects?: Float64Array;
  /** The least of those that is not 0. */
  leastEffect?: number;
  steepness?: Steepness;
  /** What was put down to noise, the largest first. */
  contradictions?: Contradiction[];
  /** As far as contradictions have shown it. */
  roughness: Roughness;
}

/** What the oracles have said. Only the functions of this file change it. */
export type Bundle = Readonly<Contents>;

/** A checked answer. With no cuts and no evaluation, `findFeasible`'s point was accepted. */
export interface Reading {
  point: Float64Array;
  /** The cuts that cut the point off. */
  cuts: CutData[];
  /** A cut for each group, if the objective was asked. */
  evaluation: CutData[];
  /** Minorants, and the cuts of constraints that hold. */
  further: CutData[];
  layout?: Layout;
  /** The most that each of `constraints` can be. */
  heights?: Float64Array;
  /** The point is outside the objective's domain, or so far out that its answer is of no use. */
  isOutside?: boolean;
}

export function emptyBundle(): Bundle {
  const roughness = { objective: 0, separation: 0 };
  return { cuts: [], recent: [], nextId: 0, grouping: [], groups: 0, roughness };
}

/** Gives cuts their ids, and their form in the free variables. */
export function place(bundle: Contents, subspace: Subspace, cuts: readonly CutData[]): BundleCut[] {
  const { contradictions, best, roughness } = bundle;
  const feet = new Map<Float64Array, Foot>();
  return cuts.map((data) => {
    if (!feet.has(data.point)) feet.set(data.point, footOf(subspace, data.point));
    const cut = contradictions
      ? { ...data, allowance: allowanceOf(contradictions, data, bundle.steepness) }
      : data;
    const blind = cut.kind === "separation" ? blindSetback(cut, roughness) : 0;
    const setback = best ? setbackOf(cut, best.point, roughness) : blind;
    return placeCut(cut, subspace, feet.get(cut.point)!, bundle.nextId++, setback);
  });
}

/**
 * Takes in a call's answer. A test far along a valley is a poor place to search from, as rounding is
 * coarser there. So one that is `farOff` has to gain more, and tells nothing of sizes.
 */
export function addAnswer(
  bundle: Contents,
  subspace: Subspace,
  at: Float64Array,
  answer: Reading,
  farOff?: { leastGain: number },
): void {
  const { point, evaluation } = answer;
  const isCutOff = answer.cuts.length > 0;
  if (!isCutOff && evaluation.length === 0) {
    bundle.best = { point, at, value: NaN, cuts: [] };
    return;
  }
  const value = totalLevel(evaluation);
  if (!isCutOff && evaluation[0].kind === "objective") {
    bundle.groups = evaluation.length;
    if (!farOff)
      bundle.steepness = withAnswer(bundle.steepness, evaluation, value, bundle.best?.value);
  }
  keepCuts(bundle, subspace, answer, isCutOff ? evaluation : []);
  const held = bundle.cuts.length;
  const cuts = (bundle.recent = place(bundle, subspace, isCutOff ? answer.cuts : evaluation));
  bundle.cuts = bundle.cuts.concat(cuts);
  bundle.penalty = weighConstraints(bundle, subspace, answer);
  if (bundle.penalty !== undefined)
    bundle.recent = bundle.cuts.slice(held - evaluation.length, held);
  if (isCutOff && !farOff) bundle.depths = withDepths(bundle.depths, answer.cuts);
  if (isCutOff || totalError(cuts) === Infinity) return;
  bundle.scale ??= Math.abs(value);
  // A level set's normal has no scale.
  if (bundle.groups > 0) noteEffects(bundle, cuts, value);
  if (!farOff && (!bundle.worst || value > totalLevel(bundle.worst))) bundle.worst = evaluation;
  const { leastGain = 0 } = farOff ?? {};
  const [lowest, highest] = [value - totalAllowance(cuts), value + totalError(cuts)];
  if (lowest < (bundle.cutoff?.value ?? Infinity) - leastGain)
    bundle.cutoff = { value: lowest, at };
  if (highest < (bundle.best?.value ?? Infinity) - leastGain)
    bundle.best = { point, at, value: highest, cuts };
}

/** A feasible answer becomes an anchor. With one, a broken point may lower the cutoff, and has a penalty. */
function weighConstraints(
  bundle: Contents,
  subspace: Subspace,
  { point, evaluation, heights, cuts: broken }: Reading,
): number | undefined {
  const { anchors = [], cutoff, groups } = bundle;
  const value = totalLevel(evaluation) + totalError(evaluation);
  if (!heights?.length || evaluation.length === 0 || groups === 0 || value === Infinity)
    return undefined;
  if (broken.length === 0) bundle.anchors = withAnchor(anchors, { point, value, heights });
  const found = broken.length > 0 && interpolate({ point, value, heights }, anchors);
  if (!found || !cutoff) return undefined;
  bundle.anchors = [found.anchor, ...anchors.filter((anchor) => anchor !== found.anchor)];
  if (found.value < cutoff.value) {
    const interpolations = (cutoff.interpolations ?? 0) + 1;
    bundle.cutoff = { value: found.value, at: toReduced(subspace, found.point), interpolations };
  }
  return found.value - value;
}

/** The most cuts that wait for a first value, for each variable and group. */
const MOST_WAITING = 4;

/** Takes in the cuts of an answer that tell the method nothing about its point, the `unused` ones too. */
export function keepCuts(
  bundle: Contents,
  subspace: Subspace,
  { point, evaluation, further, layout, heights }: Reading,
  unused: readonly CutData[],
): void {
  Object.assign(bundle, layout);
  bundle.constraints ??= heights?.length;
  const all = [
    ...(bundle.waiting ? withoutTowers(bundle.waiting, evaluation) : []),
    ...further,
    ...unused,
  ];
  const isReady = ({ kind }: CutData): boolean => kind === "separation" || bundle.groups > 0;
  const waiting = all.filter((cut) => !isReady(cut) && cut.kind === "objective");
  const room = MOST_WAITING * (point.length + bundle.grouping.length);
  bundle.waiting = waiting.length > 0 ? waiting.slice(-room) : undefined;
  if (all.length > 0)
    bundle.cuts = bundle.cuts.concat(place(bundle, subspace, all.filter(isReady)).filter(tells));
}

/** With no best point, a cut towers over the lowest of its group. */
function withoutTowers(cuts: readonly CutData[], fresh: readonly CutData[]): CutData[] {
  const falling = [...cuts, ...fresh].sort((a, b) => b.level - a.level);
  const lowest = new Map(falling.map((cut) => [cut.group, cut]));
  return cuts.filter(({ group, level, point }) => {
    const low = lowest.get(group)!;
    return level <= TOWERING * (Math.abs(low.level) + partsOf(low, point));
  });
}

/** A cut of the set that the subspace has taken in as an equation says nothing more. */
const tells = ({ kind, length }: BundleCut): boolean => kind !== "separation" || length > 0;

/** A smooth function is steep only far up, so there slope² / value counts: its curvature. */
function noteEffects(bundle: Contents, cuts: readonly CutData[], value: number): void {
  const slopes = new Float64Array(cuts[0].point.length);
  for (const { normal } of cuts) addSizes(slopes, 1, normal);
  bundle.effects = slopes.map((slope, j) =>
    Math.max(slope / (1 + Math.abs(value) / slope) || 0, bundle.effects?.[j] ?? 0),
  );
  bundle.leastEffect = bundle.effects.reduce((least, at) => Math.min(least, at || least), Infinity);
}

/** Holds these cuts from now on, in this order. */
export function retain(bundle: Contents, cuts: readonly BundleCut[]): void {
  bundle.cuts = cuts;
}

export function forgetAnswers(bundle: Contents): void {
  Object.assign(bundle, { cuts: [], recent: [], groups: 0 });
  bundle.best = bundle.cutoff = bundle.waiting = bundle.anchors = undefined;
  bundle.worst = bundle.depths = bundle.steepness = undefined;
}

/** Goes back to the value that is certain. */
export function resetCutoff(bundle: Contents): void {
  const { best } = bundle;
  if (best) bundle.cutoff = { value: best.value - totalAllowance(best.cuts), at: best.at };
}

/** Raises the oracles' roughness to what has been seen. False if it was that high already. */
export function roughen(bundle: Contents, seen: Roughness): boolean {
  const { objective, separation } = bundle.roughness;
  if (seen.objective <= objective && seen.separation <= separation) return false;
  bundle.roughness = {
    objective: Math.max(objective, seen.objective),
    separation: Math.max(separation, seen.separation),
  };
  return true;
}

/** Records contradictions, and lowers the cuts by the noise that they show. False if that is no news. */
export function absorb(bundle: Contents, found: readonly Contradiction[]): boolean {
  const all = found.length > 0 ? worstOf([...(bundle.contradictions ?? []), ...found]) : [];
  if (!all.some((one) => found.includes(one))) return false;
  bundle.contradictions = all;
  const lower = (cuts: readonly BundleCut[]): BundleCut[] =>
    cuts.map((cut) => {
      const allowance = allowanceOf(all, cut, bundle.steepness);
      return { ...cut, allowance, offset: cut.offset + (allowance - (cut.allowance ?? 0)) };
    });
  const { best, recent, cutoff } = bundle;
  [bundle.cuts, bundle.recent] = [lower(bundle.cuts), lower(recent)];
  if (!best || !cutoff) return true;
  bundle.best = { ...best, cuts: best.cuts === recent ? bundle.recent : lower(best.cuts) };
  const value = best.value - totalAllowance(bundle.best.cuts);
  if (value < cutoff.value) bundle.cutoff = { value, at: best.at };
  return true;
}

/** Places the cuts held anew, in this subspace. The best point's come last, as if just asked. */
export function placeAnew(bundle: Contents, subspace: Subspace): void {
  const { best } = bundle;
  const latest = best?.cuts ?? bundle.recent;
  const ids = new Set(latest.map(({ id }) => id));
  if (best) bundle.best = { ...best, at: toReduced(subspace, best.point) };
  resetCutoff(bundle);
  const placed = (cuts: readonly BundleCut[]): BundleCut[] =>
    place(bundle, subspace, cuts).filter(tells);
  const earlier = placed(bundle.cuts.filter(({ id }) => !ids.has(id)));
  bundle.recent = placed(latest);
  bundle.penalty = undefined;
  bundle.cuts = [...earlier, ...bundle.recent];
  if (bundle.best) bundle.best.cuts = bundle.recent;
}

/** Merges neighbouring groups until `count` are left. Of the objective's cuts, the best point's stay. */
export function regroup(bundle: Contents, subspace: Subspace, count: number): void {
  const { grouping, contradictions } = bundle;
  const parts = split([...grouping.keys()], count);
  const merge = (cuts: readonly CutData[]): CutData[] =>
    parts.map((members, group) =>
      sumOfCuts(
        members.map((k) => cuts[k]),
        group,
      ),
    );
  const groupOf = parts.flatMap((members, group) => members.map(() => group));
  bundle.grouping = parts.map((members) =>
    Int32Array.from(members.flatMap((k) => [...grouping[k]])),
  );
  bundle.groups = parts.length;
  bundle.contradictions = contradictions?.map((found) => ({
    ...found,
    group: groupOf[found.group] ?? found.group,
  }));
  bundle.worst &&= merge(bundle.worst);
  bundle.recent = place(bundle, subspace, merge(bundle.best!.cuts));
  bundle.best = { ...bundle.best!, cuts: bundle.recent };
  bundle.cuts = [...bundle.cuts.filter(({ group }) => group < 0), ...bundle.recent];
  resetCutoff(bundle);
}
