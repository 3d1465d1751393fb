import { type Poll, SparseLu, SparseVector } from "@vc/linalg/internal";
import { maxAbs } from "@vc/linalg/vectors";
import type { Problem } from "../problem.js";
import { Data, ScaledData } from "./data.js";
import { addFullLine, addLine, type Form, lineDot, linesLength } from "./form.js";

/** The way that a nonbasic variable can move. A basic or a fixed one is `STILL`. */
export const STILL = 0;
export const UP = 1;
export const DOWN = -1;
export const EITHER = 2;

/** The violation of a bound, or of a reduced cost's sign, that the methods let pass, in scaled units. */
export const TOLERANCE = 1e-9;
/** The least pivot, in scaled units. */
export const SMALLEST_PIVOT = 1e-9;
/** No tolerance is finer than this share of the largest value or dual, which is their rounding. */
const ROUNDING = 1e-15;
/** A variable does not start on a bound this far from 0, in scaled units, which would swamp its rows. */
export const FAR = 1e9;
/** A pivot, as found by its row and by its column, may differ by this share before the factors are renewed. */
const MOST_DISAGREEMENT = 1e-8;
/** The operations of a pivot that do not grow with its row or column. */
const PIVOT_WORK = 300;
/** A smaller entry of a row of the tableau is noise. */
const TINY = 1e-14;

/**
 * A basis with its factors, its point and its reduced costs, and the operations that every kind of
 * pivot shares. The basic variable of row i of the tableau is `basic[i]`.
 */
export class Tableau {
  readonly form: Form;
  readonly given: ScaledData;
  /** `given`, as the methods have shifted and perturbed it. */
  readonly working: Data;
  readonly basic: Int32Array;
  readonly isBasic: Uint8Array;
  readonly moves: Int8Array;
  readonly x: Float64Array;
  /** The reduced costs. Those of the row values are the rows' duals. A fixed variable's goes stale. */
  readonly d: Float64Array;
  lu: SparseLu;
  /** A row of B⁻¹, that row of the tableau (only variables that can move), and a column of it. */
  readonly inverseRow: SparseVector;
  readonly row: SparseVector;
  readonly column: SparseVector;
  /** Scratch of one entry for each row, for solutions that are full. */
  readonly full: SparseVector;
  primalTolerance = TOLERANCE;
  dualTolerance = TOLERANCE;
  /** Multiplies both tolerances and divides the least pivot, for a second try. */
  toleranceFactor = 1;
  smallestPivot = SMALLEST_PIVOT;
  /** Called during a long factorization. */
  poll: Poll | undefined = undefined;
  private ownWork = 0;
  private readonly chosen: Int32Array;

  constructor(form: Form) {
    const { n, m } = form;
    this.form = form;
    this.given = new ScaledData(n + m);
    this.working = new Data(n + m);
    this.basic = new Int32Array(m);
    this.isBasic = new Uint8Array(n + m);
    this.moves = new Int8Array(n + m);
    this.x = new Float64Array(n + m);
    this.d = new Float64Array(n + m);
    this.lu = new SparseLu(m);
    this.inverseRow = new SparseVector(m);
    this.row = new SparseVector(n + m);
    this.column = new SparseVector(m);
    this.full = new SparseVector(m);
    this.chosen = new Int32Array(n + m);
  }

  /** Takes the costs and limits of a problem with this matrix. The basis stays. */
  load(problem: Problem): void {
    this.given.load(problem, this.form);
    this.working.copy(this.given);
  }

  /** Puts a nonbasic variable on the bound from which it moves this way, or else the best that it has. */
  place(k: number, move: number): void {
    const lower = this.working.lower[k];
    const upper = this.working.upper[k];
    if (lower === upper) {
      move = STILL;
    } else if (!(move === UP ? lower > -Infinity : move === DOWN && upper < Infinity)) {
      if (lower > -FAR && -lower <= upper) move = UP;
      else if (upper < FAR) move = DOWN;
      else move = EITHER;
    }
    this.moves[k] = move;
    this.x[k] = move === EITHER ? 0 : move === DOWN ? upper : lower;
  }

  /** Undoes all shifts and perturbations, and computes the point and the reduced costs afresh. */
  restore(): void {
    const { isBasic, moves } = this;
    this.working.copy(this.given);
    for (let k = 0; k < moves.length; k++) if (!isBasic[k]) this.place(k, moves[k]);
    this.computePoint();
    this.computeDuals();
  }

