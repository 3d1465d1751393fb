// Sums with a model for every term, and cuts that stay sparse.
import { expect, test } from "vitest";
import { seeded } from "../../../../tooling/check/seeded.js";
import { createSolver, minimize, restoreSolver, verify } from "./index.js";
import { dot } from "./testing/arrays.js";
import { expectOptimal } from "./testing/problems.js";

test("each of 600 terms has a model, which saves calls", () => {
  const draw = seeded(1);
  const rows = Array.from({ length: 600 }, () => draw.vector(9));
  const objective = (x) =>
    rows.map(([offset, ...row]) => {
      const miss = dot(row, x) - offset - row[0];
      return { value: Math.abs(miss), subgradient: row.map((entry) => Math.sign(miss) * entry) };
    });
  const problem = { dimension: 8, objective };
  const [apart, merged] = [{}, { groups: 32 }].map((options) => minimize(problem, options));
  expect(apart.certificate.groups).toHaveLength(600);
  expect(apart.status).toBe("optimal");
  expect(verify(problem, apart).reasons).toEqual([]);
  expect(apart.value / merged.value).toBeCloseTo(1, 5);
  expect(apart.calls).toBeLessThan(0.75 * merged.calls);
});

/** Σ |x[j] − j mod 3| + ¼ Σ |x[j + 1] − x[j]|, whose minimizer is j mod 3. */
function steps(n) {
  const objective = (x) =>
    Array.from(x, (at, j) => {
      const next = (j + 1) % n;
      const [miss, jump] = [at - (j % 3), x[next] - at];
      const values = [Math.sign(miss) - Math.sign(jump) / 4, Math.sign(jump) / 4];
      const value = Math.abs(miss) + Math.abs(jump) / 4;
      return { value, subgradient: { indices: [j, next], values } };
    });
  return { dimension: n, objective };
}

test("a sparse term for each of 600 unbounded variables is proven in a few calls", () => {
  const result = minimize(steps(600));
  expectOptimal(steps(600), result, 200);
  expect(result.calls).toBeLessThan(25);
});

test("sparse terms go through a snapshot bit for bit, and through a warm start", () => {
  const problem = steps(210);
  let solver = createSolver({ dimension: 210 });
  for (let x, calls = 1; (x = solver.ask()); calls++) {
    solver.tell({ evaluation: problem.objective(x) });
    if (calls % 4 === 0) solver = restoreSolver(JSON.parse(JSON.stringify(solver.snapshot())));
  }
  const cold = minimize(problem);
  expect(solver.result()).toEqual(cold);
  expectOptimal(problem, minimize(problem, { warmStart: cold }), 70);
});

test("5,000 sparse cuts at once are all held, and stay sparse in the certificate", () => {
  const n = 5100;
  const problem = {
    dimension: n,
    bounds: { lower: 0, upper: 2 },
    start: new Array(n).fill(1.5),
    objective: (x) => ({
      value: -dot(
        x,
        x.map(() => 1),
      ),
      subgradient: x.map(() => -1),
    }),
    separate: (x) =>
      Array.from(x.subarray(1), (at, j) => ({
        normal: { indices: [j, j + 1], values: [1, 1] },
        violation: x[j] + at - 2,
      })).filter(({ violation }) => violation > 0),
  };
  const result = minimize(problem, { tolerance: 1e-3 });
  expectOptimal(problem, result, -n, 1e-3);
  const { cuts } = result.certificate;
  expect(cuts.every(({ normal, indices }) => normal.length === 2 && indices.length === 2)).toBe(
    true,
  );
  const forged = { ...result.certificate, cuts: cuts.with(0, { ...cuts[0], indices: [0, n] }) };
  expect(() => verify(problem, { ...result, certificate: forged })).toThrow("cuts[0].indices[1]");
});

test("sparse terms that turn out too entangled to factor are merged on the way", () => {
  const [n, draw] = [32_000, seeded(2)];
  const supports = Array.from({ length: 1200 }, () =>
    draw.vector(40).map((at) => Math.floor(Math.abs(at) * 8000) % 8000),
  );
  const objective = (x) =>
    supports.map((indices, k) => {
      const miss = indices.reduce((sum, j) => sum + x[j], -10);
      const values = indices.map(() => 2 * miss);
      return { value: miss * miss, subgradient: { indices, values }, primal: [k] };
    });
  const problem = { dimension: n, bounds: { lower: 0, upper: 1 }, objective };
  const result = minimize(problem, { maxCalls: 4 });
  expect(result.certificate.groups).toHaveLength(32);
  expect(result.value).toBeLessThan(1200 * 10 ** 2);
  expect(result.bound).toBeLessThanOrEqual(0);
  result.primal.forEach((entry, k) => expect(entry).toBeCloseTo(k, 8));
});
