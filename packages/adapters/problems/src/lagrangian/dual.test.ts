import { maximize, minimize, verify } from "@vc/cutting-plane";
import { expect, test } from "vitest";
import { seeded } from "../../../../../tooling/check/seeded.js";
import { checkOracle, lagrangianDual, scale, sum, total } from "../index.js";
import { at, expectOptimum, lpOptimum } from "../testing/helpers.js";

// Over the unit cube the dual's value is the LP's. The rows: ≤, ≥, an equality and two ranges.
const random = seeded(2);
const SIZE = 24;
const cost = random.vector(SIZE);
const matrix = [...random.matrix(3, SIZE), cost, Array(SIZE).fill(1)].map((row, i) =>
  i === 3 ? row.map((entry) => entry + random.signed()) : row,
);
const middle = matrix.map((row) => row.reduce((sum, entry) => sum + entry / 2, 0));
const relaxed = {
  matrix,
  lower: [-Infinity, 1, 0, -0.5, 1].map((shift, i) => middle[i] + shift),
  upper: [-1, Infinity, 0, 0.5, 2].map((shift, i) => middle[i] + shift),
};
const overCube = (sense) => (prices) =>
  prices.map((price) => Number(sense === "minimize" ? price < 0 : price > 0));
const subproblem = overCube("minimize");

test.each([
  ["minimize", undefined],
  ["maximize", undefined],
  ["minimize", 1],
  ["maximize", [10, 14]],
])("to %s with blocks %j gives the LP's value and a solution", (sense, blocks) => {
  const expected = lpOptimum({ sense, cost, bounds: { lower: 0, upper: 1 }, linear: relaxed });
  const dual = lagrangianDual({ sense, cost, relaxed, subproblem: overCube(sense), blocks });
  const goal = sense === "minimize" ? "maximize" : "minimize";
  expect(checkOracle(dual, { goal }).findings).toEqual([]);
  const { primal, x } = expectOptimum(dual, expected, goal);
  const times = (row) => row.reduce((sum, entry, j) => sum + entry * primal[j], 0);
  expect(times(cost)).toBeCloseTo(expected, 3);
  matrix.forEach((row, i) => {
    expect(times(row)).toBeGreaterThan(relaxed.lower[i] - 1e-4);
    expect(times(row)).toBeLessThan(relaxed.upper[i] + 1e-4);
  });
  expect(dual.bounds.lower).toEqual(at(0, 0, -Infinity, -Infinity, -Infinity));
  // A range's multiplier is positive where its upper limit binds.
  expect(times(matrix[3])).toBeCloseTo((x[3] > 0 ? relaxed.upper : relaxed.lower)[3], 3);
});

test("sparse terms add up to the dense ones, and stay sparse in the combinators", () => {
  const pairs = {
    matrix: [...Array(SIZE + 1).keys()].map((i) => cost.map((_, j) => +(j >> 1 === i))),
  };
  const relaxation = { cost, relaxed: { ...pairs, upper: 1 }, subproblem, blocks: 2 };
  const { objective } = lagrangianDual({ ...relaxation, sparse: true });
  const u = random.vector(SIZE + 1).map(Math.abs);
  const whole = lagrangianDual({ ...relaxation, blocks: SIZE }).objective(u);
  expect(total(objective)(u).subgradient).toEqual(whole.subgradient);
  expect(total(objective)(u).value).toBeCloseTo(whole.value, 12);
  expect(Array.from(sum([scale(objective, -1)])(u)[5].subgradient.indices)).toEqual([5]);
});

test("passes on a subproblem's error, and leaves out the primal when asked", () => {
  const inexact = (prices) => ({ solution: subproblem(prices), error: 0.25 });
  const { objective } = lagrangianDual({ cost, relaxed, subproblem: inexact, primal: false });
  const exact = lagrangianDual({ cost, relaxed, subproblem }).objective(at(1, 1, 1, 1, 1));
  expect(objective(at(1, 1, 1, 1, 1))).toEqual({ ...exact, error: 0.25, primal: undefined });
});

