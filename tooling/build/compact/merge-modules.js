import { buildSync } from "esbuild";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

function bundled(folder, entries) {
  const contents = entries.map((name) => `export * from "./${name}";`).join("\n");
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: folder },
    absWorkingDir: folder,
    bundle: true,
    packages: "external",
    format: "esm",
    metafile: true,
    write: false,
  });
  return { text: outputFiles[0].text, names: Object.values(metafile.outputs)[0].exports };
}

/**
 * Puts these modules of a folder into its internal.js, and leaves index.js to pass on its own part.
 * A minifier joins declarations only within a module. `folder` is an absolute path.
 */
export function mergeModules(folder, modules) {
  const { text } = bundled(folder, ["index.js", "internal.js"]);
  const { names } = bundled(folder, ["index.js"]);
  for (const path of modules) rmSync(path);
  writeFileSync(join(folder, "internal.js"), text);
  writeFileSync(join(folder, "index.js"), `export { ${names.join(", ")} } from "./internal.js";\n`);
}
