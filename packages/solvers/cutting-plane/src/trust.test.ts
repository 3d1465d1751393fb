// The plainest problems, and what a run may take on trust: an estimate, earlier cuts, its own time.
import { verify } from "@vc/oracle";
import { describe, expect, test } from "vitest";
import { seeded } from "../../../../tooling/check/seeded.js";
import { findFeasible, minimize, minimizeAsync } from "./index.js";
import { dot, times } from "./testing/arrays.js";
import { distance, expectOptimal } from "./testing/problems.js";
import { defaults, throughJson } from "./testing/solvers.js";
import { textbook } from "./testing/textbook.js";

describe.each(defaults)("$name", ({ solver }) => {
  test("proves textbook problems, whose optimum is often 0 and at the start", () => {
    for (let seed = 1; seed <= 120; seed++) {
      const { problem, optimum } = textbook(seed);
      expectOptimal(problem, solver.minimize(problem), optimum);
    }
  });

  test.each([1e-3, 1e-9, 1e-15])("solves an objective times %d whose first value is 0", (unit) => {
    const objective = (x) => {
      const { value, subgradient } = distance([1, -2], -3)(x);
      return { value: unit * value, subgradient: times(unit, subgradient) };
    };
    const result = solver.minimize({ dimension: 2, objective });
    expect(result.status).toBe("optimal");
    expect(result.value / unit).toBeCloseTo(-3, 5);
  });
});

test.each([1.7e12, 1.7e15])(
  "rows that meet far out are not infeasible, at times near %d",
  (origin) => {
    const rows = Array.from({ length: 10 }, (_, i) => i);
    const linear = {
      matrix: rows.map((i) => [origin + i, 1]),
      lower: rows.map((i) => 7 * i - 1),
      upper: rows.map((i) => 7 * i + 1),
    };
    expect(findFeasible({ dimension: 2, linear }).status).not.toBe("infeasible");
  },
);

test("a value that is left of huge numbers lowers the bound by its noise", () => {
  for (let seed = 1; seed <= 200; seed++) {
    const draw = seeded(seed);
    const targets = Array.from({ length: 40 }, () => 1e6 + 0.01 * draw.signed());
    const [sum, squares] = [dot(targets, times(0, targets).fill(1)), dot(targets, targets)];
    const objective = ([x]) => ({
      value: 40 * x * x - 2 * sum * x + squares,
      subgradient: [80 * x - 2 * sum],
    });
    const { status, bound } = minimize({ dimension: 1, objective });
    const errors = targets.map((target) => target - sum / 40);
    expect(status).not.toBe("not-convex");
    // One rounding of the constant shifts all values alike, and shows in no answer.
    expect(bound, `seed ${seed}`).toBeLessThanOrEqual(
      dot(errors, errors) + Number.EPSILON * squares,
    );
  }
});

describe("converged", () => {
  const mixed = (n, unit) => {
    const goal = Array.from({ length: n }, (_, j) => (j % 2 ? unit : 1) * (1.5 + Math.sin(j) / 2));
    const objective = (x) => ({
      value: x.reduce((sum, at, j) => sum + (at / goal[j] - 1) ** 2, n),
      subgradient: x.map((at, j) => (2 * (at / goal[j] - 1)) / goal[j]),
    });
    return { dimension: n, objective };
  };

  test.each([
    [6, 1e3, { stop: "estimate" }],
    [30, 1e6, { stop: "estimate", tolerance: 1e-3 }],
    [200, 1e5, { maxCuts: 20 }],
  ])("is near the optimum with %d variables, half of them in units of %d", (n, unit, options) => {
    const { status, value } = minimize(mixed(n, unit), options);
    expect(["converged", "optimal"]).toContain(status);
    expect(value).toBeLessThan(1.01 * n);
  });

  test("is not claimed on a plateau where each cut names another variable", () => {
    const objective = (x) => {
      const worst = x.reduce((k, at, j) => (Math.abs(at - 5) > Math.abs(x[k] - 5) ? j : k), 0);
      const subgradient = { indices: [worst], values: [Math.sign(x[worst] - 5)] };
      return { value: Math.abs(x[worst] - 5), subgradient };
    };
    const problem = {
      dimension: 400,
      objective,
      bounds: { lower: 0, upper: 10 },
      start: Array(400).fill(0),
    };
    const { status } = minimize(problem, { maxCuts: 30, maxCalls: 300 });
    expect(["stalled", "call-limit"]).toContain(status);
  });
});

