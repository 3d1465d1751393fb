import * as ellipsoid from "@vc/ellipsoid";
import * as cuttingPlane from "../index.js";

const withMethod = (method) => ({ name: method, solver: cuttingPlane, options: { method } });

/** Every method that is fast enough for whole solves, with its package and options. */
export const methods = [
  ...["proximal", "volumetric", "keep-all", "weighted-analytic", "determinant"].map(withMethod),
  { name: "ellipsoid", solver: ellipsoid, options: {} },
];

/** The default method of each package. */
export const defaults = [methods[0], methods.at(-1)];

/** Answers a solver's questions from a problem's oracles, for at most `calls` calls. */
export function answer(solver, problem, calls = Infinity) {
  const points = [];
  for (let x; points.length < calls && (x = solver.ask());) {
    points.push(x.slice());
    const cuts = [problem.separate?.(x) ?? []].flat();
    const done = cuts.length > 0 || !problem.objective;
    const constraints = cuts.length === 0 &&
      problem.constraints && { constraints: problem.constraints(x) };
    solver.tell({ ...(done ? { cuts } : { evaluation: problem.objective(x) }), ...constraints });
  }
  return points;
}

export const throughJson = (value) => JSON.parse(JSON.stringify(value));
