import type { Frame } from "@vc/barrier/internal";
import type { Search } from "@vc/oracle/internal";
import { WIDE } from "../constants.js";

/** A variable stops this near to a bound, relative to the bound and to the box. */
const NEAREST = { bound: 4 * Number.EPSILON, box: 1e-30 };

/** The part of the box that lies within this share of the way from the anchor to each side. */
export function frameAround(
  anchor: Float64Array,
  { domain, bundle }: Search,
  share: number,
): Frame {
  const { box } = domain.region;
  const [lower, upper] = [box.lower.slice(), box.upper.slice()];
  const way = (side: number, at: number, width: number): number => {
    const nearest = NEAREST.bound * Math.abs(side) + NEAREST.box * width;
    return Math.abs(side - at) > nearest / (1 - WIDE.toBound) ? share * (side - at) : 0;
  };
  for (let j = 0; j < anchor.length; j++) {
    const width = upper[j] - lower[j];
    lower[j] = way(lower[j], anchor[j], width);
    upper[j] = way(upper[j], anchor[j], width);
  }
  return { anchor, lower, upper, cutoff: bundle.cutoff?.value ?? 0 };
}
