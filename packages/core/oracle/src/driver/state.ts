import { maxAbs, min } from "@vc/linalg/vectors";
import type { Bundle } from "../bundle/bundle.js";
import type { Conflict } from "../bundle/convexity.js";
import type { CutData } from "../bundle/cut.js";
import { roughnessOf } from "../bundle/noise.js";
import type { Counts } from "../bundle/search.js";
import type { Claim, Proof } from "../certificate/certify.js";
import type { Multipliers } from "../certificate/multipliers.js";
import type { Batch } from "../domain/build.js";
import type { Domain } from "../domain/domain.js";
import { MOST_FRAMED } from "../domain/fit-frame.js";
import type { KnownData } from "../input/problem.js";
import type { Goal } from "../problem.js";
import type { AnyResult } from "../result.js";
import type { Detour } from "./detour.js";
import type { History } from "./forecast.js";
import { allowedGap, settledGap } from "./tolerance.js";

export interface Ending {
  status: AnyResult["status"];
  proof?: Proof;
  conflict?: Conflict;
}

/** What earlier multipliers have shown. It is written where they are weighed. */
export interface Evidence {
  /** The best so far. Where sides are open, their bound is a guess until it is certified. */
  strongest?: Multipliers & { bound: number; balanced: boolean };
  /** What the strongest proved before the run moved to another domain. */
  proven?: Proof;
  /** When a proof was last tried in vain, and the gap that the multipliers had promised. */
  failed?: { calls: number; radius: number; gap: number };
  /** The gap when the cutoff last rose, and how often it has risen since that gap last shrank. */
  retries?: { gap: number; count: number };
  /** How many of the three chances to test the oracle's digits have gone by. */
  screened?: number;
  /** The calls that had been made when that test was asked for; Infinity while it awaits a far answer. */
  digitsAsked?: number;
}

/** An earlier run's cuts. They wait until the oracles have repeated the `probes` among them. */
export interface Inheritance {
  cuts: CutData[];
  grouping: Int32Array[];
  probes: CutData[];
}

/** A run, by the parts that own it. The fields that are not read-only are `Run`'s. */
export interface RunState {
  readonly goal: Goal;
  readonly tolerance: number;
  readonly absoluteTolerance?: number;
  readonly stop?: "proof" | "estimate";
  readonly minRadius?: number;
  readonly settings: unknown;
  readonly known: KnownData;
  domain: Domain;
  readonly bundle: Bundle;
  readonly evidence: Evidence;
  readonly history: History;
  readonly counts: Counts;
  calls: number;
  /** Steps that took the place of an oracle call, which count toward `maxCalls`. */
  freeCuts: number;
  inherited?: Inheritance;
  /** The point, in the free variables, that waits for an answer. */
  pending?: Float64Array;
  /** That point in the user's variables, where it has to be just this one to the last digit. */
  exact?: Float64Array;
  /** How often the run has moved to another domain, and the best value when it last did; the call of its last try, and the guides used then. */
  moves?: { count: number; tried: number; used: number; value?: number };
  /** Equations that cuts have forced. */
  learned?: Batch[];
  /** How often, running, a point has been moved by its last digits to satisfy `separate`. */
  nudges?: number;
  detour?: Detour;
  /** The points outside the objective's domain: those before any value, or detours in vain since. */
  misses?: number;
  /** The calls that had been made when the last spot check was asked for, and the gap that it served. */
  spotCheck?: { calls: number; gap: number };
  /** The calls that had been made when each point far along a flat valley was asked for. */
  valleyChecks?: number[];
  ending?: Ending;
}

/** The volume stop where no gap can end a run, relative to the narrowest side or to 1. */
const DEFAULT_RADIUS = 1e-9;

export function claimOf(state: RunState): Claim | undefined {
  const { known, domain, bundle } = state;
  const { best } = bundle;
  const roughness = roughnessOf(bundle, isTested(state));
  return best && { known, domain, best, allowed: settledGap(state), roughness };
}

/** A spot check overlooks what is small beside its gap, so a much smaller gap needs another. */
export function isTested(state: RunState): boolean {
  const { calls, spotCheck } = state;
  return !!spotCheck && calls > spotCheck.calls && spotCheck.gap <= 2 * allowedGap(state);
}

/** The gap below the cutoff at which there is nothing more to find. */
export function resolutionOf(state: RunState): number {
  const { best, cutoff } = state.bundle;
  const doubt = best && cutoff ? best.value - cutoff.value : 0;
  const allowed = allowedGap(state);
  return Math.max(allowed - doubt, 0.1 * allowed, 0.1 * doubt);
}

export function minRadiusOf({ minRadius, bundle, domain }: RunState): number {
  if (minRadius !== undefined || bundle.groups > 0) return minRadius ?? 0;
  const { lower, upper } = domain.region.box;
  const { frame } = domain.subspace;
  // A frame may shrink the user's unit.
  const unit = frame ? Math.min(1, min(frame.scales), 1 / maxAbs(frame.spread)) : 1;
  return DEFAULT_RADIUS * upper.reduce((least, at, j) => Math.min(least, at - lower[j]), unit);
}

/** A move restarts the method, and a try costs several factorizations, so both are rationed. */
const MOVES = { most: 8, spacing: 1.1 };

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

export function mayMove({ moves }: RunState): boolean {
  return (moves?.count ?? 0) < MOVES.most;
}

/** A `minRadius` is in the user's units, which a frame would change. */
export function mayReframe(state: RunState): boolean {
  const { domain, minRadius } = state;
  const fits = domain.region.radius > 0 && domain.interior.length <= MOST_FRAMED;
  return fits && minRadius === undefined && mayMove(state);
}
