import type { Proof } from "../certificate/certify.js";
import { proveEmpty } from "../certificate/emptiness.js";
import { isBalanced } from "../certificate/items.js";
import { refine } from "../certificate/refine.js";
import type { RunState } from "../driver/state.js";
import { allowedGap, promisedGap } from "../driver/tolerance.js";

/**
 * A verdict in a snapshot of version 1 may rest on slopes that cancel to six digits only. Its
 * weights are refined until they cancel to the last one. If they cannot, the run goes on.
 */
export function fromVersion1(state: RunState): RunState {
  const { ending, known } = state;
  if (!ending?.proof || isBalanced(ending.proof.items, known.bounds)) return state;
  const proof = mended(state, ending.proof);
  if (proof) return { ...state, ending: { ...ending, proof } };
  // Rows that seemed to contradict each other left no interior point to go on from.
  if (state.calls === 0) return { ...state, ending: { status: "stalled" } };
  // That release ended at any contradiction, so its finished runs are not made to pay for a test.
  return { ...state, ending: undefined, spotCheck: { calls: 0, gap: allowedGap(state) } };
}

function mended(state: RunState, { items, box }: Proof): Proof | undefined {
  const { known, bundle } = state;
  if (!bundle.best) return proveEmpty(known, items, box);
  const wanted = bundle.best.value - promisedGap(state);
  const proof = refine(items, box, wanted, bundle.best.point, known.bounds);
  return proof.balanced && proof.bound > wanted ? proof : undefined;
}
