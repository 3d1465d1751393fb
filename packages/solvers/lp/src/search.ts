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

/** On fewer rows, the simplex method ends sooner than presolve pays. */
const FEWEST_PRESOLVED_ROWS = 300;

/** Runs the method that was asked for. Where the simplex method stalls or a warm start drags on, the path has a try. */
export function search(kkt: KktCheck, run: Run, simplexOf: () => Simplex): Evidence {
  const { problem } = kkt;
  if (!run.hasTime()) return { point: idlePoint(problem) };
  if (run.method === "cutting-plane") return solveByCuts(kkt, run);
  if (run.method === "simplex") {
    const { rows } = problem.matrix;
    const isAsked = run.coldMethod === "simplex";
    const most = isAsked ? Infinity : WARM_PIVOTS.base + WARM_PIVOTS.perRow * rows;
    const evidence =
      run.basis || !run.presolve || rows < FEWEST_PRESOLVED_ROWS
        ? run.withinPivots(most, () => solveFromBasis(simplexOf(), kkt, run, run.basis))
        : solveWhole(kkt, run);
    if (evidence && (isConclusive(evidence) || run.interruption)) return evidence;
    run.method = isAsked || run.coldMethod === "cutting-plane" ? "hybrid" : run.coldMethod;
  }
  return run.presolve && isTall(problem) ? solveByRows(kkt, run) : solveWhole(kkt, run);
}
