import { analyzeSparse, SparseCholesky } from "@vc/linalg/internal";
import type { SparseAnalysis, SymmetricPattern } from "@vc/linalg/internal";
import type { MixedRows, Support } from "./mixed-rows.js";

/** A pivot this far below its diagonal entry is rounding, and its variable is held still. */
const LEAST_PIVOT = 1e-15;

/** Where the products of sparse rows fall. The diagonal entry is the first of each line. */
export interface SparsePlan {
  pattern: SymmetricPattern;
  /** For each support, the entry of the pattern for each of its pairs a ≥ b, in that order. */
  places: Map<Support, number[]>;
  /** Left out if the matrix is diagonal. */
  analysis?: SparseAnalysis;
}

/** Undefined if the factor would take more than `mostBytes`, or more than `mostFlops`. */
export function planSparse(
  size: number,
  supports: readonly Support[],
  mostBytes: number,
  mostFlops: number,
): SparsePlan | undefined {
  const places = new Map(supports.map((support) => [support, [] as number[]]));
  const holders: Support[][] = [];
  for (const support of places.keys()) for (const j of support) (holders[j] ??= []).push(support);
  const starts = new Int32Array(size + 1);
  const indices: number[] = [];
  const latest = new Int32Array(size).fill(-1);
  for (let i = 0; i < size; i++) {
    latest[i] = indices.push(i) - 1;
    for (const support of holders[i] ?? []) {
      const own = places.get(support)!;
      for (const j of support) {
        if (j > i) break;
        if (latest[j] < starts[i]) latest[j] = indices.push(j) - 1;
        own.push(latest[j]);
      }
    }
    starts[i + 1] = indices.length;
  }
  const pattern = { size, starts, indices: Int32Array.from(indices) };
  if (indices.length === size) return { pattern, places };
  const analysis = analyzeSparse(pattern, mostBytes);
  return analysis && analysis.flops <= mostFlops ? { pattern, places, analysis } : undefined;
}

/** The matrix B = diagonal + Σ weight · a aᵀ over the sparse rows alone, with its factor. */
export class SparsePart {
  private readonly entries: Float64Array;
  private readonly pivots: Float64Array;
  private readonly places: number[][];
  private readonly cholesky?: SparseCholesky;

  constructor(
    private readonly rows: MixedRows,
    private readonly plan: SparsePlan,
  ) {
    this.entries = new Float64Array(plan.pattern.indices.length);
    this.places = rows.supports.map((support) => plan.places.get(support)!);
    this.pivots = new Float64Array(rows.columns);
    this.cholesky = plan.analysis && new SparseCholesky(plan.analysis);
  }

  factor(diagonal: Float64Array, weights: Float64Array): boolean {
    const { entries, pivots, rows } = this;
    const { starts } = this.plan.pattern;
    entries.fill(0);
    for (let i = rows.dense; i < rows.count; i++) {
      const places = this.places[i - rows.dense];
      const start = rows.start(i);
      const { length } = rows.supports[i - rows.dense];
      for (let a = 0, p = 0; a < length; a++) {
        const scaled = weights[i] * rows.values[start + a];
        for (let b = 0; b <= a; b++) entries[places[p++]] += scaled * rows.values[start + b];
      }
    }
    for (let j = 0; j < pivots.length; j++) {
      pivots[j] = LEAST_PIVOT * (entries[starts[j]] += diagonal[j]);
      if (!(pivots[j] > 0 && pivots[j] < Infinity)) return false;
    }
    this.cholesky?.factor(entries, pivots);
    return true;
  }

  /** v = B⁻¹ v. */
  solve(v: Float64Array): void {
    const { entries, cholesky } = this;
    if (cholesky) cholesky.solve(v);
    else for (let j = 0; j < entries.length; j++) v[j] /= entries[j];
  }

  /** out −= B x. */
  subtractProduct(x: Float64Array, out: Float64Array): void {
    const { entries } = this;
    const { size, starts, indices } = this.plan.pattern;
    for (let i = 0; i < size; i++) {
      out[i] -= entries[starts[i]] * x[i];
      for (let p = starts[i] + 1; p < starts[i + 1]; p++) {
        out[i] -= entries[p] * x[indices[p]];
        out[indices[p]] -= entries[p] * x[i];
      }
    }
  }

  /** Writes the diagonal of B⁻¹, and aᵀ B⁻¹ a for the sparse rows of `tested`. */
  inverseForms(tested: MixedRows, forms: Float64Array, diagonal: Float64Array): void {
    const { size, starts } = this.plan.pattern;
    const inverse = this.entries.map((entry) => 1 / entry);
    this.cholesky?.invert(inverse);
    for (let j = 0; j < size; j++) diagonal[j] = inverse[starts[j]];
    const { values } = tested;
    for (let i = tested.dense; i < tested.count; i++) {
      const support = tested.supports[i - tested.dense];
      const places = this.plan.places.get(support)!;
      const start = tested.start(i);
      const { length } = support;
      forms[i] = 0;
      for (let a = 0, p = 0; a < length; a++) {
        for (let b = 0; b <= a; b++) {
          forms[i] +=
            (b < a ? 2 : 1) * values[start + a] * values[start + b] * inverse[places[p++]];
        }
      }
    }
  }

  halfLogDet(): number {
    return (
      this.cholesky?.halfLogDet() ??
      this.entries.reduce((sum, entry) => sum + Math.log(entry) / 2, 0)
    );
  }

  release(): void {
    this.cholesky?.release();
  }
}
