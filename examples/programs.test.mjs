import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { need } from "../tooling/check/need.js";

const cwd = fileURLToPath(new URL(".", import.meta.url));
const BIN = join(cwd, "../packages/adapters/cli/bin/vc.js");
const near = (value) => expect.closeTo(value, 3);

const python = (skip) => need(skip, "Python 3", ["python3", "--version"]);

async function json(file, ...args) {
  const { stdout, stderr } = await promisify(execFile)(file, args, { cwd });
  return { printed: JSON.parse(stdout), stderr };
}

const vcRun = (...args) => json(process.execPath, BIN, "run", "--json", "--verify", ...args);

test("oracle.py is solved on two copies", async ({ skip }) => {
  expect(await vcRun("--workers", "2", "--", python(skip), "oracle.py")).toMatchObject({
    printed: { status: "optimal", value: near(10), verification: { valid: true } },
    stderr: "",
  });
});

test("oracle.c compiles and is solved", async ({ skip }) => {
  const compiler = need(skip, "a C compiler", ["cc", "--version"]);
  const folder = mkdtempSync(join(tmpdir(), "vc-c-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const program = join(folder, "oracle");
  await promisify(execFile)(compiler, ["-Wall", "-Werror", "oracle.c", "-o", program, "-lm"], {
    cwd,
  });
  // The errors of 4/3 + 11/6 t are 1/3 with alternating signs at t = 0, 1, 3, so no line does better.
  expect(await vcRun("--", program)).toMatchObject({
    printed: { status: "optimal", value: near(1 / 3), x: [near(4 / 3), near(11 / 6)] },
    stderr: "",
  });
});
