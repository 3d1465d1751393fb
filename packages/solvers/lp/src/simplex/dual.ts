import { SparseVector } from "@vc/linalg/internal";
import { goldenFraction } from "../golden-sequence.js";
import { Candidates } from "./candidates.js";
import { DualRatioTest } from "./dual-ratio.js";
import { type Ending, MOST_DEGENERATE, type PivotCounter, PERTURBATION } from "./ending.js";
import { addLine } from "./form.js";
import { DOWN, EITHER, STILL, type Tableau, UP } from "./tableau.js";

/** A weight that rounding has taken below this is set to it. */
const LEAST_WEIGHT = 1e-4;
/** A row is chosen again if its weight turns out to be this many times the one on record. */
const MOST_WEIGHT_ERROR = 4;

/**
 * The dual simplex method, with steepest-edge pricing. It needs no first phase: a reduced cost of
 * the wrong sign is mended by shifting its cost, which the caller undoes.
 */
export class DualSimplex {
  private readonly tableau: Tableau;
  private readonly ratioTest: DualRatioTest;
  private readonly candidates: Candidates;
  /** The squared length of each row of B⁻¹, and the same by variable while the rows are renumbered. */
  private weights: Float64Array;
  private readonly ownWeights: Float64Array;
  private readonly keptWeights: Float64Array;
  private readonly overlaps: SparseVector;
  private readonly flipped: SparseVector;
  private degenerate = 0;
  private perturbations = 0;

  constructor(tableau: Tableau) {
    const { n, m } = tableau.form;
    this.tableau = tableau;
    this.ratioTest = new DualRatioTest(tableau);
    this.candidates = new Candidates(m);
    this.weights = this.ownWeights = new Float64Array(m);
    this.keptWeights = new Float64Array(n + m);
    this.overlaps = new SparseVector(m);
    this.flipped = new SparseVector(m);
  }

  /**
   * "optimal" means that the point is feasible, and optimal for the working costs. `weights` are
   * those that an earlier run left for this basis, and are brought up to date.
   */
  run(counter: PivotCounter, weights = this.ownWeights.fill(1)): Ending {
    const { tableau } = this;
    this.weights = weights;
    this.degenerate = this.perturbations = 0;
    this.survey();
    for (;;) {
      if (tableau.isStale()) this.renew();
      const i = this.chooseRow();
      if (i < 0) return { kind: "optimal" };
      if (!counter.mayPivot(this.candidates.count)) return { kind: "stopped" };
      const leaving = tableau.basic[i];
      const move = tableau.x[leaving] < tableau.working.lower[leaving] ? UP : DOWN;
      tableau.computeRow();
      const entering = this.ratioTest.choose(move, tableau.violation(leaving));
      if (entering >= 0) tableau.computeColumn(entering);
      if (entering >= 0 && tableau.agrees(i, entering)) {
        this.pivot(i, entering, move);
        counter.pivoted();
      } else if (tableau.lu.updates > 0) this.renew();
      else if (entering < 0) return { kind: "infeasible", row: i, move };
      // The pivot is noise. The row waits until another pivot changes it.
      else this.candidates.set(i, 0, 0);
    }
  }

  private renew(): void {
    const { weights, keptWeights } = this;
    const { basic } = this.tableau;
    keptWeights.fill(1);
    for (let i = 0; i < basic.length; i++) keptWeights[basic[i]] = weights[i];
    this.tableau.renew();
    for (let i = 0; i < basic.length; i++) weights[i] = keptWeights[basic[i]];
    this.survey();
  }

  /** Lists the violated rows, and shifts the costs whose reduced costs have the wrong sign. */
  private survey(): void {
    const { tableau } = this;
    const { moves, d } = tableau;
    this.candidates.clear(this.weights);
    for (let i = 0; i < tableau.basic.length; i++) this.review(i);
    for (let k = 0; k < moves.length; k++) {
      if (!(tableau.gain(k) > tableau.dualTolerance)) continue;
      this.shift(k, (moves[k] === EITHER ? 0 : moves[k] * this.perturbation(k)) - d[k]);
    }
  }

  private review(i: number): void {
    const { tableau } = this;
    this.candidates.set(i, tableau.violation(tableau.basic[i]), tableau.primalTolerance);
  }

