import { columnSums, entrySizes, type EntrySizes } from "@vc/linalg/matrices";
import { accurateDot, accurateRow, clamp, clampToBox, maxAbs } from "@vc/linalg/vectors";
import {
  excess,
  type Point,
  pressedLimit,
  type Problem,
  rowSize,
  valuesOfRows,
} from "../problem.js";
import { largestOrdinaryLimit } from "../remote.js";
import { DEFAULT_TOLERANCE } from "../run.js";
import type { Residuals } from "../types.js";
import { faultOfFarkas, findCrossed } from "./certificates.js";
import { unexplainedCosts } from "./long-duals.js";

/** The part of a sum's terms that is put down to rounding, and not counted as a residual. */
const ROUNDING = 1e-13;
/** The same for a row, which is summed in twice the precision: the rounding of x and of the data. */
const ROW_ROUNDING = 4e-15;
/**
 * Rounding excuses a relative residual of at most the first figure, so that a huge point proves
 * nothing. Where the problem's own limits are huge, that rises with them up to the second.
 */
const MOST_EXCUSED = [1e-4, 1e-2] as const;

/** A row's limit counts for at most this many units of its variables, since it may be an offset. */
const MOST_LIMIT = 1e5;
/** A row is held no more strictly than this share of its limit, lest a stray tiny entry set the scale. */
const LEAST_ROW_SHARE = 1e-7;

/** Rows that provably conflict are held this many times less strictly, but still relative to their limits. */
const RELAXED_SCALE = 1e4;

/** Residuals up to this are those of an answer that is exact but for rounding. */
export const EXACT = 1e-13;

/** The worst of the residuals, or NaN. */
export function worst({ primal, dual, gap }: Residuals): number {
  return Math.max(primal, dual, gap);
}

/**
 * Measures points against one problem. Each residual is relative to its own limit or cost plus a
 * unit. The unit is 1, or less where the data are small: shrinking a row, a column, all the costs
 * or all the limits must not make a wrong point pass.
 */
export class KktCheck {
  readonly problem: Problem;
  readonly tolerance: number;
  readonly sizes: EntrySizes;
  private readonly primalUnit: number = NaN;
  private readonly dualUnit: number = NaN;
  private readonly mostExcused: number;
  /** Whether the rows are known to conflict, so that the best that a point can do is to come close. */
  private isRelaxed = false;

  constructor(problem: Problem, tolerance: number, sizes = entrySizes(problem.matrix)) {
    this.problem = problem;
    this.tolerance = tolerance;
    this.sizes = sizes;
    this.primalUnit = Math.min(1, largestLimit(problem, sizes) || 1);
    this.dualUnit = Math.min(1, maxAbs(problem.cost) || 1);
    this.mostExcused = clamp(ROUNDING * largestOrdinaryLimit(problem), ...MOST_EXCUSED);
  }

  /** The check of a problem with the same matrix and other costs or limits. */
  with(changes: Partial<Omit<Problem, "matrix">>): KktCheck {
    return new KktCheck({ ...this.problem, ...changes }, this.tolerance, this.sizes);
  }

  /**
   * The check for a problem whose rows conflict, if these weights prove that they do. It has no
   * optimum of its own, so a point need only be optimal once the rows that it breaks are moved to it.
   */
  inViewOf(conflict: Float64Array | undefined): KktCheck {
    if (!conflict || faultOfFarkas(this.problem, conflict, 0)) return this;
    const relaxed = this.with({});
    relaxed.isRelaxed = true;
    return relaxed;
  }

  private relative(residual: number, termSizes: number, scale: number): number {
    const left = residual - Math.min(ROUNDING * termSizes, this.mostExcused * scale);
    return left <= 0 ? 0 : left / scale;
  }

  /**
   * What a violation of this limit of row i is relative to: what the row's smallest entry can make
   * up for. In x + 1e9 y ≤ 1e9 + 2 that is about 1, whatever the limit. A loosened tolerance says
   * that the data are rounded, and then a large limit is not taken for an offset.
   */
  private rowScale(i: number, limit: number): number {
    const largest = this.sizes.largestInRow[i];
    const smallest = this.sizes.smallestInRow[i];
    const plain = this.plainScale(i, limit);
    if (largest === 0) return plain;
    const most = this.tolerance > DEFAULT_TOLERANCE ? Infinity : MOST_LIMIT;
    const scale = smallest * (Math.min(Math.abs(limit) / largest, most) + this.primalUnit);
    return clamp(scale, LEAST_ROW_SHARE * plain, plain);
  }

  /** The same for rows that conflict, where a small entry must not hide that the data are rounded. */
  relaxedScale(i: number, limit: number): number {
    return Math.min(this.plainScale(i, limit), RELAXED_SCALE * this.rowScale(i, limit));
  }

  private plainScale(i: number, limit: number): number {
    return Math.abs(limit) + this.primalUnit * Math.min(1, this.sizes.largestInRow[i]);
  }

