// Postsolve mostly gives the full problem's optimal vertex as exactly as a new factorization would.
import { rowSums } from "@vc/linalg/matrices";
import { maxAbs } from "@vc/linalg/vectors";
import type { Interval } from "@vc/oracle/internal";
import { EXACT, type KktCheck, worst } from "../check/optimality.js";
import type { Evidence } from "../evidence.js";
import { exactWork, MOST_EXACT_WORK } from "../exact/simplex.js";
import type { Vertex } from "../presolve/reduction.js";
import { AT_LOWER, AT_UPPER, BASIC } from "../simplex/basis.js";
import { BIG, largestEntry } from "./magnitudes.js";

/** An entry below this share of the largest may be what rounding has left of a 0. */
const SUSPECT = 1e-12;

/**
 * The evidence, if the vertex is optimal but for rounding and leaves the ladder nothing to add. A
 * small problem always climbs it, at little cost, and so does one with big entries.
 */
export function acceptRestored(kkt: KktCheck, { point, basis }: Vertex): Evidence | undefined {
  const { problem } = kkt;
  if (exactWork(problem) <= MOST_EXACT_WORK || largestEntry(kkt) >= BIG) return undefined;
  const { x, rowDuals, reducedCosts } = point;
  if ([x, rowDuals, reducedCosts].some(hasNoise)) return undefined;
  const { values: rowValues, sizes } = rowSums(problem.matrix, x);
  const basic =
    countBasic(basis.variables, problem.bounds, x, reducedCosts) +
    countBasic(basis.rows, problem.limits, rowValues, rowDuals, sizes);
  if (basic !== problem.matrix.rows) return undefined;
  const isOptimal = worst(kkt.residuals(point, rowValues)) <= Math.min(EXACT, kkt.tolerance);
  return isOptimal ? { isOptimal, point, basis } : undefined;
}

function hasNoise(vector: Float64Array): boolean {
  const level = SUSPECT * maxAbs(vector);
  for (let k = 0; k < vector.length; k++) {
    if (vector[k] !== 0 && Math.abs(vector[k]) < level) return true;
  }
  return false;
}

/** NaN unless each basic item has no dual, and each other rests on the limit that its letter names. */
function countBasic(
  letters: string,
  { lower, upper }: Interval,
  values: Float64Array,
  duals: Float64Array,
  termSizes?: Float64Array,
): number {
  let count = 0;
  for (let k = 0; k < values.length; k++) {
    const letter = letters.charCodeAt(k);
    const limit = letter === AT_LOWER ? lower[k] : letter === AT_UPPER ? upper[k] : NaN;
    if (letter === BASIC && duals[k] === 0) count++;
    else if (!(Math.abs(values[k] - limit) <= (termSizes ? EXACT * termSizes[k] : 0))) return NaN;
  }
  return count;
}
