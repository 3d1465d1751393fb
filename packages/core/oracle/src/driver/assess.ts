// What a method's multipliers show: a closed gap, an empty set, or a search box that is too small.
import { roundingOf, totalAllowance } from "../bundle/noise.js";
import { Aggregate } from "../certificate/aggregate.js";
import { certify, PROOF_WIDENING } from "../certificate/certify.js";
import type { Claim, Proof } from "../certificate/proof.js";
import { certifyEmptiness } from "../certificate/emptiness.js";
import { evenly, normalized, totalSetback, type Multipliers } from "../certificate/multipliers.js";
import { isPressed, keepsGaining } from "../domain/growth.js";
import { canGrow, widened } from "../domain/region.js";
import { checkAgreement } from "./agreement.js";
import { lastAsked, type Finding } from "./findings.js";
import { askInterpolated } from "./queries/queries.js";
import { recheck } from "./queries/rechecks.js";
import { flatTest } from "./queries/flat-test.js";
import { farTest } from "./queries/far-test.js";
import { separationTest } from "./queries/separation-test.js";
import { isDueToMove, mayMove } from "./recovery/move.js";
import {
  claimOf,
  gapToPrune,
  groundOf,
  minRadiusOf,
  resolutionOf,
  type RunState,
  type Tests,
} from "./state.js";
import { DEFAULT_TOLERANCE } from "./tolerance.js";

/** The box is too small when `MORE_ROOM` times the room would widen the gap by this factor. */
const PRESSURE = 30;
const MORE_ROOM = 4;

/** Multipliers, their sum, and the gap that it leaves in the search box. */
interface Candidate {
  multipliers: Multipliers;
  sum: Aggregate;
  gap: number;
}

/** What these multipliers settle, if anything. The strongest are remembered. */
export function assess(state: RunState, given: Multipliers): Finding | undefined {
  const { domain, bundle } = state;
  const multipliers = normalized(given, bundle.groups);
  if (!multipliers) return undefined;
  const sum = new Aggregate(domain, multipliers);
  const claim = claimOf(state);
  let found: Finding | undefined;
  if (!claim) found = assessEmptiness(state, multipliers, sum);
  else if (bundle.groups > 0) {
    const gap = claim.best.value - sum.estimatedBound(domain.region.box, claim.best.at);
    found = assessGap(state, claim, { multipliers, sum, gap });
  }
  return found ?? assessThinness(state, sum);
}

/** The method cannot go on. Its `last` multipliers may still close the gap, or call for a test. */
export function assessDeadEnd(state: RunState, last?: Multipliers): Finding | undefined {
  const claim = claimOf(state);
  const candidates = [last, state.evidence.strongest].filter((found) => found !== undefined);
  if (state.bundle.cuts.some(({ unconfirmed }) => unconfirmed)) return recheck(state, last);
  const { cuts, groups } = state.bundle;
  // A rounded cut may be what has left no room.
  const hasDepth = cuts.some(({ kind, level, constraint }) => {
    return kind === "separation" && (level > 0 || constraint !== undefined);
  });
  const test = hasDepth ? separationTest(state, last ?? evenly(cuts)) : undefined;
  if (test || !claim || groups === 0) return test;
  if (state.bundle.cutoff?.interpolations) return askInterpolated(state);
  for (const multipliers of candidates) {
    const proof = certify(claim, multipliers);
    const found = proof && assessProof(state, claim, multipliers, proof);
    if (found) return found;
  }
  return candidates.length > 0
    ? farTest(state, claim, candidates[0], claim.allowed / 4)
    : undefined;
}

function keepIfStronger(state: RunState, { multipliers, sum }: Candidate, bound: number): void {
  const { strongest: old } = state.evidence;
  const balanced = sum.balances(state.domain.region.given);
  if (old && !(balanced === old.balanced ? bound > old.bound : balanced)) return;
  const { cuts, weights, rowWeights } = multipliers;
  state.evidence.strongest = { cuts, weights, rowWeights, bound, balanced };
}