/** Minimize 2a + 3b − s where a + b − s ≥ 4, a ≤ 3, and all are 0 or more; or maximize its negative. */
function withRays(sense, sign) {
  let solves = 0;
  const dual = lagrangianDual({
    sense,
    cost: [2 * sign, 3 * sign, -sign],
    relaxed: { matrix: [[1, 1, -1]], lower: 4 },
    subproblem(prices) {
      solves++;
      const [a, b, s] = prices.map((price) => Number(sign * price < 0));
      return b || s ? { ray: [0, b, s] } : [3 * a, 0, 0];
    },
  });
  return { dual, solves: () => solves };
}

test.each([
  ["minimize", "maximize", 1],
  ["maximize", "minimize", -1],
])("rays cut the multipliers off, and count in the solution (%s)", (sense, goal, sign) => {
  const { primal } = expectOptimum(withRays(sense, sign).dual, 9 * sign, goal);
  expect(Array.from(primal)).toEqual([3, 1, 0].map((z) => expect.closeTo(z, 4)));
  const { dual, solves } = withRays(sense, sign);
  expect({ minimize, maximize }[goal](dual).calls).toBe(solves());
});

test.each([undefined, 4])(
  "other solutions are valid cuts that save calls (blocks %j)",
  (blocks) => {
    const withOthers = (prices) => {
      const solution = subproblem(prices);
      const nearest = [...prices.keys()].sort((i, j) => Math.abs(prices[i]) - Math.abs(prices[j]));
      return {
        solution,
        others: nearest.slice(0, 6).map((j) => solution.with(j, 1 - solution[j])),
      };
    };
    const dual = lagrangianDual({ cost, relaxed, subproblem: withOthers, blocks });
    expect(checkOracle(dual, { goal: "maximize" }).findings).toEqual([]);
    const plain = maximize(lagrangianDual({ cost, relaxed, subproblem, blocks }));
    expect(expectOptimum(dual, plain.value, "maximize").calls).toBeLessThan(plain.calls);
  },
);

test.each([undefined, 1, 6])("a warm start takes appended rows (blocks %j)", (blocks) => {
  const upTo = (count) => {
    const [matrix, lower, upper] = Object.values(relaxed).map((list) => list.slice(0, count));
    return lagrangianDual({ cost, relaxed: { matrix, lower, upper }, subproblem, blocks });
  };
  const expected = lpOptimum({ cost, bounds: { lower: 0, upper: 1 }, linear: relaxed });
  for (const count of [1, 3]) {
    const result = maximize(upTo(5), { warmStart: maximize(upTo(count)), keep: () => true });
    expect([result.status, result.value]).toEqual(["optimal", expect.closeTo(expected, 4)]);
    expect(verify(upTo(5), result).reasons).toEqual([]);
  }
});

test("appended rows do not extend the cuts of a dual that was put into another function", () => {
  const upTo = (count) => {
    const [matrix, lower, upper] = Object.values(relaxed).map((list) => list.slice(0, count));
    const dual = lagrangianDual({ cost, relaxed: { matrix, lower, upper }, subproblem });
    return { ...dual, objective: scale(dual.objective, -3) };
  };
  const result = minimize(upTo(5), { warmStart: minimize(upTo(2)), keep: () => true });
  expect([result.status, result.value]).toEqual([
    "optimal",
    expect.closeTo(minimize(upTo(5)).value, 4),
  ]);
});

test.each([
  [{ sense: "min" }, "relaxation.sense"],
  [{ cost: [1] }, "relaxation.cost"],
  [{ blocks: 5 }, "relaxation.blocks"],
  [{ blocks: [10, 10] }, "relaxation.blocks"],
  [{ relaxed: { matrix } }, "relaxation.relaxed"],
  [{ relaxed: { matrix, lower: 1, upper: 0 } }, "relaxation.relaxed.lower[0]"],
  [{ subproblem: () => [1] }, "subproblem(prices)"],
  [{ subproblem: () => ({ solution: cost, others: [[1]] }) }, "subproblem(prices).others[0]"],
  [{ subproblem: () => ({ ray: cost }) }, "subproblem(prices).ray"],
])("bad input %# is named", (change, field) => {
  const ask = () =>
    lagrangianDual({ cost, relaxed, subproblem, ...change }).separate(at(0, 0, 0, 0, 0));
  expect(ask).toThrow(`${field}: `);
});
