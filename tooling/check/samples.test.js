import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { hasRedis, startRedis } from "../../packages/adapters/bullmq/src/testing/redis.js";
import { root } from "../build/workspace.js";
import { need } from "./need.js";
import { extractSamples, listPages, runSample, tsc, typeCheck, writeSamples } from "./samples.js";

const FAULTY_PAGE = [
  "```text\nnot code\n```",
  "- In a list:\n\n  ```js{1}\n  // twice.mjs\n  /** @param {number} x */\n  export const twice = (x) => 2 * x;\n  ```",
  '```ts [title]\nimport { twice } from "./twice.mjs";\nthrow new Error(`got ${twice("2")}`);\n```',
].join("\n\n");

const pages = listPages().map((page) => ({
  page,
  samples: extractSamples(readFileSync(join(root, page), "utf8")),
}));
const written = new Map();
let folder, errorsOf;

beforeAll(() => {
  // The examples depend on every package, so a sample's imports resolve from among them.
  folder = mkdtempSync(join(root, "examples/.samples-"));
  for (const { page, samples } of [
    ...pages,
    { page: "faulty", samples: extractSamples(FAULTY_PAGE) },
  ]) {
    written.set(page, writeSamples(samples, join(folder, page)));
  }
  errorsOf = typeCheck([...written.values()].flat(), folder);
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

it("compiles the first samples that a newcomer copies under the settings of tsc --init", () => {
  tsc(folder, "--init");
  const first = ["README.md", "docs/getting-started.md"].flatMap((page) => written.get(join(page)));
  expect(first.flatMap(typeCheck(first, folder, { extends: "./tsconfig.json" }))).toEqual([]);
});

it("notices a sample that has a type error, or throws", async () => {
  const [helper, faulty, ...others] = written.get("faulty");
  expect(others).toEqual([]);
  expect(errorsOf(helper)).toEqual([]);
  expect(errorsOf(faulty)).toEqual([expect.stringMatching(/^line 15: Argument of type 'string'/)]);
  await expect(runSample(faulty)).rejects.toThrow("got 4");
});

describe.each(pages.filter(({ samples }) => samples.length > 0))("$page", ({ page, samples }) => {
  for (const [index, { line, code, name, output }] of samples.entries()) {
    const isPython = name.endsWith(".py");
    if (!isPython)
      it(`line ${line} type-checks`, () => expect(errorsOf(written.get(page)[index])).toEqual([]));

    it(`line ${line} runs`, async ({ skip }) => {
      const variables = {};
      if (isPython) need(skip, "Python 3", ["python3", "--version"]);
      if (code.includes("REDIS_URL")) {
        if (!hasRedis(`the sample at ${page}:${line}`)) skip();
        const redis = await startRedis();
        onTestFinished(redis.stop);
        variables.REDIS_URL = redis.url;
      }
      // Any exit code but 0 rejects.
      const printed = await runSample(written.get(page)[index], variables);
      expect(printed).toEqual(output ?? expect.any(String));
    });
  }
});
