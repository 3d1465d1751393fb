// Moves a run to another domain: one with a frame that suits its cuts, or with more equations.
import { placeAnew } from "../../bundle/bundle.js";
import { certify } from "../../certificate/certify.js";
import type { Multipliers } from "../../certificate/multipliers.js";
import { buildDomain, type Plan } from "../../domain/build.js";
import type { Domain } from "../../domain/domain.js";
import { MOST_FRAMED, type Guide } from "../../domain/fit-frame.js";
import { impliedEquations } from "../../domain/implied.js";
import { offerFrame, SKEW } from "../../domain/reframe.js";
import { growthsOf, isFarOut } from "../../domain/region.js";
import { MOST_DENSE } from "../../input/problem.js";
import { centerOf, fromAllPlanes, fromCarriers } from "./guides.js";
import { claimOf, type RunState } from "../state.js";
import { allowedGap } from "../tolerance.js";

/** What has changed, so that the method has to begin anew from the cuts. */
export type Restart = "cuts" | "frame" | "equations";

export interface Move {
  /** The multipliers that came closest to a proof, and the point that is deepest inside the cuts. */
  last?: Multipliers;
  deepest?: Float64Array;
  /** Whether a frame that only reaches much farther is worth the move too. */
  mayWiden?: boolean;
  /** Whether it is enough to place the cuts anew, in the same domain. */
  mayStay?: boolean;
  /** Nothing has gone wrong yet, so only a very different frame is worth the move. */
  isRoutine?: boolean;
  /** Whether the run ends otherwise. */
  isLast?: boolean;
}

/** From here on, the methods' own factorizations lose the directions in which the cuts differ. */
const GROSS_SKEW = 1e7;
/** A frame is much finer if its unit is this share of the search box. */
const FINER = 1e-6;
/** At the limit of rounding every frame gets stuck, so a rescue after no gain counts as this many moves. */
const IN_VAIN = 3;
/** Where no frame helps, cuts force an equality if they leave a set this thin, relative to their numbers. */
const THIN = 1e-8;
/** A move restarts the method, and a try costs several factorizations, so both are rationed. */
const MOVES = { most: 8, spacing: 1.1 };

export function mayMove({ moves }: RunState): boolean {
  return (moves?.count ?? 0) < MOVES.most;
}

/** A `minRadius` is in the user's units, which a frame would change. */
function mayReframe(state: RunState): boolean {
  const { domain, minRadius } = state;
  const fits = domain.region.radius > 0 && domain.interior.length <= MOST_FRAMED;
  return fits && minRadius === undefined && mayMove(state);
}

/** Whether a run that could go on as it is should look for a better frame. */
export function isDueToMove(state: RunState): boolean {
  const { calls, bundle, domain, moves } = state;
  // A few cuts from afar all point one way, which says nothing of the other directions.
  const hasSeenEnough = bundle.best !== undefined || calls > domain.interior.length + 1;
  return hasSeenEnough && mayReframe(state) && calls > MOVES.spacing * (moves?.tried ?? 0);
}

/** Once there have been enough calls to show every direction, and each time that they have doubled. */
export function isDueForCheckup(state: RunState): boolean {
  const turns = Math.log2(state.calls / (2 * state.domain.interior.length + 10));
  // Before there is a feasible point, cuts from far away are parallel whatever the problem.
  return turns >= 0 && Number.isInteger(turns) && !!state.bundle.best && mayReframe(state);
}

export function tryMove(state: RunState, move: Move): Restart | undefined {
  const { calls, moves } = state;
  if (calls === 0) return undefined;
  const center = centerOf(state, move.deepest);
  // Each frame reaches farther than the last, so a search for a first point has to stop somewhere.
  if (!state.bundle.best && isFarOut(state.known, center)) return undefined;
  // No frame makes room in a set that is flat to the last digits, and a fine one hides that it is.
  if (move.isLast && !state.bundle.best && learn(state, center)) return "equations";
  const { last } = move;
  const guides = [
    () => fromAllPlanes(state, center),
    () => last && fromCarriers(state, center, last),
  ];
  // A guide that has had its turn since the last call would only lead back.
  let used = moves?.tried === calls ? moves.used : 0;
  let domain: Domain | undefined;
  for (let k = used; !domain && k < guides.length && mayReframe(state); k++) {
    const guide = guides[k]();
    if (!guide || !serves(state, guide, move)) continue;
    const next = rebuilt(state, { guide, from: center, learned: state.learned });
    // In a frame that is too coarse, a set with an interior looks flat.
    if (next && next.interior.length >= state.domain.interior.length) domain = next;
    used = k + 1;
  }
  if (move.mayStay) domain ??= state.domain;
  state.moves = { count: 0, ...moves, tried: calls, used };
  if (domain) {
    const value = state.bundle.best?.value;
    const hasGained = (moves?.value ?? Infinity) - (value ?? Infinity) > allowedGap(state);
    state.moves.count += move.isLast && !hasGained ? IN_VAIN : 1;
    state.moves.value = value;
    settleIn(state, domain);
  }
  return domain ? "frame" : move.isLast && learn(state, center, THIN) ? "equations" : undefined;
}

function serves({ known, domain, bundle }: RunState, guide: Guide, move: Move): boolean {
  const offer = offerFrame(known, domain, guide);
  if (!offer) return false;
  if (move.mayWiden && offer.stretch > domain.region.radius) return true;
  // A search that began far away may end too coarse. Level sets, though, shrink without end.
  const { region, subspace } = domain;
  const beganFar = bundle.best ? bundle.groups > 0 : subspace.frame || growthsOf(region) > 0;
  if (move.isLast && beganFar && offer.stretch < FINER * region.radius) return true;
  return offer.skew > (move.isRoutine && !subspace.frame ? GROSS_SKEW : SKEW);
}

function rebuilt(
  state: RunState,
  plan: Pick<Plan, "guide" | "from" | "learned">,
): Domain | undefined {
  const rules = { holdsEverywhere: () => false, mayFrame: true };
  const { domain, clash } = state.deadline.complete(
    buildDomain(state.known, { ...plan, ...rules }),
  );
  return clash ? undefined : domain;
}

/** With a `minRadius`, a set that holds no such ball is what the user asked to be told of. */
function learn(state: RunState, from: Float64Array, thin?: number): boolean {
  const { known, domain, bundle, minRadius } = state;
  const free = domain.interior.length;
  const fits = minRadius === undefined && free > 0 && free <= MOST_DENSE;
  const own = bundle.cuts.filter(({ unconfirmed }) => !unconfirmed);
  const batch = fits && state.deadline.complete(impliedEquations(known, domain, own, thin));
  if (!batch) return false;
  const learned = [...(state.learned ?? []), batch];
  const guide = domain.subspace.frame && fromAllPlanes(state, from);
  const next = rebuilt(state, { guide, from, learned });
  // Planes that are only nearly opposite, as at the rim of a thin lens, force nothing.
  if (!next || next.interior.length >= free || !next.flats[domain.flats.length]?.some(Boolean))
    return false;
  state.learned = learned;
  settleIn(state, next);
  return true;
}

export function settleIn(state: RunState, domain: Domain): void {
  const { evidence } = state;
  const claim = claimOf(state);
  const proof = claim && evidence.strongest && certify(claim, evidence.strongest);
  if (proof && proof.bound > (evidence.proven?.bound ?? -Infinity)) evidence.proven = proof;
  evidence.strongest = evidence.retries = evidence.failed = undefined;
  if (domain !== state.domain) state.history.slopes = undefined;
  state.domain = domain;
  state.detour = undefined;
  placeAnew(state.bundle, domain.subspace);
}
