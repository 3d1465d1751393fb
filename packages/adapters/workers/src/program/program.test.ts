import { appendFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PassThrough } from "node:stream";
import { findFeasibleAsync, minimizeAsync } from "@vc/cutting-plane";
import { verifyAsync } from "@vc/oracle";
import { expect, onTestFinished, test, vi } from "vitest";
import { connectProgram, ProgramError, startProgram } from "../index.js";
import { moduleOf } from "../testing/folder.js";
import { distanceProgram, isAlive } from "../testing/programs.js";

async function started(text, { args = [], ...options } = {}) {
  const heard = { output: "", warnings: [] };
  const program = await startProgram([process.execPath, "--eval", text, "--", ...args], {
    onOutput: (text) => (heard.output += Buffer.from(text).toString()),
    onWarning: (message) => heard.warnings.push(message),
    ...options,
  });
  onTestFinished(() => program.close());
  return { program, heard };
}

test("solves with one question for each point, passes other output on, and sends the result", async () => {
  const hook =
    'write("{log}\\n"); if (x[0] < 3) answer = { cuts: [{ normal: [-1, 0], violation: 3 - x[0] }] }';
  const head = 'write("Banner " + process.argv[1] + "\\n");';
  const onResult = "console.error(result.status, result.calls === call, result.x.length)";
  const { program, heard } = await started(distanceProgram(hook, { head, onResult }), {
    args: ["$HOME; `id` *"],
  });
  const result = await minimizeAsync(program.problem);
  expect(result).toMatchObject({ status: "optimal", value: expect.closeTo(3, 4) });
  await program.close(result);
  const output = `Banner $HOME; \`id\` *\n${"{log}\n".repeat(result.calls)}optimal true 2\n`;
  expect(heard).toEqual({ output, warnings: [] });
});

test("copies share the terms, and give the answer of one", async () => {
  const hook = "answer.value += question.term; console.error(process.pid)";
  const text = distanceProgram(hook, { header: "termCount: 5" });
  const [one, three] = [await started(text), await started(text, { copies: 3 })];
  const result = await minimizeAsync(three.program.problem);
  expect(result).toEqual(await minimizeAsync(one.program.problem));
  expect(result.value).toBeCloseTo(15, 4);
  expect((await verifyAsync(three.program.problem, result)).valid).toBe(true);
  expect(new Set(three.heard.output.trim().split("\n")).size).toBe(3);
});

test.for([
  ["process.exit(3)", "exited with code 3 before its answer"],
  ['process.kill(process.pid, "SIGKILL")', "was ended by SIGKILL"],
  [`write('{"value": 1, "sub'); process.exit()`, 'in the middle of a line: {"value": 1, "sub'],
  [`return write('{"value": 1, "sub\\n')`, "not valid JSON"],
  ["answer.subgradient.pop()", "wrong shape: answer.subgradient: expected a list of length 2"],
  ['return write((JSON.stringify(answer) + "\\n").repeat(2))', "nothing asked for"],
  ["return fs.closeSync(1)", "closed its output"],
  ['const flood = () => process.stdout.write("y\\n".repeat(1e5), flood); return flood()', "floods"],
])("a program that does `%s` fails its call, and is ended", async ([fault, complaint]) => {
  const hook = `if (call === 4) { console.error("pid", process.pid); ${fault}; }`;
  const { program, heard } = await started(distanceProgram(hook));
  const error = await minimizeAsync(program.problem).catch((error) => error);
  expect(error.cause).toBeInstanceOf(ProgramError);
  expect(error.message).toContain(complaint);
  if (complaint !== "floods") expect(error.message).toMatch(/standard error:\npid \d+$/);
  expect(error.snapshot.calls).toBe(complaint === "nothing asked for" ? 4 : 3);
  expect(heard.output.length).toBeLessThan(9e6);
  expect(isAlive(Number(/pid (\d+)/.exec(heard.output)[1]))).toBe(false);
});

test.for([
  [["vc-no-such-program"], /could not start: it was not found on the PATH/],
  [["python3 oracle.py"], /no shell splits it/],
  [[import.meta.filename], /not an executable file/],
  [[`${import.meta.filename}/x`], /could not start: a part of its path/],
  [["x".repeat(300)], /could not start: name too long/],
  [
    [process.execPath, "-e", 'throw new Error("no licence")'],
    /code 1 before the problem[^]*no licence/,
  ],
  [
    [process.execPath, "-p", "JSON.stringify({ dimension: 1, sense: 1 })"],
    /problem.sense: unknown/,
  ],
  ["python3 oracle.py", /^command: expected a list/],
])("%j is refused", async ([command, complaint]) => {
  await expect(startProgram(command, { onOutput() {} })).rejects.toThrow(complaint);
});

