// The kinds of model on which LP solvers are known to hang, or to answer wrongly.
import { expect, it } from "vitest";
import { seeded } from "../../../../tooling/check/seeded.js";
import { solve } from "./index.js";
import { dot, expectClose, list, planted, solved, sparse, textbook } from "./testing/models.js";

it.each([10, 20, 26])("follows rows that are parallel to %i bits to where they meet", (bits) => {
  const linear = {
    matrix: [
      [1, -1],
      [1, -1 - 2 ** -bits],
    ],
    lower: [1, -Infinity],
    upper: [Infinity, 0],
  };
  expect([...solved({ cost: [1, 0], linear }).x]).toEqual([2 ** bits + 1, 2 ** bits]);
});

it("never calls rows infeasible that meet too far away to find", () => {
  const linear = {
    matrix: [
      [1, -1],
      [1, -1 - 1e-12],
    ],
    lower: [1, -Infinity],
    upper: [Infinity, 0],
  };
  expect(["optimal", "stalled"]).toContain(solve({ cost: [1, 0], linear }).status);
});

it.each([1e-6, 1e-9, 1e-12])(
  "treats bands of width %d as the equalities that they stand for",
  (width) => {
    const { signed, next: unit } = seeded(1);
    const x = list(12, unit);
    const matrix = list(6, () => list(12, signed));
    const model = { cost: list(12, unit), bounds: { lower: 0 } };
    const middle = matrix.map((row) => dot(row, x));
    const exact = solved({ ...model, linear: { matrix, lower: middle, upper: middle } });
    const band = {
      matrix,
      lower: middle.map((b) => b - width),
      upper: middle.map((b) => b + width),
    };
    const saving = exact.rowDuals.reduce((sum, dual) => sum + width * Math.abs(dual), 0);
    expectClose(solved({ ...model, linear: band }).value, exact.value - saving, 1e-11);
  },
);

it("solves diets whose coefficients span twelve magnitudes", () => {
  for (let seed = 1; seed <= 30; seed++) {
    const { signed, next: unit } = seeded(seed);
    const diet = list(20, () => 10 ** (2 * signed()));
    const matrix = list(10, () => list(20, () => (unit() < 0.6 ? 10 ** (6 * signed()) : 0)));
    const cost = list(20, () => 10 ** (3 * signed()));
    const needs = (share) => matrix.map((row) => share * dot(row, diet));
    const linear = { matrix, lower: needs(0.9), upper: needs(1.1) };
    expect(solved({ cost, bounds: { lower: 0 }, linear }).value).toBeLessThan(dot(cost, diet));
  }
});

it.each([1e4, 1e7, 1e10])("solves free variables tied by big-M rows of %d", (M) => {
  const matrix = [
    [1, 0, -M, 0],
    [-1, 0, -M, 0],
    [0, 1, 0, -M],
    [0, -1, 0, -M],
    [1, -1, 0, 0],
  ];
  const linear = {
    matrix,
    lower: list(5, (i) => (i < 4 ? -Infinity : 50)),
    upper: [0, 0, 0, 0, 50],
  };
  const lower = [-Infinity, -Infinity, 0, 0];
  const cost = [0, 0, 2, 1];
  const { x } = solved({ cost, bounds: { lower, upper: [Infinity, Infinity, 1, 1] }, linear });
  expect([...x]).toEqual([0, -50, 0, 50 / M]);
  solved({ cost, bounds: { lower, upper: [Infinity, Infinity, 0, 0] }, linear }, "infeasible");
});

it.each([true, false])(
  "is not upset by hundreds of redundant bounds, with presolve %s",
  (presolve) => {
    const extra = list(600, (i) => (i % 2 ? [1, 0] : [0, 1]));
    const linear = {
      matrix: [...textbook.linear.matrix, ...extra],
      upper: [...textbook.linear.upper, ...extra.map((_, i) => 6 + (i % 7))],
    };
    expect([...solved({ ...textbook, linear }, "optimal", { presolve }).x]).toEqual([2, 6]);
  },
);

it("solves Beale's and Kuhn's examples, on which the simplex method cycles", () => {
  const bounds = { lower: 0 };
  const beale = {
    matrix: [
      [0.25, -8, -1, 9],
      [0.5, -12, -0.5, 3],
      [0, 0, 1, 0],
    ],
    upper: [0, 0, 1],
  };
  expect(solved({ cost: [-0.75, 20, -0.5, 6], bounds, linear: beale }).value).toBe(-1.25);
  const kuhn = {
    matrix: [
      [-2, -9, 1, 9],
      [1 / 3, 1, -1 / 3, -2],
      [2, 3, -1, -12],
    ],
    upper: [0, 0, 2],
  };
  expectClose(solved({ cost: [-2, -3, 1, 12], bounds, linear: kuhn }).value, -2);
});

it("solves a Klee-Minty cube", () => {
  const n = 20;
  const matrix = list(n, (i) => list(n, (j) => (j < i ? 2 ** (i - j + 1) : Number(i === j))));
  const linear = { matrix, upper: list(n, (i) => 5 ** (i + 1)) };
  const cost = list(n, (j) => 2 ** (n - 1 - j));
  expect(solved({ sense: "maximize", cost, bounds: { lower: 0 }, linear }).value).toBe(5 ** n);
});

it.each([1e9, 1e30])("takes bounds of ±%d for what they are", (far) => {
  for (let seed = 1; seed <= 30; seed++) {
    const { model, value } = planted(seed, 6, 9);
    const lower = model.bounds.lower.map((limit) => Math.max(limit, -far));
    const upper = model.bounds.upper.map((limit) => Math.min(limit, far));
    expectClose(solved({ ...model, bounds: { lower, upper } }).value, value);
  }
  expect(solved({ cost: [-1], bounds: { upper: far } }).value).toBe(-far);
});

it("tells a slight conflict from rounded data, and sees a slight slope", () => {
  const sum = (total) => ({
    cost: [1, 1],
    bounds: { upper: [0.1, 0.7] },
    linear: { matrix: [[1, 1]], lower: total },
  });
  solved(sum(0.8));
  solved(sum(0.8 + 1e-7), "infeasible");
  const linear = { matrix: [[1, -1]], lower: 1 };
  solved({ cost: [1, -1 - 1e-10], bounds: { lower: 0 }, linear }, "unbounded");
});

it("refuses a model whose factor would not fit", () => {
  const n = 40_000;
  const { whole: integer } = seeded(1);
  const matrix = sparse(
    n,
    list(n, () => list(8, () => [integer(0, n - 1), 1])),
  );
  const model = { cost: list(n, () => 1), bounds: { lower: 0 }, linear: { matrix, lower: 1 } };
  expect(() => solve(model, { method: "hybrid" })).toThrow(/linear.matrix: .* limit of 1024 MiB/);
}, 60_000);
