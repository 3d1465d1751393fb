import { expect, it } from "vitest";
import { readModel } from "../problem.js";
import { withoutImpliedBounds } from "./implied-bounds.js";

const none = Infinity;

it.each([
  ["x + y = 1", [1, 1], { lower: 1, upper: 1 }, 0, [none, none]],
  ["−x − y ≥ −1", [-1, -1], { lower: -1 }, 0, [none, none]],
  ["x + 2y ≤ 2", [1, 2], { upper: 2 }, 0, [1, none]],
  ["x + y ≥ 1", [1, 1], { lower: 1 }, 0, [1, 1]],
  ["x − y ≤ 0", [1, -1], { upper: 0 }, 0, [1, 1]],
  ["x + y ≤ 1, where x may be −1", [1, 1], { upper: 1 }, [-1, 0], [none, 1]],
  ["x + y ≤ 1, where x has no lower bound", [1, 1], { upper: 1 }, [-none, 0], [1, 1]],
])("drops only the bounds of 1 that follow from %s", (_, row, limits, lower, expected) => {
  const linear = { matrix: [row], ...limits };
  const { problem } = readModel({ cost: [1, 1], bounds: { lower, upper: 1 }, linear });
  expect([...withoutImpliedBounds(problem).bounds.upper]).toEqual(expected);
});
