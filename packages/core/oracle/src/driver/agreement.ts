import { absorb, roughen, type Reading } from "../bundle/bundle.js";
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

/** The same for all that a call has brought, which the bundle has just taken in. Gives the conflict, if any. */
export function checkAnswer(
  state: RunState,
  { cuts, evaluation, further }: Reading,
  earlier: readonly CutData[],
): Finding | undefined {
  const { recent, best } = state.bundle;
  const values = recent[0].kind === "separation" ? evaluation : recent;
  const ofSet = [...cuts, ...further.filter(({ kind }) => kind === "separation")];
  const pairs = [
    [values, earlier],
    [ofSet, earlier],
    [values, further],
    [best?.cuts ?? [], further],
  ];
  for (const [fresh, others] of pairs) {
    const found = checkAgreement(state, fresh, others);
    if (found && found !== "noise") return found;
  }
  return undefined;
}
