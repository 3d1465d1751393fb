import { expect, test } from "vitest";
import { accurateDot, AccurateSums, max, maxAbs, min, norm } from "./vectors.js";

const of = (...entries) => Float64Array.from(entries);

test("accurate sums keep what a plain sum cancels", () => {
  const odd = 2 ** 27 + 1;
  const [a, x] = [of(odd, -(2 ** 54), -(2 ** 28)), of(odd, 1, 1)];
  expect(accurateDot(0, a, x)).toBe(1);
  const sums = new AccurateSums(2);
  a.forEach((entry, k) => sums.add(1, entry, x[k]));
  expect([...sums.totals()]).toEqual([0, 1]);
  expect(accurateDot(0, of(1e305), of(2))).toBe(2e305);
});

test("triple sums keep what the errors of a double sum lose", () => {
  const [plain, triple] = [new AccurateSums(1), new AccurateSums(1, true)];
  for (const term of [1e40, 1e20, 1, -1e40, -1e20]) {
    for (const sums of [plain, triple]) sums.add(0, 1, term);
  }
  expect([plain.totals()[0], triple.totals()[0]]).toEqual([0, 1]);
});

test("the length neither overflows nor vanishes", () => {
  for (const unit of [2 ** -700, 1, 2 ** 700]) expect(norm(of(3 * unit, -4 * unit))).toBe(5 * unit);
  expect([norm(of(0, 0)), norm(of(1, -Infinity)), norm(of(NaN))]).toEqual([0, Infinity, NaN]);
});

test("max and min are signed, and maxAbs is not", () => {
  expect([max, min, maxAbs].map((pick) => pick(of(-3, 2)))).toEqual([2, -3, 3]);
});
