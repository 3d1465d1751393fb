import { LOWER_ONLY, TRANSPOSE_B, type Workspace } from "@vc/linalg/internal";

/** Columns that are gathered for one product. */
export const BLOCK = 256;

/** Row-major rows, with scratch space of `rows` × `BLOCK` numbers from the same workspace. */
interface LongRows {
  work: Workspace;
  rows: number;
  columns: number;
  matrix: Float64Array;
  block: Float64Array;
}

/** Adds sign · Σ scales[j]² · c cᵀ over the listed columns c to the lower triangle of `out`. */
export function addColumnProducts(
  { work, rows, columns, matrix, block }: LongRows,
  list: readonly number[],
  scales: Float64Array,
  sign: number,
  out: Float64Array,
  stride: number,
): void {
  for (let first = 0; first < list.length && rows > 0; first += BLOCK) {
    const width = Math.min(BLOCK, list.length - first);
    for (let i = 0; i < rows; i++) {
      for (let k = 0; k < width; k++) {
        const j = list[first + k];
        block[i * width + k] = matrix[i * columns + j] * scales[j];
      }
    }
    // prettier-ignore
    work.addBlockProduct(
      TRANSPOSE_B | LOWER_ONLY, rows, width, rows, sign,
      block, 0, width, block, 0, width, out, 0, stride,
    );
  }
}

/** Added to a diagonal, relative to it, in turn until its Cholesky factorization succeeds. */
export const REGULARIZERS = [0, 1e-14, 1e-11];
