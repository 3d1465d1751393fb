import { worst } from "../check/optimality.js";
import type { Measures } from "./iterate.js";

/** No healthy path is this long. */
const MOST_ITERATIONS = 400;
/** Iterations with no gain after which the path has stalled. */
const STALLED_AFTER = 12;
/** Near the optimum the path converges fast or not at all. */
const STALLED_NEAR_OPTIMUM_AFTER = 6;
/** An objective this many times what the other side's residual could explain suggests a ray. */
const RUNAWAY = 1e5;
/** It must also be this many times the other objective. */
const LEAD = 10;
/** An error counts as a gain when it falls to this share of the least so far. */
const GAIN = 0.9;
const NEAR_OPTIMUM = 1e-8;
/** A residual above this, or a gap below its reciprocal, will soon leave the range of a double. */
const EXTREME = 1e50;

/** Follows the measures of a path, and says how it is going. */
export class PathMonitor {
  /** Whether the last iterate is the nearest to optimal so far. */
  isBest = false;
  private last!: Measures;
  private iterations = 0;
  private idle = 0;
  private least = Infinity;
  private leastSum = Infinity;

  observe(measures: Measures): void {
    const { primalError, dualError, value, dualValue, residuals } = measures;
    const error = worst(residuals);
    // Absolute errors, since a relative gap stays near 1 for as long as the objectives are far apart.
    const sum = primalError + dualError + Math.max(Math.abs(value - dualValue), residuals.gap);
    this.isBest = error < this.least;
    this.idle = sum < GAIN * this.leastSum || error < GAIN * this.least ? 0 : this.idle + 1;
    this.least = Math.min(this.least, error);
    this.leastSum = Math.min(this.leastSum, sum);
    this.last = measures;
    this.iterations++;
  }

  /** Without an optimum, one objective runs off and leaves the other far behind, on the wrong side. */
  diverges(constant: number): boolean {
    const { value, dualValue, primalError, dualError } = this.last;
    const leads = (gain: number, error: number, other: number): boolean =>
      gain > RUNAWAY * (1 + error) && dualValue - value > LEAD * Math.abs(other - constant);
    return (
      this.iterations >= 3 &&
      (leads(dualValue - constant, dualError, value) ||
        leads(constant - value, primalError, dualValue))
    );
  }

  hasStalled(): boolean {
    const error = worst(this.last.residuals);
    const patience = this.least < NEAR_OPTIMUM ? STALLED_NEAR_OPTIMUM_AFTER : STALLED_AFTER;
    const isBroken = !(error < EXTREME) || (this.last.residuals.gap < 1 / EXTREME && this.idle > 1);
    return isBroken || this.idle >= patience || this.iterations > MOST_ITERATIONS;
  }
}
