import { expect, test } from "vitest";
import { seeded } from "../../../../../tooling/check/seeded.js";
import { createSolver, minimize, restoreSolver, verify } from "../index.js";
import { dot } from "../testing/arrays.js";

const N = 100;

/** 1 + Σ w (x − c)², with curvatures from 1 to 10. */
function bowl(n, from = 0, to = n) {
  const inside = (j) => j >= from && j < to;
  const slope = (at, j) => (inside(j) ? 2 * (1 + (9 * j) / n) * (at - Math.sin(j * j)) : 0);
  return (x) => ({
    value: x.reduce((sum, at, j) => sum + (slope(at, j) * (at - Math.sin(j * j))) / 2, +!from),
    subgradient: x.map(slope),
  });
}

/** ln Σ exp(a·x + b) + |x|² / 200, which is no quadratic. */
function softMaximum(n) {
  const draw = seeded(9);
  const rows = Array.from({ length: 2 * n }, () => draw.vector(n));
  return (x) => {
    const parts = rows.map((row, i) => Math.exp(dot(row, x) / 2 + Math.sin(i)));
    const total = parts.reduce((sum, part) => sum + part);
    const subgradient = x.map((at, j) =>
      rows.reduce((sum, row, i) => sum + (parts[i] * row[j]) / 2 / total, at / 100),
    );
    return { value: Math.log(total) + dot(x, x) / 200, subgradient };
  };
}

const everyThird = Array.from({ length: N }, (_, j) => (j % 3 ? -Infinity : 0));

test.each([
  ["a quadratic", { objective: bowl(N) }],
  ["a soft maximum", { objective: softMaximum(N) }],
  ["some variables on bounds", { objective: bowl(N), bounds: { lower: everyThird } }],
  ["very wide bounds", { objective: bowl(N), bounds: { lower: -1e7, upper: 1e7 } }],
  [
    "an equality",
    { objective: bowl(N), linear: { matrix: [everyThird.map(() => 1)], lower: 9, upper: 9 } },
  ],
])("a smooth minimum is proven in under 2n calls: %s", (_, parts) => {
  const problem = { dimension: N, ...parts };
  const result = minimize(problem, { maxCalls: 2 * N });
  expect(result.status).toBe("optimal");
  expect(verify(problem, result).reasons).toEqual([]);
  expect(result.statistics.factorizations).toBeLessThan(6 * N);
});

test("a kink that only one variable's step meets leaves a true proof", () => {
  const smooth = bowl(60);
  const objective = (x) => {
    const { value, subgradient } = smooth(x);
    const beyond = Math.abs(x[50] - Math.sin(2500)) - 1e-4;
    if (beyond > 0) subgradient[50] += 0.01 * Math.sign(x[50] - Math.sin(2500));
    return { value: value + 0.01 * Math.max(beyond, 0), subgradient };
  };
  const result = minimize({ dimension: 60, objective });
  expect(result.status).toBe("optimal");
  expect(result.bound).toBeLessThanOrEqual(1);
});

test("a run goes on bit for bit from a snapshot that is taken within a stencil", () => {
  const objective = (x) => [bowl(N, 0, N - 1)(x), bowl(N, N - 1, N)(x)];
  const whole = minimize({ dimension: N, objective });
  let solver = createSolver({ dimension: N });
  for (let x, calls = 1; (x = solver.ask()); calls++) {
    solver.tell({ evaluation: objective(x) });
    if (calls % 40 === 0) solver = restoreSolver(JSON.parse(JSON.stringify(solver.snapshot())));
  }
  expect(solver.result()).toEqual(whole);
  expect(whole.status).toBe("optimal");
  expect(whole.calls).toBeLessThan(2 * N);
});
