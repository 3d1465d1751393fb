import { expect, it } from "vitest";
import { seeded } from "../../../../../tooling/check/seeded.js";
import { KktCheck, worst } from "../check/optimality.js";
import { solve } from "../index.js";
import { readModel } from "../problem.js";
import { expectClose, list, planted } from "../testing/models.js";
import { presolve } from "./presolve.js";

const modelOf = ({ cost, constant, bounds, matrix, limits }) => ({
  cost,
  constant,
  bounds,
  linear: { matrix, ...limits },
});
const reduce = (model) => presolve(readModel(model).problem, "full", () => {});

/** A sparse model with an optimum, and with some columns that are multiples of others. */
function reducible(seed) {
  const { whole, pick } = seeded(seed);
  const { cost, bounds, linear } = planted(
    seed,
    whole(4, 25),
    whole(4, 25),
    pick([0.08, 0.15, 0.3]),
  ).model;
  for (let copies = whole(0, 3); copies > 0; copies--) {
    const [j, ratio] = [whole(0, cost.length - 1), pick([1, 2, -1])];
    for (const row of linear.matrix) row.push(ratio * row[j]);
    cost.push(ratio * cost[j] + pick([0, 0, 1]));
    bounds.lower.push(0);
    bounds.upper.push(pick([1, 5]));
  }
  return { cost, bounds, linear };
}

it("restores an optimal point with its duals, and a basis that needs no pivot", () => {
  let removed = 0;
  for (let seed = 1; seed <= 600; seed++) {
    const model = reducible(seed);
    const presolved = reduce(model);
    const reduced = solve(modelOf(presolved.problem), { method: "simplex" });
    const check = new KktCheck(readModel(model).problem, 1e-8);
    expect(worst(check.residuals(presolved.restore(reduced))), `seed ${seed}`).toBeLessThan(1e-9);
    const { basis } = presolved.restoreVertex({ point: reduced, basis: reduced.basis });
    const full = solve(model, { basis });
    expectClose(full.value, reduced.value);
    // A variable between its bounds at no cost takes a pivot to reach a vertex.
    const isVertex = !basis.variables.includes("F");
    if (isVertex) expect([seed, full.iterations]).toEqual([seed, 0]);
    removed += 1 - presolved.problem.cost.length / model.cost.length;
  }
  expect(removed).toBeGreaterThan(300);
});

it("removes a whole chain of equalities that tie two variables", () => {
  const n = 50;
  const matrix = list(n - 1, (i) => list(n, (j) => +(j === i) - +(j === i + 1)));
  const model = {
    cost: list(n, () => 1),
    bounds: { lower: 0 },
    linear: { matrix, lower: 1, upper: 1 },
  };
  const { problem } = reduce(model);
  expect([problem.matrix.rows, problem.constant]).toEqual([0, (n * (n - 1)) / 2]);
});
