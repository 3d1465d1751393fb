import { InputError } from "@vc/linalg";
import { rowSums } from "@vc/linalg/matrices";
import { accurateDot, dotSize } from "@vc/linalg/vectors";
import { faultOfFarkas, faultOfRay } from "./check/certificates.js";
import { isExactConflict, isExactRay, isExactVertex } from "./check/exactly.js";
import { KktCheck, worst } from "./check/optimality.js";
import { storedVector } from "./json.js";
import { type Problem, readModel, uncrossed } from "./problem.js";
import { readTolerance } from "./run.js";
import { ANY_PIVOT, checkBasis, startFrom } from "./simplex/basis.js";
import { formOf } from "./simplex/form.js";
import { readDualTails } from "./simplex/refine.js";
import { Tableau } from "./simplex/tableau.js";
import type {
  Basis,
  InfeasibleResult,
  Model,
  OptimalResult,
  Options,
  Result,
  Solution,
  UnboundedResult,
  Verification,
} from "./types.js";

/** Under any tolerance, a stated sum may differ this much from one added up afresh. */
const RESTATED = 1e-12;

/** The value may be that of the vertex itself, from which x differs by this share. */
const X_ROUNDING = 4e-15;

type Findings = Omit<Verification, "valid">;

/**
 * Checks, on the model alone, that a result proves its status: a point and its duals, a Farkas
 * vector, or a point and a ray. `solve` makes the same check before it returns a verdict. The
 * result may have been through JSON. Where a small model's proof needs more digits than a double
 * has, it is checked in exact arithmetic.
 *
 * An optimum has three residuals: the violation of each row and bound, the part of each cost that
 * the duals leave unexplained, and the duality gap. Each is relative to its limit, cost or value,
 * plus a unit that shrinks with the data. A Farkas vector or a ray must be exact for a matrix within
 * 1e-14 of the model's, and its contradiction or slope must exceed 1e-12 of its terms.
 *
 * @example
 * ```ts
 * import { solve, verify } from "@vc/lp";
 *
 * const model = { cost: [2, 3], bounds: { lower: 0 }, linear: { matrix: [[1, 1]], lower: 4 } };
 * const stored = JSON.stringify(solve(model));
 * console.log(verify(model, JSON.parse(stored)).valid); // true
 * ```
 *
 * @param options - `tolerance` is the most that a residual may be, 1e-8 by default.
 * @throws InputError if the model or the options are malformed. A malformed result is not valid.
 */
export function verify(
  model: Model,
  result: Result,
  options: Pick<Options, "tolerance"> = {},
): Verification {
  InputError.checkKeys("options", options, ["tolerance"]);
  const tolerance = readTolerance(options);
  const { problem, sign } = readModel(model);
  try {
    const findings = examine(uncrossed(problem, tolerance), sign, result, tolerance);
    return { valid: findings.reasons.length === 0, ...findings };
  } catch (error) {
    if (error instanceof InputError) return { valid: false, reasons: [error.message] };
    throw error;
  }
}

function examine(problem: Problem, sign: number, result: Result, tolerance: number): Findings {
  switch (result?.status) {
    case "optimal":
      return examineSolution(problem, sign, result, tolerance);
    case "infeasible":
      return { reasons: examineConflict(problem, result) };
    case "unbounded":
      return { reasons: examineRay(problem, result, tolerance) };
    case "stalled":
    case "iteration-limit":
    case "time-limit":
    case "aborted": {
      const { reasons, residuals } = examineSolution(problem, sign, result, tolerance);
      return { reasons: [`the status "${result.status}" claims nothing`, ...reasons], residuals };
    }
    default:
      throw InputError.expected("result", "a result of solve", result);
  }
}

function checkFor(
  problem: Problem,
  { conflict }: Pick<OptimalResult, "conflict">,
  tolerance: number,
): KktCheck {
  const weights = conflict && storedVector(conflict, problem.matrix.rows, "result.conflict");
  return new KktCheck(problem, tolerance).inViewOf(weights);
}