  private shift(k: number, amount: number): void {
    this.tableau.working.cost[k] += amount;
    this.tableau.d[k] += amount;
  }

  private perturbation(k: number): number {
    const size = 1 + Math.min(Math.abs(this.tableau.given.cost[k]), 100);
    return PERTURBATION * size * (1 + goldenFraction(k * (1 + this.perturbations)));
  }

  private perturb(): void {
    const { moves, d } = this.tableau;
    for (let k = 0; k < moves.length; k++) {
      if (moves[k] === STILL || moves[k] === EITHER) continue;
      const isTied = this.perturbations === 0 || moves[k] * d[k] < PERTURBATION;
      if (isTied) this.shift(k, moves[k] * this.perturbation(k));
    }
    this.perturbations++;
    this.degenerate = -10 * MOST_DEGENERATE;
  }

  /** The row to leave, with its row of B⁻¹ computed, or −1. */
  private chooseRow(): number {
    const { tableau, weights } = this;
    for (;;) {
      const i = this.candidates.steepest();
      if (i < 0) return i;
      tableau.computeInverseRow(i);
      const { values, indices, count } = tableau.inverseRow;
      const recorded = weights[i];
      let weight = 0;
      for (let p = 0; p < count; p++) weight += values[indices[p]] * values[indices[p]];
      weights[i] = weight;
      // A weight of 1 is the guess that each run starts with, and is not worth a second solve.
      if (recorded === 1 || !(weight > MOST_WEIGHT_ERROR * recorded)) return i;
    }
  }

  private pivot(i: number, entering: number, move: number): void {
    const { tableau } = this;
    const { x, d, working, column } = tableau;
    const leaving = tableau.basic[i];
    this.flip();
    this.updateWeights(i);
    // Harris's test may pick a reduced cost that is slightly wrong, which would be a step back.
    if (move * d[entering] * tableau.row.values[entering] > 0) this.shift(entering, -d[entering]);
    if (Math.abs(d[entering]) <= tableau.dualTolerance) this.degenerate++;
    tableau.stepDual(i, d[entering] / tableau.row.values[entering]);
    const bound = move === UP ? working.lower[leaving] : working.upper[leaving];
    tableau.stepPrimal(entering, (x[leaving] - bound) / column.values[i]);
    tableau.exchange(i, entering, move);
    for (let p = 0; p < column.count; p++) this.review(column.indices[p]);
    if (this.degenerate > MOST_DEGENERATE) this.perturb();
  }

  private flip(): void {
    const { tableau, flipped } = this;
    const { variables, flipCount } = this.ratioTest;
    if (flipCount === 0) return;
    const { x, basic, moves } = tableau;
    flipped.clear();
    for (let p = 0; p < flipCount; p++) {
      const k = variables[p];
      const old = x[k];
      tableau.place(k, -moves[k]);
      addLine(flipped, x[k] - old, tableau.form.columns, k);
    }
    tableau.lu.solve(flipped);
    for (let p = 0; p < flipped.count; p++) {
      const i = flipped.indices[p];
      x[basic[i]] -= flipped.values[i];
      this.review(i);
    }
  }

  /** Forrest and Goldfarb's recurrence. */
  private updateWeights(i: number): void {
    const { weights, overlaps } = this;
    const { inverseRow, column, lu } = this.tableau;
    overlaps.clear();
    for (let p = 0; p < inverseRow.count; p++) {
      const r = (overlaps.indices[p] = inverseRow.indices[p]);
      overlaps.values[r] = inverseRow.values[r];
    }
    overlaps.count = inverseRow.count;
    lu.solveFor(column, overlaps);
    const { values, indices, count } = column;
    const weight = weights[i] / (values[i] * values[i]);
    const factor = 2 / values[i];
    for (let p = 0; p < count; p++) {
      const r = indices[p];
      const next = weights[r] + values[r] * (values[r] * weight - factor * overlaps.values[r]);
      weights[r] = next > LEAST_WEIGHT ? next : LEAST_WEIGHT;
    }
    weights[i] = Math.max(weight, LEAST_WEIGHT);
  }
}
