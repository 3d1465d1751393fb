// A cut that is too high keeps the search away from the very points that would refute it. So before
// a proof may lean on answers from far away, one call is spent on testing the oracle's precision.
import { setbackOf } from "../bundle/cut.js";
import type { Claim } from "../certificate/certify.js";
import type { Multipliers } from "../certificate/multipliers.js";
import { askable } from "../domain/domain.js";
import { toReduced } from "../domain/subspace.js";
import { isTested, type RunState } from "./state.js";

/** The share of the way. It is no round number, as an oracle may be exact on those. */
const SHARE = 0.381966;

/**
 * The point to ask, if an untested oracle's errors could cost these multipliers more than `room`.
 * It is on the way to the answer that they lean on most. That cut nearly touches the function at
 * both ends, so the function is straight in between, and any error shows as a contradiction.
 */
export function spotCheck(
  state: RunState,
  { domain, best, roughness }: Claim,
  { cuts, weights }: Multipliers,
  room: number,
): Float64Array | undefined {
  if (isTested(state)) return undefined;
  let [sum, most, far] = [0, 0, best.point];
  cuts.forEach((cut, i) => {
    const lean = cut.group < 0 ? 0 : (weights[i] * setbackOf(cut, best.point, roughness)) / 2;
    sum += lean;
    if (lean > most) [most, far] = [lean, cut.point];
  });
  if (sum <= room) return undefined;
  const end = toReduced(domain.subspace, far);
  return askable(
    domain,
    best.at.map((at, j) => at + SHARE * (end[j] - at)),
  );
}
