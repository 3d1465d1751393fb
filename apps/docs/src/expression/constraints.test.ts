import { expect, it } from "vitest";
import { excess, type Point } from "../drawing/plane.js";
import { compileConstraints } from "./constraints.js";

/** By how much the rows, and the other constraints, are broken at a point. */
function breaches(text: string, point: Point) {
  const { rows, curved } = compileConstraints(text);
  return [rows.map((row) => excess(row, point)), curved.map((formula) => formula(point).value)];
}

it.each([
  ["", [], []],
  ["x^2 <= y + 1", [], [6]],
  ["y + 1 ≥ x^2", [], [6]],
  ["0 <= x <= 1, |y| <= 1", [-3, 2], [1]],
  ["1 >= x >= 0; -1 < y < 1", [2, -3, -3, 1], []],
  ["x => 0 and x =< 1 && max(y, -y) <= 1", [-3, 2], [1]],
  ["x + y = 1", [4, -4], []],
  ["x == y <= 1", [1, -1, 1], []],
  ["-(x - 1)/2 + sqrt(4) y <= 2^3", [-5], []],
  ["x y <= 1, 6/x <= 1, 2^x <= 1", [], [5, 1, 7]],
  ["0 <= x + 2 y <= 1", [-7, 6], []],
  ["x >= 0.5y >= 0.5", [-2, -0.5], []],
  ["x >= 0.5 y, y >= 0.5 x", [-2, -0.5], []],
  ["x, y >= 1, x + y ≦ 4", [-2, -1, 1], []],
  ["0 <= x, y >= 1", [-3, -1], []],
  ["0 <= x, x <= 1", [-3, 2], []],
  ["x <= y - 1 <= 5", [2, -4], []],
])("%j at (3, 2) breaks rows by %j and others by %j", (text, rows, curved) => {
  expect(breaches(text, [3, 2])).toEqual([rows, curved]);
});

it.each([
  ["x + y", "Expected an inequality"],
  ["x <= 1, y", "Expected an inequality"],
  [",", "Expected an inequality"],
  ["0 <= x, y <= 1", "two ways"],
  ["x >= 0,5", "as in 0.5"],
  ["x != 1", "no convex set"],
  ["x >= 1 or y >= 1", "no convex set"],
  ["x^2 = y", "must be linear"],
  ["0 <= x >= 1", "point one way"],
  ["x>=0.5 y>=0.5", "comma missing before character 8"],
  ["x=1 y=2", "comma missing before character 5"],
  ["0<=x y<=1", "comma missing"],
  ["0<=x<=1 -1<=y<=1", "comma missing before character 9"],
  ["x<=1 |y|<=1", "comma missing"],
  ["x<=1 (x-1)^2<=y", "comma missing"],
])("%s is refused", (text, cause) => {
  expect(() => compileConstraints(text)).toThrow(cause);
});
