import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { distanceModule, example, folderWith, solveJson, start, vc } from "../testing/run.js";

const ARGS = ["p.mjs", "--checkpoint", "run.json"];
const callsIn = (cwd) => JSON.parse(readFileSync(join(cwd, "run.json"), "utf8")).calls;
const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
const outcome = ({ json }) => ({ ...json, elapsedMs: 0 });

test("a kill -9 or an oracle's error loses only the call in flight", async () => {
  const hook = `
    if (call === Number(process.env.KILL_AT)) process.kill(process.pid, "SIGKILL");
    if (call === Number(process.env.FAIL_AT)) throw new Error("out of licences");`;
  const cwd = folderWith({ "p.mjs": distanceModule(hook), "run.json.1": "a backup" });
  const straight = await solveJson(["p.mjs"], { cwd });

  const killed = await vc(["solve", ...ARGS], { cwd, env: { KILL_AT: "5" } });
  expect(killed.signal).toBe("SIGKILL");
  expect(callsIn(cwd)).toBe(4);

  // The first two calls of a resumed run check that the oracle is the same.
  const failed = await vc(["solve", ...ARGS], { cwd, env: { FAIL_AT: "5" } });
  expect(failed).toMatchObject({ code: 1, stdout: expect.stringMatching(/Value +\d[^]*Calls +6/) });
  expect(failed.stderr).toMatch(/out of licences\n +at .*p\.mjs:\d+/);
  expect(callsIn(cwd)).toBe(6);

  // What a process leaves if it is killed while writing. No system gives out this number.
  writeFileSync(join(cwd, "run.json.vc-99999999.tmp"), "{");
  expect(outcome(await solveJson(ARGS, { cwd }))).toEqual(outcome(straight));
  expect(readdirSync(cwd).sort()).toEqual(["p.mjs", "run.json", "run.json.1"]);
});

test("a large checkpoint also loses only the call in flight, and is refused if cut short", async () => {
  const hook = 'if (call === Number(process.env.KILL_AT)) process.kill(process.pid, "SIGKILL");';
  const cwd = folderWith({
    "p.mjs": distanceModule(hook, { dimension: 3000, prefix: 'version: "1",' }),
  });
  const limit = ["--max-calls", "12"];
  await vc(["solve", ...ARGS], { cwd, env: { KILL_AT: "9" } });
  rmSync(join(cwd, "run.json.vc-lock"), { recursive: true });
  const sound = readFileSync(join(cwd, "run.json"));
  expect(sound.toString("latin1", 0, 13)).toBe("vc-checkpoint");

  const resumed = await vc(["solve", ...ARGS, ...limit], { cwd });
  expect(resumed.stderr).toContain("from call 8 of the checkpoint");
  const straight = await vc(["solve", "p.mjs", ...limit], { cwd });
  expect(resumed.stdout.replace(/^Time.*/m, "")).toBe(straight.stdout.replace(/^Time.*/m, ""));

  writeFileSync(join(cwd, "run.json"), sound.subarray(0, sound.length / 2));
  expect((await solveJson(ARGS, { cwd })).json.error.message).toMatch(
    /cannot resume: it is damaged/,
  );
});

test("a damaged or foreign checkpoint is refused by name and left untouched", async () => {
  const cwd = folderWith({
    "p.mjs": distanceModule(),
    "other.mjs": distanceModule("return { value: value + 1, subgradient };"),
  });
  await vc(["solve", ...ARGS, "--max-calls", "5"], { cwd });
  const sound = readFileSync(join(cwd, "run.json"), "utf8");
  for (const [file, content, reason] of [
    ["p.mjs", sound.slice(0, 200), /damaged/],
    ["p.mjs", sound.replace('"calls":5', '"calls":6'), /checksum/],
    ["p.mjs", "null", /expected a snapshot/],
    ["other.mjs", sound, /made from p\.mjs, which this run does not use/],
    ["other.mjs", sound.replace(/,"inputs":.*\]/, ""), /answers differently/],
  ]) {
    writeFileSync(join(cwd, "run.json"), content);
    const { code, json } = await solveJson([file, ...ARGS.slice(1)], { cwd });
    expect(code).toBe(2);
    expect(json.error.message).toMatch(/^run\.json: cannot resume/);
    expect(json.error.message).toMatch(reason);
    expect(readFileSync(join(cwd, "run.json"), "utf8")).toBe(content);
  }
});

