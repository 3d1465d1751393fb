import { borrowWorkspace, type Workspace } from "@vc/linalg/internal";
import { WideFactor } from "./wide-factor.js";

export interface SystemShape {
  columns: number;
  /** How many of the columns, counted from the first, have a lower and an upper limit. */
  boxed: number;
  denseRows: number;
  /**
   * The caller only factors and solves. With far fewer dense rows than columns, that is then done
   * in the space of the rows, and no columns × columns matrix is made.
   */
  onlySolves?: boolean;
}

/**
 * A pivot this far below its diagonal entry has lost most of its digits, as Cholesky squares the
 * condition number. Rotations then take over, which cost several times as much.
 */
const LEAST_PIVOT = 1e-12;

/** From this many columns on, and with at most this share as many dense rows, `WideFactor` pays. */
const WIDE = { columns: 300, share: 0.5 };

/** Room for the vectors that callers take, per kind. */
const SPARE_VECTORS = 16;

/**
 * The rows a·u ≤ limit of a polytope, and the matrix M = Σ weight · a aᵀ + diagonal that the
 * barriers are made of. The rows are the box's lower sides, its upper sides, then the dense rows.
 * The box costs no more than the diagonal that it is. Vectors must come from this system.
 */
export class RowSystem {
  readonly columns: number;
  readonly boxed: number;
  readonly denseRows: number;
  readonly rows: number;
  /** The dense rows, row-major. */
  readonly matrix: Float64Array;
  readonly limits: Float64Array;
  factorizations = 0;

  private readonly work: Workspace;
  private readonly factorOfM: Float64Array;
  private readonly scratch: Float64Array;
  private readonly diagonal: Float64Array;
  private readonly column: Float64Array;
  private readonly dense: Float64Array;
  private readonly wide?: WideFactor;

  constructor({ columns, boxed, denseRows, onlySolves }: SystemShape) {
    this.columns = columns;
    this.boxed = boxed;
    this.denseRows = denseRows;
    this.rows = 2 * boxed + denseRows;
    const isWide = onlySolves && columns >= WIDE.columns && denseRows <= WIDE.share * columns;
    const matrices = isWide
      ? denseRows * columns + WideFactor.room(denseRows, columns)
      : 2 * (denseRows + columns) * columns;
    this.work = borrowWorkspace(matrices + (SPARE_VECTORS + 3) * (this.rows + columns + 2));
    this.matrix = this.work.take(denseRows * columns);
    this.scratch = this.work.take(isWide ? 0 : Math.max(denseRows, columns) * columns);
    this.factorOfM = this.work.take(isWide ? 0 : columns * columns);
    this.limits = this.perRow();
    this.diagonal = this.perColumn();
    this.column = this.perColumn();
    this.dense = this.work.take(denseRows);
    if (isWide) this.wide = new WideFactor(this.work, this.matrix, denseRows, this.diagonal);
  }

  /** A zeroed vector with an entry for each row. */
  perRow(): Float64Array {
    return this.work.take(this.rows);
  }

  /** A zeroed vector with an entry for each column. */
  perColumn(): Float64Array {
    return this.work.take(this.columns);
  }

  release(): void {
    this.work.release();
  }

  setBox(lower: Float64Array, upper: Float64Array): void {
    for (let j = 0; j < this.boxed; j++) {
      this.limits[j] = -lower[j];
      this.limits[this.boxed + j] = upper[j];
    }
  }

  /** Sets dense row i. Columns past the end of `normal` keep their entries. */
  setRow(i: number, normal: Float64Array, limit: number): void {
    this.matrix.set(normal, i * this.columns);
    this.limits[2 * this.boxed + i] = limit;
  }

  /** out = A u. */
  apply(u: Float64Array, out: Float64Array): void {
    const { boxed, dense } = this;
    this.work.apply(this.denseRows, this.columns, this.matrix, u, dense);
    for (let j = 0; j < boxed; j++) {
      out[j] = -u[j];
      out[boxed + j] = u[j];
    }
    out.set(dense, 2 * boxed);
  }

  /** out = limits − A u. */
  slacksAt(u: Float64Array, out: Float64Array): void {
    this.apply(u, out);
    for (let i = 0; i < this.rows; i++) out[i] = this.limits[i] - out[i];
  }

