import type { Dense, Sparse } from "../types.js";

/**
 * A dense matrix as compressed rows that share its data, if every entry is finite and none is 0.
 * For a tall model, a copy would cost as much as the solve.
 */
export function viewAsSparse({ rows, columns, data }: Dense): Sparse | undefined {
  const starts = new Int32Array(rows + 1);
  for (let i = 0; i < rows; i++) {
    if (!isFullRow(data, starts[i], (starts[i + 1] = starts[i] + columns))) return undefined;
  }
  const indices = new Int32Array(data.length);
  for (let j = 0; j < columns && rows > 0; j++) indices[j] = j;
  for (let done = columns; done < indices.length; done *= 2) indices.copyWithin(done, 0, done);
  return { rows, columns, starts, indices, values: data };
}

function isFullRow(data: Float64Array, from: number, to: number): boolean {
  for (let k = from; k < to; k++) if (data[k] === 0 || !Number.isFinite(data[k])) return false;
  return true;
}

/** Gives a transpose, which it makes on first use: a tall dense matrix often needs none. */
export function lazyTranspose(matrix: Sparse): () => Sparse {
  let transposed: Sparse | undefined;
  return () => (transposed ??= transpose(matrix));
}

/** The transpose, with sorted rows. */
export function transpose({ rows, columns, starts, indices, values }: Sparse): Sparse {
  const newStarts = new Int32Array(columns + 1);
  for (let k = 0; k < indices.length; k++) newStarts[indices[k] + 1]++;
  for (let j = 0; j < columns; j++) newStarts[j + 1] += newStarts[j];
  const next = newStarts.slice(0, columns);
  const newIndices = new Int32Array(indices.length);
  const newValues = new Float64Array(indices.length);
  for (let i = 0; i < rows; i++) {
    for (let k = starts[i], end = starts[i + 1]; k < end; k++) {
      const at = next[indices[k]]++;
      newIndices[at] = i;
      newValues[at] = values[k];
    }
  }
  return {
    rows: columns,
    columns: rows,
    starts: newStarts,
    indices: newIndices,
    values: newValues,
  };
}

/** out = A x, for sorted rows. Full rows need no indices, and four of them share each entry of x. */
export function multiply(matrix: Sparse, x: Float64Array, out: Float64Array): void {
  const { rows, columns: n, starts, indices, values } = matrix;
  for (let i = 0; i < rows;) {
    let k = starts[i];
    let s0 = 0, s1 = 0, s2 = 0, s3 = 0; // prettier-ignore
    if (i + 4 > rows || starts[i + 4] - k !== 4 * n) {
      for (const end = starts[i + 1]; k < end; k++) s0 += values[k] * x[indices[k]];
      out[i++] = s0;
      continue;
    }
    for (let j = 0; j < n; j++, k++) {
      const at = x[j];
      s0 += values[k] * at;
      s1 += values[k + n] * at;
      s2 += values[k + 2 * n] * at;
      s3 += values[k + 3 * n] * at;
    }
    out[i++] = s0;
    out[i++] = s1;
    out[i++] = s2;
    out[i++] = s3;
  }
}

/** The given rows and, if `columns` lists some in rising order, only those. */
export function submatrix(matrix: Sparse, rows: Int32Array, columns?: Int32Array): Sparse {
  const { starts, indices, values } = matrix;
  const width = columns?.length ?? matrix.columns;
  const position = new Int32Array(matrix.columns).fill(-1);
  for (let j = 0; j < width; j++) position[columns ? columns[j] : j] = j;
  let most = 0;
  for (let r = 0; r < rows.length; r++) most += starts[rows[r] + 1] - starts[rows[r]];
  const newStarts = new Int32Array(rows.length + 1);
  const newIndices = new Int32Array(most);
  const newValues = new Float64Array(most);
  let count = 0;
  for (let r = 0; r < rows.length; r++) {
    for (let k = starts[rows[r]], end = starts[rows[r] + 1]; k < end; k++) {
      if (position[indices[k]] < 0) continue;
      newIndices[count] = position[indices[k]];
      newValues[count++] = values[k];
    }
    newStarts[r + 1] = count;
  }
  return {
    rows: rows.length,
    columns: width,
    starts: newStarts,
    indices: newIndices.subarray(0, count),
    values: newValues.subarray(0, count),
  };
}

/** A product with a matrix. `sizes` sums the terms' magnitudes, which bound the rounding. */
export interface Sums {
  values: Float64Array;
  sizes: Float64Array;
}

export function emptySums(length: number): Sums {
  return { values: new Float64Array(length), sizes: new Float64Array(length) };
}

/** A x. */
export function rowSums(matrix: Sparse, x: Float64Array, sums = emptySums(matrix.rows)): Sums {
  const { rows, starts, indices, values } = matrix;
  for (let i = 0; i < rows; i++) {
    let sum = 0;
    let size = 0;
    for (let k = starts[i], end = starts[i + 1]; k < end; k++) {
      const term = values[k] * x[indices[k]];
      sum += term;
      size += Math.abs(term);
    }
    sums.values[i] = sum;
    sums.sizes[i] = size;
  }
  return sums;
}

/** Aᵀ y. */
export function columnSums(matrix: Sparse, y: Float64Array): Sums {
  const { rows, columns, starts, indices, values } = matrix;
  const sums = new Float64Array(columns);
  const sizes = new Float64Array(columns);
  for (let i = 0; i < rows; i++) {
    if (y[i] === 0) continue;
    for (let k = starts[i], end = starts[i + 1]; k < end; k++) {
      const term = values[k] * y[i];
      sums[indices[k]] += term;
      sizes[indices[k]] += Math.abs(term);
    }
  }
  return { values: sums, sizes };
}

/** The extreme magnitudes in each row and column. An empty one has a largest of 0. */
export interface EntrySizes {
  largestInRow: Float64Array;
  smallestInRow: Float64Array;
  largestInColumn: Float64Array;
}

export function entrySizes({ rows, columns, starts, indices, values }: Sparse): EntrySizes {
  const largestInRow = new Float64Array(rows);
  const smallestInRow = new Float64Array(rows);
  const largestInColumn = new Float64Array(columns);
  for (let i = 0; i < rows; i++) {
    let largest = 0;
    let smallest = Infinity;
    for (let k = starts[i], end = starts[i + 1]; k < end; k++) {
      const size = Math.abs(values[k]);
      if (size > largest) largest = size;
      if (size < smallest) smallest = size;
      if (size > largestInColumn[indices[k]]) largestInColumn[indices[k]] = size;
    }
    largestInRow[i] = largest;
    smallestInRow[i] = smallest;
  }
  return { largestInRow, smallestInRow, largestInColumn };
}
