import { expect, it } from "vitest";
import { seeded } from "../../../../tooling/check/seeded.js";
import { solve } from "./index.js";
import { expectClose, list, planted, solved, sparse, textbook } from "./testing/models.js";

/** Random covering rows, whose factor fills in. Those past `binding` are nearly always met. */
function cover(n, binding) {
  const { whole, next } = seeded(1);
  const entries = list(n, () => list(8, () => [whole(0, n - 1), 1 + next()]));
  const linear = { matrix: sparse(n, entries), lower: list(n, (i) => (i < binding ? 1 : -1)) };
  return { cost: list(n, () => 1 + next()), bounds: { lower: -0.01, upper: 1 }, linear };
}

it("follows the path where it is quick, and says which method ran", () => {
  expect(solve(textbook).method).toBe("hybrid");
  for (const method of ["simplex", "analytic", "cutting-plane"]) {
    expect(solve(textbook, { method }).method).toBe(method);
  }
  expect(solve(textbook, { basis: solve(textbook).basis }).method).toBe("simplex");
});

it("pivots where the factor is costly, unless the path or a blend of optima is asked for", () => {
  const model = cover(500, 60);
  model.linear.upper = 3;
  const { method, value } = solved(model);
  expect(method).toBe("simplex");
  for (const options of [{ method: "hybrid" }, { crossover: false }]) {
    const result = solved(model, "optimal", options);
    expect(result.method).toBe("hybrid");
    expectClose(result.value, value, 1e-7);
  }
});

it("pivots where the factor is cheap but a few pivots will do", () => {
  const n = 3000;
  const chain = list(n - 1, (i) => [
    [i, 1],
    [i + 1, 2],
  ]);
  const linear = {
    matrix: sparse(n, chain),
    lower: chain.map((_, i) => (i % 100 ? -1 : 1)),
    upper: 5,
  };
  const model = { cost: list(n, (j) => 1 + (j % 7)), bounds: { lower: 0, upper: 9 }, linear };
  const result = solved(model, "optimal", { presolve: false });
  expect(result.method).toBe("simplex");
  expectClose(result.value, solved(model, "optimal", { method: "hybrid" }).value);
});

it("goes back to the path where the pivots turn out to be dearer still", () => {
  const model = cover(900, 900);
  const result = solved(model);
  expect(result.method).toBe("hybrid");
  expectClose(result.value, solved(model, "optimal", { method: "hybrid" }).value);
});

it.each(["auto", "simplex"])("presolve changes no verdict of %s", (method) => {
  for (let seed = 1; seed <= 6; seed++) {
    const { model, value } = planted(seed, 320, 300, 0.01);
    expectClose(solved(model, "optimal", { method }).value, value);
    const { matrix, lower, upper } = model.linear;
    const linear = {
      matrix: [...matrix, model.cost],
      lower: [...lower, -Infinity],
      upper: [...upper, value - 1],
    };
    solved({ ...model, linear }, "infeasible", { method });
    solved({ ...model, bounds: undefined }, "unbounded", { method });
  }
});
