// Answers that say more than one cut, or less than the true value.
import { verify } from "@vc/oracle";
import { describe, expect, test } from "vitest";
import { findFeasible, maximize, minimize } from "./index.js";
import { dot, times } from "./testing/arrays.js";
import { distance, expectOptimal, linear } from "./testing/problems.js";
import { largestOf, negated, within, withMinorants } from "./testing/rich.js";
import { defaults, methods, throughJson } from "./testing/solvers.js";

const { ranked, shape } = largestOf(8);
const plain = { ...shape, objective: (x) => ranked(x)[0] };
const rich = { ...shape, objective: (x) => withMinorants(ranked(x), 8) };

function expectResumable(problem, solve = minimize) {
  const snapshots = [];
  const whole = solve(problem, { onProgress: ({ snapshot }) => snapshots.push(snapshot()) });
  for (const resume of snapshots.filter((_, k) => k % 4 === 1)) {
    const { status, value } = solve(problem, { resume: throughJson(resume) });
    expect(status).toBe("optimal");
    expect(value).toBeCloseTo(whole.value, 5);
  }
}

describe("minorants", () => {
  test.each(methods)("are in a proof by $name that verify repeats", ({ solver, options }) => {
    const result = solver.minimize(rich, options);
    expectOptimal(rich, result, 1);
    expect(verify(rich, throughJson(result))).toMatchObject({ valid: true, trusted: 0 });
  });

  test("save calls", () => {
    expect(minimize(rich).calls).toBeLessThan(0.6 * minimize(plain).calls);
  });

  test.each([1, 2, 3])("of a sum in %d groups are signed, and keep their primals", (groups) => {
    const parts = [1, 2, 3].map((seed) => largestOf(4, seed));
    const objective = (x) => parts.map((part, k) => negated(withMinorants(part.ranked(x), 2 * k)));
    const problem = { ...parts[0].shape, objective };
    const result = maximize(problem, { groups });
    expectOptimal(problem, result, -3);
    for (const term of [0, 1, 2]) {
      const own = result.columns.filter((column) => column.term === term);
      expect(own.reduce((sum, { weight }) => sum + weight, 0)).toBeCloseTo(1, 10);
      const mean = own.reduce((sum, { weight, primal }) => sum + weight * primal[0], 0);
      expect(mean).toBeCloseTo(result.primal[term], 10);
    }
  });

  test("go on from a snapshot, and into a warm start", () => {
    expectResumable(rich);
    expectOptimal(rich, minimize(rich, { warmStart: throughJson(minimize(rich)) }), 1);
  });

  test("that pass above the function show that it is not convex", () => {
    const objective = (x) => withMinorants(ranked(x).toReversed(), 60);
    expect(minimize({ ...shape, objective }).status).toBe("not-convex");
  });

  test.each([
    [{}, "minorants: expected a list"],
    [[{ value: 0, subgradient: [1] }], "minorants[0].subgradient"],
    [[{ value: 0, subgradient: shape.start, error: 1 }], "minorants[0].error"],
    [[{ value: 0, subgradient: shape.start, primal: [1, 2] }], "minorants[0].primal"],
  ])("are checked: %j", (minorants, words) => {
    expect(() =>
      minimize({ ...shape, objective: (x) => ({ ...ranked(x)[0], minorants }) }),
    ).toThrow(words);
  });
});

describe("a heuristic", () => {
  /** Looks at one piece in three first, and at all only if that is not enough. */
  function lazy(sign = 1) {
    const counts = { exact: 0 };
    let run;
    const objective = (x) => {
      const all = ranked(x);
      const found = all.find(({ primal }) => primal[0] % 3 === 0);
      const isEnough = found.value > sign * (run?.threshold ?? sign * Infinity);
      if (!isEnough) counts.exact++;
      const answer = isEnough ? { ...found, error: Infinity } : all[0];
      return sign > 0 ? answer : negated(answer);
    };
    return { problem: { ...shape, objective, onStart: (given) => (run = given) }, counts };
  }

  describe.each(defaults)("$name", ({ solver }) => {
    test.each([
      ["minimize", 1],
      ["maximize", -1],
    ])("spares exact answers to %s", (goal, sign) => {
      const { problem, counts } = lazy(sign);
      const result = solver[goal](problem);
      expect(counts.exact).toBeLessThan(0.8 * result.calls);
      expectOptimal(problem, result, sign);
    });
  });

  test("goes on from a snapshot", () => expectResumable(lazy().problem));

  test("that ignores the threshold never gives the value", () => {
    let calls = 0;
    const objective = (x) => (++calls % 3 ? { ...ranked(x)[5], error: Infinity } : ranked(x)[0]);
    const result = minimize({ ...shape, objective });
    expectOptimal(plain, result, 1);
    expect(result.value).toBe(ranked(result.x)[0].value);
  });

  test("alone proves nothing, and the message says what is missing", () => {
    const result = minimize({ ...shape, objective: (x) => ({ ...ranked(x)[1], error: Infinity }) });
    expect(result).toMatchObject({
      status: "stalled",
      message: expect.stringContaining("threshold"),
    });
    expect(result.value).toBeUndefined();
  });

  test("an error of `accuracy` costs few calls", () => {
    let run;
    const asked = [];
    const objective = (x) => {
      const { value, subgradient } = ranked(x)[0];
      const error = run.accuracy;
      asked.push(error);
      return { value: value - error * Math.sin(1e4 * x[0]) ** 2, subgradient, error };
    };
    const problem = { ...shape, objective, onStart: (given) => (run = given) };
    const result = minimize(problem);
    expectOptimal(problem, result, 1);
    expect(result.calls).toBeLessThan(1.3 * minimize(plain).calls);
    expect(Math.max(...asked)).toBeGreaterThan(1e-8);
  });
});

