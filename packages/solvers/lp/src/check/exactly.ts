// A second hearing for a small model, whose true proof may not survive rounding to doubles. Each
// check works the proof out again in exact arithmetic, and the stated one must be its rounding.
import { gather } from "@vc/linalg/vectors";
import { exactWork, MOST_EXACT_WORK, solveExactly } from "../exact/simplex.js";
import type { Evidence } from "../evidence.js";
import { coneOf, conflictOf, type Point, type Problem, support } from "../problem.js";
import { checkBasis } from "../simplex/basis.js";
import type { Basis } from "../types.js";
import { findCrossed } from "./certificates.js";

/** Rounding once, and tidying the last digits. */
const ROUNDING = 4e-15;

function verdictOn(problem: Problem, basis?: Basis): Evidence | undefined {
  if (exactWork(problem) > MOST_EXACT_WORK || findCrossed(problem)) return undefined;
  return solveExactly(problem, basis, () => true);
}

function isRounded(stated: Float64Array, exact: Float64Array): boolean {
  return stated.every((value, k) => Math.abs(value - exact[k]) <= ROUNDING * Math.abs(value));
}

export function isExactVertex(problem: Problem, point: Point, basis: Basis | undefined): boolean {
  if (basis === undefined) return false;
  checkBasis(basis, "result.basis");
  const exact = verdictOn(problem, basis);
  const parts = ["x", "rowDuals", "reducedCosts"] as const;
  return exact?.isOptimal === true && parts.every((key) => isRounded(point[key], exact.point[key]));
}

/** The rows that the weights name, solved from cold, give these weights. */
export function isExactConflict(problem: Problem, farkas: Float64Array): boolean {
  const rows = support(farkas);
  const exact = verdictOn(conflictOf(problem, rows));
  return exact?.farkas !== undefined && isRounded(gather(farkas, rows), exact.farkas);
}

/** The variables that the ray names, solved from cold, give this ray, and x is near a feasible point. */
export function isExactRay(problem: Problem, x: Float64Array, ray: Float64Array): boolean {
  const variables = support(ray);
  const exact = verdictOn(coneOf(problem, variables));
  if (!exact?.ray || !isRounded(gather(ray, variables), exact.ray)) return false;
  const { lower, upper } = problem.bounds;
  const bounds = {
    lower: x.map((value, j) => Math.max(lower[j], value - ROUNDING * Math.abs(value))),
    upper: x.map((value, j) => Math.min(upper[j], value + ROUNDING * Math.abs(value))),
  };
  return verdictOn({ ...problem, cost: x.map(() => 0), bounds })?.isOptimal === true;
}