  /** out = Aᵀ y. */
  applyTransposed(y: Float64Array, out: Float64Array): void {
    const { boxed } = this;
    this.work.applyTransposed(this.denseRows, this.columns, this.matrix, this.#densePart(y), out);
    for (let j = 0; j < boxed; j++) out[j] += y[boxed + j] - y[j];
  }

  /** Factors M for these row weights and extra diagonal. False if M is singular to rounding. */
  factor(weights: Float64Array, extra?: Float64Array): boolean {
    const { columns: n, boxed, diagonal, column, factorOfM: l } = this;
    this.factorizations++;
    for (let j = 0; j < n; j++) {
      diagonal[j] = (j < boxed ? weights[j] + weights[boxed + j] : 0) + (extra ? extra[j] : 0);
    }
    if (this.wide) return this.wide.factor(this.#densePart(weights));
    this.work.gram(this.denseRows, n, this.matrix, this.#densePart(weights), l);
    for (let j = 0; j < n; j++) column[j] = l[j * n + j] += diagonal[j];
    let sound = this.work.cholesky(n, l) < 0;
    for (let j = 0; sound && j < n; j++) sound = l[j * n + j] ** 2 > LEAST_PIVOT * column[j];
    return sound || this.#factorByRotations(weights);
  }

  /** Givens QR: the factor of the diagonal, updated by one row at a time. */
  #factorByRotations(weights: Float64Array): boolean {
    const { columns: n, column, factorOfM: l } = this;
    l.fill(0);
    for (let j = 0; j < n; j++) l[j * n + j] = Math.sqrt(this.diagonal[j]);
    for (let i = 0; i < this.denseRows; i++) {
      const root = Math.sqrt(weights[2 * this.boxed + i]);
      for (let j = 0; j < n; j++) column[j] = root * this.matrix[i * n + j];
      this.work.update(n, l, column);
    }
    for (let j = 0; j < n; j++) if (!(l[j * n + j] > 0 && l[j * n + j] < Infinity)) return false;
    return true;
  }

  /** v = M⁻¹ v. */
  solve(v: Float64Array): void {
    if (this.wide) return this.wide.solve(v);
    this.work.solveLower(this.columns, this.factorOfM, v);
    this.work.solveLowerTransposed(this.columns, this.factorOfM, v);
  }

  /** aᵀ M⁻¹ a for dense row i. */
  inverseForm(i: number): number {
    const { columns: n, column, matrix } = this;
    for (let j = 0; j < n; j++) column[j] = matrix[i * n + j];
    this.work.solveLower(n, this.factorOfM, column);
    return this.work.dot(n, column, column);
  }

  /** Adds weight · a aᵀ to the factored M, for dense row i. */
  addToFactor(i: number, weight: number): void {
    const { columns: n, column, matrix } = this;
    const scale = Math.sqrt(weight);
    for (let j = 0; j < n; j++) column[j] = scale * matrix[i * n + j];
    this.work.update(n, this.factorOfM, column);
  }

  /** out[i] = weights[i] · aᵀ M⁻¹ a. With the factored weights 1/slack², these are the paper's σ. */
  leverage(weights: Float64Array, out: Float64Array): void {
    const { columns: n, denseRows: m, boxed, scratch, column, dense } = this;
    scratch.set(this.matrix);
    this.work.solveRows(m, n, this.factorOfM, scratch);
    this.work.rowSquares(m, n, scratch, dense);
    out.set(dense, 2 * boxed);
    if (boxed > 0) this.work.inverseDiagonal(n, this.factorOfM, scratch, column);
    for (let j = 0; j < boxed; j++) out[j] = out[boxed + j] = column[j];
    for (let i = 0; i < this.rows; i++) out[i] *= weights[i];
  }

  /** ½ ln det M. With the factored weights 1/slack², this is the paper's F. */
  halfLogDet(): number {
    let sum = 0;
    for (let j = 0; j < this.columns; j++) sum += Math.log(this.factorOfM[j * this.columns + j]);
    return sum;
  }

  /** The row-major E for which { E v : ‖v‖ ≤ 1 } is { u : uᵀ M u ≤ 1 }. */
  ellipsoid(): Float64Array {
    const { columns: n, scratch } = this;
    scratch.fill(0, 0, n * n);
    for (let j = 0; j < n; j++) scratch[j * n + j] = 1;
    this.work.solveRows(n, n, this.factorOfM, scratch);
    return scratch.slice(0, n * n);
  }

  #densePart(perRow: Float64Array): Float64Array {
    const { dense, denseRows } = this;
    const first = 2 * this.boxed;
    for (let i = 0; i < denseRows; i++) dense[i] = perRow[first + i];
    return dense;
  }
}
