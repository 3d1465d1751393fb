import type { Poll } from "../sparse/steps.js";
import type { Sparse } from "../types.js";
import { Factors } from "./factors.js";
import { Lines } from "./lines.js";
import { Markowitz } from "./markowitz.js";
import { Singletons } from "./singletons.js";
import type { SparseVector } from "./sparse-vector.js";
import { Pivots, TINY } from "./triangular.js";

const MOST_UPDATES = 1000;
/** A column with no larger entry left, in a matrix scaled to 1, depends on the others. */
const SMALLEST_PIVOT = 1e-11;

/** The two ways of `solveFor`. The work of the one not taken fades by this factor, so that it is tried again. */
const [ALL, SOME] = [0, 1];
const FADING = 0.98;

/**
 * The LU factors of a square matrix B whose columns are picked from a larger one, kept up to date
 * as columns are exchanged (Forrest and Tomlin). Column i of B is the one whose pivot is in row i.
 * The matrix should be scaled so that its entries are near 1.
 */
export class SparseLu {
  /** The exchanges since `factor`. */
  updates = 0;
  private readonly size: number;
  private readonly factors: Factors;
  private readonly lowerRows: Lines;
  private readonly lowerPivots: Pivots;
  private readonly upperColumns: Lines;
  /** Update t takes line t, times the vector, from entry `etaRows[t]`, between L and U. */
  private readonly etas: Lines;
  private readonly etaRows: Int32Array;
  /** The halfway results of the two solves that an update needs. */
  private spike = new Lines(1);
  private halfRow = new Lines(1);
  private stages: { room: number; singletons: Singletons; markowitz: Markowitz } | undefined =
    undefined;
  /** The entries that updates have added to U, and the operations that all updates have cost. */
  private growth = 0;
  private debt = 0;
  /** The operations of all factorizations and updates so far. */
  private spent = 0;
  private readonly recentWork = new Float64Array(2);

  constructor(size: number, mostUpdates = MOST_UPDATES) {
    this.size = size;
    this.etas = new Lines(mostUpdates);
    this.etaRows = new Int32Array(mostUpdates);
    this.factors = new Factors(size, mostUpdates);
    this.lowerRows = new Lines(size);
    this.lowerPivots = new Pivots(size, 0);
    this.upperColumns = new Lines(size);
  }

  /** Room for other factors of this size. All siblings share their scratch memory. */
  sibling(mostUpdates: number): SparseLu {
    const other = new SparseLu(this.size, mostUpdates);
    other.spike = this.spike;
    other.halfRow = this.halfRow;
    other.stages = this.stagesFor(this.size);
    return other;
  }

  private stagesFor(room: number): NonNullable<SparseLu["stages"]> {
    if (this.stages && this.stages.room >= room) return this.stages;
    const singletons = new Singletons(this.size, room);
    return (this.stages = { room, singletons, markowitz: new Markowitz(this.size, room) });
  }

  /**
   * Factors as many of the `chosen` lines of `columns` as are independent; there may be more or
   * fewer than B has room for. `basis[i]` becomes the one in column i of B. Where none is left, it
   * is −1 and the column is −eᵢ. If `poll` throws, the factors are void until the next call.
   */
  factor(
    columns: Sparse,
    chosen: Int32Array,
    basis: Int32Array,
    smallestPivot = SMALLEST_PIVOT,
    poll?: Poll,
  ): void {
    const { size, factors, lowerPivots } = this;
    const { singletons, markowitz } = this.stagesFor(Math.max(size, chosen.length));
    factors.reset(chosen.length, smallestPivot, poll);
    singletons.eliminate(columns, chosen, factors);
    if (factors.pivots.length < size) markowitz.eliminate(columns, chosen, factors);
    const { columnOf, pivots } = factors;
    for (let i = 0; i < size; i++) {
      basis[i] = columnOf[i] < 0 ? -1 : chosen[columnOf[i]];
      if (columnOf[i] < 0) factors.pivot(i, -1, -1, 0, 0);
    }
    this.renumberUpper();
    this.upperColumns.transpose(factors.upper, 0);
    this.lowerRows.transpose(factors.lower, 0);
    lowerPivots.length = 0;
    for (let place = 0; place < size; place++) lowerPivots.push(pivots.order[place], 1);
    this.spent += factors.work + this.debt;
    this.updates = this.etas.used = this.growth = this.debt = 0;
    this.recentWork.fill(0);
  }

  /** Names the columns of U by their pivot rows, and drops those that got none. */
  private renumberUpper(): void {
    const { rowOf, upper } = this.factors;
    const { starts, ends, indices, values } = upper;
    for (let i = 0; i < this.size; i++) {
      let at = starts[i];
      for (let k = at, end = ends[i]; k < end; k++) {
        if (rowOf[indices[k]] < 0) continue;
        indices[at] = rowOf[indices[k]];
        values[at++] = values[k];
      }
      ends[i] = at;
    }
  }

