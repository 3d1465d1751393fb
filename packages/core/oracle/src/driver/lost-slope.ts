// Where variables are nearly parallel, as with timestamps, the slope along their valley lies in the
// last digits of the subgradients. An oracle that rounds those away seems to show a flat valley.
import { maxAbs } from "@vc/linalg/vectors";
import { Basis } from "../domain/orthogonal.js";
import { roundsSlopes } from "../input/digits.js";
import type { RunState } from "./state.js";

/** Subgradients of six digits tell variables apart if their slopes differ by this share. */
const DISTINCT = 1e-4;

/** Bounds are as good as missing if the value could change this many times over between them. */
const WIDE = 1e4;

/** Whether the subgradients are too short for a proof toward missing or distant bounds. */
export function mayHideSlope(state: RunState): boolean {
  const { cuts, best, scale = 0 } = state.bundle;
  if (!roundsSlopes(state.bundle)) return false;
  const { lower, upper } = state.known.bounds;
  const size = Math.max(Math.abs(best?.value ?? 0), Math.min(scale, 1));
  const column = (j: number): Float64Array => Float64Array.from(cuts, ({ normal }) => normal[j]);
  const open = Array.from(lower.keys()).filter(
    (j) =>
      isFinite(lower[j]) === isFinite(upper[j]) &&
      maxAbs(column(j)) * (upper[j] - lower[j]) > WIDE * size,
  );
  const basis = new Basis(cuts.length);
  basis.extend(open, column, DISTINCT);
  return basis.members.length < open.length;
}
