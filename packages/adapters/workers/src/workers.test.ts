import { spawnSync } from "node:child_process";
import { appendFileSync, writeFileSync } from "node:fs";
import { minimizeAsync } from "@vc/cutting-plane";
import { InputError, OracleError, verifyAsync } from "@vc/oracle";
// The build, as a thread cannot load TypeScript.
import { loadTerms, startThreads } from "@vc/workers";
import { describe, expect, onTestFinished, test } from "vitest";
import { moduleOf } from "./testing/folder.js";

const distances = new URL("testing/distances.mjs", import.meta.url);
const HEAD = "export default { dimension: 1 }; export const termCount = 4;\n";
const ZERO = "export const term = () => ({ value: 0, subgradient: [0] });\n";

async function poolOf(module, threads = 2) {
  const pool = await startThreads(module, { threads });
  onTestFinished(pool.close);
  return pool;
}

const at = (...x) => Float64Array.from(x);

describe("startThreads", () => {
  test("solves as one thread does, bit for bit, also two solves at once", async () => {
    const { problem } = await loadTerms(distances);
    const alone = await minimizeAsync(problem);
    expect(alone.status).toBe("optimal");
    expect(alone.value).toBeCloseTo(12, 4);
    expect((await verifyAsync(problem, alone)).valid).toBe(true);
    const pool = await poolOf(distances, 3);
    const both = await Promise.all([minimizeAsync(pool.problem), minimizeAsync(pool.problem)]);
    expect(both).toEqual([alone, alone]);
  });

  test("a pinned term always runs on the same thread", async () => {
    const pool = await poolOf(
      moduleOf(`import { threadId } from "node:worker_threads";
        ${HEAD} export const pinned = true;
        const calls = [0, 0, 0, 0];
        export const term = (x, i) => ({ value: ++calls[i], subgradient: [threadId] });`),
    );
    for (let call = 0; call < 9; call++) await pool.problem.objective(at(0));
    const answers = await pool.problem.objective(at(0));
    expect(answers.map(({ value }) => value)).toEqual([10, 10, 10, 10]);
    expect(new Set(answers.map(({ subgradient }) => subgradient[0])).size).toBe(2);
    expect((await pool.term([0], 3)).value).toBe(11);
    await expect(pool.term([0], 4)).rejects.toThrow("index");
  });

  test("keeps −0, NaN and infinities", async () => {
    const answer = "{ value: x[0], subgradient: [NaN], error: Infinity, primal: [-Infinity, i] }";
    const pool = await poolOf(moduleOf(`${HEAD} export const term = async (x, i) => (${answer});`));
    const expected = (i) => ({
      value: -0,
      subgradient: at(NaN),
      error: Infinity,
      primal: at(-Infinity, i),
    });
    expect(await pool.problem.objective(at(-0))).toEqual([0, 1, 2, 3].map(expected));
  });

  test("terms made from data give cuts and keep a state, wherever they run", async () => {
    const scenarios = new URL("testing/scenarios.mjs", import.meta.url);
    const data = { sites: at(0, 1, 2, 3, 9) };
    const terms = await loadTerms(scenarios, { data });
    const pool = await startThreads(scenarios, { data, threads: 2 });
    onTestFinished(pool.close);
    const alone = await minimizeAsync(terms.problem);
    expect(alone).toMatchObject({ status: "optimal", value: expect.closeTo(27, 4) });
    expect(await minimizeAsync(pool.problem)).toEqual(alone);
    expect((await pool.problem.objective(at(9)))[4].primal).toEqual(at(alone.calls + 1));
    const other = await loadTerms(scenarios, { data: { sites: at(0, 1, 2, 3, 8) } });
    expect(other.fingerprint).not.toBe(terms.fingerprint);
  });

  test("passes on sparse answers, Infinity, the version and what a class provides", async () => {
    const pool = await poolOf(
      moduleOf(`export const termCount = 2, version = "march";
        export default new (class {
          #starts = 0;
          dimension = 3;
          hints = { groups: 7 };
          onStart() { this.#starts++; }
          separate() { return { normal: [1, 0, 0], violation: this.#starts }; }
        })();
        export const term = (x, i) => i ? { value: Infinity } : { value: 1, subgradient: { indices: [2], values: [5] } };`),
    );
    expect(await pool.problem.objective(at(0, 0, 0))).toEqual([
      { value: 1, subgradient: { indices: Int32Array.of(2), values: at(5) } },
      { value: Infinity },
    ]);
    expect((await minimizeAsync(pool.problem, { maxCalls: 0 })).version).toBe("march");
    expect(pool.problem.hints.groups).toBe(7);
    expect(pool.problem.separate(at(0, 0, 0)).violation).toBe(1);
  });

  test("a pool is lost once a new thread cannot load the module", async () => {
    const file = moduleOf(`${HEAD} export const term = () => process.exit(3);`);
    const pool = await poolOf(file, 1);
    appendFileSync(file, "// edited");
    await expect(pool.term([0], 0)).rejects.toThrow("code: 3");
    expect(pool.lost.aborted).toBe(false);
    await expect(pool.term([0], 0)).rejects.toThrow("terms.mjs has changed");
    expect(pool.lost.aborted).toBe(true);
  });

  test("runs terms at the same time", async () => {
    // Each term waits for the other's file, so one thread would never finish.
    const pool = await poolOf(
      moduleOf(`import { existsSync, writeFileSync } from "node:fs";
        export default { dimension: 1 };
        export const termCount = 2;
        export function term(x, i) {
          writeFileSync(new URL("began" + i, import.meta.url), "");
          while (!existsSync(new URL("began" + (1 - i), import.meta.url)));
          return { value: i, subgradient: [0] };
        }`),
    );
    expect((await pool.problem.objective(at(0))).map(({ value }) => value)).toEqual([0, 1]);
  });

  test.each([
    ['throw new RangeError("no licence")', "term(x, 2) threw: no licence"],
    ["throw null", "term(x, 2) threw: null"],
    ['throw new Error("odd", { cause: () => {} })', "term(x, 2) threw: odd"],
    ['return { value: "1", subgradient: [0] }', "term(x, 2).value: expected a number"],
    ["return { value: 1, subgradient: [0, 0] }", "subgradient: expected a list of length 1"],
    ["process.exit(3)", "exited with code: 3"],
  ])("reports a term that does `%s`, and goes on", async (statement, message) => {
    const pool = await poolOf(
      moduleOf(`export default { dimension: 1, start: [1] };
        export const termCount = 4;
        export function term(x, i) {
          if (i === 2 && x[0] !== -5) { ${statement} }
          return { value: i, subgradient: [0] };
        }`),
    );
    const error = await minimizeAsync(pool.problem).catch((error) => error);
    expect(error).toBeInstanceOf(OracleError);
    expect(error.message).toContain(message);
    expect(error.snapshot.format).toBe("vc-snapshot");
    expect(await pool.problem.objective(at(-5))).toHaveLength(4);
  });

  test("close ends a term that never returns, and later calls are refused", async () => {
    const pool = await poolOf(moduleOf(`${HEAD} export function term() { for (;;); }`));
    const pending = expect(pool.problem.objective(at(0))).rejects.toThrow(/Terminating/);
    await pool.close();
    await pending;
    await expect(pool.term([0], 0)).rejects.toThrow("closed");
  });

  test("refuses a module that was edited after this process loaded it", async () => {
    const file = moduleOf(HEAD + ZERO);
    await loadTerms(file);
    writeFileSync(file, HEAD + ZERO.replace("value: 0", "value: 1"));
    await expect(startThreads(file, { threads: 1 })).rejects.toThrow("has changed");
  });

  test("works from `node --eval`, and an open pool lets the process end", () => {
    const script = `import { startThreads } from "@vc/workers";
      const pool = await startThreads(${JSON.stringify(distances.href)}, { threads: 2 });
      console.log((await pool.term([2, -2], 6)).value);`;
    const options = { cwd: import.meta.dirname, encoding: "utf8", timeout: 60_000 };
    const run = spawnSync(process.execPath, ["--input-type=module", "--eval", script], options);
    expect([run.stderr, run.stdout, run.status]).toEqual(["", "2\n", 0]);
  });

  test.each([0, 1.5, 5000, "2"])("refuses %j threads", async (threads) => {
    await expect(startThreads(distances, { threads })).rejects.toThrow("options.threads");
  });
});

