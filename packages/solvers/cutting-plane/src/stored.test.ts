// The fixtures were written by the release that introduced their version, and never change.
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { verify } from "@vc/oracle";
import { expect, test } from "vitest";
import { expectOptimal } from "./testing/problems.js";
import { defaults, methods } from "./testing/solvers.js";
import { roundedFit, stored, storedRuns, unusualRuns } from "./testing/stored.js";

const fixture = (name, version = 1) =>
  JSON.parse(
    readFileSync(new URL(`fixtures/snapshot-v${version}-${name}.json`, import.meta.url), "utf8"),
  );
const zipped = (name, version) =>
  JSON.parse(
    gunzipSync(
      readFileSync(new URL(`fixtures/snapshot-v${version}-${name}.json.gz`, import.meta.url)),
    ),
  );
const solverOf = (snapshot) => defaults[snapshot.solver === "ellipsoid" ? 1 : 0].solver;
const resumed = (name) => {
  const resume = fixture(name);
  return solverOf(resume).minimize(storedRuns[name][0], { resume });
};

test.each(methods)("$name finishes from its version 1 snapshot", ({ name, solver }) => {
  const resume = fixture(name);
  expect(resume).toMatchObject({ version: 1, calls: 6 });
  expectOptimal(stored, solver.minimize(stored, { resume }), 0);
});

test.each(defaults)("$name finishes from its version 2 snapshot", ({ name, solver }) => {
  const resume = fixture(name, 2);
  expect(resume).toMatchObject({ version: 2, calls: 6 });
  expectOptimal(stored, solver.minimize(stored, { resume }), 0);
});

test("a finished run of version 2 stays finished", () => {
  const resume = fixture("finished", 2);
  const result = defaults[0].solver.minimize(stored, { resume });
  expectOptimal(stored, result, 0);
  expect(result.calls).toBe(resume.calls);
});

test("a verdict of version 2 that leans on a flat direction is tested before it stands", () => {
  const resume = zipped("false-verdict", 2);
  const result = defaults[0].solver.minimize(roundedFit, { resume, maxCalls: resume.calls + 20 });
  expect(result.calls).toBeGreaterThan(resume.calls);
  expect(result.bound).toBeLessThanOrEqual(100);
  expect(result.value).toBeLessThan(104);
});

test("the paper's method finishes from its version 1 snapshot", () => {
  const resume = fixture("paper");
  expectOptimal(stored, defaults[0].solver.minimize(stored, { resume }), 0, 1e-2);
});

test.each(["grown-box", "inexact", "warm-start", "primals"])("a run goes on: %s", (name) => {
  const [problem, optimum] = storedRuns[name];
  const result = resumed(name);
  expectOptimal(problem, result, optimum);
  expect(result.calls).toBeGreaterThan(fixture(name).calls);
});

test.each(["finished", "finished-ellipsoid"])("a run stays %s, or goes further", (name) => {
  const resume = fixture(name);
  const result = resumed(name);
  expectOptimal(stored, result, 0);
  expect(result.calls).toBe(resume.calls);
  expectOptimal(stored, solverOf(resume).minimize(stored, { resume, tolerance: 1e-8 }), 0, 1e-8);
});

test("a proof of emptiness stays one", () => {
  expect(resumed("infeasible")).toMatchObject({ status: "infeasible", calls: 1 });
});

test("the cuts of a stored warm start still save calls", () => {
  const solve = (options) =>
    defaults[0].solver.minimize(storedRuns["warm-start"][0], { tolerance: 1e-2, ...options });
  const rough = { absoluteTolerance: 1e-2 };
  const warm = solve({ ...rough, resume: fixture("warm-start") });
  expect(warm).toMatchObject({ status: "optimal", calls: 2 });
  expect(solve(rough).calls).toBeGreaterThan(5);
});

test("stored primals come back in their terms' order", () => {
  const { primal } = resumed("primals");
  expect(primal).toHaveLength(80);
  for (let k = 0; k < 40; k++) expect(primal[2 * k + 1]).toBeCloseTo(k, 9);
});

const accuracies = { large: 1e-6, merged: 1e-2, noisy: 1e-6, reframed: 1e-6 };

test.each([2, 3].flatMap((version) => Object.entries(accuracies).map((run) => [version, ...run])))(
  "a run of version %d goes on: %s",
  (version, name, accuracy) => {
    const resume = zipped(name, version);
    const [problem, optimum] = unusualRuns[name];
    const result = defaults[0].solver.minimize(problem, { resume });
    expect(resume.version).toBe(version);
    expect(result.calls).toBeGreaterThan(resume.calls);
    expect(result.value).toBeLessThanOrEqual(optimum * (1 + accuracy));
    expect(result.bound).toBeLessThanOrEqual(optimum);
    expect(verify(problem, result).reasons).toEqual([]);
  },
);
