// Runs publint and attw on each tarball, and checks what the tarball holds.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { run } from "../build/run.js";
import { pack } from "./pack.js";
import { temporaryFolder, withTools } from "./tools.js";

for (const { name, manifest, tarball } of pack(temporaryFolder("packages"))) {
  const files = run("tar", ["-tzf", tarball])
    .trim()
    .replace(/^package\//gm, "")
    .split(/\r?\n/);
  const loose = files.filter(
    (file) => !/^(dist\/.*\.(js|js\.map|d\.ts)|bin\/.*|CHANGELOG\.md)$/.test(file),
  );
  assert.deepEqual(loose.sort(), ["LICENSE", "README.md", "package.json"], `the files of ${name}`);

  const bytes = new Uint8Array(readFileSync(tarball)).buffer;
  const { messages, pkg } = await publint({ pack: { tarball: bytes }, level: "warning" });
  const complaints = messages.map((message) => formatMessage(message, pkg));
  assert.deepEqual(complaints, [], `publint on ${name}:\n${complaints.join("\n")}`);

  run("attw", [tarball, "--profile=esm-only"], { env: withTools() });
  console.log(`${name}@${manifest.version}: ${files.length} files; publint and attw pass`);
}
