import { REGULARIZERS } from "./column-products.js";
import { RowGram } from "./row-gram.js";

/** A term −weight · ln(slack) of the barrier, with its part of the iterate. */
export interface Barrier {
  weight: number;
  dual: number;
  /** The working slack, which is positive. Far from the center it is not the true one. */
  slack: number;
}

/** The row slope·z − t[group] ≤ offset. A negative group has no t. */
export interface DualRow extends Barrier {
  slope: Float64Array;
  offset: number;
  group: number;
  /** If there, the row is no limit but the term ½ ρ (slope·(z − anchor))² / compliance. */
  compliance?: number;
}

/** Where the center is sought. The proximal term is ½ ρ Σ ((z − anchor) / gram.scales)². */
export interface Frame {
  anchor: Float64Array;
  /** The limits of z − anchor. */
  lower: Float64Array;
  upper: Float64Array;
  /** The level row is Σ t ≤ cutoff. */
  cutoff: number;
}

/** The share of the way to a dual of 0 that a step may go. */
const STEP_SHARE = 0.95;
/** A working slack is at least this share of weight / dual. */
const LEAST_SLACK = 0.1;
/** A line search ends once the slope is down to this share of its first value. */
const FLAT_ENOUGH = 0.1;

/**
 * Newton's method in the space of k long rows, for the minimizer over a box of
 *
 *     ½ (z − anchor)ᵀ P (z − anchor) − Σ weight · ln(slack).
 *
 * For given duals y the best z is anchor − P⁻¹ Aᵀ y, moved into the box. So the box needs no
 * barrier, and the dual function is concave with the Hessian −(A P⁻¹ Aᵀ + slack / y), in which
 * only the variables that are not on a side count. That matrix K is k × k, and the heights t are
 * taken by a Schur complement. `rows` lists the rows of `gram`, in its order.
 */
export class DualNewton {
  readonly gram: RowGram;
  /** z − anchor, and Aᵀ y. */
  readonly move: Float64Array;
  readonly force: Float64Array;
  /** The true slack of each row, and of the level row. */
  readonly slacks: Float64Array;
  levelSlack = 0;
  factorizations = 0;

  private rho = 1;
  private frame!: Frame;
  private readonly free: Int32Array;
  private readonly forceStep: Float64Array;
  /** Each row's slack at the anchor, for t = 0. */
  private readonly room: Float64Array;
  private readonly dualStep: Float64Array;
  private readonly diagonal: Float64Array;
  private readonly factor: Float64Array;
  private readonly scratch: Float64Array;
  /** L⁻¹ times each group's indicator, as rows; and the factor of the Schur complement. */
  private readonly members: Float64Array;
  private readonly schur: Float64Array;
  private readonly heights: Float64Array;
  private readonly heightStep: Float64Array;
  private readonly ones: Float64Array;

  constructor(
    columns: number,
    capacity: number,
    readonly groups: number,
    readonly rows: DualRow[],
    readonly level: Barrier,
  ) {
    const spare = 2 * capacity ** 2 + groups * (capacity + groups + 3) + 16;
    const { work } = (this.gram = new RowGram(columns, capacity, spare));
    [this.move, this.force, this.forceStep] = [0, 1, 2].map(() => work.take(columns));
    [this.slacks, this.room, this.dualStep, this.diagonal] = [0, 1, 2, 3].map(() =>
      work.take(capacity),
    );
    [this.factor, this.scratch] = [0, 1].map(() => work.take(capacity ** 2));
    [this.heights, this.heightStep, this.ones] = [0, 1, 2].map(() => work.take(groups));
    this.members = work.take(groups * capacity);
    this.schur = work.take(groups * groups);
    this.free = new Int32Array(columns);
  }

  /** Sets the frame and ρ, and finds the point of the present duals. It follows any change of rows. */
  begin(frame: Frame, rho: number): void {
    const { rows, gram, room, move } = this;
    [this.frame, this.rho] = [frame, rho];
    move.set(frame.anchor);
    gram.apply(move, room);
    rows.forEach(({ offset, compliance }, i) => {
      room[i] = compliance === undefined ? offset - room[i] : 0;
    });
    this.readDuals();
  }

  /** Finds the point of duals that the caller has set. */
  readDuals(): void {
    const { rows, heights, slacks, dualStep } = this;
    rows.forEach(({ dual }, i) => (dualStep[i] = dual));
    this.gram.applyTransposed(dualStep, this.force);
    heights.fill(0);
    this.#locate();
    // Any heights will do for a step, but these keep its numbers small.
    heights.set(this.model());
    rows.forEach(({ group }, i) => (slacks[i] += group < 0 ? 0 : heights[group]));
    this.levelSlack = heights.reduce((left, height) => left - height, this.frame.cutoff);
  }

