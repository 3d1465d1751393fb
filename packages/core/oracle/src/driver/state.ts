import { maxAbs, min, type Slope } from "@vc/linalg/vectors";
import type { Bundle } from "../bundle/bundle.js";
import type { Conflict } from "../bundle/convexity.js";
import { UNTESTED, type CutData, type Roughness } from "../bundle/cut.js";
import type { Counts } from "../bundle/search.js";
import type { Claim, Ground, Proof } from "../certificate/proof.js";
import type { Multipliers } from "../certificate/multipliers.js";
import type { Deadline } from "../deadline.js";
import type { Batch } from "../domain/build.js";
import type { Domain } from "../domain/domain.js";
import type { Interval } from "../input/limits.js";
import type { KnownData } from "../input/problem.js";
import type { Goal } from "../problem.js";
import { allowedGap, settledGap } from "./tolerance.js";

/** Why a run cannot or need not go on. termination.ts turns that into a status. */
export type Cause =
  | "accepted"
  | "proof"
  | "cutoff"
  | "estimate"
  | "conflict"
  | "ran-away"
  | "too-small"
  | "domain-edge"
  | "no-value"
  | "rounding";

export interface Ending {
  cause: Cause;
  proof?: Proof;
  conflict?: Conflict;
}

/** What earlier multipliers have shown. It is written where they are assessed. */
export interface Evidence {
  /** The best so far. Their bound is a guess until it is certified. */
  strongest?: Multipliers & { bound: number; balanced: boolean };
  /** What the strongest proved before the run moved to another domain. */
  proven?: Proof;
  /** When a proof was last tried in vain, and the gap that the multipliers had promised. */
  failed?: { calls: number; radius: number; gap: number };
  /** The gap when the cutoff last rose, and how often it has risen since that gap last shrank. */
  retries?: { gap: number; count: number };
}

/** A point that the run asks for its own ends. The answer is compared with the `earlier` ones. */
export interface Query {
  purpose: "far" | "flat" | "separation" | "witness" | "recheck" | "interpolated";
  point: Float64Array;
  earlier: readonly CutData[];
  /** For a step that has to be straight: by how much it changes a cut's parts, and that as a share of its numbers. */
  step?: { parts: number; length: number };
}

/** The tests that the oracles have been put to. */
export interface Tests {
  /** The gap that the test of a far answer served. */
  far?: number;
  /** How often a proof has called for the test of a flat direction, and the slopes of the steps that bent. */
  tries?: number;
  bends?: Slope[];
  /** Whether the objective has passed the test of a flat direction; false if no step could tell. */
  flat?: boolean;
  /** Whether `separate` and `constraints` have had their test beside a cut. */
  separation?: boolean;
  /** As `flat`, for those two. */
  flatOfSet?: boolean;
  /** The calls that had been made when a flat direction was last sought in vain. */
  soughtAt?: number;
}

/**
 * A search along the step from the best point to `far`, which was outside the objective's domain,
 * for a cut that rules `far` out. A convex function that climbs to Infinity has one.
 */
export interface Detour {
  from: Float64Array;
  far: Float64Array;
  /** The best value when the search began. */
  value: number;
  /** Shares of the step: the longest that was inside, the shortest outside, and the one to ask. */
  inside: number;
  outside: number;
  share: number;
}

/** What the estimate is made from. */
export interface History {
  evaluations: number;
  /** Best values, oldest first, each with the count of evaluations when it was found. */
  records: { evaluations: number; value: number }[];
  /** The latest values, oldest first. */
  values: number[];
  estimate: number;
  /** The range of each free variable's slope over the evaluations in this domain. */
  slopes?: Interval;
  /** The most that one variable has done to the value: its steepest slope times its way from the start. */
  effect?: number;
  /** The calls that had been made when a small estimate was last found to lack evidence. */
  doubtedAt?: number;
}

/** An earlier run's cuts, which wait until the oracles have repeated some witnesses among them. */
export interface Inheritance {
  cuts: CutData[];
  grouping: Int32Array[];
}

