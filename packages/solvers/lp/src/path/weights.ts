import type { Stacked } from "../newton/system.js";
import type { SolveOptions } from "../types.js";
import type { Iterate } from "./iterate.js";

/** The volumetric path has r = 0. This share of n/m keeps a remote side's target above 0. */
const VOLUMETRIC_SHARE = 1e-2;
/** Stands in for the zero diagonal of a free variable or an equality, relative to the usual one. */
const NO_BARRIER = 1e-10;
/** The drift that calls for a refresh grows with r, between two limits. Less keeps the weights truer, at more cost. */
const LEAST_DRIFT = 1;
const DRIFT_PER_R = 24;
const MOST_DRIFT = 5;
/** About how many sides are read to measure it. */
const DRIFT_SAMPLE = 256;

/**
 * Keeps the weights near σ + r, which makes the path that of ∇F + r ∇logbar = t c. With r = n/m it
 * passes through the hybrid centers; the analytic path leaves every weight at 1. Here m counts the
 * inequalities and n the variables less the equalities, and the volumetric path has a hundredth of
 * that r. The predictor-corrector loop aims each slack times its multiplier at μ times its weight.
 */
export class Weights {
  private readonly iterate: Iterate;
  private readonly isAnalytic: boolean;
  private readonly r: number;
  /** multiplier / (slack · weight), which on the path is μ / slack², at the last refresh. */
  private readonly scales: Float64Array;
  private readonly totals: Stacked;
  private readonly scores: Stacked;
  private isFirst = true;

  constructor(iterate: Iterate, method: SolveOptions["method"]) {
    const { sides, problem, equalities } = iterate;
    const ratio = Math.max(1, problem.cost.length - equalities.length) / sides.count;
    const share = method === "volumetric" ? VOLUMETRIC_SHARE : 1;
    this.iterate = iterate;
    this.isAnalytic = method === "analytic" || sides.count === 0;
    this.r = share * ratio;
    this.scales = new Float64Array(sides.count);
    this.totals = iterate.stacked();
    this.scores = iterate.stacked();
  }

  /** Reads the first weights from the first step's factor. Until then all are 1, so it is the one that a refresh would make. */
  initializeOnce(): void {
    if (this.isAnalytic || !this.isFirst) return;
    this.setDiagonal();
    this.readScores();
  }

  /**
   * A refresh costs about three factorizations, so it waits until the scales have drifted apart.
   * A weight is never off by more than (1 + r) / r, so a larger r tolerates more drift.
   */
  refreshIfDrifted(): void {
    if (this.isAnalytic || this.isFirst) return;
    const tolerated = Math.min(LEAST_DRIFT + DRIFT_PER_R * this.r, MOST_DRIFT);
    if (this.drift() > tolerated) this.refresh();
  }

  /** The standard deviation of the change in log scale, over a sample of the sides. */
  private drift(): number {
    const { slacks, multipliers, weights } = this.iterate;
    // Odd, so that lower and upper sides are both met.
    const stride = 1 + 2 * Math.floor(slacks.length / (2 * DRIFT_SAMPLE));
    let count = 0;
    let sum = 0;
    let squares = 0;
    for (let k = 0; k < slacks.length; k += stride, count++) {
      const change = Math.log(multipliers[k] / (slacks[k] * weights[k] * this.scales[k]));
      sum += change;
      squares += change * change;
    }
    return Math.sqrt(squares / count - (sum / count) ** 2);
  }

  /** Moves each weight halfway, geometrically, to σ + r. A full move makes them oscillate. */
  refresh(): void {
    this.setDiagonal();
    this.iterate.system.factor(this.scores);
    this.readScores();
  }

  private readScores(): void {
    this.iterate.system.leverageScores(this.scores);
    this.iterate.totalWeight = this.moveWeights();
    this.isFirst = false;
  }

  /** Puts the diagonal of the unweighted barrier's Newton system into `scores`. */
  private setDiagonal(): void {
    const { slacks, multipliers, weights, sides } = this.iterate;
    const { scales, totals, scores } = this;
    totals.all.fill(0);
    for (let k = 0; k < sides.count; k++) {
      scales[k] = multipliers[k] / (slacks[k] * weights[k]);
      totals.all[sides.owners[k]] += scales[k];
    }
    const least = NO_BARRIER * Math.min(1, this.iterate.mu());
    for (let j = 0; j < totals.variables.length; j++) {
      scores.variables[j] = totals.variables[j] || least;
    }
    for (let i = 0; i < totals.rows.length; i++) {
      scores.rows[i] = totals.rows[i] > 0 ? 1 / totals.rows[i] : least;
    }
  }

  /** Gives their new sum. */
  private moveWeights(): number {
    const { weights, sides } = this.iterate;
    const { r, scales, totals, scores } = this;
    let total = 0;
    for (let k = 0; k < sides.count; k++) {
      const owner = sides.owners[k];
      const sigma = (scores.all[owner] * scales[k]) / totals.all[owner];
      weights[k] = Math.sqrt((this.isFirst ? sigma + r : weights[k]) * (sigma + r));
      total += weights[k];
    }
    return total;
  }
}
