// The proximal term where there is no model to compare with: before a feasible point is known, and
// for a quasiconvex objective. Only the directions of the cuts say whether a step was too short.
import { rise, scaledNorm } from "@vc/linalg/vectors";
import type { Search } from "@vc/oracle/internal";
import { riseAfter } from "../centers/proximal-term.js";
import { STRIDE } from "../constants.js";

export interface Stride {
  /** The length of a step, with each variable in units of its box width. */
  length: number;
  /** The answers since the last one that bore a step out. */
  setbacks: number;
  /** The best point; with none, the last one asked. */
  anchor: Float64Array;
}

/** The stride after the last answer, which was given at `asked`. */
export function nextStride(search: Search, asked: Float64Array, last?: Stride): Stride {
  const { recent, cutoff } = search.bundle;
  const { lower, upper } = search.domain.region.box;
  const anchor = cutoff?.at ?? asked;
  const widths = upper.map((at, j) => at - lower[j]);
  let distance = 0;
  for (const { kind, level, slope, length } of cutoff ? [] : recent) {
    if (kind !== "separation" || length === 0) continue;
    distance = Math.max(distance, level / scaledNorm(slope, widths));
  }
  if (!last) return { length: distance || STRIDE.first, setbacks: 0, anchor };
  const fellShort = recent.every(({ slope }) => rise(slope, last.anchor, asked) < 0);
  const setbacks = fellShort ? 0 : last.setbacks + 1;
  const length = last.length * (fellShort ? STRIDE.growth : 1 / Math.sqrt(riseAfter(setbacks)));
  return {
    length: Math.min(Math.max(length, distance), Math.sqrt(asked.length)),
    setbacks,
    anchor,
  };
}
