import { REGULARIZERS } from "./column-products.js";
import type { RowGram } from "./row-gram.js";

/**
 * The Newton system of the duals of k rows, with K = G / ρ + diagonal, where the duals of each group
 * have to go on summing to the level row's.
 *
 * One row of each group, its pivot, takes up the changes of the others. What is left are the other
 * rows and the level row, so a group with one cut adds nothing to the matrix that is factored.
 */
export class DualSystem {
  /** The caller writes this before each `factor`. */
  readonly diagonal: Float64Array;
  factorizations = 0;

  /** The rows that are no pivots, with their groups; `groups` stands for none. */
  private readonly others: Int32Array;
  private readonly groupOf: Int32Array;
  private readonly pivots: Int32Array;
  private count = 0;
  /** The order of the reduced matrix: those rows, and then any level row. */
  private size = 0;
  private levelEntry = 0;
  /** Each pivot's row of K, then a row of zeros, then the sum of them all. */
  private readonly pivotRows: Float64Array;
  private readonly lower: Float64Array;
  private readonly scratch: Float64Array;
  private readonly reduced: Float64Array;
  private readonly byGroup: Float64Array;

  /** The numbers that it takes from the workspace of `gram`. */
  static room(capacity: number, groups: number): number {
    return 2 * capacity ** 2 + (groups + 4) * capacity + groups + 8;
  }

  constructor(
    private readonly gram: RowGram,
    private readonly groups: number,
  ) {
    const { work, capacity } = gram;
    [this.lower, this.scratch] = [0, 1].map(() => work.take(capacity ** 2));
    [this.diagonal, this.reduced] = [0, 1].map(() => work.take(capacity));
    this.pivotRows = work.take((groups + 2) * capacity);
    this.byGroup = work.take(groups);
    [this.others, this.groupOf] = [0, 1].map(() => new Int32Array(capacity));
    this.pivots = new Int32Array(groups + 1);
  }

  /** Every group needs a row. False if the matrix is singular to rounding. */
  factor(rows: readonly { group: number }[], rho: number, levelEntry: number): boolean {
    this.#choosePivots(rows);
    this.levelEntry = levelEntry;
    return REGULARIZERS.some((share, attempt) => {
      if (attempt === 1) this.gram.refresh();
      this.factorizations++;
      this.#writePivotRows(1 / rho);
      this.#writeReduced(1 / rho, share);
      return this.gram.work.cholesky(this.size, this.lower) < 0;
    });
  }

