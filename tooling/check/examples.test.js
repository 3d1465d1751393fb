import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, it } from "vitest";
import { listFiles, listPackages, root } from "../build/workspace.js";
import { listPublicFunctions } from "./public-functions.js";
import { extractExamples, runSample, typeCheck, writeSamples } from "./samples.js";

/** These need files or a server of the reader's own, so they are only type-checked. */
const NOT_RUN = /"@vc\/(workers|bullmq)"/;

let folder, examples;

beforeAll(() => {
  folder = mkdtempSync(join(root, "examples/.samples-"));
  examples = listPackages()
    .flatMap(({ folder }) =>
      listFiles(join(folder, "src")).map((file) => join(folder, "src", file)),
    )
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .flatMap((file) => {
      const place = relative(root, file);
      const found = extractExamples(readFileSync(file, "utf8"));
      return writeSamples(found, join(folder, place)).map((example) => ({ ...example, place }));
    });
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

it("gives every public function an example", () => {
  const functions = listPublicFunctions();
  expect(functions.map(({ name }) => name)).toContain("minimize");
  expect(functions.filter(({ hasExample }) => !hasExample)).toEqual([]);
});

it("type-checks the examples in doc comments", () => {
  const errorsOf = typeCheck(examples, folder);
  const errors = examples.flatMap((example) =>
    errorsOf(example).map((error) => `${example.place}, ${error}`),
  );
  expect(errors).toEqual([]);
});

it("runs them, in one process", async () => {
  const runnable = examples.filter(({ code }) => !NOT_RUN.test(code));
  expect(runnable.length).toBeGreaterThan(50);
  const script = join(folder, "all.js");
  const imports = runnable.map(({ script }) => `await import("${pathToFileURL(script)}");`);
  writeFileSync(script, [...imports, 'console.log("done");'].join("\n"));
  expect(await runSample({ script })).toMatch(/done\n$/);
});
