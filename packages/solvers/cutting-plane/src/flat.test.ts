// Valleys that subgradients show as flat: false ones from rounding, and true ones in exact data.
import { verify } from "@vc/oracle";
import { describe, expect, test } from "vitest";
import { findFeasible, minimize } from "./index.js";
import { seeded } from "../../../../tooling/check/seeded.js";
import { dot, times } from "./testing/arrays.js";
import { offsetFit, roundings } from "./testing/offset-fits.js";
import { linear } from "./testing/problems.js";
import { defaults, throughJson } from "./testing/solvers.js";
import { summedFit, sums } from "./testing/summed-fits.js";

// VC_FITS=1000 runs the long campaign, and prints how the fits ended.
const FITS = Number(process.env.VC_FITS ?? 40);
const FIRST = Number(process.env.VC_FIRST_CASE ?? 1);

const kinds = [
  ...Object.keys(roundings).map((name) => [name, offsetFit, name === "exact" ? 0.65 : 0]),
  ...Object.keys(sums).map((name) => [name, summedFit, name === "exact" ? 0.4 : 0]),
].map(([rounding, fit, proven]) => ({ rounding, fit, proven }));

test.each(kinds)(
  "fits with offsets have no false bound: $rounding, by $fit.name",
  { timeout: 1000 * FITS + 60_000 },
  ({ rounding, fit, proven }) => {
    const [counts, failures] = [{}, []];
    for (let seed = FIRST; seed < FIRST + FITS; seed++) {
      const { problem, ceiling } = fit(seed, rounding);
      let shown = -Infinity;
      const onProgress = ({ bound }) => (shown = Math.max(shown, bound));
      const result = minimize(problem, { maxCalls: 200, onProgress });
      const { status, bound } = result;
      counts[status] = (counts[status] ?? 0) + 1;
      const faults = verify(problem, result).reasons;
      if (["not-convex", "diverged", "infeasible"].includes(status)) faults.push("false status");
      if (shown > ceiling) faults.push(`showed ${shown} above ${ceiling}`);
      if (bound > ceiling) faults.push(`ended with ${bound} above ${ceiling}`);
      if (faults.length > 0) failures.push(`seed ${seed}, ${status}: ${faults}`);
    }
    if (process.env.VC_FITS) console.log(fit.name, rounding, counts, failures);
    expect(failures).toEqual([]);
    expect(counts.optimal).toBeGreaterThan(proven * FITS);
  },
);

test.each([
  [1366, "the direction turns up"],
  [1237, "bounds cut its step short"],
])("the test of fit %d vouches for nothing, as %s", (seed) => {
  const { problem, ceiling } = offsetFit(seed, "six-digit slopes");
  const shown = [];
  minimize(problem, { maxCalls: 200, onProgress: ({ bound }) => shown.push(bound) });
  expect(Math.max(...shown)).toBeLessThanOrEqual(ceiling);
});

test.each(defaults)("$name takes rounded terms that cancel for noise", ({ solver }) => {
  for (let seed = 1; seed <= 25; seed++) {
    const draw = seeded(seed);
    const readings = Array.from({ length: 26 }, (_, i) => 20 + i + draw.signed());
    const objective = ([slope, intercept]) =>
      readings.map((reading, i) => {
        const error = slope * (1712345678 + i) + intercept - reading;
        const subgradient = times(Math.sign(error), [Math.fround(1712345678 + i), 1]);
        return { value: Math.abs(error), subgradient };
      });
    const { status, bound } = solver.minimize({ dimension: 2, objective }, { maxCalls: 60 });
    expect(status, `seed ${seed}`).not.toBe("not-convex");
    expect(bound, `seed ${seed}`).toBeLessThanOrEqual(26);
  }
});

test.each([12, 24, 36, 44, 64, 100])("a gradient summed in float32 over %d rows", (count) => {
  const clocks = [1.7e9, 1.7e12].flatMap((origin) => [1, 60, 1000].map((step) => [origin, step]));
  for (const [origin, step, trend] of clocks.flatMap((clock) =>
    [0.1, 10].map((by) => [...clock, by]),
  )) {
    const objective = ([slope, intercept]) => {
      const sums = new Float32Array(2);
      let value = 0;
      for (let i = 0; i < count; i++) {
        const time = origin + step * i;
        const error = slope * time + intercept - (20 + trend * i + [0.5, -0.5, -0.5, 0.5][i % 4]);
        value += error ** 2;
        sums[0] += 2 * error * time;
        sums[1] += 2 * error;
      }
      return { value: value / count, subgradient: Array.from(sums, (sum) => sum / count) };
    };
    const shown = [];
    const options = { maxCalls: 100, onProgress: ({ bound }) => shown.push(bound) };
    const { bound } = minimize({ dimension: 2, objective }, options);
    expect(Math.max(bound, ...shown), `${origin}, ${step}, ${trend}`).toBeLessThanOrEqual(0.25);
  }
});