  /**
   * Factors the variables marked in `isBasic`, however many. Those that depend on others become
   * nonbasic where they are, and row values fill the gaps.
   */
  factor(smallestPivot = this.smallestPivot / 100): void {
    const { basic, isBasic, moves, chosen, x } = this;
    const { n, m, columns } = this.form;
    // Pricing clears by multiplying, which leaves a NaN where the old factors overflowed.
    this.row.values.fill(0);
    let count = 0;
    for (let k = n; k < n + m; k++) if (isBasic[k]) chosen[count++] = k;
    for (let k = 0; k < n; k++) if (isBasic[k]) chosen[count++] = k;
    this.lu.factor(columns, chosen.subarray(0, count), basic, smallestPivot, this.poll);
    for (let c = 0; c < count; c++) isBasic[chosen[c]] = 0;
    for (let i = 0; i < m; i++) {
      if (basic[i] < 0) basic[i] = n + i;
      isBasic[basic[i]] = 1;
      moves[basic[i]] = STILL;
    }
    const { lower, upper } = this.working;
    for (let c = 0; c < count; c++) {
      const k = chosen[c];
      if (isBasic[k]) continue;
      if (x[k] <= lower[k] || lower[k] === upper[k]) this.place(k, UP);
      else if (x[k] >= upper[k]) this.place(k, DOWN);
      else moves[k] = EITHER;
    }
  }

  /** Factors afresh, and from that computes the point and the reduced costs. */
  renew(): void {
    this.factor();
    this.computePoint();
    this.computeDuals();
  }

  /** The least pivot that a ratio test may pick. Updated factors are trusted less than fresh ones. */
  leastPivot(): number {
    return ((this.lu.updates > 10 ? 30 : 1) * this.smallestPivot) / this.toleranceFactor;
  }

  /** A rough count of all operations so far, which stands in for the time that they took. */
  work(): number {
    return this.ownWork + this.lu.work();
  }

  countWork(operations: number): void {
    this.ownWork += operations | 0;
  }

  isStale(): boolean {
    return this.lu.isStale(3 * this.form.columns.values.length + 10 * this.x.length);
  }

  computePoint(): void {
    const { x, isBasic, basic, full } = this;
    const { values } = full;
    values.fill(0);
    for (let k = 0; k < x.length; k++) {
      if (x[k] !== 0 && !isBasic[k]) addFullLine(values, -x[k], this.form.columns, k);
    }
    full.relist();
    this.lu.solve(full);
    for (let i = 0; i < basic.length; i++) x[basic[i]] = values[i];
    this.primalTolerance = this.toleranceFactor * Math.max(TOLERANCE, ROUNDING * maxAbs(values));
  }

  computeDuals(): void {
    const { d, basic, full } = this;
    const { n, m, rows } = this.form;
    const { cost } = this.working;
    const y = full.values;
    for (let i = 0; i < m; i++) y[i] = cost[basic[i]];
    full.relist();
    this.lu.solveTransposed(full);
    d.set(cost);
    for (let p = 0; p < full.count; p++) {
      const i = full.indices[p];
      addFullLine(d, -y[i], rows, i);
      d[n + i] += y[i];
    }
    for (let i = 0; i < m; i++) d[basic[i]] = 0;
    this.dualTolerance = this.toleranceFactor * Math.max(TOLERANCE, ROUNDING * maxAbs(y));
  }

  /** How far variable k lies outside its bounds; negative inside them. */
  violation(k: number): number {
    const value = this.x[k];
    const below = this.working.lower[k] - value;
    const above = value - this.working.upper[k];
    return below > above ? below : above;
  }

  /** The rate at which moving variable k, as it may, lowers the objective. */
  gain(k: number): number {
    const move = this.moves[k];
    return move === EITHER ? Math.abs(this.d[k]) : -move * this.d[k];
  }

  computeColumn(k: number): void {
    this.column.clear();
    addLine(this.column, 1, this.form.columns, k);
    this.lu.solve(this.column, true);
  }

  computeInverseRow(i: number): void {
    this.inverseRow.clear();
    this.inverseRow.add(i, 1);
    this.lu.solveTransposed(this.inverseRow, true);
  }

