// Oracles as people write them: with noise, with a domain, and with cuts that force an equality.
import { OracleError, verify } from "@vc/oracle";
import { describe, expect, test } from "vitest";
import { seeded } from "../../../../tooling/check/seeded.js";
import { findFeasible, maximize, minimize } from "./index.js";
import { dot, minus, sixDigits, times } from "./testing/arrays.js";
import { defaults, methods, throughJson } from "./testing/solvers.js";

const centers = [3, -1, 0.25];
const distance = (x) => ({
  value: 500 + x.reduce((sum, at, j) => sum + 7 * Math.abs(at - centers[j]), 0),
  subgradient: minus(x, centers).map((away) => 7 * Math.sign(away)),
});
const hash = (x) => Math.sin(1e9 * dot(x, x)) ** 2;

/** A run goes on from a snapshot after any call just as it would have. */
function expectResumable(solve, problem) {
  const snapshots = [];
  const whole = solve(problem, { onProgress: ({ snapshot }) => snapshots.push(snapshot()) });
  for (const resume of snapshots.filter((_, k) => k % 3 === 1)) {
    expect(solve(problem, { resume: throughJson(resume) })).toEqual(whole);
  }
}

describe.each(defaults)("$name", ({ solver, options }) => {
  test.each([
    ["float32", Math.fround, 1e-4],
    ["six digits", sixDigits, 1e-3],
    ["a MIP gap", (value, x) => value * (1 - 1e-4 * hash(x)), 0.05],
  ])("goes on to what %s allows", (_, blur, noise) => {
    const objective = (x) => ({ ...distance(x), value: blur(distance(x).value, x) });
    const problem = { dimension: 3, objective };
    const result = solver.minimize(problem, { ...options, tolerance: 1e-9 });
    expect(["stalled", "optimal"]).toContain(result.status);
    expect(result.noise).toBeGreaterThan(0);
    expect(result.message).toContain("noise");
    expect(result.bound).toBeLessThanOrEqual(500);
    expect(result.gap).toBeLessThan(10 * noise);
    expect(distance(result.x).value).toBeLessThan(500 + 4 * noise);
    expect(verify(problem, throughJson(result)).reasons).toEqual([]);
  });

  test.each([0, 1e4, 1e5])("finds a wrong sign under a constant of %d", (constant) => {
    const objective = ([x, y]) => ({
      value: constant + x * x + y * y,
      subgradient: [-2 * x, -2 * y],
    });
    const problem = { dimension: 2, objective, bounds: { lower: -1, upper: 2 } };
    expect(solver.minimize(problem, options)).toMatchObject({
      status: "not-convex",
      bound: -Infinity,
    });
  });

  const logarithms = (x) =>
    Array.from(x, (at, j) =>
      at > 0
        ? { value: 10 ** j * at - Math.log(at), subgradient: times(0, x).with(j, 10 ** j - 1 / at) }
        : { value: Infinity },
    );

  test.each([undefined, [5, 5, 5], [-1, -1, -1]])("solves logarithms from %s", (start) => {
    const problem = { dimension: 3, objective: logarithms, start };
    const result = solver.minimize(problem, options);
    expect(result.status).toBe("optimal");
    expect(result.value).toBeCloseTo(3 + Math.log(1000), 4);
    expect(verify(problem, result).reasons).toEqual([]);
  });

  test("finds Kelly's bets on two games", () => {
    const outcomes = [
      [0.36, [1, 1]],
      [0.24, [1, -1]],
      [0.24, [-1, 1]],
      [0.16, [-1, -1]],
    ];
    const objective = (bets) =>
      outcomes.map(([chance, gains]) => {
        const wealth = 1 + dot(gains, bets);
        if (wealth <= 0) return { value: -Infinity };
        return { value: chance * Math.log(wealth), subgradient: times(chance / wealth, gains) };
      });
    const result = solver.maximize({ dimension: 2, objective }, options);
    expect(result.status).toBe("optimal");
    for (const bet of result.x) expect(bet).toBeCloseTo(5 / 26, 3);
  });

  test.each([1, 100, 1e4])(
    "steps back from an overflow in a Poisson fit, at a feature of %d",
    (size) => {
      const objective = ([b, w]) => {
        const [low, high] = [Math.exp(b), Math.exp(b + size * w)];
        const value = low + high - 20 * b - 30 * (b + size * w);
        return { value, subgradient: [low + high - 50, size * (high - 30)] };
      };
      const result = solver.minimize({ dimension: 2, objective }, options);
      expect(result.status).toBe("optimal");
      expect(result.value).toBeCloseTo(50 - 20 * Math.log(20) - 30 * Math.log(30), 3);
    },
  );
});

/** Cuts for rows·x = limits, one side at a time, as a subproblem finds them. */
const equalities = (rows, limits, slack) => (x) => {
  const i = rows.findIndex((row, i) => Math.abs(dot(row, x) - limits[i]) > slack);
  const off = i < 0 ? 0 : dot(rows[i], x) - limits[i];
  return i < 0 ? [] : { normal: times(Math.sign(off), rows[i]), violation: Math.abs(off) };
};

