// For a model that seems to have no optimum: first find out whether any point is feasible.
import { transpose } from "@vc/linalg/matrices";
import { indicesWhere, maxAbs } from "@vc/linalg/vectors";
import { faultOfFarkas } from "../check/certificates.js";
import { KktCheck } from "../check/optimality.js";
import type { Evidence } from "../evidence.js";
import { type PathPoint, followPath, planPath } from "../path/follow.js";
import { idlePoint, type Problem } from "../problem.js";
import { presolve } from "../presolve/presolve.js";
import { ReducedSimplex } from "../reduced-simplex.js";
import { withoutRemote } from "../remote.js";
import type { Run } from "../run.js";
import type { Simplex } from "../simplex/simplex.js";
import { solveFromBasis } from "./ladder.js";
import { relativeConflict } from "./within-tolerance.js";

/** Most conflicts show within this many pivots. The path finds the others sooner. */
const QUICK_PIVOTS = 1000;
/** The scaled residuals at which the path hands over. A slight conflict shows only in the last digits. */
const NEAR = 1e-8;

export function solveFeasibleFirst(simplex: Simplex, kkt: KktCheck, run: Run): Evidence {
  const costless = kkt.with({ cost: new Float64Array(kkt.problem.cost.length) });
  const evidence =
    run.withinPivots(QUICK_PIVOTS, () => solveFromBasis(simplex, costless, run)) ??
    solveByLeastViolation(simplex, costless, run);
  if (evidence.farkas) return evidence;
  const basis = evidence.isOptimal ? evidence.basis : undefined;
  return solveFromBasis(simplex, kkt, run, basis);
}

/** At the least violation of the rows, the duals prove a conflict, or the basis is a good start. */
function solveByLeastViolation(simplex: Simplex, kkt: KktCheck, run: Run): Evidence {
  const { problem } = kkt;
  const { elastic, rowOf } = elasticOf(kkt);
  run.phase = "feasibility";
  const presolved = presolve(withoutRemote(elastic), run.presolve ? "basic" : "none", run.poll);
  const reduced = new ReducedSimplex(new KktCheck(elastic, run.tolerance), presolved, run);
  let last: PathPoint | undefined;
  for (last of followPath(planPath(presolved.problem, run.poll), run))
    if (last.error <= NEAR) break;
  if (last) reduced.crossOver(last.best());
  const least = last && reduced.finish();
  run.phase = "optimize";
  if (!least?.isOptimal || !least.basis) return solveFromBasis(simplex, kkt, run);
  const { rowDuals } = least.point;
  const largest = maxAbs(rowDuals) || 1;
  const farkas = rowDuals.map((dual) => 0 - dual / largest);
  if (!faultOfFarkas(problem, farkas) && relativeConflict(kkt, farkas) > kkt.tolerance) {
    return { point: idlePoint(problem), farkas };
  }
  const { columns } = problem.matrix;
  const { variables } = least.basis;
  const rows = [...least.basis.rows];
  rowOf.forEach((i, k) => {
    if (variables[columns + k] === "B") rows[i] = "B";
  });
  const basis = { variables: variables.slice(0, columns), rows: rows.join("") };
  return solveFromBasis(simplex, kkt, run, basis);
}

/** The problem with one more variable for each limit of a row, which pays for passing it. */
function elasticOf({ problem, sizes }: KktCheck): { elastic: Problem; rowOf: number[] } {
  const { limits, bounds } = problem;
  const { rows, columns, starts, indices, values } = transpose(problem.matrix);
  const raised = indicesWhere(columns, (i) => limits.lower[i] > -Infinity);
  const rowOf = [...raised, ...indicesWhere(columns, (i) => limits.upper[i] < Infinity)];
  const extended = (head: Iterable<number>, entry: (i: number, k: number) => number): number[] => [
    ...head,
    ...rowOf.map(entry),
  ];
  const entryOf = (i: number, k: number): number =>
    (k < raised.length ? 1 : -1) * (sizes.largestInRow[i] || 1);
  const elastic = {
    cost: Float64Array.from(extended(problem.cost, () => 1)),
    constant: 0,
    bounds: {
      lower: Float64Array.from(extended(bounds.lower, () => 0)),
      upper: Float64Array.from(extended(bounds.upper, () => Infinity)),
    },
    matrix: transpose({
      rows: rows + rowOf.length,
      columns,
      starts: Int32Array.from(extended(starts, (_, k) => values.length + k + 1)),
      indices: Int32Array.from(extended(indices, (i) => i)),
      values: Float64Array.from(extended(values, entryOf)),
    }),
    limits,
  };
  return { elastic, rowOf };
}
