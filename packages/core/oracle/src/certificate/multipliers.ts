import { slabCopy } from "@vc/linalg/vectors";
import { setbackOf, type BundleCut, type Roughness } from "../bundle/cut.js";

/** A cut in the free variables, or a mean of several. */
export type Reduced = Pick<BundleCut, "slope" | "offset" | "group" | "length">;

/** Weights, 0 or more, of cuts and of the domain's rows. Their common scale does not matter. */
export interface Multipliers<C = BundleCut> {
  cuts: readonly C[];
  weights: Float64Array;
  rowWeights: Float64Array;
}

/** The weight 1 for each of these cuts. */
export function evenly(cuts: readonly BundleCut[], rows = 0): Multipliers {
  return {
    cuts,
    weights: new Float64Array(cuts.length).fill(1),
    rowWeights: new Float64Array(rows),
  };
}

/** A copy in which each group's weights sum to 1, if every group has weight. */
export function normalized<C extends Reduced>(
  given: Multipliers<C>,
  groups: number,
): Multipliers<C> | undefined {
  const { cuts, weights, rowWeights } = given;
  const sums = new Array<number>(groups).fill(0);
  let total = 0;
  for (let i = 0; i < cuts.length; i++) {
    if (cuts[i].group >= 0) sums[cuts[i].group] += weights[i];
    if (cuts[i].group >= 0 || groups === 0) total += weights[i];
  }
  const scale = total / Math.max(groups, 1);
  if (!(scale > 0 && scale < Infinity) || sums.includes(0)) return undefined;
  const copy = { cuts, weights: slabCopy(weights), rowWeights: slabCopy(rowWeights) };
  for (let i = 0; i < cuts.length; i++)
    copy.weights[i] /= cuts[i].group < 0 ? scale : sums[cuts[i].group];
  for (let i = 0; i < rowWeights.length; i++) copy.rowWeights[i] /= scale;
  return copy;
}

/** What it costs the bound to set all the cuts back. */
export function totalSetback(
  { cuts, weights }: Multipliers,
  near: Float64Array,
  roughness: Roughness,
): number {
  return cuts.reduce((sum, cut, i) => sum + weights[i] * setbackOf(cut, near, roughness), 0);
}
