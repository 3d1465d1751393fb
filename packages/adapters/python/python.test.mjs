import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { minimize } from "@vc/cutting-plane";
import { expect, test } from "vitest";
import { need } from "../../../tooling/check/need.js";

const options = {
  cwd: fileURLToPath(new URL("tests", import.meta.url)),
  env: { ...process.env, PYTHONPATH: fileURLToPath(new URL("src", import.meta.url)) },
};
const run = (python, ...args) => promisify(execFile)(python, ["-B", ...args], options);
const python = (skip) => need(skip, "Python 3", ["python3", "--version"]);

test("the module works with nothing but Python", async ({ skip }) => {
  // -S leaves installed packages out.
  const { stderr } = await run(python(skip), "-S", "-m", "unittest", "test_solve");
  expect(stderr).toMatch(/\nOK\n$/);
});

test("it is a method for SciPy", async ({ skip }) => {
  // Debian's SciPy belongs to Debian's Python, which another on the PATH may hide.
  const candidates = ["python3", "/usr/bin/python3"].map((file) => [file, "-c", "import scipy"]);
  const { stderr } = await run(need(skip, "SciPy", ...candidates), "-m", "unittest", "test_scipy");
  expect(stderr).toMatch(/\nOK\n$/);
});

test("a problem takes the same calls to the same point as in JavaScript", async ({ skip }) => {
  const script = `
import json, vc
def term(x, k):
    away = x[k % 6] + x[k // 3] / 4 - k
    return {"value": abs(away) + x[0] * x[0], "subgradient": [
        (1 if away > 0 else -1) * ((j == k % 6) + (j == k // 3) / 4) + (j == 0) * 2 * x[0] for j in range(6)]}
results = [vc.minimize(fun, [1] * 6, bounds=[(0, 20)], linear={"matrix": [[1] * 6], "upper": 30})
    for fun in (lambda x: [term(x, k) for k in range(18)], lambda x: term(x, 16))]
print(json.dumps([[result.calls, result.bound, result.x] for result in results]))`;
  const term = (x, k) => {
    const [a, b] = [k % 6, Math.floor(k / 3)];
    const away = x[a] + x[b] / 4 - k;
    const slope = (j) => (away > 0 ? 1 : -1) * ((j === a) + (j === b) / 4) + (j === 0) * 2 * x[0];
    return { value: Math.abs(away) + x[0] * x[0], subgradient: x.map((_, j) => slope(j)) };
  };
  const ones = new Array(6).fill(1);
  const shape = { bounds: { lower: 0, upper: 20 }, linear: { matrix: [ones], upper: 30 } };
  const expected = [(x) => Array.from({ length: 18 }, (_, k) => term(x, k)), (x) => term(x, 16)]
    .map((objective) => minimize({ ...shape, dimension: 6, start: ones, objective }))
    .map(({ calls, bound, x }) => [calls, bound, [...x]]);
  expect(JSON.parse((await run(python(skip), "-c", script)).stdout)).toEqual(expected);
});
