// Cuts of `separate` that force an equality, or miss each other, far from where the search starts.
import { describe, expect, test } from "vitest";
import { dot, times } from "./testing/arrays.js";
import { defaults } from "./testing/solvers.js";

/** The least |x| + |y| with `lower` ≤ row·x ≤ `upper`, which only `separate` knows. */
function band(row, lower, upper, bounds) {
  const objective = (x) => ({
    value: Math.abs(x[0]) + Math.abs(x[1]),
    subgradient: x.map(Math.sign),
  });
  const separate = (x) =>
    [
      { normal: row, violation: dot(row, x) - upper },
      { normal: times(-1, row), violation: lower - dot(row, x) },
    ].filter(({ violation }) => violation > 1e-7);
  return { dimension: 2, objective, separate, bounds };
}

describe.each(defaults)("$name", ({ solver }) => {
  test.each([
    [[1, 5], 5_000_031, undefined],
    [[4, 5], 9_000_016, undefined],
    [[5, -4], 999_992, undefined],
    [[2, 3], -12, { lower: -1e9, upper: 1e9 }],
  ])("solves over %j · x = %d", (row, limit, bounds) => {
    const result = solver.minimize(band(row, limit, limit, bounds));
    expect(result.status).toBe("optimal");
    expect(result.value / Math.abs(limit / Math.max(...row))).toBeCloseTo(1, 5);
  });

  test.each([991, 993, 999])("finds a clash of 1 after a whole violation of %d", (lower) => {
    expect(solver.minimize(band([1, 0], lower, lower - 1)).status).toBe("infeasible");
  });
});