describe("after an edit of the data", () => {
  /** The largest residual of a plane through seeded readings, one of which has been moved. */
  function fit(seed, moved, version) {
    const draw = seeded(seed);
    const rows = Array.from({ length: 10 }, () => [draw.whole(1, 20), draw.whole(1, 20), 1]);
    const targets = rows.map(
      (row, i) => dot(row, [2, 1, 0]) + 6 * draw.signed() * (i === moved ? 0 : 1),
    );
    const objective = (x) => {
      problem.asked++;
      const errors = rows.map((row, i) => dot(row, x) - targets[i]);
      const i = errors.reduce((k, error, j) => (Math.abs(error) > Math.abs(errors[k]) ? j : k), 0);
      return { value: Math.abs(errors[i]), subgradient: times(Math.sign(errors[i]), rows[i]) };
    };
    const problem = { dimension: 3, objective, version };
    return Object.defineProperty(problem, "asked", { value: 0, writable: true });
  }
  const lastSnapshot = (problem, options) => {
    let last;
    minimize(problem, { ...options, onProgress: ({ snapshot }) => (last = snapshot()) });
    return throughJson(last);
  };
  const edits = [1, 2, 3].flatMap((seed) => Array.from({ length: 10 }, (_, i) => [seed, i]));

  test("a warm start proves the new optimum", () => {
    for (const [seed, moved] of edits) {
      const edited = fit(seed, moved);
      const { value } = minimize(edited, { tolerance: 1e-9 });
      const result = minimize(edited, { warmStart: minimize(fit(seed)) });
      expect(result.status).toBe("optimal");
      expect(result.bound).toBeLessThanOrEqual(value);
      expect(verify(edited, result).reasons).toEqual([]);
    }
  });

  test.each([{}, { maxCalls: 15 }])("a resume is refused, or has a true bound: %j", (limit) => {
    for (const [seed, moved] of edits) {
      const edited = fit(seed, moved);
      const { value } = minimize(edited, { tolerance: 1e-9 });
      const resume = lastSnapshot(fit(seed), limit);
      let bound = -Infinity;
      try {
        const onProgress = (progress) => (bound = Math.max(bound, progress.bound));
        bound = Math.max(minimize(edited, { resume, ...limit, onProgress }).bound, bound);
      } catch (error) {
        expect(error.message).toContain("another problem");
      }
      expect(bound).toBeLessThanOrEqual(value);
    }
  });

  test("a version spares the calls that would repeat the proof", () => {
    const asked = [undefined, "monday", "digest:0123"].map((version) => {
      const again = fit(1, undefined, version);
      expect(minimize(again, { resume: lastSnapshot(fit(1, undefined, version)) }).status).toBe(
        "optimal",
      );
      return again.asked;
    });
    expect(asked[0]).toBeGreaterThan(asked[1]);
    expect(asked.slice(1)).toEqual([2, 0]);
  });
});

describe("a run that is out of time while its rows are prepared", () => {
  const matrix = Array.from({ length: 30 }, (_, i) =>
    Array.from({ length: 40 }, (_, j) => Math.sin(i * j)),
  );
  const problem = {
    dimension: 40,
    linear: { matrix, upper: 1 },
    objective: distance(Array(40).fill(1)),
  };

  test("ends before its first call", () => {
    const result = minimize(problem, { timeLimitMs: 0 });
    expect(result).toMatchObject({ status: "time-limit", calls: 0, bound: -Infinity });
    expect(result.message).toContain("prepared");
  });

  test("looks at its signal between the steps of that", async () => {
    let looks = 0;
    const signal = new Proxy(new AbortController().signal, {
      get: (own, key) => (key === "aborted" ? ++looks > 10 : own[key]),
    });
    const result = await minimizeAsync(problem, { signal });
    expect(result).toMatchObject({ status: "aborted", calls: 0 });
    expect(result.message).toContain("prepared");
  });
});
