import { isIndexed, rowReader, shapeOf } from "./convert.js";
import type { MatrixLike, Sparse } from "./types.js";

/** Entries made room for before any is seen. More spares regrowth; untouched pages cost nothing. */
const FIRST_ROOM = 2 ** 22;

/**
 * A checked sparse copy, with sorted rows and neither zeros nor repeated entries.
 *
 * @example
 * ```ts
 * import { toSparse } from "@vc/linalg";
 *
 * const { starts, indices, values } = toSparse([[1, 0], [0, 4]]);
 * console.log(starts, indices, values); // [0, 1, 2] [0, 1] [1, 4]
 * ```
 */
export function toSparse(matrix: MatrixLike, field = "matrix"): Sparse {
  const { rows, columns } = shapeOf(matrix, field);
  const source = asSparse(matrix);
  if (!source || !isClean(source)) return compress(matrix, field);
  const { starts, indices, values } = source;
  return {
    rows,
    columns,
    starts: new Int32Array(starts),
    indices: new Int32Array(indices),
    values: new Float64Array(values),
  };
}

function asSparse(matrix: MatrixLike): Sparse | false {
  return !Array.isArray(matrix) && !isIndexed(matrix) && "starts" in matrix && matrix;
}

/** Reads any matrix row by row, and checks each entry. */
function compress(matrix: MatrixLike, field: string): Sparse {
  const { rows, columns } = shapeOf(matrix, field);
  const source = asSparse(matrix);
  const readRow = rowReader(matrix, columns, field);
  const row = new Float64Array(columns);
  const starts = new Int32Array(rows + 1);
  const room = source ? source.starts[rows] : Math.min(rows * columns, FIRST_ROOM);
  let indices = new Int32Array(room);
  let values = new Float64Array(room);
  for (let i = 0; i < rows; i++) {
    const start = starts[i];
    if (!source && start + columns > values.length) {
      const larger = Math.min(rows * columns, 2 * (start + columns));
      indices = copyInto(new Int32Array(larger), indices);
      values = copyInto(new Float64Array(larger), values);
    }
    readRow(i, row, 0);
    starts[i + 1] = source
      ? moveListed(row, indices, values, start, listColumns(source, i, indices, start))
      : moveAll(row, indices, values, start);
  }
  const size = starts[rows];
  if (size === values.length) return { rows, columns, starts, indices, values };
  return { rows, columns, starts, indices: indices.slice(0, size), values: values.slice(0, size) };
}

/** Whether the matrix is valid and in the wanted form as it is. */
function isClean({ rows, columns, starts, indices, values }: Sparse): boolean {
  if (!(indices instanceof Int32Array && values instanceof Float64Array)) return false;
  for (let i = 0, k = 0; i < rows; i++) {
    for (let last = -1, end = starts[i + 1]; k < end; last = indices[k++]) {
      const size = Math.abs(values[k]);
      if (indices[k] <= last || indices[k] >= columns || !(size > 0 && size < Infinity))
        return false;
    }
  }
  return starts[rows] === indices.length && starts[rows] === values.length;
}

function copyInto<T extends Int32Array | Float64Array>(target: T, from: T): T {
  target.set(from);
  return target;
}

/** Appends a full row's nonzeros from position `at` on, and gives the position after them. */
function moveAll(row: Float64Array, indices: Int32Array, values: Float64Array, at: number): number {
  for (let j = 0; j < row.length; j++) {
    if (row[j] === 0) continue;
    indices[at] = j;
    values[at++] = row[j];
  }
  return at;
}

/** Writes the columns of row i, sorted, from position `at` on, and gives the position after them. */
function listColumns(source: Sparse, i: number, out: Int32Array, at: number): number {
  let end = at;
  let sorted = true;
  for (let k = source.starts[i]; k < source.starts[i + 1]; k++, end++) {
    out[end] = source.indices[k];
    if (end > at && out[end] < out[end - 1]) sorted = false;
  }
  if (!sorted) out.subarray(at, end).sort();
  return end;
}

/** `moveAll` for the columns listed from `at` to `end`. Zeroing each makes a repeat drop out. */
function moveListed(
  row: Float64Array,
  indices: Int32Array,
  values: Float64Array,
  at: number,
  end: number,
): number {
  for (let k = at; k < end; k++) {
    const j = indices[k];
    if (row[j] === 0) continue;
    indices[at] = j;
    values[at++] = row[j];
    row[j] = 0;
  }
  return at;
}
