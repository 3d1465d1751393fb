// Small linear programs in whole numbers, through each way to state a set, with the answer planted.
import { verify } from "@vc/oracle";
import { describe, expect, test } from "vitest";
import { seeded } from "../../../../tooling/check/seeded.js";
import { minimize } from "./index.js";
import { dot, plus, times } from "./testing/arrays.js";
import { linear } from "./testing/problems.js";
import { defaults } from "./testing/solvers.js";

const heights = (matrix, upper, x) => matrix.map((row, i) => dot(row, x) - upper[i]);

/** The set where matrix · x ≤ upper. */
const forms = {
  linear: (matrix, upper) => ({ linear: { matrix, upper } }),
  separate: (matrix, upper) => ({
    separate: (x) =>
      heights(matrix, upper, x)
        .map((violation, i) => ({ normal: matrix[i], violation }))
        .filter(({ violation }) => violation > 0),
  }),
  constraints: (matrix, upper) => ({
    constraints: (x) =>
      heights(matrix, upper, x).map((value, i) => ({ value, subgradient: matrix[i] })),
  }),
};

function solve(form, { cost, matrix, upper, bounds }) {
  let farthest = 0;
  const objective = (x) => {
    farthest = Math.max(farthest, ...x.map(Math.abs));
    return linear(cost)(x);
  };
  const problem = { dimension: cost.length, bounds, objective, ...forms[form](matrix, upper) };
  const result = minimize(problem, { maxCalls: 300 });
  return { problem, result, farthest };
}

describe.each(Object.keys(forms))("through %s", (form) => {
  test.each([
    [
      [0, -1],
      [
        [1, 0],
        [0, 1],
      ],
      [0, 1],
      { lower: 0 },
      -1,
    ],
    [[-1, 0, 1], [[1, 1, 0]], [0], { lower: 0, upper: 10 }, 0],
    [
      [-2, -3, 1],
      [
        [-4, 4, 0],
        [8, -8, 0],
      ],
      [0, 0],
      { lower: 0, upper: 10 },
      -50,
    ],
  ])(
    "a set with no interior is solved, for the cost %j",
    (cost, matrix, upper, bounds, optimum) => {
      const { problem, result } = solve(form, { cost, matrix, upper, bounds });
      expect(result.status).toBe("optimal");
      expect(result.value).toBeCloseTo(optimum, 3);
      expect(verify(problem, result).reasons).toEqual([]);
    },
  );

  test("a row that the bounds rule out is infeasible, beside rows that do not matter", () => {
    const matrix = [
      [0, 2],
      [-3, 0],
      [-1, 0],
      [-3, 0],
    ];
    const upper = [-100, 0, 100, 500];
    const { result } = solve(form, { cost: [1, 1], matrix, upper, bounds: { lower: 0 } });
    expect(result.status).toBe("infeasible");
  });

  test.each([
    [[1], [[1]], [5]],
    [[-1, 2], [[0, -1]], [3]],
    [
      [1, -2, 0],
      [
        [1, 0, 3],
        [-2, -1, 1],
      ],
      [4, 6],
    ],
  ])("the cost %j is soon seen to have no minimum", (cost, matrix, upper) => {
    const { result, farthest } = solve(form, { cost, matrix, upper });
    expect(result.status).toBe("diverged");
    expect(result.calls).toBeLessThan(60);
    expect(farthest).toBeLessThan(1e25);
  });
});

/** One or two equalities, each as a pair of inequalities. The cost is least at a whole point. */
function withEqualities(seed) {
  const draw = seeded(seed);
  const n = draw.whole(3, 5);
  const whole = (least, most) => Array.from({ length: n }, () => draw.whole(least, most));
  const solution = times(draw.pick([1, 100, 10_000]), whole(-1, 3)).map((at) => Math.max(at, 0));
  const rows = Array.from({ length: draw.whole(1, 2) }, () => whole(-4, 4));
  const matrix = rows.flatMap((row) => [row, times(-draw.whole(1, 2), row)]);
  const onBounds = solution.map((at) => (at === 0 ? draw.whole(1, 3) : 0));
  const cost = rows.reduce((sum, row) => plus(sum, times(draw.whole(-2, 2), row)), onBounds);
  const upper = matrix.map((row) => dot(row, solution));
  const bounds = { lower: 0, upper: draw.pick([Infinity, 100_000]) };
  return { cost, matrix, upper, bounds, optimum: dot(cost, solution) };
}

test("`constraints` may state an equality as two inequalities", () => {
  const statuses = [];
  for (let seed = 1; seed <= 200; seed++) {
    const program = withEqualities(seed);
    const { problem, result } = solve("constraints", program);
    const rounding = 1e-9 * Math.max(1, Math.abs(program.optimum));
    expect(result.bound, `seed ${seed}`).toBeLessThanOrEqual(program.optimum + rounding);
    expect(verify(problem, result).reasons, `seed ${seed}`).toEqual([]);
    statuses.push(result.status);
  }
  expect(statuses.filter((status) => status === "optimal").length).toBeGreaterThan(180);
});

test.each(defaults)(
  "$name resumes at any call where an equality is being learned",
  ({ solver }) => {
    for (let seed = 1; seed <= 12; seed++) {
      const { cost, matrix, upper, bounds } = withEqualities(seed);
      const objective = linear(cost);
      const problem = {
        dimension: cost.length,
        bounds,
        objective,
        ...forms.constraints(matrix, upper),
      };
      const snapshots = [];
      solver.minimize(problem, { maxCalls: 12, onProgress: (at) => snapshots.push(at.snapshot()) });
      for (const resume of snapshots)
        expect(solver.minimize(problem, { resume, maxCalls: 20 }).status).not.toBe("infeasible");
    }
  },
);

test("verify takes no clash in the last digits for a proof of emptiness", () => {
  const [matrix, bounds] = [
    [
      [3, 2],
      [-3, -2],
    ],
    { lower: 0, upper: 1000 },
  ];
  const { result } = solve("constraints", { cost: [1, 1], matrix, upper: [200, -201], bounds });
  expect(result.status).toBe("infeasible");
  const verdict = (upper) => {
    const problem = { dimension: 2, bounds, objective: linear([1, 1]) };
    return verify({ ...problem, ...forms.constraints(matrix, upper) }, result).valid;
  };
  expect(verdict([200, -201])).toBe(true);
  expect(verdict([200, -200 - 2e-13])).toBe(false);
});
