import { DROP_BELOW, WEIGHT_FLOOR } from "../constants.js";
import type { DensePolytope } from "./dense-polytope.js";
import type { Variant } from "./variant.js";
import { approach } from "./volumetric.js";

/** The paper's r, with each variable in units of its box width. */
const REGULARIZER = 1;

/**
 * Section 5's ψ = ln det(rI + Σ c cᵀ / slack²) − Σ ln(known slack). Its gradient weighs each known
 * row by 1, and each cut by twice its leverage score within that determinant.
 */
export function determinant(): Variant<DensePolytope> {
  return {
    reweigh(polytope) {
      const { lower, upper } = polytope.search.domain.region.box;
      const diagonal = new Float64Array(polytope.system.columns);
      lower.forEach((at, j) => (diagonal[j] = REGULARIZER / (upper[j] - at) ** 2));
      if (!polytope.measure(diagonal, true)) return "lost";
      return approach(polytope, (i) =>
        polytope.isKnown(i) ? 1 : 2 * polytope.sigma[i] + WEIGHT_FLOOR,
      );
    },
    end: () => DROP_BELOW,
  };
}
