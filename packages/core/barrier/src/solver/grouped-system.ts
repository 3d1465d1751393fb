import { forEntries, writeSlope } from "@vc/linalg/vectors";
import { freeRows, layOut, type Block, type LiftedRow } from "./blocks.js";
import { BoxedSystem } from "./boxed-system.js";
import { DenseFactor } from "./dense-factor.js";
import { MixedRows, type Factor } from "./mixed-rows.js";
import type { SparsePlan } from "./sparse-part.js";
import { WideFactor } from "./wide-factor.js";

/** A polytope in z and one height t for each group, whose box limits z alone. */
export interface Lifted {
  variables: number;
  groups: number;
  rows: readonly LiftedRow[];
  /** The limit of the level row Σ t ≤ level, which then comes first after the box. */
  level?: number;
  /** The caller only factors and solves. */
  onlySolves?: boolean;
  /** An n × n factor is to be used where there is room for one, as it keeps more digits. */
  needsDigits?: boolean;
}

/**
 * A system whose heights are eliminated, so that its work grows only as the number of rows does.
 *
 * Let a group's rows have the weights w, with W = Σ w lift², and the mean slope ḡ = Σ w lift g / W.
 * In the variables z and τ = t − ḡ·z, its part of M falls apart into W τ² and the scatter
 * Σ w (g − lift ḡ)(g − lift ḡ)ᵀ. That has a rank of one less than the group has rows, and lies within
 * their support. The level row, of weight w₀, becomes Σ τ + s·z for s = Σ ḡ. Without the τ, what is
 * left to factor is S = diagonal + the scatters + ω s sᵀ, where 1/ω = 1/w₀ + Σ 1/W.
 */
export class GroupedSystem extends BoxedSystem {
  /** The rows' slopes, block by block; and for each its index among all rows, its lift and group. */
  private readonly slopes: MixedRows;
  private readonly indices: number[] = [];
  private readonly lifts: number[] = [];
  private readonly groupOf: number[] = [];
  /** The blocks that have a height, with the ḡ and W of each. */
  private readonly grouped: Block[];
  private readonly means: MixedRows;
  private readonly totals: Float64Array;
  /** The rows of S: s, then each row less the mean of those before it in its group. */
  private readonly scatter: MixedRows;
  private readonly scatterWeights: Float64Array;
  /** Each row less its group's mean, unless it is alone there. */
  private readonly deviations?: MixedRows;
  private readonly factorOfS: Factor;
  private readonly diagonal: Float64Array;
  private readonly long: Float64Array;
  private readonly byRow: Float64Array;
  private readonly byGroup: Float64Array;
  private readonly hasLevel: boolean;
  /** What was last factored, and ω / w₀. */
  private readonly weights: Float64Array;
  private extra?: Float64Array;
  private levelShare = 1;

  /** With a `plan` for its sparse blocks, S is factored in the space of its dense rows. */
  constructor(
    { variables: n, groups, rows, level, onlySolves = false }: Lifted,
    private readonly blocks: readonly Block[],
    plan?: SparsePlan,
  ) {
    const shapes = [
      layOut(blocks, ({ rows }) => rows.length),
      layOut(blocks, ({ group }) => (group < 0 ? 0 : 1)),
      layOut(blocks, freeRows, 1),
      ...(onlySolves ? [] : [layOut(blocks, testedRows)]),
    ];
    const room = shapes.reduce(
      (sum, shape) => sum + MixedRows.room(n, ...shape),
      plan ? WideFactor.room(n, shapes[2][0], onlySolves) : DenseFactor.room(n),
    );
    const first = 2 * n + (level === undefined ? 0 : 1);
    super(n + groups, n, first - 2 * n + rows.length, room);
    const { work } = this;
    const matrices = shapes.map((shape) => new MixedRows(work, n, ...shape));
    [this.slopes, this.means, this.scatter, this.deviations] = matrices;
    this.factorOfS = plan
      ? new WideFactor(work, this.scatter, plan, onlySolves)
      : new DenseFactor(work, this.scatter);
    this.grouped = blocks.filter(({ group }) => group >= 0);
    [this.totals, this.byGroup] = [work.take(groups), work.take(groups)];
    [this.diagonal, this.long] = [work.take(n), work.take(n)];
    [this.scatterWeights, this.byRow] = [work.take(rows.length + 1), work.take(rows.length)];
    this.weights = this.perRow();
    this.hasLevel = level !== undefined;
    if (level !== undefined) this.limits[2 * n] = level;
    for (const block of blocks) for (const i of block.rows) this.#append(rows[i], first + i, block);
  }

