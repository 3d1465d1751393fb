import type { Workspace } from "@vc/linalg/internal";

/** The columns in which a sparse row may have entries, in rising order. */
export type Support = readonly number[];

/** A matrix in a workspace: first its dense rows, then sparse ones of a fixed pattern. */
export class MixedRows {
  readonly count: number;
  /** The entries, row after row. */
  readonly values: Float64Array;
  /** Where each sparse row starts in `values`. */
  private readonly starts: number[] = [];

  /** The numbers that it takes from a workspace. */
  static room(columns: number, dense: number, supports: readonly Support[]): number {
    return supports.reduce((sum, { length }) => sum + length, dense * columns + 1);
  }

  constructor(
    private readonly work: Workspace,
    readonly columns: number,
    readonly dense: number,
    readonly supports: readonly Support[] = [],
  ) {
    let size = dense * columns;
    for (const { length } of supports) {
      this.starts.push(size);
      size += length;
    }
    this.count = dense + supports.length;
    this.values = work.take(size);
  }

  start(row: number): number {
    return row < this.dense ? row * this.columns : this.starts[row - this.dense];
  }

  /** out = A x. */
  apply(x: Float64Array, out: Float64Array): void {
    this.work.apply(this.dense, this.columns, this.values, x, out);
    this.applySparse(x, out);
  }

  /** The entries of A x that belong to the sparse rows. */
  applySparse(x: Float64Array, out: Float64Array): void {
    const { dense, supports, starts, values } = this;
    for (let r = 0; r < supports.length; r++) {
      const support = supports[r];
      let sum = 0;
      for (let k = 0; k < support.length; k++) sum += values[starts[r] + k] * x[support[k]];
      out[dense + r] = sum;
    }
  }

  /** out = Aᵀ y. */
  applyTransposed(y: Float64Array, out: Float64Array): void {
    this.work.applyTransposed(this.dense, this.columns, this.values, y, out);
    this.addSparseTransposed(y, out);
  }

  /** Adds the sparse rows' part of Aᵀ y. */
  addSparseTransposed(y: Float64Array, out: Float64Array): void {
    const { dense, supports, starts, values } = this;
    for (let r = 0; r < supports.length; r++) {
      const support = supports[r];
      for (let k = 0; k < support.length; k++)
        out[support[k]] += y[dense + r] * values[starts[r] + k];
    }
  }

  /** |aᵀ B|² for a sparse row a, and a matrix B that has a row of `width` numbers for each column. */
  productSquare(row: number, matrix: Float64Array, width: number): number {
    const { values } = this;
    const support = this.supports[row - this.dense];
    const start = this.start(row);
    let square = 0;
    for (let j = 0; j < width; j++) {
      let sum = 0;
      for (let k = 0; k < support.length; k++)
        sum += values[start + k] * matrix[support[k] * width + j];
      square += sum * sum;
    }
    return square;
  }
}

/** A factorization of S = diagonal + Σ weight · a aᵀ, over the rows a of a `MixedRows`. */
export interface Factor {
  /** False if S is singular to rounding. */
  factor(diagonal: Float64Array, weights: Float64Array): boolean;
  /** v = S⁻¹ v. */
  solve(v: Float64Array): void;
  /**
   * Writes the diagonal of S⁻¹, and aᵀ S⁻¹ a for each row of `tested`, which it may overwrite. The
   * supports of those rows are among the factored ones.
   */
  inverseForms(tested: MixedRows, forms: Float64Array, diagonal?: Float64Array): void;
  halfLogDet(): number;
  release?(): void;
}
