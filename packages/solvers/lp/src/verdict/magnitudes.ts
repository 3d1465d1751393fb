// Large numbers use up the digits of a double. With an entry of 1e9, a violation of 1e-9 in one row
// is worth 1 in another, and no residual shows it.
import { maxAbs } from "@vc/linalg/vectors";
import type { KktCheck } from "../check/optimality.js";
import type { Problem } from "../problem.js";

/** From this size on, an entry magnifies a violation within the default tolerance to 0.001. */
export const BIG = 1e5;
/** A larger limit stands for infinity. */
const INFINITE = 1e20;

/** A change this large, in a row's or a cost's own units, is not put down to rounded data. */
export const MATERIAL_CHANGE = 1e-2;

export function largestEntry({ sizes }: KktCheck): number {
  return maxAbs(sizes.largestInRow);
}

/** Whether any row that has a weight holds a big entry. */
export function hasBigEntries({ sizes }: KktCheck, weights: Float64Array): boolean {
  return weights.some((weight, i) => weight !== 0 && sizes.largestInRow[i] >= BIG);
}

export function largestCostOrLimit({ cost, bounds, limits }: Problem): number {
  let most = 0;
  for (const numbers of [cost, bounds.lower, bounds.upper, limits.lower, limits.upper]) {
    for (let k = 0; k < numbers.length; k++) {
      const size = Math.abs(numbers[k]);
      if (size > most && size < INFINITE) most = size;
    }
  }
  return most;
}
