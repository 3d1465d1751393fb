// The points that a run asks in place of its method's: tests, rechecks and steps back into the domain.
import { clampToBox, maxAbs, unpack } from "@vc/linalg/vectors";
import { resetCutoff, retain, roughen, type Reading } from "../../bundle/bundle.js";
import { constraintRoughness, separationRoughness } from "../../bundle/convexity.js";
import type { CutData } from "../../bundle/cut.js";
import { LONG_SUM } from "../../bundle/noise.js";
import { fallsOpenly } from "../../certificate/items.js";
import { isBorneOut } from "../../checkpoint/repeats.js";
import { askable, unboxed } from "../../domain/domain.js";
import { nudged } from "../../domain/last-digits.js";
import { canGrow, excursion } from "../../domain/region.js";
import { toFull, toPoint, toReduced } from "../../domain/subspace.js";
import { checkAgreement } from "../agreement.js";
import type { Finding, Proposal } from "../findings.js";
import type { Method } from "../method.js";
import { growBox } from "../recovery/recover.js";
import type { Query, RunState } from "../state.js";
import { allowedGap, yardstickOf } from "../tolerance.js";
import { detourPoint } from "./detour.js";
import { admitInheritance, hearWitness } from "./rechecks.js";
import { closerTest } from "./separation-test.js";
import { hearFlatTest } from "./flat-test.js";

/** How often, running, a point is moved by its last digits. */
const MOST_NUDGES = 24;
/** This many of the latest cuts are compared with all others, when a flat direction is tested. */
const MOST_CHECKED = 100;
/** A step goes at most this many times as far as the largest entry of the best point or the last. */
const LONGEST_JUMP = 1e4;

/** The next point of the run's own, if it has one. It may lie outside the search box. */
export function nextQuery(state: RunState): Proposal | undefined {
  const { known, domain, detour } = state;
  if (detour) return { at: clampToBox(detourPoint(detour), domain.region.box) };
  const query = (state.query = state.queries.shift());
  if (!query) return undefined;
  const at = askable(unboxed(domain), toReduced(domain.subspace, query.point));
  const isRepeat = query.purpose === "witness" || query.purpose === "recheck";
  // An earlier run's point may miss a bound of this run by its last digits.
  return { at, exact: isRepeat ? clampToBox(query.point.slice(), known.bounds) : undefined };
}

/** Asks at the cutoff's point if it has only been interpolated, as a result needs a point that was asked. */
export function askInterpolated({
  known,
  domain,
  bundle: { cutoff },
}: RunState): Finding | undefined {
  if (!cutoff?.interpolations) return undefined;
  const point = toPoint(known, domain.subspace, cutoff.at);
  return { kind: "ask", queries: [{ purpose: "interpolated", point, earlier: [] }] };
}

/** The method's point, or one on the way to it: a frame can make a short step an absurdly long one. */
export function inSight(state: RunState, method: Method, at: Float64Array): Proposal {
  const { known, domain, bundle, calls } = state;
  const { best, recent } = bundle;
  if (!best || !domain.subspace.frame || calls < 2) return { at };
  const longest = toFull(domain.subspace, at).reduce((most, to, j) => {
    const step = to - best.point[j];
    return fallsOpenly(known.bounds, j, -step) ? Math.max(most, Math.abs(step)) : most;
  }, 0);
  const share = (LONGEST_JUMP * Math.max(1, maxAbs(best.point), maxAbs(recent[0].point))) / longest;
  if (share >= 1) return { at };
  method.stepBack?.(share);
  return { at: best.at.map((from, j) => from + share * (at[j] - from)) };
}

/** Takes in what the last call means for the queries. There is no reading of a point that cannot be asked. */
export function hear(state: RunState, reading?: Reading): Finding | undefined {
  const { query, queries, tests, bundle } = state;
  const { evaluation = [], cuts = [], further = [] } = reading ?? {};
  const fresh = [...cuts, ...evaluation, ...further];
  const isLast = !queries.some(({ purpose }) => purpose === (query?.purpose ?? "witness"));
  state.query = undefined;
  const { region } = state.domain;
  while (query && bundle.best && excursion(region, bundle.best.at) > 1 && canGrow(region))
    growBox(state);
  switch (query?.purpose) {
    case "far":
      tests.far = allowedGap(state);
      return examine(state, query, reading);
    case "separation": {
      const found = examine(state, query, reading);
      const closer = bundle.roughness.separation > 0 ? [] : closerTest(query, cuts);
      queries.unshift(...closer);
      tests.separation = closer.length === 0;
      return found;
    }
    case "flat": {
      const found =
        examine(state, query, reading) ?? crossCheck(state, bundle.cuts.slice(-MOST_CHECKED));
      hearFlatTest(state, query, reading);
      return found;
    }
    case "recheck": {
      const goesOn = !isLast && query.earlier.every((cut) => isBorneOut(state, cut, fresh));
      return goesOn ? undefined : { kind: "inheritance-spent" };
    }
    case "interpolated":
      // Unless rounding has spoiled it, the answer is at least as good as was promised.
      if (bundle.cutoff?.interpolations) resetCutoff(bundle);
      return undefined;
    case "witness":
      hearWitness(state, query.earlier, fresh);
      break;
    case undefined:
  }
  if (isLast && fresh.length > 0) admitInheritance(state);
  return tests.flatOfSet ? crossCheck(state, fresh) : undefined;
}

/** An oracle may be exact where it was tested, so along a flat direction `constraints` stay under watch. */
function crossCheck(state: RunState, cuts: readonly CutData[]): Finding | undefined {
  return roughenSet(state, constraintRoughness(cuts, state.bundle));
}

function roughenSet({ bundle }: RunState, separation: number): Finding | undefined {
  return roughen(bundle, { objective: 0, separation }) ? { kind: "setbacks-outdated" } : undefined;
}

/** Holds the answer to a test against the earlier ones, more strictly than other answers. */
function examine(state: RunState, { earlier }: Query, reading?: Reading): Finding | undefined {
  if (earlier[0].kind === "separation")
    return roughenSet(state, separationRoughness(earlier, reading?.cuts ?? []));
  const strict = { ...yardstickOf(state), ofValue: LONG_SUM };
  const found = checkAgreement(state, reading?.evaluation ?? [], earlier, strict);
  return found === "noise" ? undefined : found;
}

/** The point to ask next, if the last was cut off only for the rounding of an equation. */
export function nudge(state: RunState): Float64Array | undefined {
  const { nudges = 0, known, bundle } = state;
  const { recent, cuts } = bundle;
  const isLevel = recent.every(({ kind, length }) => kind === "separation" && length === 0);
  const point =
    isLevel && nudges < MOST_NUDGES
      ? nudged(known, { ...recent[0], normal: unpack(recent[0].normal) }, nudges)
      : undefined;
  state.nudges = point && nudges + 1;
  if (point) retain(bundle, cuts.slice(0, -recent.length));
  return point;
}
