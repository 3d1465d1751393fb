import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { hasRedis, startRedis } from "../../../bullmq/src/testing/redis.js";
import { example, folderWith, solveJson, start, vc } from "../testing/run.js";

const [CORE, TIME, STOCH] = ["cor", "tim", "sto"].map((end) =>
  readFileSync(example(`harvest.${end}`), "utf8"),
);

/** Stock at 1 and sell at 3, to a demand that is uniform on [0, 90]. Stocking x earns 2x − x²/60. */
const STALL = {
  "stall.cor": `OBJSENSE MAX\nROWS\n N GAIN\n L HELD\nCOLUMNS\n STOCK GAIN -1 HELD -1
 SOLD GAIN 3 HELD 1\nRHS\nBOUNDS\n UP B STOCK 200\nENDATA`,
  "stall.tim": "TIME\nPERIODS\n STOCK GAIN ONE\n SOLD HELD TWO\nENDATA",
  "stall.sto": "STOCH\nINDEP UNIFORM\n UP B SOLD 0 TWO 90\nENDATA",
};
const SAMPLED = ["stall.cor", "--samples", "60", "--seed", "5"];
const outcome = ({ json }) => ({ ...json, elapsedMs: 0 });

test("solves all scenarios, by name, to the optimum of the equivalent that it writes", async () => {
  const cwd = folderWith({
    "Plan.CORE.gz": gzipSync(CORE),
    "plan.time": TIME,
    "PLAN.STO.GZ": gzipSync(STOCH),
  });
  const { code, stdout } = await vc(["solve", "Plan.CORE.gz", "--verify"], { cwd });
  expect(stdout).toMatch(
    /^Status +optimal\n[^]*^Gap [^]*^Scenarios +all 6\n[^]*^Verified +yes[^]*^SOWBEANS +\d/m,
  );
  expect(code).toBe(0);
  await vc(["convert", "Plan.CORE.gz", "whole.mps"], { cwd });
  const { json } = await solveJson(["whole.mps"], { cwd });
  expect(json.variables).toHaveLength(2 + 6 * 4);
  expect(Number(/Value +(\S+)/.exec(stdout)[1]) / json.value).toBeCloseTo(1, 5);
});

test("a sample's decision is validated, in the core's own sense", async () => {
  const cwd = folderWith(STALL);
  const { json } = await solveJson([...SAMPLED, "--validate", "2000"], { cwd });
  expect(json).toMatchObject({
    status: "optimal",
    goal: "maximize",
    scenarios: { solved: 60, seed: 5 },
  });
  const [{ name, value: stock }] = json.variables;
  const { mean, halfWidth, samples } = json.validation;
  expect([name, samples]).toEqual(["STOCK", 2000]);
  expect(Math.abs(mean - (2 * stock - stock ** 2 / 60))).toBeLessThan(halfWidth);
  expect(halfWidth).toBeLessThan(3);
  expect(json.bound).toBeGreaterThanOrEqual(json.value);
});

test("threads and a queue give the one-thread result", async ({ skip }) => {
  const cwd = folderWith(STALL);
  const alone = outcome(await solveJson(SAMPLED, { cwd }));
  expect(outcome(await solveJson([...SAMPLED, "--workers", "2"], { cwd }))).toEqual(alone);
  skip(!hasRedis("a stochastic program on a queue"));
  const redis = await startRedis();
  onTestFinished(redis.stop);
  const args = [...SAMPLED, "--redis", redis.url];
  await start(["worker", ...args, "--workers", "1"], { cwd: folderWith(STALL) }).says("Serving");
  expect(outcome(await solveJson(args, { cwd }))).toEqual(alone);
});

test("a checkpoint resumes with the same sample only", async () => {
  const cwd = folderWith(STALL);
  const args = [...SAMPLED, "--checkpoint", "run.json"];
  expect((await solveJson([...args, "--max-calls", "3"], { cwd })).json.status).toBe("call-limit");
  const other = await solveJson([...args, "--seed", "6"], { cwd });
  expect(other.json.error.message).toMatch(/--samples and --seed has changed/);
  const { json, stderr } = await solveJson(args, { cwd });
  expect([json.status, stderr]).toEqual(["optimal", ""]);
  expect(JSON.parse(readFileSync(join(cwd, "run.json"), "utf8")).calls).toBe(json.calls);
});

