// What the tests of an oracle share.
import type { BundleCut, CutData } from "../../bundle/cut.js";
import type { Multipliers } from "../../certificate/multipliers.js";
import { shareWithin, type Domain } from "../../domain/domain.js";
import { toReduced } from "../../domain/subspace.js";

/** A share of a way for a test to go. An oracle may be exact on round ones. */
export const UNROUND = 0.618034;

export const between = (from: Float64Array, to: Float64Array, share: number): Float64Array =>
  from.map((at, j) => at + share * (to[j] - at));

/** The share of the way from one point to another that keeps the known constraints. */
export const room = (domain: Domain, from: Float64Array, to: Float64Array): number =>
  shareWithin(domain, toReduced(domain.subspace, from), toReduced(domain.subspace, to));

/** Of the cuts of a kind, the one that scores highest above 0. Also the sum of all scores. */
export function highest(
  { cuts, weights }: Multipliers,
  kind: CutData["kind"],
  score: (cut: BundleCut) => number,
): { cut?: CutData; total: number } {
  let [most, total, top] = [0, 0, -1];
  cuts.forEach((cut, i) => {
    const own = cut.kind === kind ? weights[i] * score(cut) : 0;
    total += own;
    if (own > most) [most, top] = [own, i];
  });
  return { cut: cuts[top], total };
}
