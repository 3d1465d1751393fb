import { expect, test } from "vitest";
import { groupTerms } from "./grouping.js";

const touching = (j) => ({
  value: 0,
  error: 0,
  subgradient: new Float64Array(50).fill(1, j, j + 1),
});
const termsOf = (count, variable) => Array.from({ length: count }, (_, k) => touching(variable(k)));

test.each([
  [5, () => 0],
  [1000, () => 0],
  [1000, (k) => k % 7],
  [1000, (k) => k % 50],
  [40, (k) => (k < 39 ? 3 : 99)],
])("each of %d terms is in exactly one of at most 32 groups", (count, variable) => {
  const groups = groupTerms(termsOf(count, variable), 50, 32);
  expect(groups.length).toBeLessThanOrEqual(32);
  expect(groups.flatMap((group) => [...group]).sort((a, b) => a - b)).toEqual([
    ...Array(count).keys(),
  ]);
});

test("terms of one variable stay together, however they are interleaved", () => {
  const groups = groupTerms(
    termsOf(1000, (k) => k % 30),
    50,
    32,
  );
  expect(groups.map((group) => new Set(group.map((k) => k % 30)).size)).toEqual(Array(30).fill(1));
});

test.each([
  ["few dense terms stay apart", 3000, 50, (n) => new Float64Array(n).fill(1), 3000],
  ["long dense terms are merged to fit", 3000, 2000, (n) => new Float64Array(n).fill(1), 500],
  ["terms that are flat so far may turn out dense", 3000, 2000, (n) => new Float64Array(n), 500],
  ["long sparse terms stay apart", 9000, 9000, (_, k) => ({ indices: [k], values: [1] }), 9000],
])("by default, %s", (_, count, n, slope, groups) => {
  const shared = slope(n, 0);
  const terms = Array.from({ length: count }, (_, k) => ({
    subgradient: shared.indices ? slope(n, k) : shared,
  }));
  expect(groupTerms(terms, n, Infinity)).toHaveLength(groups);
});
