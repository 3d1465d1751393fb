import { scatter } from "@vc/linalg/vectors";
import type { Point } from "./problem.js";
import { withAllRows } from "./simplex/basis.js";
import type { Basis } from "./types.js";

/**
 * What a search has established about a problem. A proof is here only once it has passed its check.
 * With none, the search ended early or stalled. `report` alone turns this into a status.
 */
export interface Evidence {
  /** The best point so far. */
  point: Point;
  basis?: Basis;
  /** Whether the point and its duals meet the optimality conditions. */
  isOptimal?: boolean;
  /** The optimal value, where it is known better than the rounded x can tell. */
  value?: number;
  /** Weights of rows that conflict. */
  farkas?: Float64Array;
  /** A direction that improves the point, which is then feasible, without end. */
  ray?: Float64Array;
  /** Weights of rows that conflict by less than the tolerance, and so were relaxed. */
  conflict?: Float64Array;
}

export function isConclusive({ isOptimal, farkas, ray }: Evidence): boolean {
  return Boolean(isOptimal || farkas || ray);
}

/** The evidence on some rows, renumbered for all m of them. */
export function onAllRows(evidence: Evidence, rows: Int32Array, m: number): Evidence {
  const { point, basis, farkas, conflict } = evidence;
  const dualTails = point.dualTails && scatter(point.dualTails, rows, m);
  return {
    ...evidence,
    point: { ...point, rowDuals: scatter(point.rowDuals, rows, m), dualTails },
    basis: basis && withAllRows(basis, rows, m),
    farkas: farkas && scatter(farkas, rows, m),
    conflict: conflict && scatter(conflict, rows, m),
  };
}
