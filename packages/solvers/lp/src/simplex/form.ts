import type { Sparse } from "@vc/linalg";
import type { SparseVector } from "@vc/linalg/internal";
import { scaleMatrix } from "../scaling.js";

/**
 * A matrix as the simplex method reads it: A x − s = 0, scaled by powers of two. The n variables x
 * are numbered first, and then the m row values s, whose limits are bounds like any other.
 */
export interface Form {
  n: number;
  m: number;
  /** The scaled A. */
  rows: Sparse;
  /** The columns of [A −I], each as a line. */
  columns: Sparse;
  /** What a scaled 1 of each variable and row value is to the user. */
  units: Float64Array;
}

export function formOf(matrix: Sparse, { scaled, byRow, byColumn } = scaleMatrix(matrix)): Form {
  const { rows: m, columns: n } = matrix;
  const units = new Float64Array(n + m);
  units.set(byColumn);
  for (let i = 0; i < m; i++) units[n + i] = 1 / byRow[i];
  return { n, m, rows: scaled, columns: columnsOf(scaled), units };
}

function columnsOf({ rows: m, columns: n, ...source }: Sparse): Sparse {
  const count = source.indices.length;
  const starts = new Int32Array(n + m + 1).fill(1, n + 1);
  for (let k = 0; k < count; k++) starts[source.indices[k] + 1]++;
  for (let j = 0; j < n + m; j++) starts[j + 1] += starts[j];
  const next = starts.slice(0, n);
  const indices = new Int32Array(count + m);
  const values = new Float64Array(count + m).fill(-1, count);
  for (let i = 0; i < m; i++) {
    for (let k = source.starts[i], end = source.starts[i + 1]; k < end; k++) {
      const at = next[source.indices[k]]++;
      indices[at] = i;
      values[at] = source.values[k];
    }
    indices[count + i] = i;
  }
  return { rows: n + m, columns: m, starts, indices, values };
}

/** Line k of a matrix, times a full vector. */
export function lineDot({ starts, indices, values }: Sparse, k: number, x: Float64Array): number {
  let sum = 0;
  for (let p = starts[k], end = starts[k + 1]; p < end; p++) sum += values[p] * x[indices[p]];
  return sum;
}

/** How many entries a matrix has in the lines that a vector lists. */
export function linesLength({ starts }: Sparse, { indices, count }: SparseVector): number {
  let length = 0;
  for (let p = 0; p < count; p++) length += starts[indices[p] + 1] - starts[indices[p]];
  return length;
}

/** out += factor · (line k of a matrix). */
export function addLine(out: SparseVector, factor: number, matrix: Sparse, k: number): void {
  const { starts, indices, values } = matrix;
  for (let p = starts[k], end = starts[k + 1]; p < end; p++)
    out.add(indices[p], factor * values[p]);
}

/** The same for a full vector. */
export function addFullLine(out: Float64Array, factor: number, matrix: Sparse, k: number): void {
  const { starts, indices, values } = matrix;
  for (let p = starts[k], end = starts[k + 1]; p < end; p++) out[indices[p]] += factor * values[p];
}
