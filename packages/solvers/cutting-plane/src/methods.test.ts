import { describe, expect, test } from "vitest";
import { seeded } from "../../../../tooling/check/seeded.js";
import { maximize, minimize } from "./index.js";
import { box, expectOptimal, kinked } from "./testing/problems.js";
import { dot, times } from "./testing/arrays.js";
import { methods } from "./testing/solvers.js";

const problem = kinked(10);
const results = Object.fromEntries(
  methods.map(({ name, solver, options }) => [name, solver.minimize(problem, options)]),
);

describe("the methods", () => {
  test.each(Object.keys(results))("%s solves a kinked quadratic", (name) => {
    expectOptimal(problem, results[name], 3);
  });

  test("differ as they are meant to", () => {
    const { proximal, volumetric, ellipsoid } = results;
    const leverage = ({ statistics, calls }) => statistics.leverageComputations / calls;
    expect(proximal.calls).toBeLessThan(volumetric.calls);
    expect(volumetric.calls).toBeLessThan(ellipsoid.calls / 10);
    expect(results["keep-all"].statistics.planes).toBe(results["keep-all"].calls);
    expect(volumetric.statistics.planes).toBeLessThan(volumetric.calls / 2);
    expect(leverage(results["weighted-analytic"])).toBeLessThan(leverage(volumetric) / 3);
  });

  test("the default needs about the same calls in other units", () => {
    const draw = seeded(5);
    const units = draw.vector(10).map((entry) => 1000 ** entry);
    const shifts = draw.vector(10).map((entry, j) => 1000 * entry * units[j]);
    const objective = (y) => {
      const { value, subgradient } = problem.objective(
        y.map((at, j) => (at - shifts[j]) / units[j]),
      );
      return { value, subgradient: subgradient.map((entry, j) => entry / units[j]) };
    };
    const side = (at) => units.map((unit, j) => at * unit + shifts[j]);
    const { calls } = minimize({
      dimension: 10,
      objective,
      bounds: { lower: side(-10), upper: side(10) },
    });
    expect(Math.abs(calls / results.proximal.calls - 1)).toBeLessThan(0.15);
  });

  test("the default does not creep at a sharp kink", () => {
    const objective = (x) => ({
      value: x.reduce((sum, at, j) => sum + (j + 1) * Math.abs(at), 0),
      subgradient: x.map((at, j) => (j + 1) * Math.sign(at)),
    });
    const sharp = { dimension: 100, objective, bounds: { lower: -1, upper: 2 } };
    expectOptimal(sharp, minimize(sharp, { maxCalls: 500 }), 0);
  });

  test.each([
    [{ method: "bundle" }, "options.method: expected one of proximal"],
    [{ delta: 0.1 }, 'applies to the method "paper" only'],
    [{ method: "paper", epsilon: 0.1 }, "Case 2 undoes Case 1"],
  ])("%j is refused", (options, words) => {
    expect(() => minimize(problem, options)).toThrow(words);
  });
});

describe("sums", () => {
  /** Σ (x[k mod n] − centers[k])², as terms and as one function. */
  function separable(n, count) {
    const centers = seeded(3).vector(count);
    const term = (x, k) => {
      const subgradient = new Float64Array(n).fill(2 * (x[k % n] - centers[k]), k % n, (k % n) + 1);
      return {
        value: (x[k % n] - centers[k]) ** 2 + Math.abs(x[k % n]),
        subgradient: subgradient.map((g, j) => g + (j === k % n ? Math.sign(x[j]) : 0)),
      };
    };
    const terms = (x) => centers.map((_, k) => term(x, k));
    const total = (x) =>
      terms(x).reduce((sum, { value, subgradient }) => ({
        value: sum.value + value,
        subgradient: sum.subgradient.map((entry, j) => entry + subgradient[j]),
      }));
    const start = seeded(4).vector(n);
    return [terms, total].map((objective) => ({ dimension: n, objective, bounds: box(3), start }));
  }

  test.each([20, 2000])("%d terms halve the calls, with a model each", (count) => {
    const [byTerm, whole] = separable(20, count);
    const aggregated = minimize(whole, { tolerance: 1e-9 });
    const result = minimize(byTerm, { tolerance: 1e-9 });
    expect(result.status).toBe("optimal");
    expect(Math.abs(result.value / aggregated.value - 1)).toBeLessThan(2e-9);
    expect(result.calls).toBeLessThan(aggregated.calls / 2);
    expect(result.certificate.groups.every(({ length }) => length === 1)).toBe(true);
  });

  test("the averaged primals solve the relaxation, in the order of the terms", () => {
    // The least cost·z over 0 ≤ z ≤ 1 with two rows A z = b, by the dual of those rows.
    const draw = seeded(8);
    const [cost, inside] = [draw.vector(60), draw.vector(60).map(Math.abs)];
    const columns = cost.map((_, k) => (k % 2 ? [0, 1 + draw.next()] : [1, draw.next()]));
    const b = [0, 1].map((i) =>
      dot(
        columns.map((column) => column[i]),
        inside,
      ),
    );
    const objective = (u) => [
      { value: -dot(u, b), subgradient: times(-1, b) },
      ...columns.map((column, k) => {
        const z = cost[k] + dot(u, column) < 0 ? 1 : 0;
        return {
          value: z * (cost[k] + dot(u, column)),
          subgradient: times(z, column),
          primal: [z],
        };
      }),
    ];
    const { status, primal, value } = maximize({ dimension: 2, objective });
    expect(status).toBe("optimal");
    expect(dot(cost, primal)).toBeCloseTo(value, 4);
    for (const i of [0, 1])
      expect(
        dot(
          columns.map((column) => column[i]),
          primal,
        ),
      ).toBeCloseTo(b[i], 6);
  });
});
