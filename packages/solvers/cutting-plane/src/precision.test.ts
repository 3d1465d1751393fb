// Answers from far away carry the oracle's largest rounding errors, and must not decide a proof.
import { verify } from "@vc/oracle";
import { describe, expect, test } from "vitest";
import { minimize } from "./index.js";
import { dot, minus, sixDigits, times } from "./testing/arrays.js";
import { answer, methods, throughJson } from "./testing/solvers.js";

const center = [0.37, -1.21];
const cone = (x) => {
  const away = minus(x, center);
  const length = Math.hypot(...away);
  return { value: 1 + length, subgradient: times(1 / (length || 1), away) };
};
const vee = ([x]) => ({ value: 1 + Math.abs(x - 0.37), subgradient: [Math.sign(x - 0.37)] });

describe.each(methods)("$name", ({ solver, options }) => {
  describe.each([
    ["float32, in other units", (value) => Math.fround(3 * value) / 3, 1e-7],
    ["six digits", sixDigits, 5e-6],
    ["an error of 1e-10", (value) => value + 1e-10 * (value - 1), 1e-15],
  ])("with values of %s", (_, blur, slack) => {
    test.each([1e3, 1e5, 1e7])("shows no false bound from a box of %d", (width) => {
      for (const [dimension, exact] of [vee, cone].map((f, k) => [k + 1, f])) {
        const objective = (x) => ({ ...exact(x), value: blur(exact(x).value) });
        const bounds = { lower: -width, upper: 1.7 * width };
        const problem = { dimension, objective, bounds, start: Array(dimension).fill(width) };
        const shown = [];
        const onProgress = ({ bound }) => shown.push(bound);
        const result = solver.minimize(problem, { ...options, onProgress });
        expect(Math.max(result.bound, ...shown)).toBeLessThanOrEqual(1 + slack);
        expect(exact(result.x).value).toBeLessThan(1 + 1e-6 + 20 * slack);
        expect(verify(problem, result).reasons).toEqual([]);
      }
    });
  });
});

const wide = { dimension: 1, objective: vee, bounds: { lower: -1e5, upper: 1e5 }, start: [9e4] };

test("an exact oracle is tested once, also across a snapshot", () => {
  const snapshots = [];
  const whole = minimize(wide, { onProgress: ({ snapshot }) => snapshots.push(snapshot()) });
  expect(whole.status).toBe("optimal");
  expect(whole.noise).toBeUndefined();
  for (const resume of snapshots)
    expect(minimize(wide, { resume: throughJson(resume) })).toEqual(whole);
});

test("a resume with a tighter tolerance tests the oracle again", () => {
  let resume;
  minimize(wide, { tolerance: 0.1, onProgress: ({ snapshot }) => (resume = snapshot()) });
  const tested = resume.state.root.tests.far;
  minimize(wide, { resume, tolerance: 1e-7, onProgress: ({ snapshot }) => (resume = snapshot()) });
  expect(tested).toBeGreaterThan(0.01);
  expect(resume.state.root.tests.far).toBeLessThan(2e-7);
});

test("the test keeps to the rows, though a warm start's points do not", () => {
  const warmStart = minimize(wide);
  const problem = { ...wide, start: [0], linear: { matrix: [[2]], lower: -1, upper: 1 } };
  const solver = methods[0].solver.createSolver(problem, { warmStart });
  for (const [x] of answer(solver, problem)) expect(Math.abs(x)).toBeLessThanOrEqual(0.5);
  expect(solver.result().status).toBe("optimal");
});

test.each([0, 1e6])("verify refuses a cut that passes above the answer at x, at %d", (shift) => {
  // Far to the right the values are 0.01 too high, which puts the cuts' corner at 1.005.
  const objective = ([x]) => ({
    value: 1 + Math.abs(x - shift) + (x - shift > 1e9 ? 0.01 : 0),
    subgradient: [Math.sign(x - shift)],
  });
  const evaluations = [shift - 1, shift + 1e10].map((at) => {
    return { ...objective([at]), point: [at], weight: 0.5, group: 0, error: 0 };
  });
  const x = [shift + 0.004];
  const { value } = objective(x);
  const result = {
    ...{ status: "optimal", goal: "minimize", tolerance: 1e-6, x, value, bound: value, gap: 0 },
    certificate: { groups: [[0]], evaluations, cuts: [], rows: [] },
  };
  const check = verify({ dimension: 1, objective, bounds: { lower: -1e10, upper: 2e10 } }, result);
  expect(check.valid).toBe(false);
  expect(check.bound).toBeCloseTo(1, 5);
});

/** The terms of a fit of least absolute errors against timestamps. Its minimum is below 60. */
const fitTerms = (x, step = 31) =>
  Array.from({ length: 20 }, (_, i) => {
    const row = [1, 1.7e9 + step * i];
    const error = dot(row, x) - (50 + 5 * i + 3 * (-1) ** i);
    return { value: Math.abs(error), subgradient: times(Math.sign(error), row) };
  });

test("subgradients too short for a timestamp prove nothing toward a missing bound", () => {
  const objective = (x) => {
    const terms = fitTerms(x);
    const total = (part) => terms.reduce((sum, term) => sum + part(term), 0);
    const subgradient = [0, 1].map((j) => sixDigits(total((term) => term.subgradient[j])));
    return { value: total((term) => term.value), subgradient };
  };
  const result = minimize({ dimension: 2, objective });
  expect(result).toMatchObject({ status: "stalled", bound: -Infinity });
  expect(result.noise).toBeGreaterThan(0);
  expect(result.message).toContain("too few digits");
});

describe.each(methods)("$name, on terms with timestamps", ({ solver, options }) => {
  test.each([Math.fround, sixDigits])("shows no bound if they are rounded by %o", (blur) => {
    const objective = (x) =>
      fitTerms(x).map(({ value, subgradient }) => {
        return { value: blur(value), subgradient: subgradient.map((entry) => blur(entry)) };
      });
    const shown = [];
    const onProgress = ({ bound }) => shown.push(bound);
    const limited = { ...options, onProgress, maxCalls: 100 };
    const { status, bound } = solver.minimize({ dimension: 2, objective }, limited);
    expect(["stalled", "call-limit"]).toContain(status);
    expect(Math.max(bound, ...shown)).toBe(-Infinity);
  });
});

test("exact timestamps that happen to be short are still proven", () => {
  const result = minimize({ dimension: 2, objective: (x) => fitTerms(x, 3600) });
  expect(result.status).toBe("optimal");
  expect(result.value).toBeLessThan(60);
});

test("short numbers at a short start are not taken for rounding", () => {
  const result = minimize({
    dimension: 2,
    objective: ([x, y]) => ({ value: 0.5 * x + 0.5 * y, subgradient: [0.5, 0.5] }),
    linear: { matrix: [[1, 1]], lower: 3 },
    start: [1, 2],
  });
  expect(result.status).toBe("optimal");
  expect(result.value).toBeCloseTo(1.5, 5);
});
