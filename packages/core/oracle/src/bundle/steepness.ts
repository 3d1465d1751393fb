// How steep the objective has been in each variable. Near a minimum the parts of a slope cancel within
// the oracle, so a cut there does not show how large the numbers behind it were.
import { forEntries, isPacked, type Slope } from "@vc/linalg/vectors";
import type { CutData } from "./cut.js";

/** Stored as it is, so the names never change. */
export interface Steepness {
  /** The largest entry of any cut. */
  most: Float64Array;
  /** The same at about the best value. A smooth function's slope grows with the root of its value. */
  near: Float64Array;
}

/** After an answer with these cuts and this `value`, where the best had been `before`. */
export function withAnswer(
  old: Steepness | undefined,
  cuts: readonly CutData[],
  value: number,
  before = value,
): Steepness {
  const best = Math.min(before, value);
  const shareOf = (at: number): number => 1 / Math.sqrt(1 + ((at - best) / Math.abs(best) || 0));
  const [ofOld, ofNew] = [shareOf(before), shareOf(value)];
  const most = old?.most.slice() ?? new Float64Array(cuts[0].point.length);
  const near = old?.near.map((slope) => ofOld * slope) ?? most.slice();
  for (const { normal } of cuts) {
    forEntries(normal, (entry, j) => {
      most[j] = Math.max(most[j], Math.abs(entry));
      near[j] = Math.max(near[j], ofNew * Math.abs(entry));
    });
  }
  return { most, near };
}

/** Σ |normal · x|, with each entry of the normal taken as at least that of `steep`. */
export function steepSize(normal: Slope, x: Float64Array, steep?: Float64Array): number {
  const packed = isPacked(normal);
  const values = packed ? normal.values : normal;
  let sum = 0;
  for (let k = 0; k < values.length; k++) {
    const j = packed ? normal.indices[k] : k;
    sum += Math.max(Math.abs(values[k]), steep?.[j] ?? 0) * Math.abs(x[j]);
  }
  return sum;
}
