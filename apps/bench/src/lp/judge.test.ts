import { expect, test } from "vitest";
import { expand, judge } from "./judge.js";
import { solvers } from "./solvers.js";

// One variable of each kind: from 1 up, up to 4, free, boxed and fixed. The optimum is (3, 4, −2, 2, 5).
const model = expand({
  sense: "maximize",
  cost: [1, 2, -1, 3, 1],
  constant: 10,
  bounds: { lower: [1, -Infinity, -Infinity, -1, 5], upper: [Infinity, 4, Infinity, 2, 5] },
  linear: {
    matrix: [
      [1, 1, 0, 0, 0],
      [0, 0, 1, 1, 0],
      [1, 0, 0, 0, -1],
    ],
    lower: [2, 0, -Infinity],
    upper: [7, 0, 0],
  },
});
const optimal = { status: "optimal", objective: 34 };

const conflict = expand({
  cost: [1, 1],
  bounds: { lower: 0 },
  linear: {
    matrix: [
      [1, 1],
      [1, 0],
    ],
    lower: [-Infinity, 2],
    upper: [1, Infinity],
  },
});

test.each([
  [[3, 4, -2, 2, 5], "solved"],
  [[3, 4, -2.0001, 2, 5], "inaccurate"],
  [[2, 4, -2, 2, 5], "wrong"],
  [[5, 3, -2, 2, 5], "wrong"],
  [[3, 4, NaN, 2, 5], "wrong"],
  [[], "wrong"],
])("the point %j, called optimal, is %s", (x, verdict) => {
  expect(judge(model, { status: "optimal", x }, optimal).verdict).toBe(verdict);
});

test("a false status is wrong, and giving up is not", () => {
  expect(judge(model, { status: "infeasible" }, optimal).verdict).toBe("wrong");
  expect(judge(model, { status: "stalled" }, optimal).verdict).toBe("stalled");
});

test.each([
  [[1, -1], "solved"],
  [[0, 0], "unproven"],
  [[1, 0], "unproven"],
  [[0, -1], "unproven"],
  [[-1, 1], "unproven"],
])("the Farkas vector %j is %s", (farkas, verdict) => {
  const status = "infeasible";
  expect(judge(conflict, { status, farkas }, { status }).verdict).toBe(verdict);
});

test.each(["vc", "highs", "glpk.js", "yalps", "javascript-lp-solver"] as const)(
  "%s gets the model that was meant",
  async (name) => {
    const prepare = await solvers[name]();
    expect(judge(model, prepare(model)(), optimal).verdict).toBe("solved");
    expect(judge(conflict, prepare(conflict)(), { status: "infeasible" }).verdict).toBe("solved");
  },
);
