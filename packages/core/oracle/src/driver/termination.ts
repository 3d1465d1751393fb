// The one place that chooses a status.
import { dot, dotSize } from "@vc/linalg/vectors";
import { disguisedConflict } from "../bundle/convexity.js";
import type { Slip } from "../bundle/noise.js";
import type { Claim, Proof } from "../certificate/certify.js";
import { closes, closingProof } from "../certificate/closure.js";
import { isPressed, lastGain } from "../domain/growth.js";
import { canGrow, growthsOf, isFarOut } from "../domain/region.js";
import { lastAsked, type Finding } from "./findings.js";
import { discounted, lostSlope } from "./lost-slope.js";
import type { Move } from "./move.js";
import { spotCheck } from "./spot-check.js";
import { claimOf, isDueToMove, type Ending, type RunState } from "./state.js";
import { allowedGap, promisedGap } from "./tolerance.js";

/** A limit that the user set. It is no part of the state, so a resume goes on. */
export type Limit = "target" | "aborted" | "call-limit" | "time-limit";

/** A result is asked for. `proof` is the best that a last look at the cuts has found. */
export interface LastLook {
  kind: "last-look";
  ending: Ending;
  proof?: Proof;
}

/** What the run is to do. With none of these, it goes on. */
export interface Decision {
  /** First to be tried. If the run finds a better domain, the rest does not apply. */
  move?: Move;
  ending?: Ending;
  grow?: boolean;
  resetCutoff?: boolean;
  absorb?: Slip[];
  /** Where to test the oracle's precision: on the way to an answer, or at a point of the user's. */
  spotCheck?: Float64Array;
  test?: Float64Array;
  /** Whether that point lies along a valley. */
  isValleyCheck?: boolean;
}

/** How often an inexact oracle may mislead, with no gain, before the run stalls. */
const MAX_RETRIES = 20;
/** A box that has grown this often may have the wrong shape rather than the wrong size. */
const MANY_GROWTHS = 3;

export function decide(state: RunState, finding: Finding | LastLook): Decision {
  const { region } = state.domain;
  const claim = claimOf(state);
  switch (finding.kind) {
    case "accepted":
      return { ending: { status: "feasible" } };
    case "gap-closed": {
      const { fall, far } = lostSlope(state, finding.proof.items);
      const proof = discounted(finding.proof, fall);
      // Noise may have widened the gap at which the run is done.
      const isClosed = claim && proof && closes({ ...claim, allowed: promisedGap(state) }, proof);
      if (far && !isClosed) return { test: far, isValleyCheck: true };
      return { ending: { status: isClosed ? "optimal" : "stalled", proof } };
    }
    case "noise":
      return { absorb: finding.slips };
    case "wall":
      return { ending: { status: "stalled" } };
    case "converged":
      return { ending: { status: "converged" } };
    case "empty":
      return { ending: { status: "infeasible", proof: finding.proof } };
    case "conflict":
      return { ending: { status: "not-convex", conflict: finding.conflict } };
    case "no-direction": {
      const status = state.learned && !claim ? "exhausted" : "stalled";
      return { move: { isLast: true }, ending: { status } };
    }
    case "misled": {
      if (finding.times <= MAX_RETRIES) return { resetCutoff: true };
      const move = { last: state.evidence.strongest };
      return { move, resetCutoff: true, ending: { status: "stalled" } };
    }
    case "untested":
      return { spotCheck: finding.at };
    case "digits-unseen":
      return { test: finding.point };
    case "checkup":
      return { move: { isRoutine: true } };
    case "blurred":
      return { move: { mayStay: true } };
    case "slope-left": {
      const move = isDueToMove(state)
        ? { last: finding.last, mayWiden: claim !== undefined }
        : undefined;
      if (!finding.isSettledInBox) return { move };
      return canGrow(region) ? { move, grow: true } : decide(state, { ...finding, kind: "stuck" });
    }
    case "box-too-small": {
      if (!canGrow(region)) return decide(state, { kind: "stuck" });
      const isDue = growthsOf(region) >= MANY_GROWTHS && isDueToMove(state);
      return { move: isDue ? {} : undefined, grow: true };
    }
    case "stuck":
    case "too-small": {
      const candidates = state.bundle.groups > 0 ? [finding.last, state.evidence.strongest] : [];
      const proof = claim && region.radius > 0 && closingProof(claim, candidates);
      if (proof) return decide(state, { kind: "gap-closed", proof });
      const last = candidates.find(Boolean);
      const at = claim && last && spotCheck(state, claim, last, claim.allowed / 4);
      if (at) return { spotCheck: at };
      const far = last && lostSlope(state).far;
      if (far) return { test: far, isValleyCheck: true };
      const pressed = isPressed(region, claim?.best.at ?? lastAsked(state));
      const move = { last: finding.last, deepest: finding.deepest, isLast: true };
      // Cuts that force an equality leave no room in any box, and are lost to rounding in a huge one.
      if (pressed && canGrow(region))
        return claim ? decide(state, { kind: "box-too-small" }) : { move, grow: true };
      if (!(pressed && claim && isRunningAway(state, claim)))
        return { move, ending: { status: finding.kind === "stuck" ? "stalled" : "exhausted" } };
      // In a frame with a tiny unit, the last box may not reach far in the user's variables.
      if (!isFarOut(state.known, claim.best.point)) return { move, grow: true };
      return { move, ending: { status: "diverged" } };
    }
    case "last-look": {
      const { ending, proof } = finding;
      const conflict = state.ending && !ending.conflict && disguisedConflict(state.bundle);
      if (conflict && conflict.excess > lostSlope(state).fall)
        return { ending: { status: "not-convex", conflict } };
      const allowed = ending.status === "stalled" ? promisedGap(state) : allowedGap(state);
      const closed = claim && proof && closes({ ...claim, allowed }, proof);
      const cutShort = ["stalled", "call-limit", "converged"].includes(ending.status);
      return { ending: { ...ending, proof, ...(closed && cutShort && { status: "optimal" }) } };
    }
  }
}

/**
 * Whether the last growth gained more than the tolerance, and than the rounding out there. The
 * normals of a quasiconvex objective have no scale, so they must slope along the way instead.
 */
function isRunningAway(
  { tolerance, bundle }: RunState,
  { known, domain, best, allowed }: Claim,
): boolean {
  const sumOf = (product: typeof dot): number =>
    best.cuts.reduce((sum, { normal, point }) => sum + product(normal, point), 0);
  const rounding = 64 * Number.EPSILON * sumOf(dotSize);
  // A value that only creeps toward 0 gains much beside itself, and nothing beside the first.
  const least = Math.max(allowed, rounding, tolerance * Math.min(bundle.scale ?? 1, 1));
  return known.quasiconvex
    ? Math.abs(sumOf(dot)) > rounding
    : lastGain(domain.region, best.value) > least;
}
