import { barrierAt } from "@vc/barrier";
import type { Solver, Status } from "@vc/oracle";
import {
  dot,
  type Ellipse,
  excess,
  type HalfPlane,
  type Point,
  toPoint,
} from "../drawing/plane.js";
import type { PlaneProblem } from "./problem.js";
import type { Call, Frame, Plane } from "./types.js";

/** Runs a solver to its end, and keeps its geometry after every call. */
export function record(solver: Solver, problem: PlaneProblem): { status: Status; frames: Frame[] } {
  const frames = [nextFrame(solver, [])];
  for (let x = solver.ask(); x; x = solver.ask()) {
    const last = answer(solver, problem, x, frames.at(-1)?.value);
    frames.push({ ...nextFrame(solver, frames), last });
  }
  return { status: solver.result().status, frames };
}

function answer(solver: Solver, problem: PlaneProblem, x: Float64Array, best = Infinity): Call {
  const point = toPoint(x);
  const cut = problem.separate(x);
  if (cut) {
    solver.tell({ cuts: cut });
    return { point, cut: halfPlane(point, toPoint(cut.normal), cut.violation) };
  }
  const evaluation = problem.objective(x);
  solver.tell({ evaluation });
  const { value, subgradient } = evaluation;
  return { point, value, cut: halfPlane(point, toPoint(subgradient), Math.max(0, value - best)) };
}

function halfPlane(point: Point, normal: Point, depth: number): HalfPlane | undefined {
  return normal.some(Boolean) ? { normal, offset: dot(normal, point) - depth } : undefined;
}

const isCut = ({ kind }: Pick<Plane, "kind">): boolean =>
  kind === "objective" || kind === "separation";

/** The ellipse's axes that are not zero. An equality leaves one, and two leave none. */
function axesOf({ matrix: [a, b, c, d] }: Ellipse): Point[] {
  return [toPoint([a, c]), toPoint([b, d])].filter((axis) => axis.some(Boolean));
}

function lineOf(ellipse: Ellipse): HalfPlane | undefined {
  const axes = axesOf(ellipse);
  return axes.length === 1 ? halfPlane(ellipse.center, [-axes[0][1], axes[0][0]], 0) : undefined;
}

function nextFrame(solver: Solver, frames: Frame[]): Frame {
  const before = frames.at(-1)?.planes ?? [];
  const running = solver.ask() !== undefined;
  const { x, value, gap } = solver.result();
  const standing = { best: x && toPoint(x), value, gap };
  if (!running) return { ...standing, line: frames.at(-1)?.line, planes: before, dropped: [] };

  const geometry = solver.geometry();
  const planes = geometry.planes.map((plane) => ({
    ...plane,
    normal: toPoint(plane.normal),
    call: isCut(plane) ? (before.find(({ id }) => id === plane.id)?.call ?? frames.length) : 0,
  }));
  planes.sort((a, b) => a.call - b.call);
  // A cut of the objective moves inward by as much as the best value falls.
  const fall = (frames.at(-1)?.value ?? 0) - (value ?? 0);
  const gone = before
    .filter(isCut)
    .filter(({ id }) => !planes.some((plane) => plane.id === id))
    .map((plane) =>
      plane.kind === "objective" ? { ...plane, offset: plane.offset - fall } : plane,
    );
  const ellipse = { center: toPoint(geometry.center), matrix: [...geometry.ellipsoid] };
  const added = planes.find((plane) => isCut(plane) && plane.call === frames.length);
  const replaced = gone.find(
    ({ kind, normal }) => kind === added?.kind && normal.every((at, j) => at === added.normal[j]),
  );
  const dropped = gone.filter((plane) => plane !== replaced);
  return {
    ...standing,
    ellipse,
    line: lineOf(ellipse),
    planes,
    dropped: rescored(dropped, planes, ellipse),
    replaced,
  };
}

/** The dropped cuts with their σ at the new center, which is where they were judged. */
function rescored(dropped: Plane[], kept: Plane[], ellipse: Ellipse): Plane[] {
  if (dropped.length === 0) return [];
  const all = [...dropped, ...kept];
  const b = all.map((plane) => excess(plane, ellipse.center));
  const axes = axesOf(ellipse);
  // Only rounding puts the center outside, and then every σ is shown as 0.
  if (axes.length === 0 || !b.every((entry) => entry < 0)) {
    return dropped.map((plane) => ({ ...plane, sigma: 0 }));
  }
  // Along the ellipse's axes the polytope is round, and has as many dimensions as the method sees.
  const A = all.map(({ normal }) => axes.map((axis) => -dot(normal, axis)));
  const { sigma } = barrierAt({ A, b }, new Float64Array(axes.length));
  return dropped.map((plane, k) => ({ ...plane, sigma: sigma[k] }));
}
