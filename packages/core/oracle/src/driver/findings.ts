// What an answer or a method's multipliers show. What follows from that is for termination.ts.
import { markRough } from "../bundle/bundle.js";
import { compare, type Conflict } from "../bundle/convexity.js";
import type { BundleCut } from "../bundle/cut.js";
import { worstSlips, type Slip } from "../bundle/noise.js";
import type { Proof } from "../certificate/certify.js";
import type { Multipliers } from "../certificate/multipliers.js";
import { toReduced } from "../domain/subspace.js";
import type { RunState } from "./state.js";
import { yardstickOf } from "./tolerance.js";

export type Finding =
  | { kind: "accepted" | "no-direction" | "box-too-small" | "converged" }
  /** The proof fails by the rounding of answers from far away, which were not set back for it. */
  | { kind: "blurred" }
  /** The proof leans on answers from far away, and the oracle is first to be tested `at` a point. */
  | { kind: "untested"; at: Float64Array }
  /** A bound is about to rest on a flat valley, and this point is first to show the oracle's digits. */
  | { kind: "digits-unseen"; point: Float64Array }
  /** It is time to see whether the cuts are nearly parallel. */
  | { kind: "checkup" }
  | { kind: "gap-closed" | "empty"; proof: Proof }
  /** The cuts would settle the matter but for a slope toward a missing bound, or do in the box. */
  | { kind: "slope-left"; last: Multipliers; isSettledInBox: boolean }
  | { kind: "conflict"; conflict: Conflict }
  | { kind: "noise"; slips: Slip[] }
  /** The value keeps falling up to where the objective is infinite. */
  | { kind: "wall" }
  /** An inexact value has proved out of reach, this often with no gain. */
  | { kind: "misled"; times: number }
  /** The method cannot go on, or no ball of the least radius is left. */
  | { kind: "stuck" | "too-small"; last?: Multipliers; deepest?: Float64Array };

export const BOX_TOO_SMALL: Finding = { kind: "box-too-small" };

export function lastAsked({ bundle: { recent }, domain }: RunState): Float64Array {
  return recent.length > 0 ? toReduced(domain.subspace, recent[0].point) : domain.start;
}

/** Whether the cuts of one call agree with earlier ones. */
export function weighAgreement(
  state: RunState,
  fresh: readonly BundleCut[],
  earlier: readonly BundleCut[],
): Finding | undefined {
  const { conflict, slips, isRough } = compare(fresh, earlier, yardstickOf(state));
  if (isRough) markRough(state.bundle);
  if (conflict) return { kind: "conflict", conflict };
  if (slips.length === 0) return undefined;
  const isNews = worstSlips([...(state.bundle.slips ?? []), ...slips]).some((slip) =>
    slips.includes(slip),
  );
  return isNews ? { kind: "noise", slips } : undefined;
}