function examineSolution(
  problem: Problem,
  sign: number,
  solution: Solution & Pick<OptimalResult, "basis" | "conflict">,
  tolerance: number,
): Findings {
  const { rows: m, columns: n } = problem.matrix;
  const x = storedVector(solution.x, n, "result.x");
  const rowDuals = storedVector(solution.rowDuals, m, "result.rowDuals").map((y) => sign * y);
  const reducedCosts = storedVector(solution.reducedCosts, n, "result.reducedCosts").map(
    (z) => sign * z,
  );
  const rows = rowSums(problem.matrix, x);
  const kkt = checkFor(problem, solution, tolerance);
  const point = { x, rowDuals, reducedCosts };
  let residuals = kkt.residuals(point, rows.values);
  if (Math.max(residuals.dual, residuals.gap) > tolerance && solution.basis !== undefined) {
    const dualTails = tailsFrom(problem, solution.basis, rowDuals);
    const closer = kkt.residuals({ ...point, dualTails }, rows.values);
    if (worst(closer) <= tolerance) residuals = closer;
  }
  const reasons: string[] = [];
  const limit = (residual: number, complaint: string): void => {
    if (!(residual <= tolerance))
      reasons.push(`${complaint} ${residual.toExponential(1)}, relative`);
  };
  limit(residuals.primal, "x violates a limit by");
  limit(residuals.dual, "the duals miss a cost by");
  limit(residuals.gap, "the duals leave a gap of");
  if (reasons.length > 0 && isExactVertex(problem, point, solution.basis)) {
    reasons.length = 0;
  }

  const value = sign * accurateDot(problem.constant, problem.cost, x);
  const allowed = Math.max(tolerance, RESTATED);
  const slack = allowed * Math.max(1, Math.abs(value)) + X_ROUNDING * dotSize(problem.cost, x);
  if (!(typeof solution.value === "number" && Math.abs(solution.value - value) <= slack)) {
    reasons.push(`value is not the objective at x, which is ${value}`);
  }
  const wrongRow = storedVector(solution.rowValues, m, "result.rowValues").findIndex(
    (stated, i) => Math.abs(stated - rows.values[i]) > allowed * Math.max(1, rows.sizes[i]),
  );
  if (wrongRow >= 0) reasons.push(`rowValues[${wrongRow}] is not the row's value at x`);
  return { reasons, residuals };
}

/** The basis only proposes more digits for the duals. The check does not rely on its factors. */
function tailsFrom(problem: Problem, basis: Basis, rowDuals: Float64Array): Float64Array {
  checkBasis(basis, "result.basis");
  const tableau = new Tableau(formOf(problem.matrix));
  tableau.load(problem);
  startFrom(tableau, basis, ANY_PIVOT);
  return readDualTails(tableau, rowDuals);
}

function examineConflict(problem: Problem, { farkas, crossed }: InfeasibleResult): string[] {
  if (crossed) {
    const { lower, upper } = crossed.field === "bounds" ? problem.bounds : problem.limits;
    const isCrossed = lower[crossed.index] > upper[crossed.index];
    return isCrossed ? [] : ["the limits named by crossed do not cross"];
  }
  const weights = storedVector(farkas, problem.matrix.rows, "result.farkas");
  const fault = faultOfFarkas(problem, weights);
  return fault && !isExactConflict(problem, weights) ? [fault] : [];
}

function examineRay(problem: Problem, result: UnboundedResult, tolerance: number): string[] {
  const x = storedVector(result.x, problem.cost.length, "result.x");
  const ray = storedVector(result.ray, problem.cost.length, "result.ray");
  const violation = checkFor(problem, result, tolerance).primal(x);
  const fault = faultOfRay(problem, ray);
  const reasons = fault ? [fault] : [];
  if (!(violation <= tolerance)) {
    reasons.push(`x violates a limit by ${violation.toExponential(1)}, relative`);
  }
  return reasons.length > 0 && isExactRay(problem, x, ray) ? [] : reasons;
}