function assessGap(state: RunState, claim: Claim, candidate: Candidate): Finding | undefined {
  const { evidence } = state;
  const { best, allowed } = claim;
  const { multipliers, sum, gap } = candidate;
  const { region } = state.domain;
  if (multipliers.cuts.some(({ unconfirmed }) => unconfirmed)) {
    if (gap <= Math.max(allowed, gapToPrune(state))) return recheck(state, multipliers);
  } else {
    keepIfStronger(state, candidate, sum.safeBound(widened(region, PROOF_WIDENING)));
    const found = (gap <= allowed ? assessClosure : assessBound)(state, claim, candidate);
    if (found === "noise") return undefined;
    const next = found ?? (gap <= gapToPrune(state) && assessCutoff(state, claim, candidate));
    if (next) return next;
  }
  if (isPressed(region, best.at) && (gap <= allowed || keepsGaining(region, best.value, allowed))) {
    const wider = best.value - sum.estimatedBound(widened(region, MORE_ROOM), best.at);
    if (wider > Math.max(PRESSURE * gap, allowed)) return { kind: "box-too-small" };
  }

  const cutoff = state.bundle.cutoff?.value ?? Infinity;
  if (state.bundle.cutoff?.interpolations) {
    return cutoff - (best.value - gap) <= allowed ? askInterpolated(state) : undefined;
  }
  const isCertain = cutoff >= best.value - totalAllowance(best.cuts);
  if (isCertain || cutoff - (best.value - gap) > resolutionOf(state)) return undefined;
  const { retries } = evidence;
  const gained = !retries || gap < 0.9 * retries.gap;
  evidence.retries = gained ? { gap, count: 0 } : { gap: retries.gap, count: retries.count + 1 };
  return { kind: "value-too-low", times: evidence.retries.count };
}

/**
 * A bound along an open flat direction cannot even be shown before its test. One is sought when the
 * slopes first balance, and each time that the calls have doubled.
 */
function assessBound(state: RunState, claim: Claim, candidate: Candidate): Finding | undefined {
  const { tests, calls, domain, bundle } = state;
  const isUntested = tests.flat === undefined || (tests.flatOfSet === undefined && bundle.depths);
  const isDue = isUntested && domain.region.radius > 0 && calls > 2 * (tests.soughtAt ?? 0);
  if (!isDue || !candidate.sum.balances(domain.region.given)) return undefined;
  tests.soughtAt = calls;
  const proof = certify(claim, candidate.multipliers, claim.best.value - 2 * candidate.gap);
  return proof && flatTest(state, candidate.multipliers, proof, true);
}

/** The cuts show, in the search box, that no point is better than the option `cutoff`. */
function assessCutoff(
  state: RunState,
  claim: Claim,
  { multipliers, sum, gap }: Candidate,
): Finding | undefined {
  const { pruneAt = Infinity } = state;
  if (!sum.balances(state.domain.region.given)) return undefined;
  const proof = certify(claim, multipliers, pruneAt);
  if (!proof) return undefined;
  if (proof.bound >= pruneAt) return { kind: "end", cause: "cutoff", proof };
  if (proof.flat && proof.flat.bound >= pruneAt) return flatTest(state, multipliers, proof);
  return farTest(state, claim, multipliers, gapToPrune(state) - gap);
}

/** The end, if the proof closes the gap; or if it would but for a flat direction that has had its test. */
function assessProof(
  state: RunState,
  { best, allowed }: Claim,
  multipliers: Multipliers,
  proof: Proof,
): Finding | undefined {
  const end = { kind: "end", cause: "proof", proof } as const;
  if (best.value - proof.bound <= allowed) return end;
  const test = flatTest(state, multipliers, proof);
  if (test || !proof.flat || best.value - proof.flat.bound > allowed) return test;
  // With no room for a test, the oracles may now be believed.
  return { ...end, proof: certify(claimOf(state)!, multipliers) ?? proof };
}

