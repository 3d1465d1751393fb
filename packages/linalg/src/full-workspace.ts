import type { Backend, Library } from "./backend.js";
import { EXTRA_WASM } from "./generated/wasm.js";
import type { FullWorkspace } from "./kernels.js";
import * as extra from "./portable/extra.js";
import { REFLECTORS } from "./portable/layout.js";
import { TAIL } from "./portable/qr.js";
import { checkTall, QrLease } from "./qr-workspace.js";

type Numbers = Float64Array;

const EXTRA: Library<typeof extra> = { javascript: extra, wasm: EXTRA_WASM };

/** `borrowWorkspace`, with every kernel. */
export function borrowFullWorkspace(capacity: number, backend?: Backend): FullWorkspace {
  return new FullLease(capacity, backend);
}

/** The length of the scratch array of `orthogonalize`: each block of reflectors repeats its head. */
export function qrScratch(m: number, n: number): number {
  return n * (m + REFLECTORS * Math.ceil(m / TAIL));
}

// prettier-ignore
class FullLease extends QrLease implements FullWorkspace {
  addOuter(m: number, n: number, alpha: number, u: Numbers, v: Numbers, a: Numbers): void {
    this.routines(EXTRA).addOuter(m, n, alpha, this.at(u, m), this.at(v, n), this.at(a, m * n));
  }

  multiply(m: number, k: number, n: number, a: Numbers, b: Numbers, out: Numbers): void {
    this.run.clear(m * n, this.at(out, m * n));
    this.addBlockProduct(0, m, k, n, 1, a, 0, k, b, 0, n, out, 0, n);
  }

  multiplyByStrassen(
    m: number, k: number, n: number, a: Numbers, b: Numbers, out: Numbers, scratch: Numbers,
  ): void {
    const halves = this.at(scratch, (k >> 1) * ((m >> 1) + (n >> 1)));
    this.routines(EXTRA).multiplyByStrassen(m, k, n, this.at(a, m * k), this.at(b, k * n), this.at(out, m * n), halves);
  }

  mirror(n: number, s: Numbers): void {
    this.routines(EXTRA).mirror(n, this.at(s, n * n));
  }

  isSymmetric(n: number, s: Numbers): boolean {
    // WebAssembly answers with 0 or 1.
    return Boolean(this.routines(EXTRA).isSymmetric(n, this.at(s, n * n)));
  }

  orthogonalize(m: number, n: number, a: Numbers, l: Numbers, scratch: Numbers): void {
    checkTall(m, n);
    const record = this.at(scratch, qrScratch(m, n));
    this.routines(EXTRA).orthogonalize(m, n, this.at(a, m * n), this.at(l, n * n), record);
  }

  downdate(n: number, l: Numbers, v: Numbers): number {
    return this.routines(EXTRA).downdate(n, this.at(l, n * n), this.at(v, n));
  }

  solveBlock(
    transposed: boolean, n: number, l: Numbers, lAt: number, lStride: number, x: Numbers, xAt: number,
  ): void {
    const factor = this.block(l, n, n, lAt, lStride);
    if (transposed) this.run.solveLowerTransposed(n, factor, lStride, this.at(x, n, xAt));
    else this.run.solveLower(n, factor, lStride, this.at(x, n, xAt));
  }
}
