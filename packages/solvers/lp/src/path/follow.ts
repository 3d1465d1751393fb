import { clampToBox } from "@vc/linalg/vectors";
import { worst } from "../check/optimality.js";
import { chooseLayout, type Layout } from "../newton/choose.js";
import { NewtonSystem } from "../newton/system.js";
import { idlePoint, type Point, type Problem } from "../problem.js";
import { Interrupted, type Run } from "../run.js";
import { scale, type Scaled, scaleMatrix } from "../scaling.js";
import { withoutImpliedBounds } from "./implied-bounds.js";
import { Iterate } from "./iterate.js";
import { Polisher } from "./polish.js";
import { start } from "./start.js";
import { Stepper } from "./stepper.js";
import { PathMonitor } from "./monitor.js";
import { Weights } from "./weights.js";

/** An iterate. Its points belong to the problem as it was given, and are not yet checked. */
export interface PathPoint {
  /** The worst residual, in scaled units. */
  error: number;
  /** Whether the path is running off, as it does where there is no optimum. */
  diverges: boolean;
  interior(): Point;
  polished(): Point;
  /** The iterate with the least error so far. */
  best(): Point;
}

/** A problem in the units of the path, with the way to factor its Newton system. */
export interface PathPlan {
  scaled: Scaled;
  layout: Layout;
}

/** The problem must have no fixed variable, and no row without limits. */
export function planPath(
  problem: Problem,
  poll: () => void,
  matrix = scaleMatrix(problem.matrix),
): PathPlan {
  poll();
  const scaled = scale(problem, matrix);
  return { scaled, layout: chooseLayout(scaled.problem.matrix, poll) };
}

/** Follows the path until it stalls, or for as long as the caller asks for more. */
export function* followPath(plan: PathPlan, run: Run): Generator<PathPoint, void> {
  try {
    yield* iterates(plan, run);
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
  }
}

function* iterates({ scaled, layout }: PathPlan, run: Run): Generator<PathPoint, void> {
  const { valueUnit } = scaled;
  const problem = run.presolve ? withoutImpliedBounds(scaled.problem) : scaled.problem;
  const restore = (point: Point): Point =>
    scaled.restore({ ...point, x: clampToBox(point.x, scaled.problem.bounds) });
  const { rows, columns } = problem.matrix;
  if (rows + columns === 0) {
    const point = (): Point => restore(idlePoint(problem));
    yield { error: 0, diverges: false, interior: point, polished: point, best: point };
    return;
  }
  const system = new NewtonSystem(columns, rows, layout, run.poll);
  try {
    const iterate = new Iterate(problem, system);
    const stepper = new Stepper(iterate);
    const weights = new Weights(iterate, run.method);
    let polisher: Polisher | undefined;
    const polish = (): Point => {
      try {
        return (polisher ??= new Polisher(iterate)).polish(stepper.binding);
      } catch (error) {
        if (error instanceof Interrupted) return iterate.point();
        throw error;
      }
    };
    const monitor = new PathMonitor();
    run.poll();
    start(iterate);
    let measures = iterate.measure();
    const best = iterate.point();
    monitor.observe(measures);

    while (!monitor.hasStalled() && run.mayContinue()) {
      weights.refreshIfDrifted();
      do {
        stepper.factor(measures);
        weights.initializeOnce();
        stepper.predict();
        stepper.correct();
      } while (stepper.mustRetry());
      stepper.recentre();
      stepper.step();
      measures = iterate.measure();
      monitor.observe(measures);
      const { value, dualValue, residuals } = measures;
      run.record(valueUnit * value, valueUnit * dualValue, residuals);

      if (monitor.isBest) iterate.point(best);
      yield {
        error: worst(residuals),
        diverges: monitor.diverges(problem.constant),
        interior: () => restore(iterate.point()),
        polished: () => restore(polish()),
        best: () => restore(best),
      };
    }
  } finally {
    system.release();
  }
}