describe.each(methods)("$name", ({ solver, options }) => {
  test.each([1e-9, 0])("turns cuts into equalities, if they are tested to %d", (slack) => {
    const separate = equalities(
      [
        [1, 1, 1],
        [0, 1, -1],
      ],
      [10, 0],
      slack,
    );
    const problem = { dimension: 3, bounds: { lower: 0 }, objective: distance, separate };
    const result = solver.minimize(problem, options);
    expect(result.status).toBe("optimal");
    // On x = (10 − 2t, t, t) the distances add up to 7.75 from t = 0.25 to t = 3.5.
    expect(result.value).toBeCloseTo(500 + 7 * 7.75, 2);
    expect(verify(problem, result).reasons).toEqual([]);
  });
});

test("cuts that force an equality and then contradict it prove the set empty", () => {
  const separate = equalities(
    [
      [1, 1],
      [2, 2],
    ],
    [1, 3],
    1e-9,
  );
  const problem = {
    dimension: 2,
    objective: ([x]) => ({ value: x, subgradient: [1, 0] }),
    separate,
  };
  const result = minimize(problem);
  expect(result.status).toBe("infeasible");
  expect(verify(problem, result).reasons).toEqual([]);
});

test("a value that improves up to the edge of its domain is not called optimal", () => {
  const objective = ([x]) => (x < 1 ? { value: x, subgradient: [1] } : { value: -Infinity });
  const result = maximize({ dimension: 1, objective });
  expect(result).toMatchObject({ status: "stalled", bound: Infinity });
  expect(result.value).toBeCloseTo(1, 6);
  expect(result.message).toContain("infinite");
});

test("an objective that is infinite wherever it is asked is an error", () => {
  const solve = () => minimize({ dimension: 2, objective: () => ({ value: Infinity }) });
  expect(solve).toThrow(OracleError);
  expect(solve).toThrow("give a `start` inside");
});

test("noise, detours and forced equalities are stored with the run", () => {
  const noisy = (x) => ({ ...distance(x), value: distance(x).value * (1 - 1e-4 * hash(x)) });
  expectResumable(minimize, { dimension: 3, objective: noisy });
  const logarithm = ([x]) =>
    x > 0 ? { value: 300 * x - Math.log(x), subgradient: [300 - 1 / x] } : { value: Infinity };
  expectResumable(minimize, { dimension: 1, objective: logarithm });
  const separate = equalities([[1, 1, 1]], [10], 0);
  expectResumable(minimize, { dimension: 3, objective: distance, separate });
});

test.each([1e-17, 1e-13])("goes on from a start whose value is %d by cancellation", (left) => {
  const objective = (x) => ({ ...distance(x), value: distance(x).value - 529.75 + left });
  const result = minimize({ dimension: 3, objective });
  expect(result.status).toBe("optimal");
  expect(result.value).toBeCloseTo(-29.75, 4);
});

test("finds a wrong sign in small units", () => {
  const objective = ([x]) => ({ value: 1e-12 * x * x, subgradient: [-2e-12 * x] });
  expect(minimize({ dimension: 1, objective, start: [1] }).status).toBe("not-convex");
});

test.each([0, 64])("finds the one point that cuts in unlike units leave, at %d", (least) => {
  const rows = [
    [[0, -0.125], -0.125 * least],
    [[0.5, 0], 2 ** -11],
    [[-0.75, 2 ** -15], -0.75 * 2 ** -10 + 2 ** -15 * least],
  ];
  const separate = (x) =>
    rows
      .map(([normal, limit]) => ({ normal, violation: dot(normal, x) - limit }))
      .filter(({ violation }) => violation > 1e-15);
  const objective = (x) => ({ value: x[0] + x[1], subgradient: [1, 1] });
  const bounds = { lower: 0, upper: [0.01, 320] };
  const result = minimize({ dimension: 2, bounds, objective, separate });
  expect(result.status).toBe("optimal");
  expect(result.value).toBeCloseTo(2 ** -10 + least, 6);
});

test.each([1e6, 1e9])("leaves a start on bounds of %d, beside a variable with none", (offset) => {
  const objective = (x) => distance(x.map((at) => at - offset));
  const bounds = { lower: offset - 2, upper: [Infinity, offset + 9, offset + 9] };
  const shifted = (x) => ({ ...objective(x), value: objective(x).value - 500 });
  const start = new Array(3).fill(offset - 2);
  const result = minimize({ dimension: 3, bounds, objective: shifted, start }, { tolerance: 1e-4 });
  expect(result.status).toBe("optimal");
  expect(result.value).toBeLessThan(1e-4);
});

test.each([Math.fround, sixDigits])(
  "rounded cuts from afar leave a small ball in a huge box",
  (round) => {
    for (let seed = 1; seed <= 40; seed++) {
      const draw = seeded(seed);
      const center = draw.vector(5);
      const separate = (x) => {
        const away = minus(x, center);
        const distance = Math.hypot(...away);
        const normal = away.map((entry) => round(entry / distance));
        return distance > 0.01
          ? { normal, violation: (seed % 2 ? round : Number)(distance - 0.01) }
          : [];
      };
      const bounds = { lower: -1e7 * draw.between(0.5, 1), upper: 1e7 };
      const start = times(4e6, draw.vector(5));
      const { status } = findFeasible({ dimension: 5, bounds, start, separate });
      expect(status, `seed ${seed}`).toBe("feasible");
    }
  },
);
