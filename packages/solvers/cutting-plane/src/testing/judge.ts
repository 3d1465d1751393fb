// Judges runs on planted problems by their known optimum.

import { verify } from "@vc/oracle";
import { expect } from "vitest";
import { dot } from "./arrays.js";
import { roughened } from "./roughened.js";
import { answer, methods, throughJson } from "./solvers.js";
import { textbook } from "./textbook.js";

const TOLERANCE = 1e-6;

/** Fails the test if the objective is asked outside the bounds or the rows. */
function guarded(problem) {
  const { bounds, linear } = problem;
  const objective = (x) => {
    const inBox = x.every((at, j) => at >= bounds.lower[j] && at <= bounds.upper[j]);
    const inRows = linear.matrix.every((row, i) => {
      const slack = 1e-9 * (1 + dot(row.map(Math.abs), x.map(Math.abs)));
      return dot(row, x) >= linear.lower[i] - slack && dot(row, x) <= linear.upper[i] + slack;
    });
    if (!inBox || !inRows) throw new Error("asked outside the known constraints");
    return problem.objective(x);
  };
  return { ...problem, objective };
}

/** The ways to get to a result. `shown` takes the bounds that were reported on the way. */
const routes = {
  direct: (solver, goal, problem, options) => solver[goal](problem, options),
  stopped: (solver, goal, problem, options, calls) =>
    solver[goal](problem, { ...options, maxCalls: calls }),
  async: (solver, goal, problem, options) =>
    solver[`${goal}Async`]({ ...problem, objective: async (x) => problem.objective(x) }, options),
  restored(solver, goal, problem, options, calls) {
    const oracles = goal === "findFeasible" ? { ...problem, objective: undefined } : problem;
    const first = solver.createSolver(problem, { ...options, goal });
    answer(first, oracles, calls);
    const second = solver.restoreSolver(throughJson(first.snapshot()), {
      maxCalls: options.maxCalls,
    });
    answer(first, oracles);
    answer(second, oracles);
    expect(second.result()).toEqual(first.result());
    return second.result();
  },
  resumed(solver, goal, problem, options, calls, shown) {
    let resume;
    const onProgress = (progress) => {
      shown.push(progress.bound);
      if (progress.calls === calls) resume = progress.snapshot();
    };
    // A run that a limit stops would otherwise leave the stored cuts out of its bound, and one with
    // a heuristic could not have them repeated.
    if (options.maxCalls || problem.onStart) problem = { ...problem, version: "planted" };
    const whole = solver[goal](problem, { ...options, onProgress });
    const result = resume
      ? solver[goal](problem, { resume: throughJson(resume), maxCalls: options.maxCalls })
      : whole;
    expect(result).toEqual(whole);
    return result;
  },
  warm(solver, goal, problem, options) {
    const wider = (side, by) => problem.bounds[side].map((at) => at + by);
    const bounds = { lower: wider("lower", -0.5), upper: wider("upper", 0.5) };
    const warmStart = solver[goal]({ ...problem, bounds }, { ...options, tolerance: 1e-2 });
    return solver[goal](guarded(problem), { ...options, warmStart });
  },
};

/** Solves a textbook problem, which has a proof. Throws at any false claim. */
export function runTextbook(seed) {
  const { problem, optimum } = textbook(seed);
  const { name, solver, options } =
    methods[(seed / 10) % 2 ? 0 : Math.floor(seed / 20) % methods.length];
  const result = solver.minimize(problem, options);
  const { status, value, bound } = result;
  const label = `seed ${seed}, ${name}, textbook: ${status}`;
  expect(["not-convex", "diverged", "infeasible"], label).not.toContain(status);
  expect(bound, label).toBeLessThanOrEqual(optimum + 1e-13);
  if (status === "optimal")
    expect(value - optimum, label).toBeLessThanOrEqual(
      1.001 * TOLERANCE * Math.max(1, Math.abs(optimum)),
    );
  expect(verify(problem, result).reasons, label).toEqual([]);
  return { status, label, missed: status !== "optimal" };
}

/** Solves one case, by a method and a route that its seed picks. Throws at any false claim. */
export async function runCase(seed, limit = {}, recipe) {
  const planted = roughened(seed, recipe);
  const { problem, goal, optimum, empty, exact, loose, shallow, draw, unit } = planted;
  const { name, solver, options } = draw.pick([methods[0], methods[0], methods[0], ...methods]);
  const route = draw.pick(["direct", ...Object.keys(routes)]);
  const asked = route === "warm" ? problem : guarded(problem);
  const shown = [];
  const result = await routes[route](
    solver,
    goal,
    asked,
    { ...options, ...limit },
    draw.whole(0, 30),
    shown,
  );
  const { status, x, value, bound } = result;
  const label = `seed ${seed}, ${name}, ${route}, ${planted.recipe}: ${status}`;
  const sign = goal === "maximize" ? -1 : 1;
  const size = Math.max(unit, Math.abs(optimum));
  const slack = planted.slack + (x && planted.roundingAt ? planted.roundingAt(x) : 0);

  // The planted optimum is the judge. `verify` has only to agree.
  expect(["not-convex", "diverged"], label).not.toContain(status);
  if (empty) expect(x, label).toBeUndefined();
  for (const claimed of empty ? [] : [bound, ...shown])
    expect(sign * (claimed - optimum), label).toBeLessThanOrEqual(1e-10 * size + slack);
  if (status === "optimal") {
    const allowed = 1.001 * TOLERANCE * Math.max(1, Math.abs(optimum)) + slack;
    expect(sign * (exact(x).value - optimum), label).toBeLessThanOrEqual(allowed);
    expect(sign * (exact(x).value - value), label).toBeLessThanOrEqual(1e-12 * size + slack);
  }
  expect(verify(problem, result).reasons, label).toEqual([]);
  // Where no proof can exist, the run still has to come close, or to give up for the right reason.
  const shortBy = x && goal !== "findFeasible" ? sign * (exact(x).value - optimum) : Infinity;
  const isBlurred = slack > 0.01 * TOLERANCE * Math.max(Math.min(unit, 1), Math.abs(optimum));
  const excused =
    status === "call-limit" ||
    (empty && shallow) ||
    planted.isFragile ||
    // An oracle that contradicts itself proves nothing along a flat direction.
    (planted.roundingAt && result.message.includes("flat direction") && shortBy < 1e-5 * size) ||
    (problem.quasiconvex && shortBy < 1e-5 * size + 10 * slack) ||
    (unit > 1 && shortBy < TOLERANCE * size) ||
    (isBlurred && shortBy < 1e-5 * size + 10 * slack) ||
    (loose && shortBy < 2e-3 * unit + 1e-5 * size + 10 * slack);
  // In small units too, the point has to be as good as in any others. Near 0, that is judged by
  // what a step of 1 does to the value.
  const effects = Array.from(status === "optimal" ? x : [], (at, j) =>
    Math.max(...[1, -1].map((step) => Math.abs(exact(x.with(j, at + step)).value - value))),
  );
  const ofZero = Math.max(size, Math.min(1, ...effects.filter((effect) => effect > 2 * shortBy)));
  const isRough = status === "optimal" && shortBy > 10 * TOLERANCE * ofZero + slack;
  const proven = ["optimal", "feasible", "infeasible"].includes(status) && !isRough;
  return { status, label, missed: !proven && !excused };
}
