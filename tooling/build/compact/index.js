// Run in a package's folder after tsc. It makes changes to ./dist that a user's minifier may not
// make, and that keep the solvers within their size limits. Functions keep their names.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { minify_sync as minify } from "terser";
import { shareBuiltins } from "./share-builtins.js";
import { shortenFields } from "./shorten-fields.js";
import { shortenSyntax } from "./shorten-syntax.js";
import { shortenTransient, TRANSIENT } from "./shorten-transient.js";

/** Writes constants, and variables that are read once, where they are used. No sum changes its order. */
function inlineValues(text) {
  const passes = ["unused", "reduce_vars", "hoist_props", "evaluate", "collapse_vars", "if_return"];
  return minify(text, {
    module: true,
    mangle: false,
    compress: { defaults: false, passes: 3, ...Object.fromEntries(passes.map((p) => [p, true])) },
    format: { beautify: true, ecma: 2020, preserve_annotations: true },
  }).code;
}

const transient = TRANSIENT[JSON.parse(readFileSync("package.json", "utf8")).name];
for (const name of readdirSync("dist", { recursive: true })) {
  if (!name.endsWith(".js")) continue;
  const path = join("dist", name);
  const declarations = readFileSync(path.replace(/js$/, "d.ts"), "utf8");
  const text = inlineValues(shortenFields(readFileSync(path, "utf8"), declarations));
  // The packages with transient names are those that make up most of the tightest bundle.
  const short = transient ? shareBuiltins(shortenTransient(text, transient)) : text;
  writeFileSync(path, `${shortenSyntax(short)}\n`);
}
