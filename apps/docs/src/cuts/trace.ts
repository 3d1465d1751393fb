import * as cuttingPlane from "@vc/cutting-plane";
import * as ellipsoid from "@vc/ellipsoid";
import type { Solver } from "@vc/oracle";
import { lookBeyond } from "./beyond.js";
import { isDented } from "./dents.js";
import { FieldError, type Formulas, readFormulas } from "./formulas.js";
import { toProblem } from "./problem.js";
import { record } from "./record.js";
import type { Comparison, Mistake, Setup, Track } from "./types.js";
import { chooseWindows } from "./zoom.js";

/** Several times what either method needs in two dimensions. */
const MOST_CALLS = 400;

function track(solver: Solver, formulas: Formulas): Track {
  const { status, frames } = record(solver, toProblem(formulas));
  return { status, frames, windows: chooseWindows(frames, formulas.box) };
}

function compare(setup: Setup): Comparison {
  const formulas = readFormulas(setup);
  const { dimension, bounds, linear } = toProblem(formulas);
  const shape = { dimension, bounds, linear };
  const options = { maxCalls: MOST_CALLS };
  const tracks = [
    track(cuttingPlane.createSolver(shape, { ...options, method: setup.method }), formulas),
    track(ellipsoid.createSolver(shape, options), formulas),
  ];
  const asked = tracks.flatMap(({ frames }) =>
    frames.flatMap(({ last }) => (last ? [last.point] : [])),
  );
  const notConvex = isDented(formulas, asked);
  const [first, second] = tracks.map((found): Track => {
    const misled = notConvex && ["optimal", "infeasible"].includes(found.status);
    return misled ? { ...found, status: "not-convex", misled } : found;
  });
  const beyond = lookBeyond(formulas, first, options);
  return { setup, box: formulas.box, cuttingPlane: first, ellipsoid: second, notConvex, beyond };
}

/** Runs both methods on the typed problem, from start to end. */
export function traceBoth(setup: Setup): Comparison | Mistake {
  try {
    return compare(setup);
  } catch (error) {
    if (error instanceof FieldError) return { field: error.field, message: error.message };
    throw error;
  }
}