  /** A rough count of all operations so far, which stands in for the time that they took. */
  work(): number {
    return this.spent + this.debt + this.factors.pivots.work + this.lowerPivots.work;
  }

  /** Whether updates have cost more than factoring afresh would, with the caller's own work then. */
  isStale(otherWork: number): boolean {
    return this.updates === this.etaRows.length || this.debt > this.factors.work + otherWork;
  }

  /** v = B⁻¹ v. `isEntering` marks the column that the next `update` brings in. */
  solve(vector: SparseVector, isEntering = false): void {
    this.solveUpToUpper(vector);
    if (isEntering) keep(vector, this.spike);
    this.solveUpper(vector);
  }

  /**
   * `solve`, for a caller that reads only the entries that `wanted` lists. The others may be wrong.
   * It solves for those alone or for all, whichever was cheaper of late.
   */
  solveFor(wanted: SparseVector, vector: SparseVector): void {
    const { pivots, upper } = this.factors;
    const { recentWork } = this;
    this.solveUpToUpper(vector);
    const before = pivots.work;
    const way = recentWork[SOME] < recentWork[ALL] ? SOME : ALL;
    if (way === SOME) pivots.solveFor(upper, wanted, vector);
    else this.solveUpper(vector);
    recentWork[way] += (pivots.work - before - recentWork[way]) / 4;
    recentWork[1 - way] *= FADING;
  }

  private solveUpToUpper(vector: SparseVector): void {
    if (this.factors.lower.used > 0) this.lowerPivots.solve(this.factors.lower, true, vector);
    this.applyEtas(vector);
  }

  private applyEtas(vector: SparseVector): void {
    const { starts, ends, indices, values } = this.etas;
    const x = vector.values;
    for (let t = 0; t < this.updates; t++) {
      let sum = 0;
      for (let k = starts[t], end = ends[t]; k < end; k++) sum += values[k] * x[indices[k]];
      if (sum !== 0) vector.add(this.etaRows[t], -sum);
    }
  }

  private solveUpper(vector: SparseVector): void {
    this.factors.pivots.solve(this.upperColumns, false, vector);
    vector.density += (vector.count / this.size - vector.density) / 4;
  }

  /** v = B⁻ᵀ v. `isLeaving` marks the unit vector of the column that the next `update` replaces. */
  solveTransposed(vector: SparseVector, isLeaving = false): void {
    const { starts, ends, indices, values } = this.etas;
    this.factors.pivots.solve(this.factors.upper, true, vector);
    if (isLeaving) keep(vector, this.halfRow);
    for (let t = this.updates - 1; t >= 0; t--) {
      const value = vector.values[this.etaRows[t]];
      if (Math.abs(value) <= TINY) continue;
      for (let k = starts[t], end = ends[t]; k < end; k++)
        vector.add(indices[k], -value * values[k]);
    }
    this.lowerPivots.solve(this.lowerRows, false, vector);
    vector.density += (vector.count / this.size - vector.density) / 4;
  }

  /** Replaces column i of B, after both marked solves. `pivot` is entry i of the entering solution. */
  update(i: number, pivot: number): void {
    const { upper: rows, pivots } = this.factors;
    const { upperColumns: columns, spike, halfRow, etas } = this;
    for (let k = columns.starts[i]; k < columns.ends[i]; k++) rows.remove(columns.indices[k], i);
    for (let k = rows.starts[i]; k < rows.ends[i]; k++) columns.remove(rows.indices[k], i);
    rows.ends[i] = rows.starts[i];
    columns.open(i, spike.ends[0]);
    for (let k = 0; k < spike.ends[0]; k++) {
      if (spike.indices[k] === i) continue;
      columns.put(i, spike.indices[k], spike.values[k]);
      rows.append(spike.indices[k], i, spike.values[k]);
    }
    const old = pivots.diagonal[i];
    const t = this.updates++;
    this.etaRows[t] = i;
    etas.open(t, halfRow.ends[0]);
    for (let k = 0; k < halfRow.ends[0]; k++) {
      if (halfRow.indices[k] !== i) etas.put(t, halfRow.indices[k], -old * halfRow.values[k]);
    }
    pivots.order[pivots.places[i]] = -1;
    pivots.push(i, old * pivot);
    this.growth += spike.ends[0];
    this.debt += 2 * etas.used + this.growth + 4 * this.updates;
  }
}

function keep({ indices, values, count }: SparseVector, copy: Lines): void {
  copy.used = 0;
  copy.open(0, count);
  for (let k = 0; k < count; k++) {
    if (Math.abs(values[indices[k]]) > TINY) copy.put(0, indices[k], values[indices[k]]);
  }
}
