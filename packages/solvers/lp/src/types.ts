import type { Vector } from "@vc/linalg";
import type { Limits, LinearRows } from "@vc/oracle";

/** Optimize `cost · x + constant` with x within `bounds` and `linear.matrix · x` within its limits. */
export interface Model {
  /** "minimize" by default. */
  sense?: "minimize" | "maximize";
  /** One entry for each variable. */
  cost: Vector;
  constant?: number;
  /** Variables are free unless this says otherwise. */
  bounds?: Limits;
  linear?: LinearRows;
}

/** The centers that the path follows, or the cutting-plane method with a scan of the rows. */
export type Method = "hybrid" | "volumetric" | "analytic" | "cutting-plane";

/** How far an iterate is from optimal. Each measure is relative, and 0 at an optimum. */
export interface Residuals {
  /** The worst violation of a row or bound. */
  primal: number;
  /** The worst part of a cost that the duals leave unexplained. */
  dual: number;
  /** The distance from the value to the duals' bound. */
  gap: number;
}

/** One line of an iteration log. The figures are those of the presolved, scaled model. */
export interface Progress {
  /** Counts from 1, through every phase. */
  iteration: number;
  /** In the last two, the solver looks for a proof, and the values are not the model's. */
  phase: "optimize" | "feasibility" | "ray";
  /** The objective at the iterate, which need not be feasible yet. */
  value: number;
  /** The duals' objective: a bound on the optimum once `residuals.dual` is 0. */
  dualValue: number;
  residuals: Residuals;
  elapsedMs: number;
}

export interface Options {
  method?: Method;
  /** The most that each of the `Residuals` of an `optimal` result may be. 1e-8 by default. */
  tolerance?: number;
  /** `false` keeps redundant rows, and follows the path on all rows of a tall model at once. */
  presolve?: boolean;
  /** The most iterations, over all phases. For "cutting-plane", a scan of the rows is one. */
  maxIterations?: number;
  /** Checked during the set-up, and between iterations and pivots. No limit by default. */
  timeLimitMs?: number;
  /** Checked as the time limit is; the solver is synchronous, so abort it from `onProgress`. */
  signal?: AbortSignal;
  /** Called after every iteration. */
  onProgress?(progress: Progress): void;
}

/**
 * Where a vertex has each variable and each row, as one letter: `B` basic, `L` at its lower limit,
 * `U` at its upper limit, or `F` at 0 because nothing limits it. It is plain JSON.
 */
export interface Basis {
  variables: string;
  rows: string;
}

/** The options of `solve`. */
export interface SolveOptions extends Omit<Options, "method"> {
  /**
   * "auto", the default, is "hybrid" or "simplex", whichever promises to be faster.
   * Where you ask for "simplex", each pivot is an iteration; otherwise a thousand pivots are one.
   */
  method?: Method | "simplex" | "auto";
  /**
   * Starts the simplex method from this basis, whatever `method` says. Costs, limits and entries
   * may have changed since, and rows or variables may have been appended. What does not fit is
   * repaired, so a basis can only change the time taken, and which of several optima is found.
   */
  basis?: Basis;
  /**
   * `false` makes a path end inside the optimal face, with no `basis`, where several points are
   * optimal. The simplex method always ends at a vertex.
   */
  crossover?: boolean;
}

/** What one solve of a prepared model has in place of the model's own. Anything left out stays. */
export interface Changes {
  cost?: Vector;
  constant?: number;
  bounds?: Limits;
  /** The limits of the rows. */
  linear?: Limits;
  /** Entry k replaces the matrix's entry in `rows[k]` and `columns[k]`. The matrix is then prepared anew. */
  entries?: { rows: Vector; columns: Vector; values: Vector };
}

/** A model whose matrix is checked and scaled once, and which keeps the memory for solving it. */
export interface PreparedModel {
  /**
   * Solves the model with these changes, by the simplex method unless `method` names another. The
   * result depends on no earlier solve. It is checked as that of `solve` is, but a conflict or a
   * ray is not narrowed.
   */
  solve(changes?: Changes, options?: SolveOptions): Result;
  /**
   * For a row of solves that differ in the rows' limits alone, where only the value and the duals
   * are wanted. Each goes on from the last, at a small part of the cost of `solve` from a basis.
   *
   * @example
   * ```ts
   * import { prepare } from "@vc/lp";
   *
   * const plant = prepare({ cost: [2, 5], bounds: { lower: 0, upper: 10 }, linear: { matrix: [[1, 1]] } });
   * const tracker = plant.track();
   * for (const demand of [8, 12]) console.log(tracker.solve({ lower: demand })); // 16, then 30
   * ```
   */
  track(changes?: Omit<Changes, "entries">, options?: TrackOptions): Tracker;
}

