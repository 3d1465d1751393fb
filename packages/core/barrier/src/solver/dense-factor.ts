import type { Workspace } from "@vc/linalg/internal";
import type { Factor, MixedRows } from "./mixed-rows.js";

/**
 * A pivot this far below its diagonal entry has lost most of its digits, as Cholesky squares the
 * condition number. Rotations then take over, which cost several times as much.
 */
const LEAST_PIVOT = 1e-12;
/** The rows of the inverse factor that are found at once. More would multiply more zeros. */
const BATCH = 64;

/** S = L Lᵀ, as n × n matrices. */
export class DenseFactor implements Factor {
  private readonly lower: Float64Array;
  private readonly scratch: Float64Array;
  private readonly column: Float64Array;

  /** The numbers that it takes from a workspace. */
  static room(columns: number): number {
    return (2 * columns + 1) * columns + 4;
  }

  constructor(
    private readonly work: Workspace,
    private readonly rows: MixedRows,
  ) {
    this.lower = work.take(rows.columns ** 2);
    this.scratch = work.take(rows.columns ** 2);
    this.column = work.take(rows.columns);
  }

  factor(diagonal: Float64Array, weights: Float64Array): boolean {
    const { work, rows, lower: l, column } = this;
    const { columns: n, dense, supports, values } = rows;
    work.gram(dense, n, values, weights, l);
    for (let r = 0; r < supports.length; r++) {
      const [support, start] = [supports[r], rows.start(dense + r)];
      for (let a = 0; a < support.length; a++) {
        const scaled = weights[dense + r] * values[start + a];
        for (let b = 0; b <= a; b++) l[support[a] * n + support[b]] += scaled * values[start + b];
      }
    }
    for (let j = 0; j < n; j++) column[j] = l[j * n + j] += diagonal[j];
    let sound = work.cholesky(n, l) < 0;
    for (let j = 0; sound && j < n; j++) sound = l[j * n + j] ** 2 > LEAST_PIVOT * column[j];
    return sound || this.#factorByRotations(diagonal, weights);
  }

  /** Givens QR: the factor of the diagonal, updated by one row at a time. */
  #factorByRotations(diagonal: Float64Array, weights: Float64Array): boolean {
    const { lower: l, rows } = this;
    const n = rows.columns;
    l.fill(0);
    for (let j = 0; j < n; j++) l[j * n + j] = Math.sqrt(diagonal[j]);
    for (let i = 0; i < rows.count; i++) this.add(i, weights[i]);
    for (let j = 0; j < n; j++) if (!(l[j * n + j] > 0 && l[j * n + j] < Infinity)) return false;
    return true;
  }

  /** Adds weight · a aᵀ to the factored matrix, for row i. */
  add(i: number, weight: number): void {
    this.work.update(this.rows.columns, this.lower, this.#scaledRow(i, Math.sqrt(weight)));
  }

  /** aᵀ S⁻¹ a for row i. */
  inverseForm(i: number): number {
    const { columns: n } = this.rows;
    const column = this.#scaledRow(i, 1);
    this.work.solveLower(n, this.lower, column);
    return this.work.dot(n, column, column);
  }

  #scaledRow(i: number, scale: number): Float64Array {
    const { column, rows } = this;
    const { columns: n, dense, supports, values } = rows;
    const start = rows.start(i);
    if (i < dense) for (let j = 0; j < n; j++) column[j] = scale * values[start + j];
    else {
      column.fill(0);
      supports[i - dense].forEach((j, k) => (column[j] = scale * values[start + k]));
    }
    return column;
  }

  solve(v: Float64Array): void {
    this.work.solveLower(this.rows.columns, this.lower, v);
    this.work.solveLowerTransposed(this.rows.columns, this.lower, v);
  }

  inverseForms(tested: MixedRows, forms: Float64Array, diagonal?: Float64Array): void {
    const { work, lower, scratch } = this;
    const { columns: n, dense, count, values } = tested;
    work.solveRows(dense, n, lower, values);
    work.rowSquares(dense, n, values, forms);
    if (count === dense) return diagonal && work.inverseDiagonal(n, lower, scratch, diagonal);
    const inverse = this.inverseFactor();
    if (diagonal) work.rowSquares(n, n, inverse, diagonal);
    for (let i = dense; i < count; i++) forms[i] = tested.productSquare(i, inverse, n);
  }

  /** L⁻ᵀ, row-major, in scratch space. */
  inverseFactor(): Float64Array {
    const { work, lower, scratch } = this;
    const n = this.rows.columns;
    scratch.fill(0);
    for (let j = 0; j < n; j++) scratch[j * n + j] = 1;
    for (let j = 0; j < n; j += BATCH) {
      const corner = j * n + j;
      work.solveBlockRows(
        false,
        Math.min(BATCH, n - j),
        n - j,
        lower,
        corner,
        n,
        scratch,
        corner,
        n,
      );
    }
    return scratch;
  }

  halfLogDet(): number {
    return logDiagonal(this.lower, this.rows.columns);
  }
}

/** Σ ln of the diagonal of an n × n matrix. */
export function logDiagonal(matrix: Float64Array, n: number): number {
  let sum = 0;
  for (let j = 0; j < n; j++) sum += Math.log(matrix[j * n + j]);
  return sum;
}
