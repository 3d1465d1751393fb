import { describe, expect, test } from "vitest";
import { ball, box, distance, expectOptimal, kinked, linear, square } from "./testing/problems.js";
import { stored } from "./testing/stored.js";
import { answer, defaults, methods, throughJson } from "./testing/solvers.js";

const problem = kinked(5);

const lasso = (penalty) => ({
  dimension: 2,
  objective(x) {
    const [fit, size] = [square([0.7, -0.4])(x), distance([0, 0])(x)];
    const subgradient = fit.subgradient.map((entry, j) => entry + penalty * size.subgradient[j]);
    return { value: fit.value + penalty * size.value, subgradient };
  },
});
const within = (radius) => ({
  dimension: 2,
  bounds: box(2),
  objective: linear([1, 0.2]),
  separate: ball([0, 0], radius),
});

function snapshotAfter(solver, calls, options = {}, of = problem) {
  const run = solver.createSolver(of, options);
  answer(run, of, calls);
  return throughJson(run.snapshot());
}

/** The same JSON with every object's keys in reverse order. */
const reordered = (json) =>
  JSON.parse(JSON.stringify(json), (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
  );

describe.each(methods)("$name", ({ solver, options }) => {
  test("goes on bit for bit when it is restored after every call", () => {
    const whole = solver.createSolver(stored, options);
    const expected = answer(whole, stored, 40);
    let run = solver.createSolver(stored, options);
    const points = expected.flatMap(() => {
      run = solver.restoreSolver(throughJson(run.snapshot()));
      return answer(run, stored, 1);
    });
    expect(points).toEqual(expected);
    expect(run.snapshot()).toEqual(whole.snapshot());
  });
});

describe.each(defaults)("$name", ({ solver }) => {
  const snapshot = snapshotAfter(solver, 10);

  test("opens a snapshot whose keys a database has reordered", () => {
    expect(solver.minimize(problem, { resume: reordered(snapshot) })).toEqual(
      solver.minimize(problem),
    );
  });

  test.each([
    ["damaged", { ...snapshot, calls: 11 }],
    ["damaged", JSON.parse(JSON.stringify(snapshot).replace("AAAA", "AAAB"))],
    ["a later release", { ...snapshot, version: 4 }],
    ["expected a snapshot", {}],
    ["solver", snapshotAfter(defaults.find((other) => other.solver !== solver).solver, 1)],
  ])("refuses a snapshot: %s", (words, broken) => {
    expect(() => solver.restoreSolver(broken)).toThrow(words);
  });

  test.each([
    ["dimension", kinked(4)],
    ["bounds", { ...problem, bounds: box(9) }],
    ["answers differently", kinked(5, 2)],
  ])("refuses to resume another problem: %s", (words, other) => {
    expect(() => solver.minimize(other, { resume: snapshot })).toThrow(
      new RegExp(`another problem.*${words}`),
    );
  });

  test("resumes a finished run at a tighter tolerance", () => {
    const resume = snapshotAfter(solver, Infinity, { tolerance: 1e-2 });
    expectOptimal(problem, solver.minimize(problem, { resume, tolerance: 1e-8 }), 3, 1e-8);
  });

  test.each(["result", "snapshot"])("saves calls by a warm start from a %s", (source) => {
    const run = solver.createSolver(problem, { tolerance: 1e-5 });
    answer(run, problem);
    const warmStart = run[source]();
    for (const next of [problem, { ...problem, bounds: box(2) }]) {
      const warm = solver.minimize(next, { warmStart });
      expectOptimal(next, warm, 3);
      expect(warm.calls).toBeLessThan(0.6 * solver.minimize(next).calls);
    }
  });

  test("finds the new optimum when tighter bounds cut the old one off", () => {
    const tighter = { ...problem, bounds: { lower: 0.2, upper: 10 } };
    const { value } = solver.minimize(tighter, { tolerance: 1e-9 });
    const warm = solver.minimize(tighter, { warmStart: solver.minimize(problem) });
    expect(value).toBeGreaterThan(3.1);
    expectOptimal(tighter, warm, value);
  });

  test("takes a set that has shrunk since the earlier run", () => {
    const smaller = { ...problem, separate: ball([3, 0, 0, 0, 0], 1) };
    const { value } = solver.minimize(smaller, { tolerance: 1e-9 });
    expectOptimal(
      smaller,
      solver.minimize(smaller, { warmStart: solver.minimize(problem) }),
      value,
    );
  });

  test.each([
    ["another function", lasso(5), lasso(0.01)],
    ["a larger set", within(0.5), within(0.9)],
    ["no set", within(0.5), { ...within(0.5), separate: undefined }],
  ])("does not trust earlier planes for %s", (_, earlier, later) => {
    const { value } = solver.minimize(later, { tolerance: 1e-9 });
    expectOptimal(later, solver.minimize(later, { warmStart: solver.minimize(earlier) }), value);
    const resume = snapshotAfter(solver, Infinity, {}, earlier);
    expect(() => solver.minimize(later, { resume })).toThrow("another problem");
  });

  test("starts warm from a result that has been through JSON", () => {
    const warmStart = solver.minimize(problem, { tolerance: 1e-3 });
    const direct = solver.minimize(problem, { warmStart });
    expect(solver.minimize(problem, { warmStart: throughJson(warmStart) })).toEqual(direct);
  });
});
