import { verify } from "@vc/oracle";
import { describe, expect, test } from "vitest";
import { ball, box, distance, expectOptimal, kinked, linear, square } from "./testing/problems.js";
import { dot, minus, times } from "./testing/arrays.js";
import { methods } from "./testing/solvers.js";

const target = [0.3, -1.7, 2.1];
const three = { dimension: 3, bounds: box(5) };
const nearby = { ...three, objective: distance(target, 1) };

const solvable = {
  "one variable": [{ dimension: 1, objective: distance([0.37]), bounds: box(4) }, 0],
  "a zero subgradient at once": [{ ...three, objective: square([0, 0, 0]) }, 0],
  "a constant": [{ ...three, objective: () => ({ value: 7, subgradient: [0, 0, 0] }) }, 7],
  "the optimum in a corner": [{ ...three, objective: linear([1, -2, 3]) }, -30],
  "the optimum on a side": [{ ...three, objective: square([7, 1, 2]) }, 4],
  "the start in a corner": [{ ...nearby, start: [5, -5, 5] }, 1],
  "the start outside the box": [{ ...nearby, start: [50, 0, -9] }, 1],
  "a box of ±1e9": [{ ...kinked(4), bounds: box(1e9) }, 3],
  "steep planes in a box of ±1e9": [
    {
      dimension: 3,
      bounds: box(1e9),
      objective(x) {
        const { value, subgradient } = distance(target)(x);
        return { value: 1000.1 * value, subgradient: times(1000.1, subgradient) };
      },
    },
    0,
  ],
  "a feasible ball of radius 1e-6": [
    { ...three, objective: linear([1, 0, 0]), separate: ball(target, 1e-6) },
    0.3 - 1e-6,
  ],
  "the same cut many times": [
    {
      ...three,
      objective: square([0, 0, 0]),
      separate: (x) =>
        x[0] < 1 ? Array(20).fill({ normal: [-1, 0, 0], violation: 1 - x[0] }) : [],
    },
    1,
  ],
  "no box": [{ dimension: 3, objective: distance([3e6, -1, 4e4], 1) }, 1],
  "no box, and a value that dwarfs the nearby slope": [
    { dimension: 2, objective: distance([1e11, -3e11]) },
    0,
    1e-3,
  ],
  "entropy on a simplex": [
    {
      dimension: 4,
      objective: (x) => ({
        value: dot(x, x.map(Math.log)),
        subgradient: x.map((at) => 1 + Math.log(at)),
      }),
      bounds: { lower: 0 },
      linear: { matrix: [[1, 1, 1, 1]], lower: 1, upper: 1 },
    },
    -Math.log(4),
  ],
  "a narrow band in a huge box": [
    {
      dimension: 2,
      objective: distance([5, 1]),
      bounds: { lower: 0, upper: 1e9 },
      linear: { matrix: [[1, -1]], lower: 1, upper: 1.001 },
    },
    2.999,
  ],
  "a narrow cone with no box": [
    {
      dimension: 12,
      objective: linear(Array.from({ length: 12 }, (_, j) => +(j === 0))),
      separate([height, ...rest]) {
        const away = rest.map((at) => 10 * (at - 1));
        const length = Math.hypot(...away);
        return length > height
          ? { normal: [-1, ...times(10 / (length || 1), away)], violation: length - height }
          : null;
      },
      start: Array(12).fill(0),
    },
    0,
  ],
  "half a box": [{ dimension: 3, objective: distance([-2, 9000, 1]), bounds: { lower: 0 } }, 2],
  "a line of minimizers": [
    {
      dimension: 2,
      objective: ([a, b]) => ({
        value: Math.abs(a - b - 1),
        subgradient: times(Math.sign(a - b - 1), [1, -1]),
      }),
    },
    0,
  ],
  "a slope too gentle to show nearby": [
    {
      dimension: 1,
      objective: ([a]) => ({
        value: 1e-10 * Math.abs(a - 1e7),
        subgradient: [1e-10 * Math.sign(a - 1e7)],
      }),
    },
    0,
  ],
  "a simplex of weights": [
    {
      dimension: 4,
      objective: square([0.9, 0.5, -1, 0]),
      bounds: { lower: 0 },
      linear: { matrix: [[1, 1, 1, 1]], lower: 1, upper: 1 },
    },
    1.08,
  ],
  "dependent equalities, one as two inequalities": [
    {
      dimension: 3,
      objective: square([0, 0, 0]),
      linear: {
        matrix: [
          [1, 1, 0],
          [2, 2, 0],
          [0, 1, -1],
          [0, -1, 1],
        ],
        lower: [2, 4, -Infinity, -Infinity],
        upper: [2, 4, 0, 0],
      },
    },
    8 / 3,
  ],
  "rows that pin variables to their bounds": [
    { ...nearby, bounds: { lower: 0, upper: 5 }, linear: { matrix: [[1, 1, 0]], upper: 0 } },
    3,
  ],
  "every variable fixed": [{ ...nearby, bounds: { lower: 1, upper: 1 } }, 5.5],
};

