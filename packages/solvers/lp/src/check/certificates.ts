import { columnSums, rowSums } from "@vc/linalg/matrices";
import { maxAbs } from "@vc/linalg/vectors";
import { excess, pressedLimit, type Problem, recession } from "../problem.js";
import type { InfeasibleResult } from "../types.js";

// These checks have no absolute tolerance and ignore the user's: a residual, however small, ruins a
// proof when it multiplies a variable that can be as large as it likes.

/** A sum counts as 0 below this part of its terms. The proof is exact for entries changed so much. */
const CANCELLED = 1e-14;
/** A proof must hold by this part of its terms, so that it does not rest on rounded data. */
const MARGIN = 1e-12;

/** The same direction with a largest entry near 1, exactly, so that no product with it vanishes. */
function toUnitScale(vector: Float64Array): Float64Array {
  const size = maxAbs(vector);
  const half = 2 ** -Math.round(Math.log2(size) / 2);
  return size > 0 && size < Infinity ? vector.map((entry) => entry * half * half) : vector;
}

export function findCrossed({ bounds, limits }: Problem): InfeasibleResult["crossed"] {
  for (const [field, { lower, upper }] of [
    ["bounds", bounds],
    ["linear", limits],
  ] as const) {
    for (let index = 0; index < lower.length; index++) {
      if (lower[index] > upper[index]) return { field, index };
    }
  }
  return undefined;
}

/** Why `farkas` does not prove the problem infeasible, or undefined if it does. */
export function faultOfFarkas(
  problem: Problem,
  weights: Float64Array,
  leastMargin = MARGIN,
): string | undefined {
  const farkas = toUnitScale(weights);
  const { matrix, bounds, limits } = problem;
  let margin = 0;
  let termSizes = 0;
  for (let i = 0; i < farkas.length; i++) {
    if (farkas[i] === 0) continue;
    const term = farkas[i] * pressedLimit(limits, i, -farkas[i]);
    if (!Number.isFinite(term)) return `farkas[${i}] weighs a limit that the row does not have`;
    margin -= term;
    termSizes += Math.abs(term);
  }
  const { values, sizes } = columnSums(matrix, farkas);
  for (let j = 0; j < values.length; j++) {
    if (Math.abs(values[j]) <= CANCELLED * sizes[j] && sizes[j] < Infinity) continue;
    const bound = pressedLimit(bounds, j, values[j]);
    if (!Number.isFinite(bound)) {
      return `the weighted rows leave ${values[j]} of variable ${j}, which has no bound on that side`;
    }
    margin += values[j] * bound;
    termSizes += sizes[j] * Math.abs(bound);
  }
  if (margin > leastMargin * termSizes) return undefined;
  return "the weighted sum of the rows can be met within the bounds";
}

/** For each row, the rate at which the ray runs into its limits, or 0 if it never does. */
export function blockingRates({ matrix, limits }: Problem, ray: Float64Array): Float64Array {
  const cone = recession(limits);
  const { values, sizes } = rowSums(matrix, ray);
  return values.map((value, i) => {
    const rate = excess(cone, i, value);
    return rate <= CANCELLED * sizes[i] && sizes[i] < Infinity ? 0 : Math.abs(rate);
  });
}

/** Why the objective does not improve without end along `ray`, or undefined if it does. */
export function faultOfRay(problem: Problem, direction: Float64Array): string | undefined {
  const ray = toUnitScale(direction);
  const cone = recession(problem.bounds);
  let slope = 0;
  let termSizes = 0;
  for (let j = 0; j < ray.length; j++) {
    if (excess(cone, j, ray[j]) > 0) return `the ray runs into a bound of variable ${j}`;
    slope += problem.cost[j] * ray[j];
    termSizes += Math.abs(problem.cost[j] * ray[j]);
  }
  if (!(slope < -MARGIN * termSizes)) return "the objective does not improve along the ray";
  const row = blockingRates(problem, ray).findIndex((rate) => rate !== 0);
  return row < 0 ? undefined : `the ray runs into a limit of row ${row}`;
}
