import { leverageScores, toSparse } from "@vc/linalg";
import { finish } from "@vc/linalg/internal";
import { transpose } from "@vc/linalg/matrices";
import { describe, expect, it } from "vitest";
import { seeded } from "../../../../../tooling/check/seeded.js";
import { dot, expectClose, list, sparse } from "../testing/models.js";
import { chooseLayout, LayoutSearch } from "./choose.js";
import { planDense } from "./dense-normal.js";
import { planSparse } from "./sparse-normal.js";
import { NewtonSystem, Stacked } from "./system.js";

const [m, n] = [30, 41];
const { signed, next: unit } = seeded(1);
const A = list(m, (i) => list(n, (j) => (i < 2 || j < 2 || unit() < 0.1 ? signed() : 0)));
const matrix = toSparse(A);
const transposed = transpose(matrix);
const long = Int32Array.of(0, 1);

function stacked(entry) {
  const vector = new Stacked(n, m);
  vector.all.set(list(n + m, entry));
  return vector;
}

const diagonal = stacked(() => 10 ** (2 * signed()));
const right = stacked(signed);

function factored(form, plan) {
  const system = new NewtonSystem(n, m, { form, plan });
  system.factor(diagonal);
  return system;
}

describe.each([
  ["dense", "variables", planDense(matrix)],
  ["dense", "rows", planDense(transposed)],
  ["sparse", "variables", finish(planSparse(matrix, transposed))],
  ["sparse", "rows", finish(planSparse(transposed, matrix))],
  ["bordered", "variables", finish(planSparse(matrix, transposed, long))],
  ["bordered", "rows", finish(planSparse(transposed, matrix, long))],
])("the %s equations of the %s", (_, form, plan) => {
  it("solve the Newton system", () => {
    const out = new Stacked(n, m);
    expect(factored(form, plan).solve(right, out, 1e-11)).toBeLessThanOrEqual(1e-11);
    const { variables: dx, rows: dy } = out;
    A.forEach((row, i) => expectClose(dot(row, dx) + diagonal.rows[i] * dy[i], right.rows[i]));
    dx.forEach((change, j) => {
      const column = A.map((row) => row[j]);
      expectClose(dot(column, dy) - diagonal.variables[j] * change, right.variables[j]);
    });
  });

  it("give the leverage scores of the weighted bounds and rows", () => {
    const bounds = list(n, (i) => list(n, (j) => Number(i === j)));
    const weights = [...diagonal.variables, ...diagonal.rows.map((entry) => 1 / entry)];
    const scores = new Stacked(n, m);
    factored(form, plan).leverageScores(scores);
    leverageScores([...bounds, ...A], weights).forEach((score, k) =>
      expectClose(scores.all[k], score, 1e-5),
    );
  });
});

it("keeps the variables of a tall model, and the rows of a wide one", () => {
  const tall = toSparse(list(200, () => list(5, signed)));
  expect(chooseLayout(tall).form).toBe("variables");
  expect(chooseLayout(transpose(tall)).form).toBe("rows");
});

it("reaches the same layout in many short searches as in one, with no step taken twice", () => {
  const { whole } = seeded(2);
  const rows = list(3000, (i) => list(3, (k) => [2000 * k + (k ? whole(0, 1999) : i % 2000), 1]));
  const wide = toSparse(sparse(6000, rows));
  const polls = [0, 0];
  const atOnce = chooseLayout(wide, () => polls[0]++);
  const search = new LayoutSearch(wide, () => polls[1]++);
  search.advance(atOnce.plan.work / 10, Infinity);
  expect(search.best).toBeUndefined();
  for (let allowance = 0; allowance < 1e6; allowance += 1e5) search.advance(Infinity, allowance);
  expect(search.complete().plan.work).toBe(atOnce.plan.work);
  expect(polls[1]).toBe(polls[0]);
});