const impossible = {
  "two balls apart": { ...three, separate: (x) => ball([2, 0, 0], 1)(x) ?? ball([-2, 0, 1], 1)(x) },
  "a ball outside the box": { ...three, separate: ball([9, 0, 0], 1) },
  "crossed bounds": { ...three, bounds: { lower: [0, 2, 0], upper: 1 } },
  "crossed row limits": { dimension: 3, linear: { matrix: [[1, 1, 1]], lower: 2, upper: 1 } },
  "equalities that disagree": {
    dimension: 3,
    linear: { matrix: [target, times(2, target)], lower: [1, 3], upper: [1, 3] },
  },
  "an empty row off its limits": { ...three, linear: { matrix: [[0, 0, 0]], lower: 1 } },
  "a cut that leaves nothing": {
    dimension: 3,
    separate: () => ({ normal: [0, 0, 0], violation: 1 }),
  },
};

describe.each(methods)("$name", ({ solver, options }) => {
  test.each(Object.entries(solvable))("solves %s", (_, [problem, optimum, tolerance]) => {
    expectOptimal(problem, solver.minimize(problem, { ...options, tolerance }), optimum, tolerance);
  });

  test.each(Object.entries(impossible))("proves empty: %s", (_, set) => {
    const problem = { ...set, objective: nearby.objective };
    for (const goal of ["minimize", "findFeasible"]) {
      const result = solver[goal](problem, options);
      expect(result.status).toBe("infeasible");
      expect(verify(problem, result)).toMatchObject({ valid: true, bound: Infinity });
    }
  });

  test("reaches a tolerance of 1e-10", () => {
    const problem = kinked(6);
    expectOptimal(problem, solver.minimize(problem, { ...options, tolerance: 1e-10 }), 3, 1e-10);
  });

  test.each([1e-18, 0])("stalls at a tolerance of %d, with what it has", (tolerance) => {
    const problem = kinked(4);
    const result = solver.minimize(problem, { ...options, tolerance });
    expect(result.status).toBe("stalled");
    expect(result.gap).toBeLessThan(1e-10);
    expect(verify(problem, result).valid).toBe(true);
  });

  test("maximizes", () => {
    const objective = (x) => ({
      value: 5 - square(target)(x).value,
      subgradient: times(2, minus(target, x)),
    });
    expectOptimal({ ...three, objective }, solver.maximize({ ...three, objective }, options), 5);
  });

  test.each([
    ["in a box of ±1e9", { bounds: box(1e9) }, ball(target, 1e-6)],
    [
      "by central cuts, with no box",
      {},
      (x) => ball([1e6, 0, 3], 1)(x) && { normal: minus(x, [1e6, 0, 3]) },
    ],
    ["far away, with no box", {}, ball([1e10, -3e9, 5], 1)],
  ])("finds a small ball %s", (_, known, separate) => {
    const result = solver.findFeasible({ dimension: 3, ...known, separate }, options);
    expect(result.status).toBe("feasible");
    expect(separate(result.x)).toBeNull();
  });

  test.each([
    ["a plane", linear([1, 0.5])],
    ["a gentle slope", ([a, b]) => ({ value: 1e6 + a - 1e-5 * b, subgradient: [1, -1e-5] })],
    ["a logarithm", ([a, b]) => ({ value: b * b - Math.log(a), subgradient: [-1 / a, 2 * b] })],
  ])("diverges on %s", (_, objective) => {
    const result = solver.minimize(
      { dimension: 2, objective, bounds: { lower: [1, -Infinity] } },
      options,
    );
    expect(result).toMatchObject({ status: "diverged", bound: -Infinity });
  });

  test("diverges on a quasiconvex slope, whatever the length of its normals", () => {
    const objective = ([a, b]) => ({ value: Math.asinh(a + b), subgradient: [1e-30, 1e-30] });
    const problem = { dimension: 2, objective, quasiconvex: true };
    expect(solver.minimize(problem, options).status).toBe("diverged");
  });

  test("is exhausted when no ball of minRadius is left", () => {
    const separate = (x) => ball(target, 1e-7)(x) && { normal: minus(x, target) };
    const result = solver.findFeasible({ ...three, separate }, { ...options, minRadius: 1e-3 });
    expect(result.status).toBe("exhausted");
    expect(solver.findFeasible({ ...three, separate }, options).status).toBe("feasible");
  });

  test("minimizes a quasiconvex function", () => {
    const objective = (x) => ({
      value: Math.hypot(...minus(x, target)) ** 0.25,
      subgradient: minus(x, target),
    });
    const result = solver.minimize({ ...three, objective, quasiconvex: true }, options);
    expect(result).toMatchObject({ status: "exhausted", bound: -Infinity });
    expect(Math.hypot(...minus(result.x, target))).toBeLessThan(1e-6);
  });

  test.each([
    ["a wrong sign", (x) => ({ ...square(target)(x), subgradient: times(-2, minus(x, target)) })],
    [
      "a concave function",
      (x) => ({ value: -dot(x, x) + x[0], subgradient: minus([1, 0, 0], times(2, x)) }),
    ],
  ])("names two points that show %s", (_, objective) => {
    const { status, conflict, bound } = solver.minimize({ ...three, objective }, options);
    expect([status, bound]).toEqual(["not-convex", -Infinity]);
    const [from, to] = conflict.points;
    const plane = objective(from).value + dot(objective(from).subgradient, minus(to, from));
    expect(plane - objective(to).value).toBeCloseTo(conflict.excess, 9);
    expect(conflict.excess).toBeGreaterThan(0);
  });

  test("notices a separating plane that faces the wrong way", () => {
    const separate = (x) => (x[0] > 0.1 ? { normal: [-1, 0, 0], violation: x[0] - 0.1 } : null);
    const result = solver.minimize({ ...nearby, separate }, options);
    expect(result.status).toBe("not-convex");
  });

  test("keeps a true gap with an inexact oracle", () => {
    const exact = kinked(3);
    const inexact = (error) => (x) => ({
      ...exact.objective(x),
      value: exact.objective(x).value - error,
      error,
    });
    const fine = { ...exact, objective: inexact(1e-7) };
    expectOptimal(fine, solver.minimize(fine, options), 3);
    const coarse = solver.minimize({ ...exact, objective: inexact(1e-3) }, options);
    expect(coarse.status).toBe("stalled");
    expect(coarse.bound).toBeLessThanOrEqual(3);
    expect(coarse.gap).toBeLessThan(1.5e-3);
    expect(coarse.value).toBeGreaterThanOrEqual(exact.objective(coarse.x).value - 1e-12);
  });
});
