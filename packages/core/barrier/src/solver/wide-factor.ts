import { LOWER_ONLY, TRANSPOSE_B, type Workspace } from "@vc/linalg/internal";
import { REGULARIZERS } from "./column-products.js";
import { logDiagonal } from "./dense-factor.js";
import type { Factor, MixedRows } from "./mixed-rows.js";
import { SparsePart, type SparsePlan } from "./sparse-part.js";

/** Rounds of a solve. The later ones remove what the cancellation in B⁻¹ (v − Cᵀ u) leaves. */
const ROUNDS = 3;

/**
 * Solves with S = B + Cᵀ C, where B is sparse, and C = W^½ A is the k dense rows, which are far fewer
 * than the columns. That takes the k × k matrix K = I + C B⁻¹ Cᵀ, and no n × n one.
 */
export class WideFactor implements Factor {
  private readonly sparse: SparsePart;
  private readonly roots: Float64Array;
  /** B⁻¹ times each dense row. */
  private readonly solved: Float64Array;
  private readonly products: Float64Array;
  private readonly factorOfK: Float64Array;
  private readonly short: Record<"u" | "step" | "scaled", Float64Array>;
  private readonly long: Record<"x" | "left" | "pushed", Float64Array>;
  /** For the inverse forms: B⁻¹ Cᵀ L⁻ᵀ, which is n × k. */
  private readonly tall: Float64Array;

  /** The numbers that it takes from a workspace. */
  static room(columns: number, dense: number, onlySolves: boolean): number {
    return dense * ((onlySolves ? 1 : 2) * columns + 2 * dense + 4) + 3 * columns + 16;
  }

  constructor(
    private readonly work: Workspace,
    private readonly rows: MixedRows,
    plan: SparsePlan,
    onlySolves: boolean,
  ) {
    const { columns: n, dense: k } = rows;
    const take = (count: number, length: number): Float64Array[] =>
      Array.from({ length: count }, () => work.take(length));
    this.sparse = new SparsePart(rows, plan);
    this.solved = work.take(k * n);
    this.tall = work.take(onlySolves ? 0 : k * n);
    [this.products, this.factorOfK] = take(2, k * k);
    const [x, left, pushed] = take(3, n);
    const [roots, u, step, scaled] = take(4, k);
    this.roots = roots;
    this.short = { u, step, scaled };
    this.long = { x, left, pushed };
  }

  factor(diagonal: Float64Array, weights: Float64Array): boolean {
    const { work, sparse, roots, solved, products, factorOfK: l } = this;
    const { columns: n, dense: k, values } = this.rows;
    if (!sparse.factor(diagonal, weights)) return false;
    solved.set(values.subarray(0, k * n));
    for (let i = 0; i < k; i++) {
      roots[i] = Math.sqrt(weights[i]);
      sparse.solve(solved.subarray(i * n, (i + 1) * n));
    }
    products.fill(0);
    work.addBlockProduct(TRANSPOSE_B | LOWER_ONLY, k, n, k, 1, solved, 0, n, values, 0, n, products, 0, k); // prettier-ignore
    return REGULARIZERS.some((share) => {
      for (let i = 0; i < k; i++) {
        for (let j = 0; j <= i; j++) l[i * k + j] = roots[i] * products[i * k + j] * roots[j];
        l[i * k + i] += share * l[i * k + i] + 1;
      }
      return work.cholesky(k, l) < 0;
    });
  }

  /** By iterative refinement of the pair B x + Cᵀ u = v and C x = u. */
  solve(v: Float64Array): void {
    const { work, sparse, roots, solved, factorOfK: l } = this;
    const { columns: n, dense: k, values } = this.rows;
    const { u, step, scaled } = this.short;
    const { x, left, pushed } = this.long;
    const push = (matrix: Float64Array, y: Float64Array): void => {
      for (let i = 0; i < k; i++) scaled[i] = roots[i] * y[i];
      work.applyTransposed(k, n, matrix, scaled, pushed);
    };
    for (const vector of [x, u, pushed]) vector.fill(0);
    for (let round = 0; round < ROUNDS; round++) {
      if (round > 0) push(values, u);
      for (let j = 0; j < n; j++) left[j] = v[j] - pushed[j];
      sparse.subtractProduct(x, left);
      sparse.solve(left);
      work.addScaled(n, 1, left, x);
      work.apply(k, n, values, x, step);
      for (let i = 0; i < k; i++) step[i] = roots[i] * step[i] - u[i];
      work.solveLower(k, l, step);
      work.solveLowerTransposed(k, l, step);
      work.addScaled(k, 1, step, u);
      push(solved, step);
      work.addScaled(n, -1, pushed, x);
    }
    v.set(x);
  }

  /** S⁻¹ = B⁻¹ − T Tᵀ, for T = `tall`. */
  inverseForms(tested: MixedRows, forms: Float64Array, diagonal = this.long.x): void {
    const { work, sparse, roots, solved, tall } = this;
    const { columns: n, dense: k } = this.rows;
    const { left, pushed } = this.long;
    const { step } = this.short;
    for (let i = 0; i < k; i++) {
      for (let j = 0; j < n; j++) tall[j * k + i] = roots[i] * solved[i * n + j];
    }
    work.solveRows(n, k, this.factorOfK, tall);
    sparse.inverseForms(tested, forms, diagonal);
    work.rowSquares(n, k, tall, pushed);
    for (let j = 0; j < n; j++) diagonal[j] = Math.max(diagonal[j] - pushed[j], 0);
    for (let i = 0; i < tested.dense; i++) {
      const row = tested.values.subarray(i * n, (i + 1) * n);
      left.set(row);
      sparse.solve(left);
      work.applyTransposed(n, k, tall, row, step);
      forms[i] = work.dot(n, row, left) - work.dot(k, step, step);
    }
    for (let i = tested.dense; i < tested.count; i++) forms[i] -= tested.productSquare(i, tall, k);
  }

  halfLogDet(): number {
    return this.sparse.halfLogDet() + logDiagonal(this.factorOfK, this.rows.dense);
  }

  release(): void {
    this.sparse.release();
  }
}