  /** For each group, the least t that its rows allow at the point. */
  model(): number[] {
    const model = new Array<number>(this.groups).fill(-Infinity);
    this.rows.forEach(({ group }, i) => {
      if (group >= 0) model[group] = Math.max(model[group], this.heights[group] - this.slacks[i]);
    });
    return model;
  }

  /** The point and the true slacks that go with `force` and `heights`. */
  #locate(): void {
    const { move, force, free, slacks, room, heights, frame } = this;
    moveUnder(force, this.gram.scales, this.rho, frame, move, free);
    this.gram.apply(move, slacks);
    this.rows.forEach(({ group }, i) => {
      slacks[i] = room[i] + (group < 0 ? 0 : heights[group]) - slacks[i];
    });
    this.levelSlack = heights.reduce((left, height) => left - height, frame.cutoff);
  }

  /** Factors K = G / ρ + `diagonal`, and the Schur complement for this entry of the level row. */
  #factorize(levelEntry: number): boolean {
    const { gram, groups, factor, diagonal, members, schur, rows } = this;
    const { work, rows: k } = gram;
    gram.count(this.free);
    const sound = REGULARIZERS.some((share, attempt) => {
      if (attempt === 1) gram.refresh();
      this.factorizations++;
      gram.write(1 / this.rho, factor);
      for (let i = 0; i < k; i++) factor[i * k + i] += share * factor[i * k + i] + diagonal[i];
      return work.cholesky(k, factor) < 0;
    });
    if (!sound || groups === 0) return sound;
    members.fill(0, 0, groups * k);
    rows.forEach(({ group }, i) => group >= 0 && (members[group * k + i] = 1));
    work.solveRows(groups, k, factor, members);
    for (let a = 0; a < groups; a++) {
      for (let b = 0; b <= a; b++) {
        let sum = 1 / levelEntry;
        for (let i = 0; i < k; i++) sum += members[a * k + i] * members[b * k + i];
        schur[a * groups + b] = sum;
      }
    }
    return work.cholesky(groups, schur) < 0;
  }

  /** One damped step. Gives its length, or 0 if rounding allows none. */
  step(): number {
    const { rows, level, groups, slacks, dualStep, heightStep, diagonal, factor, rho } = this;
    const { work, rows: k } = this.gram;
    rows.forEach(({ compliance, weight, dual, slack }, i) => {
      diagonal[i] = compliance === undefined ? slack / dual : compliance / rho;
      dualStep[i] = (compliance === undefined ? weight / dual : -dual * diagonal[i]) - slacks[i];
    });
    const levelEntry = level.slack / level.dual;
    if (!this.#factorize(levelEntry)) return 0;

    work.solveLower(k, factor, dualStep);
    let levelStep = 0;
    if (groups > 0) {
      // The heights are the multipliers of: each group's duals sum to the level row's.
      const levelMiss = level.weight / level.dual - this.levelSlack;
      work.apply(groups, k, this.members, dualStep, heightStep);
      for (let g = 0; g < groups; g++) heightStep[g] -= levelMiss / levelEntry + level.dual;
      for (const { group, dual } of rows) if (group >= 0) heightStep[group] += dual;
      work.solveLower(groups, this.schur, heightStep);
      work.solveLowerTransposed(groups, this.schur, heightStep);
      work.addBlockProduct(
        0,
        1,
        groups,
        k,
        -1,
        heightStep,
        0,
        0,
        this.members,
        0,
        k,
        dualStep,
        0,
        k,
      );
      levelStep = heightStep.reduce((sum, step) => sum + step, levelMiss) / levelEntry;
    }
    let rise = work.dot(k, dualStep, dualStep);
    work.solveLowerTransposed(k, factor, dualStep);
    this.gram.applyTransposed(dualStep, this.forceStep);

    let curvature = 0;
    let fall = groups > 0 ? -levelStep / level.dual : 0;
    rows.forEach(({ compliance, dual }, i) => {
      curvature += diagonal[i] * dualStep[i] ** 2;
      if (compliance === undefined) fall = Math.max(fall, -dualStep[i] / dual);
    });
    if (groups > 0) {
      rise += levelEntry * levelStep ** 2;
      curvature += levelEntry * levelStep ** 2;
    }
    if (!Number.isFinite(rise + curvature)) return 0;
    const longest = STEP_SHARE / Math.max(fall, STEP_SHARE);
    const length = this.#search(rise, curvature, longest);
    rows.forEach((row, i) => {
      if (row.compliance === undefined) advance(row, dualStep[i], length);
      else row.dual += length * dualStep[i];
    });
    if (groups > 0) advance(level, levelStep, length);
    work.addScaled(groups, length, heightStep, this.heights);
    work.addScaled(this.move.length, length, this.forceStep, this.force);
    this.#locate();
    return length;
  }

  /**
   * Variables that leave a side on the way add curvature that K does not have. This finds where the
   * dual function stops rising, given its first slope and the barrier's share of the curvature.
   */
  #search(rise: number, curvature: number, longest: number): number {
    const { move, force, forceStep, rho } = this;
    const { frame, gram } = this;
    const slopeAt = (length: number): number =>
      rise -
      length * curvature +
      slopeChange(force, forceStep, length, gram.scales, rho, frame, move);
    let [short, long, length] = [0, longest, longest];
    for (let k = 0; k < 50; k++) {
      const slope = slopeAt(length);
      if (slope < -FLAT_ENOUGH * rise) long = length;
      else if (slope > FLAT_ENOUGH * rise && length < longest) short = length;
      else break;
      length = short > 0 ? (short + long) / 2 : long / 3;
    }
    return length;
  }

  /** The squared Newton decrement of the barrier, by the true slacks; Infinity outside a row. */
  miss(): number {
    const missOf = ({ weight, dual }: Barrier, slack: number): number =>
      slack > 0 ? (slack * dual - weight) ** 2 / weight : Infinity;
    let sum = this.groups > 0 ? missOf(this.level, this.levelSlack) : 0;
    this.rows.forEach((row, i) => {
      if (row.compliance === undefined) sum += missOf(row, this.slacks[i]);
    });
    return sum;
  }

  /**
   * The leverage score of each row, and then of any level row, for H = P + Σ a aᵀ / slack². With
   * K = G / ρ + slack², a score is 1 − slack² · K⁻¹ on the diagonal, plus the heights' part.
   */
  leverage(): Float64Array | undefined {
    const { rows, groups, slacks, diagonal, factor, members, ones, dualStep: inverse } = this;
    const { work, rows: k } = this.gram;
    rows.forEach(({ compliance }, i) => {
      diagonal[i] = compliance === undefined ? slacks[i] ** 2 : compliance / this.rho;
    });
    if (!this.#factorize(this.levelSlack ** 2)) return undefined;
    work.inverseDiagonal(k, factor, this.scratch, inverse);
    const sigma = new Float64Array(k + Math.min(groups, 1));
    if (groups > 0) work.solveBlockRows(true, groups, k, factor, 0, k, members, 0, k);
    for (let i = 0; i < sigma.length; i++) {
      const entry = i < k ? diagonal[i] : this.levelSlack ** 2;
      for (let g = 0; g < groups; g++) ones[g] = i < k ? members[g * k + i] : 1 / entry;
      work.solveLower(groups, this.schur, ones);
      const left = (i < k ? inverse[i] : 1 / entry) - work.dot(groups, ones, ones);
      sigma[i] = Math.min(Math.max(1 - entry * left, 0), 1);
    }
    return sigma;
  }
}

