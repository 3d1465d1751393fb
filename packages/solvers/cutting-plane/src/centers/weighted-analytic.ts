import { BAND, DROP_BELOW, WEIGHT_FLOOR } from "../constants.js";
import type { DensePolytope } from "./dense-polytope.js";
import type { Variant } from "./variant.js";
import { approach } from "./volumetric.js";

/** Section 5's weighted analytic center, whose weights are only within constant factors of σ. */
export function weightedAnalytic(): Variant<DensePolytope> {
  let before: Float64Array = new Float64Array(0);
  return {
    begin(polytope) {
      before = polytope.newton.slack.slice(0, Math.max(polytope.firstFresh, 0));
    },
    reweigh(polytope) {
      if (polytope.F !== undefined) return "steady";
      if (before.length > 0 && estimateIsInBand(polytope, before)) return "steady";
      if (!polytope.measure()) return "lost";
      approach(polytope, (i) => polytope.sigma[i] + WEIGHT_FLOOR);
      return "moved";
    },
    // An estimate of σ is not enough to drop a cut on.
    end: ({ F }) => (F === undefined ? 0 : DROP_BELOW),
  };
}

/**
 * Updates σ with no linear algebra. By Lemma 11 a row's σ / (1 − σ) varies as 1 / slack² while the
 * others stand still; their joint effect is taken from the rule that σ sums to the dimension.
 */
function estimateIsInBand({ sigma, newton, system }: DensePolytope, before: Float64Array): boolean {
  let total = 0;
  for (let i = 0; i < sigma.length; i++) {
    const tightened = sigma[i] * (i < before.length ? (before[i] / newton.slack[i]) ** 2 : 1);
    total += sigma[i] = tightened / (tightened + Math.max(1 - sigma[i], 0));
  }
  let strays = 0;
  for (let i = 0; i < sigma.length; i++) {
    sigma[i] = Math.min((sigma[i] * system.columns) / total, 1);
    const ratio = (sigma[i] + WEIGHT_FLOOR) / newton.target[i];
    if (!(ratio < BAND.width && ratio > 1 / BAND.width))
      strays += Math.max(sigma[i], newton.target[i]);
  }
  return strays < BAND.strays * system.columns;
}
