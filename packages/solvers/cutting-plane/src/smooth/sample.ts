import { addScaled, rise } from "@vc/linalg/vectors";
import type { BundleCut } from "@vc/oracle/internal";
import { SMOOTH } from "../constants.js";

/** What the objective said at a point, with its terms added up. */
export interface Sample {
  at: Float64Array;
  value: number;
  gradient: Float64Array;
}

export function sampleOf(cuts: readonly BundleCut[], at: Float64Array): Sample {
  const gradient = new Float64Array(at.length);
  for (const { slope } of cuts) addScaled(gradient, 1, slope);
  return { at, value: cuts.reduce((sum, { level }) => sum + level, 0), gradient };
}

/** How much steeper the objective is at the end of the way from a to b than at its start. */
export function bendBetween(a: Sample, b: Sample): number {
  return rise(b.gradient, a.at, b.at) - rise(a.gradient, a.at, b.at);
}

/** Whether it bends evenly on that way, as a parabola does. At a kink it bends in one place. */
export function isParabola(a: Sample, b: Sample): boolean {
  const bend = bendBetween(a, b);
  const miss = b.value - a.value - rise(a.gradient, a.at, b.at) - bend / 2;
  const rounding = Number.EPSILON * Math.sqrt(a.at.length) * Math.abs(a.value);
  return bend > 0 && Math.abs(miss) <= SMOOTH.uneven * bend + rounding;
}
