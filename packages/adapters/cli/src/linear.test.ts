import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { example, folderWith, solveJson, start, vc } from "./testing/run.js";

const near = (value) => expect.closeTo(value, 6);

test("shows an iteration log, then values and duals by name", async () => {
  const { code, stdout, stderr } = await vc(["solve", example("bakery.lp"), "--verify"]);
  expect(code).toBe(0);
  expect(stderr).toMatch(/3 variables, 3 rows, 9 nonzeros\niteration +value.*\n +1 /);
  expect(stdout).toMatch(/^Status +optimal\nValue +1750\n[^]*Verified +yes/);
  expect(stdout).toMatch(/\nrolls +20 +5\n[^]*\noven +60 +22.5\n/);
});

test("--ranging gives each cost's and each limit's interval, by name", async () => {
  const text = "max 3 x + 5 y\nst\n a: x <= 4\n b: 2 y <= 12\n c: 3 x + 2 y <= 18\nend";
  const cwd = folderWith({ "a.lp": text });
  const { json } = await solveJson(["a.lp", "--ranging", "--method", "simplex"], { cwd });
  expect(json.variables).toMatchObject([
    { name: "x", cost: 3, costRange: { lower: near(0), upper: near(7.5) } },
    { name: "y", cost: 5, costRange: { lower: near(2), upper: null } },
  ]);
  expect(json.rows).toMatchObject([
    { name: "a", limit: 4, limitRange: { lower: near(2), upper: null } },
    { name: "b", limit: 12, limitRange: { lower: near(6), upper: near(18) } },
    { name: "c", limit: 18, limitRange: { lower: near(12), upper: near(24) } },
  ]);
  const { stdout } = await vc(["solve", "a.lp", "--ranging"], { cwd });
  expect(stdout).toMatch(/Cost +From +To\nx +3 +0 +7.5\ny +5 +2 +Infinity\n[^]*\nc +18 +12 +24\n/);
});

test("a tie ends at a vertex, or with --no-crossover between the vertices", async () => {
  const cwd = folderWith({
    "a.lp": "max x + y\nst\n a: x + 2 y <= 9\n b: x + y <= 5\n c: 2 x + y <= 9\nend",
  });
  const solved = async (...flags) => (await solveJson(["a.lp", ...flags], { cwd })).json.variables;
  expect(Math.abs((await solved())[0].value - 2.5)).toBeCloseTo(1.5, 9);
  expect(Math.abs((await solved("--no-crossover"))[0].value - 2.5)).toBeLessThan(1);
});

test("reads gzip and standard input, with a method and a sense of the user's", async () => {
  const input = gzipSync(readFileSync(example("bakery.lp")));
  const flags = ["--format", "lp", "--minimize", "--method", "analytic"];
  const { json, stderr } = await solveJson(["-", ...flags], { input });
  expect(json).toMatchObject({ status: "optimal", value: near(300), goal: "minimize" });
  expect(json.variables[0]).toEqual({ name: "bread", value: near(10), reducedCost: near(30) });
  expect(stderr).toBe("");
});

test("an infeasible model shows the rows that conflict", async () => {
  const cwd = folderWith({ "a.lp": "min x\nst\n need: x + y >= 5\n cap: x + y <= 3\nend" });
  const { code, stdout } = await vc(["solve", "a.lp"], { cwd });
  expect(code).toBe(3);
  expect(stdout).toMatch(/infeasible[^]*row need +>= 5 [^]*row cap +<= 3 /);
});

test("an unbounded model has a ray, and a stopped one its best iterate", async () => {
  const stopped = await solveJson([example("shipping.mps"), "--max-iterations", "1"]);
  expect(stopped).toMatchObject({ code: 5, json: { status: "iteration-limit", iterations: 1 } });
  expect(stopped.json.residuals.gap).toBeGreaterThan(0);
  expect(await solveJson(["-", "--format", "lp"], { input: "max x st x >= 1 end" })).toMatchObject({
    code: 4,
    json: { status: "unbounded", value: null, variables: [{ name: "x", ray: 1 }] },
  });
});

test("integer variables need --relax, and warnings come in both outputs", async () => {
  const cwd = folderWith({ "a.lp": "min x\nst\n x + x >= 1\ngeneral\n x\nend" });
  const message = expect.stringMatching(/"x".* pass --relax$/);
  expect(await solveJson(["a.lp"], { cwd })).toMatchObject({
    code: 2,
    json: {
      status: "error",
      value: null,
      error: { kind: "input", file: "a.lp", line: 5, message },
    },
  });
  const { json, stderr } = await solveJson(["a.lp", "--relax"], { cwd });
  expect(json).toMatchObject({ value: near(0.5), relaxed: ["x"], warnings: [{ line: 3 }] });
  expect(stderr).toMatch(/^warning: a.lp:3: .*summed/);
});

test("names cannot send control sequences to the terminal, and survive in JSON", async () => {
  const name = "\x1b]0;title\x07\x9b2J\u202e\r";
  const model = { objective: "c", constraints: {}, variables: { [name]: { c: -1, [name]: 1 } } };
  const options = { input: JSON.stringify(model) };
  const args = ["-", "--format", "json", "--dialect", "yalps"];
  const [text, data] = [await vc(["solve", ...args], options), await solveJson(args, options)];
  for (const output of [text.stdout, text.stderr, data.stdout]) {
    expect(output.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  }
  expect(text.stdout).toContain("\\u001b]0;title");
  expect(data.json.variables[0].name).toBe(name);
});

test("a long output passes a pipe whole, and a closed pipe is no crash", async () => {
  const names = Array.from({ length: 3000 }, (_, j) => `${"x".repeat(200)}${j}`);
  const options = { input: `min ${names.join(" + ")}\nend` };
  const { json } = await solveJson(["-", "--format", "lp"], options);
  expect(json.variables.map(({ name }) => name)).toEqual(names);
  const { child, done } = start(["solve", "-", "--format", "lp", "--quiet"], options);
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await done).toMatchObject({ code: 0, stderr: "" });
});

test("converts between formats, and replaces no file unasked", async () => {
  const cwd = folderWith({ "taken.lp": "mine" });
  expect((await vc(["convert", example("bakery.lp"), "b.mps.gz"], { cwd })).code).toBe(0);
  expect((await solveJson(["b.mps.gz"], { cwd })).json.value).toEqual(near(1750));
  expect((await vc(["convert", "b.mps.gz", "taken.lp"], { cwd })).code).toBe(2);
  expect(readFileSync(join(cwd, "taken.lp"), "utf8")).toBe("mine");
});

test("warns that solvers disagree on an objective's constant in MPS", async () => {
  const cwd = folderWith({ "a.lp": "min x + 7\nend" });
  expect((await vc(["convert", "a.lp", "b.mps"], { cwd })).stderr).toMatch(/constant.*off by 14/);
  expect((await vc(["convert", "a.lp", "b.lp"], { cwd })).stderr).toBe("");
});
