// Every pivot reads all of a full matrix, though no more rows can bind than there are variables.
import { gather, indicesWhere } from "@vc/linalg/vectors";
import { EXACT, KktCheck } from "./check/optimality.js";
import { type Evidence, onAllRows } from "./evidence.js";
import { isMostlyFull, type Point, withRows } from "./problem.js";
import type { Run } from "./run.js";
import { crossOver } from "./simplex/crossover.js";
import { Simplex } from "./simplex/simplex.js";
import { examine, isExactToRounding } from "./verdict/in-doubles.js";
import { solveFromBasis } from "./verdict/ladder.js";
import { BIG, largestEntry } from "./verdict/magnitudes.js";

/** Rows kept for each variable. The spare ones stand in where the duals mislead. */
const KEPT_PER_VARIABLE = 1.5;
/** It pays from this many rows on, and this many for each variable. */
const FEWEST_ROWS = { inAll: 300, perVariable: 3 };

/** Whether a problem is full and tall, and has no entry so big that a row might bind unseen. */
export function fewRowsBind(kkt: KktCheck): boolean {
  const { matrix } = kkt.problem;
  const fewest = Math.max(FEWEST_ROWS.inAll, FEWEST_ROWS.perVariable * matrix.columns);
  return matrix.rows >= fewest && isMostlyFull(matrix) && largestEntry(kkt) < BIG;
}

/** Crosses over from a nearly optimal point on only the rows with the largest duals, if they give an exact optimum. */
export function finishOnBindingRows(kkt: KktCheck, point: Point, run: Run): Evidence | undefined {
  const { problem } = kkt;
  const { matrix } = problem;
  const rows = heaviestRows(kkt, point.rowDuals, Math.ceil(KEPT_PER_VARIABLE * matrix.columns));
  const part = new KktCheck(withRows(problem, rows), kkt.tolerance);
  const simplex = new Simplex(part.problem.matrix);
  const { tableau } = simplex;
  tableau.load(part.problem);
  tableau.poll = run.poll;
  crossOver(
    tableau,
    { ...point, rowDuals: gather(point.rowDuals, rows) },
    simplex.pivotCounter(run),
  );
  const found = examine(tableau, part, simplex.optimize(run));
  if (!isExactToRounding(found)) return undefined;
  const evidence = onAllRows(found, rows, matrix.rows);
  if (kkt.primal(found.point.x) <= Math.min(EXACT, kkt.tolerance)) return evidence;
  return solveFromBasis(new Simplex(matrix), kkt, run, evidence.basis);
}

function heaviestRows({ sizes }: KktCheck, duals: Float64Array, count: number): Int32Array {
  const weights = duals.map((dual, i) => Math.abs(dual) * sizes.largestInRow[i]);
  const least = weights.slice().sort()[weights.length - count];
  return indicesWhere(weights.length, (i) => weights[i] >= least);
}
