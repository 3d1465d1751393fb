import { REWEIGHTING, WEIGHT_FLOOR } from "../constants.js";
import type { DensePolytope } from "./dense-polytope.js";
import type { Variant } from "./variant.js";

/**
 * Moves each weight toward `wanted`, by the geometric mean: σ falls as the center moves away from
 * a row, so a full move would overshoot. Returns whether the weights were far off.
 */
export function approach(
  polytope: DensePolytope,
  wanted: (row: number) => number,
): "steady" | "moved" {
  const { target } = polytope.newton;
  let total = 0;
  let miss = 0;
  for (let i = 0; i < target.length; i++) {
    const ratio = Math.sqrt(wanted(i) / target[i]);
    target[i] *= ratio;
    total += target[i];
    miss += target[i] * (ratio - 1 / ratio) ** 2;
  }
  return miss > REWEIGHTING.steady ** 2 * total ? "moved" : "steady";
}

/** The volumetric center. A `dropBelow` of 0 is section 5's variant with no Case 2. */
export function volumetric(dropBelow: number): Variant<DensePolytope> {
  return {
    reweigh(polytope) {
      if (!polytope.measure()) return "lost";
      // Without drops the floors of all the old cuts would come to outweigh σ.
      const { columns, rows } = polytope.system;
      const floor = Math.min(WEIGHT_FLOOR, (0.1 * columns) / rows);
      return approach(polytope, (i) => polytope.sigma[i] + floor);
    },
    end: () => dropBelow,
  };
}
