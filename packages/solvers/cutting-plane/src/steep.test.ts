// Exponentials beside `constraints`: answers that overflow, or nearly, before any point is feasible.
import { verify } from "@vc/oracle";
import { describe, expect, test } from "vitest";
import { seeded } from "../../../../tooling/check/seeded.js";
import { minimize } from "./index.js";
import { dot, minus, plus, times } from "./testing/arrays.js";
import { linear } from "./testing/problems.js";
import { defaults } from "./testing/solvers.js";

/** exp(slope · (x − root)) − 1 */
const exponential = (slope, root) => (x) => {
  const power = Math.exp(dot(slope, minus(x, root)));
  return power < 1e300
    ? { value: power - 1, subgradient: times(power, slope) }
    : { value: Infinity };
};
/** The ball that has this gradient at `root`, on its rim. */
const ball = (slope, root) => (x) => {
  const away = plus(minus(x, root), times(0.5, slope));
  return { value: dot(away, away) - dot(slope, slope) / 4, subgradient: times(2, away) };
};

/** The least value is 0, at a whole point where the constraint binds. */
function planted(seed, curve, limit) {
  const draw = seeded(seed);
  const n = draw.whole(3, 5);
  const whole = () => Array.from({ length: n }, () => draw.pick([-3, -2, -1, 1, 2, 3]));
  const [root, slope, normal] = [whole(), whole(), whole()];
  const tilt = times(-1, plus(slope, normal));
  const objective = (x) => {
    const { value, subgradient } = curve(slope, root)(x);
    if (value === Infinity) return { value };
    return { value: value + dot(tilt, minus(x, root)), subgradient: plus(subgradient, tilt) };
  };
  const bounds = draw.pick([undefined, { lower: -1e6, upper: 1e6 }]);
  return { dimension: n, bounds, objective, constraints: limit(normal, root) };
}

test.each([
  ["objective", exponential, ball],
  ["constraint", ball, exponential],
])("an exponential %s is solved from a start that is not feasible", (_, curve, limit) => {
  let solved = 0;
  for (let seed = 1; seed <= 60; seed++) {
    const problem = planted(seed, curve, limit);
    const result = minimize(problem, { maxCalls: 400 });
    expect(result.bound, `seed ${seed}`).toBeLessThanOrEqual(1e-12);
    expect(result.status, `seed ${seed}`).not.toBe("not-convex");
    expect(verify(problem, result).reasons, `seed ${seed}`).toEqual([]);
    if (result.value < 1e-5) solved++;
  }
  expect(solved).toBeGreaterThan(57);
});

describe.each(defaults)("$name", ({ solver }) => {
  test("takes what exp(x) − 1 loses near 0 for rounding", () => {
    const constraints = (x) => [exponential([-0.03], [0])(x), linear([0.03])(x)];
    const problem = { dimension: 1, bounds: { lower: -300 }, start: [0], constraints };
    const result = solver.minimize({ ...problem, objective: linear([-1]) });
    expect(result.status).not.toBe("not-convex");
    expect(result.value).toBeCloseTo(0, 9);
  });

  test("excuses a variable that cancels within the objective", () => {
    const objective = ([x, y]) => ({
      value: 3 * y + Math.abs(x - 1) - 3 * y,
      subgradient: [Math.sign(x - 1), 0],
    });
    const first = solver.minimize(
      { dimension: 2, objective, start: [0.3, 1e17] },
      { maxCalls: 30 },
    );
    expect(first.status).not.toBe("not-convex");
  });
});
