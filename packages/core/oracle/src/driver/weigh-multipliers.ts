// What a method's multipliers show: a closed gap, an empty set, or a search box that is too small.
import { roughnessOf, roundingOf, totalDoubt } from "../bundle/noise.js";
import { certify, itemsOf, PROOF_WIDENING, type Claim } from "../certificate/certify.js";
import { closes } from "../certificate/closure.js";
import { certifyEmptiness } from "../certificate/emptiness.js";
import { Estimate } from "../certificate/estimate.js";
import { blurOf, normalized, type Multipliers } from "../certificate/multipliers.js";
import { isPressed, keepsGaining } from "../domain/growth.js";
import { canGrow, widened } from "../domain/region.js";
import { BOX_TOO_SMALL, lastAsked, weighAgreement, type Finding } from "./findings.js";
import { digitsCheck, unseenFall } from "./lost-slope.js";
import { spotCheck } from "./spot-check.js";
import {
  claimOf,
  isDueToMove,
  mayMove,
  minRadiusOf,
  resolutionOf,
  type RunState,
} from "./state.js";
import { DEFAULT_TOLERANCE } from "./tolerance.js";

/** The box is too small when `MORE_ROOM` times the room would widen the gap by this factor. */
const PRESSURE = 30;
const MORE_ROOM = 4;

/** What these multipliers settle, if anything. The strongest are remembered. */
export function weigh(state: RunState, given: Multipliers): Finding | undefined {
  const { groups } = state.bundle;
  const multipliers = normalized(given, groups);
  if (!multipliers) return undefined;
  const estimate = new Estimate(state.domain, multipliers);
  const claim = claimOf(state);
  let found: Finding | undefined;
  if (!claim) found = weighEmptiness(state, multipliers, estimate);
  else if (groups > 0) found = weighGap(state, claim, multipliers, estimate);
  return found ?? weighThinness(state, estimate);
}

/** The bound so far held over a smaller search box than the one that has just grown. */
export function reweigh({ evidence: { strongest }, domain }: RunState): void {
  const box = widened(domain.region, PROOF_WIDENING);
  if (strongest) strongest.bound = new Estimate(domain, strongest).safeBound(box);
}

/** What the cuts showed before they were lowered for noise no longer holds. */
export function forget({ evidence }: RunState): void {
  evidence.strongest = evidence.proven = evidence.failed = undefined;
}

function weighGap(
  state: RunState,
  claim: Claim,
  multipliers: Multipliers,
  estimate: Estimate,
): Finding | undefined {
  const { evidence } = state;
  const { best, allowed } = claim;
  const { region } = state.domain;
  const balanced = estimate.balances(region.given);
  const keep = (bound: number): void => {
    const { strongest: old } = evidence;
    const better = !old || (balanced === old.balanced ? bound > old.bound : balanced);
    const { cuts, weights, rowWeights } = multipliers;
    if (better) evidence.strongest = { cuts, weights, rowWeights, bound, balanced };
  };
  const bound = estimate.estimatedBound(region.box, best.at);
  const gap = best.value - bound;
  // A bound can be shown once the slopes balance, and is of interest once it is near the value.
  // A valley may show only in the cuts near the optimum, so it is sought again before the proof.
  const isNear = gap <= Math.abs(best.value) + allowed;
  const stage = gap <= allowed ? 3 : isNear ? 2 : +(balanced && region.radius > 0);
  // The test beside a far answer follows at once, before the method can drop that answer.
  const isOwed = evidence.digitsAsked === Infinity;
  // A detour, or a warm start with its probes, expects the next answer to be its own.
  if ((isOwed || stage > (evidence.screened ?? 0)) && !state.detour && !state.inherited) {
    evidence.screened = stage;
    if (isOwed || unseenFall(state, itemsOf(state.known, state.domain, multipliers))) {
      return { kind: "digits-unseen", point: digitsCheck(state) };
    }
  }
  keep(estimate.safeBound(widened(region, PROOF_WIDENING)));
  const found = gap <= allowed && weighClosure(state, claim, multipliers, { estimate, gap, keep });
  if (found) return found;
  if (isPressed(region, best.at) && (gap <= allowed || keepsGaining(region, best.value, allowed))) {
    const wider = best.value - estimate.estimatedBound(widened(region, MORE_ROOM), best.at);
    if (wider > Math.max(PRESSURE * gap, allowed)) return BOX_TOO_SMALL;
  }

  const cutoff = state.bundle.cutoff?.value ?? Infinity;
  if (cutoff >= best.value - totalDoubt(best.cuts) || cutoff - bound > resolutionOf(state))
    return undefined;
  const { retries } = evidence;
  const gained = !retries || gap < 0.9 * retries.gap;
  evidence.retries = gained ? { gap, count: 0 } : { gap: retries.gap, count: retries.count + 1 };
  return { kind: "misled", times: evidence.retries.count };
}

