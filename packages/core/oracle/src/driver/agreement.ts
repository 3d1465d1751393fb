import { absorb, roughen } from "../bundle/bundle.js";
import { compare } from "../bundle/convexity.js";
import type { CutData } from "../bundle/cut.js";
import type { Finding } from "./findings.js";
import type { RunState } from "./state.js";
import { yardstickOf } from "./tolerance.js";

/**
 * Compares the cuts of one call with earlier ones. A small contradiction is taken in as noise, and
 * "noise" says that it has lowered the cuts. A large one ends the run.
 */
export function checkAgreement(
  state: RunState,
  fresh: readonly CutData[],
  earlier: readonly CutData[],
  yardstick = yardstickOf(state),
): Finding | "noise" | undefined {
  const { bundle, evidence } = state;
  const { conflict, contradictions, roughness } = compare(fresh, earlier, yardstick);
  if (conflict) return { kind: "end", cause: "conflict", conflict };
  roughen(bundle, roughness);
  if (!absorb(bundle, contradictions)) return undefined;
  // What the cuts showed before they were lowered no longer holds.
  evidence.strongest = evidence.proven = evidence.failed = undefined;
  return "noise";
}
