import { createSolver } from "@vc/cutting-plane";
import { excess, toPoint, wallsOf } from "../drawing/plane.js";
import { FARTHEST_SIDE, FieldError, type Formulas } from "./formulas.js";
import { toProblem } from "./problem.js";
import type { Beyond, Track } from "./types.js";

/** The solvers' default tolerance. A point that is better by less does not change the result. */
const TOLERANCE = 1e-6;

/** Solves again with no box, for a feasible point that beats what a finished run found inside. */
export function lookBeyond(
  formulas: Formulas,
  { status, frames }: Track,
  options: { maxCalls: number },
): Beyond | undefined {
  if (status !== "optimal" && status !== "infeasible") return undefined;
  const { best, value: inside, gap } = frames.at(-1)!;
  const toBeat =
    inside === undefined ? Infinity : inside - gap - TOLERANCE * Math.max(1, Math.abs(inside));
  const problem = toProblem(formulas);
  const solver = createSolver({ dimension: 2, linear: problem.linear, start: best }, options);
  const found: Omit<Beyond, "diverged">[] = [];
  try {
    for (let x = solver.ask(); x; x = solver.ask()) {
      const cuts = problem.separate(x);
      if (cuts) {
        solver.tell({ cuts });
        continue;
      }
      const [point, evaluation] = [toPoint(x), problem.objective(x)];
      const outside = wallsOf(formulas.box).some((wall) => excess(wall, point) > 0);
      if (outside && evaluation.value < (found.at(-1)?.value ?? toBeat)) {
        found.push({ point, value: evaluation.value });
      }
      solver.tell({ evaluation });
    }
  } catch (error) {
    // A formula need not have a value outside the box. The points until then still count.
    if (!(error instanceof FieldError)) throw error;
  }
  if (found.length === 0) return undefined;
  const last = found.at(-1)!;
  const diverged = solver.result().status === "diverged";
  // The first point is the nearest, and so the one to show when no box could hold the last.
  const tooFar = diverged || Math.hypot(...last.point) > FARTHEST_SIDE / 2;
  return { ...(tooFar ? found[0] : last), diverged };
}
