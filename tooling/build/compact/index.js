// Run in a package's folder after tsc. It makes changes to ./dist that a user's minifier may not
// make, and that keep the solvers within their size limits. Functions keep their names.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { minify_sync as minify } from "terser";
import { fieldWrites } from "./field-writes.js";
import { mergeModules } from "./merge-modules.js";
import { readInPlace } from "./read-in-place.js";
import { shareBuiltins } from "./share-builtins.js";
import { shortenFields } from "./shorten-fields.js";
import { shortenSyntax } from "./shorten-syntax.js";
import { shortenTransient, TRANSIENT } from "./shorten-transient.js";

/**
 * Writes constants, and variables that are read once, where they are used. No sum changes its order,
 * and no getter of ours has an effect.
 */
function inlineValues(text) {
  const passes = [
    "unused",
    "reduce_vars",
    "hoist_props",
    "evaluate",
    "collapse_vars",
    "if_return",
    "pure_getters",
    "join_vars",
  ];
  return minify(text, {
    module: true,
    mangle: false,
    compress: { defaults: false, passes: 3, ...Object.fromEntries(passes.map((p) => [p, true])) },
    format: { beautify: true, ecma: 2020, preserve_annotations: true },
  }).code;
}

/** The modules that run once in a solve, or do little beside an oracle call. */
const COLD = /\b(checkpoint|domain|driver|input|verify)\b/;

const modulesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".js"))
    .map((name) => join(folder, name));
const read = (path) => readFileSync(path, "utf8");

const { name, dependencies } = JSON.parse(read("package.json"));
// The packages with transient names are those that make up most of the tightest bundle.
const transient = TRANSIENT[name];
const below = Object.keys(dependencies ?? {}).filter((other) => other in TRANSIENT);
const folders = ["dist", ...below.map((other) => join("node_modules", other, "dist"))];
const mayWrite = transient && fieldWrites(folders.flatMap(modulesIn).map(read));
for (const path of modulesIn("dist")) {
  const fields = shortenFields(
    transient ? readInPlace(read(path), mayWrite, COLD.test(path)) : read(path),
    read(path.replace(/js$/, "d.ts")),
  );
  const text = inlineValues(shortenSyntax(inlineValues(fields)));
  const short = transient ? shareBuiltins(shortenTransient(text, transient)) : text;
  writeFileSync(path, `${short}\n`);
}
if (name === "@vc/oracle") {
  mergeModules(resolve("dist"), modulesIn("dist"));
  writeFileSync("dist/internal.js", `${inlineValues(read("dist/internal.js"))}\n`);
}