  /** The relative violation of row i at x, where it has this value. */
  rowViolation(i: number, x: Float64Array, value: number): number {
    const { limits, matrix } = this.problem;
    if (excess(limits, i, value) <= 0) return 0;
    const sign = value < limits.lower[i] ? -1 : 1;
    const limit = sign < 0 ? limits.lower[i] : limits.upper[i];
    const excused = Math.min(
      ROW_ROUNDING * rowSize(matrix, i, x),
      this.mostExcused * this.plainScale(i, limit),
    );
    const left = sign * accurateRow(-limit, matrix, i, x) - excused;
    if (left <= 0) return 0;
    return left / (this.isRelaxed ? this.relaxedScale(i, limit) : this.rowScale(i, limit));
  }

  /** A variable outside its bounds is also judged by what it does to the rows once it is put back. */
  primal(x: Float64Array, rowValues = valuesOfRows(this.problem, x)): number {
    const { bounds } = this.problem;
    let most = 0;
    for (let j = 0; j < x.length; j++) {
      const over = excess(bounds, j, x[j]);
      if (!(over <= 0)) most = Math.max(most, over / (Math.abs(x[j]) + this.primalUnit));
    }
    if (most > 0 && !findCrossed(this.problem)) {
      most = Math.max(most, this.primal(clampToBox(x.slice(), bounds)));
    }
    return Math.max(most, this.worstRow(x, rowValues));
  }

  private worstRow(x: Float64Array, rowValues: Float64Array): number {
    const { lower, upper } = this.problem.limits;
    let most = 0;
    for (let i = 0; i < rowValues.length; i++) {
      const value = rowValues[i];
      if (!(value >= lower[i] && value <= upper[i]))
        most = Math.max(most, this.rowViolation(i, x, value));
    }
    return most;
  }

  /**
   * The gap adds up the magnitudes of its parts, dual × distance to the limit, so that a violated
   * limit cannot cancel a slack one. It is infinite if a dual presses on a limit that is not there.
   */
  residuals(point: Point, rowValues = valuesOfRows(this.problem, point.x)): Residuals {
    const { cost, constant } = this.problem;
    const { x } = point;
    const { dual, gap: gapOfVariables, termSizes } = this.measureVariables(point);
    const gap = gapOfVariables + this.gapOfRows(point.rowDuals, rowValues);
    const linearPart = accurateDot(0, cost, x);
    const value = Math.min(Math.abs(linearPart), Math.abs(linearPart + constant));
    const scale = Math.max(value, this.primalUnit * this.dualUnit);
    const relativeGap = Number.isFinite(value) ? this.relative(gap, termSizes, scale) : Infinity;
    return { primal: this.primal(x, rowValues), dual, gap: relativeGap };
  }

  /** The dual residual, the variables' part of the gap, and the terms that bound its rounding. */
  private measureVariables(point: Point): { dual: number; gap: number; termSizes: number } {
    const { cost, bounds, matrix } = this.problem;
    const { x, rowDuals, reducedCosts } = point;
    const columns = columnSums(matrix, rowDuals);
    const left = point.dualTails && unexplainedCosts(this.problem, point, point.dualTails);
    let dual = 0;
    let gap = 0;
    let termSizes = 0;
    for (let j = 0; j < x.length; j++) {
      const z = reducedCosts[j];
      const unexplained = Math.abs(left ? left[j] : cost[j] - columns.values[j] - z);
      const unit = this.dualUnit * Math.min(1, this.sizes.largestInColumn[j]);
      const scale = Math.abs(cost[j]) + Math.abs(z) + unit;
      dual = Math.max(dual, this.relative(unexplained, columns.sizes[j], scale));
      gap += unexplained * Math.abs(x[j]);
      if (z !== 0) gap += Math.abs(z * (x[j] - pressedLimit(bounds, j, z)));
      termSizes += columns.sizes[j] * Math.abs(x[j]);
    }
    return { dual, gap, termSizes };
  }

  private gapOfRows(rowDuals: Float64Array, rowValues: Float64Array): number {
    const { limits } = this.problem;
    let gap = 0;
    for (let i = 0; i < rowDuals.length; i++) {
      const y = rowDuals[i];
      if (y === 0) continue;
      const slack = y * (rowValues[i] - pressedLimit(limits, i, y));
      gap += this.isRelaxed ? Math.max(slack, 0) : Math.abs(slack);
    }
    return gap;
  }
}

/** The largest finite limit, in units of the variables. The search ends at the first of 1 or more. */
function largestLimit({ bounds, limits }: Problem, { largestInRow }: EntrySizes): number {
  const finite = (limit: number): number => (Number.isFinite(limit) ? Math.abs(limit) : 0);
  let largest = 0;
  for (let j = 0; j < bounds.lower.length && largest < 1; j++) {
    largest = Math.max(largest, finite(bounds.lower[j]), finite(bounds.upper[j]));
  }
  for (let i = 0; i < largestInRow.length && largest < 1; i++) {
    const limit = Math.max(finite(limits.lower[i]), finite(limits.upper[i]));
    if (largestInRow[i] > 0) largest = Math.max(largest, limit / largestInRow[i]);
  }
  return largest;
}
