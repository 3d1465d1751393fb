import { minimize } from "@vc/cutting-plane";
import { verify } from "@vc/oracle";
import { expect, test, vi } from "vitest";
import { seeded } from "../../../../../tooling/check/seeded.js";
import {
  checkOracle,
  estimateCost,
  secondStage,
  twoStageProgram,
  twoStageTerms,
} from "../index.js";

const [DEPOTS, SHOPS] = [5, 8];

/** Stock depots, then ship to shops. The whole numbers make ties; with no `penalty`, too little stock is infeasible. */
function depots(seed, count, { penalty = 20, unit = 1 } = {}) {
  const random = seeded(seed);
  const whole = (length, most) =>
    Array.from(random.vector(length), (u) => 1 + Math.floor(most * Math.abs(u)));
  const routes = Array.from({ length: DEPOTS * SHOPS }, (_, k) => [
    k % DEPOTS,
    Math.floor(k / DEPOTS),
  ]);
  const list = (length, entry) => Array.from({ length }, (_, i) => entry(i));
  const shared = {
    probability: 1 / count,
    cost: [...whole(routes.length, 4), ...list(SHOPS, () => penalty)],
    bounds: {
      lower: 0,
      upper: [...routes.map(() => Infinity), ...list(SHOPS, () => (penalty ? Infinity : 0))],
    },
    technology: list(DEPOTS + SHOPS, (i) => list(DEPOTS, (d) => -Number(i === d))),
    recourse: list(DEPOTS + SHOPS, (i) => [
      ...routes.map(([depot, shop]) => Number(i === depot || i === DEPOTS + shop)),
      ...list(SHOPS, (shop) => Number(i === DEPOTS + shop)),
    ]),
    upper: list(DEPOTS + SHOPS, (i) => (i < DEPOTS ? 0 : Infinity)),
  };
  const scenarios = list(count, () => ({
    ...shared,
    lower: [...list(DEPOTS, () => -Infinity), ...whole(SHOPS, 5).map((demand) => unit * demand)],
  }));
  return { cost: whole(DEPOTS, 2), bounds: { lower: 0 }, scenarios };
}

function walk(seed, steps) {
  const random = seeded(seed);
  return Array.from({ length: steps }, () =>
    Float64Array.from(random.vector(DEPOTS), (u) => Math.round(9 * Math.abs(u))),
  );
}

test.each([1e-6, 1, 1e7])(
  "each warm answer has a cold solve's value, and a valid cut (unit %d)",
  (unit) => {
    const data = depots(1, 6, { unit });
    const problem = twoStageProgram(data);
    const points = walk(2, 12).map((x) => x.map((entry) => unit * entry));
    const cold = points.map((x) => secondStage(data, x).map(({ value }) => value / 6));
    points.forEach((x, p) => {
      problem
        .objective(x)
        .slice(1)
        .forEach(({ value, subgradient }, s) => {
          expect(value / unit).toBeCloseTo(cold[p][s] / unit, 9);
          points.forEach((z, q) => {
            const cut = z.reduce((sum, entry, j) => sum + subgradient[j] * (entry - x[j]), value);
            expect(cut / unit).toBeLessThan(cold[q][s] / unit + 1e-9);
          });
        });
    });
  },
);

test.each(
  [1, 2, 3, 4].flatMap((seed) => [
    [seed, 20],
    [seed, 0],
  ]),
)(
  "a result is repeatable, and verifies on a problem with no bases yet (seed %i, penalty %i)",
  (seed, penalty) => {
    const data = depots(seed, 10, { penalty });
    const problem = twoStageProgram(data);
    const result = minimize(problem);
    expect(result.status).toBe("optimal");
    expect(verify(twoStageProgram(data), result).reasons).toEqual([]);
    expect(minimize(problem).x).toEqual(result.x);
  },
);

test("passes the oracle checker", () => {
  const problem = twoStageProgram({ ...depots(1, 3), bounds: { lower: 0, upper: 9 } });
  expect(checkOracle(problem).findings).toEqual([]);
});

test("terms that stay in one place answer as the whole program does", () => {
  const data = depots(3, 5);
  const [problem, { term }] = [twoStageProgram(data), twoStageTerms(data)];
  const states = [];
  for (const x of walk(4, 8)) {
    problem.objective(x).forEach((expected, k) => {
      const { state, ...answer } = term(x, k, states[k]);
      states[k] = state;
      expect(answer).toEqual(expected);
    });
  }
});

test("terms without factors answer alike wherever they run", () => {
  const [alone, ...workers] = [0, 1, 2].map(() =>
    twoStageTerms(depots(3, 5), { keepFactors: false }),
  );
  let state;
  walk(4, 8).forEach((x, call) => {
    const answer = alone.term(x, 2, state);
    expect(workers[call % 2].term(x, 2, state)).toEqual(answer);
    state = answer.state;
  });
});

test("a time limit ends a call between two scenarios, and spares later callers", () => {
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now++);
  try {
    const problem = { ...twoStageProgram(depots(1, 1000)), hints: undefined };
    now = 0;
    const result = minimize(problem, { timeLimitMs: 300 });
    expect([result.status, result.calls]).toEqual(["time-limit", 0]);
    expect(now).toBeLessThan(400);
    expect(problem.objective(new Float64Array(DEPOTS))).toHaveLength(1001);
  } finally {
    clock.mockRestore();
  }
});

test("each costly scenario gets its own group, unless the user says how many", () => {
  const recourse = [Array(4000).fill(1)];
  const later = {
    probability: 1 / 150,
    cost: recourse[0],
    bounds: { lower: 0 },
    technology: [[1]],
    recourse,
  };
  const scenarios = Array.from({ length: 150 }, (_, lower) => ({ ...later, lower }));
  const problem = twoStageProgram({ cost: [0.5], bounds: { lower: 0, upper: 200 }, scenarios });
  const groups = (options) =>
    minimize(problem, { tolerance: 0.1, ...options }).certificate.groups.length;
  expect([groups({}), groups({ groups: 4 })]).toEqual([151, 4]);
});

test("the estimate is the draws' mean, with Student's interval and a count of the infeasible", () => {
  const later = {
    probability: 1,
    cost: [2],
    bounds: { lower: 0, upper: 9 },
    technology: [[1]],
    recourse: [[1]],
  };
  const draws = [2, 3, 4, 50].map((lower) => ({ ...later, lower }));
  const estimate = estimateCost({ cost: [1], constant: 10, scenarios: [] }, [1], draws);
  expect(estimate).toMatchObject({ mean: 15, samples: 4, infeasible: 1 });
  expect(estimate.halfWidth).toBeCloseTo((4.3027 * 2) / Math.sqrt(3), 6);
});
