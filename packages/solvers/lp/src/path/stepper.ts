import { clamp } from "@vc/linalg/vectors";
import { addProduct, setProduct, setSum } from "../entrywise.js";
import { Direction } from "./direction.js";
import type { Iterate, Measures } from "./iterate.js";
import { Linearization } from "./linearization.js";

/** A step aims at this power of the share of μ that the predictor leaves. Less is slower, and more suits the weights worse. */
const CENTERING_POWER = 4;
/** No step aims to cut μ to less than this share. */
const BOLDEST = 1e-6;
/** Gondzio's correctors aim for products within this factor of their targets. */
const BAND = 10;
/** They are not tried once the two step lengths add up to this, nor kept for less than this gain. */
const LONG_ENOUGH = 1.8;
const LEAST_GAIN = 1.01;
/** Above this much work in a factorization for each entry of the problem, more of them pay. */
const COSTLY_FACTOR = 100;
/** The share of the way to the boundary that a step leaves, near the optimum and far from it. */
const MARGINS = [1e-4, 0.1] as const;

/** The phases of one Newton step toward the path: factor, predict, correct, recentre, step. */
export class Stepper {
  /** For each side, whether its slack fell faster than its multiplier in the last step. */
  readonly binding: Uint8Array;
  private readonly iterate: Iterate;
  private readonly linearization: Linearization;
  private readonly correctors: number;
  private direction: Direction;
  private trial: Direction;
  /** The point of the path that the step aims for. */
  private mu = 0;

  constructor(iterate: Iterate) {
    const size = iterate.problem.matrix.values.length + iterate.values.all.length;
    this.iterate = iterate;
    this.linearization = new Linearization(iterate);
    this.correctors = iterate.system.work > COSTLY_FACTOR * size ? 3 : 1;
    this.direction = new Direction(iterate);
    this.trial = new Direction(iterate);
    this.binding = new Uint8Array(iterate.sides.count);
  }

  factor(measures: Measures): void {
    this.linearization.factor(measures);
  }

  /** Aims straight at the optimum, and from how far that gets, picks the μ to aim for (Mehrotra). */
  predict(): void {
    const { slacks, multipliers } = this.iterate;
    const { direction } = this;
    setProduct(direction.targets, -1, slacks, multipliers);
    direction.solve(this.linearization);
    this.mu = this.iterate.mu() * clamp(direction.shareLeft() ** CENTERING_POWER, BOLDEST, 1);
  }

  /** Aims at the point μ of the path, allowing for the predictor's second-order error. */
  correct(): void {
    const { targets, slacks, multipliers } = this.direction;
    setSum(targets, targets, this.mu, this.iterate.weights);
    addProduct(targets, -1, slacks, multipliers);
    this.direction.solve(this.linearization, this.linearization.accuracy);
  }

  /** Whether the direction was so inexact that it must be found again, with more regularization. */
  mustRetry(): boolean {
    return this.linearization.stiffen(this.direction.error);
  }

  /** Lengthens the step by pulling in the products that would stop a longer one (Gondzio). */
  recentre(): void {
    const { linearization } = this;
    for (let left = this.correctors; left > 0 && this.direction.progress() < LONG_ENOUGH; left--) {
      const { direction, trial } = this;
      this.aimTrial(longer(direction.maxPrimalStep), longer(direction.maxDualStep));
      trial.solve(linearization, linearization.accuracy);
      const isSound = trial.error <= Math.max(linearization.harmful, direction.error);
      if (!isSound || !(trial.progress() > LEAST_GAIN * direction.progress())) return;
      this.direction = trial;
      this.trial = direction;
    }
  }

  /** The direction's targets, corrected for the products that steps of these lengths would leave outside the band. */
  private aimTrial(primal: number, dual: number): void {
    const { slacks, multipliers, weights } = this.iterate;
    const { slacks: slackSteps, multipliers: multiplierSteps, targets } = this.direction;
    const { targets: newTargets } = this.trial;
    const { mu } = this;
    for (let k = 0; k < slacks.length; k++) {
      const product =
        (slacks[k] + primal * slackSteps[k]) * (multipliers[k] + dual * multiplierSteps[k]);
      const most = BAND * mu * weights[k];
      const least = most * (1 / (BAND * BAND));
      let change = 0;
      if (product < least) change = least - product;
      else if (product > most) change = product > 2 * most ? -most : most - product;
      newTargets[k] = targets[k] + change;
    }
  }

  step(): void {
    const { values, duals } = this.iterate;
    const { direction } = this;
    const share = 1 - clamp(MARGINS[1] * direction.shareLeft(), ...MARGINS);
    const primal = Math.min(1, share * direction.maxPrimalStep);
    const dual = Math.min(1, share * direction.maxDualStep);
    this.stepSides(primal, dual);
    setSum(values.variables, values.variables, primal, direction.step.variables);
    setSum(duals.rows, duals.rows, dual, direction.step.rows);
  }

  private stepSides(primal: number, dual: number): void {
    const { slacks, multipliers } = this.iterate;
    const { slacks: slackSteps, multipliers: multiplierSteps } = this.direction;
    const { binding } = this;
    for (let k = 0; k < slacks.length; k++) {
      binding[k] = +(slackSteps[k] * multipliers[k] < multiplierSteps[k] * slacks[k]);
      slacks[k] += primal * slackSteps[k];
      multipliers[k] += dual * multiplierSteps[k];
    }
  }
}

function longer(step: number): number {
  return Math.min(1, 1.5 * step + 0.2);
}
