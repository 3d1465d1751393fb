import type { Lines } from "./lines.js";
import { DENSE_SHARE, type SparseVector } from "./sparse-vector.js";

/** Smaller entries are dropped as noise, so a matrix and a right-hand side should be scaled to 1. */
export const TINY = 1e-14;

/** The order and the diagonal of a triangular matrix whose rows and columns share their numbers. */
export class Pivots {
  /** The rows in pivot order. A row that an update has moved to the end leaves −1. */
  readonly order: Int32Array;
  readonly places: Int32Array;
  readonly diagonal: Float64Array;
  length = 0;
  /** A rough count of the operations in all solves so far. */
  work = 0;
  /** One bit for each place that a solve has yet to visit. */
  private readonly pending: Int32Array;
  /** Scratch of `solveFor`. */
  private needed: Int32Array | undefined = undefined;

  constructor(size: number, mostMoves: number) {
    this.order = new Int32Array(size + mostMoves);
    this.places = new Int32Array(size);
    this.diagonal = new Float64Array(size).fill(1);
    this.pending = new Int32Array(((size + mostMoves) >> 5) + 1);
  }

  push(row: number, pivot: number): void {
    this.places[row] = this.length;
    this.order[this.length++] = row;
    this.diagonal[row] = pivot;
  }

  /** Substitution, in which line i of `lines` holds what unknown i adds to the later equations. */
  solve(lines: Lines, isForward: boolean, vector: SparseVector): void {
    const share = Math.max(vector.density, vector.count / vector.values.length);
    if (share > DENSE_SHARE) this.visitAll(lines, isForward, vector);
    else this.visitPending(lines, isForward, vector);
  }

  /**
   * Back substitution for only the unknowns that `wanted` lists, and those that they depend on. Line i
   * of `rows` holds equation i. The vector's other entries are left unsolved.
   */
  solveFor(rows: Lines, wanted: SparseVector, vector: SparseVector): void {
    const needed = (this.needed ??= new Int32Array(this.places.length));
    const { diagonal } = this;
    const { starts, ends, indices, values } = rows;
    const { values: x, indices: listed } = vector;
    let { count } = vector;
    for (let p = this.listNeeded(rows, wanted, needed) - 1; p >= 0; p--) {
      const i = needed[p];
      let sum = x[i];
      if (sum === 0) listed[count++] = i;
      for (let k = starts[i], end = ends[i]; k < end; k++) sum -= values[k] * x[indices[k]];
      x[i] = sum / diagonal[i];
    }
    vector.count = count;
  }

  /** Lists them in pivot order, and counts them. */
  private listNeeded(
    { starts, ends, indices }: Lines,
    wanted: SparseVector,
    out: Int32Array,
  ): number {
    const { order, places, pending } = this;
    const words = this.markPending(wanted);
    let count = 0;
    let entries = 0;
    for (let word = 0; word < words; word++) {
      for (let bits = pending[word]; bits !== 0; bits = pending[word]) {
        const bit = 31 - Math.clz32(bits & (~bits + 1));
        pending[word] = bits ^ (1 << bit);
        const i = (out[count++] = order[(word << 5) + bit]);
        entries += ends[i] - starts[i];
        for (let k = starts[i], end = ends[i]; k < end; k++) {
          const place = places[indices[k]];
          pending[place >> 5] |= 1 << place;
        }
      }
    }
    this.work += words + 13 * count + 3 * entries;
    return count;
  }

  /** Marks the places of a vector's nonzeros, and gives the number of words in use. */
  private markPending({ indices, count }: SparseVector): number {
    const { places, pending } = this;
    for (let k = 0; k < count; k++) {
      const place = places[indices[k]];
      pending[place >> 5] |= 1 << place;
    }
    return (this.length >> 5) + 1;
  }

  private visitAll(lines: Lines, isForward: boolean, vector: SparseVector): void {
    const { order, diagonal, length } = this;
    const { starts, ends, indices, values } = lines;
    const { values: x, indices: listed } = vector;
    const step = isForward ? 1 : -1;
    let count = 0;
    let entries = 0;
    for (let left = length, place = isForward ? 0 : length - 1; left > 0; left--, place += step) {
      const i = order[place];
      if (i < 0 || x[i] === 0) continue;
      if (Math.abs(x[i]) <= TINY) {
        x[i] = 0;
        continue;
      }
      const value = (x[i] /= diagonal[i]);
      listed[count++] = i;
      for (let k = starts[i], end = ends[i]; k < end; k++) x[indices[k]] -= value * values[k];
      entries += ends[i] - starts[i];
    }
    this.work += length + 5 * count + entries;
    vector.count = count;
  }

  /** The same arithmetic in the same order, which skips 32 zeros at a time. */
  private visitPending(lines: Lines, isForward: boolean, vector: SparseVector): void {
    const { order, places, diagonal, pending } = this;
    const { starts, ends, indices, values } = lines;
    const { values: x, indices: listed } = vector;
    const words = this.markPending(vector);
    const step = isForward ? 1 : -1;
    let count = 0;
    let entries = 0;
    for (let left = words, word = isForward ? 0 : words - 1; left > 0; left--, word += step) {
      for (let bits = pending[word]; bits !== 0; bits = pending[word]) {
        const bit = 31 - Math.clz32(isForward ? bits & (~bits + 1) : bits);
        pending[word] = bits ^ (1 << bit);
        const i = order[(word << 5) + bit];
        if (Math.abs(x[i]) <= TINY) {
          x[i] = 0;
          continue;
        }
        const value = (x[i] /= diagonal[i]);
        listed[count++] = i;
        entries += ends[i] - starts[i];
        for (let k = starts[i], end = ends[i]; k < end; k++) {
          const j = indices[k];
          const place = places[j];
          pending[place >> 5] |= 1 << place;
          x[j] -= value * values[k];
        }
      }
    }
    this.work += words + 10 * count + 2 * entries;
    vector.count = count;
  }
}
