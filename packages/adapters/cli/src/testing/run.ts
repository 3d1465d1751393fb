import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const BIN = fileURLToPath(new URL("../../bin/vc.js", import.meta.url));

export function example(name) {
  return fileURLToPath(new URL(`../../../../../examples/${name}`, import.meta.url));
}

/** A folder with these files, for the length of a test. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "vc-cli-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Starts the built command. `says` waits for text on standard error. */
export function start(args, { cwd, input = "", env, bin = BIN } = {}) {
  const child = spawn(process.execPath, [bin, ...args], {
    cwd,
    env: { ...process.env, VC_REDIS_URL: undefined, ...env },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  child.stdin.on("error", () => {}).end(input);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  }
  const done = once(child, "close").then(([code, signal]) => ({ code, signal, ...output }));
  async function says(text) {
    while (!output.stderr.includes(text)) {
      const ended = await Promise.race([once(child.stderr, "data").then(() => false), done]);
      if (ended) throw new Error(`The command ended without "${text}":\n${output.stderr}`);
    }
  }
  return { child, done, says };
}

export function vc(args, options) {
  return start(args, options).done;
}

/** `vc solve --json`. Parsing fails unless standard output is one object and nothing else. */
export async function solveJson(args, options) {
  const outcome = await vc(["solve", "--json", ...args], options);
  if (outcome.stdout === "") throw new Error(`The command printed no JSON:\n${outcome.stderr}`);
  return { ...outcome, json: JSON.parse(outcome.stdout) };
}

/** A module that minimizes Σ |x[j] − j − 1| + 1. `hook` runs in each call, which `call` counts. */
export function distanceModule(hook = "", { dimension = 3, prefix = "", head = "" } = {}) {
  return `${head}
    let call = 0;
    export default {
      dimension: ${dimension},
      bounds: { lower: -10, upper: 20 },
      ${prefix} objective(x) {
        call++;
        const value = x.reduce((sum, v, j) => sum + Math.abs(v - j - 1), 1);
        const subgradient = x.map((v, j) => Math.sign(v - j - 1));
        ${hook}
        return { value, subgradient };
      },
    };`;
}

export const distance = (x) => x.reduce((sum, v, j) => sum + Math.abs(v - j - 1), 1);
