import type { KktCheck } from "./check/optimality.js";
import { solveByCuts } from "./cutting-plane.js";
import { type Evidence, isConclusive } from "./evidence.js";
import { idlePoint } from "./problem.js";
import type { Run } from "./run.js";
import type { Simplex } from "./simplex/simplex.js";
import { solveFromBasis } from "./verdict/ladder.js";
import { solveWhole } from "./whole.js";
import { isTall, solveByRows } from "./working-set.js";

/** A warm start has lost its point once it takes the pivots of a cold solve, about two for each row. */
const WARM_PIVOTS = { base: 1000, perRow: 2 };

/** Runs the method that was asked for. Where the simplex method stalls or a warm start drags on, the path has a try. */
export function search(kkt: KktCheck, run: Run, simplexOf: () => Simplex): Evidence {
  if (!run.hasTime()) return { point: idlePoint(kkt.problem) };
  if (run.method === "cutting-plane") return solveByCuts(kkt, run);
  if (run.method === "simplex") {
    const { rows } = kkt.problem.matrix;
    const most = run.isWarmOnly ? WARM_PIVOTS.base + WARM_PIVOTS.perRow * rows : Infinity;
    const evidence = run.withinPivots(most, () => solveFromBasis(simplexOf(), kkt, run, run.basis));
    if (evidence && (isConclusive(evidence) || run.interruption)) return evidence;
  }
  return run.presolve && isTall(kkt.problem) ? solveByRows(kkt, run) : solveWhole(kkt, run);
}
