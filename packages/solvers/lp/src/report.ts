import { columnSums, rowSums, type Sums } from "@vc/linalg/matrices";
import { accurateDot, accurateRow, clamp, dotSize, equal, scaled } from "@vc/linalg/vectors";
import { findCrossed } from "./check/certificates.js";
import { type KktCheck, worst } from "./check/optimality.js";
import type { Evidence } from "./evidence.js";
import { type Point, pressedLimit, type Problem } from "./problem.js";
import type { Run } from "./run.js";
import type { Result, Solution } from "./types.js";

/** The part of a number's terms that rounding, of the data too, leaves uncertain. */
const UNCERTAIN = 2e-15;
/** A decimal of this many digits is too short to lie within that uncertainty by chance. */
const SHORT_DIGITS = 10;
/** The value is tidied as if its terms were at most this many times its size. */
const MOST_CANCELLATION = 100;
/** An uncertainty of this share of the value is worth removing. */
const NOTICEABLE = 1e-10;
/** The powers of ten that a double holds exactly. */
const POWERS = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

const PARTS = ["x", "rowDuals", "reducedCosts"] as const;

/** A short decimal that rounding cannot tell from the value, or else the value. Never −0. */
export function tidy(value: number, termSizes = Math.abs(value)): number {
  if (!Number.isFinite(value)) return value;
  if (Math.abs(value) <= UNCERTAIN * termSizes) return 0;
  if (value === Math.floor(value)) return value;
  const places = SHORT_DIGITS - Math.ceil(Math.log10(termSizes));
  const power = POWERS[clamp(places, 0, POWERS.length - 1)];
  const short = Math.round(value * power) / power;
  return Math.abs(short - value) <= UNCERTAIN * termSizes && places >= 0 ? short + 0 : value;
}

function tidyPoint({ matrix, bounds }: Problem, { x, rowDuals, reducedCosts }: Point): Point {
  const { sizes } = columnSums(matrix, rowDuals);
  const { lower, upper } = bounds;
  const tidied = { x: x.slice(), rowDuals: rowDuals.slice(), reducedCosts: reducedCosts.slice() };
  for (let j = 0; j < x.length; j++) {
    if (x[j] !== lower[j] && x[j] !== upper[j]) tidied.x[j] = clamp(tidy(x[j]), lower[j], upper[j]);
    const dual = reducedCosts[j];
    if (dual !== 0) tidied.reducedCosts[j] = tidy(dual, Math.abs(dual) + sizes[j]);
  }
  for (let i = 0; i < rowDuals.length; i++) tidied.rowDuals[i] = tidy(rowDuals[i]);
  return tidied;
}

/** The result of a problem with a lower limit above its own upper one, if it has any. */
export function reportCrossed(problem: Problem): Result | undefined {
  const crossed = findCrossed(problem);
  if (!crossed) return undefined;
  const farkas = new Float64Array(problem.matrix.rows);
  return { status: "infeasible", farkas, crossed, iterations: 0 };
}

/** What the user gets, and the one place where evidence becomes a status. An optimum's last digits are tidied if it then still passes its check. */
export function report(kkt: KktCheck, evidence: Evidence, run: Run): Result {
  const { sign, interruption = "stalled" } = run;
  const effort = {
    iterations: run.iterations,
    method: run.method === "auto" ? "hybrid" : run.method,
  } as const;
  const { point, basis, farkas, ray, conflict } = evidence;
  const { problem } = kkt;
  const withBasis = basis && { basis };
  const withConflict = conflict && { conflict };
  if (farkas) return { status: "infeasible", farkas, ...withBasis, ...effort };
  if (ray) return { status: "unbounded", x: point.x, ray, ...withConflict, ...effort };
  if (!evidence.isOptimal) {
    const residuals = kkt.residuals(point);
    return { status: interruption, ...describe(problem, point, sign), residuals, ...effort };
  }
  const tidied = tidyPoint(problem, point);
  const rows = rowSums(problem.matrix, tidied.x);
  const isSame = PARTS.every((part) => equal(tidied[part], point[part]));
  const solution =
    isSame || worst(kkt.inViewOf(conflict).residuals(tidied, rows.values)) <= run.tolerance
      ? describe(problem, tidied, sign, rows)
      : describe(problem, point, sign);
  const value = evidence.value ?? valueOfVertex(problem, point);
  if (value !== undefined) solution.value = sign * tidy(value) + 0;
  return { status: "optimal", ...solution, ...withBasis, ...withConflict, ...effort };
}

/**
 * Where the objective's terms all but cancel, the rounding of x shows in the value. The duals say by
 * how much: each binding row is off its limit by a known amount, at a known price.
 */
function valueOfVertex(problem: Problem, { x, rowDuals }: Point): number | undefined {
  const { matrix, limits, cost, constant } = problem;
  const value = accurateDot(constant, cost, x);
  const uncertain = UNCERTAIN * dotSize(cost, x);
  if (!(uncertain > NOTICEABLE * Math.max(1, Math.abs(value)))) return undefined;
  const error = rowDuals.reduce(
    (sum, y, i) =>
      y === 0 ? sum : sum + y * accurateRow(-pressedLimit(limits, i, y), matrix, i, x),
    0,
  );
  return Math.abs(error) <= uncertain ? value - error : undefined;
}

/** The point in the user's sense. Adding 0, as `scaled` does too, turns −0 into 0. */
function describe(
  { matrix, limits, cost, constant }: Problem,
  { x, rowDuals, reducedCosts }: Point,
  sign: number,
  { values, sizes }: Sums = rowSums(matrix, x),
): Solution {
  // A row that is at a limit but for the rounding of x is reported as exactly at it.
  const rowValues = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const limit =
      value - limits.lower[i] < limits.upper[i] - value ? limits.lower[i] : limits.upper[i];
    const uncertain = UNCERTAIN * sizes[i];
    const mayBind = rowDuals[i] !== 0 || Math.abs(value - limit) <= uncertain;
    const isAtLimit = mayBind && Math.abs(accurateRow(-limit, matrix, i, x)) <= uncertain;
    rowValues[i] = isAtLimit ? limit : tidy(value, sizes[i]);
  }
  const termSizes = Math.abs(constant) + dotSize(cost, x);
  const value = accurateDot(constant, cost, x);
  // Where the terms all but cancel, their rounding is no longer a matter of the value's last digits.
  const known = Math.min(termSizes, MOST_CANCELLATION * Math.max(1, Math.abs(value)));
  return {
    x: scaled(1, x),
    value: sign * tidy(value, known) + 0,
    rowValues,
    rowDuals: scaled(sign, rowDuals),
    reducedCosts: scaled(sign, reducedCosts),
  };
}
