import type { Sparse } from "@vc/linalg";
import { borrowQrWorkspace, type Poll, type QrWorkspace } from "@vc/linalg/internal";
import { HUGE, KERNEL_SPEEDUP, type NormalEquations, type Plan } from "./normal.js";

// Pivots are measured against their diagonal entry of S.
/** Below this, a Cholesky pivot has too few correct digits, and the slower QR takes over. */
const CHOLESKY_PIVOT = 1e-13;
/** Below this, even QR's pivot counts as 0. */
const QR_PIVOT = 1e-21;
/** Added before QR, so that a dependent column is not reflected along its rounding noise. */
const QR_FLOOR = 1e-26;

function capacity(height: number, width: number): number {
  return 2 * height * width + 2 * width * width + 2 * height + width + 16;
}

/** The `work` of a B of this shape. The last term stands for the products with B, zeros and all. */
export function denseWork(rows: number, columns: number): number {
  return (rows * columns ** 2 + columns ** 3 / 3) / KERNEL_SPEEDUP + 3 * rows * columns;
}

export function planDense(matrix: Sparse): Plan {
  const { rows, columns, starts, indices, values } = matrix;
  return {
    work: denseWork(rows, columns),
    bytes: 8 * capacity(rows, columns),
    build(poll) {
      const normal = new DenseNormal(rows, columns, poll);
      const { entries } = normal;
      for (let i = 0; i < rows; i++) {
        for (let k = starts[i], end = starts[i + 1]; k < end; k++) {
          entries[i * columns + indices[k]] = values[k];
        }
      }
      return normal;
    },
  };
}

/** The normal equations of a dense B, on the SIMD kernels. */
class DenseNormal implements NormalEquations {
  /** B, row-major, for the owner to fill. */
  readonly entries: Float64Array;
  private readonly scratch: Float64Array;
  private readonly height: number;
  private readonly width: number;
  private readonly space: QrWorkspace;
  private readonly lower: Float64Array;
  private readonly innerVector: Float64Array;
  private readonly outerVector: Float64Array;
  private readonly diagonal: Float64Array;
  private readonly poll: Poll | undefined;

  constructor(height: number, width: number, poll: Poll | undefined) {
    this.poll = poll;
    this.height = height;
    this.width = width;
    this.space = borrowQrWorkspace(capacity(height, width));
    this.entries = this.space.take(height * width);
    this.scratch = this.space.take((height + width) * width);
    this.lower = this.space.take(width * width);
    this.innerVector = this.space.take(height);
    this.outerVector = this.space.take(width);
    this.diagonal = new Float64Array(width);
  }

  factor(outer: Float64Array, inner: Float64Array): void {
    const { height, width, space, lower, diagonal } = this;
    this.innerVector.set(inner);
    this.poll?.();
    space.gram(height, width, this.entries, this.innerVector, lower);
    for (let j = 0; j < width; j++) {
      const at = j * width + j;
      diagonal[j] = lower[at] = lower[at] + outer[j] || HUGE;
    }
    this.poll?.();
    let sound = space.cholesky(width, lower) < 0;
    for (let j = 0; j < width && sound; j++) sound = this.pivot(j) > CHOLESKY_PIVOT;
    if (sound) return;

    const added = outer.map((entry, j) => entry + QR_FLOOR * diagonal[j]);
    this.factorByQr(added, inner);
    sound = true;
    for (let j = 0; j < width; j++) {
      if (this.pivot(j) > QR_PIVOT) continue;
      added[j] = HUGE;
      sound = false;
    }
    if (!sound) this.factorByQr(added, inner);
  }

  private pivot(j: number): number {
    return this.lower[j * this.width + j] ** 2 / this.diagonal[j];
  }

  private factorByQr(outer: Float64Array, inner: Float64Array): void {
    const { height, width, space, scratch, innerVector } = this;
    this.poll?.();
    // E comes first: a reflection then keeps a huge entry of it out of B's rows.
    scratch.fill(0, 0, width * width);
    for (let j = 0; j < width; j++) scratch[j * width + j] = Math.sqrt(outer[j]);
    for (let i = 0; i < height; i++) innerVector[i] = Math.sqrt(inner[i]);
    space.scaleRows(height, width, innerVector, this.entries, scratch.subarray(width * width));
    space.factorByQr(height + width, width, scratch, this.lower);
  }

  solve(v: Float64Array): void {
    const { width, space, lower, outerVector } = this;
    outerVector.set(v);
    space.solveLower(width, lower, outerVector);
    space.solveLowerTransposed(width, lower, outerVector);
    v.set(outerVector);
  }

  toInner(u: Float64Array, out: Float64Array): void {
    this.outerVector.set(u);
    this.space.apply(this.height, this.width, this.entries, this.outerVector, this.innerVector);
    out.set(this.innerVector);
  }

  toOuter(w: Float64Array, out: Float64Array): void {
    const { height, width, innerVector, outerVector } = this;
    innerVector.set(w);
    this.space.applyTransposed(height, width, this.entries, innerVector, outerVector);
    out.set(outerVector);
  }

  inverseDiagonals(outer: Float64Array, inner: Float64Array): void {
    const { height, width, space, lower, scratch } = this;
    this.poll?.();
    space.inverseDiagonal(width, lower, scratch, this.outerVector);
    outer.set(this.outerVector);
    scratch.set(this.entries);
    this.poll?.();
    space.solveRows(height, width, lower, scratch);
    space.rowSquares(height, width, scratch, this.innerVector);
    inner.set(this.innerVector);
  }

  release(): void {
    this.space.release();
  }
}
