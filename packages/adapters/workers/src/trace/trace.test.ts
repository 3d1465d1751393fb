import { basename } from "node:path";
// The build, as Node's loader cannot run the hooks in TypeScript.
import { loadTerms } from "@vc/workers";
import { expect, test } from "vitest";
import { moduleOf } from "../testing/folder.js";

const TERMS = `export default { dimension: 1 }; export const termCount = 1;
  export const term = () => ({ value: 0, subgradient: [0] });\n`;
const REQUIRE =
  'import { createRequire } from "node:module"; const load = createRequire(import.meta.url);';
const VIA = 'import "./model.cjs";';

test.for([
  ["a require with no extension", VIA, { "model.cjs": 'require("./data")' }, "data.js"],
  ["a require of JSON", VIA, { "model.cjs": 'require("./data")' }, "data.json"],
  ["a require of a folder", VIA, { "model.cjs": 'require("./data")' }, "data/index.js"],
  [
    "a folder's main file",
    VIA,
    { "model.cjs": 'require("./data")', "data/package.json": '{"main": "lib.js"}' },
    "data/lib.js",
  ],
  ["a computed require", VIA, { "model.cjs": 'require(__dirname + "/da" + "ta")' }, "data.js"],
  ["a require that has not run", VIA, { "model.cjs": "() => require(`./data`)" }, "data.js"],
  ["createRequire", `${REQUIRE} () => load("./data");`, {}, "data.js"],
  ["a computed createRequire", `${REQUIRE} load("./da" + "ta");`, {}, "data.js"],
  ["an import that has not run", '() => import(/* data */ "./data.mjs");', {}, "data.mjs"],
  ["a re-export", 'export * from "./data.mjs?v=1";', {}, "data.mjs"],
  ["a computed import", 'await import(new URL("data.mjs", import.meta.url));', {}, "data.mjs"],
  [
    "a subpath import",
    'import "#data";',
    { "package.json": '{"imports": {"#data": {"import": "./data.mjs"}}}' },
    "data.mjs",
  ],
  [
    "the package's own name",
    'import "app/data";',
    { "package.json": '{"name": "app", "exports": {"./data": "./data.mjs"}}' },
    "data.mjs",
  ],
  [
    "the package's own name, as an import takes it",
    'import "app";',
    {
      "package.json": '{"name": "app", "exports": {"import": "./data.mjs", "require": "./b.cjs"}}',
      "b.cjs": "",
    },
    "data.mjs",
  ],
])("the fingerprint follows %s", async ([, head, others, file]) => {
  const load = (data) => loadTerms(moduleOf(head + TERMS, { ...others, [file]: data }));
  const [first, copy, edited] = [await load("1"), await load("1"), await load("2")];
  expect(first.untraced).toBeUndefined();
  expect(copy.fingerprint).toBe(first.fingerprint);
  expect(edited.fingerprint).not.toBe(first.fingerprint);
});

test.for([
  [`${REQUIRE} try { load("./absent"); } catch {}`, /loads "\.\/absent", which cannot be found/],
  ["(name) => import(`./${name}.mjs`);", /import\(\) whose file is known only when it runs/],
])("%s cannot be traced, unless a version answers for it", async ([head, reason]) => {
  expect((await loadTerms(moduleOf(head + TERMS))).untraced).toMatch(reason);
  const versioned = moduleOf(`${head + TERMS} export const version = "1";`);
  expect((await loadTerms(versioned)).untraced).toBeUndefined();
});

test("comments, strings and installed packages do not count", async () => {
  const head = `// import "./absent.mjs"\n'require("./absent")'; /import(x)/; ${VIA}`;
  const load = (data) =>
    loadTerms(
      moduleOf(head + TERMS, { "model.cjs": 'require("lib")', "node_modules/lib.js": data }),
    );
  const [first, second] = [await load("1"), await load("2")];
  expect([first.untraced, first.fingerprint]).toEqual([undefined, second.fingerprint]);
});

test("data files are listed, but not settings or what the module writes", async () => {
  const head = `import fs, { readFileSync } from "node:fs";
    const beside = (name) => new URL(name, import.meta.url);
    for (const name of ["a.csv", ".env", "cache"]) readFileSync(beside(name));
    await fs.promises.readFile(beside("b.csv"), "utf8");
    fs.appendFileSync(beside("cache"), ".");`;
  const files = { "a.csv": "1\n", "b.csv": "1\r\n", ".env": "", cache: "" };
  const [a, b, ...rest] = (await loadTerms(moduleOf(head + TERMS, files))).dataFiles();
  expect([basename(a.path), basename(b.path), b.digest, rest]).toEqual([
    "a.csv",
    "b.csv",
    a.digest,
    [],
  ]);
});
