import { minimize } from "@vc/cutting-plane";
import { expect, test } from "vitest";
import { seeded } from "../../../../tooling/check/seeded.js";
import * as vc from "./index.js";
import { at, expectOptimum, symmetric } from "./testing/helpers.js";

const random = seeded(8);
const [weights, center] = [[2, 0, 0.5], [1, 5, -3]]; // prettier-ignore
const matrix = {
  constant: symmetric(random, 6),
  coefficients: center.map(() => symmetric(random, 6)),
};
const l1 = vc.l1Norm({ weights, center });

test("the norms have their values, in a term for each variable with a weight", () => {
  expect(l1(at(4, 0, -5)).map(({ value }) => value)).toEqual([6, 1]);
  expect(vc.total(vc.squaredNorm({ weights, center }))(at(4, 0, -5)).value).toBe(10);
  expect(vc.total(vc.l1Norm())(at(-1, 2)).value).toBe(3);
  expect(vc.total(vc.l1Norm({ weights: 0 }))(at(-1, 2)).value).toBe(0);
  expect(() => vc.l1Norm({ weights: [1, -1] })).toThrow("data.weights[1]: ");
  expect(() => vc.squaredNorm({ weights, center: [1] })).toThrow("data.center: ");
  expect(() => l1(at(1))).toThrow("x: ");
});

test("a lasso shrinks each entry by its weight", () => {
  const targets = [3, -0.5, 0, -4];
  const objective = vc.sum([vc.squaredNorm({ center: targets }), vc.l1Norm()]);
  const { x } = expectOptimum({ dimension: 4, objective }, 2.5 + 0.125 + 3.5);
  expect(Array.from(x)).toEqual([2, 0, 0, -3].map((entry) => expect.closeTo(entry, 2)));
});

test.for([
  ["l1Norm", l1],
  ["squaredNorm", vc.squaredNorm({ weights, center })],
  ["largestEigenvalue", vc.largestEigenvalue(matrix)],
  ["sum", vc.sum([l1, vc.largestEigenvalue(matrix)])],
  ["total", vc.total(vc.sum([l1, vc.largestEigenvalue(matrix)]))],
  ["maximum", vc.maximum([l1, vc.linearFunction([1, 2, 3])])],
  ["compose", vc.compose(l1, { matrix: random.matrix(3, 3), offset: center })],
  ["scale", vc.scale(l1, -2), "maximize"],
])("%s gives true minorants", ([, objective, goal]) => {
  for (const term of [objective(at(1, 2, 3))].flat()) expect(term.minorants).not.toHaveLength(0);
  expect(vc.checkOracle({ dimension: 3, objective }, { goal, radius: 8 }).findings).toEqual([]);
});

test("further eigenvectors save calls, and cut a sublevel set", () => {
  const size = 10;
  const coefficients = Array.from({ length: 12 }, () => symmetric(random, size));
  const data = { constant: symmetric(random, size), coefficients };
  const problem = (options) => ({ dimension: 12, objective: vc.largestEigenvalue(data, options) });
  const single = minimize(problem({ cuts: 1 }));
  expect(expectOptimum(problem(), single.value).calls).toBeLessThan(0.8 * single.calls);
  expect(vc.sublevelSet(vc.largestEigenvalue(matrix), -1e3)(at(0, 0, 0))).toHaveLength(6);
});

test("a heuristic's unknown error passes through, and vanishes with its function", () => {
  const rough = () => ({ value: 1, subgradient: [1], error: Infinity });
  expect(vc.maximum([vc.total(vc.sum([rough, rough]))])(at(0)).error).toBe(Infinity);
  expect(vc.scale(rough, 0)(at(0)).error).toBe(0);
});

test("checkOracle finds a false minorant, and a constraint's wrong slope", () => {
  const square = ([x]) => ({ value: x * x, subgradient: [2 * x] });
  const objective = (x) => ({ ...square(x), minorants: [{ value: 0.1, subgradient: [0] }] });
  expect(vc.checkOracle({ dimension: 1, objective }).findings).toMatchObject([
    { kind: "minorant" },
  ]);
  const constraints = (x) => [square(x), { ...square(x), subgradient: [x[0]] }];
  const problem = { dimension: 1, objective: vc.scale(square, -1), constraints };
  expect(vc.checkOracle(problem, { goal: "maximize" }).findings).toMatchObject([
    {
      kind: "subgradient",
      constraint: true,
      term: 1,
      message: expect.stringMatching(/^constraint 1: /),
    },
  ]);
});

test("combinators serve as constraints", () => {
  const constraints = vc.total(vc.sum([vc.l1Norm(), vc.linearFunction([0, 0], -1)]));
  expectOptimum({ dimension: 2, objective: vc.linearFunction([1, -3]), constraints }, -3);
});
