// What a branch and bound, or a relax-and-cut, needs of a run.
import { verify } from "@vc/oracle";
import { describe, expect, test } from "vitest";
import { maximize, minimize } from "./index.js";
import { dot, times } from "./testing/arrays.js";
import { expectOptimal, kinked, linear } from "./testing/problems.js";
import { negated } from "./testing/rich.js";
import { defaults, throughJson } from "./testing/solvers.js";

describe.each(defaults)("a cutoff, for $name", ({ solver }) => {
  const boxed = kinked(6);

  test.each([boxed, { ...boxed, bounds: undefined }])(
    "prunes before the optimum is proven",
    (problem) => {
      const result = solver.minimize(problem, { cutoff: 2 });
      expect(result.status).toBe("cutoff");
      expect(result.bound).toBeGreaterThanOrEqual(2);
      expect(result.bound).toBeLessThanOrEqual(3);
      expect(result.calls).toBeLessThan(0.7 * solver.minimize(problem).calls);
      expect(verify(problem, throughJson(result)).reasons).toEqual([]);
    },
  );

  test("prunes from above when maximizing", () => {
    const problem = { ...boxed, objective: (x) => negated(boxed.objective(x)) };
    const { status, bound } = solver.maximize(problem, { cutoff: -2 });
    expect([status, bound <= -2, bound >= -3]).toEqual(["cutoff", true, true]);
  });

  test.each([3.001, 5, Infinity])(
    "of %d, which a point beats, leaves the optimum to be proven",
    (cutoff) => {
      expectOptimal(boxed, solver.minimize(boxed, { cutoff }), 3);
    },
  );

  test("is no part of a snapshot", () => {
    let resume;
    solver.minimize(boxed, { cutoff: 2, onProgress: ({ snapshot }) => (resume = snapshot()) });
    expect(solver.minimize(boxed, { resume, cutoff: 2 }).status).toBe("cutoff");
    expectOptimal(boxed, solver.minimize(boxed, { resume }), 3);
  });
});

describe("a warm start from fewer variables", () => {
  // The dual of covering each edge of three triangles by its ends, at a cost of 2 for each corner.
  const edge = (i) =>
    Array.from({ length: 9 }, (_, j) => +(j === i || j === (i % 3 === 2 ? i - 2 : i + 1)));
  const dual = (dimension) => ({
    dimension,
    bounds: { lower: 0 },
    objective(prices) {
      const rows = Array.from(prices, (_, i) => edge(i));
      const primal = edge(0).map(
        (_, j) =>
          +(
            2 <
            dot(
              prices,
              rows.map((row) => row[j]),
            )
          ),
      );
      const subgradient = rows.map((row) => 1 - dot(row, primal));
      return { value: 2 * dot(primal, primal) + dot(subgradient, prices), subgradient, primal };
    },
  });
  const extend = ({ primal }) => [7, 8].map((i) => 1 - dot(edge(i), primal));
  const first = maximize(dual(7));

  test("goes on from the cuts that `keep` accepts, with the entries that `extend` gives", () => {
    const result = maximize(dual(9), { warmStart: throughJson(first), extend, keep: () => true });
    expectOptimal(dual(9), result, 9);
    const kept = result.certificate.evaluations.filter(({ kept }) => kept);
    expect(kept.length).toBeGreaterThan(0);
    for (const cut of kept)
      expect(Array.from(cut.subgradient.slice(7), (at) => at + 0)).toEqual(extend(cut));
  });

  test("is not misled by wrong entries, if nothing vouches for them", () => {
    expectOptimal(dual(9), maximize(dual(9), { warmStart: first, extend: () => [-1, -1] }), 9);
  });

  test("names what is missing", () => {
    expect(() => maximize(dual(9), { warmStart: first })).toThrow("the option `extend`");
    expect(() => maximize(dual(9), { warmStart: first, extend: () => [1] })).toThrow(
      "options.extend",
    );
  });
});

test.each([
  [minimize, 1],
  [maximize, -1],
])("reduced costs are the rates of change with the bounds", (solve, sign) => {
  const { reducedCosts } = solve({
    dimension: 3,
    bounds: { lower: 0, upper: [1, Infinity, Infinity] },
    linear: { matrix: [[1, 1, 1]], lower: 4, upper: 4 },
    objective: linear(times(sign, [1, 3, 5])),
  });
  times(sign, [-2, 0, 2]).forEach((cost, j) => expect(reducedCosts[j]).toBeCloseTo(cost, 4));
});
