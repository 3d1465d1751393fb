import type { BoxedSystem } from "./boxed-system.js";

/**
 * Newton's method for the minimizer of
 *
 *     cost·u + ½ Σ proximal (u − anchor)² − Σ target · ln(slack),
 *
 * in the primal-dual form: A u + slack = limits, slack · dual = target, and a zero gradient.
 * A slack may differ from the true one, so the point may start outside the polytope; each step
 * removes its own fraction of the difference.
 */
export class PrimalDual {
  readonly point: Float64Array;
  readonly cost: Float64Array;
  readonly proximal: Float64Array;
  readonly anchor: Float64Array;
  readonly slack: Float64Array;
  readonly dual: Float64Array;
  readonly target: Float64Array;
  readonly slackStep: Float64Array;
  readonly dualStep: Float64Array;
  /** The true slack less the working one, as of the last `linearize`. */
  readonly shortfall: Float64Array;
  /** The longest multiples of the step that keep the slacks, and the duals, positive. */
  primalRoom = 0;
  dualRoom = 0;

  private readonly pointStep: Float64Array;
  private readonly ratio: Float64Array;
  private readonly force: Float64Array;

  constructor(readonly system: BoxedSystem) {
    this.point = system.perColumn();
    this.cost = system.perColumn();
    this.proximal = system.perColumn();
    this.anchor = system.perColumn();
    this.pointStep = system.perColumn();
    this.slack = system.perRow();
    this.dual = system.perRow();
    this.target = system.perRow();
    this.slackStep = system.perRow();
    this.dualStep = system.perRow();
    this.shortfall = system.perRow();
    this.ratio = system.perRow();
    this.force = system.perRow();
  }

  /** Factors the Newton matrix at the current iterate. False if it is singular to rounding. */
  linearize(): boolean {
    const { system, slack, dual, ratio, shortfall } = this;
    system.slacksAt(this.point, shortfall);
    for (let i = 0; i < system.rows; i++) {
      shortfall[i] -= slack[i];
      ratio[i] = dual[i] / slack[i];
    }
    return system.factor(ratio, this.proximal);
  }

  /**
   * Brings in the rows from `first` on, which `linearize` saw with a dual of 0. A row's slack and
   * dual are those of the exact new center if the other rows were a quadratic.
   */
  admit(first: number): boolean {
    const { slack, dual, target, shortfall, ratio } = this;
    return this.system.admit(first, (i, form) => {
      const actual = shortfall[i] + slack[i];
      slack[i] = centralSlack(actual, target[i] * form);
      dual[i] = target[i] / slack[i];
      shortfall[i] = actual - slack[i];
      return (ratio[i] = dual[i] / slack[i]);
    });
  }

  /**
   * The step toward the targets. `curvature` is the share of the previous step's second-order
   * term, slackStep · dualStep, to correct for.
   */
  aim(curvature: number): void {
    const { system, slack, dual, target, ratio, shortfall, force } = this;
    const { point, pointStep, slackStep, dualStep } = this;
    for (let i = 0; i < system.rows; i++) {
      const product =
        curvature > 0 ? target[i] - curvature * slackStep[i] * dualStep[i] : target[i];
      force[i] = product / slack[i] - ratio[i] * shortfall[i];
    }
    system.applyTransposed(force, pointStep);
    for (let j = 0; j < system.columns; j++) {
      pointStep[j] = -pointStep[j] - this.cost[j] - this.proximal[j] * (point[j] - this.anchor[j]);
    }
    system.solve(pointStep);
    system.apply(pointStep, slackStep);
    let slackFall = 0;
    let dualFall = 0;
    for (let i = 0; i < system.rows; i++) {
      const ds = shortfall[i] - slackStep[i];
      const dy = force[i] + ratio[i] * slackStep[i] - dual[i];
      slackStep[i] = ds;
      dualStep[i] = dy;
      if (-ds > slackFall * slack[i]) slackFall = -ds / slack[i];
      if (-dy > dualFall * dual[i]) dualFall = -dy / dual[i];
    }
    this.primalRoom = 1 / slackFall;
    this.dualRoom = 1 / dualFall;
  }

  /** Takes the step, up to this share of the way to the boundary. False if it is not finite. */
  move(share: number): boolean {
    const primalLength = Math.min(1, share * this.primalRoom);
    const dualLength = Math.min(1, share * this.dualRoom);
    const { system, point, pointStep, slack, slackStep, dual, dualStep } = this;
    let size = 0;
    for (let i = 0; i < system.rows; i++) size += slackStep[i] * dualStep[i];
    if (!Number.isFinite(size)) return false;
    for (let j = 0; j < system.columns; j++) point[j] += primalLength * pointStep[j];
    for (let i = 0; i < system.rows; i++) {
      slack[i] += primalLength * slackStep[i];
      dual[i] += dualLength * dualStep[i];
    }
    return true;
  }

  /**
   * Takes the whole step, where one row in thousands would cut it short. A slack or a dual keeps at
   * least the share `floor` of itself, and their product at least the share `product` of its target.
   * That is no longer Newton's method, but the next step takes up the difference.
   */
  leap({ floor, product }: { floor: number; product: number }): void {
    const { point, pointStep, slack, slackStep, dual, dualStep, target } = this;
    for (let j = 0; j < point.length; j++) point[j] += pointStep[j];
    for (let i = 0; i < slack.length; i++) {
      const slackShare = 1 + slackStep[i] / slack[i];
      const dualShare = 1 + dualStep[i] / dual[i];
      slack[i] *= Math.max(slackShare, floor);
      dual[i] *= Math.max(dualShare, floor);
      const least = product * target[i];
      if (slack[i] * dual[i] >= least) continue;
      if (slackShare < Math.max(dualShare, floor)) slack[i] = least / dual[i];
      else dual[i] = least / slack[i];
    }
  }

  /** The last step's squared length, as the proximal term measures it. */
  stretch(): number {
    const { proximal, pointStep } = this;
    let sum = 0;
    for (let j = 0; j < this.system.columns; j++) sum += proximal[j] * pointStep[j] ** 2;
    return sum;
  }

  /** Σ slack · dual. */
  gap(): number {
    let sum = 0;
    for (let i = 0; i < this.system.rows; i++) sum += this.slack[i] * this.dual[i];
    return sum;
  }
}

/** The positive root of slack = actual + spread / slack: where a new row's own force leaves it. */
export function centralSlack(actual: number, spread: number): number {
  const root = Math.sqrt(actual * actual + 4 * spread);
  return actual > 0 ? (actual + root) / 2 : (2 * spread) / (root - actual);
}
