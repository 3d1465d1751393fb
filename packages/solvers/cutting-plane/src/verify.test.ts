import { verify } from "@vc/oracle";
import { expect, test } from "vitest";
import { findFeasible, minimize } from "./index.js";
import { ball, distance, square } from "./testing/problems.js";
import { stored } from "./testing/stored.js";

const problem = { ...stored, separate: ball([2.5, 0, 0, 0.5], 1) };
const result = minimize(problem);

test("a certificate stands on the recorded answers alone, too", () => {
  const { dimension, bounds, linear } = problem;
  const check = verify({ dimension, bounds, linear }, result);
  expect(check.valid).toBe(true);
  expect(check.bound).toBeCloseTo(verify(problem, result).bound, 12);
  // The solver keeps back what an untested oracle's errors could cost.
  expect(check.bound).toBeGreaterThanOrEqual(result.bound);
  expect(check.bound).toBeLessThanOrEqual(result.value);
});

test.each([
  ["proves a bound of", (r) => (r.bound += 1e-3)],
  ["objective at x", (r) => (r.value -= 1e-3)],
  ["less than the distance", (r) => (r.value += 1e-3)],
  ["outside its bounds", (r) => (r.x[3] = -1)],
  ["breaks row 0", (r) => (r.x[1] += 1e-3)],
  ["does not enclose", (r) => delete r.region],
  ["does not enclose", (r) => (r.region.upper[0] = r.x[0])],
  ["proves a bound of", (r) => delete r.certificate],
  ["proves a bound of", (r) => (r.certificate.cuts = [])],
  ["proves a bound of", (r) => r.certificate.rows.push({ row: 1, weight: -1 })],
  ["no row 7", (r) => r.certificate.rows.push({ row: 7, weight: 1 })],
  ["negative", (r) => (r.certificate.cuts[0].weight *= -1)],
  ["sum to", (r) => r.certificate.evaluations.forEach((item) => (item.weight *= 1.01))],
  ["each term once", (r) => (r.certificate.groups[1][0] = 0)],
  ["not within the tolerance", (r) => (r.gap = 1)],
  ["proves a bound of", (r) => Object.assign(r, { value: 1e30, bound: 1e20, gap: 1e30 })],
  ["set is empty", (r) => (r.status = "infeasible")],
])("a forged result is caught: %s", (words, forge) => {
  const forged = structuredClone(result);
  forge(forged);
  expect(verify(problem, forged).reasons.join(" ")).toContain(words);
});

test.each([
  ["another objective", { objective: (x) => [distance(result.x)(x), square(result.x)(x)] }],
  ["another number of terms", { objective: square(result.x) }],
  ["a larger set", { separate: ball([2.5, 0, 0, 0.5], 2) }],
])("a result does not hold for %s", (_, change) => {
  expect(verify({ ...problem, ...change }, result).valid).toBe(false);
});

test("a result does not hold for wider rows, where one was binding", () => {
  const narrow = { ...problem, linear: { ...problem.linear, upper: [3, 1.1] } };
  const bound = minimize(narrow);
  expect(bound.value).toBeGreaterThan(result.value + 1e-3);
  expect([narrow, problem].map((rows) => verify(rows, bound).valid)).toEqual([true, false]);
});

test("a result still holds after JSON, infinities and all", () => {
  for (const each of [result, findFeasible(problem), minimize(problem, { maxCalls: 0 })]) {
    expect(verify(problem, JSON.parse(JSON.stringify(each)))).toEqual(verify(problem, each));
  }
});

test("a verdict may not lean on the region", () => {
  const free = { dimension: 1, objective: distance([100]) };
  const boxed = minimize({ ...free, bounds: { lower: -9, upper: 9 } });
  const gentle = {
    ...boxed,
    tolerance: 1,
    gap: 20,
    bound: 71,
    region: { lower: [-29], upper: [29] },
  };
  expect(verify(free, gentle).reasons.join()).toContain("leans on the region");
});

test("an oracle that takes turns among its cuts is asked until it repeats them", () => {
  const sides = Array.from({ length: 12 }, (_, k) => [Math.cos(k / 2), Math.sin(k / 2)]);
  let turn = 0;
  const separate = ([a, b]) => {
    const cuts = sides.map((normal) => ({ normal, violation: normal[0] * a + normal[1] * b - 1 }));
    const broken = cuts.filter(({ violation }) => violation > 0);
    return broken[turn++ % broken.length];
  };
  const polygon = { dimension: 2, objective: square([4, 3]), separate, start: [9, 9] };
  expect(verify(polygon, minimize(polygon))).toMatchObject({ reasons: [], trusted: 0 });
});

test("a proof of emptiness does not hold for a set that has a point", () => {
  const empty = { ...stored, separate: ball([9, 9, 9, 9], 1) };
  const proof = findFeasible(empty);
  expect([proof.status, verify(empty, proof).valid]).toEqual(["infeasible", true]);
  expect(verify(stored, proof).valid).toBe(false);
});
