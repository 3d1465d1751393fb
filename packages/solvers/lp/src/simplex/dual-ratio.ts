import { EITHER, type Tableau } from "./tableau.js";

/** A longer step is given up for a shorter one if its pivot is below this share of the largest, or of 1. */
const STABLE_SHARE = 0.1;
/** Sorting candidates into groups takes quadratic time, so more than this many are first bisected. */
const MOST_GROUPED = 32;

/**
 * The dual ratio test with bound flipping. The step goes past each variable whose flip to its other
 * bound still leaves the row violated. Variables that tie within the tolerance form a group, and
 * the largest pivot of a group enters (Harris).
 */
export class DualRatioTest {
  /** After `choose`, the first `flipCount` are the variables to flip. */
  readonly variables: Int32Array;
  flipCount = 0;
  /** How fast each one's reduced cost runs toward the wrong sign, and how far it has to go. */
  private readonly rates: Float64Array;
  private readonly slacks: Float64Array;
  private readonly groupEnds: number[] = [];
  private readonly tableau: Tableau;

  constructor(tableau: Tableau) {
    const size = tableau.x.length;
    this.tableau = tableau;
    this.variables = new Int32Array(size);
    this.rates = new Float64Array(size);
    this.slacks = new Float64Array(size);
  }

  /** The variable to enter, or −1 if no move can make the leaving one, which must go `move`, feasible. */
  choose(move: number, violation: number): number {
    const count = this.nearest(this.collect(move), violation);
    const passed = this.passed(count, violation);
    if (!this.group(passed, count, violation - this.capacity(0, passed))) return -1;
    const entering = this.pick(passed);
    if (entering >= 0) return entering;
    return this.group(0, count, violation) ? this.pick(0) : -1;
  }

  private collect(leavingMove: number): number {
    const { row, moves, d } = this.tableau;
    const { variables, rates, slacks } = this;
    const { indices, values } = row;
    const smallest = this.tableau.leastPivot();
    let count = 0;
    for (let p = 0; p < row.count; p++) {
      const k = indices[p];
      const entry = -leavingMove * values[k];
      const move = moves[k] === EITHER ? Math.sign(entry) : moves[k];
      // Each is written, and only a candidate kept: a branch would go wrong half the time.
      variables[count] = k;
      rates[count] = move * entry;
      slacks[count] = move * d[k];
      count += +(move * entry > smallest);
    }
    return count;
  }

  /** Moves to the front enough of the nearest candidates to use up the violation, and counts them. */
  private nearest(count: number, violation: number): number {
    let taken = 0;
    for (let step = this.longestStep(0, count); taken < count && violation >= 0; step *= 8) {
      const end = this.take(taken, count, step);
      violation -= this.capacity(taken, end);
      taken = end;
      if (violation >= 0) step = Math.max(step, this.longestStep(taken, count) / 8);
    }
    return taken;
  }

  /** Moves to the front, by bisection, most of the candidates that the step is sure to pass, and counts them. */
  private passed(count: number, violation: number): number {
    const { rates, slacks } = this;
    let from = 0;
    for (let to = count; to - from > MOST_GROUPED;) {
      const middle = (from + to) >> 1;
      const end = this.take(from, to, slacks[middle] / rates[middle]);
      if (end === from || end === to) break;
      const left = violation - this.capacity(from, end);
      if (left > this.tableau.primalTolerance) [from, violation] = [end, left];
      else to = end;
    }
    return from;
  }

  /** Sorts the candidates into groups, up to the one that ends the violation. False if none does. */
  private group(from: number, count: number, violation: number): boolean {
    this.groupEnds.length = 0;
    for (let taken = from; taken < count;) {
      const end = this.take(taken, count, this.longestStep(taken, count));
      violation -= this.capacity(taken, end);
      this.groupEnds.push((taken = end));
      if (violation <= this.tableau.primalTolerance) return true;
    }
    return false;
  }

  /** The largest pivot of the last group that has a stable one. It is −1 if that may be among the first `passed`. */
  private pick(passed: number): number {
    const { groupEnds, rates } = this;
    const stable = STABLE_SHARE * Math.min(1, rates[this.largest(0, groupEnds.at(-1)!)]);
    for (let g = groupEnds.length - 1; g >= 0; g--) {
      this.flipCount = g > 0 ? groupEnds[g - 1] : passed;
      const best = this.largest(this.flipCount, groupEnds[g]);
      if (rates[best] >= stable || this.flipCount === 0) return this.variables[best];
    }
    return -1;
  }

  /** The longest step that leaves none of these reduced costs wrong by more than the tolerance. */
  private longestStep(from: number, to: number): number {
    const { rates, slacks } = this;
    const tolerance = this.tableau.dualTolerance;
    let step = Infinity;
    for (let p = from; p < to; p++) {
      const room = Math.max(slacks[p] + tolerance, tolerance / 16);
      if (room < step * rates[p]) step = room / rates[p];
    }
    return step * (1 + 1e-15);
  }

  /** Moves to the front the candidates that this step reaches, and gives where they end. */
  private take(from: number, to: number, step: number): number {
    const { variables, rates, slacks } = this;
    for (let p = from; p < to; p++) {
      const rate = rates[p];
      const slack = slacks[p];
      if (slack > step * rate) continue;
      const variable = variables[p];
      variables[p] = variables[from];
      rates[p] = rates[from];
      slacks[p] = slacks[from];
      variables[from] = variable;
      rates[from] = rate;
      slacks[from++] = slack;
    }
    return from;
  }

  /** How much of the violation these variables remove by flipping. */
  private capacity(from: number, to: number): number {
    const { working, moves } = this.tableau;
    let sum = 0;
    for (let p = from; p < to; p++) {
      const k = this.variables[p];
      sum += moves[k] === EITHER ? Infinity : this.rates[p] * (working.upper[k] - working.lower[k]);
    }
    return sum;
  }

  private largest(from: number, to: number): number {
    let best = from;
    for (let p = from + 1; p < to; p++) if (this.rates[p] > this.rates[best]) best = p;
    return best;
  }
}
