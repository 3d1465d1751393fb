import type { Sparse } from "@vc/linalg";
import { pressedLimit, type Problem } from "../problem.js";

/**
 * The same points, without the upper bounds that follow from a row and the lower bounds, as x ≤ 1 does
 * from x + y = 1. Each costs the path as much as a variable, whereas the simplex method gains by them.
 */
export function withoutImpliedBounds(problem: Problem): Problem {
  const { matrix, bounds, limits } = problem;
  const { starts, indices, values } = matrix;
  const upper = bounds.upper.slice();
  for (let i = 0; i < matrix.rows; i++) {
    const sign = Math.sign(values[starts[i]]);
    const room = sign * pressedLimit(limits, i, -sign) - leastValue(matrix, i, sign, bounds.lower);
    if (!(room < Infinity)) continue;
    for (let k = starts[i], end = starts[i + 1]; k < end; k++) {
      const j = indices[k];
      if (room <= sign * values[k] * (upper[j] - bounds.lower[j])) upper[j] = Infinity;
    }
  }
  return { ...problem, bounds: { lower: bounds.lower, upper } };
}

/** The least that `sign` times row i can be, for all that the lower bounds tell. */
function leastValue(matrix: Sparse, i: number, sign: number, lower: Float64Array): number {
  const { starts, indices, values } = matrix;
  let least = 0;
  for (let k = starts[i], end = starts[i + 1]; k < end; k++) {
    if (sign * values[k] < 0) return -Infinity;
    least += sign * values[k] * lower[indices[k]];
  }
  return least;
}
