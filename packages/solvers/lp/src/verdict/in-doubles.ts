// The first rung: the simplex method, and a check of how it ended.
import { clamp } from "@vc/linalg/vectors";
import { EXACT, type KktCheck, worst } from "../check/optimality.js";
import type { Evidence } from "../evidence.js";
import { idlePoint, type Point, type Problem } from "../problem.js";
import type { Run } from "../run.js";
import { readBasis } from "../simplex/basis.js";
import type { Ending } from "../simplex/ending.js";
import { readFarkas, readRay, readWeights } from "../simplex/proofs.js";
import { readDualTails, readVertex } from "../simplex/refine.js";
import type { Simplex } from "../simplex/simplex.js";
import type { Tableau } from "../simplex/tableau.js";
import type { Residuals } from "../types.js";
import { BIG, largestEntry } from "./magnitudes.js";

/** An entry this small, in scaled units, is what rounding leaves of a 0. */
export const NOISE = 1e-15;
/** After a proof that does not hold, the methods overlook violations this many times larger. */
const RETRY_TOLERANCE_FACTOR = 100;

/** Evidence, with what the next rung needs to know. It may hold both an optimum and a proof against it. */
export interface Findings extends Evidence {
  /** Those of the point, if it is a vertex that seemed optimal. */
  residuals?: Residuals;
  /** A direction of endless improvement, which counts once some point is known to be feasible. */
  direction?: Float64Array;
  /** Weights of rows that seemed to conflict, by too little for a proof in doubles. */
  unproven?: Float64Array;
  /** Whether refinement has moved away from a vertex that passed its check, or has failed to confirm it. */
  isUnconfirmed?: boolean;
  /** Whether the conflict takes a `MATERIAL_CHANGE` of some row to mend, if exact arithmetic has told. */
  isMaterial?: boolean;
}

export function isExactToRounding({ isOptimal, residuals }: Findings): boolean {
  return Boolean(isOptimal && residuals && Math.max(residuals.primal, residuals.dual) <= EXACT);
}

/** Runs the simplex method from its present basis. */
export function solveInDoubles(simplex: Simplex, kkt: KktCheck, run: Run): Findings {
  const { tableau } = simplex;
  tableau.toleranceFactor = 1;
  const ending = simplex.optimize(run);
  const found = examine(tableau, kkt, ending);
  if (ending.kind === "stopped" || found.residuals || found.farkas || found.direction) return found;
  tableau.toleranceFactor = RETRY_TOLERANCE_FACTOR;
  return { unproven: found.unproven, ...examine(tableau, kkt, simplex.optimize(run)) };
}

/** Reads from the tableau what a method's ending claims, and checks it on the problem. */
export function examine(tableau: Tableau, kkt: KktCheck, ending: Ending, noise = NOISE): Findings {
  if (ending.kind === "optimal") return examineVertex(tableau, kkt, noise);
  const { problem } = kkt;
  const found = { point: presentPoint(tableau, problem), basis: readBasis(tableau) };
  if (ending.kind === "stopped") return found;
  if (ending.kind === "unbounded")
    return { ...found, direction: readRay(tableau, problem, ending) };
  const farkas = readFarkas(tableau, problem, ending);
  return farkas
    ? { ...found, farkas }
    : { ...found, unproven: readWeights(tableau, problem, ending) };
}

/** The tableau's vertex. Its duals get their tails if they fail their check without. */
export function examineVertex(tableau: Tableau, kkt: KktCheck, noise: number): Findings {
  const point = readVertex(tableau, kkt.problem, noise);
  let residuals = kkt.residuals(point);
  if (Math.max(residuals.dual, residuals.gap) > kkt.tolerance && largestEntry(kkt) >= BIG) {
    point.dualTails = readDualTails(tableau, point.rowDuals);
    residuals = kkt.residuals(point);
  }
  const isOptimal = worst(residuals) <= kkt.tolerance;
  return { point, residuals, isOptimal, basis: readBasis(tableau) };
}

/** Where the simplex stands, moved into the bounds, with no duals. */
function presentPoint({ x, form, given }: Tableau, problem: Problem): Point {
  const { lower, upper } = problem.bounds;
  const point = idlePoint(problem);
  for (let j = 0; j < form.n; j++) {
    const value = x[j] * form.units[j] * given.limitUnit;
    if (Number.isFinite(value)) point.x[j] = clamp(value, lower[j], upper[j]);
  }
  return point;
}
