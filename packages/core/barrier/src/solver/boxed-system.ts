import { borrowWorkspace, type Workspace } from "@vc/linalg/internal";

/** Room for the vectors that a system and its callers take, per kind. */
const SPARE_VECTORS = 22;

/**
 * The rows a·u ≤ limit of a polytope, and the matrix M = Σ weight · a aᵀ + diagonal that the
 * barriers are made of. The rows are the box's lower sides, its upper sides, then the others.
 * The box costs no more than the diagonal that it is. Vectors must come from this system.
 */
export abstract class BoxedSystem {
  readonly rows: number;
  readonly limits: Float64Array;
  factorizations = 0;
  protected readonly work: Workspace;

  /** The first `boxed` columns have a lower and an upper limit. `room` is for the matrices. */
  constructor(
    readonly columns: number,
    readonly boxed: number,
    otherRows: number,
    room: number,
  ) {
    this.rows = 2 * boxed + otherRows;
    this.work = borrowWorkspace(room + SPARE_VECTORS * (this.rows + columns + 4));
    this.limits = this.perRow();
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

  /** out = A u. */
  apply(u: Float64Array, out: Float64Array): void {
    const { boxed } = this;
    for (let j = 0; j < boxed; j++) {
      out[j] = -u[j];
      out[boxed + j] = u[j];
    }
    this.applyOthers(u, out);
  }

  /** out = limits − A u. */
  slacksAt(u: Float64Array, out: Float64Array): void {
    this.apply(u, out);
    for (let i = 0; i < this.rows; i++) out[i] = this.limits[i] - out[i];
  }

  /** out = Aᵀ y. */
  applyTransposed(y: Float64Array, out: Float64Array): void {
    const { boxed } = this;
    this.applyOthersTransposed(y, out);
    for (let j = 0; j < boxed; j++) out[j] += y[boxed + j] - y[j];
  }

  /** out[i] = weights[i] · aᵀ M⁻¹ a. With the factored weights 1/slack², these are the paper's σ. */
  leverage(weights: Float64Array, out: Float64Array): void {
    this.inverseForms(out);
    for (let i = 0; i < this.rows; i++) out[i] *= weights[i];
  }

  /** The box's part of M's diagonal, plus `extra`. */
  protected writeDiagonal(
    weights: Float64Array,
    extra: Float64Array | undefined,
    out: Float64Array,
  ): void {
    const { boxed } = this;
    for (let j = 0; j < out.length; j++) {
      out[j] = (j < boxed ? weights[j] + weights[boxed + j] : 0) + (extra ? extra[j] : 0);
    }
  }

  /** The products with the rows that follow the box's. Vectors by row still begin with the box. */
  protected abstract applyOthers(u: Float64Array, out: Float64Array): void;
  protected abstract applyOthersTransposed(y: Float64Array, out: Float64Array): void;
  /** out[i] = aᵀ M⁻¹ a. */
  protected abstract inverseForms(out: Float64Array): void;

  /** Factors M for these row weights and extra diagonal. False if M is singular to rounding. */
  abstract factor(weights: Float64Array, extra?: Float64Array): boolean;
  /**
   * Brings the rows from `first` on, whose weights were 0, into the factor. `weigh` is told a row's
   * aᵀ M⁻¹ a, and gives its weight.
   */
  abstract admit(first: number, weigh: (row: number, form: number) => number): boolean;
  /** v = M⁻¹ v. */
  abstract solve(v: Float64Array): void;
  /** ½ ln det M. With the factored weights 1/slack², this is the paper's F. */
  abstract halfLogDet(): number;
}
