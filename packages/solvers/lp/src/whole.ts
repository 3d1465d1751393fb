import { accurateDot } from "@vc/linalg/vectors";
import type { KktCheck } from "./check/optimality.js";
import { exactWork } from "./exact/simplex.js";
import { Incumbent } from "./incumbent.js";
import type { Evidence } from "./evidence.js";
import { type PathPoint, followPath } from "./path/follow.js";
import { idlePoint, type Point } from "./problem.js";
import { withoutRemote } from "./remote.js";
import type { Run } from "./run.js";
import { Simplex } from "./simplex/simplex.js";
import { solveFeasibleFirst } from "./verdict/feasible-first.js";
import { solveFromBasis, solveFromPoint } from "./verdict/ladder.js";

/** The scaled residuals at which the path has told the binding limits from the others. */
const NEAR = 1e-6;
/** Larger ones will do after a step that cut them by this factor, since only that knowledge makes such a step. */
const FAIRLY_NEAR = 1e-4;
const SHARP_FALL = 20;
/** A point inside the optimal face has no pivots to finish it, and must be nearer. */
const NEAR_FACE = 1e-8;
/** The residuals at which a point shows which rows it would violate, and is a better start than none. */
const ROUGH = 1e-2;
/** Iterations spent, after an interior point has passed, in the hope of a polished one. */
const EXTRA_ITERATIONS = 3;

/** Up to this `exactWork`, about 40 rows by 40 variables, a vertex confirms a point inside the face. */
const CONFIRMED_WORK = 7e4;

/** Sees a rough solution, and says whether to stop the search there. */
type FutilityTest = (rough: Point) => boolean;

/** Follows the path on all rows at once. The simplex method takes over wherever the path ends. */
export function solveWhole(kkt: KktCheck, run: Run, isFutile?: FutilityTest): Evidence {
  const { problem } = kkt;
  const inFace = run.crossover ? undefined : new Incumbent(kkt);
  let last: PathPoint | undefined;
  let least = Infinity;
  let extra = 0;
  for (last of followPath(withoutRemote(problem), run)) {
    const near = SHARP_FALL * last.error <= least ? FAIRLY_NEAR : NEAR;
    least = Math.min(least, last.error);
    if (isFutile && last.error <= ROUGH) {
      if (isFutile(last.interior())) return { point: last.interior() };
      isFutile = undefined;
    }
    if (last.error <= (inFace ? Math.max(NEAR_FACE, run.tolerance) : near)) {
      if (!inFace) break;
      inFace.offer(last.polished(), true);
      if (inFace.isExact()) break;
      inFace.offer(last.interior());
      if (inFace.passes() && extra++ === EXTRA_ITERATIONS) break;
    } else if (last.diverges) break;
  }
  if (inFace?.isExact() && exactWork(problem) > CONFIRMED_WORK) {
    return { isOptimal: true, point: inFace.point };
  }
  const point = last?.best() ?? idlePoint(problem);
  if (run.interruption) return { point };
  const simplex = new Simplex(problem.matrix);
  let evidence: Evidence;
  if (least <= ROUGH) evidence = solveFromPoint(simplex, kkt, run, point);
  else if (last?.diverges) evidence = solveFeasibleFirst(simplex, kkt, run);
  else evidence = solveFromBasis(simplex, kkt, run);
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
