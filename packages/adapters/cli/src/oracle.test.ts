import { expect, test } from "vitest";
import { distance, distanceModule, example, folderWith, solveJson, vc } from "./testing/run.js";

const near = (value) => expect.closeTo(value, 4);
const solveModule = (text, ...flags) =>
  solveJson(["p.mjs", ...flags], { cwd: folderWith({ "p.mjs": text }) });

test("solves the sample module, with a proof that is rechecked", async () => {
  const { code, stdout } = await vc(["solve", example("problem.mjs"), "--verify"]);
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /^Status +optimal\nValue +5(\.00000\d*)?\nBound +4\.99999[^]*Verified +yes/,
  );
});

test("solves an SDPA file, also by the ellipsoid method", async () => {
  const { json } = await solveJson([example("triangle.dat-s"), "--certificate"]);
  expect(json).toMatchObject({ status: "optimal", value: near(2.25), bound: near(2.25) });
  expect(json.certificate.cuts[0].normal).toHaveLength(3);
  expect(json.certificate.groups).toEqual([[0]]);
  const baseline = await solveJson([example("triangle.dat-s"), "--method", "ellipsoid"]);
  expect(baseline.json).toMatchObject({ status: "optimal", value: near(2.25) });
  expect(baseline.json.calls).toBeGreaterThan(json.calls);
});

test("a module's own output stays out of the JSON, and its timers do not hold the command", async () => {
  const head = 'console.log("loading"); setInterval(() => {}, 1000);';
  const hook = 'process.stdout.write("asked "); await null;';
  const { json, stderr } = await solveModule(distanceModule(hook, { head, prefix: "async" }));
  expect(json).toMatchObject({ status: "optimal", value: near(1), x: [near(1), near(2), near(3)] });
  expect(stderr).toBe(`loading\n${"asked ".repeat(json.calls)}`);
});

test("the export `goal` maximizes, and a problem may be an instance of a class", async () => {
  const { json } = await solveModule(`
    export const goal = "maximize";
    export default new (class {
      #peak = 7;
      get dimension() { return 1; }
      objective([x]) { return { value: this.#peak - Math.abs(x - 2), subgradient: [Math.sign(2 - x)] }; }
    })();`);
  expect(json).toMatchObject({ status: "optimal", goal: "maximize", value: near(7) });
});

test("with no objective it finds a point, or proves that there is none", async () => {
  const module = (least) => `export default {
    dimension: 1,
    bounds: { lower: 0, upper: 10 },
    separate: ([x]) => (x < ${least} ? { normal: [-1], violation: ${least} - x } : undefined),
  };`;
  const found = await solveModule(module(9));
  expect(found).toMatchObject({ code: 0, json: { status: "feasible", value: null } });
  expect(found.json.x[0]).toBeGreaterThanOrEqual(9);
  expect(await solveModule(module(11))).toMatchObject({
    code: 3,
    json: { status: "infeasible", value: null, bound: null, gap: null },
  });
});

test("a limit and a wrong goal have their own exit codes", async () => {
  const limited = await solveModule(distanceModule(), "--max-calls", "4");
  expect(limited).toMatchObject({ code: 5, json: { status: "call-limit", calls: 4 } });
  const wrong = await solveModule(
    distanceModule("subgradient.forEach((g, j) => (subgradient[j] = -g));"),
  );
  expect(wrong).toMatchObject({ code: 6, json: { status: "not-convex" } });
});

test("a target or an absolute gap ends the run early, and the message says why", async () => {
  const cwd = folderWith({ "p.mjs": distanceModule() });
  const text = async (...flags) => (await vc(["solve", "p.mjs", ...flags], { cwd })).stdout;
  expect(await text("--max-calls", "2")).toMatch(
    /\n\nThe call limit was reached after 2 calls, .* raise --max-calls/,
  );
  const { code, json } = await solveJson(["p.mjs", "--target", "3"], { cwd });
  expect([code, json.status, json.message]).toEqual([0, "target", expect.stringMatching(/target/)]);
  expect(json.value).toBeLessThanOrEqual(3);
  const loose = await solveJson(["p.mjs", "--tolerance", "0", "--absolute-tolerance", "0.5"], {
    cwd,
  });
  expect(loose.json).toMatchObject({ status: "optimal", tolerance: 0, absoluteTolerance: 0.5 });
  expect(loose.json.gap).toBeLessThanOrEqual(0.5);
});

test("--stop estimate ends with no proof, to which its checkpoint can go on", async () => {
  const cwd = folderWith({
    "p.mjs": `export default { dimension: 200, bounds: { lower: -1e3, upper: 1e3 }, objective: (x) => ({
      value: x.reduce((sum, v, j) => sum + (j + 1) * (v - 1) ** 2, 1),
      subgradient: x.map((v, j) => 2 * (j + 1) * (v - 1)) }) };`,
  });
  const flags = ["p.mjs", "--tolerance", "0.01", "--checkpoint", "c.json"];
  const { code, json } = await solveJson([...flags, "--stop", "estimate"], { cwd });
  expect([code, json.status]).toEqual([0, "converged"]);
  expect(json.estimate).toBeLessThanOrEqual(0.01 * json.value);
  const proven = await solveJson([...flags, "--stop", "proof"], { cwd });
  expect(proven.json).toMatchObject({ status: "optimal", value: expect.closeTo(1, 1) });
  const capped = await solveJson(["p.mjs", "--max-cuts", "5", "--max-calls", "15"], { cwd });
  expect(capped.json.statistics.planes).toBeLessThanOrEqual(5);
});

test.for([
  ['throw new Error("no licence")', /call 6: no licence/],
  ["return { value: NaN, subgradient }", /call 6: .*NaN/],
  ["process.exit(0)", /process.exit/],
  ["return new Promise(() => {})", /nothing can settle/],
  ['return new Promise(() => setTimeout(() => { throw new Error("late"); }))', /late/],
])("an oracle that does %s still leaves the best result", async ([fault, message]) => {
  const { code, json } = await solveModule(distanceModule(`if (call === 6) ${fault};`));
  expect(code).toBe(1);
  expect(json).toMatchObject({ status: "error", calls: 5, value: distance(json.x) });
  expect(json.error.message).toMatch(message);
});

test.for([
  ["export default {\n dimension: 1,,\n};", /^p.mjs:2: the module failed to load/],
  ["export const objective = () => 1; export default { dimension: 1 };", /a field of the default/],
  ["export const problem = {};", /^p.mjs: the default export: expected a Problem/],
  ["export default { dimension: 1, objectve() {} };", /^p.mjs: problem.objectve: unknown key/],
  ['export const sense = "maximize"; export default {};', /export const goal/],
])("the module %j is refused", async ([text, message]) => {
  const { code, json } = await solveModule(text);
  expect(code).toBe(2);
  expect(json.error.message).toMatch(message);
});