  #append({ slope, offset, group, lift = 1 }: LiftedRow, index: number, { support }: Block): void {
    const { values } = this.slopes;
    const start = this.slopes.start(this.indices.length);
    let k = 0;
    if (support)
      forEntries(slope, (entry, j) => (values[start + (k = support.indexOf(j, k))] = entry));
    else writeSlope(values, start, slope);
    this.limits[index] = offset;
    this.indices.push(index);
    this.lifts.push(lift);
    this.groupOf.push(group);
  }

  protected applyOthers(u: Float64Array, out: Float64Array): void {
    const { boxed: n, byRow, indices, lifts, groupOf } = this;
    this.slopes.apply(u, byRow);
    for (let r = 0; r < indices.length; r++) {
      out[indices[r]] = groupOf[r] < 0 ? byRow[r] : byRow[r] - lifts[r] * u[n + groupOf[r]];
    }
    if (!this.hasLevel) return;
    out[2 * n] = 0;
    for (let j = n; j < this.columns; j++) out[2 * n] += u[j];
  }

  protected applyOthersTransposed(y: Float64Array, out: Float64Array): void {
    const { boxed: n, byRow, indices, lifts, groupOf } = this;
    out.fill(this.hasLevel ? y[2 * n] : 0, n);
    for (let r = 0; r < indices.length; r++) {
      byRow[r] = y[indices[r]];
      if (groupOf[r] >= 0) out[n + groupOf[r]] -= lifts[r] * byRow[r];
    }
    this.slopes.applyTransposed(byRow, out);
  }

  /** The entries of `extra` for the heights have to be 0. */
  factor(weights: Float64Array, extra?: Float64Array): boolean {
    const { boxed: n, totals, scatterWeights, byGroup, long } = this;
    this.factorizations++;
    this.weights.set(weights);
    this.extra = extra;
    this.#writeScatter();
    const looseness = totals.reduce((sum, total) => sum + 1 / total, 0);
    if (!(looseness < Infinity)) return false;
    const levelWeight = this.hasLevel ? weights[2 * n] : 0;
    this.levelShare = 1 / (1 + levelWeight * looseness);
    scatterWeights[0] = levelWeight * this.levelShare;
    this.means.applyTransposed(byGroup.fill(1), long);
    this.scatter.values.set(long);
    this.writeDiagonal(weights, extra, this.diagonal);
    return this.factorOfS.factor(this.diagonal, scatterWeights);
  }

  /** Welford's update, which finds a mean and the scatter about it in one pass. */
  #writeScatter(): void {
    const { slopes, means, scatter, scatterWeights, weights, indices, lifts } = this;
    const [from, mean, to] = [slopes.values, means.values, scatter.values];
    let [r, next, g] = [0, 1, 0];
    for (const { group, rows, support } of this.blocks) {
      const length = support?.length ?? this.boxed;
      if (group < 0) {
        const [start, out] = [slopes.start(r), scatter.start(next)];
        for (let j = 0; j < length; j++) to[out + j] = from[start + j];
        scatterWeights[next++] = weights[indices[r++]];
        continue;
      }
      const own = means.start(g);
      let total = 0;
      for (let k = 0; k < rows.length; k++, r++) {
        const start = slopes.start(r);
        const scale = 1 / lifts[r];
        const weight = weights[indices[r]] * lifts[r] * lifts[r];
        if (k === 0) for (let j = 0; j < length; j++) mean[own + j] = scale * from[start + j];
        else {
          const out = scatter.start(next);
          const share = weight / (total + weight) || 0;
          for (let j = 0; j < length; j++) {
            mean[own + j] += share * (to[out + j] = scale * from[start + j] - mean[own + j]);
          }
          scatterWeights[next++] = share * total;
        }
        total += weight;
      }
      this.totals[g++] = total;
    }
  }

  /** All rows at once, as there is one for each group. */
  admit(first: number, weigh: (row: number, form: number) => number): boolean {
    const forms = new Float64Array(this.rows);
    this.inverseForms(forms);
    for (let i = first; i < this.rows; i++) this.weights[i] = weigh(i, forms[i]);
    return this.factor(this.weights, this.extra);
  }

  solve(v: Float64Array): void {
    const { boxed: n, work, grouped, means, totals, byGroup, long } = this;
    const [s, omega] = [this.scatter.values, this.scatterWeights[0]];
    // What Σ τ would be if the level row did not resist it.
    let rise = 0;
    for (let g = 0; g < grouped.length; g++) rise += v[n + grouped[g].group] / totals[g];
    for (let g = 0; g < grouped.length; g++) byGroup[g] = v[n + grouped[g].group] - omega * rise;
    means.applyTransposed(byGroup, long);
    work.addScaled(n, 1, long, v);
    this.factorOfS.solve(v);
    const resistance = omega * (work.dot(n, s, v) + rise);
    means.apply(v, byGroup);
    for (let g = 0; g < grouped.length; g++) {
      const j = n + grouped[g].group;
      v[j] = byGroup[g] + (v[j] - resistance) / totals[g];
    }
  }

  /**
   * With c = g − lift ḡ and α = lift ω / W, a group's row has the form
   * (c + α s)ᵀ S⁻¹ (c + α s) + (1 − ω / W) lift² / W.
   */
  protected inverseForms(out: Float64Array): void {
    const { boxed: n, work, indices, lifts, totals, byRow, long, diagonal, levelShare } = this;
    const [s, omega] = [this.scatter.values, this.scatterWeights[0]];
    const deviations = this.#writeDeviations();
    long.set(s.subarray(0, n));
    this.factorOfS.solve(long);
    const ofSum = work.dot(n, s, long);
    deviations.apply(long, byRow);
    const crossed = byRow.slice(0, deviations.count);
    this.factorOfS.inverseForms(deviations, byRow, diagonal);
    for (let j = 0; j < n; j++) out[j] = out[n + j] = diagonal[j];
    let [r, d, g, looseness] = [0, 0, 0, 0];
    for (const block of this.blocks) {
      const compliance = block.group < 0 ? 0 : 1 / totals[g++];
      looseness += compliance;
      for (let k = 0; k < block.rows.length; k++, r++) {
        const alpha = lifts[r] * omega * compliance;
        let form = alpha * alpha * ofSum + (1 - omega * compliance) * lifts[r] ** 2 * compliance;
        if (testedRows(block) > 0) form += byRow[d] + 2 * alpha * crossed[d++];
        out[indices[r]] = Math.max(form, 0);
      }
    }
    if (this.hasLevel) out[2 * n] = levelShare * (looseness + levelShare * ofSum);
  }

  #writeDeviations(): MixedRows {
    const { slopes, means, lifts } = this;
    const deviations = this.deviations!;
    const [from, mean, to] = [slopes.values, means.values, deviations.values];
    let [r, d, g] = [0, 0, 0];
    for (const block of this.blocks) {
      const length = block.support?.length ?? this.boxed;
      const own = block.group < 0 ? -1 : means.start(g++);
      for (let k = 0; k < testedRows(block); k++) {
        const [start, out, lift] = [slopes.start(r + k), deviations.start(d++), lifts[r + k]];
        if (own < 0) for (let j = 0; j < length; j++) to[out + j] = from[start + j];
        else for (let j = 0; j < length; j++) to[out + j] = from[start + j] - lift * mean[own + j];
      }
      r += block.rows.length;
    }
    return deviations;
  }

  halfLogDet(): number {
    const ofHeights = this.totals.reduce((sum, total) => sum + Math.log(total), 0);
    return this.factorOfS.halfLogDet() + (ofHeights - Math.log(this.levelShare)) / 2;
  }

  override release(): void {
    this.factorOfS.release?.();
    super.release();
  }
}

/** A group's only row is its mean. */
function testedRows(block: Block): number {
  return freeRows(block) > 0 ? block.rows.length : 0;
}
