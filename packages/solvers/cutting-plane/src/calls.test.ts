// What a run's calls may depend on, and what they may not.
import { describe, expect, test } from "vitest";
import { seeded } from "../../../../tooling/check/seeded.js";
import { maximize, minimize } from "./index.js";
import { dot } from "./testing/arrays.js";
import { ball, box, expectOptimal, kinked, linear } from "./testing/problems.js";

/** The negated dual of a covering LP with 30 rows, less `offset`. It is 0 where the prices are. */
function covering(offset = 0) {
  const draw = seeded(5);
  const sets = Array.from({ length: 120 }, () => draw.vector(30).map((at) => +(at > 0.7)));
  const costs = draw.vector(120).map((at) => 30 + 20 * at);
  const objective = (prices) => {
    const subgradient = prices.map(() => -1);
    let value = dot(subgradient, prices) - offset;
    sets.forEach((set, k) => {
      const profit = dot(set, prices) - costs[k];
      if (profit <= 0) return;
      value += profit;
      set.forEach((entry, j) => (subgradient[j] += entry));
    });
    return { value, subgradient };
  };
  return {
    dimension: 30,
    objective,
    start: new Array(30).fill(0),
    bounds: { lower: 0, upper: 100 },
  };
}

describe.each([
  ["a Lagrangian dual that starts at 0", covering()],
  ["one that starts next to 0", covering(1e-9)],
  ["a kinked quadratic", { ...kinked(20), start: new Array(20).fill(0) }],
])("%s", (_, problem) => {
  const tight = minimize(problem);

  test("takes fewer calls at each looser tolerance", () => {
    const [loosest, loose] = [1e-2, 1e-3].map((tolerance) => {
      const result = minimize(problem, { tolerance });
      expect(result.status).toBe("optimal");
      expect(result.bound).toBeLessThanOrEqual(tight.value);
      return result.calls;
    });
    expect(loosest).toBeLessThanOrEqual(loose);
    expect(loose).toBeLessThanOrEqual(1.1 * tight.calls);
    expect(loosest).toBeLessThan(0.9 * tight.calls);
  });

  test("stops on the estimate near the optimum, with a true bound", () => {
    const estimates = [];
    const onProgress = ({ estimate }) => estimates.push(estimate);
    const result = minimize(problem, { tolerance: 1e-3, stop: "estimate", onProgress });
    const allowed = 1e-3 * Math.abs(tight.value);
    expect(result.calls).toBeLessThanOrEqual(tight.calls);
    expect(result.value - tight.value).toBeLessThan(3 * allowed);
    expect(result.bound).toBeLessThanOrEqual(tight.value);
    expect(estimates[0]).toBeGreaterThan(allowed);
    expect(estimates.at(-1)).toBeLessThanOrEqual(1.01 * allowed);
  });

  const { upper } = problem.bounds;
  test.each([
    ["10,000 times wider", 1e4 * upper],
    ["of 1e15", 1e15],
    ["generous in every other variable", problem.start.map((_, j) => (j % 2 ? upper : 1e8))],
    ["open in every other variable", problem.start.map((_, j) => (j % 2 ? upper : Infinity))],
  ])("takes about the same calls in a box %s", (_, upper) => {
    const roomy = { ...problem, bounds: { ...problem.bounds, upper } };
    const result = minimize(roomy);
    expect(result.status).toBe("optimal");
    expect(Math.abs(result.value / tight.value - 1)).toBeLessThan(2e-6);
    expect(result.calls).toBeLessThan(1.35 * tight.calls);
  });
});

test("a start at a sharp minimum's edge is proven, though every step is null", () => {
  const slopes = Array.from({ length: 40 }, (_, j) => 1 + (j % 7));
  const objective = (x) => ({
    value: x.reduce((sum, at, j) => sum + slopes[j] * Math.abs(at - 1e-3 * Math.sin(j)), 2e4),
    subgradient: x.map((at, j) => slopes[j] * Math.sign(at - 1e-3 * Math.sin(j))),
  });
  const problem = { dimension: 40, objective, bounds: { lower: -1000, upper: 1000 } };
  expectOptimal(problem, minimize(problem), 2e4);
});

// A plain step goes far out in such a box, and the next center has to come all the way back.
test.each([3, 6, 10])(
  "a tiny feasible set in a huge box is searched near by, in %d variables",
  (n) => {
    const center = Array.from({ length: n }, (_, j) => 30 * Math.sin(j + 1));
    const cost = center.map((_, j) => (j % 2 ? -1 : 1) / Math.sqrt(n));
    const problem = {
      dimension: n,
      bounds: box(1e7),
      objective: linear(cost),
      separate: ball(center, 0.05),
    };
    const optimum = dot(cost, center) - 0.05;
    const result = minimize(problem, { maxCalls: 400 });
    expect(result.status).toBe("optimal");
    expect(result.value).toBeCloseTo(optimum, 4);
  },
);

describe("a quasiconvex run", () => {
  const mean = [0.1, 0.05, 0.08, 0.12, 0.03];
  const best = Math.hypot(...mean);
  const problem = {
    dimension: 5,
    quasiconvex: true,
    bounds: { lower: 0, upper: 1 },
    linear: { matrix: [mean.map(() => 1)], lower: 1, upper: 1 },
    objective(w) {
      const [gain, risk] = [dot(mean, w), Math.hypot(...w)];
      const subgradient = mean.map((m, j) => m / risk - (gain * w[j]) / risk ** 3);
      return { value: gain / risk, subgradient };
    },
  };
  const whole = maximize(problem);

  test.each([
    [{ tolerance: 1e-3 }, "exhausted"],
    [{ tolerance: 1e-3, stop: "estimate" }, "converged"],
  ])("with %j ends early, as %s", (options, status) => {
    const result = maximize(problem, options);
    expect(result.status).toBe(status);
    expect(result.calls).toBeLessThan(0.5 * whole.calls);
    expect(result.value).toBeGreaterThan((1 - 1e-3) * best);
    expect(result.bound).toBe(Infinity);
  });

  test.each([{ stop: "proof" }, { minRadius: 1e-9 }])("with %j goes all the way", (options) => {
    expect(maximize(problem, { tolerance: 1e-3, ...options }).calls).toBe(whole.calls);
  });
});
