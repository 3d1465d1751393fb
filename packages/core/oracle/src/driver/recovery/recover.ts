// What a run does when its method cannot go on as it is: grow the box, change variables, or give up.
import { dot, dotSize } from "@vc/linalg/vectors";
import { regroup, resetCutoff, retain, type Incumbent } from "../../bundle/bundle.js";
import { mostDenseGroups } from "../../bundle/grouping.js";
import { Aggregate } from "../../certificate/aggregate.js";
import { PROOF_WIDENING } from "../../certificate/certify.js";
import { isPressed, lastGain } from "../../domain/growth.js";
import { canGrow, grow, growthsOf, isFarOut, widened } from "../../domain/region.js";
import { lastAsked, type Trouble } from "../findings.js";
import type { Ending, RunState } from "../state.js";
import { settledGap, unitOf } from "../tolerance.js";
import { isDueToMove, settleIn, tryMove, type Restart } from "./move.js";

/** With neither, the method goes on. */
export type Recovery = Restart | Ending | undefined;

/** How often an inexact value may prove too low, with no gain, before the run stalls. */
const MOST_RETRIES = 20;
/** A box that has grown this often may have the wrong shape rather than the wrong size. */
const MANY_GROWTHS = 3;

export function recover(state: RunState, trouble: Trouble): Recovery {
  const { bundle, domain } = state;
  switch (trouble.kind) {
    case "checkup":
      return tryMove(state, { isRoutine: true });
    case "setbacks-outdated":
      return tryMove(state, { mayStay: true });
    case "inheritance-spent":
      state.queries = [];
      retain(
        bundle,
        bundle.cuts.filter(({ unconfirmed }) => !unconfirmed),
      );
      settleIn(state, domain);
      return "cuts";
    case "too-large":
      if (bundle.groups <= mostDenseGroups(state.known.dimension))
        return leaveDeadEnd(state, { kind: "stuck" });
      [state.queries, state.inherited, state.evidence.strongest, state.evidence.proven] = [
        [],
        undefined,
        undefined,
        undefined,
      ];
      regroup(bundle, domain.subspace, mostDenseGroups(state.known.dimension));
      return "cuts";
    case "no-direction": {
      const cause = state.learned && !bundle.best ? "too-small" : "rounding";
      return tryMove(state, { isLast: true }) ?? { cause };
    }
    case "value-too-low":
      resetCutoff(bundle);
      if (trouble.times <= MOST_RETRIES) return undefined;
      return tryMove(state, { last: state.evidence.strongest }) ?? { cause: "rounding" };
    case "box-too-small":
      return canGrow(domain.region) ? enlarge(state) : leaveDeadEnd(state, { kind: "stuck" });
    case "slope-left": {
      const { last, isSettledInBox } = trouble;
      if (isSettledInBox && !canGrow(domain.region))
        return leaveDeadEnd(state, { kind: "stuck", last });
      const moved = isDueToMove(state)
        ? tryMove(state, { last, mayWiden: !!bundle.best })
        : undefined;
      return moved ?? (isSettledInBox ? growBox(state, bundle.best?.value) : undefined);
    }
    case "stuck":
    case "too-small":
      return leaveDeadEnd(state, trouble);
  }
}

/** `value` is the best that the smaller box held, if that box has been searched. */
export function growBox({ domain, evidence: { strongest } }: RunState, value?: number): undefined {
  grow(domain.region, value);
  const box = widened(domain.region, PROOF_WIDENING);
  if (strongest) strongest.bound = new Aggregate(domain, strongest).safeBound(box);
  return undefined;
}

function enlarge(state: RunState): Recovery {
  const isDue = growthsOf(state.domain.region) >= MANY_GROWTHS && isDueToMove(state);
  return (isDue ? tryMove(state, {}) : undefined) ?? growBox(state, state.bundle.best?.value);
}

function leaveDeadEnd(
  state: RunState,
  { kind, last, deepest }: Extract<Trouble, { deepest?: unknown }>,
): Recovery {
  const { best } = state.bundle;
  const { region } = state.domain;
  const pressed = isPressed(region, best?.at ?? lastAsked(state));
  if (best && pressed && canGrow(region)) return enlarge(state);
  // Cuts that force an equality leave no room in any box, and are lost to rounding in a huge one.
  const moved = tryMove(state, { last, deepest, isLast: true });
  if (moved) return moved;
  if (pressed && canGrow(region)) return growBox(state);
  if (!(best && pressed && isRunningAway(state, best))) {
    return { cause: kind === "stuck" ? "rounding" : "too-small" };
  }
  // In a frame with a tiny unit, the last box may not reach far in the user's variables.
  return isFarOut(state.known, best.point) ? { cause: "ran-away" } : growBox(state, best.value);
}

/**
 * Whether the last growth gained more than the tolerance, and than the rounding out there. The
 * normals of a quasiconvex objective have no scale, so they must slope along the way instead.
 */
function isRunningAway(state: RunState, best: Incumbent): boolean {
  const { known, domain, tolerance, bundle } = state;
  const sumOf = (product: typeof dot): number =>
    best.cuts.reduce((sum, { normal, point }) => sum + product(normal, point), 0);
  const rounding = 64 * Number.EPSILON * sumOf(dotSize);
  // A value that only creeps toward 0 gains much beside itself, and nothing beside its unit.
  const least = Math.max(settledGap(state), rounding, tolerance * unitOf(bundle));
  return known.quasiconvex
    ? Math.abs(sumOf(dot)) > rounding
    : lastGain(domain.region, best.value) > least;
}
