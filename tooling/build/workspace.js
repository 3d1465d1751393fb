import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../", import.meta.url));

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

export function writeManifest(folder, manifest) {
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}

/** The package in `folder`, or the published ones under it, as its `name`, its `shortName` (no scope), `folder` and `manifest`. */
export function listPackages(folder = join(root, "packages")) {
  if (existsSync(join(folder, "package.json"))) {
    const manifest = readManifest(folder);
    return [{ name: manifest.name, shortName: manifest.name.split("/")[1], folder, manifest }];
  }
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap((entry) => listPackages(join(folder, entry.name)))
    .filter(({ manifest }) => !manifest.private);
}

/** The paths of all files under a folder, relative to it. */
export function listFiles(folder) {
  const paths = readdirSync(folder, { recursive: true });
  return paths.filter((path) => statSync(join(folder, path)).isFile());
}
