import { dot, indicesWhere, maxAbs } from "@vc/linalg/vectors";
import { setSum } from "../entrywise.js";
import { type NewtonSystem, Stacked } from "../newton/system.js";
import { idlePoint, type Point, type Problem } from "../problem.js";
import type { Residuals } from "../types.js";

/** The error in a sum, as a part of its largest term, that the measures put down to rounding. */
const ROUNDING = 1e-14;

/** Every finite limit of a variable or an inequality row, as sign · (value − limit) ≥ 0. */
export interface Sides {
  count: number;
  /** The position in a `Stacked` vector. */
  owners: Int32Array;
  signs: Float64Array;
  limits: Float64Array;
}

function listSides({ bounds, limits: rowLimits, cost, matrix }: Problem): Sides {
  const most = 2 * (cost.length + matrix.rows);
  const owners = new Int32Array(most);
  const signs = new Float64Array(most);
  const limits = new Float64Array(most);
  let count = 0;
  let owner = 0;
  const add = (sign: number, limit: number): void => {
    owners[count] = owner;
    signs[count] = sign;
    limits[count++] = limit;
  };
  for (const { lower, upper } of [bounds, rowLimits]) {
    for (let i = 0; i < lower.length; i++, owner++) {
      if (lower[i] === upper[i]) continue;
      if (lower[i] > -Infinity) add(1, lower[i]);
      if (upper[i] < Infinity) add(-1, upper[i]);
    }
  }
  return { count, owners, signs, limits };
}

/** What the stop rule and the log need to know of an iterate. */
export interface Measures {
  value: number;
  dualValue: number;
  residuals: Residuals;
  /** The largest violations, not relative to anything. */
  primalError: number;
  dualError: number;
}

/**
 * A primal-dual point, which need not be feasible: each side has a positive slack of its own, and
 * a positive multiplier. On the path, slack · multiplier = μ · weight for every side.
 * The problem must have no fixed variable and no row without limits.
 */
export class Iterate {
  readonly problem: Problem;
  readonly system: NewtonSystem;
  readonly sides: Sides;
  readonly equalities: Int32Array;
  readonly slacks: Float64Array;
  readonly multipliers: Float64Array;
  readonly weights: Float64Array;
  /** x, and A x. */
  readonly values: Stacked;
  /** Signed sums of the multipliers. An equality's dual is an unknown of its own. */
  readonly duals: Stacked;
  /** sign · (value − limit) − slack. */
  readonly slackResiduals: Float64Array;
  /** cost − Aᵀy − z on the variables, and limit − value on the equalities. */
  readonly residuals: Stacked;
  /** Σ slack · multiplier, as last measured, and Σ weight, which whoever changes the weights keeps. */
  products = 0;
  totalWeight: number;
  private readonly largestCost: number;

  constructor(problem: Problem, system: NewtonSystem) {
    const { lower, upper } = problem.limits;
    this.problem = problem;
    this.system = system;
    this.sides = listSides(problem);
    this.equalities = indicesWhere(lower.length, (i) => lower[i] === upper[i]);
    this.slacks = new Float64Array(this.sides.count);
    this.multipliers = new Float64Array(this.sides.count);
    this.weights = new Float64Array(this.sides.count).fill(1);
    this.slackResiduals = new Float64Array(this.sides.count);
    this.values = this.stacked();
    this.duals = this.stacked();
    this.residuals = this.stacked();
    this.totalWeight = this.sides.count;
    this.largestCost = maxAbs(problem.cost);
  }

  /** A new vector of zeros, for the variables and rows. */
  stacked(): Stacked {
    return new Stacked(this.problem.matrix.columns, this.problem.matrix.rows);
  }

  /** The point of the path that matches the total complementarity. */
  mu(): number {
    return this.totalWeight > 0 ? this.products / this.totalWeight : 0;
  }

  /** Brings everything that depends on x, the slacks and the multipliers up to date. */
  measure(): Measures {
    const { problem, system, values, duals, residuals } = this;
    const { cost, constant } = problem;
    system.multiply(values.variables, values.rows);
    const ofSides = this.measureSides();
    const dualValue = ofSides.dualValue + this.measureEqualities();
    const primalError = Math.max(ofSides.error, maxAbs(residuals.rows));
    const unexplained = residuals.variables;
    system.multiplyTransposed(duals.rows, unexplained);
    setSum(unexplained, cost, -1, unexplained);
    setSum(unexplained, unexplained, -1, duals.variables);
    const dualError = maxAbs(unexplained);
    const value = dot(cost, values.variables);
    // Nearly parallel rows have huge duals, whose rounding no step can remove.
    const rounding = ROUNDING * maxAbs(duals.rows);
    const largest = maxAbs(values.all);
    const gap = Math.max(Math.abs(value - dualValue) - rounding * largest, this.products);
    return {
      value: value + constant,
      dualValue: dualValue + constant,
      primalError,
      dualError,
      residuals: {
        primal: primalError / (1 + largest),
        dual: Math.max(0, dualError - rounding) / (1 + this.largestCost),
        gap: gap / (1 + Math.abs(value)),
      },
    };
  }

  /** Sets the sides' residuals, duals and products. Gives their part of the dual value, and their largest residual. */
  private measureSides(): { dualValue: number; error: number } {
    const { slacks, multipliers, slackResiduals } = this;
    const { count, owners, signs, limits } = this.sides;
    const values = this.values.all;
    const duals = this.duals.all;
    let dualValue = 0;
    let error = 0;
    let products = 0;
    for (let k = 0, last = -1, sum = 0; k < count; k++) {
      const owner = owners[k];
      const sign = signs[k];
      const slack = slacks[k];
      const dual = sign * multipliers[k];
      duals[owner] = sum = owner === last ? sum + dual : dual;
      last = owner;
      dualValue += dual * limits[k];
      products += slack * multipliers[k];
      const residual = sign * (values[owner] - limits[k]) - slack;
      // The rounding of a remote limit's slack says nothing about the point.
      const size = Math.abs(residual);
      const counts = size > Number.EPSILON * 4 * slack;
      slackResiduals[k] = counts ? residual : 0;
      if (size > error && counts) error = size;
    }
    this.products = products;
    return { dualValue, error };
  }

  /** Sets the equalities' residuals, and gives their part of the dual value. */
  private measureEqualities(): number {
    const { equalities } = this;
    const [residuals, values, duals] = [this.residuals.rows, this.values.rows, this.duals.rows];
    const { lower } = this.problem.limits;
    let dualValue = 0;
    for (let e = 0; e < equalities.length; e++) {
      const i = equalities[e];
      residuals[i] = lower[i] - values[i];
      dualValue += lower[i] * duals[i];
    }
    return dualValue;
  }

  /** A copy of the iterate, moved into the bounds. `out` lends its memory. */
  point(out: Point = idlePoint(this.problem)): Point {
    const { x } = out;
    const { variables } = this.values;
    const { lower, upper } = this.problem.bounds;
    for (let j = 0; j < x.length; j++) {
      const value = variables[j];
      x[j] = value < lower[j] ? lower[j] : value > upper[j] ? upper[j] : value;
    }
    out.rowDuals.set(this.duals.rows);
    out.reducedCosts.set(this.duals.variables);
    return out;
  }
}
