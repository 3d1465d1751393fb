import { maxAbs } from "@vc/linalg/vectors";
import type { Stacked } from "../newton/system.js";
import type { Iterate, Measures } from "./iterate.js";

/**
 * A free variable or an equality has no barrier, so it is held by this share of the curvature
 * μ / size² that a limit at 0 would give it. More slows the last iterations; less costs accuracy.
 */
const PROXIMAL_SHARE = 1e-3;
/** Stands in for μ in a problem with no inequality. */
const NOMINAL_MU = 1e-8;
/** A direction may leave this share of the error that it is meant to remove. */
const LEFT_OVER = 1e-3;
/** An error in a direction that is too small to call for more regularization, in scaled units. */
const HARMLESS = 1e-9;
/** The floor on curvature grows by the first factor at each failure, and falls by the second after. */
const STIFFENING = 100;
const EASING = 3;
const MOST_STIFFENINGS = 3;
/** It starts too low to have any effect. */
const LEAST_FLOOR = 1e-200;
/** Above this floor the steps are too short to be of use. */
const STIFFEST = 1e-8;

/** The Newton system at an iterate, regularized no more than its factor turns out to need. */
export class Linearization {
  /** 1 / slack for each side. */
  readonly perSlack: Float64Array;
  /** For each row, 1 / its curvature, which is Σ multiplier / slack over its sides; 0 for an equality. */
  readonly perCurvature: Float64Array;
  /** The error in a direction at which refinement may stop, and the error that would undo progress. */
  accuracy = Infinity;
  harmful = Infinity;
  private readonly iterate: Iterate;
  private readonly diagonal: Stacked;
  /** The least that an eliminated unknown's diagonal may be, and the least that one was. */
  private floor = LEAST_FLOOR;
  private softest = 0;
  private stiffenings = 0;

  constructor(iterate: Iterate) {
    this.iterate = iterate;
    this.perSlack = new Float64Array(iterate.sides.count);
    this.perCurvature = new Float64Array(iterate.problem.matrix.rows);
    this.diagonal = iterate.stacked();
  }

  factor({ primalError, dualError }: Measures): void {
    const { system, values, duals } = this.iterate;
    const { diagonal } = this;
    const mu = this.iterate.mu() || NOMINAL_MU;
    const [eliminated, sizes, error] =
      system.form === "rows"
        ? [diagonal.variables, values.variables, primalError]
        : [diagonal.rows, duals.rows, dualError];
    this.addUpCurvatures();
    this.softest = regularize(eliminated, sizes, mu, this.floor);
    system.factor(diagonal);
    const rounding = 1e-15 * (1 + maxAbs(sizes));
    this.accuracy = Math.max(rounding, LEFT_OVER * error, Math.min(HARMLESS, LEFT_OVER * mu) / 10);
    this.harmful = Math.max(100 * rounding, error, HARMLESS);
  }

  private addUpCurvatures(): void {
    const { slacks, multipliers, sides } = this.iterate;
    const { diagonal, perSlack, perCurvature } = this;
    const { count, owners } = sides;
    const { rows, all: curvatures } = diagonal;
    curvatures.fill(0);
    for (let k = 0; k < count; k++) {
      curvatures[owners[k]] += multipliers[k] * (perSlack[k] = 1 / slacks[k]);
    }
    for (let i = 0; i < rows.length; i++) rows[i] = perCurvature[i] = rows[i] > 0 ? 1 / rows[i] : 0;
  }

  /** If a direction with this error is too inexact to use, raises the floor and says to try again. */
  stiffen(error: number): boolean {
    const canHelp = this.stiffenings < MOST_STIFFENINGS && this.softest <= STIFFEST;
    if (error <= this.harmful || !canHelp) {
      this.floor /= EASING;
      this.stiffenings = 0;
      return false;
    }
    this.floor = STIFFENING * this.softest;
    this.stiffenings++;
    return true;
  }
}

/** Raises each entry of a diagonal to its proximal term and to the floor, and gives the least. */
function regularize(
  diagonal: Float64Array,
  sizes: Float64Array,
  mu: number,
  floor: number,
): number {
  let softest = Infinity;
  for (let k = 0; k < diagonal.length; k++) {
    const size = Math.abs(sizes[k]) + 1;
    const spread = size * size + mu;
    let entry = diagonal[k];
    if (entry * spread < PROXIMAL_SHARE * mu) entry = (PROXIMAL_SHARE * mu) / spread;
    if (entry < floor) entry = floor;
    if (entry < softest) softest = entry;
    diagonal[k] = entry;
  }
  return softest;
}
