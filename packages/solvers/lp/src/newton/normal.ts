import type { Poll, Steps } from "@vc/linalg/internal";

/**
 * The normal equations S = E + Bᵀ G B of a fixed matrix B, for changing diagonals E and G.
 * B's columns are the outer unknowns, which S keeps; its rows are the inner ones, eliminated.
 */
export interface NormalEquations {
  /** An outer unknown that depends on earlier ones, to rounding, is left out: `solve` gives it 0. */
  factor(outer: Float64Array, inner: Float64Array): void;
  /** v = S⁻¹ v. */
  solve(v: Float64Array): void;
  /** out = B u. */
  toInner(u: Float64Array, out: Float64Array): void;
  /** out = Bᵀ w. */
  toOuter(w: Float64Array, out: Float64Array): void;
  /** The diagonals of S⁻¹ and of B S⁻¹ Bᵀ. */
  inverseDiagonals(outer: Float64Array, inner: Float64Array): void;
  release(): void;
}

/** A way to form the normal equations, priced before any of its memory is taken. */
export interface Plan {
  /** The time of one factorization, counted in multiplications of a sparse scalar loop. */
  work: number;
  bytes: number;
  build(poll?: Poll): NormalEquations;
}

/** What is known of a plan that is not yet complete. */
export interface Outlook {
  /** Its `work` will be about this or more. */
  leastWork: number;
  /** The operations of the next step toward it. */
  effort: number;
}

/** It ends with no plan if that would take more than `MOST_BYTES`. */
export type Planning = Steps<Outlook, Plan | undefined>;

/** How many operations of a dense kernel take as long as one of a sparse scalar loop. */
export const KERNEL_SPEEDUP = 16;

/** The most memory that a factorization may take. */
export const MOST_BYTES = 2 ** 30;

/** A diagonal entry that in effect removes its unknown, and whose square is still finite. */
export const HUGE = 1e100;
