// The rules for the proximal term ½ ρ ‖z − anchor‖² and for the level row's extra weight. A large ρ
// keeps steps short where the model is poor; a heavy level row makes them bold where it is good.

import { dot, maxAbs, norm } from "@vc/linalg/vectors";
import type { Search } from "@vc/oracle/internal";
import { DRIFT, FIRST, LET_OUT, LEVEL_WEIGHT, NULL, OPENING } from "../constants.js";
import { OVERSHOOT, REJECTION, SERIOUS, TENSION } from "../constants.js";
import { firstMetric, learn, type Metric } from "./metric.js";

export interface ProximalState {
  term?: ProximalTerm;
  /** The polytope's depth at the last test point. */
  depth?: number;
  /** The id of the last cut that the proximal term was adjusted for. */
  seen: number;
  /** The calls since the volume was last checked, F at that check, and whether it had lagged. */
  unchecked: number;
  checkedF?: number;
  lagging: boolean;
  /** The cuts are the faces of the feasible set, so a bold step that one rejects still finds a face. */
  isPolyhedral?: boolean;
}

export interface ProximalTerm {
  /** ρ, with each variable in the unit that `metric` gives it. */
  weight: number;
  metric: Metric;
  levelWeight: number;
  /** The evaluations since the last serious step. */
  nullSteps: number;
  /** While the first step's length is still being corrected: in which direction, if that is known. */
  opening?: "unknown" | "longer" | "shorter";
  /** Where the anchor has drifted to since the cutoff took this value. */
  drift?: { value: number; to: Float64Array };
  /** The evaluations before `letOut` was first due. */
  firstLetOut?: number;
  /** What the model promised for the point last asked. */
  forecast?: Forecast;
}

export interface Forecast {
  /** The best point then, and its value. */
  at: Float64Array;
  value: number;
  asked?: Float64Array;
  fall: number;
  tension: number;
}

/** A centered iterate, in either form. */
export interface Center {
  point(): Float64Array;
  /** How far the model is below the level row at the iterate. */
  fall(): number;
  /** How far below the level row it can go near the iterate, as the multipliers have it. */
  depth(): number;
  /** What the proximal term's force takes from the bound, acting across the whole box. */
  drag(): number;
  /** The share of the barrier's force that goes into stretching the proximal term, from 0 to about 1. */
  tension(): number;
}

export function firstState(): ProximalState {
  return { seen: -1, unchecked: 0, lagging: false };
}

/** Each further group's cuts push the iterate up from its model, and the level row must push back. */
function leastLevelWeight({ bundle }: Search): number {
  return Math.max(1, LEVEL_WEIGHT.perGroup * (bundle.groups - 1));
}

/** The factor on ρ for this many null steps in a row. */
export function riseAfter(nullSteps: number): number {
  return 1 + NULL.rise / (1 + nullSteps / NULL.patience);
}

export function anchorOf({ drift }: ProximalTerm, { bundle, domain }: Search): Float64Array {
  return drift && drift.value === bundle.cutoff?.value
    ? drift.to
    : (bundle.cutoff?.at ?? domain.start);
}

/** Adjusts the proximal term to the last answer. False if there was none to take in. */
export function observe(state: ProximalState, search: Search): boolean {
  const { recent, cutoff, groups } = search.bundle;
  const last = recent.at(-1);
  if (!last || !cutoff || groups === 0 || last.id <= state.seen) return false;
  state.seen = last.id;
  if (!state.term) state.term = firstTerm(search, cutoff);
  else if (state.term.forecast) {
    if (last.group >= 0) review(state.term, search, state.term.forecast);
    else reviewRejection(state.term, search, state.term.forecast, state.isPolyhedral);
  }
  state.term.forecast = undefined;
  return true;
}

/** The value is the one hint of the objective's scale that a generous box does not spoil. */
function firstTerm(
  search: Search,
  { value, at }: { value: number; at: Float64Array },
): ProximalTerm {
  const { lower, upper } = search.domain.region.box;
  const metric = firstMetric(search);
  const { base, gradient } = metric;
  const usable = gradient.map((entry, j) =>
    at[j] === (entry > 0 ? lower : upper)[j] ? 0 : entry * base[j],
  );
  const size = Math.abs(value) || search.bundle.scale;
  const unit = Math.max(1, maxAbs(at)) / maxAbs(base);
  // A value that is 0 but for rounding would ask for a step that changes nothing.
  const hint = size
    ? Math.max((FIRST.fall * size) / norm(usable), 1e-9 * unit)
    : FIRST.blind * unit;
  const step = Math.min(FIRST.box, hint);
  const levelWeight = Math.max(FIRST.levelWeight, leastLevelWeight(search));
  const weight = (2 * levelWeight) / step ** 2;
  return { weight, metric, levelWeight, nullSteps: 0, opening: "unknown" };
}

