// Where BᵀB has entries, for a B with sorted rows.
import type { Sparse } from "@vc/linalg";
import { type Poll, POLL_EVERY, type SymmetricPattern } from "@vc/linalg/internal";
import { goldenFraction } from "../golden-sequence.js";

/** An entry is later copied into a graph twice, and read for the elimination tree: about this many operations. */
const EFFORT_PER_ENTRY = 8;
/** How many lines an estimate reads, of a pattern that has many times more. */
const SAMPLE = 48;

/** Lists one line of the lower triangle after another. */
class LineLister {
  /** The operations so far. */
  effort = 0;
  private readonly seenIn: Int32Array;
  private visits = 0;

  constructor(
    private readonly matrix: Sparse,
    private readonly transposed: Sparse,
  ) {
    this.seenIn = new Int32Array(matrix.columns);
  }

  /** Writes line i, with its diagonal first, from position `from` on. Gives where it ends. */
  list(i: number, out: Int32Array, from: number): number {
    const { starts, indices } = this.matrix;
    const { starts: columnStarts, indices: columnRows } = this.transposed;
    const { seenIn } = this;
    const visit = ++this.visits;
    let end = from;
    let read = 0;
    out[end++] = i;
    for (let p = columnStarts[i], last = columnStarts[i + 1]; p < last && end - from <= i; p++) {
      const first = starts[columnRows[p]];
      let k = first;
      for (let j = indices[k]; j < i; j = indices[++k]) {
        if (seenIn[j] === visit) continue;
        seenIn[j] = visit;
        out[end++] = j;
      }
      read += k - first;
    }
    this.effort += read + EFFORT_PER_ENTRY * (end - from);
    return end;
  }
}

/**
 * From a sample of its lines: about how many entries the pattern has, and what it takes to list them.
 * The longest few are left out, so that a rare long line does not make the figures too high.
 */
export function estimatePattern(
  matrix: Sparse,
  transposed: Sparse,
): { entries: number; effort: number } {
  const size = matrix.columns;
  if (size < 4 * SAMPLE) return { entries: 0, effort: 0 };
  const lister = new LineLister(matrix, transposed);
  const line = new Int32Array(size);
  const [lengths, efforts] = [new Float64Array(SAMPLE), new Float64Array(SAMPLE)];
  for (let k = 0; k < SAMPLE; k++) {
    lister.effort = 0;
    lengths[k] = lister.list(Math.floor(goldenFraction(k) * size), line, 0);
    efforts[k] = lister.effort;
  }
  const total = (sample: Float64Array): number =>
    (sample
      .sort()
      .subarray(0, -3)
      .reduce((sum, value) => sum + value) *
      size) /
    SAMPLE;
  return { entries: total(lengths), effort: total(efforts) };
}

/** The lower triangle, with the diagonal first in each line. Undefined once it is past `mostEntries`. */
export function lowerPattern(
  matrix: Sparse,
  transposed: Sparse,
  mostEntries: number,
  poll?: Poll,
): SymmetricPattern | undefined {
  const size = matrix.columns;
  const lister = new LineLister(matrix, transposed);
  const starts = new Int32Array(size + 1);
  let indices = new Int32Array(2 * (size + matrix.indices.length));
  for (let i = 0; i < size; i++) {
    if (starts[i] > mostEntries) return undefined;
    for (; lister.effort >= POLL_EVERY; lister.effort -= POLL_EVERY) poll?.();
    if (starts[i] + size > indices.length) {
      const grown = new Int32Array(2 * indices.length);
      grown.set(indices);
      indices = grown;
    }
    starts[i + 1] = lister.list(i, indices, starts[i]);
  }
  return { size, starts, indices: indices.slice(0, starts[size]), border: 0 };
}
