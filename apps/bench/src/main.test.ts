import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";
import { compare } from "../dist/lp/compare.js";
import { tangentPlanes } from "./lp/generated.js";

const folder = mkdtempSync(join(tmpdir(), "vc-bench-"));
afterAll(() => rmSync(folder, { recursive: true }));

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const bench = (line) =>
  spawnSync(process.execPath, [main, ...line.split(" ")], { cwd: folder, encoding: "utf8" });
const read = (file) => readFileSync(join(folder, file), "utf8");

test("sections run singly merge into one file, which renders as a page", () => {
  expect(bench("rescaled --only maxquad --json all.json").status).toBe(0);
  expect(bench("suite --only maxquad --json all.json").stdout).toMatch(
    /maxquad +\| +10 \| optimal/,
  );
  expect(bench("render --json all.json --markdown docs/page.md --plots docs/plots").status).toBe(0);
  expect(read("docs/page.md")).toMatch(
    /ellipsoid method.*page-appendix.md#the-standard.* takes [\d.]+ times/,
  );
  const page = read("docs/page-appendix.md");
  expect(page).not.toMatch(/\| (Target|Met) /);
  expect(page).toMatch(/## The standard suite[^]*## Shifted and rescaled variables/);
  expect(page).toContain("`suite --only maxquad`");
  expect(page).not.toMatch(/\| maxquad /);
  expect(page).toContain("(./plots/gap-maxquad.svg)");
  expect(existsSync(join(folder, "docs/plots/gap-maxquad.svg"))).toBe(true);
});

test("check fails when a problem is not solved", () => {
  const { status, stdout } = bench("check --only maxquad --solve-limit 0.000001");
  expect(stdout).toContain("0 of 1 (not maxquad)");
  expect(status).toBe(1);
});

test.each([
  ["speed", 'unknown section "speed"'],
  ["netlib", "needs --data"],
  ["suite --data nowhere", "No such folder"],
  ["suite --peer-limit soon", "Expected seconds"],
  ["suite --data .", "oracle-suite.json"],
  ["check --only nothing", "no problem's name contains"],
  ["render", "needs --json"],
])("%s is refused with the reason", (line, reason) => {
  const { status, stdout, stderr } = bench(line);
  expect(stdout + stderr).toContain(reason);
  expect(status).toBe(1);
});

test("a JSON file that holds something else is left as it is", () => {
  writeFileSync(join(folder, "other.json"), '{"name":"mine"}');
  expect(bench("suite --json other.json").stderr).toContain("does not hold benchmark results");
  expect(read("other.json")).toBe('{"name":"mine"}');
});

test("a solver that overruns is stopped, and counts at its limit", async () => {
  const item = { name: "large", model: tangentPlanes(2000, 100), expected: { status: "optimal" } };
  const [{ yalps }] = await compare([item], ["yalps"], { tableau: 0.001 });
  expect(yalps).toEqual({ verdict: "time-out", ms: 1 });
});
