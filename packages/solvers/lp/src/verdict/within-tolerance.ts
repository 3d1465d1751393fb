// Rounded data can conflict slightly, as supplies and demands that should balance do. A model that
// some point meets within the tolerance is solved with its rows relaxed by as little as will do.
import { columnSums } from "@vc/linalg/matrices";
import { clamp, maxAbs } from "@vc/linalg/vectors";
import type { Interval } from "@vc/oracle/internal";
import { type KktCheck, worst } from "../check/optimality.js";
import { isConclusive } from "../evidence.js";
import { conflictOf, pressedLimit, type Problem, support } from "../problem.js";
import { DEFAULT_TOLERANCE, type Run } from "../run.js";
import type { Simplex } from "../simplex/simplex.js";
import type { Findings } from "./in-doubles.js";
import { BIG, hasBigEntries, largestCostOrLimit, MATERIAL_CHANGE } from "./magnitudes.js";
import { solveAndRefine } from "./refinement.js";

/** Only the rows of each conflict give way at first. After this many conflicts, all rows do. */
const MOST_SINGLE_ROUNDS = 8;
/** From then on, each round relaxes them by at least this factor more. */
const GROWTH = 2;
/** The share of the tolerance that a row may give way by. The rest is left for the rounding of x. */
const USABLE = 0.999;
/** Without big entries, a row with a smaller weight has a part in a conflict only by chance. */
const LEAST_PLAIN_WEIGHT = 1e-2;
/** Less than this relative amount is lost in the rounding of a limit. */
const LEAST_RELAXATION = 1e-15;

/** By how much the weighted rows contradict the bounds. */
function marginOf({ matrix, bounds, limits }: Problem, farkas: Float64Array): number {
  const term = (weight: number, limit: number): number =>
    Number.isFinite(limit) ? weight * limit : 0;
  const { values, sizes } = columnSums(matrix, farkas);
  const least = values.reduce(
    (sum, value, j) =>
      Math.abs(value) > 1e-14 * sizes[j] ? sum + term(value, pressedLimit(bounds, j, value)) : sum,
    0,
  );
  return farkas.reduce((sum, y, i) => sum - term(y, pressedLimit(limits, i, -y)), least);
}

/** The relative amount by which the rows of a conflict must give way, from the given limits. */
export function relativeConflict(
  kkt: KktCheck,
  farkas: Float64Array,
  limits = kkt.problem.limits,
): number {
  const { problem } = kkt;
  const scaleOf = (y: number, i: number): number =>
    y === 0 ? 0 : Math.abs(y) * kkt.relaxedScale(i, pressedLimit(problem.limits, i, -y));
  const scale = farkas.reduce((sum, y, i) => sum + scaleOf(y, i), 0);
  return marginOf({ ...problem, limits }, farkas) / scale;
}

/**
 * Whether big numbers make a slight violation of one row worth a material one of another, as in
 * x + 1e9 y ≥ 1e9 + 1 with x ≤ 0 and y ≤ 1. A loosened tolerance says that such numbers are rounded.
 */
function isMagnified(kkt: KktCheck, weights: Float64Array, isMaterial?: boolean): boolean {
  const { problem, tolerance } = kkt;
  if (tolerance > DEFAULT_TOLERANCE) return false;
  const isBig = hasBigEntries(kkt, weights);
  if (!isBig && largestCostOrLimit(conflictOf(problem, support(weights))) < BIG) return false;
  const leastWeight = isBig ? 0 : LEAST_PLAIN_WEIGHT;
  const margin = marginOf(problem, weights);
  return (
    isMaterial ??
    weights.some((y) => Math.abs(y) > leastWeight && margin > MATERIAL_CHANGE * Math.abs(y))
  );
}

export function isSlight(kkt: KktCheck, weights: Float64Array): boolean {
  return relativeConflict(kkt, weights) <= kkt.tolerance && !isMagnified(kkt, weights);
}

/** Findings that hold a conflict keep it only if no answer is within the tolerance. */
export function relaxWithinTolerance(
  simplex: Simplex,
  kkt: KktCheck,
  run: Run,
  found: Findings,
): Findings {
  const { point, basis, farkas: conflict, unproven } = found;
  if (!conflict && (isConclusive(found) || !unproven || !isSlight(kkt, unproven))) return found;
  if (conflict && isMagnified(kkt, conflict, found.isMaterial))
    return { point, basis, farkas: conflict };
  if (found.isOptimal) return { ...found, farkas: undefined };
  const most = USABLE * kkt.tolerance;
  const m = kkt.problem.matrix.rows;
  const amounts = { lower: new Float64Array(m), upper: new Float64Array(m) };
  let limits = kkt.problem.limits;
  let last = found;
  for (let round = 0, level = 0; level < most && !run.interruption; round++) {
    const { farkas } = last;
    const isNew = farkas && last !== found;
    if (farkas && (relativeConflict(kkt, farkas) > most || (isNew && isMagnified(kkt, farkas))))
      return { point, basis, farkas };
    const weights = farkas ?? last.unproven;
    const needed = clamp(
      (weights && relativeConflict(kkt, weights, limits)) || 0,
      LEAST_RELAXATION,
      most,
    );
    const largest = Math.max(maxAbs(amounts.lower), maxAbs(amounts.upper));
    if (weights && round < MOST_SINGLE_ROUNDS && largest + needed < most) {
      weights.forEach((y, i) => (amounts[y > 0 ? "upper" : "lower"][i] += y === 0 ? 0 : needed));
    } else {
      level = Math.min(most, Math.max(GROWTH * level, largest + needed));
      amounts.lower.fill(level);
      amounts.upper.fill(level);
    }
    limits = relaxedLimits(kkt, amounts);
    const relaxed = kkt.with({ limits });
    simplex.tableau.load(relaxed.problem);
    last = solveAndRefine(simplex, relaxed, run);
    const answer = asAnswer(last, kkt, conflict ?? unproven);
    if (answer) return answer;
  }
  return { point, basis, farkas: conflict };
}

function relaxedLimits(kkt: KktCheck, amounts: Interval): Interval {
  const moved = (side: "lower" | "upper", sign: number): Float64Array =>
    kkt.problem.limits[side].map((limit, i) =>
      Number.isFinite(limit) ? limit + sign * amounts[side][i] * kkt.relaxedScale(i, limit) : limit,
    );
  return { lower: moved("lower", -1), upper: moved("upper", 1) };
}

/** What was found for relaxed rows, if it passes on the problem itself, in view of its conflict. */
function asAnswer(found: Findings, kkt: KktCheck, conflict?: Float64Array): Findings | undefined {
  const { point, basis, ray, residuals } = found;
  const check = kkt.inViewOf(conflict);
  const answer = { point, basis, conflict: check === kkt ? undefined : conflict };
  if (ray) return check.primal(point.x) <= kkt.tolerance ? { ...answer, ray } : undefined;
  const isOptimal = residuals && worst(check.residuals(point)) <= kkt.tolerance;
  return isOptimal ? { ...answer, isOptimal } : undefined;
}