/** Compares the last evaluation with what the model had promised. */
function review(term: ProximalTerm, search: Search, forecast: Forecast): void {
  const { at, value, fall, tension, asked = at } = forecast;
  let gain = value - (search.bundle.penalty ?? 0);
  let overshoot = value;
  for (const { level, slope, offset } of search.bundle.recent) {
    gain -= level;
    overshoot -= dot(slope, at) - offset;
  }
  const kept = gain / fall;
  // A parabola along the step has its least point at 1 / `excess` of it.
  const excess = 2 * (1 - kept);
  const isSerious = kept > SERIOUS.share;
  const wanted = isSerious ? "longer" : "shorter";
  const isOpening = term.opening === wanted || term.opening === "unknown";
  term.opening = isOpening ? wanted : undefined;
  term.nullSteps = isSerious ? 0 : term.nullSteps + 1;
  if (isSerious) {
    const boldest = OPENING.down ** Math.max(1, term.metric.updates - 1);
    const bold = isOpening ? Math.max(boldest, excess ** 2) : 1;
    if (tension > TENSION.least) term.weight *= Math.min(SERIOUS.weight, bold);
    const most = LEVEL_WEIGHT.most * (at.length + 1);
    term.levelWeight = Math.min(term.levelWeight * SERIOUS.level, most);
  } else if (gain <= 0 && fall > 0) {
    term.weight *= Math.max(1, overshoot / fall / OVERSHOOT.from) ** OVERSHOOT.power;
    if (isOpening) term.weight *= Math.min(OPENING.up, excess) ** OPENING.power;
    if (tension < TENSION.most) term.weight *= riseAfter(term.nullSteps);
    term.levelWeight *= NULL.level;
    const to = anchorOf(term, search).slice();
    for (let j = 0; j < to.length; j++) to[j] += (DRIFT / excess) * (asked[j] - to[j]);
    term.drift = { value, to };
  }
  term.levelWeight = Math.max(term.levelWeight, leastLevelWeight(search));
  learn(term.metric, search, asked);
}

/** The point was cut off as infeasible. With no check, bold steps would go on missing a curved set. */
function reviewRejection(
  term: ProximalTerm,
  search: Search,
  { tension }: Forecast,
  isPolyhedral?: boolean,
): void {
  if (tension < TENSION.most) term.weight *= riseAfter(term.nullSteps) ** REJECTION;
  if (isPolyhedral) return;
  term.levelWeight = Math.max(term.levelWeight * NULL.level ** REJECTION, leastLevelWeight(search));
}

/** Weakens the proximal term if nothing more is to be had near the anchor. True if it did. */
export function letOut(term: ProximalTerm, center: Center, search: Search): boolean {
  const resolution = search.resolution();
  if (!search.seeksProof || center.depth() > LET_OUT.depth * resolution) return false;
  const { updates, base } = term.metric;
  const isEarly = updates * search.bundle.groups < LET_OUT.cutsPerVariable * base.length;
  const isTried = updates >= (term.firstLetOut ??= updates) + LET_OUT.trial;
  if (isEarly && isTried && center.depth() > LET_OUT.least * resolution) return false;
  if (!(center.drag() > LET_OUT.drag * resolution)) return false;
  term.weight *= LET_OUT.weight;
  return true;
}

/** Notes what the model promises at the test point. */
export function foresee(
  state: ProximalState,
  term: ProximalTerm,
  center: Center,
  search: Search,
): void {
  const { at, value } = search.bundle.cutoff ?? { at: search.domain.start, value: NaN };
  const depth = center.depth();
  // ρ follows 1/depth, which keeps it fixed in the objective's units, as a bundle method does.
  const shrinkage = Math.min(Math.max((state.depth ?? depth) / depth, 0.5), 2);
  const tension = center.tension();
  // An anchor that has drifted out of the polytope presses the center against its side. The depth
  // then shrinks because ρ is large, and to follow it would make ρ run away.
  term.weight *= tension > TENSION.outside ? 1 / tension : shrinkage;
  state.depth = depth;
  term.forecast = { at, value, asked: center.point(), fall: center.fall(), tension };
}
