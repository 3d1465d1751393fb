import { rowSums } from "@vc/linalg/matrices";
import { clampToBox, gather, indicesWhere } from "@vc/linalg/vectors";
import type { Interval } from "@vc/oracle/internal";
import { gatherInterval, type Point, type Problem, type Transformed } from "../problem.js";
import { basisOf } from "../simplex/basis.js";
import type { Basis } from "../types.js";
import { Activities } from "./activities.js";
import { LinkedMatrix, type Lines, NONE } from "./linked-matrix.js";
import { Items, type Undo } from "./postsolve.js";

/** Two numbers that differ by this part of the terms behind them are the same but for rounding. */
export const SAME = 4e-15;

/** An entry may carry the rounding of this many substitutions. */
const SUBSTITUTIONS = 100;

/** a − b, or 0 if that is only the rounding of terms of this size. */
export function difference(a: number, b: number, termSizes = Math.abs(b)): number {
  return Math.abs(a - b) <= SAME * termSizes ? 0 : a - b;
}

export interface Vertex {
  point: Point;
  basis: Basis;
}

export interface Presolved extends Transformed {
  /** The full problem's vertex, from one of the reduced problem. */
  restoreVertex(vertex: Vertex): Vertex;
}

/** A problem from which rows and variables are being removed, and the steps that undo it. */
export class Reduction {
  readonly matrix: LinkedMatrix;
  readonly cost: Float64Array;
  constant: number;
  readonly bounds: Interval;
  /** The rows' limits, less the removed variables' part. */
  readonly limits: Interval;
  /** The magnitude of that part, which bounds the rounding in `limits`. */
  readonly shifts: Float64Array;
  readonly activities: Activities;
  /**
   * Run last to first. The two commonest steps are numbers, which take far less memory than
   * closures: i for the removal of row i, and ~j for the fixing of variable j.
   */
  readonly undo: (Undo | number)[] = [];
  removals = 0;

  constructor(private readonly original: Problem) {
    const { matrix, cost, constant, bounds, limits } = original;
    const { rows, starts, indices, values } = matrix;
    this.matrix = new LinkedMatrix(matrix, Math.min(values.length, 16 * rows));
    this.cost = cost.slice();
    this.constant = constant;
    this.bounds = { lower: bounds.lower.slice(), upper: bounds.upper.slice() };
    this.limits = { lower: limits.lower.slice(), upper: limits.upper.slice() };
    this.shifts = new Float64Array(rows);
    this.activities = new Activities(rows);
    for (let i = 0; i < rows; i++) {
      for (let k = starts[i], end = starts[i + 1]; k < end; k++) {
        this.activities.add(i, values[k], bounds.lower[indices[k]], bounds.upper[indices[k]], 1);
      }
    }
  }

  setBounds(j: number, lower: number, upper: number): void {
    this.countColumn(j, -1);
    this.bounds.lower[j] = lower;
    this.bounds.upper[j] = upper;
    this.countColumn(j, 1);
  }

  setLimits(i: number, lower: number, upper: number): void {
    this.limits.lower[i] = lower;
    this.limits.upper[i] = upper;
    this.activities.isChanged[i] = 1;
  }

  /** Moves a constant term of row i to its limits. */
  shiftLimits(i: number, term: number): void {
    const { lower, upper } = this.limits;
    const size = (this.shifts[i] += Math.abs(term));
    this.setLimits(i, difference(lower[i], term, size), difference(upper[i], term, size));
  }

  addToEntry(i: number, j: number, amount: number): void {
    const { matrix, activities } = this;
    const [lower, upper] = [this.bounds.lower[j], this.bounds.upper[j]];
    const entry = matrix.find(i, j);
    let value = amount;
    if (entry === NONE) matrix.add(i, j, amount);
    else {
      activities.add(i, matrix.values[entry], lower, upper, -1);
      value = matrix.values[entry] = difference(
        matrix.values[entry],
        -amount,
        SUBSTITUTIONS * Math.abs(amount),
      );
      if (value === 0) return matrix.delete(entry);
    }
    activities.add(i, value, lower, upper, 1);
  }

