// The check of a tracker's optimum. It reads the tableau's scaled numbers, which differ from the
// user's by powers of two, and passes only what is exact but for rounding. The rest goes to `solve`.
import type { EntrySizes } from "@vc/linalg/matrices";
import { addFullLine } from "../simplex/form.js";
import { EITHER, type Tableau } from "../simplex/tableau.js";

/** The most that a residual may be, both in the user's units and in the scaled ones. */
export const STRICT = 1e-10;
/** The shares of a row's terms, and of a column's or the objective's, that are put down to rounding. */
const ROW_ROUNDING = 4e-15;
const ROUNDING = 1e-13;
/** Rounding excuses no more than this, in scaled units, so that a huge point proves nothing. */
const MOST_EXCUSED = 1e-6;
/** A larger scaled value may rest on a cost that was cut off. */
const LARGEST_VALUE = 1e50;

export class ScaledCheck {
  /** The objective and its dual bound, without the constant, after `isPrimalRight`. */
  value = 0;
  bound = 0;
  private readonly sums: Float64Array;
  private readonly termSizes: Float64Array;

  constructor(
    private readonly tableau: Tableau,
    private readonly sizes: EntrySizes,
  ) {
    this.sums = new Float64Array(tableau.form.m);
    this.termSizes = new Float64Array(tableau.form.m);
  }

  /**
   * Computes the duals afresh from the true costs, and says whether they are feasible. Each one
   * that is left presses on the limit that its variable is at.
   */
  isDualRight(): boolean {
    const { d, basic, isBasic, moves, full, lu, form, given } = this.tableau;
    const { n, m, rows } = form;
    const { cost } = given;
    const y = full.values;
    for (let i = 0; i < m; i++) y[i] = cost[basic[i]];
    full.relist();
    lu.solveTransposed(full);
    d.set(cost);
    for (let p = 0, { count, indices } = full; p < count; p++) {
      const i = indices[p];
      const move = moves[n + i];
      if (isBasic[n + i] || move === EITHER || move * y[i] < 0) continue;
      d[n + i] = y[i];
      addFullLine(d, -y[i], rows, i);
    }
    for (let j = 0; j < n; j++) {
      const reduced = d[j];
      if (reduced === 0 || !(isBasic[j] || moves[j] === EITHER || !(moves[j] * reduced >= 0)))
        continue;
      if (!this.isRounding(j, Math.abs(reduced))) return false;
      d[j] = 0;
    }
    return true;
  }

  private isRounding(j: number, residual: number): boolean {
    const { d, form, given } = this.tableau;
    const unit = (Math.min(1, this.sizes.largestInColumn[j]) * form.units[j]) / given.costUnit;
    const left = residual - STRICT * Math.min(1, unit);
    if (left <= 0) return true;
    const { starts, indices, values } = form.columns;
    let size = 0;
    for (let p = starts[j]; p < starts[j + 1]; p++)
      size += Math.abs(values[p] * d[form.n + indices[p]]);
    return left <= Math.min(ROUNDING * size, MOST_EXCUSED);
  }

  /** Whether x, put within its bounds, meets the rows at the value that the duals prove. */
  isPrimalRight(): boolean {
    const { x, d, form, given } = this.tableau;
    const { n, m, units } = form;
    const { starts, indices, values } = form.columns;
    const { cost, lower, upper, limitUnit } = given;
    const { sums, termSizes } = this;
    sums.fill(0);
    termSizes.fill(0);
    let [value, bound, size] = [0, 0, 0];
    for (let j = 0; j < n; j++) {
      const at = x[j] < lower[j] ? lower[j] : x[j] > upper[j] ? upper[j] : x[j];
      if (at === 0) continue;
      value += cost[j] * at;
      bound += d[j] * at;
      size += Math.abs(cost[j] * at);
      for (let p = starts[j], end = starts[j + 1]; p < end; p++) {
        const term = values[p] * at;
        sums[indices[p]] += term;
        termSizes[indices[p]] += Math.abs(term);
      }
    }
    for (let i = 0, k = n; i < m; i++, k++) {
      bound += d[k] * x[k];
      if (sums[i] >= lower[k] && sums[i] <= upper[k]) continue;
      const over = Math.max(lower[k] - sums[i], sums[i] - upper[k]);
      const unit = Math.min(1, this.sizes.smallestInRow[i]) / (units[k] * limitUnit);
      const excused = Math.min(ROW_ROUNDING * termSizes[i], MOST_EXCUSED);
      if (!(over <= STRICT * Math.min(1, unit) + excused)) return false;
    }
    const unit = given.costUnit * limitUnit;
    this.value = unit * value;
    this.bound = unit * Math.min(bound, value);
    const allowed = STRICT * Math.max(Math.abs(value), Math.min(1, 1 / unit)) + ROUNDING * size;
    return size < LARGEST_VALUE && Math.abs(value - bound) <= allowed;
  }
}