  /** `row` from `inverseRow`, by the rows or by the columns of A, whichever reads less. */
  computeRow(): void {
    const { row, inverseRow } = this;
    const { n, rows } = this.form;
    row.clear();
    const work = linesLength(rows, inverseRow);
    if (work > 0.6 * rows.values.length + 2 * n) this.priceByColumns();
    else if (work > n / 3) this.priceByFullRows();
    else this.priceByRows();
    this.priceRowValues();
    this.countWork(2 * work + 8 * row.count + 6 * this.column.count + PIVOT_WORK);
  }

  private priceByColumns(): void {
    const { moves } = this;
    const { n, columns } = this.form;
    const { values, indices } = this.row;
    const y = this.inverseRow.values;
    let count = 0;
    for (let j = 0; j < n; j++) {
      const value = moves[j] === STILL ? 0 : lineDot(columns, j, y);
      if (Math.abs(value) > TINY) values[(indices[count++] = j)] = value;
    }
    this.row.count = count;
  }

  /** Adds up the rows, and then looks at every variable. */
  private priceByFullRows(): void {
    const { moves } = this;
    const { n, rows } = this.form;
    const { values, indices } = this.row;
    const { values: y, indices: used, count: usedCount } = this.inverseRow;
    for (let p = 0; p < usedCount; p++) addFullLine(values, y[used[p]], rows, used[p]);
    let count = 0;
    // Without a branch, which would go wrong for every other variable.
    for (let j = 0; j < n; j++) {
      const counts = +(Math.abs(values[j]) > TINY) & +(moves[j] !== STILL);
      values[j] *= counts;
      indices[count] = j;
      count += counts;
    }
    this.row.count = count;
  }

  /** Adds up the rows, and lists the variables as it meets them. */
  private priceByRows(): void {
    const { moves } = this;
    const { starts, indices: variables, values: entries } = this.form.rows;
    const { values, indices } = this.row;
    const { values: y, indices: used, count: usedCount } = this.inverseRow;
    let met = 0;
    for (let p = 0; p < usedCount; p++) {
      const i = used[p];
      const factor = y[i];
      for (let k = starts[i], end = starts[i + 1]; k < end; k++) {
        const j = (indices[met] = variables[k]);
        const old = values[j];
        met += +(old === 0);
        // An entry that cancels keeps a trace, so that it is not listed twice.
        values[j] = old + factor * entries[k] + 1e-200;
      }
    }
    let count = 0;
    for (let p = 0; p < met; p++) {
      const j = (indices[count] = indices[p]);
      const counts = +(Math.abs(values[j]) > TINY) & +(moves[j] !== STILL);
      values[j] *= counts;
      count += counts;
    }
    this.row.count = count;
  }

  private priceRowValues(): void {
    const { moves, row } = this;
    const { n } = this.form;
    const { values, indices } = row;
    const { values: y, indices: used, count: usedCount } = this.inverseRow;
    let { count } = row;
    for (let p = 0; p < usedCount; p++) {
      if (moves[n + used[p]] !== STILL) values[(indices[count++] = n + used[p])] = -y[used[p]];
    }
    row.count = count;
  }

  /** Whether `row` and `column` agree on the pivot where they cross, or fresh factors would do no better. */
  agrees(i: number, entering: number): boolean {
    const pivot = this.column.values[i];
    const difference = Math.abs(pivot - this.row.values[entering]);
    return difference <= (this.lu.updates > 0 ? MOST_DISAGREEMENT : 0.1) * Math.abs(pivot);
  }

  /** Moves variable k, whose column is `column`, by `step`. */
  stepPrimal(k: number, step: number): void {
    const { x, basic } = this;
    const { values, indices, count } = this.column;
    for (let p = 0; p < count; p++) x[basic[indices[p]]] -= step * values[indices[p]];
    x[k] += step;
  }

  /** Lowers the reduced cost of the basic variable of row i, which is `row`, by `step`. */
  stepDual(i: number, step: number): void {
    const { d } = this;
    const { values, indices, count } = this.row;
    for (let p = 0; p < count; p++) d[indices[p]] -= step * values[indices[p]];
    d[this.basic[i]] -= step;
  }

  /** The pivot, after `computeColumn` and `computeInverseRow`. The leaving variable gets `move`. */
  exchange(i: number, entering: number, move: number): void {
    const leaving = this.basic[i];
    this.lu.update(i, this.column.values[i]);
    this.basic[i] = entering;
    this.isBasic[entering] = 1;
    this.moves[entering] = STILL;
    this.d[entering] = 0;
    this.isBasic[leaving] = 0;
    this.place(leaving, move);
  }
}
