import type { Sparse, SparseVector, Vector } from "@vc/linalg";
import type { Limits } from "@vc/oracle";

/** One variable of a master program. Any further fields are yours, and come back in the result. */
export interface Column {
  cost: number;
  /** Its coefficient in each row. */
  entries: Vector | SparseVector;
}

/** What `price` returns. Nothing, or an empty list, says that no reduced cost is negative. */
export type Priced<C extends Column> = C | readonly C[] | undefined | null;

/** Minimize `Σ cost · amount`, with amounts of 0 or more, so that `Σ entries · amount` meets the rows. */
export interface MasterProgram<C extends Column, Answer = Priced<C>> {
  /** At least one side is a list, whose length is the number of rows. */
  rows: Limits;
  /**
   * Returns columns, among them the one whose reduced cost, `cost − duals·entries`, is least. A
   * row's dual is positive only if it has a lower limit, and negative only if it has an upper one.
   */
  price: (duals: Float64Array) => Answer | Priced<C>;
  /** Known columns to start from. None are needed. */
  columns?: readonly C[];
}

export interface ColumnProgress {
  /** The calls of `price`. */
  calls: number;
  /** The cost of the best amounts so far, once some meet the rows. */
  value?: number;
  /** No amounts cost less. −Infinity until there is a proof. */
  bound: number;
  elapsedMs: number;
}

export interface ColumnOptions {
  /** The relative gap to prove, 1e-6 by default. */
  tolerance?: number;
  /** A gap that is enough, in the costs' units. */
  absoluteTolerance?: number;
  /** End as `cutoff` once `bound` is at least this. */
  cutoff?: number;
  maxCalls?: number;
  /** Checked between calls, as `signal` is. */
  timeLimitMs?: number;
  signal?: AbortSignal;
  /** Called after every call of `price`. */
  onProgress?: (progress: ColumnProgress) => void;
}

export interface ColumnResult<C extends Column> extends Omit<ColumnProgress, "elapsedMs"> {
  /** `stalled`: rounding allows no more progress. */
  status:
    | "optimal"
    | "infeasible"
    | "unbounded"
    | "cutoff"
    | "stalled"
    | "call-limit"
    | "time-limit"
    | "aborted";
  /**
   * The duals that prove `bound`: no column has a negative reduced cost at them. If `infeasible`,
   * weights under which the rows ask for more than 0, and no column gives more than 0.
   */
  duals?: Float64Array;
  /** The columns in use. Their amounts meet the rows, as a vertex, so they are at most one a row. */
  columns: (C & { amount: number })[];
  /** If `unbounded`: any multiple of these amounts may be added, and lowers the cost. */
  ray?: (C & { amount: number })[];
  /** Every column that was given or returned, in the order of the variables of `model`. */
  seen: C[];
  /** The LP over those, for `@vc/lp`, or to write out for an integer solver. */
  model: {
    cost: Float64Array;
    bounds: { lower: number };
    linear: { matrix: Sparse; lower: Float64Array; upper: Float64Array };
  };
}