/** A run, by the parts that own it. Users' snapshots hold the types above, so their names stay. */
export interface RunState {
  readonly goal: Goal;
  readonly tolerance: number;
  readonly absoluteTolerance?: number;
  readonly stop?: "proof" | "estimate";
  readonly minRadius?: number;
  readonly settings: unknown;
  readonly known: KnownData;
  readonly deadline: Deadline;
  readonly bundle: Bundle;
  readonly evidence: Evidence;
  readonly history: History;
  readonly counts: Counts;
  calls: number;
  /** Steps that took the place of an oracle call, which count toward `maxCalls`. */
  freeCuts: number;
  /** The point, in the free variables, that waits for an answer. */
  pending?: Float64Array;
  /** That point in the user's variables, where it has to be just this one to the last digit. */
  exact?: Float64Array;
  ending?: Ending;
  /** The option `cutoff`, signed for minimizing. It is not stored. */
  pruneAt?: number;
  /** In a resume that nothing vouches for: the points asked since. It is not stored. */
  askedSince?: WeakSet<Float64Array>;

  // Recovery's.
  domain: Domain;
  /** How often the run has moved to another domain, and the best value when it last did; the call of its last try, and the guides used then. */
  moves?: { count: number; tried: number; used: number; value?: number };
  /** Equations that cuts have forced. */
  learned?: Batch[];

  // The queries'.
  /** The one that waits for an answer, and those to come. */
  query?: Query;
  queries: Query[];
  readonly tests: Tests;
  inherited?: Inheritance;
  /** How often, running, a point has been moved by its last digits to satisfy `separate`. */
  nudges?: number;
  detour?: Detour;
  /** How often, running, the pending point has had a heuristic's answer that was not enough. */
  insistence?: number;
  /** The points outside the objective's domain: those before any value, or detours in vain since. */
  misses?: number;
}

/** A test of a far answer overlooks what is small beside its gap, so a much smaller gap needs another. */
export function isFarTested(state: RunState): boolean {
  return (state.tests.far ?? Infinity) <= 2 * allowedGap(state);
}

/** An oracle is as rough as its contradictions show, and until it is tested, as six digits are. */
export function groundOf(state: RunState, tests = state.tests): Ground {
  const { known, domain, bundle, deadline } = state;
  const seen = bundle.roughness;
  const roughnessAfter = (ofObjective?: boolean, ofSet?: boolean): Roughness => ({
    objective: Math.max(seen.objective, ofObjective ? 0 : UNTESTED),
    separation: Math.max(seen.separation, ofSet ? 0 : UNTESTED),
  });
  const far = roughnessAfter(isFarTested(state), tests.separation);
  const flat = roughnessAfter(tests.flat, tests.flatOfSet);
  const isRough = seen.objective + seen.separation > 0;
  const [{ cuts, steepness, depths = [] }, { bends = [] }] = [bundle, tests];
  return {
    known,
    domain,
    cuts,
    far,
    flat,
    isRough,
    parts: steepness?.near,
    depths,
    bends,
    deadline,
  };
}

export function claimOf(state: RunState): Claim | undefined {
  const { best } = state.bundle;
  return best && Object.assign(groundOf(state), { best, allowed: settledGap(state) });
}

/** Whether a cut is from before this run, and nothing shows that the oracle would still give it. */
export function isStale(
  { askedSince }: RunState,
  { unconfirmed, point }: Pick<Partial<CutData>, "unconfirmed" | "point">,
): boolean {
  return !!unconfirmed || (!!point && !!askedSince && !askedSince.has(point));
}

/** The proof, unless it rests on a stale cut. */
export function ifFresh(state: RunState, proof?: Proof): Proof | undefined {
  return proof?.items.some((item) => isStale(state, item)) ? undefined : proof;
}

/** The gap that would show that no point is better than the option `cutoff`. */
export function gapToPrune({ bundle: { best }, pruneAt = Infinity }: RunState): number {
  return best ? best.value - pruneAt : -Infinity;
}

/** The gap below the cutoff at which there is nothing more to find. */
export function resolutionOf(state: RunState): number {
  const { best, cutoff } = state.bundle;
  const uncertain = best && cutoff && !cutoff.interpolations ? best.value - cutoff.value : 0;
  const allowed = Math.max(allowedGap(state), gapToPrune(state));
  return Math.max(allowed - uncertain, 0.1 * allowed, 0.1 * uncertain);
}

/** The volume stop where no gap can end a run, relative to the narrowest side or to 1. */
const DEFAULT_RADIUS = 1e-9;

export function minRadiusOf({ minRadius, bundle, domain }: RunState): number {
  if (minRadius !== undefined || bundle.groups > 0) return minRadius ?? 0;
  const { lower, upper } = domain.region.box;
  const { frame } = domain.subspace;
  // A frame may shrink the user's unit.
  const unit = frame ? Math.min(1, min(frame.scales), 1 / maxAbs(frame.spread)) : 1;
  return DEFAULT_RADIUS * upper.reduce((least, at, j) => Math.min(least, at - lower[j]), unit);
}
