// The one place that chooses a status.
import type { Proof } from "../certificate/proof.js";
import type { AnyResult } from "../result.js";
import type { Cause, RunState } from "./state.js";
import { allowedGap, promisedGap } from "./tolerance.js";

/** A limit that the user set. It is no part of the state, so a resume goes on. */
export type Limit = "target" | "aborted" | "call-limit" | "time-limit";

/** `proof` is the best that the run has, which may close the gap even if it stopped for another cause. */
export function statusOf(state: RunState, stop: Cause | Limit, proof?: Proof): AnyResult["status"] {
  const { best } = state.bundle;
  if (stop === "accepted") return "feasible";
  if (stop === "conflict") return "not-convex";
  if (stop === "ran-away") return "diverged";
  if (stop === "target" || stop === "aborted" || stop === "time-limit") return stop;
  if (proof && !best) return "infeasible";

  const couldGoOn = stop === "call-limit" || stop === "estimate" || stop === "cutoff";
  const gap = proof && best ? best.value - proof.bound : Infinity;
  if (gap <= (couldGoOn ? allowedGap(state) : promisedGap(state))) return "optimal";
  if (proof && proof.bound >= (state.pruneAt ?? Infinity)) return "cutoff";
  if (stop === "call-limit") return stop;
  if (stop === "estimate") return "converged";
  return stop === "too-small" ? "exhausted" : "stalled";
}
