import { minimize } from "@vc/cutting-plane";
import { expect, test } from "vitest";
import { seeded } from "../../../../../tooling/check/seeded.js";
import { riskOf, secondStage, twoStageProgram } from "../index.js";
import { expectOptimum, lpOptimum, unit } from "../testing/helpers.js";

/** Buy two goods now, or what is short later. */
function shop(seed, size) {
  const random = seeded(seed);
  const weights = Array.from({ length: 12 }, () => random.between(1, 3));
  const mass = weights.reduce((sum, weight) => sum + weight);
  const scenarios = weights.map((weight) => ({
    probability: weight / mass,
    cost: [random.between(1, 6) * size, random.between(2, 9) * size],
    bounds: { lower: 0 },
    technology: [[1, 0], [0.5, 1]], // prettier-ignore
    recourse: [[1, 0], [0, 1]], // prettier-ignore
    lower: [random.between(0, 50), random.between(0, 80)],
  }));
  const linear = { matrix: [[1, 1]], upper: 60 };
  return { cost: [size, 2 * size], constant: 7 * size, bounds: { lower: 0 }, linear, scenarios };
}

/** The variables are x, the threshold, and each scenario's y and excess. */
function equivalent({ cost, constant, scenarios }, { level, weight }) {
  const width = 3 + 3 * scenarios.length;
  const row = (first, s, own) => [...first, ...unit(3 * s, -1), ...own, ...unit(width - 3 * s - 6, -1)]; // prettier-ignore
  const rows = scenarios.flatMap(({ technology, recourse, lower, cost: q }, s) => [
    ...[0, 1].map((i) => [row([...technology[i], 0], s, [...recourse[i], 0]), lower[i]]),
    [row([-cost[0], -cost[1], 1], s, [-q[0], -q[1], 1]), constant],
  ]);
  rows.push([row([-1, -1, 0], 0, [0, 0, 0]), -60]);
  const later = scenarios.flatMap(({ probability: p, cost: q }) => [
    ...q.map((entry) => (1 - weight) * p * entry),
    (weight * p) / (1 - level),
  ]);
  return {
    cost: [...cost.map((entry) => (1 - weight) * entry), weight, ...later],
    constant: (1 - weight) * constant,
    bounds: { lower: unit(width, 2, -Infinity) },
    linear: { matrix: rows.map(([entries]) => entries), lower: rows.map(([, limit]) => limit) },
  };
}

test.for([
  [0.8, 0.5, 1],
  [0.95, 1, 1],
  [0.5, 0.1, 1e6],
  [0.9, 0.9, 1e-5],
  [0, 0.7, 1],
  [0.9, 0, 1],
])("level %d and weight %d, in units of %d, match the equivalent", ([level, weight, size]) => {
  const risk = { level, weight };
  const data = { ...shop(3, size), risk };
  const optimum = size * lpOptimum(equivalent(shop(3, 1), risk));
  const { x } = expectOptimum(twoStageProgram(data), optimum);
  const { mean, cvar } = riskOf(data, x);
  expect(((1 - weight) * mean + weight * cvar) / optimum).toBeCloseTo(1, 5);
  expect(secondStage(data, x)).toEqual(secondStage(data, x.slice(0, 2)));
});

const sale = (price, probability, more) => ({
  probability,
  cost: [-price, 4],
  bounds: { lower: 0 },
  technology: [[-1]],
  recourse: [[1, -1]],
  upper: 0,
  ...more,
});
const stall = (...scenarios) => ({ cost: [1], bounds: { lower: 0, upper: 5 }, scenarios });

test("the tail may end inside a scenario", () => {
  const data = {
    ...stall(sale(1, 0.2), sale(2, 0.3), sale(3, 0.5)),
    risk: { level: 0.6, weight: 1 },
  };
  const near = (value) => expect.closeTo(value, 12);
  expect(riskOf(data, [5])).toEqual({ mean: near(-6.5), cvar: near(-2.5), valueAtRisk: -5 });
});

test("a scenario of probability 0 adds no cost, but must be feasible", () => {
  expectOptimum(twoStageProgram(stall(sale(3, 1), sale(5, 0))), -10);
  const narrow = sale(5, 0, { bounds: { lower: 0, upper: 2 }, lower: 0 });
  expectOptimum(twoStageProgram(stall(sale(3, 1), narrow)), -4);
});

test("an unbounded scenario makes the program so only if all are feasible, and it counts", () => {
  const data = stall(sale(5, 0.5), sale(3, 0.5));
  expect(() => minimize(twoStageProgram(data))).toThrow(/scenario 0 .* unbounded/);
  const impossible = sale(3, 0.5, { bounds: { lower: 0, upper: 1 }, upper: -99 });
  expect(minimize(twoStageProgram(stall(sale(5, 0.5), impossible))).status).toBe("infeasible");
  expectOptimum(twoStageProgram({ ...data, risk: { level: 0.6, weight: 1 } }), -10);
});

test.for([{ level: 95, weight: 1 }, { level: 0.9, weight: 2 }, { level: 0.9 }])(
  "refuses %j",
  (risk) => {
    expect(() => twoStageProgram({ ...stall(sale(3, 1)), risk })).toThrow(/^data\.risk\./);
  },
);
