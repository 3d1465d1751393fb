import type { Poll } from "@vc/linalg/internal";
import { clamp, dot, maxAbs } from "@vc/linalg/vectors";
import { addProduct, invert, negate, setProduct, setSum, weightedSquare } from "../entrywise.js";
import type { Form } from "./candidates.js";
import type { Layout } from "./choose.js";
import type { NormalEquations } from "./normal.js";

/** Refinement ends after this many steps, or after this many in a row that bring no gain. */
const MOST_REFINEMENTS = 12;
const MOST_IDLE_REFINEMENTS = 2;

/** A vector with one entry for each variable and then one for each row, and views of both parts. */
export class Stacked {
  readonly all: Float64Array;
  readonly variables: Float64Array;
  readonly rows: Float64Array;

  constructor(variables: number, rows: number) {
    this.all = new Float64Array(variables + rows);
    this.variables = this.all.subarray(0, variables);
    this.rows = this.all.subarray(variables);
  }
}

/**
 * The Newton system, for diagonals D ≥ 0 on the variables and Θ ≥ 0 on the rows:
 *
 *     −D dx + Aᵀ dy = f
 *      A dx + Θ dy = g
 *
 * One block of unknowns, the inner, is eliminated, and its diagonal must be positive.
 * In either form that leaves w = G (B u + q) and Bᵀ w + E u = p, for inner w and outer u.
 */
export class NewtonSystem {
  readonly form: Form;
  /** The time of a factorization, in the units of `Plan.work`. */
  readonly work: number;
  private readonly normal: NormalEquations;
  private readonly inner: "variables" | "rows";
  /** G on the inner part and E on the outer. */
  private readonly weights: Stacked;
  private readonly search: Stacked;
  private readonly residual: Stacked;
  private readonly scratch: Stacked;
  private readonly best: Stacked;

  constructor(variables: number, rows: number, { form, plan }: Layout, poll?: Poll) {
    this.form = form;
    this.inner = form === "rows" ? "variables" : "rows";
    this.work = plan.work;
    this.weights = new Stacked(variables, rows);
    this.search = new Stacked(variables, rows);
    this.residual = new Stacked(variables, rows);
    this.scratch = new Stacked(variables, rows);
    this.best = new Stacked(variables, rows);
    this.normal = plan.build(poll);
  }

  /** out = A x. */
  multiply(x: Float64Array, out: Float64Array): void {
    if (this.form === "rows") this.normal.toOuter(x, out);
    else this.normal.toInner(x, out);
  }

  /** out = Aᵀ y. */
  multiplyTransposed(y: Float64Array, out: Float64Array): void {
    if (this.form === "rows") this.normal.toInner(y, out);
    else this.normal.toOuter(y, out);
  }

  /** Factors the system with the diagonal (D, Θ). */
  factor(diagonal: Stacked): void {
    this.weights.all.set(diagonal.all);
    const inner = this.weights[this.inner];
    invert(inner);
    this.normal.factor(this.weights[this.form], inner);
  }

  /**
   * Solves for `out` = (dx, dy) from (f, g). Given an `accuracy`, it refines until no equation is
   * off by more, as far as it can, and returns the error that is left.
   */
  solve(right: Stacked, out: Stacked, accuracy = Infinity): number {
    const { normal, form, inner } = this;
    const [u, w, p, q] = [out[form], out[inner], right[form], right[inner]];
    const weights = this.weights[inner];
    const product = this.scratch[inner];
    setProduct(w, form === "rows" ? -1 : 1, weights, q);
    normal.toOuter(w, u);
    setSum(u, p, -1, u);
    normal.solve(u);
    normal.toInner(u, product);
    addProduct(w, 1, weights, product);
    const error = accuracy < Infinity ? this.refine(p, out, accuracy) : Infinity;
    if (form === "variables") negate(u);
    return error;
  }

  /** Conjugate gradients with the factor as preconditioner. w is updated, never recomputed from u. */
  private refine(p: Float64Array, out: Stacked, accuracy: number): number {
    const { normal, form, inner, search, scratch, best } = this;
    const residual = this.residual[form];
    const [direction, preconditioned] = [search[form], scratch[form]];
    const [image, product] = [search[inner], scratch[inner]];
    const [u, outerWeights, innerWeights] = [out[form], this.weights[form], this.weights[inner]];
    let least = Infinity;
    let idle = 0;
    let previous = 0;
    for (let step = 0; ; step++) {
      normal.toOuter(out[inner], residual);
      setSum(residual, p, -1, residual);
      addProduct(residual, -1, outerWeights, u);
      const error = maxAbs(residual);
      if (error <= accuracy) return error;
      idle = error < 0.9 * least ? 0 : idle + 1;
      if (error < least || step === 0) {
        least = error;
        best.all.set(out.all);
      }
      if (step === MOST_REFINEMENTS || idle === MOST_IDLE_REFINEMENTS) break;

      preconditioned.set(residual);
      normal.solve(preconditioned);
      const current = dot(residual, preconditioned);
      if (step === 0) direction.fill(0);
      const carried = step === 0 ? 0 : current / previous;
      previous = current;
      setSum(direction, preconditioned, carried, direction);
      normal.toInner(direction, product);
      setProduct(image, 1, innerWeights, product);
      const curvature = weightedSquare(outerWeights, direction) + dot(image, product);
      setSum(out.all, out.all, dot(residual, direction) / curvature, search.all);
    }
    out.all.set(best.all);
    return least;
  }

  /**
   * The leverage score of each variable and row, as a constraint of weight D or 1/Θ on the space
   * that the equalities (Θ = 0) leave. The rows' form sees the complementary projection.
   */
  leverageScores(out: Stacked): void {
    this.normal.inverseDiagonals(out[this.form], out[this.inner]);
    toScores(out.all, this.weights.all, this.form === "rows");
  }

  release(): void {
    this.normal.release();
  }
}

function toScores(diagonals: Float64Array, weights: Float64Array, isComplement: boolean): void {
  for (let k = 0; k < diagonals.length; k++) {
    const score = clamp(diagonals[k] * weights[k] || 0, 0, 1);
    diagonals[k] = isComplement ? 1 - score : score;
  }
}
