import { accurateDot } from "@vc/linalg/vectors";
import { fewRowsBind, finishOnBindingRows } from "./binding-rows.js";
import { choosePath } from "./choose-method.js";
import type { KktCheck } from "./check/optimality.js";
import { type Evidence, isConclusive } from "./evidence.js";
import { exactWork } from "./exact/simplex.js";
import { Incumbent } from "./incumbent.js";
import { followPath, type PathPlan, type PathPoint } from "./path/follow.js";
import { presolve, type PresolveLevel } from "./presolve/presolve.js";
import { idlePoint, type Point, type Problem } from "./problem.js";
import { ReducedSimplex } from "./reduced-simplex.js";
import { withoutRemote } from "./remote.js";
import type { Run } from "./run.js";
import { Simplex } from "./simplex/simplex.js";
import { solveFeasibleFirst } from "./verdict/feasible-first.js";

/** The scaled residuals at which the path has told the binding limits from the others. */
const NEAR = 1e-8;
/** Larger ones will do after a step that cut them by this factor, since only that knowledge makes such a step. */
const FAIRLY_NEAR = 1e-6;
const SHARP_FALL = 20;
/** On few rows a wrong guess takes only a few cheap pivots to mend, so residuals may be this many times larger. */
const FEW_ROWS = { most: 500, factor: 100 };
/** The residuals at which a point shows which rows it would violate, and is a better start than none. */
const ROUGH = 1e-2;
/** Iterations spent, after an interior point has passed, in the hope of a polished one. */
const EXTRA_ITERATIONS = 3;
/** Up to this `exactWork`, about 40 rows by 40 variables, a vertex confirms a point inside the face. */
const CONFIRMED_WORK = 7e4;

/** On fewer rows, the full presolve takes longer than it saves. */
const FEWEST_PRESOLVED_ROWS = 100;

/** Sees a rough solution, and says whether to stop the search there. */
type FutilityTest = (rough: Point) => boolean;

/** Presolves a problem, and solves it on all rows at once: by the path, by the simplex method, or by both. */
export function solveWhole(kkt: KktCheck, run: Run, isFutile?: FutilityTest): Evidence {
  const { problem } = kkt;
  const evidence = run.unlessInterrupted(() => {
    const presolved = presolve(withoutRemote(problem), presolveLevel(problem, run), run.poll);
    const reduced = new ReducedSimplex(kkt, presolved, run);
    const plan = choosePath(reduced, run);
    return plan ? solveByPath(reduced, plan, run, isFutile) : reduced.finish();
  });
  return evidence ?? { point: idlePoint(problem) };
}

function presolveLevel({ matrix }: Problem, run: Run): PresolveLevel {
  // A large matrix with no zeros has nothing to lose but the odd repeated row.
  const isFull =
    matrix.values.length === matrix.rows * matrix.columns && matrix.rows >= FEWEST_PRESOLVED_ROWS;
  if (!run.presolve || isFull) return "none";
  return run.crossover && matrix.rows >= FEWEST_PRESOLVED_ROWS ? "full" : "basic";
}

/** The simplex method takes over wherever the path ends. */
function solveByPath(
  reduced: ReducedSimplex,
  plan: PathPlan,
  run: Run,
  isFutile?: FutilityTest,
): Evidence {
  const { kkt, presolved } = reduced;
  const inFace = run.crossover ? undefined : new Incumbent(kkt);
  let last: PathPoint | undefined;
  let least = Infinity;
  let extra = 0;
  const { rows, columns } = presolved.problem.matrix;
  const factor = Math.min(rows, columns) <= FEW_ROWS.most ? FEW_ROWS.factor : 1;
  for (last of followPath(plan, run)) {
    const near = factor * (SHARP_FALL * last.error <= least ? FAIRLY_NEAR : NEAR);
    least = Math.min(least, last.error);
    if (isFutile && last.error <= ROUGH) {
      const point = presolved.restore(last.interior());
      if (isFutile(point)) return { point };
      isFutile = undefined;
    }
    if (last.error <= (inFace ? Math.max(NEAR, run.tolerance) : near)) {
      if (!inFace) break;
      inFace.offer(presolved.restore(last.polished()), true);
      if (inFace.isExact()) break;
      inFace.offer(presolved.restore(last.interior()));
      if (inFace.passes() && extra++ === EXTRA_ITERATIONS) break;
    } else if (last.diverges) break;
  }
  if (inFace?.isExact() && exactWork(kkt.problem) > CONFIRMED_WORK) {
    return { isOptimal: true, point: inFace.point };
  }
  const best = last?.best() ?? idlePoint(presolved.problem);
  let evidence: Evidence | undefined;
  if (!run.interruption) {
    evidence = run.unlessInterrupted(() => {
      if (least > ROUGH && last?.diverges)
        return solveFeasibleFirst(new Simplex(kkt.problem.matrix), kkt, run);
      if (least > ROUGH) return reduced.finish();
      const found = fewRowsBind(kkt) && finishOnBindingRows(kkt, presolved.restore(best), run);
      if (found) return found;
      reduced.crossOver(best);
      return reduced.finish();
    });
  }
  if (!evidence || !isConclusive(evidence)) return { point: presolved.restore(best) };
  return inFace?.passes() ? insideFace(evidence, inFace.point, kkt) : evidence;
}

/** The point in place of the vertex, if the vertex bears out its value. */
function insideFace(evidence: Evidence, point: Point, { problem, tolerance }: KktCheck): Evidence {
  if (!evidence.isOptimal) return evidence;
  const valueAt = ({ x }: Point): number => accurateDot(problem.constant, problem.cost, x);
  const value = evidence.value ?? valueAt(evidence.point);
  const agrees = Math.abs(valueAt(point) - value) <= tolerance * Math.max(1, Math.abs(value));
  return agrees ? { isOptimal: true, point } : evidence;
}
