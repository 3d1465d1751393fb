// Reports what each package adds to a user's bundle, with its dependencies and every export in use.
import { build } from "esbuild";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { listPackages } from "../build/workspace.js";
import { runsOnlyInNode } from "../check/layers.js";

/** In KB, minified and gzipped: loose, to catch a stray dependency such as ml-matrix. */
const LIMITS = { "@vc/cutting-plane": 100, "@vc/lp": 150 };

async function measure({ name, folder, manifest }) {
  const { outputFiles, metafile } = await build({
    entryPoints: [join(folder, manifest.bin?.vc ?? manifest.exports["."].default)],
    // No one bundles a server's dependencies, so a package for Node alone is measured without them.
    ...(runsOnlyInNode(name)
      ? { platform: "node", packages: "external" }
      : { platform: "browser" }),
    bundle: true,
    minify: true,
    format: "esm",
    metafile: true,
    write: false,
  });
  const [{ contents }] = outputFiles;
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  return {
    name,
    minified: contents.length / 1000,
    gzipped: gzipSync(contents).length / 1000,
    hasMlMatrix: inputs.some(
      ([path, { bytesInOutput }]) => bytesInOutput > 0 && path.includes("node_modules/ml-matrix/"),
    ),
  };
}

const sizes = await Promise.all(listPackages().map(measure));
console.log("| Package | Minified, KB | Gzipped, KB | Limit, KB | Note |");
console.log("| --- | ---: | ---: | ---: | --- |");
for (const { name, minified, gzipped, hasMlMatrix } of sizes) {
  const note = runsOnlyInNode(name) ? "without dependencies" : hasMlMatrix ? "with ml-matrix" : "";
  const cells = [`\`${name}\``, minified.toFixed(1), gzipped.toFixed(1), LIMITS[name] ?? "", note];
  console.log(`| ${cells.join(" | ")} |`);
}

for (const [name, limit] of Object.entries(LIMITS)) {
  const { gzipped, hasMlMatrix } = sizes.find((size) => size.name === name);
  if (gzipped >= limit) throw new Error(`${name} is ${gzipped} KB, and must stay under ${limit}`);
  if (hasMlMatrix) throw new Error(`${name} brings ml-matrix into the bundle`);
}
