import { expect, test } from "vitest";
import { findValleys } from "./valleys.js";

const of = (...entries) => Float64Array.from(entries);
const box = (lower, upper) => ({ lower: of(...lower), upper: of(...upper) });
const free = box([-Infinity, -Infinity], [Infinity, Infinity]);
const times = [{ normal: of(1e9, 1) }, { normal: of(-1e9 - 10, -1) }];

test("columns that differ in the fourth digit leave no valley", () => {
  const years = [{ normal: of(2000, 1) }, { normal: of(-2010, -1) }];
  expect(findValleys(free, of(0, 0), years, [])).toEqual([]);
});

test("timestamps and an intercept leave one, along which the cuts are nearly flat", () => {
  const [{ way, length, left, isWhole }, ...others] = findValleys(free, of(0, 0), times, []);
  expect([length, isWhole, others]).toEqual([Infinity, false, []]);
  expect(Math.abs(1e9 * way[0] + way[1])).toBeLessThan(1e-8);
  expect(left / 5e-9).toBeCloseTo(1);
});

test.each([
  ["one sign", [0, -Infinity], [Infinity, Infinity], Infinity],
  ["opposite signs", [0, -Infinity], [Infinity, 0], Infinity],
  ["the same signs", [0, 0], [Infinity, Infinity], 0],
  ["a box", [0, -50], [1, 50], 50],
])("with %s, it is as long as the bounds allow", (_, lower, upper, length) => {
  expect(findValleys(box(lower, upper), of(0, 0), times, [])[0].length).toBeCloseTo(length, 3);
});

test("a row closes it only if it has weight", () => {
  const beside = (weight) => findValleys(free, of(0, 0), times, [{ weight, normal: of(0, 1) }]);
  expect([beside(1).length, beside(1e-9).length]).toEqual([0, 1]);
});