/** The working slack takes its whole step, as it only shapes the next one. */
function advance(barrier: Barrier, dualStep: number, length: number): void {
  const { weight, dual, slack } = barrier;
  barrier.dual += length * dualStep;
  const stepped = (weight - slack * dualStep) / dual;
  barrier.slack = Math.max(stepped, (LEAST_SLACK * weight) / barrier.dual);
}

/** The move that a force makes within the frame, and which variables it leaves off the sides. */
function moveUnder(
  force: Float64Array,
  scales: Float64Array,
  rho: number,
  { lower, upper }: Frame,
  move: Float64Array,
  free: Int32Array,
): void {
  for (let j = 0; j < move.length; j++) {
    const wanted = (-force[j] * scales[j] * scales[j]) / rho;
    move[j] = wanted < lower[j] ? lower[j] : wanted > upper[j] ? upper[j] : wanted;
    free[j] = move[j] === wanted ? 1 : 0;
  }
}

/** step · (the move under force + length · step, less `move`). */
function slopeChange(
  force: Float64Array,
  step: Float64Array,
  length: number,
  scales: Float64Array,
  rho: number,
  { lower, upper }: Frame,
  move: Float64Array,
): number {
  let change = 0;
  for (let j = 0; j < move.length; j++) {
    const wanted = (-(force[j] + length * step[j]) * scales[j] * scales[j]) / rho;
    const moved = wanted < lower[j] ? lower[j] : wanted > upper[j] ? upper[j] : wanted;
    change += step[j] * (moved - move[j]);
  }
  return change;
}
