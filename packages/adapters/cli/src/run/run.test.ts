import { spawnSync } from "node:child_process";
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { hasRedis, startRedis } from "../../../bullmq/src/testing/redis.js";
import { distanceProgram, isAlive } from "../../../workers/src/testing/programs.js";
import { BIN, distance, folderWith, start, vc } from "../testing/run.js";

const COMMAND = ["--", process.execPath, "p.cjs"];
const outcome = ({ json }) => ({ ...json, elapsedMs: 0 });

async function run(cwd, flags = [], { args = [], env } = {}) {
  const ended = await vc(["run", "--json", ...flags, ...COMMAND, ...args], { cwd, env });
  return { ...ended, json: JSON.parse(ended.stdout) };
}

test("a program's death keeps the best result and the checkpoint, which guards its inputs", async () => {
  const hook = `fs.appendFileSync("calls.txt", ".");
    if (call === Number(process.env.DIE_AT)) throw new Error("out of licences")`;
  const onResult = "console.error(result.status, process.argv[4])";
  const files = { "p.cjs": distanceProgram(hook, { onResult }), "data.csv": "1", "calls.txt": "." };
  const cwd = folderWith(files);
  const [flags, args] = [
    ["--checkpoint", "run.json"],
    ["data.csv", "calls.txt", "--json"],
  ];
  const died = await run(cwd, flags, { args, env: { DIE_AT: "5" } });
  expect(died).toMatchObject({ code: 1, json: { calls: 4, value: distance(died.json.x) } });
  expect(died.json.error.message).toMatch(/call 5: .* exited with code 1[^]*out of licences/);

  writeFileSync(join(cwd, "data.csv"), "2");
  const edited = await run(cwd, flags, { args });
  expect([edited.code, edited.json.error.message]).toEqual([
    2,
    expect.stringMatching(/data.csv has changed/),
  ]);

  writeFileSync(join(cwd, "data.csv"), "1");
  const other = await run(cwd, flags, { args: [...args, "--price=2"] });
  expect(other.json.error.message).toMatch(/argument list has changed/);
  const resumed = await run(cwd, flags, { args });
  expect(resumed).toMatchObject({ code: 0, stderr: "optimal --json\n" });
  expect(outcome(resumed)).toEqual(outcome(await run(cwd)));
  expect(readdirSync(cwd).sort()).toEqual([...Object.keys(files), "run.json"].sort());
});

test.for(["SIGINT", "SIGKILL"])("after %s no process of the program is left", async (signal) => {
  const hook = `if (call === 3) {
    process.on("SIGTERM", () => {});
    const child = require("node:child_process").spawn("sleep", ["600"]);
    fs.writeFileSync("pids", JSON.stringify([process.pid, child.pid]));
    return console.error("now");
  }`;
  const cwd = folderWith({ "p.cjs": distanceProgram(hook) });
  const { child, done, says } = start(["run", "--json", ...COMMAND], { cwd });
  await says("now");
  child.kill(signal);
  const { code, stdout } = await done;
  const alive = () => JSON.parse(readFileSync(join(cwd, "pids"), "utf8")).filter(isAlive);
  if (signal === "SIGINT") {
    expect([code, JSON.parse(stdout)]).toMatchObject([130, { status: "aborted", calls: 2 }]);
  }
  await vi.waitFor(() => expect(alive()).toEqual([]), { timeout: 60_000 });
});

test("the time limit holds against a program that says nothing", async () => {
  const cwd = folderWith({ "p.cjs": "setInterval(() => {}, 1000);" });
  expect(await run(cwd, ["--time-limit", "0"])).toMatchObject({
    code: 5,
    json: { status: "time-limit" },
  });
});

test("vc run - prints questions and the result, and nothing else", async () => {
  const { code, stdout } = await vc(["run", "-"], { input: '{"dimension": 1, "start": [2]}\n' });
  const lines = stdout.trimEnd().split("\n").map(JSON.parse);
  expect(code).toBe(1);
  expect(lines.at(-1).result).toMatchObject({
    status: "error",
    error: { message: expect.stringMatching(/closed its output/) },
  });
  expect(lines.slice(0, -1).filter((line) => line.x?.[0] !== 2)).toEqual([]);
});

test.for([
  [["run", "--", "vc-no-such-program"], /could not start/],
  [["run", "python3", "oracle.py"], /goes after --/],
  [["run", "--workers", "2", "-"], /need a command/],
])("%j is refused", async ([args, complaint]) => {
  expect(await vc(args)).toMatchObject({ code: 2, stderr: expect.stringMatching(complaint) });
});

test("running out of file descriptors gives one line", () => {
  const program = `echo '{"dimension": 1, "termCount": 99}'; read x`;
  const command = [process.execPath, BIN, "run", "--workers", "99", "--", "sh", "-c", program];
  const limited = ["-c", 'ulimit -n 128; exec "$@"', "sh", ...command];
  const { status, stderr } = spawnSync("sh", limited, { encoding: "utf8" });
  expect(status).toBe(2);
  expect(stderr).toMatch(/^error: The program sh could not start: too many files are open.*\n$/);
});

test("vc worker serves a program, and leaves once it cannot start it again", async ({ skip }) => {
  skip(!hasRedis("vc worker with a program"));
  const redis = await startRedis();
  onTestFinished(redis.stop);
  const hook = `if (fs.existsSync("die")) process.exit(3);
    if (question.term === 1 && x[0] < 3) answer = { cuts: [{ normal: [-1, 0], violation: 3 - x[0] }] }`;
  const files = { "p.cjs": distanceProgram(hook, { header: "termCount: 3" }) };
  const [cwd, host, flags] = [folderWith(files), folderWith(files), ["--redis", redis.url]];
  const worker = start(["worker", ...flags, ...COMMAND], { cwd: host });
  await worker.says("Serving");
  const queued = await run(cwd, flags);
  expect(queued.json).toMatchObject({ status: "optimal", value: expect.closeTo(9, 4) });

  writeFileSync(join(host, "die"), "");
  appendFileSync(join(host, "p.cjs"), "// the next release");
  expect((await run(cwd, flags)).json.error.message).toMatch(/on a worker: .* exited with code 3/);
  const later = run(cwd, flags);
  expect(await worker.done).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/left the queue.*p.cjs has changed/),
  });
  start(["worker", ...flags, "--workers", "2", ...COMMAND], { cwd });
  expect(outcome(await later)).toEqual(outcome(queued));
});
