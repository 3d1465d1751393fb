import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { mergeModules } from "./merge-modules.js";

function merged(files) {
  const folder = mkdtempSync(join(tmpdir(), "vc-merge-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  mergeModules(
    folder,
    Object.keys(files).map((name) => join(folder, name)),
  );
  return folder;
}

test("both entries keep their exports, and share one copy of a class", async () => {
  const folder = merged({
    "fault.js": "export class Fault {}",
    "index.js": `export { Fault } from "./fault.js";`,
    "internal.js": `import { Fault } from "./fault.js"; export const fail = () => new Fault();`,
  });
  const load = (name) => import(pathToFileURL(join(folder, name)));
  const [index, internal] = [await load("index.js"), await load("internal.js")];
  expect(readdirSync(folder).sort()).toEqual(["index.js", "internal.js"]);
  expect(Object.keys(index)).toEqual(["Fault"]);
  expect(internal.fail()).toBeInstanceOf(index.Fault);
});
