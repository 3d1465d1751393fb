import { expect, onTestFinished, test } from "vitest";
import { hasRedis, startRedis } from "../../bullmq/src/testing/redis.js";
import { folderWith, solveJson, start, vc } from "./testing/run.js";

const near = (value) => expect.closeTo(value, 3);

/** Σ (x[k]² + 1) by its tangents at whole numbers, with x[0] + x[1] ≥ 5 and x[0] ≤ 1: least, at 19, at (1, 4). */
const SHARED = `
  const shape = { dimension: 2, bounds: { lower: [-9, -9], upper: [1, 9] }, start: [-9, 9] };
  const constraints = (x) => [{ value: 5 - x[0] - x[1], subgradient: [-1, -1] }];
  function answer(x, k, { threshold, accuracy }) {
    const tangent = (t) => ({
      value: 2 * t * x[k] - t * t + 1,
      subgradient: { indices: [k], values: [2 * t] },
      primal: [t],
    });
    const t = Math.round(x[k]), cut = { ...tangent(t), minorants: [tangent(t - 1), tangent(t + 1)] };
    // It vouches for a value only when the solver insists on that.
    if (threshold === Infinity && accuracy === 0) return cut;
    console.error("heuristic");
    return { ...cut, error: Infinity };
  }`;

const FILES = {
  "p.mjs": `${SHARED}
    let run;
    export default { ...shape, constraints, onStart: (given) => void (run = given) };
    export const termCount = 2, term = (x, k) => answer(x, k, run);`,
  "p.cjs": `${SHARED}
    console.log(JSON.stringify({ ...shape, termCount: 2 }));
    require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => {
      const { x, term, threshold, accuracy } = JSON.parse(line);
      if (!x) return;
      const given = answer(x, term, { threshold: threshold ?? Infinity, accuracy });
      const text = JSON.stringify({ ...given, constraints: term === 1 ? constraints(x) : [] });
      console.log(text.replace('"error":null', '"error":Infinity'));
    });`,
};
const PROGRAM = ["--", process.execPath, "p.cjs"];

async function outcome(cwd, command, ...args) {
  const { stdout } = await vc([command, "--json", "--verify", ...args], { cwd });
  return { ...JSON.parse(stdout), elapsedMs: 0 };
}

test("heuristics, minorants and constraints give one result on threads and from a program", async () => {
  const cwd = folderWith(FILES);
  const { json, stderr } = await solveJson(["p.mjs", "--verify"], { cwd });
  expect(json).toMatchObject({ status: "optimal", value: near(19), x: [near(1), near(4)] });
  expect([json.verification.valid, stderr]).toEqual([true, expect.stringContaining("heuristic")]);
  const alone = { ...json, elapsedMs: 0 };
  expect(await outcome(cwd, "solve", "p.mjs", "--workers", "2")).toEqual(alone);
  expect(await outcome(cwd, "run", "--workers", "2", ...PROGRAM)).toEqual(alone);
});

test("and on a queue", async ({ skip }) => {
  skip(!hasRedis("richer answers on a queue"));
  const redis = await startRedis();
  onTestFinished(redis.stop);
  const [cwd, flags] = [folderWith(FILES), ["--redis", redis.url]];
  const workers = [["p.mjs"], PROGRAM].map((source) =>
    start(["worker", "--workers", "1", ...flags, ...source], { cwd }),
  );
  const alone = await outcome(cwd, "solve", "p.mjs");
  expect(await outcome(cwd, "solve", "p.mjs", ...flags)).toEqual(alone);
  expect(await outcome(cwd, "run", ...flags, ...PROGRAM)).toEqual(alone);
  for (const { says } of workers) await says("heuristic");
});

test("the multipliers and columns are printed, and a cutoff has its own exit code", async () => {
  const cwd = folderWith(FILES);
  const { stdout } = await vc(["solve", "p.mjs"], { cwd });
  expect(stdout).toMatch(/Entry +Value +Reduced cost\nx\[0\] +\S+ +-\d/);
  expect(stdout).toMatch(/Entry +Dual\nconstraint\[0\] +-\d/);
  expect(stdout).toMatch(/Column +Term +Weight +Primal\n0 +0 +\S+ +\d/);

  const pruned = await solveJson(["p.mjs", "--cutoff", "15"], { cwd });
  expect([pruned.code, pruned.json.status]).toEqual([7, "cutoff"]);
  expect(pruned.json.bound).toBeGreaterThanOrEqual(15);
});