test("steps back from a subgradient that overflows a float32", () => {
  let overflows = 0;
  const objective = ([x]) => {
    const slope = Math.fround(Math.exp(x) - 2);
    if (slope === Infinity) overflows++;
    return { value: Math.exp(x) - 2 * x, subgradient: [slope] };
  };
  const result = minimize({ dimension: 1, objective, start: [-2000] });
  expect(overflows).toBeGreaterThan(0);
  expect(result.value).toBeCloseTo(2 - 2 * Math.LN2, 5);
});

test.each([1.7e9, 1.7e12])("a run that is stopped early claims no flat valley at %d", (origin) => {
  const [ofValue, ofSlope] = roundings["a float32 sum, divided"];
  // The readings lie on a line, so the optimum is 0.
  const objective = ([slope, intercept]) => {
    const errors = Array.from({ length: 20 }, (_, i) => slope * (origin + i) + intercept - (5 + i));
    const sum = (factor) => errors.reduce((total, error, i) => total + error * factor(i), 0);
    return {
      value: ofValue(sum((i) => errors[i])),
      subgradient: [sum((i) => 2 * (origin + i)), sum(() => 2)].map((entry) => ofSlope(entry)),
    };
  };
  for (let maxCalls = 1; maxCalls <= 20; maxCalls++) {
    const { bound } = minimize({ dimension: 2, objective }, { maxCalls });
    expect(bound, `${maxCalls} calls`).toBeLessThanOrEqual(0);
  }
});

/** The largest residual of a plane through readings that equioscillate by 100. */
function minimax(rowAt, ofSlope = (entry) => entry) {
  const rows = Array.from({ length: 24 }, (_, i) => rowAt(i));
  const objective = (x) => {
    const errors = rows.map((row, i) => dot(row, x) - (50 * i + [100, 0, -100, 0][i % 4]));
    const i = errors.reduce((at, error, k) => (Math.abs(error) > Math.abs(errors[at]) ? k : at), 0);
    const subgradient = times(Math.sign(errors[i]), rows[i]).map((entry) => ofSlope(entry));
    return { value: Math.abs(errors[i]), subgradient };
  };
  return { dimension: rows[0].length, objective };
}

describe.each([
  ["no bounds", {}],
  ["a slope of at least 0", { lower: [0, -Infinity] }],
  ["both signs", { lower: [0, -Infinity], upper: [Infinity, 0] }],
])("with %s", (_, bounds) => {
  test("slopes that rounding has made the same are found out", () => {
    const result = minimize({ ...minimax((i) => [1.7e9 + i, 1], Math.fround), bounds });
    expect(result).toMatchObject({ status: "stalled", bound: -Infinity });
    expect(result.message).toContain("too few digits");
  });
});

describe.each([
  ["a repeated column of halves", (i) => [i / 2, i / 2, 1]],
  ["a repeated column of six digits", (i) => [...Array(2).fill(+(1.00001 * i).toFixed(4)), 1]],
  ["Julian days beside float32 data", (i) => [2_460_000 + i, Math.fround(Math.sin(i >> 2)), 1]],
  ["hours beside float32 data", (i) => [1.7e9 + 3600 * i, Math.fround(Math.sin(i >> 2)), 1]],
])("exact data with %s", (_, rowAt) => {
  const problem = minimax(rowAt);

  test("is proven", () => {
    const result = minimize(problem);
    expect(result.status).toBe("optimal");
    expect(result.value).toBeCloseTo(100, 2);
    expect(verify(problem, result).reasons).toEqual([]);
  });

  test("goes on from a snapshot among the tests of its valley", () => {
    const snapshots = [];
    const whole = minimize(problem, { onProgress: ({ snapshot }) => snapshots.push(snapshot()) });
    for (const resume of snapshots.slice(-6))
      expect(minimize(problem, { resume: throughJson(resume) })).toEqual(whole);
  });
});