/** The cuts close the gap in the search box. `keep` takes the bound that they really prove. */
function weighClosure(
  state: RunState,
  claim: Claim,
  multipliers: Multipliers,
  { estimate, gap, keep }: { estimate: Estimate; gap: number; keep: (bound: number) => void },
): Finding | undefined {
  const { evidence, calls } = state;
  const { best, allowed } = claim;
  const { region } = state.domain;
  // Not every method has compared each of its cuts with the best point.
  const clash = weighAgreement(state, best.cuts, multipliers.cuts);
  if (clash) return clash;
  const at = spotCheck(state, claim, multipliers, allowed - Math.max(gap, 0));
  if (at) return { kind: "untested", at };
  // A refinement that fails is costly, and a step may hand back many multipliers that are alike.
  const { failed } = evidence;
  const isTried = failed?.calls === calls && failed.radius === region.radius;
  if (isTried && !(gap < 0.5 * failed.gap)) return undefined;
  const proof = certify(claim, multipliers);
  if (proof.balanced && closes(claim, proof)) return { kind: "gap-closed", proof };
  evidence.failed = { calls, radius: region.radius, gap: Math.max(gap, 0) };
  if (proof.balanced) keep(proof.bound);

  const blur = blurOf(multipliers, best.point, roughnessOf(state.bundle));
  if (blur > Math.max(2 * gap, allowed / 4) && mayMove(state)) return { kind: "blurred" };
  if (region.radius === 0 || gap > allowed / MORE_ROOM) return undefined;
  // What rounding costs around the best point is the same for any cuts that are still to come.
  const isRounding = proof.balanced && best.value - proof.bound <= roundingOf(best.cuts);
  if (isRounding) return gap <= allowed / 16 ? { kind: "stuck", last: multipliers } : undefined;
  const isSettledInBox = best.value - estimate.safeBound(widened(region, MORE_ROOM)) <= allowed;
  // A loose gap closes in the box long before the cuts balance, and that calls for no new frame.
  const isLoose = gap > DEFAULT_TOLERANCE * Math.max(1, Math.abs(best.value));
  if (isLoose && canGrow(region)) return isSettledInBox ? BOX_TOO_SMALL : undefined;
  const found = { kind: "slope-left", last: multipliers, isSettledInBox } as const;
  return isSettledInBox || isDueToMove(state) ? found : undefined;
}

function weighEmptiness(
  state: RunState,
  multipliers: Multipliers,
  estimate: Estimate,
): Finding | undefined {
  const { region } = state.domain;
  if (!(estimate.estimatedBound(region.box, lastAsked(state)) > 0)) return undefined;
  const proof = certifyEmptiness(state.known, state.domain, multipliers);
  if (proof) return { kind: "empty", proof };
  const isSettledInBox = estimate.safeBound(region.box) > 0 && canGrow(region);
  return isSettledInBox ? { kind: "slope-left", last: multipliers, isSettledInBox } : undefined;
}

/** No ball fits if the cuts, each moved in by its radius, leave nothing. */
function weighThinness(state: RunState, estimate: Estimate): Finding | undefined {
  const radius = minRadiusOf(state);
  if (radius === 0) return undefined;
  const { groups, best } = state.bundle;
  // The cuts of separate groups may cancel within the ball, so their lengths do not add.
  const lengths = estimate.lengths.constraints + (groups === 1 ? estimate.lengths.objective : 0);
  const top = groups > 0 ? (best?.value ?? Infinity) : 0;
  const room = top - estimate.safeBound(state.domain.region.box, radius);
  return room < radius * lengths ? { kind: "too-small" } : undefined;
}
