import type { Backend, Library } from "../backend.js";
import { SPARSE_WASM } from "../generated/wasm.js";
import { HUGE_ROOT } from "../portable/cholesky.js";
import * as sparse from "../portable/sparse.js";
import { COLUMNS, FIRST, HEIGHT, PANEL, RECORD } from "../portable/supernode.js";
import { gather } from "../vectors.js";
import { addressOf } from "./memory.js";
import type { Poll } from "./steps.js";
import { allocate, type Storage } from "./storage.js";
import { type SparseAnalysis, structureOf } from "./structure.js";

const SPARSE: Library<typeof sparse> = { javascript: sparse, wasm: SPARSE_WASM };

/** About this many operations pass between two polls. */
const POLLED_WORK = 2e6;

/**
 * P S Pᵀ = L Lᵀ for any number of matrices S of one pattern, in memory that is allocated once.
 * Arguments are ordinary arrays, in the pattern's own numbering.
 */
export class SparseCholesky {
  private readonly storage: Storage;
  /** The supernodes at which the work pauses for a poll, from the first to past the last. */
  private readonly pauses: number[];

  constructor(analysis: SparseAnalysis, backend?: Backend) {
    this.storage = allocate(analysis.supernodes, structureOf(analysis), backend);
    this.pauses = pausesOf(this.storage.nodes);
  }

  /**
   * Factors the matrix with `values[p]` at the pattern's entry p. A pivot that is not above its
   * column's threshold becomes huge, as if that row and column were deleted: solutions and the
   * inverse vanish there.
   */
  factor(values: Float64Array, thresholds: Float64Array, poll?: Poll): void {
    const { factor, inverse, places, vector, rowPlaces, block } = this.storage;
    factor.fill(0);
    inverse.set(values);
    this.run.scatter(places.length, addressOf(places), addressOf(inverse), addressOf(factor));
    this.permute(thresholds);
    const { pauses } = this;
    for (let p = 1; p < pauses.length; p++) {
      if (p > 1) poll?.();
      this.run.factorSupernodes(
        pauses[p - 1],
        pauses[p],
        addressOf(vector),
        addressOf(rowPlaces),
        addressOf(block),
      );
    }
  }

  /** The columns whose pivots the last `factor` replaced, in rising order. */
  replaced(): number[] {
    const { nodes, factor, order } = this.storage;
    const found: number[] = [];
    for (let at = 0; at < nodes.length; at += RECORD) {
      const [width, top] = [nodes[at + COLUMNS], nodes[at + PANEL] - addressOf(factor)];
      for (let j = 0; j < width; j++) {
        if (factor[top + j * (width + 1)] === HUGE_ROOT) found.push(order[nodes[at + FIRST] + j]);
      }
    }
    return found.sort((a, b) => a - b);
  }

  /** ½ ln det S, without the columns whose pivots were replaced. */
  halfLogDet(): number {
    const { nodes, factor } = this.storage;
    let sum = 0;
    for (let at = 0; at < nodes.length; at += RECORD) {
      const [width, top] = [nodes[at + COLUMNS], nodes[at + PANEL] - addressOf(factor)];
      for (let j = 0; j < width; j++) {
        const root = factor[top + j * (width + 1)];
        if (root !== HUGE_ROOT) sum += Math.log(root);
      }
    }
    return sum;
  }

  /** x = S⁻¹ x. */
  solve(x: Float64Array): void {
    const { order, vector, block, inverse } = this.storage;
    this.permute(x);
    const { run } = this;
    run.solveSupernodes(this.pauses[0], this.pauses.at(-1)!, addressOf(vector), addressOf(block));
    run.scatter(order.length, addressOf(order), addressOf(vector), addressOf(inverse));
    x.set(inverse.subarray(0, order.length));
  }

  /** `out[p]` = the entry of S⁻¹ at the pattern's entry p. The factor stays valid. */
  invert(out: Float64Array, poll?: Poll): void {
    const { factor, inverse, places, rowPlaces, block } = this.storage;
    const { pauses } = this;
    const shift = addressOf(inverse) - addressOf(factor);
    inverse.fill(0);
    for (let p = pauses.length - 1; p > 0; p--) {
      this.run.invertSupernodes(
        pauses[p - 1],
        pauses[p],
        shift,
        addressOf(rowPlaces),
        addressOf(block),
      );
      if (p > 1) poll?.();
    }
    gather(inverse, places, out);
  }

  /** Hands the memory back for reuse. No method may be called afterwards. */
  release(): void {
    this.storage.memory.release();
  }

  private get run(): typeof sparse {
    return this.storage.memory.routines(SPARSE);
  }

  /** Puts x into `vector` in elimination order. Outside `invert`, the inverse's memory is scratch. */
  private permute(x: Float64Array): void {
    const { order, vector, inverse } = this.storage;
    inverse.set(x);
    this.run.gather(order.length, addressOf(order), addressOf(inverse), addressOf(vector));
  }
}

function pausesOf(nodes: Int32Array): number[] {
  const first = addressOf(nodes);
  const pauses = [first];
  for (let at = 0, work = 0; at < nodes.length; at += RECORD) {
    work += nodes[at + COLUMNS] * nodes[at + HEIGHT] ** 2;
    if (work < POLLED_WORK) continue;
    pauses.push(first + at);
    work = 0;
  }
  return [...pauses, first + nodes.length];
}
