import { expect, test } from "vitest";
import { combinedSlope, boundOver, isBalanced } from "./items.js";
import { refine } from "./refine.js";

const through = (weight, slope) => ({ weight, level: 0, normal: Float64Array.of(slope), group: 0 });
const interval = (size) => ({ lower: Float64Array.of(-size), upper: Float64Array.of(size) });

test("the slope keeps what plain arithmetic would round away", () => {
  const items = [through(1 + 2 ** -30, 1 - 2 ** -30), through(1, -1)];
  expect(combinedSlope(items, 1)[0]).toBe(-(2 ** -60));
});

test("the bound value is at the corner that the slope points away from, and never above it", () => {
  const bound = boundOver([{ ...through(1, 3), level: 1 }], interval(2));
  expect(bound).toBeLessThanOrEqual(-5);
  expect(bound).toBeCloseTo(-5, 12);
});

test("refined weights prove a bound that no pair of doubles can", () => {
  const [up, down] = [1000 * Math.PI, 1000 * Math.E];
  const items = [through(down / (up + down), up), through(up / (up + down), -down)];
  expect(boundOver(items, interval(1e12))).toBeLessThan(-1e-3);
  const refined = refine(items, interval(1e12), -1e-9);
  expect(refined.bound).toBeGreaterThan(-1e-9);
  expect(refined.bound).toBeLessThanOrEqual(0);
  expect(refined.items.reduce((sum, { weight }) => sum + weight, 0)).toBeCloseTo(1, 14);
});

test("no refinement makes a bound out of cuts that all lean one way", () => {
  expect(refine([through(0.5, 1), through(0.5, 2)], interval(10), 0).bound).toBeLessThanOrEqual(
    -10,
  );
});

test("huge weights on an equality's two sides hide no slope in a variable that the objective lacks", () => {
  const item = (weight, normal, group) => ({
    weight,
    level: 0,
    normal: Float64Array.from(normal),
    group,
  });
  const signs = { lower: Float64Array.of(0, 0), upper: Float64Array.of(Infinity, Infinity) };
  const sides = (extra) => [item(2 ** 60, [1, -1], -1), item(2 ** 60, [-1, 1], -1), ...extra];
  // −x falls without end along x = y, and y ≤ 0 would stop it.
  const falling = [item(1, [-1, 0], 0), item(1, [1, -1], -1)];
  expect(isBalanced(sides(falling), signs)).toBe(false);
  expect(isBalanced(sides([...falling, item(1, [0, 1], -1)]), signs)).toBe(true);
});
