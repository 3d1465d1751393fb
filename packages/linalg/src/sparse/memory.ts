import type { Backend, Library } from "../backend.js";
import type { Sparse } from "../types.js";
import { Lease } from "../workspace.js";

/** Where the routines find an array of a `Memory`. */
export function addressOf(array: Float64Array | Int32Array): number {
  return array.byteOffset / array.BYTES_PER_ELEMENT;
}

type Pattern = Pick<Sparse, "starts" | "indices">;

/** The numbers that a sparse matrix takes in a `Memory`. */
export function sparseSize({ starts, indices }: Pattern): number {
  return Math.ceil(1.5 * indices.length + starts.length / 2) + 10;
}

/** A workspace that also holds indices. Its routines take addresses, and check nothing. */
export class Memory {
  private readonly lease: Lease;

  constructor(capacity: number, backend?: Backend) {
    this.lease = new Lease(capacity, backend);
  }

  take(length: number): Float64Array {
    return this.lease.take(length);
  }

  /** Zeroed indices, which use up half as many numbers, rounded up to an even count. */
  takeIndices(length: number): Int32Array {
    const { buffer, byteOffset } = this.take(Math.ceil(length / 2));
    return new Int32Array(buffer, byteOffset, length);
  }

  copyIndices(indices: ArrayLike<number>): Int32Array {
    const copy = this.takeIndices(indices.length);
    copy.set(indices);
    return copy;
  }

  /** The address of a copy of a matrix, in the form of `portable/sparse-rows.ts`. It takes `sparseSize`. */
  copySparse(matrix: Sparse): number {
    const values = this.take(matrix.values.length);
    values.set(matrix.values);
    return this.sparseWith(matrix, values);
  }

  /** The same, for values that are in this memory already. */
  sparseWith({ starts, indices }: Pattern, values: Float64Array): number {
    const arrays = [this.copyIndices(starts), this.copyIndices(indices), values];
    return addressOf(this.copyIndices([starts.length - 1, ...arrays.map(addressOf)]));
  }

  /** To be asked for anew after any other workspace has run. */
  routines<T>(library: Library<T>): T {
    return this.lease.routines(library);
  }

  release(): void {
    this.lease.release();
  }
}
