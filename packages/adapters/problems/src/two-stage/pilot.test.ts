import { minimize } from "@vc/cutting-plane";
import { expect, test } from "vitest";
import { twoStageProgram, twoStageTerms } from "../index.js";
import { spreadSample } from "./pilot.js";

/** Buy at 1 now or at 10 later, for demands from 0 to 499: best at 449, against a mean of 249.5. */
function newsvendor(change = () => ({})) {
  const ones = Array(600).fill(1);
  const later = {
    probability: 1 / 500,
    cost: ones.map((_, j) => 10 + j),
    bounds: { lower: 0 },
    technology: [[1]],
    recourse: [ones],
  };
  const scenarios = Array.from({ length: 500 }, (_, lower) => ({
    ...later,
    lower,
    ...change(lower),
  }));
  return { cost: [1], constant: 1e9, bounds: { lower: 0 }, scenarios };
}

test("many scenarios start at the best decision for a sample, on threads too", () => {
  const { x } = minimize(twoStageProgram(newsvendor()), { maxCalls: 1 });
  expect(Math.abs(x[0] - 449)).toBeLessThan(25);
  expect(twoStageTerms(newsvendor()).default.hints.start({ aborted: false })).toEqual(x);
});

test("the sample is solved within the run's limits, and not in place of the user's start", () => {
  const problem = twoStageProgram(newsvendor());
  expect(problem.start[0]).toBeCloseTo(249.5, 6);
  expect(problem.hints.start({ aborted: true })).toBeUndefined();
  expect(minimize({ ...problem, start: [7] }, { maxCalls: 1 }).x[0]).toBe(7);
});

test("a start that an unsampled scenario forbids is cut off", () => {
  const data = newsvendor((s) => (s === 0 ? { upper: 100 } : {}));
  const problem = twoStageProgram({ ...data, constant: 0 });
  expect(problem.hints.start({ aborted: false })[0]).toBeGreaterThan(100);
  const result = minimize(problem);
  expect(result.status).toBe("optimal");
  expect(result.x[0]).toBeCloseTo(100, 2);
});

test("an unbounded scenario is named by the run, not by the pilot", () => {
  const problem = twoStageProgram(
    newsvendor((s) => (s >= 300 ? { cost: Array(600).fill(-1) } : {})),
  );
  expect(() => minimize(problem)).toThrow(/scenario 300 .* unbounded/);
});

test("the sample follows the probabilities, and no period of the list", () => {
  const stages = Array.from({ length: 1000 }, (_, s) => ({
    s,
    probability: s === 0 ? 0.5 : 0.5 / 999,
  }));
  const sample = spreadSample(stages, 100);
  expect(sample[0].probability).toBeCloseTo(0.5, 1);
  expect(sample.reduce((sum, { probability }) => sum + probability, 0)).toBeCloseTo(1, 12);
  expect(new Set(sample.map(({ s }) => s % 10)).size).toBe(10);
});