test("risk counts the least profitable scenarios, on threads too, and gives both figures", async () => {
  const cwd = folderWith({
    ...STALL,
    "stall.sto": `STOCH\nINDEP DISCRETE\n UP B SOLD 10 .25\n UP B SOLD 40 .75\nENDATA`,
  });
  // Stocking 40 earns −10 or 80, and stocking 10 a certain 20.
  const args = ["stall.cor", "--risk-level", "0.5", "--risk-weight", "0.5"];
  const alone = outcome(await solveJson(args, { cwd }));
  const near = (value) => expect.closeTo(value, 3);
  expect(alone).toMatchObject({
    value: near(46.25),
    variables: [{ name: "STOCK", value: near(40) }],
    risk: { mean: near(57.5), cvar: near(35) },
  });
  expect(outcome(await solveJson([...args, "--workers", "2"], { cwd }))).toEqual(alone);
  const { stdout } = await vc(["solve", "stall.cor", "--risk-level", "0.75"], { cwd });
  expect(stdout).toMatch(/^CVaR +(20|19\.999)\S* \(level 0.75, weight 1\)/m);
});

test("an unbounded scenario ends as unbounded, with its ray by name", async () => {
  const core = STALL["stall.cor"].replace(
    "RHS",
    " RESELL GAIN 6 HELD 1\n REBUY GAIN -5 HELD -1\nRHS",
  );
  const cwd = folderWith({ ...STALL, "stall.cor": core });
  const { code, stdout } = await vc(["solve", ...SAMPLED], { cwd });
  expect(stdout).toMatch(/^Status +unbounded\n[^]*^Ray +Direction\nRESELL +1\nREBUY +1\n/m);
  expect(code).toBe(4);
});

test("an index names the files of three stages, which solve to their equivalent's optimum", async () => {
  const cwd = folderWith({
    "stall.cor": STALL["stall.cor"]
      .replace("COLUMNS", " L LEFT\nCOLUMNS")
      .replace("RHS", " SOLD LEFT 1\n STOCK LEFT -1\n LATE GAIN 2 LEFT 1\nRHS"),
    "three.tim": STALL["stall.tim"].replace("END", " LATE LEFT THREE\nEND"),
    "wet.sto": `STOCH\nINDEP\n UP B SOLD 10 .5\n UP B SOLD 40 .5\n UP B LATE 0 .5\n UP B LATE 5 .5\nENDATA`,
    "all.smps": "stall.cor\nthree.tim\nwet.sto\n",
  });
  const { json } = await solveJson(["all.smps"], { cwd });
  expect(json).toMatchObject({ status: "optimal", tree: { stages: 3 }, scenarios: { total: 4 } });
  expect(json.value).toBeCloseTo(37.5, 4);
  await vc(["convert", "all.smps", "whole.lp"], { cwd });
  expect((await solveJson(["whole.lp"], { cwd })).json.value).toBeCloseTo(37.5, 8);
  const { stderr } = await vc(["solve", "all.smps", "--risk-level", "0.9"], { cwd });
  expect(stderr).toMatch(/--risk-level needs two stages, and there are 3/);
});

test.for([
  [["stall.cor", "--risk-level", "95"], /--risk-level.* such as 0.95/],
  [["stall.cor"], /stall\.sto: a continuous distribution .*pass --samples N/],
  [["stall.cor", "--seed", "2"], /--seed needs --samples/],
  [["stall.cor", "--samples", "1e7"], /--samples: expected a whole number from 1 to 500000/],
  [["alone.cor"], /alone\.cor: expected one time file beside it, such as alone\.tim, got none/],
  [["stall.cor", "--stoch", "stall.tim"], /stall\.tim:1: expected a section/],
])("refuses %j", async ([args, message]) => {
  const { code, stderr } = await vc(["solve", ...args], {
    cwd: folderWith({ ...STALL, "alone.cor": CORE }),
  });
  expect(stderr).toMatch(message);
  expect(code).toBe(2);
});
