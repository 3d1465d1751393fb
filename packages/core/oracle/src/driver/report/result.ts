import { maxAbs } from "@vc/linalg/vectors";
import { disguisedConflict, type Conflict } from "../../bundle/convexity.js";
import { signOf } from "../../bundle/cut.js";
import type { Search } from "../../bundle/search.js";
import { bestMultipliers } from "../../certificate/best-multipliers.js";
import { certify, certifyItems } from "../../certificate/certify.js";
import type { Claim, Proof } from "../../certificate/proof.js";
import { enclosing } from "../../certificate/items.js";
import { normalized, type Multipliers } from "../../certificate/multipliers.js";
import { inTime, type Interruption } from "../../deadline.js";
import { toFull } from "../../domain/subspace.js";
import type { Goal } from "../../problem.js";
import type { AnyResult, Result, ResultBase } from "../../result.js";
import { claimOf, ifFresh, isStale, type Cause, type RunState } from "../state.js";
import { statusOf, type Limit } from "../termination.js";
import { evidenceOf } from "./evidence.js";
import { messageOf } from "./message.js";

/** The work of a factorization up to which a stopped run spends a linear program on a better bound. */
const POLISH_WORK = 1e9;

export interface Conclusion {
  cause: Cause | Limit;
  proof?: Proof;
  conflict?: Conflict;
}

export type Standing = Pick<
  ResultBase,
  "calls" | "value" | "bound" | "gap" | "estimate" | "statistics"
>;

/** A bound over the search box says nothing if the function is not convex or has no minimum. */
const voidsBound = (cause?: Cause | Limit): boolean => cause === "conflict" || cause === "ran-away";

/** In the user's sense, given the lowest value that is still possible. */
export function standing(state: RunState, lowest: number, cause?: Cause | Limit): Standing {
  const { best, cuts } = state.bundle;
  const work = { calls: state.calls, statistics: { ...state.counts, planes: cuts.length } };
  // Adding 0 turns −0 into 0.
  const signed = (value: number): number => signOf(state) * value + 0;
  if (!best || state.goal === "findFeasible") {
    return { ...work, bound: signed(lowest), gap: Infinity, estimate: Infinity };
  }
  const bound = Math.min(lowest, best.value);
  const gap = best.value - bound;
  const estimate = voidsBound(cause) ? Infinity : Math.min(gap, state.history.estimate);
  return { ...work, value: signed(best.value), bound: signed(bound), gap, estimate };
}

export function lowestOf(state: RunState, cause: Cause | Limit, proof?: Proof): number | undefined {
  if (voidsBound(cause)) return -Infinity;
  return proof && (state.bundle.best ? proof.bound : Infinity);
}

/** Takes a last look at the cuts of a run that has ended, or has reached this limit. */
export function conclude(state: RunState, search: Search, limit: Limit): Conclusion {
  const { cause = limit, proof, conflict } = state.ending ?? {};
  if (voidsBound(cause)) return { cause, conflict };
  const disguised = state.ending && disguisedConflict(state.bundle);
  if (disguised) return { cause: "conflict", conflict: disguised };
  return { cause, proof: proof ?? bestProof(state, search) };
}

/** The best bound that the cuts allow, for a run whose gap is open. */
function bestProof(state: RunState, search: Search): Proof | undefined {
  const { known, domain, bundle, ending, evidence } = state;
  const deadline = state.deadline.withGrace();
  const claim = claimOf({ ...state, deadline });
  if (!claim || bundle.groups === 0) return undefined;
  // A run that has ended goes on to check the stored answers in its proof.
  const counted = ending ? { ...state, askedSince: undefined } : state;
  const cuts = bundle.cuts.filter((cut) => !isStale(counted, cut));
  const wanted = domain.region.radius > 0 || ending ? claim.best.value - claim.allowed : -Infinity;
  const from = (multipliers?: Multipliers): Proof | undefined =>
    multipliers?.cuts.every((cut) => !isStale(counted, cut))
      ? certify(claim, multipliers, wanted)
      : undefined;
  const polished = (): Proof | undefined => {
    const [rows, columns] = [cuts.length + domain.rows.length, known.dimension];
    if (rows * columns * Math.min(2 * rows, columns) > POLISH_WORK) return undefined;
    const expired = (): boolean => deadline.reached() !== undefined;
    const own = { bundle: { ...bundle, cuts }, counts: { ...state.counts }, expired };
    const last = expired() ? undefined : bestMultipliers({ ...search, ...own });
    return from(last && normalized(last, bundle.groups));
  };
  let best: Proof | undefined;
  for (const find of [
    () => from(evidence.strongest),
    polished,
    () => certifyEarlier(counted, claim, wanted),
  ]) {
    const proof = ifFresh(counted, inTime(find));
    if (proof && (!best || proof.bound > best.bound)) best = proof;
  }
  return best;
}

/** The proof from before the run moved to another domain, for the best point of now. */
export function certifyEarlier(
  state: RunState,
  claim: Claim,
  wanted = -Infinity,
): Proof | undefined {
  const { proven } = state.evidence;
  if (!proven || proven.items.some((item) => isStale(state, item))) return undefined;
  const box = enclosing(proven.box, state.known.bounds, claim.best.point);
  return certifyItems(claim, proven.items, box, wanted);
}

/** A result that shares no array with the run. */
export function report(state: RunState, conclusion: Conclusion): Result {
  const { goal, tolerance, absoluteTolerance, bundle, known } = state;
  const { cause, proof, conflict } = conclusion;
  const status = statusOf(state, cause, proof);
  const result: ResultBase &
    Pick<AnyResult, "status"> & { conflict?: Conflict; ray?: Float64Array } = {
    status,
    message: "",
    goal,
    tolerance,
    ...(absoluteTolerance !== undefined && { absoluteTolerance }),
    ...(known.version !== undefined && { version: known.version }),
    ...standing(state, lowestOf(state, cause, proof) ?? -Infinity, cause),
  };
  if (bundle.best) result.x = bundle.best.point.slice();
  if (conflict) {
    const { points, excess } = conflict;
    result.conflict = { points: [points[0].slice(), points[1].slice()], excess };
  }
  if (status === "diverged" && result.x) result.ray = rayTo(state, result.x);
  if (proof && proof.bound > -Infinity) Object.assign(result, evidenceOf(state, proof));
  if (bundle.contradictions && !conflict) result.noise = bundle.contradictions[0].excess;
  result.message = messageOf(state, result, conclusion);
  return result as Result;
}

/** For a run that was stopped while it was being set up, or checked: it may claim nothing. */
export function blankResult(
  { goal, tolerance, calls }: { goal: Goal; tolerance: number; calls: number },
  { status }: Interruption,
): Result {
  const message =
    calls > 0
      ? "The run was stopped before the snapshot had been checked; resume from it again."
      : "The run was stopped before its first call, while its constraints were being prepared.";
  const statistics = { factorizations: 0, leverageComputations: 0, planes: 0 };
  const unknown = { bound: -signOf({ goal }) * Infinity, gap: Infinity, estimate: Infinity };
  return { status, message, goal, tolerance, calls, statistics, ...unknown };
}

function rayTo({ domain }: RunState, x: Float64Array): Float64Array {
  const start = toFull(domain.subspace, domain.start);
  const way = x.map((at, j) => at - start[j]);
  const length = maxAbs(way);
  return way.map((entry) => entry / length);
}