describe("loadTerms", () => {
  test("shields terms that overwrite x and reuse their output", async () => {
    const { term } = await loadTerms(distances);
    const x = at(1, -2);
    const [east, west] = await Promise.all([term(x, 0), term(x, 6)]);
    expect([east.subgradient[0], west.subgradient[0], x]).toEqual([-1, 1, at(1, -2)]);
    await expect(term(x, 12)).rejects.toThrow("index: expected a whole number from 0 to 11");
  });

  test("the fingerprint follows the text, relative imports and version alone", async () => {
    const text = `import "./data.mjs";\nexport const version = process.env.DATA_VERSION;\n`;
    const of = async (main, data, version = "a") => {
      process.env.DATA_VERSION = version;
      return (await loadTerms(moduleOf(main + HEAD + ZERO, { "data.mjs": data }))).fingerprint;
    };
    const plain = await of(text, "// 1");
    expect(await of(text.replaceAll("\n", "\r\n"), "// 1")).toBe(plain);
    expect(await of(`${text}// edited\n`, "// 1")).not.toBe(plain);
    expect(await of(text, "// 2")).not.toBe(plain);
    expect(await of(text, "// 1", "b")).not.toBe(plain);
  });

  test.each([
    [HEAD, "module.term"],
    [`export default { dimension: 1 }; ${ZERO}`, "module.termCount"],
    [`export const termCount = 1; ${ZERO}`, "module.default"],
    [HEAD.replace("1 }", "1, objective() {} }") + ZERO, "module.default.objective"],
    [HEAD.replace("1 }", "0 }") + ZERO, "module.default.dimension"],
    [`${HEAD + ZERO} export const version = 2;`, "module.version"],
  ])("names what is wrong with module %#", async (text, field) => {
    await expect(loadTerms(moduleOf(text))).rejects.toMatchObject({ name: "InputError", field });
  });

  test("refuses what is not a file", async () => {
    await expect(loadTerms(`${moduleOf("")}.missing`)).rejects.toThrow(InputError);
    await expect(loadTerms(new URL("data:text/javascript,"))).rejects.toThrow("a file: URL");
  });
});
