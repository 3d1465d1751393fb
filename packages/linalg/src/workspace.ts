import { type Arena, type Backend, CORE, type Library, link } from "./backend.js";
import { type Workspace, LOWER_ONLY, TRANSPOSE_A, TRANSPOSE_B } from "./kernels.js";
import { acquire, LARGEST_ARENA, recycle } from "./pool.js";
import { NONE, SCRATCH_END } from "./portable/layout.js";
import { useHeap } from "./scalar/heap.js";

type Numbers = Float64Array;

/** The most numbers that one workspace holds: just under 4 GiB. */
export const LARGEST_CAPACITY = LARGEST_ARENA - SCRATCH_END;

/** Reading an array's `buffer` costs as much as a short kernel, so only longer operands pay it. */
const CHECK_OWNER_FROM = 1024;

const NO_HEAP = /* @__PURE__ */ new Float64Array(0);

/** A workspace with room for `capacity` numbers, which no one else uses until it is released. */
export function borrowWorkspace(capacity: number, backend?: Backend): Workspace {
  return new Lease(capacity, backend);
}

/** One use of an arena. It turns arrays into checked addresses, and the routines do the rest. */
// prettier-ignore
export class Lease implements Workspace {
  private arena: Arena | undefined;
  private readonly buffer: ArrayBufferLike;
  private readonly end: number;
  private readonly core: typeof CORE.javascript;
  private used = SCRATCH_END;

  constructor(capacity: number, private readonly wanted: Backend = "webassembly") {
    if (!(capacity >= 0 && capacity <= LARGEST_CAPACITY)) {
      throw new RangeError(
        `cannot make room for ${capacity} numbers: a workspace holds up to ${LARGEST_CAPACITY} (4 GiB)`,
      );
    }
    this.end = SCRATCH_END + Math.ceil(capacity);
    this.arena = acquire(this.end, wanted);
    this.buffer = this.arena.heap.buffer;
    this.core = link(this.arena, CORE);
  }

  take(length: number): Numbers {
    const start = this.used;
    if (!this.arena) throw new Error("the workspace was released");
    if (!Number.isInteger(length) || length < 0 || length > Math.max(0, this.end - start)) {
      const left = Math.max(0, this.end - start);
      throw new RangeError(`cannot take ${length} numbers from a workspace with ${left} left`);
    }
    this.used += (length + 1) & ~1;
    return new Float64Array(this.buffer, 8 * start, length);
  }

  release(): void {
    if (!this.arena) return;
    useHeap(NO_HEAP);
    recycle(this.arena, this.wanted, SCRATCH_END, this.used);
    this.arena = undefined;
  }

  /** A library's routines, to be asked for anew after any other workspace has run. */
  routines<T>(library: Library<T>): T {
    const arena = this.arena;
    if (!arena) throw new Error("the workspace was released");
    const routines = library === CORE ? (this.core as T) : link(arena, library);
    if (routines === library.javascript) useHeap(arena.heap);
    return routines;
  }

  get run(): typeof CORE.javascript {
    return this.routines(CORE);
  }

  /** The address of `length` numbers of an array, from position `from` on. */
  protected at(array: Numbers, length: number, from = 0): number {
    const start = array.byteOffset >>> 3;
    const inside = start >= SCRATCH_END && start + array.length <= this.used;
    if (length > 0 && (!inside || (length >= CHECK_OWNER_FROM && array.buffer !== this.buffer))) {
      throw new TypeError("an array is not from the workspace");
    }
    if (length !== 0 && !(length > 0 && from >= 0 && from + length <= array.length)) {
      throw new RangeError(`a kernel needs ${length} numbers from position ${from} of ${array.length}`);
    }
    return start + from;
  }

  protected block(array: Numbers, rows: number, columns: number, from: number, stride: number): number {
    return this.at(array, rows === 0 || columns === 0 ? 0 : (rows - 1) * stride + columns, from);
  }

  dot(n: number, x: Numbers, y: Numbers): number {
    return this.run.dot(n, this.at(x, n), this.at(y, n));
  }

  addScaled(n: number, alpha: number, x: Numbers, y: Numbers): void {
    this.run.addScaled(n, alpha, this.at(x, n), this.at(y, n));
  }

  apply(m: number, n: number, a: Numbers, x: Numbers, out: Numbers): void {
    this.run.apply(m, n, this.at(a, m * n), this.at(x, n), this.at(out, m));
  }

  applyTransposed(m: number, n: number, a: Numbers, y: Numbers, out: Numbers): void {
    this.run.applyTransposed(m, n, this.at(a, m * n), this.at(y, m), this.at(out, n));
  }

  rowSquares(m: number, n: number, a: Numbers, out: Numbers): void {
    this.run.rowSquares(m, n, this.at(a, m * n), this.at(out, m));
  }

  gram(m: number, n: number, a: Numbers, weights: Numbers | undefined, out: Numbers): void {
    const rows = this.at(a, m * n);
    const scales = weights ? this.at(weights, m) : NONE;
    const target = this.at(out, n * n);
    this.run.clear(n * n, target);
    this.run.addProduct(n, m, n, 1, scales, rows, 1, n, rows, n, 1, target, n, true);
  }

  cholesky(n: number, s: Numbers): number {
    return this.run.cholesky(n, n, this.at(s, n * n), n, NONE);
  }

  solveLower(n: number, l: Numbers, x: Numbers): void {
    this.run.solveLower(n, this.at(l, n * n), n, this.at(x, n));
  }

  solveLowerTransposed(n: number, l: Numbers, x: Numbers): void {
    this.run.solveLowerTransposed(n, this.at(l, n * n), n, this.at(x, n));
  }

  solveRows(m: number, n: number, l: Numbers, a: Numbers): void {
    this.run.solveRows(m, n, this.at(l, n * n), n, this.at(a, m * n), n, false);
  }

  inverseDiagonal(n: number, l: Numbers, scratch: Numbers, out: Numbers): void {
    this.run.inverseDiagonal(n, this.at(l, n * n), this.at(scratch, n * n), this.at(out, n));
  }

  update(n: number, l: Numbers, v: Numbers): void {
    this.run.update(n, this.at(l, n * n), this.at(v, n));
  }

  addBlockProduct(
    flags: number, m: number, k: number, n: number, alpha: number,
    a: Numbers, aAt: number, aStride: number,
    b: Numbers, bAt: number, bStride: number,
    c: Numbers, cAt: number, cStride: number,
  ): void {
    const flipA = (flags & TRANSPOSE_A) !== 0;
    const flipB = (flags & TRANSPOSE_B) !== 0;
    this.run.addProduct(
      m, k, n, alpha, NONE,
      this.block(a, flipA ? k : m, flipA ? m : k, aAt, aStride), flipA ? 1 : aStride, flipA ? aStride : 1,
      this.block(b, flipB ? n : k, flipB ? k : n, bAt, bStride), flipB ? 1 : bStride, flipB ? bStride : 1,
      this.block(c, m, n, cAt, cStride), cStride, (flags & LOWER_ONLY) !== 0,
    );
  }

  solveBlockRows(
    transposed: boolean, m: number, n: number,
    l: Numbers, lAt: number, lStride: number, a: Numbers, aAt: number, aStride: number,
  ): void {
    const factor = this.block(l, n, n, lAt, lStride);
    this.run.solveRows(m, n, factor, lStride, this.block(a, m, n, aAt, aStride), aStride, transposed);
  }
}
