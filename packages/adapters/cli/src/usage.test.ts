import { expect, test } from "vitest";
import { checkFlags } from "./flags.js";
import { example, solveJson, vc } from "./testing/run.js";

test.for([
  ["a.mps", { checkpoint: "c" }, "--checkpoint does not apply to an MPS file"],
  ["a.LP.gz", { dialect: "yalps" }, "--dialect does not apply to an LP file"],
  ["a.json", { maxCalls: 0 }, "--max-calls does not apply"],
  ["a.mjs", { relax: true }, "--relax does not apply to a module"],
  ["a.dat-s", { workers: 2 }, "--workers does not apply to an SDPA file"],
  ["a.lp", { method: "ellipsoid" }, "expected one of auto, hybrid"],
  ["a.js", { method: "hybrid" }, "expected one of proximal"],
  ["a.js", { termsPerJob: 2 }, "needs --redis"],
  ["a.js", { certificate: true }, "needs --json"],
  ["a.js", { noCrossover: true }, "--no-crossover does not apply to a module"],
  ["a.js", { groups: 2, method: "ellipsoid" }, "--groups does not apply"],
  ["a.lp", { ranging: true, noCrossover: true }, "--ranging needs a vertex"],
  ["a.lp", { target: 0 }, "--target does not apply"],
  ["a.lp", { stop: "estimate" }, "--stop does not apply"],
  ["a.js", { maxCuts: 9, method: "paper" }, "--max-cuts applies to the method proximal"],
  ["a.js", { tolerance: 0 }, "above 0, or --absolute-tolerance"],
  ["a.txt", {}, "pass --format"],
  ["-", { format: "module" }, "must be a file"],
])("%s with %j is refused", ([file, flags, message]) => {
  expect(() => checkFlags(file, flags)).toThrow(message);
});

test.for([
  [["a.lp", "--tolerence", "1"], "usage", /unknown option.*--tolerance/],
  [["a.lp", "--tolerance", "tight"], "usage", /a number above 0/],
  [[example("bakery.lp"), "--encoding", "runes"], "usage", /^--encoding: expected/],
  [[example("bakery.lp"), "--max-bytes", "9"], "input", /larger than --max-bytes/],
  [["missing.mps"], "input", /^missing.mps: cannot be read: no such file/],
])("the error of %j is one JSON object too", async ([args, kind, message]) => {
  const { code, json, stderr } = await solveJson(args);
  expect(code).toBe(2);
  expect(json).toMatchObject({ status: "error", value: null, error: { kind } });
  expect(json.error.message).toMatch(message);
  expect(stderr).toBe(`error: ${json.error.message}\n`);
});

test("help lists the exit codes, and no command is a usage error", async () => {
  const help = await vc(["solve", "--help"]);
  expect(help).toMatchObject({ code: 0, stdout: expect.stringMatching(/Exit codes:[^]*130/) });
  expect(await vc([])).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringMatching(/^Usage/),
  });
});

test.for([
  [["t.mjs", "--redis-url=:secret@queue.invalid"]],
  [["t.mjs", "--workers", "redis://:secret@queue.invalid"]],
  [["redis://queue.invalid?password=secret"]],
])("the slip %j prints no password", async ([args]) => {
  const { code, stdout, stderr } = await solveJson(args);
  expect([code, (stdout + stderr).includes("secret")]).toEqual([2, false]);
});
