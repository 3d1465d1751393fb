import type { Stacked } from "../newton/system.js";
import type { Iterate } from "./iterate.js";
import type { Linearization } from "./linearization.js";

/** A Newton direction from an iterate, which removes its residuals and moves its products. */
export class Direction {
  /** What the step is to add to each slack · multiplier, to first order. The caller sets it. */
  readonly targets: Float64Array;
  /** dx, and the change of the rows' duals. */
  readonly step: Stacked;
  readonly slacks: Float64Array;
  readonly multipliers: Float64Array;
  /** The longest steps that keep slacks and multipliers from going below 0. */
  maxPrimalStep = 0;
  maxDualStep = 0;
  /** What refinement left of the error in the Newton system. */
  error = 0;
  private readonly iterate: Iterate;
  private readonly dualShifts: Float64Array;
  private readonly scratch: Stacked;

  constructor(iterate: Iterate) {
    this.iterate = iterate;
    this.targets = new Float64Array(iterate.sides.count);
    this.step = iterate.stacked();
    this.slacks = new Float64Array(iterate.sides.count);
    this.multipliers = new Float64Array(iterate.sides.count);
    this.dualShifts = new Float64Array(this.step.all.length);
    this.scratch = iterate.stacked();
  }

  /** With the sides eliminated, each dual changes by its shift − curvature · (its value's change). */
  solve(linearization: Linearization, accuracy?: number): void {
    this.gatherRight(linearization);
    this.error = this.iterate.system.solve(this.scratch, this.step, accuracy);
    this.spreadToSides(linearization);
  }

  private gatherRight({ perSlack, perCurvature }: Linearization): void {
    const { multipliers, slackResiduals, sides } = this.iterate;
    const { count, owners, signs } = sides;
    const { targets, dualShifts } = this;
    const residuals = this.iterate.residuals.all;
    const right = this.scratch.all;
    const n = right.length - perCurvature.length;
    dualShifts.fill(0);
    for (let k = 0; k < count; k++) {
      dualShifts[owners[k]] +=
        signs[k] * (targets[k] - multipliers[k] * slackResiduals[k]) * perSlack[k];
    }
    for (let j = 0; j < n; j++) right[j] = residuals[j] - dualShifts[j];
    // One of the two terms is 0: an equality has no shift, and an inequality no residual of its own.
    for (let i = n; i < right.length; i++)
      right[i] = dualShifts[i] * perCurvature[i - n] + residuals[i];
  }

  private spreadToSides({ perSlack, perCurvature }: Linearization): void {
    const { multipliers, slackResiduals, sides } = this.iterate;
    const { count, owners, signs } = sides;
    const { targets, dualShifts, slacks: slackSteps, multipliers: multiplierSteps } = this;
    const step = this.step.all;
    const changes = this.scratch.all;
    const n = step.length - perCurvature.length;
    changes.set(this.step.variables);
    // A row's change is taken from its dual's: from A dx, the curvature would magnify the error.
    for (let i = n; i < step.length; i++)
      changes[i] = (dualShifts[i] - step[i]) * perCurvature[i - n];
    let primalRate = 0;
    let dualRate = 0;
    for (let k = 0; k < count; k++) {
      const reciprocal = perSlack[k];
      const multiplier = multipliers[k];
      const slackStep = (slackSteps[k] = signs[k] * changes[owners[k]] + slackResiduals[k]);
      const multiplierStep = (multiplierSteps[k] =
        (targets[k] - multiplier * slackStep) * reciprocal);
      if (-slackStep * reciprocal > primalRate) primalRate = -slackStep * reciprocal;
      if (-multiplierStep > dualRate * multiplier) dualRate = -multiplierStep / multiplier;
    }
    this.maxPrimalStep = 1 / primalRate;
    this.maxDualStep = 1 / dualRate;
  }

  /** The two step lengths added up: 2 for a full step. */
  progress(): number {
    return Math.min(1, this.maxPrimalStep) + Math.min(1, this.maxDualStep);
  }

  /** The share of Σ slack · multiplier that is left after the longest step. */
  shareLeft(): number {
    const { slacks, multipliers } = this.iterate;
    const primal = Math.min(1, this.maxPrimalStep);
    const dual = Math.min(1, this.maxDualStep);
    const { slacks: slackSteps, multipliers: multiplierSteps } = this;
    let after = 0;
    for (let k = 0; k < slacks.length; k++) {
      after += (slacks[k] + primal * slackSteps[k]) * (multipliers[k] + dual * multiplierSteps[k]);
    }
    return after / this.iterate.products || 0;
  }
}
