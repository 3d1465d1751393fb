import { expect, it } from "vitest";
import { seeded } from "../../../../tooling/check/seeded.js";
import { solve, verify } from "./index.js";
import { dot, expectClose, list, planted, rescaled, solved } from "./testing/models.js";

/** More equalities than variables, which a point met before the data were rounded. */
function rounded(seed, rows, columns, round, unit = 1) {
  const { next } = seeded(seed);
  const x = list(columns, () => unit * next());
  const matrix = list(rows, () => list(columns, next));
  const limits = matrix.map((row) => round(dot(row, x)));
  const linear = { matrix: matrix.map((row) => row.map(round)), lower: limits, upper: limits };
  const cost = x.map(() => 1);
  return { model: { cost, bounds: { lower: 0 }, linear }, value: dot(cost, x) };
}

const toDigits = (digits) => (value) => Number(value.toPrecision(digits));

it.each([
  ["float32", Math.fround, 1e-6, 1],
  ["float32 in large units", Math.fround, 1e-6, 1e4],
  ["seven digits", toDigits(7), 1e-6, 1],
  ["ten digits", toDigits(10), 1e-8, 1],
  ["thirteen digits in large units", toDigits(13), 1e-8, 1e6],
])("equalities rounded to %s are met within the tolerance", (_, round, tolerance, unit) => {
  for (let seed = 1; seed <= 20; seed++) {
    const [rows, columns] = seed === 1 ? [1200, 8] : [40, 12];
    const { model, value } = rounded(seed, rows, columns, round, unit);
    expectClose(solved(model, "optimal", { tolerance }).value, value, 1e-4);
  }
});

it("says which rows gave way, and holds them to the tolerance", () => {
  const { model } = rounded(1, 40, 12, Math.fround);
  solved(model, "infeasible", { tolerance: 1e-10 });
  const result = JSON.parse(JSON.stringify(solved(model, "optimal", { tolerance: 1e-6 })));
  expect(Object.values(result.conflict).some((weight) => weight !== 0)).toBe(true);
  expect(verify(model, result, { tolerance: 1e-6 }).valid).toBe(true);
  expect(verify(model, result, { tolerance: 1e-10 }).valid).toBe(false);
});

it.each([1, 2 ** -20, 1000, 1 / 3])("draws the line at the tolerance, in units of %d", (unit) => {
  const pair = (gap) => {
    const limits = [unit, unit * (1 + gap)];
    return { cost: [1], linear: { matrix: [[unit], [unit]], lower: limits, upper: limits } };
  };
  solved(pair(2 ** -40));
  solved(pair(1.9e-8));
  solved(pair(4.1e-8), "infeasible");
});

it("a model with a slight conflict can be unbounded", () => {
  const limits = [1, 1 + 5e-7];
  const linear = { matrix: list(2, () => [1, -1]), lower: limits, upper: limits };
  solved({ cost: [-1, 0], linear }, "unbounded", { tolerance: 1e-6 });
});

it("limits that cross by rounding make an equality", () => {
  expect(solved({ cost: [1], bounds: { lower: 0.1 + 0.2, upper: 0.3 } }).value).toBe(0.3);
  solved({ cost: [1], linear: { matrix: [[1]], lower: 0.1 + 0.2, upper: 0.3 } });
  expect(solve({ cost: [1], bounds: { lower: 1e12 + 1, upper: 1e12 } }).crossed).toBeDefined();
});

it.each([1e9, 1e9 / 3])("a big-M of %d does not hide a conflict", (M) => {
  const linear = {
    matrix: [
      [1, M],
      [0, 1],
    ],
    lower: [M + 1, -Infinity],
    upper: [Infinity, 1],
  };
  solved({ cost: [0, 0], bounds: { upper: [0, Infinity] }, linear }, "infeasible");
});

it.each([100, 371, 398, 430])("rounded copies of a row make no conflict: %i", (seed) => {
  const { model, value } = planted(seed, 12, 8);
  expectClose(solved(rescaled(model, seed, 5)).value, value, 1e-7);
});
