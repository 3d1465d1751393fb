import { minimize } from "@vc/cutting-plane";
import { expect, test } from "vitest";
import * as vc from "./index.js";

const square = (a) => ({ constant: [[0, a], [a, 0]], coefficients: [[[1, 0], [0, -1]]] }); // prettier-ignore
const fit = (a, more) => ({ features: [[0], [1], [2]], targets: [0, 1, a], ...more });
const line = (a) => vc.linearFunction([a]);
const later = { probability: 0.5, cost: [3], bounds: { lower: 0 }, technology: [[1]], recourse: [[1]] }; // prettier-ignore
const stock = (a) =>
  vc.twoStageProgram({ cost: [1], scenarios: [20, a].map((lower) => ({ ...later, lower })) });

const ORACLES = {
  targets: (a) => vc.leastAbsoluteDeviation(fit(a)).objective,
  penalty: (a) => vc.leastAbsoluteDeviation(fit(9, { l1: a })).objective,
  quantile: (a) => vc.quantileRegression(fit(9, { quantile: 1 / a })).objective,
  minimax: (a) => vc.minimaxFit(fit(a)).objective,
  eigenvalue: (a) => vc.largestEigenvalue(square(a)),
  inequality: (a) => vc.matrixInequality(square(a)),
  scenarios: (a) => stock(a).objective,
  feasibility: (a) => stock(a).separate,
  sum: (a) => vc.sum([line(1), line(a)]),
  maximum: (a) => vc.maximum([line(1), line(a)]),
  scale: (a) => vc.scale(line(1), a),
  compose: (a) => vc.compose(line(1), { matrix: [[a]] }),
  halfspaces: (a) => vc.halfspaces({ matrix: [[1]], upper: a }),
  cone: (a) => vc.secondOrderCone({ matrix: [[1]], constant: a }),
  intersection: (a) => vc.intersection([vc.ball([0], a), vc.sublevelSet(line(1))]),
};

test("a version is the same for the same data, and differs for any other", () => {
  const versions = Object.values(ORACLES).flatMap((make) => {
    expect(make(2).version).toBe(make(2).version);
    return [2, 3, 2 + 4e-16].map((a) => make(a).version);
  });
  expect(versions.filter((version) => !/^digest:[\da-f]{16}$/.test(version))).toEqual([]);
  expect(new Set(versions).size).toBe(versions.length);
});

test("a problem keeps its version under new bounds, and loses it with an oracle of unknown data", () => {
  const problem = vc.leastAbsoluteDeviation(fit(9));
  const { version } = minimize(problem);
  expect(version).toMatch(/^digest:/);
  expect(minimize({ ...problem, bounds: { lower: 0 } }).version).toBe(version);
  const objective = vc.sum([problem.objective, () => ({ value: 1, subgradient: [0, 0] })]);
  expect(minimize({ ...problem, objective }).version).toBeUndefined();
  expect(minimize({ ...problem, separate: () => [] }).version).toBeUndefined();
});

test("a warm start after an edit is taken, unless the user's own version differs", () => {
  const [before, after] = [9, 3].map((a) => vc.leastAbsoluteDeviation(fit(a)));
  const result = minimize(after, { warmStart: minimize(before) });
  expect([result.status, result.value]).toEqual(["optimal", expect.closeTo(0.5, 5)]);
  const warmStart = minimize({ ...before, version: "May" });
  expect(() => minimize(after, { warmStart })).toThrow(/another problem/);
});