test.runIf(process.platform === "linux")("a child that left the group is ended too", async () => {
  const hook = `const { pid } = require("node:child_process").spawn("sh",
    ["-c", "trap '' TERM; echo; exec sleep 100"], { detached: true }).on("error", () => {});
    return setTimeout(() => console.error(pid), 100)`;
  const { program, heard } = await started(distanceProgram(hook));
  const asked = program.term([0, 0], 0).catch((error) => error.message);
  await vi.waitFor(() => expect(heard.output).toMatch(/^\d+\n/), 60_000);
  expect(isAlive(Number(heard.output))).toBe(true);
  await program.close();
  expect(await asked).toMatch(/was closed/);
  await vi.waitFor(() => expect(isAlive(Number(heard.output))).toBe(false), 10_000);
});

test("a file counts whatever its name, also if the program writes to it, unless ignored", async () => {
  const text = distanceProgram("", { head: 'fs.appendFileSync("a.out", ".");' });
  const fingerprint = async (content, ignoreFiles) => {
    const cwd = dirname(moduleOf("", { "a.out": content }));
    return (await started(text, { args: ["a.out"], cwd, ignoreFiles })).program.fingerprint;
  };
  expect(await fingerprint("3")).not.toBe(await fingerprint("7"));
  expect(await fingerprint("3", ["a.out"])).toBe(await fingerprint("7", ["a.out"]));
});

test("a failed copy is started again, unless its files have changed", async () => {
  const folder = dirname(
    moduleOf("", { "p.cjs": distanceProgram("if (x[0] === 7) process.exit(1)") }),
  );
  const start = () => startProgram([process.execPath, "p.cjs"], { cwd: folder });
  const program = await start();
  await expect(program.term([7, 0], 0)).rejects.toThrow("code 1");
  expect((await program.term([1, 2], 0)).value).toBe(1);

  appendFileSync(join(folder, "p.cjs"), "// edited");
  await expect(program.term([7, 0], 0)).rejects.toThrow("code 1");
  expect(program.lost.aborted).toBe(false);
  await expect(program.term([1, 2], 0)).rejects.toThrow("p.cjs has changed");
  expect(program.lost.aborted).toBe(true);

  const edited = await start();
  expect(edited.fingerprint).not.toBe(program.fingerprint);
  await Promise.all([program.close(), edited.close()]);
});

test.for([
  ["{'value': 1.0, 'subgradient': [1.0]}", false],
  ["{ value: 1, subgradient: [ 1 ] }", false],
  ["[1.0, [1.0]]", false],
  ["[4.0]", true],
])("silence after `%s` as the first answer is explained", async ([line, mayBeLog]) => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(vi.useRealTimers);
  const [from, onWarning] = [new PassThrough(), vi.fn()];
  from.write('{"dimension": 1}\n');
  const program = await connectProgram(from, new PassThrough(), { onWarning, onOutput() {} });
  const asked = program.term([4], 0).catch((error) => error.message);
  await new Promise((resolve) => from.write(`${line}\n`, () => setImmediate(resolve)));
  vi.advanceTimersByTime(20_000);
  if (!mayBeLog) return expect(await asked).toContain(`wrong shape: ${line} is no JSON object`);
  expect(onWarning.mock.calls).toEqual([[expect.stringContaining(`last line was ${line}`)]]);
  from.write('{"value": 1, "subgradient": [1]}\n');
  expect(await asked).toMatchObject({ value: 1 });
});

test("a silent program gets one hint, and streams of the caller's serve as well", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(vi.useRealTimers);
  const [from, to, onWarning] = [new PassThrough(), new PassThrough(), vi.fn()];
  const connecting = connectProgram(from, to, { onWarning });
  vi.advanceTimersByTime(20_000);
  expect(onWarning.mock.calls).toEqual([[expect.stringMatching(/its first line.*flush/)]]);

  from.write('{"dimension": 1, "goal": "findFeasible", "start": [4]}\n');
  to.once("data", () => from.write('{"cuts": []}\n'));
  const program = await connecting;
  expect(await findFeasibleAsync(program.problem)).toMatchObject({ status: "feasible", calls: 1 });
});