  /** Removes a row that does not bind. */
  removeRow(i: number): void {
    const { rows, columns } = this.matrix;
    rows.remove(i, columns);
    this.removals++;
    this.undo.push(i);
  }

  /** Takes a column out of its rows. The caller says how to undo that. */
  removeColumn(j: number): void {
    this.countColumn(j, -1);
    this.matrix.columns.remove(j, this.matrix.rows);
    this.removals++;
  }

  fixVariable(j: number, value: number): void {
    const { columns, values } = this.matrix;
    const { first, next, crossing } = columns;
    this.removeColumn(j);
    this.bounds.lower[j] = this.bounds.upper[j] = value;
    this.constant += this.cost[j] * value;
    if (value !== 0) {
      for (let e = first[j]; e !== NONE; e = next[e])
        this.shiftLimits(crossing[e], values[e] * value);
    }
    this.undo.push(~j);
  }

  private undoAll(variables: Items, rows: Items): void {
    const { undo, matrix } = this;
    for (let at = undo.length - 1; at >= 0; at--) {
      const step = undo[at];
      if (typeof step !== "number") step(variables, rows);
      else if (step < 0) this.restoreFixed(~step, variables, rows);
      else rows.set(step, matrix.rows.dot(step, matrix.values, variables.values), 0, true);
    }
  }

  /** A removed variable keeps its cost, its bounds and its list of entries. */
  private restoreFixed(j: number, variables: Items, rows: Items): void {
    const { columns, values } = this.matrix;
    const { first, next, crossing } = columns;
    const cost = this.cost[j];
    const value = this.bounds.lower[j];
    let priced = 0;
    let termSizes = Math.abs(cost);
    for (let e = first[j]; e !== NONE; e = next[e]) {
      const term = values[e] * rows.duals[crossing[e]];
      priced += term;
      termSizes += Math.abs(term);
      rows.values[crossing[e]] += values[e] * value;
    }
    variables.set(j, value, difference(cost, priced, termSizes), false);
  }

  finish(): Presolved {
    const { original, matrix } = this;
    if (this.removals === 0) return unchanged(original);
    const left = ({ isRemoved }: Lines): Int32Array =>
      indicesWhere(isRemoved.length, (k) => !isRemoved[k]);
    const [keptRows, keptVariables] = [left(matrix.rows), left(matrix.columns)];
    const problem = {
      cost: gather(this.cost, keptVariables),
      constant: this.constant,
      bounds: gatherInterval(this.bounds, keptVariables),
      matrix: matrix.toSparse(keptRows, keptVariables),
      limits: gatherInterval(this.limits, keptRows),
    };
    const { rows: m, columns: n } = original.matrix;
    const postsolve = ({ x, rowDuals, reducedCosts }: Point, basis?: Basis): [Items, Items] => {
      const [variables, rows] = [new Items(n), new Items(m)];
      variables.load(keptVariables, x, reducedCosts, basis?.variables);
      rows.load(keptRows, rowSums(problem.matrix, x).values, rowDuals, basis?.rows);
      this.undoAll(variables, rows);
      return [variables, rows];
    };
    const pointOf = (variables: Items, rows: Items): Point => ({
      x: clampToBox(variables.values, original.bounds),
      rowDuals: rows.duals,
      reducedCosts: variables.duals,
    });
    return {
      problem,
      restore: (point) => pointOf(...postsolve(point)),
      restoreVertex({ point, basis }) {
        const [variables, rows] = postsolve(point, basis);
        const letters = new Uint8Array(n + m);
        variables.writeLetters(original.bounds, letters);
        rows.writeLetters(original.limits, letters.subarray(n));
        return { point: pointOf(variables, rows), basis: basisOf(letters, n) };
      },
    };
  }

  private countColumn(j: number, count: number): void {
    const { first, next, crossing } = this.matrix.columns;
    const { values } = this.matrix;
    const lower = this.bounds.lower[j];
    const upper = this.bounds.upper[j];
    for (let e = first[j]; e !== NONE; e = next[e]) {
      this.activities.add(crossing[e], values[e], lower, upper, count);
    }
  }
}

export function unchanged(problem: Problem): Presolved {
  return { problem, restore: (point) => point, restoreVertex: (vertex) => vertex };
}