export interface TrackOptions {
  /** Where the first solve starts. */
  basis?: Basis;
  /**
   * With `false`, only the basis is kept between solves, and is factored each time. That is slower,
   * but takes a byte for each row and variable, and a result then depends on `basis` alone.
   */
  keepFactors?: boolean;
}

/** One model, followed as the limits of its rows change. */
export interface Tracker {
  /** Solves with these limits on the rows. A side that is left out is the model's. */
  solve(limits: Limits, options?: Pick<Options, "tolerance" | "signal">): TrackedResult;
  /** Where the next solve starts. */
  readonly basis: Basis | undefined;
}

/** A checked optimum without its point, which `solve` finds from the tracker's basis. */
export interface TrackedOptimum extends Pick<
  OptimalResult,
  "status" | "value" | "rowDuals" | "iterations"
> {
  /** The duals' value: no point is better. It is within the tolerance of `value`. */
  bound: number;
}

export type TrackedResult = TrackedOptimum | Exclude<Result, OptimalResult>;

/** For each entry, an interval of its own values. An end that is not there is ±Infinity. */
export interface Ranges {
  lower: Float64Array;
  upper: Float64Array;
}

/** How far each number can move, while all others stay, before the basis stops being optimal. */
export interface Ranging {
  /** For each cost. Within its interval, `x` stays optimal. */
  cost: Ranges;
  /**
   * For the limit of each row that binds, or both limits of an equality. Within its interval, the
   * duals stay the same. For a row with slack, it is the nearer limit, which may come as far as the
   * row's value.
   */
  rows: Ranges;
}

/** A point with its duals. A dual is the rate at which `value` changes with the limit that binds. */
export interface Solution {
  x: Float64Array;
  /** `cost · x + constant`. */
  value: number;
  /** `linear.matrix · x`. */
  rowValues: Float64Array;
  /** One for each row. */
  rowDuals: Float64Array;
  /** The duals of the bounds, one for each variable: `cost − matrixᵀ · rowDuals`. */
  reducedCosts: Float64Array;
}

/** How a result came about. */
export interface Effort {
  /** The method that ran. It is missing where crossed limits left nothing to solve. */
  method?: Method | "simplex";
  iterations: number;
}

/** The point is feasible, and the duals prove that none is better. */
export interface OptimalResult extends Solution, Effort {
  status: "optimal";
  /** The basis of the vertex `x`. It is always there, unless `crossover` is `false`. */
  basis?: Basis;
  /**
   * Set when the rows conflict by less than the tolerance, as rounded data may. These weights prove
   * it, as `farkas` does, and `x` is optimal once the rows that it breaks give way that little.
   */
  conflict?: Float64Array;
}

/** No point is within all the limits, to the tolerance. */
export interface InfeasibleResult extends Effort {
  status: "infeasible";
  /**
   * A weight for each row: positive weighs its upper limit, negative its lower, and 0 leaves it out
   * of the conflict. Every x that meets the rows has `(matrixᵀ · farkas) · x ≤ Σ farkas[i] · limit[i]`,
   * and no x within `bounds` does. The largest weight is ±1. The conflict is irreducible: without
   * any one of its rows, the others can be met within the bounds. Only one with tens of thousands
   * of entries may keep spare rows, since the work of shortening it is capped.
   */
  farkas: Float64Array;
  /** Set when an entry's lower limit is above its own upper one; `farkas` is then all 0. */
  crossed?: { field: "bounds" | "linear"; index: number };
  /** Where the simplex method stood when it met the conflict: a good start for a changed model. */
  basis?: Basis;
}

/** `x + t · ray` is feasible for every t ≥ 0, and its value improves without end. */
export interface UnboundedResult extends Effort {
  status: "unbounded";
  x: Float64Array;
  /** The largest entry is ±1. */
  ray: Float64Array;
  /** As in an {@link OptimalResult}. */
  conflict?: Float64Array;
}

/** Stopped with no proof, at the best iterate. `stalled`: rounding allows no more progress. */
export interface StoppedResult extends Solution, Effort {
  status: "stalled" | "iteration-limit" | "time-limit" | "aborted";
  residuals: Residuals;
}

export type Result = OptimalResult | InfeasibleResult | UnboundedResult | StoppedResult;

export type Status = Result["status"];

/** What `verify` found. */
export interface Verification {
  /** Whether the result proves its status. A stopped result proves nothing, so it is not valid. */
  valid: boolean;
  /** One sentence for each check that failed. */
  reasons: string[];
  /** For a result that has a point and duals. */
  residuals?: Residuals;
}
