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
  const [ofOld, ofNew] = [before, value].map((at) => shareLeft(at - best, best));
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

/** Violations within this factor are of about one depth. */
const DEPTH = 100;
/** Cuts of this many depths are kept, the deepest first. */
const MOST_DEPTHS = 16;

/** The latest cut of the set at each depth. A method drops the deep ones, whose numbers have not cancelled. */
export function withDepths(old: readonly CutData[] = [], cuts: readonly CutData[]): CutData[] {
  const depthOf = ({ level }: CutData): number => Math.floor(Math.log(level) / Math.log(DEPTH));
  const latest = new Map([...old, ...cuts].map((cut) => [depthOf(cut), cut]));
  const violated = [...latest.values()].filter(({ level }) => level > 0);
  return violated.sort((a, b) => b.level - a.level).slice(0, MOST_DEPTHS);
}

/** How steep the constraints are, to judge by such cuts, where their values are of this `size`. */
export function steepAt(depths: readonly CutData[], size: number, n: number): Float64Array {
  const steep = new Float64Array(n);
  for (const { normal, level } of depths) {
    const share = shareLeft(level, size);
    forEntries(normal, (entry, j) => (steep[j] = Math.max(steep[j], share * Math.abs(entry))));
  }
  return steep;
}

/** The share of a slope that is left at a minimum of this `size`, from `height` above it. */
function shareLeft(height: number, size: number): number {
  return 1 / Math.sqrt(1 + (height / Math.abs(size) || 0));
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
