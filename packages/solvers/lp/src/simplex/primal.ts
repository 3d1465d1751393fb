import { SparseVector } from "@vc/linalg/internal";
import { goldenFraction } from "../golden-sequence.js";
import { Candidates } from "./candidates.js";
import { type Ending, MOST_DEGENERATE, type PivotCounter, PERTURBATION } from "./ending.js";
import { addFullLine, lineDot, linesLength } from "./form.js";
import { blockingRow, boundAhead } from "./primal-ratio.js";
import { DOWN, type Tableau, UP } from "./tableau.js";

/**
 * The primal simplex method, with steepest-edge pricing. An edge's length is measured in the
 * variables that were nonbasic at the start, so every weight starts at exactly 1. It needs no first
 * phase: a violated bound is shifted, which the caller undoes.
 */
export class PrimalSimplex {
  private readonly tableau: Tableau;
  private readonly candidates: Candidates;
  private readonly weights: Float64Array;
  private readonly isMeasured: Uint8Array;
  private readonly overlaps: SparseVector;
  /** Aᵀ times `overlaps`, where that is quicker by the rows of A than column by column. */
  private readonly products: Float64Array;
  private degenerate = 0;
  private perturbations = 0;

  constructor(tableau: Tableau) {
    const { n, m } = tableau.form;
    this.tableau = tableau;
    this.candidates = new Candidates(n + m);
    this.weights = new Float64Array(n + m);
    this.isMeasured = new Uint8Array(n + m);
    this.products = new Float64Array(n);
    this.overlaps = new SparseVector(m);
  }

  /** "optimal" means that the reduced costs have the right signs, and the working bounds hold. */
  run(counter: PivotCounter): Ending {
    const { tableau, isMeasured } = this;
    const { x, d, working, lu } = tableau;
    this.weights.fill(1);
    for (let k = 0; k < isMeasured.length; k++) isMeasured[k] = 1 - tableau.isBasic[k];
    this.degenerate = this.perturbations = 0;
    this.survey();
    for (;;) {
      if (tableau.isStale()) this.renew();
      const k = this.candidates.steepest();
      if (k < 0) return { kind: "optimal" };
      if (!counter.mayPivot()) return { kind: "stopped" };
      const move = d[k] < 0 ? UP : DOWN;
      const length = move === UP ? working.upper[k] - x[k] : x[k] - working.lower[k];
      tableau.computeColumn(k);
      const i = blockingRow(tableau, move, length, tableau.leastPivot());
      if (i >= 0) {
        tableau.computeInverseRow(i);
        tableau.computeRow();
      }
      if (i >= 0 ? tableau.agrees(i, k) : length < Infinity) {
        if (i >= 0) this.pivot(i, k, move);
        else this.flip(k, move, length);
        counter.pivoted();
      } else if (lu.updates > 0) this.renew();
      else if (i < 0) return { kind: "unbounded", variable: k, move };
      // The pivot is noise. The variable waits until another pivot changes it.
      else this.candidates.set(k, 0, 0);
    }
  }

  private renew(): void {
    this.tableau.renew();
    this.survey();
  }

  /** Lists the variables that would lower the objective, and shifts the violated bounds. */
  private survey(): void {
    const { tableau } = this;
    const { x, working, basic } = tableau;
    this.candidates.clear(this.weights);
    for (let k = 0; k < x.length; k++) this.review(k);
    for (const k of basic) {
      if (!(tableau.violation(k) > tableau.primalTolerance)) continue;
      if (x[k] < working.lower[k]) working.lower[k] = x[k] - this.perturbation(k);
      else working.upper[k] = x[k] + this.perturbation(k);
    }
  }

  private review(k: number): void {
    this.candidates.set(k, this.tableau.gain(k), this.tableau.dualTolerance);
  }

  private perturbation(k: number): number {
    return PERTURBATION * (1 + goldenFraction(k * (1 + this.perturbations)));
  }

  /** Moves away the bounds on which basic variables sit. */
  private perturb(): void {
    const { x, basic } = this.tableau;
    const { lower, upper } = this.tableau.working;
    for (const k of basic) {
      if (lower[k] === upper[k]) continue;
      if (x[k] - lower[k] < PERTURBATION) lower[k] -= this.perturbation(k);
      if (upper[k] - x[k] < PERTURBATION) upper[k] += this.perturbation(k);
    }
    this.perturbations++;
    this.degenerate = -2 * MOST_DEGENERATE;
  }

  private flip(k: number, move: number, length: number): void {
    this.tableau.stepPrimal(k, move * length);
    this.tableau.place(k, -move);
    this.review(k);
  }

  private pivot(i: number, entering: number, move: number): void {
    const { tableau } = this;
    const { x, d, row, column } = tableau;
    const { lower, upper } = tableau.working;
    const leaving = tableau.basic[i];
    const falls = move * column.values[i] > 0;
    const distance = x[leaving] - boundAhead(tableau, i, move);
    if (Math.abs(distance) <= tableau.primalTolerance) this.degenerate++;
    // Harris's test may pick a bound that is slightly passed, which would be a step back.
    if (falls ? distance > 0 : distance < 0)
      tableau.stepPrimal(entering, distance / column.values[i]);
    else if (lower[leaving] === upper[leaving]) lower[leaving] = upper[leaving] = x[leaving];
    else (falls ? lower : upper)[leaving] = x[leaving];
    this.updateWeights(i, entering);
    tableau.stepDual(i, d[entering] / row.values[entering]);
    tableau.exchange(i, entering, falls ? UP : DOWN);
    for (let p = 0; p < row.count; p++) this.review(row.indices[p]);
    this.review(leaving);
    if (this.degenerate > MOST_DEGENERATE) this.perturb();
  }

  /** Goldfarb and Reid's recurrence, projected on the measured variables. */
  private updateWeights(i: number, entering: number): void {
    const { weights, overlaps, isMeasured } = this;
    const { row, column, basic, lu, form } = this.tableau;
    let weight = isMeasured[entering];
    overlaps.clear();
    for (let p = 0; p < column.count; p++) {
      const r = column.indices[p];
      if (!isMeasured[basic[r]]) continue;
      weight += column.values[r] * column.values[r];
      overlaps.add(r, column.values[r]);
    }
    lu.solveTransposed(overlaps);
    const pivot = column.values[i];
    const { products } = this;
    const { n, rows, columns } = form;
    const byRows = linesLength(rows, overlaps) + n / 8;
    const byColumns = (2 * row.count * rows.values.length) / n;
    this.tableau.countWork(Math.min(byRows, byColumns) + 4 * row.count);
    if (byRows < byColumns) {
      products.fill(0);
      for (let p = 0; p < overlaps.count; p++) {
        addFullLine(products, overlaps.values[overlaps.indices[p]], rows, overlaps.indices[p]);
      }
    }
    for (let p = 0; p < row.count; p++) {
      const k = row.indices[p];
      const ratio = row.values[k] / pivot;
      const overlap =
        byRows < byColumns && k < n ? products[k] : lineDot(columns, k, overlaps.values);
      const least = isMeasured[k] + isMeasured[entering] * ratio * ratio;
      weights[k] = Math.max(weights[k] + ratio * (ratio * weight - 2 * overlap), least, 1e-4);
    }
    weights[basic[i]] = Math.max(weight / (pivot * pivot), 1e-4);
  }
}
