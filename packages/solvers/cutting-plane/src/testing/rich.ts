// Problems whose oracles know more than one cut.
import { seeded } from "../../../../../tooling/check/seeded.js";
import { dot, minus, times } from "./arrays.js";

/** The largest of seeded affine functions, which all equal 1 or less at the origin. Its minimum is 1. */
export function largestOf(n, seed = 1) {
  const draw = seeded(seed);
  const active = Array.from({ length: n }, () => draw.vector(n));
  const slopes = [...active, ...active.map((slope) => times(-0.6, slope))];
  const pieces = [
    ...slopes.map((slope) => ({ slope, height: 1 })),
    ...Array.from({ length: 4 * n }, () => ({
      slope: times(2, draw.vector(n)),
      height: draw.between(-2, 0.9),
    })),
  ];
  /** Every piece as an evaluation at x, the highest first. */
  const ranked = (x) =>
    pieces
      .map(({ slope, height }, k) => ({
        value: height + dot(slope, x),
        subgradient: slope,
        primal: [k],
      }))
      .sort((a, b) => b.value - a.value);
  return { ranked, shape: { dimension: n, start: times(3, draw.vector(n)) } };
}

export const withMinorants = ([first, ...others], count) => ({
  ...first,
  minorants: others.slice(0, count),
});

/** ‖x − center‖² − radius², to be at most 0. */
export const within = (center, radius) => (x) => ({
  value: dot(minus(x, center), minus(x, center)) - radius ** 2,
  subgradient: times(2, minus(x, center)),
});

export const negated = ({ value, subgradient, minorants, ...rest }) => ({
  ...rest,
  value: -value,
  subgradient: times(-1, subgradient),
  ...(minorants && { minorants: minorants.map(negated) }),
});