/** The cuts close the gap in the search box. */
function assessClosure(
  state: RunState,
  claim: Claim,
  candidate: Candidate,
): Finding | "noise" | undefined {
  const { evidence, calls, bundle } = state;
  const { best, allowed } = claim;
  const { multipliers, sum, gap } = candidate;
  const { region } = state.domain;
  // Not every method has compared each of its cuts with the best point.
  const disagreement = checkAgreement(state, best.cuts, multipliers.cuts);
  if (disagreement) return disagreement;
  const test = farTest(state, claim, multipliers, allowed - Math.max(gap, 0));
  if (test) return test;
  // A refinement that fails is costly, and a step may hand back many multipliers that are alike.
  const { failed } = evidence;
  const isTried = failed?.calls === calls && failed.radius === region.radius;
  if (isTried && !(gap < 0.5 * failed.gap)) return undefined;
  const proof = certify(claim, multipliers);
  const found = proof && assessProof(state, claim, multipliers, proof);
  if (found) return found;
  evidence.failed = { calls, radius: region.radius, gap: Math.max(gap, 0) };
  const bound = proof?.flat?.bound ?? proof?.bound;
  if (bound !== undefined) keepIfStronger(state, candidate, bound);

  const setback = totalSetback(multipliers, best.point, bundle.roughness);
  if (setback > Math.max(2 * gap, allowed / 4) && mayMove(state)) {
    return { kind: "setbacks-outdated" };
  }
  if (region.radius === 0 || gap > allowed / MORE_ROOM) return undefined;
  // What rounding costs around the best point is the same for any cuts that are still to come.
  if (bound !== undefined && best.value - bound <= roundingOf(best.cuts)) {
    return gap <= allowed / 16 ? { kind: "stuck", last: multipliers } : undefined;
  }
  const isSettledInBox = best.value - sum.safeBound(widened(region, MORE_ROOM)) <= allowed;
  // A loose gap closes in the box long before the cuts balance, and that calls for no new frame.
  const isLoose = gap > DEFAULT_TOLERANCE * Math.max(1, Math.abs(best.value));
  if (isLoose && canGrow(region)) return isSettledInBox ? { kind: "box-too-small" } : undefined;
  if (!isSettledInBox && !isDueToMove(state)) return undefined;
  return { kind: "slope-left", last: multipliers, isSettledInBox };
}

function assessEmptiness(
  state: RunState,
  multipliers: Multipliers,
  sum: Aggregate,
): Finding | undefined {
  const { region } = state.domain;
  if (!(sum.estimatedBound(region.box, lastAsked(state)) > 0)) return undefined;
  if (multipliers.cuts.some(({ unconfirmed }) => unconfirmed)) return recheck(state, multipliers);
  const clash = (tests?: Tests): Proof | undefined =>
    certifyEmptiness(groundOf(state, { ...state.tests, ...tests }), multipliers);
  let proof = clash();
  if (!(proof && proof.bound > 0) && state.tests.flatOfSet === undefined) {
    const ifPassed = clash({ separation: true });
    const test =
      ifPassed && (separationTest(state, multipliers) ?? flatTest(state, multipliers, ifPassed));
    if (test) return test;
    proof = ifPassed && clash({ separation: true });
  }
  if (proof && proof.bound > 0) return { kind: "end", cause: "proof", proof };
  const isSettledInBox = sum.safeBound(region.box) > 0 && canGrow(region);
  return isSettledInBox ? { kind: "slope-left", last: multipliers, isSettledInBox } : undefined;
}

/** No ball fits if the cuts, each moved in by its radius, leave nothing. */
function assessThinness(state: RunState, sum: Aggregate): Finding | undefined {
  const radius = minRadiusOf(state);
  if (radius === 0) return undefined;
  const { groups, best } = state.bundle;
  // The cuts of separate groups may cancel within the ball, so their lengths do not add.
  const lengths = sum.lengths.constraints + (groups === 1 ? sum.lengths.objective : 0);
  const top = groups > 0 ? (best?.value ?? Infinity) : 0;
  const room = top - sum.safeBound(state.domain.region.box, radius);
  return room < radius * lengths ? { kind: "too-small" } : undefined;
}
