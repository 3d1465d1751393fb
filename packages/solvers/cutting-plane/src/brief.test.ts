import { expect, test } from "vitest";
import { minimize, restoreSolver } from "./index.js";
import { distance } from "./testing/problems.js";
import { defaults } from "./testing/solvers.js";

/** Rows around a ball, after an equality and two inequalities that imply another. */
function fenced(count, limit = 9) {
  const row = (i) => Array.from({ length: 8 }, (_, j) => Math.sin((i + 1) * (j + 2) ** 2));
  const matrix = [row(-5), row(-9), row(-9), ...Array.from({ length: count }, (_, i) => row(i))];
  const lower = matrix.map((_, i) => (i < 2 ? 1 : -Infinity));
  const upper = matrix.map((_, i) => [1, Infinity, 1][i] ?? limit);
  const objective = distance([9, -9, 9, 0, 1, 2, 3, 4]);
  return {
    dimension: 8,
    bounds: { lower: -20, upper: 20 },
    linear: { matrix, lower, upper },
    objective,
  };
}

function snapshots(solver, problem) {
  const saved = {};
  const onProgress = ({ calls, snapshot }) => {
    if (calls !== 4) return;
    saved.whole = snapshot();
    saved.brief = JSON.parse(JSON.stringify(snapshot({ brief: true })));
  };
  return { straight: solver.minimize(problem, { maxCalls: 9, onProgress }), ...saved };
}

test.each(defaults)("$name goes on from a brief snapshot, bit for bit", ({ solver }) => {
  const problem = { ...fenced(1500), version: "fenced" };
  const { straight, whole, brief } = snapshots(solver, problem);
  expect(JSON.stringify(brief).length).toBeLessThan(JSON.stringify(whole).length / 4);
  const { x, value, bound, calls } = straight;
  const resumed = solver.minimize(problem, { resume: brief, maxCalls: 9 });
  expect(resumed).toMatchObject({ x, value, bound, calls });
});

test("a brief snapshot needs its own rows, unless only its cuts are wanted", () => {
  const { brief, straight } = snapshots({ minimize }, fenced(1500));
  expect(() => minimize(fenced(1500, 8), { resume: brief })).toThrow(/they differ in linear/);
  expect(() => restoreSolver(brief)).toThrow(/lacks the rows of linear/);
  expect(minimize(fenced(3), { warmStart: brief }).value).toBeLessThan(straight.value);
});

test("with few rows it is the whole snapshot", () => {
  const { whole, brief } = snapshots({ minimize }, fenced(20));
  expect(brief).toEqual(whole);
});
