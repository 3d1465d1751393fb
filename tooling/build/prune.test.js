import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { pruneDist } from "./prune.js";
import { listFiles } from "./workspace.js";

it("keeps in dist/ only what the present sources build", () => {
  const folder = mkdtempSync(join(tmpdir(), "vc-prune-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const sources = ["a.ts", "deep/b.ts", "a.test.ts", "testing/help.ts"];
  const kept = ["a.d.ts", "a.js", "a.js.map", join("deep", "b.js")];
  const stale = ["old.js", "deep/old.d.ts", "old.js.map", "a.test.js", "testing/help.js"];
  const paths = [
    ...sources.map((path) => `src/${path}`),
    ...[...kept, ...stale].map((path) => `dist/${path}`),
  ];
  for (const path of paths) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), "");
  }
  pruneDist(folder);
  expect(listFiles(join(folder, "dist")).sort()).toEqual(kept);
});
