import { expect, it } from "vitest";
import { seeded } from "../../../../tooling/check/seeded.js";
import { solve } from "./index.js";
import { expectClose, list, planes, planted, solved } from "./testing/models.js";

/** Solves, and requires a basis from which the full model needs no pivot. */
function expectVertex(model, options) {
  const result = solved(model, "optimal", options);
  const again = solve(model, { basis: result.basis });
  expect(again.iterations).toBe(0);
  result.x.forEach((value, j) => expectClose(again.x[j], value, 1e-12));
  return result;
}

it("gives a vertex of the full model after presolve", () => {
  for (let seed = 1; seed <= 12; seed++) {
    const { model, value } = planted(seed, 200, 220, 0.012);
    expectClose(expectVertex(model).value, value);
  }
});

it("gives a vertex of a full, tall model, also where a whole face is optimal", () => {
  for (let seed = 1; seed <= 4; seed++) {
    const model = planes(seed, 400, 12, 30);
    expectClose(expectVertex(model).value, solve(model, { method: "simplex" }).value);
    const cost = model.linear.matrix[0].map((entry) => -entry);
    expectClose(
      expectVertex({ ...model, cost }).value,
      solve({ ...model, cost }, { method: "simplex" }).value,
    );
  }
});

it.each([1, 7, 1e6])(
  "flips thousands of bounds in a few pivots, with %i distinct costs",
  (kinds) => {
    const { whole } = seeded(kinds);
    const cost = list(3000, () => whole(1, kinds));
    const linear = { matrix: [cost.map(() => 1)], lower: 2000.5 };
    const options = { method: "simplex", presolve: false };
    const result = solved({ cost, bounds: { lower: 0, upper: 1 }, linear }, "optimal", options);
    const sorted = cost.toSorted((a, b) => a - b);
    expectClose(result.value, sorted.slice(0, 2000).reduce((a, b) => a + b) + sorted[2000] / 2);
    // Tied costs are flipped only once they have been perturbed.
    expect(result.iterations).toBeLessThan(kinds > 3000 ? 2 : 40);
  },
);
