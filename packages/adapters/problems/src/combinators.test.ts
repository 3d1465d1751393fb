import { expect, test } from "vitest";
import { checkOracle, compose, linearFunction, maximum, scale, sum, total } from "./index.js";
import { at, expectOptimum } from "./testing/helpers.js";

const absolute = maximum([linearFunction([1]), linearFunction([-1])]);
const constant = (value, more) => () => ({ value, subgradient: [0], ...more });

test("2|x + y − 3| + |x − y − 1| + max(x, 0) / 2 is least, at 1, at (2, 1)", () => {
  const objective = sum([
    scale(compose(absolute, { matrix: [[1, 1]], offset: [-3] }), 2),
    compose(absolute, { matrix: [[1, -1]], offset: [-1] }),
    maximum([linearFunction([0.5, 0]), linearFunction([0, 0])]),
  ]);
  const { x } = expectOptimum({ dimension: 2, objective }, 1);
  expect([x[0], x[1]]).toEqual([expect.closeTo(2, 4), expect.closeTo(1, 4)]);
  expectOptimum({ dimension: 2, objective: scale(objective, -3) }, -3, "maximize");
});

test("parts may overwrite x and share one output array", () => {
  const shared = [0];
  const times = (factor) => (x) => {
    shared[0] = factor;
    return { value: (x[0] *= factor), subgradient: shared };
  };
  expect(sum([times(2), sum([times(3), times(4)])])(at(10))).toEqual(
    [2, 3, 4].map((factor) => ({ value: 10 * factor, subgradient: at(factor) })),
  );
});

test("errors and primal vectors carry through", () => {
  const f = sum([
    constant(1, { error: 0.5, primal: [7] }),
    constant(2, { error: 1, primal: [8, 9] }),
  ]);
  expect(total(scale(f, -2))(at(0))).toMatchObject({ value: -6, error: 3, primal: at(7, 8, 9) });
  // The lower function may be as high as 3 + 1.5.
  expect(maximum([f, constant(4)])(at(0))).toEqual({
    minorants: [{ value: 3, subgradient: at(0) }],
    value: 4,
    subgradient: at(0),
    error: 0.5,
  });
});

test.each([
  [() => sum([]), "functions"],
  [() => maximum([absolute, { objective: absolute }]), "functions[1]"],
  [() => scale(absolute, NaN), "factor"],
  [() => maximum([absolute, constant(NaN)])(at(0)), "functions[1](x).value"],
  [() => sum([constant(1)])(at(0, 0)), "functions[0](x).subgradient"],
  [() => compose(absolute, { matrix: [[1]], offset: [1, 2] }), "map.offset"],
])("bad input %# is named", (make, field) => {
  expect(make).toThrow(`${field}: `);
});

test("an infinite value passes through the combinators, and checkOracle keeps to the domain", () => {
  const logarithm = ([x]) =>
    x > 0 ? { value: Math.log(x), subgradient: [1 / x] } : { value: -Infinity };
  const barrier = scale(compose(logarithm, { matrix: [[1]], offset: [-5] }), -1);
  const objective = total(sum([maximum([barrier, linearFunction([0], -9)]), linearFunction([2])]));
  expect(objective(at(0)).value).toBe(Infinity);
  expectOptimum({ dimension: 1, objective, start: [6] }, 11 + Math.log(2));
  expect(checkOracle({ dimension: 1, objective, start: [6] }).findings).toEqual([]);
  const nowhere = checkOracle({ dimension: 1, objective: () => ({ value: Infinity }) });
  expect(nowhere.findings[0].kind).toBe("no-point");
});