  /** A pivot's diagonal entry is added to all its group's, so it is the least, and drowns none. */
  #choosePivots(rows: readonly { group: number }[]): void {
    const { groups, pivots, diagonal, others, groupOf } = this;
    pivots.fill(-1, 0, groups);
    rows.forEach(({ group }, i) => {
      if (group >= 0 && !(diagonal[pivots[group]] <= diagonal[i])) pivots[group] = i;
    });
    this.count = 0;
    rows.forEach(({ group }, i) => {
      if (group >= 0 && pivots[group] === i) return;
      others[this.count] = i;
      groupOf[this.count++] = group < 0 ? groups : group;
    });
    this.size = this.count + Math.min(groups, 1);
  }

  #writePivotRows(scale: number): void {
    const { groups, pivots, pivotRows, diagonal } = this;
    const { rows: k, products, capacity } = this.gram;
    const total = (groups + 1) * k;
    pivotRows.fill(0, groups * k, total + k);
    for (let g = 0; g < groups; g++) {
      const p = pivots[g];
      for (let j = 0; j < k; j++) {
        const product = scale * products[j > p ? j * capacity + p : p * capacity + j];
        pivotRows[total + j] += pivotRows[g * k + j] = j === p ? product + diagonal[p] : product;
      }
    }
  }

  /** Zᵀ K Z, where a column of Z is a row less its pivot, or for the level row all the pivots. */
  #writeReduced(scale: number, regularizer: number): void {
    const { groups, pivots, pivotRows, diagonal, others, groupOf, count, size, lower } = this;
    const { rows: k, products, capacity } = this.gram;
    const total = (groups + 1) * k;
    for (let a = 0; a < count; a++) {
      const [i, own] = [others[a], groupOf[a] * k];
      // The rows of one group often follow each other, and share this part of their entries.
      let [group, shared] = [-1, 0];
      for (let b = 0; b <= a; b++) {
        if (groupOf[b] !== group) {
          group = groupOf[b];
          shared = group < groups ? pivotRows[own + pivots[group]] - pivotRows[group * k + i] : 0;
        }
        const j = others[b];
        lower[a * size + b] = scale * products[i * capacity + j] - pivotRows[own + j] + shared;
      }
      const parts = scale * products[i * capacity + i] + pivotRows[own + pivots[group]];
      lower[a * size + a] += diagonal[i] + regularizer * parts;
      if (groups === 0) continue;
      const ofPivot = group < groups ? pivotRows[total + pivots[group]] : 0;
      lower[count * size + a] = pivotRows[total + i] - ofPivot;
    }
    if (groups === 0) return;
    let [corner, parts] = [this.levelEntry, 0];
    for (let g = 0; g < groups; g++) {
      corner += pivotRows[total + pivots[g]];
      parts += pivotRows[g * k + pivots[g]];
    }
    lower[size * size - 1] = corner + regularizer * parts;
  }

  /**
   * Replaces the rows' residuals with the steps of their duals, and writes those of the heights.
   * Also gives the step's squared length in K, which is the first slope of the dual function.
   */
  solve(
    step: Float64Array,
    levelResidual: number,
    heightStep: Float64Array,
  ): { levelStep: number; rise: number } {
    const { groups, pivots, others, groupOf, count, size, lower, reduced, byGroup } = this;
    const { work, rows: k } = this.gram;
    reduced[count] = levelResidual;
    for (let g = 0; g < groups; g++) reduced[count] += heightStep[g] = step[pivots[g]];
    for (let a = 0; a < count; a++) {
      reduced[a] = step[others[a]] - (groupOf[a] < groups ? heightStep[groupOf[a]] : 0);
    }
    work.solveLower(size, lower, reduced);
    const rise = work.dot(size, reduced, reduced);
    work.solveLowerTransposed(size, lower, reduced);
    const levelStep = groups > 0 ? reduced[count] : 0;
    for (let g = 0; g < groups; g++) step[pivots[g]] = levelStep;
    for (let a = 0; a < count; a++) {
      step[others[a]] = reduced[a];
      if (groupOf[a] < groups) step[pivots[groupOf[a]]] -= reduced[a];
    }
    work.apply(groups, k, this.pivotRows, step, byGroup);
    work.addScaled(groups, -1, byGroup, heightStep);
    return { levelStep, rise };
  }

  /** The diagonal of Z (Zᵀ K Z)⁻¹ Zᵀ: an entry for each row, and then for any level row. */
  inverseDiagonal(): Float64Array {
    const { groups, pivots, others, groupOf, count, size, lower, scratch, reduced, byGroup } = this;
    const { work, rows: k } = this.gram;
    const entries = new Float64Array(k + size - count);
    work.inverseDiagonal(size, lower, scratch, reduced);
    for (let a = 0; a < size; a++) entries[a < count ? others[a] : k] = reduced[a];
    scratch.fill(0, 0, groups * size);
    for (let g = 0; g < groups; g++) scratch[g * size + count] = 1;
    for (let a = 0; a < count; a++) if (groupOf[a] < groups) scratch[groupOf[a] * size + a] = -1;
    work.solveRows(groups, size, lower, scratch);
    work.rowSquares(groups, size, scratch, byGroup);
    for (let g = 0; g < groups; g++) entries[pivots[g]] = byGroup[g];
    return entries;
  }
}
