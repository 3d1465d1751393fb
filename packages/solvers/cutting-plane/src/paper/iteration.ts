import { RowSystem } from "@vc/barrier/internal";
import { dot } from "@vc/linalg/vectors";
import type { Counts } from "@vc/oracle/internal";
import type { Row } from "../shape.js";

/** The paper's P, with each row written as normal·x ≤ offset, and its point z. */
export interface Iterate {
  rows: Row[];
  z: Float64Array;
}

export interface Constants {
  delta: number;
  epsilon: number;
}

/** x_j ≥ −2^L and Σ x_j ≤ n 2^L, with z at its center. */
export function startingSimplex(n: number, L: number): Iterate {
  const side = (k: number, normal: Float64Array, offset: number): Row => {
    return { id: -1 - k, kind: "bound", normal, offset };
  };
  const zeros = new Float64Array(n);
  const rows = Array.from(zeros, (_, j) => side(j, zeros.with(j, -1), 2 ** L));
  rows.push(side(n, zeros.slice().fill(1), n * 2 ** L));
  return { rows, z: zeros.slice().fill((2 ** L * (n - 1)) / (n + 1)) };
}

/** What Case 1 makes cᵀH⁻¹c / (cᵀz − β)². */
export function cutStrength({ delta, epsilon }: Constants): number {
  return Math.sqrt(delta * epsilon) / 2;
}

/** H, σ and the Newton step of one polytope. */
class Barrier {
  readonly system: RowSystem;
  readonly sigma: Float64Array;
  readonly z: Float64Array;
  private readonly slack: Float64Array;
  private readonly weights: Float64Array;
  private readonly step: Float64Array;

  constructor({ rows, z }: Iterate) {
    const system = new RowSystem({ columns: z.length, boxed: 0, denseRows: rows.length });
    rows.forEach(({ normal, offset }, i) => system.setRow(i, normal, offset));
    this.system = system;
    [this.sigma, this.slack, this.weights] = [system.perRow(), system.perRow(), system.perRow()];
    [this.z, this.step] = [system.perColumn(), system.perColumn()];
    this.z.set(z);
  }

  /** Factors H(z) and computes σ(z). False if rounding has put z outside. */
  measure(): boolean {
    const { system, slack, weights } = this;
    system.slacksAt(this.z, slack);
    for (let i = 0; i < system.rows; i++) {
      if (!(slack[i] > 0)) return false;
      weights[i] = 1 / (slack[i] * slack[i]);
    }
    if (!system.factor(weights)) return false;
    system.leverage(weights, this.sigma);
    return true;
  }

  /** z ← z − 0.18 Q(z)⁻¹ ∇F(z). False once that no longer changes z. */
  newtonStep(): boolean {
    const { system, slack, weights, sigma, step, z } = this;
    if (!this.measure()) return false;
    for (let i = 0; i < system.rows; i++) weights[i] *= sigma[i];
    if (!system.factor(weights)) return false;
    for (let i = 0; i < system.rows; i++) weights[i] = sigma[i] / slack[i];
    system.applyTransposed(weights, step);
    system.solve(step);
    let moved = false;
    for (let j = 0; j < z.length; j++) {
      const next = z[j] - 0.18 * step[j];
      moved ||= next !== z[j];
      z[j] = next;
    }
    return moved;
  }

  /** cᵀ H⁻¹ c, after `measure`. */
  inverseForm(normal: Float64Array): number {
    this.step.set(normal);
    this.system.solve(this.step);
    return dot(normal, this.step);
  }
}

function withBarrier<T>(iterate: Iterate, counts: Counts, use: (barrier: Barrier) => T): T {
  const barrier = new Barrier(iterate);
  const result = use(barrier);
  counts.factorizations += barrier.system.factorizations;
  counts.leverageComputations += Math.ceil(barrier.system.factorizations / 2);
  barrier.system.release();
  return result;
}

/** F(z) and the row with the least σ; undefined if rounding has put z outside. */
export function survey(
  iterate: Iterate,
  counts: Counts,
): { F: number; weakest: number; leastSigma: number } | undefined {
  return withBarrier(iterate, counts, (barrier) => {
    if (!barrier.measure()) return undefined;
    const { sigma, system } = barrier;
    const weakest = sigma.reduce((least, at, i) => (at < sigma[least] ? i : least), 0);
    return { F: system.halfLogDet(), weakest, leastSigma: sigma[weakest] };
  });
}

function takeNewtonSteps(iterate: Iterate, counts: Counts, steps: number): void {
  withBarrier(iterate, counts, (barrier) => {
    for (let j = 1; j <= steps && barrier.newtonStep(); j++);
    iterate.z = barrier.z.slice();
  });
}

/** Case 1: adds a cut with this normal, well short of z, and moves toward the new center. */
export function addRow(
  iterate: Iterate,
  row: Omit<Row, "offset">,
  constants: Constants,
  counts: Counts,
): void {
  const inverseForm = withBarrier(iterate, counts, (barrier) =>
    barrier.measure() ? barrier.inverseForm(row.normal) : NaN,
  );
  const offset = dot(row.normal, iterate.z) + Math.sqrt(inverseForm / cutStrength(constants));
  iterate.rows.push({ ...row, offset });
  takeNewtonSteps(iterate, counts, Math.ceil(30 * Math.log(2 * constants.epsilon ** -4.5)));
}

/** Case 2: removes a cut, and moves toward the new center. */
export function dropRow(
  iterate: Iterate,
  index: number,
  constants: Constants,
  counts: Counts,
): void {
  iterate.rows.splice(index, 1);
  takeNewtonSteps(iterate, counts, Math.ceil(30 * Math.log(4 * constants.epsilon ** -3)));
}
