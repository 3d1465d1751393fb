// Objectives that have no minimum, with or without a limit to how far they fall.
import { describe, expect, test } from "vitest";
import { defaults } from "./testing/solvers.js";

describe.each(defaults)("$name", ({ solver }) => {
  test.each([0.5, 2, 3])("an endless valley along y = %d x has no bound", (slope) => {
    const objective = ([x, y]) => {
      const off = slope * x - y;
      return { value: off ** 2 - x - y, subgradient: [2 * slope * off - 1, -2 * off - 1] };
    };
    const shown = new Set();
    const onProgress = ({ bound }) => shown.add(bound);
    const result = solver.minimize({ dimension: 2, objective }, { onProgress });
    expect(result.status).toMatch(/diverged|stalled/);
    expect([result.bound, ...shown]).toEqual([-Infinity, -Infinity]);
  });

  test.each([
    [1, 1],
    [4, 1],
    [1, 1e-9],
    [2, 1e-9],
  ])("x to the power −%d does not diverge beside a slope of %d", (power, weak) => {
    const objective = ([x, y]) => ({
      value: x ** -power + weak * y,
      subgradient: [-power * x ** (-power - 1), weak],
    });
    const result = solver.minimize({ dimension: 2, objective, bounds: { lower: [1, 0] } });
    expect(result.status).toMatch(/optimal|stalled/);
    expect(result.value).toBeLessThan(1e-6);
  });

  test("a logistic loss that only nears 0 is proven", () => {
    const objective = ([x]) => ({
      value: Math.log1p(Math.exp(-x)),
      subgradient: [-1 / (1 + Math.exp(x))],
    });
    expect(solver.minimize({ dimension: 1, objective }).status).toBe("optimal");
  });

  test.each([1, 1e-12])("%d times a logarithm diverges", (unit) => {
    const objective = ([x]) => ({ value: -unit * Math.log(x), subgradient: [-unit / x] });
    const result = solver.minimize({ dimension: 1, objective, bounds: { lower: 1 } });
    expect(result).toMatchObject({ status: "diverged", ray: Float64Array.of(1) });
  });
});