test("exact slopes of five digits are proven in a short valley", () => {
  const rows = [
    [9.0001, 9.0003],
    [9.0002, 9.0003],
  ];
  const objective = (x) => {
    const errors = rows.map((row) => dot(row, x) - dot(row, [0.3, 0.4]));
    const i = +(Math.abs(errors[1]) > Math.abs(errors[0]));
    return { value: 40 + Math.abs(errors[i]), subgradient: times(Math.sign(errors[i]), rows[i]) };
  };
  const result = minimize({ dimension: 2, objective, bounds: { lower: -2, upper: 2 } });
  expect(result.status).toBe("optimal");
  expect(result.bound).toBeLessThanOrEqual(40);
});

test("verify agrees with the solver on a box of 1e18", () => {
  const problem = { ...minimax((i) => [2e7 + 60 * i, 1]), bounds: { lower: -1e18, upper: 1e18 } };
  const result = minimize(problem);
  expect(result.value).toBeCloseTo(100, 2);
  expect(verify(problem, result).reasons).toEqual([]);
});

describe.each([1.7e9, 1.7e12])("although an offset of %d makes the first value large", (origin) => {
  const bounds = { lower: [0, -Infinity] };

  test.each([1e-9, 1e-11, 1e-14])("a minimax fit times %d is solved", (unit) => {
    const { objective } = minimax((i) => [origin + 60 * i, 1]);
    const result = minimize({
      dimension: 2,
      bounds,
      objective(x) {
        const { value, subgradient } = objective(x);
        return { value: unit * value, subgradient: times(unit, subgradient) };
      },
    });
    expect(result.value / (100 * unit)).toBeCloseTo(1, 4);
  });

  test("a sum of squares times 1e-12 has the same slope", () => {
    const rows = Array.from({ length: 24 }, (_, i) => [origin + 60 * i, 1]);
    const objective = (x) =>
      rows.map((row, i) => {
        const error = dot(row, x) - (30 * i + [1, -1, -1, 1][i % 4]);
        return { value: 1e-12 * error ** 2, subgradient: times(2e-12 * error, row) };
      });
    const result = minimize({ dimension: 2, bounds, objective });
    expect(result.x[0]).toBeCloseTo(0.5, 4);
    expect(result.value / 24e-12).toBeCloseTo(1, 2);
  });
});

/** A fit as a constraint: that its loss is within a level that can be met, or below a last variable. */
const asConstraint = {
  findFeasible({ dimension, bounds, objective }, ceiling) {
    const separate = (x) => {
      const { value, subgradient: normal } = objective(x);
      return value > 1.5 * ceiling ? { normal, violation: value - 1.5 * ceiling } : [];
    };
    return findFeasible({ dimension, bounds, separate }, { maxCalls: 100 });
  },
  constraints: (fit) => minimize(epigraph(fit), { maxCalls: 100 }),
  separate(fit) {
    const { constraints, ...problem } = epigraph(fit);
    const separate = (x) => {
      const { value: violation, subgradient: normal } = constraints(x);
      return violation > 0 ? { normal, violation } : [];
    };
    return minimize({ ...problem, separate }, { maxCalls: 100 });
  },
};

function epigraph({ dimension: n, objective }) {
  const constraints = (x) => {
    const { value, subgradient } = objective(x.subarray(0, n));
    return { value: value - x[n], subgradient: [...subgradient, -1] };
  };
  const height = Array.from({ length: n + 1 }, (_, j) => +(j === n));
  return { dimension: n + 1, objective: linear(height), constraints };
}

test.each(Object.keys(asConstraint))("a rounded fit proves nothing false through %s", (form) => {
  const statuses = new Set();
  for (let seed = 1; seed <= 25; seed++) {
    const { problem, ceiling } = summedFit(seed, "rows of six digits");
    const { status, bound } = asConstraint[form](problem, ceiling);
    expect(["not-convex", "infeasible"], `seed ${seed}`).not.toContain(status);
    expect(bound, `seed ${seed}`).toBeLessThanOrEqual(ceiling);
    statuses.add(status);
  }
  expect(statuses).toContain(form === "findFeasible" ? "feasible" : "optimal");
});

test("`constraints` that are exact where they are tested are found out by their other answers", () => {
  for (let seed = 3008; seed <= 3018; seed++) {
    const { problem, ceiling } = summedFit(seed, "a float32 sum");
    expect(asConstraint.constraints(problem).bound, `seed ${seed}`).toBeLessThanOrEqual(ceiling);
  }
});
