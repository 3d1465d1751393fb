import { maxAbs } from "@vc/linalg/vectors";
import { emptyBundle } from "../bundle/bundle.js";
import { signOf } from "../bundle/cut.js";
import type { Search } from "../bundle/search.js";
import { bestMultipliers } from "../certificate/best-multipliers.js";
import { certify, certifyItems, type Proof } from "../certificate/certify.js";
import { enclosing } from "../certificate/items.js";
import { normalized } from "../certificate/multipliers.js";
import { toFull } from "../domain/subspace.js";
import type { Result, ResultBase } from "../result.js";
import { evidenceOf } from "./evidence.js";
import { discounted, lostSlope, unseenFall } from "./lost-slope.js";
import { messageOf } from "./message.js";
import { claimOf, type Ending, type RunState } from "./state.js";
import { decide, type Limit } from "./termination.js";
import type { BoundWatch } from "./watch.js";

/** The work of a factorization up to which a stopped run spends a linear program on a better bound. */
const POLISH_WORK = 1e9;

type Draft = ResultBase & Omit<Ending, "proof"> & { ray?: Float64Array };
type Standing = Pick<ResultBase, "calls" | "value" | "bound" | "gap" | "estimate" | "statistics">;

/** In the user's sense, given the lowest value that is still possible. */
function standing(state: RunState, lowest: number, ending = state.ending): Standing {
  const { best, cuts } = state.bundle;
  const work = { calls: state.calls, statistics: { ...state.counts, planes: cuts.length } };
  // Adding 0 turns −0 into 0.
  const signed = (value: number): number => signOf(state) * value + 0;
  if (!best || state.goal === "findFeasible") {
    return { ...work, bound: signed(lowest), gap: Infinity, estimate: Infinity };
  }
  const bound = Math.min(lowest, best.value);
  const gap = best.value - bound;
  const estimate = voidsBound(ending) ? Infinity : Math.min(gap, state.history.estimate);
  return { ...work, value: signed(best.value), bound: signed(bound), gap, estimate };
}

/** A bound over the search box says nothing if the function is not convex or has no minimum. */
function voidsBound(ending?: Ending): boolean {
  return ending?.status === "not-convex" || ending?.status === "diverged";
}

function provenBound(ending?: Ending): number | undefined {
  if (ending?.status === "infeasible") return Infinity;
  return voidsBound(ending) ? -Infinity : ending?.proof?.bound;
}

export function progressOf(state: RunState, watch: BoundWatch): Standing {
  return standing(state, provenBound(state.ending) ?? watch.boundOf(state));
}

/** A result that shares no array with the run. */
export function report(state: RunState, search: Search, limit: Limit): Result {
  const {
    goal,
    tolerance,
    absoluteTolerance,
    bundle,
    known,
    ending: reached = { status: limit },
  } = state;
  const proof = reached.proof ?? (voidsBound(reached) ? undefined : bestProof(state, search));
  const { ending = reached } = decide(state, { kind: "last-look", ending: reached, proof });
  const result: Draft = {
    ...{ status: ending.status, message: "", goal, tolerance },
    ...(absoluteTolerance !== undefined && { absoluteTolerance }),
    ...(known.version !== undefined && { version: known.version }),
    ...standing(state, provenBound(ending) ?? -Infinity, ending),
  };
  if (bundle.best) result.x = bundle.best.point.slice();
  if (ending.conflict) {
    const { points, excess } = ending.conflict;
    result.conflict = { points: [points[0].slice(), points[1].slice()], excess };
  }
  if (ending.status === "diverged" && result.x) result.ray = rayTo(state, result.x);
  if (ending.proof) Object.assign(result, evidenceOf(state, ending.proof));
  if (bundle.slips && !ending.conflict) result.noise = bundle.slips[0].excess;
  result.message = messageOf(state, result);
  return result as Result;
}

/** For a resume that was stopped before it knew the problem for its own: it may claim nothing. */
export function unchecked(state: RunState, status: "aborted" | "time-limit"): Result {
  const { goal, tolerance } = state;
  const message = "The run was stopped before the snapshot had been checked; resume from it again.";
  const blank = { ...state, bundle: emptyBundle(), ending: undefined };
  return { status, message, goal, tolerance, ...standing(blank, -Infinity) };
}

function rayTo({ domain }: RunState, x: Float64Array): Float64Array {
  const start = toFull(domain.subspace, domain.start);
  const way = x.map((at, j) => at - start[j]);
  const length = maxAbs(way);
  return way.map((entry) => entry / length);
}

/** The best bound that the cuts allow, for a run whose gap is open. */
function bestProof(state: RunState, search: Search): Proof | undefined {
  const { known, domain, bundle, ending } = state;
  const claim = claimOf(state);
  if (!claim) return undefined;
  const [rows, columns] = [bundle.cuts.length + domain.rows.length, known.dimension];
  const cheap = rows * columns * Math.min(2 * rows, columns) <= POLISH_WORK;
  const polish = (!ending || ending.status === "converged") && bundle.groups > 0 && cheap;
  const last = polish ? bestMultipliers({ ...search, counts: { ...state.counts } }) : undefined;
  const wanted = domain.region.radius > 0 || ending ? claim.best.value - claim.allowed : -Infinity;
  const { proven } = state.evidence;
  // Its box was laid around an earlier best point.
  const box = proven && enclosing(proven.box, known.bounds, claim.best.point);
  const again = box && certifyItems(claim, proven.items, box, wanted);
  let best = again?.balanced ? again : undefined;
  for (const multipliers of [state.evidence.strongest, last && normalized(last, bundle.groups)]) {
    const proof = multipliers && certify(claim, multipliers, wanted);
    if (proof?.balanced && proof.bound > (best?.bound ?? -Infinity)) best = proof;
  }
  if (!best) return undefined;
  return discounted(best, unseenFall(state, best.items) || lostSlope(state, best.items).fall);
}
