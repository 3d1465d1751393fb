/** How a method ended. Nothing here is checked yet. */
export type Ending =
  | { kind: "optimal" }
  /** The basic variable of this row of the tableau cannot rise (`UP`) or fall to its bound. */
  | { kind: "infeasible"; row: number; move: number }
  /** Nothing stops this variable from moving this way. */
  | { kind: "unbounded"; variable: number; move: number }
  /** A limit was reached, or rounding allows no progress. */
  | { kind: "stopped" };

/** Asked before each pivot, and told after it. */
export interface PivotCounter {
  /** The dual method says how many rows it has yet to mend. */
  mayPivot(violatedRows?: number): boolean;
  pivoted(): void;
}

/** After this many steps of length 0, the data are perturbed so that no two candidates tie. */
export const MOST_DEGENERATE = 30;
/** The size of that perturbation, in scaled units. More breaks ties better, and takes longer to undo. */
export const PERTURBATION = 5e-7;