describe("constraints", () => {
  test.each(methods)("$name may step onto the edge of a linear one", ({ solver, options }) => {
    for (let k = 1; k <= 10; k++) {
      const normal = [0.3 + k / 7, 1];
      const start = [k / 3, 1 - 1e-11 - (normal[0] * k) / 3];
      const constraints = (x) => ({ value: dot(normal, x) - 1, subgradient: normal });
      const problem = { dimension: 2, start, objective: linear(times(-1, normal)), constraints };
      expectOptimal(problem, solver.minimize(problem, options), -1);
    }
  });

  // The least x + y in the unit disc is −√2, and the disc's multiplier is 1/√2.
  const disc = { dimension: 2, objective: linear([1, 1]), constraints: within([0, 0], 1) };

  describe.each(methods)("$name", ({ solver, options }) => {
    test.each([[[0, 0]], [[5, -7]]])("are met from %j, with their duals", (start) => {
      const problem = {
        ...disc,
        start,
        constraints: (x) => [within([0, 0], 9)(x), disc.constraints(x)],
      };
      const result = solver.minimize(problem, options);
      expectOptimal(problem, result, -Math.SQRT2);
      expect(disc.constraints(result.x).value).toBeLessThanOrEqual(0);
      expect(result.constraintDuals[0]).toBeCloseTo(0, 5);
      expect(result.constraintDuals[1]).toBeCloseTo(-Math.SQRT1_2, 2);
    });
  });

  test("keep their sign when maximizing", () => {
    const result = maximize(disc);
    expectOptimal(disc, result, Math.SQRT2);
    expect(result.constraintDuals[0]).toBeCloseTo(Math.SQRT1_2, 2);
  });

  test("can be found to hold, or to clash", () => {
    const two = (radius) => ({
      dimension: 2,
      constraints: (x) => [within([3, 1], radius)(x), within([7, 1], radius)(x)],
    });
    for (const [radius, status] of [
      [2.1, "feasible"],
      [1.9, "infeasible"],
    ]) {
      const result = findFeasible(two(radius));
      expect(result.status).toBe(status);
      expect(verify(two(radius), throughJson(result)).reasons).toEqual([]);
    }
  });

  test("go on from a snapshot, and are checked in a warm start", () => {
    const problem = { ...disc, start: [5, -7] };
    expectResumable(problem);
    const wider = { ...problem, constraints: within([0, 0], 2) };
    expectOptimal(wider, minimize(wider, { warmStart: minimize(problem) }), -2 * Math.SQRT2);
  });

  test("are asked by verify", () => {
    const result = minimize(disc);
    expect(verify({ ...disc, constraints: within([0, 0], 0.9) }, result).reasons).toContain(
      "x breaks constraint 0.",
    );
    expect(verify({ ...disc, constraints: within([0, 0], 1.1) }, result).valid).toBe(false);
  });

  test("with a wrong sign are not convex", () => {
    const constraints = (x) => ({ ...disc.constraints(x), subgradient: x.map((at) => -2 * at) });
    expect(minimize({ ...disc, constraints, start: [0.3, 0.1] }).status).toBe("not-convex");
  });

  test("that are none change nothing, and may not change in number", () => {
    const problem = { dimension: 2, objective: distance([1, 2]) };
    expect(minimize({ ...problem, constraints: () => [] })).toEqual(minimize(problem));
    const constraints = (x) => (x[0] === 0 ? [] : [disc.constraints(x)]);
    expect(() => minimize({ ...problem, constraints })).toThrow("constraints: expected 0 of them");
  });
});
