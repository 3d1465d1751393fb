// What an answer or a method's multipliers can show.
import type { Multipliers } from "../certificate/multipliers.js";
import { toReduced } from "../domain/subspace.js";
import type { Ending, Query, RunState } from "./state.js";

/** Something that keeps the method from going on as it is. recovery/ deals with it. */
export type Trouble =
  | { kind: "box-too-small" }
  /** It is time to see whether the cuts are nearly parallel. */
  | { kind: "checkup" }
  /** The cuts were set back for another best point, or for a more precise oracle. */
  | { kind: "setbacks-outdated" }
  /** The groups are too many for the cuts that they have turned out to give. */
  | { kind: "too-large" }
  /** An earlier run's cuts have been refuted, or replaced by fresh ones. */
  | { kind: "inheritance-spent" }
  /** The cuts would settle the matter but for a slope toward a missing bound, or do in the box. */
  | { kind: "slope-left"; last: Multipliers; isSettledInBox: boolean }
  /** An inexact value has proved too low to reach, this often with no gain. */
  | { kind: "value-too-low"; times: number }
  /** The method cannot go on, or no ball of the least radius is left, or the answer points nowhere. */
  | { kind: "stuck" | "too-small" | "no-direction"; last?: Multipliers; deepest?: Float64Array };

export type Finding = Trouble | ({ kind: "end" } & Ending) | { kind: "ask"; queries: Query[] };

/** A point in the free variables; and in the user's, if it has to be that to the last digit. */
export interface Proposal {
  at: Float64Array;
  exact?: Float64Array;
}

export function lastAsked({ bundle: { recent }, domain }: RunState): Float64Array {
  return recent.length > 0 ? toReduced(domain.subspace, recent[0].point) : domain.start;
}
