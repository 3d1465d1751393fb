import { scaledNorm, type Slope } from "@vc/linalg/vectors";
import { DualSystem } from "./dual-system.js";
import { RowGram, type GramState } from "./row-gram.js";
import { centralSlack } from "./primal-dual.js";

/** A term −weight · ln(slack) of the barrier, with its part of the iterate. */
export interface Barrier {
  weight: number;
  dual: number;
  /** The working slack, which is positive. Far from the center it is not the true one. */
  slack: number;
}

/** The row slope·z − t[group] ≤ offset. A negative group has no t. */
export interface DualRow extends Barrier {
  slope: Slope;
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
 * only the variables that are not on a side count. That matrix is k × k.
 */
export class DualNewton<Row extends DualRow = DualRow> {
  readonly gram: RowGram;
  /** The rows of `gram`, in its order. */
  readonly rows: Row[] = [];
  /** z − anchor, and Aᵀ y. */
  readonly move: Float64Array;
  readonly force: Float64Array;
  /** The true slack of each row, and of the level row. */
  readonly slacks: Float64Array;
  levelSlack = 0;

  private rho = 1;
  private frame!: Frame;
  private readonly system: DualSystem;
  private readonly free: Int32Array;
  private readonly forceStep: Float64Array;
  /** Each row's slack at the anchor, for t = 0. */
  private readonly room: Float64Array;
  private readonly dualStep: Float64Array;
  private readonly heights: Float64Array;
  private readonly heightStep: Float64Array;

  constructor(
    columns: number,
    capacity: number,
    readonly groups: number,
    readonly level: Barrier,
  ) {
    const spare = DualSystem.room(capacity, groups) + 2 * groups + 4;
    const { work } = (this.gram = new RowGram(columns, capacity, spare));
    this.system = new DualSystem(this.gram, groups);
    [this.move, this.force, this.forceStep] = [0, 1, 2].map(() => work.take(columns));
    [this.slacks, this.room, this.dualStep] = [0, 1, 2].map(() => work.take(capacity));
    [this.heights, this.heightStep] = [0, 1].map(() => work.take(groups));
    this.free = new Int32Array(columns);
  }

  /** The factorizations since this was last asked. */
  takeCount(): number {
    const count = this.system.factorizations;
    this.system.factorizations = 0;
    return count;
  }

  /** Begins with rows whose Gram matrix is known. */
  load(rows: readonly Row[], state: GramState): void {
    for (const row of rows) this.rows.push(row);
    this.gram.load(
      rows.map(({ slope }) => slope),
      state,
    );
  }

  /** Holds just these rows from now on, in an order of its own. Gives how many of them are new. */
  hold(wanted: readonly Row[]): number {
    const { rows, gram } = this;
    const missing = new Set(wanted);
    for (let i = rows.length - 1; i >= 0; i--) {
      if (missing.delete(rows[i])) continue;
      gram.remove(i);
      rows[i] = rows[rows.length - 1];
      rows.pop();
    }
    for (const row of missing) rows.push(row);
    gram.append(Array.from(missing, ({ slope }) => slope));
    return missing.size;
  }

  /**
   * Sets the frame and ρ, and gives a first dual to each row whose dual is 0; if `afresh`, to all.
   * A row that nothing else gives a size gets the slack `unit`.
   */
  begin(frame: Frame, rho: number, afresh: boolean, unit: number): void {
    const { rows, level, groups, gram, room, move } = this;
    [this.frame, this.rho] = [frame, rho];
    move.set(frame.anchor);
    gram.apply(move, room);
    rows.forEach((row, i) => {
      room[i] = row.compliance === undefined ? row.offset - room[i] : 0;
      if (afresh) row.dual = 0;
    });
    this.#readDuals();
    const isFresh = ({ dual, compliance }: Row): boolean => dual === 0 && compliance === undefined;
    const fresh = rows.filter(isFresh).length;
    rows.forEach((row, i) => {
      if (!isFresh(row)) return;
      // Its dual is that of the center if no other dual moved. A new cut is above the old model.
      let spread = scaledNorm(row.slope, gram.scales) ** 2;
      spread *= (row.weight * (afresh ? fresh : 1)) / rho;
      row.slack = centralSlack(this.slacks[i], spread) || level.slack || unit;
      row.dual = row.weight / row.slack;
    });
    const sums = new Array<number>(groups).fill(0);
    for (const { group, dual } of rows) if (group >= 0) sums[group] += dual;
    if (afresh && groups > 0) {
      level.dual = sums.reduce((total, sum) => total + sum) / groups;
      level.slack = level.weight / level.dual;
    }
    // From here on, the steps keep each group's duals summing to the level row's.
    for (const row of rows) if (row.group >= 0) row.dual *= level.dual / sums[row.group];
    const isOff = (sum: number): boolean => Math.abs(sum - level.dual) > 1e-12 * sum;
    if (fresh > 0 || sums.some(isOff)) this.#readDuals();
  }

  /** Finds the point of the rows' duals. */
  #readDuals(): void {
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

  #factorize(levelEntry: number): boolean {
    this.gram.count(this.free);
    return this.system.factor(this.rows, this.rho, levelEntry);
  }

  /** One damped step. Gives its length, or 0 if rounding allows none. */
  step(): number {
    const { rows, level, groups, slacks, dualStep, heightStep, rho } = this;
    const { work } = this.gram;
    const { diagonal } = this.system;
    rows.forEach(({ compliance, weight, dual, slack }, i) => {
      diagonal[i] = compliance === undefined ? slack / dual : compliance / rho;
      dualStep[i] = (compliance === undefined ? weight / dual : -dual * diagonal[i]) - slacks[i];
    });
    const levelEntry = level.slack / level.dual;
    if (!this.#factorize(levelEntry)) return 0;
    const levelResidual = level.weight / level.dual - this.levelSlack;
    const { levelStep, rise } = this.system.solve(dualStep, levelResidual, heightStep);
    this.gram.applyTransposed(dualStep, this.forceStep);

    let curvature = 0;
    let fall = groups > 0 ? -levelStep / level.dual : 0;
    rows.forEach(({ compliance, dual }, i) => {
      curvature += diagonal[i] * dualStep[i] ** 2;
      if (compliance === undefined) fall = Math.max(fall, -dualStep[i] / dual);
    });
    if (groups > 0) curvature += levelEntry * levelStep ** 2;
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
   * K = G / ρ + slack², a score is 1 − slack² times the diagonal of the reduced inverse.
   */
  leverage(): Float64Array | undefined {
    const { rows, slacks, system } = this;
    const { diagonal } = system;
    rows.forEach(({ compliance }, i) => {
      diagonal[i] = compliance === undefined ? slacks[i] ** 2 : compliance / this.rho;
    });
    if (!this.#factorize(this.levelSlack ** 2)) return undefined;
    return system.inverseDiagonal().map((inverse, i) => {
      const entry = i < rows.length ? diagonal[i] : this.levelSlack ** 2;
      return Math.min(Math.max(1 - entry * inverse, 0), 1);
    });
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
