import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "./workspace.js";

/** Deletes what a package's dist/ holds without a source: tsc leaves it when a file is renamed. */
export function pruneDist(folder) {
  for (const path of listFiles(join(folder, "dist"))) {
    const source = path.replace(/\.(d\.ts|js|js\.map)$/, ".ts");
    const built = !/\.test\.ts$|(^|[\\/])testing[\\/]/.test(source);
    if (!built || !existsSync(join(folder, "src", source))) rmSync(join(folder, "dist", path));
  }
}