test("a checkpoint that cannot be written is refused before any call, or stops the run", async () => {
  const head = 'import fs from "node:fs"; fs.writeFileSync("loaded", "");';
  const hook = 'if (call === 4) fs.rmSync("out", { recursive: true });';
  const cwd = folderWith({ "p.mjs": distanceModule(hook, { head }) });
  const args = ["p.mjs", "--checkpoint", "out/run.json"];
  expect(await solveJson(args, { cwd })).toMatchObject({
    code: 2,
    json: { error: { kind: "usage" } },
  });
  expect(readdirSync(cwd)).toEqual(["p.mjs"]);

  mkdirSync(join(cwd, "out"));
  const { code, json } = await solveJson(args, { cwd });
  expect(code).toBe(1);
  expect(json).toMatchObject({ status: "error", calls: 4, value: expect.any(Number) });
  expect(json.error.message).toMatch(/^out\/run\.json: cannot be written/);
});

test("a checkpoint of version 1 resumes to the optimum", async () => {
  const cwd = folderWith({
    "p.mjs": fixture("version-1.mjs"),
    "run.json": fixture("version-1.checkpoint.json"),
  });
  const stored = await solveJson([...ARGS, "--max-calls", "6"], { cwd });
  expect(stored.json).toMatchObject({ status: "call-limit", calls: 6, value: 9.38158069864592 });

  const { code, json } = await solveJson([...ARGS, "--verify"], { cwd });
  expect([code, json.status, json.verification.valid]).toEqual([0, "optimal", true]);
  expect(json.value).toBeCloseTo(3, 5);
  expect(json.bound).toBeLessThanOrEqual(3);
  expect(callsIn(cwd)).toBeGreaterThan(6);
});

test.for(["version-2.checkpoint.json", "slots-1.checkpoint.gz"])(
  "%s resumes from its last call to the optimum",
  async (name) => {
    const stored = name.endsWith(".gz") ? gunzipSync(fixture(name)) : fixture(name);
    const cwd = folderWith({ "p.mjs": fixture("version-1.mjs"), "run.json": stored });
    const { stdout, stderr } = await vc(["solve", ...ARGS, "--verify"], { cwd });
    expect(stderr).toContain("from call 6 of the checkpoint");
    expect(stdout).toMatch(/Status +optimal\nValue +3(\.00000\d*)?\n[^]*Verified +yes/);
  },
);

test("an edit of a file that the module loads or reads is refused, until it is accepted", async () => {
  const head = `import fs from "node:fs"; import "./model.cjs";
    await fs.promises.readFile(new URL("table.csv", import.meta.url));
    fs.readFileSync("count", "utf8");`;
  const module = distanceModule('fs.appendFileSync("count", ".");', { head });
  const files = {
    "p.mjs": module,
    "model.cjs": 'require("./data")',
    "data.js": "",
    "table.csv": "",
    count: "",
  };
  const first = folderWith(files);
  await vc(["solve", ...ARGS, "--max-calls", "3"], { cwd: first });
  const moved = (edits) => ({
    cwd: folderWith({
      ...files,
      count: "...",
      "run.json": readFileSync(join(first, "run.json")),
      ...edits,
    }),
  });
  for (const name of ["data.js", "table.csv"]) {
    const { code, stderr } = await solveJson(ARGS, moved({ [name]: "1" }));
    expect([code, stderr]).toEqual([2, expect.stringContaining(`${name} has changed`)]);
  }
  const edited = moved({ "table.csv": "1" });
  await vc(["solve", ...ARGS, "--accept-edits", "--max-calls", "4"], edited);
  expect((await solveJson(ARGS, edited)).json.status).toBe("optimal");
});

test("another version is refused, although no file has changed", async () => {
  const cwd = folderWith({
    "p.mjs": distanceModule("", { head: "export const version = process.env.MONTH;" }),
  });
  await vc(["solve", ...ARGS, "--max-calls", "2"], { cwd, env: { MONTH: "March" } });
  const { code, stderr } = await solveJson(ARGS, { cwd, env: { MONTH: "April" } });
  expect([code, stderr]).toEqual([2, expect.stringMatching(/run.json: .*"March", not "April"/)]);
});

test("an edit of an SDPA file is refused", async () => {
  const text = readFileSync(example("triangle.dat-s"), "utf8");
  const cwd = folderWith({ "s.dat-s": text });
  const args = ["s.dat-s", ...ARGS.slice(1), "--max-calls", "2"];
  expect((await solveJson(args, { cwd })).code).toBe(5);
  writeFileSync(join(cwd, "s.dat-s"), text.replace(/\s*$/, "1\n"));
  expect((await solveJson(args, { cwd })).stderr).toContain("s.dat-s has changed");
});

test("a second run on a checkpoint that is in use is refused", async () => {
  const hook = 'console.error("now"); return new Promise(() => setInterval(() => {}, 1000));';
  const cwd = folderWith({ "p.mjs": distanceModule(hook) });
  const { says } = start(["solve", ...ARGS], { cwd });
  await says("now");
  const { code, stderr } = await solveJson(ARGS, { cwd });
  expect([code, stderr]).toEqual([2, expect.stringContaining("another run is using it")]);
});
