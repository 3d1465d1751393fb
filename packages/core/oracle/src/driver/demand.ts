// What the next answer has to be, so that an oracle need not work harder than that.
import type { Reading } from "../bundle/bundle.js";
import { signOf, totalError, totalLevel } from "../bundle/cut.js";
import type { RunInfo } from "../problem.js";
import type { RunState } from "./state.js";
import { allowedGap } from "./tolerance.js";

export type Demand = Pick<RunInfo, "threshold" | "accuracy">;

/**
 * An error is harmless up to this share of the allowed gap. One that shrinks with the steps would do
 * for a smooth function, but it spoils the early cuts that a polyhedral one needs for its proof.
 */
const HARMLESS = 0.1;
/** An oracle that gives no true value when it is asked for one this often has none to give. */
export const MOST_INSISTENCE = 100;

export function exactDemand(state: Pick<RunState, "goal">): Demand {
  return { threshold: signOf(state) * Infinity, accuracy: 0 };
}

/** A cut above the value to beat rules the point out, whatever the true value. A query needs that value. */
export function demandOf(state: RunState): Demand {
  const { cutoff, groups } = state.bundle;
  if (!cutoff || state.query || state.detour || state.insistence) return exactDemand(state);
  const accuracy = HARMLESS * allowedGap(state);
  return { threshold: signOf(state) * (groups > 0 ? cutoff.value : Infinity), accuracy };
}

/** Whether an answer is a heuristic's that does not rule its point out, which then has to be asked again. */
export function fallsShort(state: RunState, { cuts, evaluation }: Reading): boolean {
  if (cuts.length > 0 || totalError(evaluation) < Infinity) return false;
  const { threshold } = demandOf({ ...state, insistence: undefined });
  return !(totalLevel(evaluation) > signOf(state) * threshold);
}
