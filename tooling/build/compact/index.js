// Run in a package's folder after tsc. It makes changes to ./dist that a user's minifier does not
// make, and that keep the solvers within their size limits. A name that goes stays in a comment.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inlineConstants } from "./inline-constants.js";
import { shortenFields } from "./shorten-fields.js";
import { shortenSyntax } from "./shorten-syntax.js";

for (const name of readdirSync("dist", { recursive: true })) {
  if (!name.endsWith(".js")) continue;
  const path = join("dist", name);
  const declarations = readFileSync(path.replace(/js$/, "d.ts"), "utf8");
  const text = shortenFields(inlineConstants(readFileSync(path, "utf8")), declarations);
  writeFileSync(path, shortenSyntax(text));
}
