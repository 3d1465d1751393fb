import { spawnSync } from "node:child_process";
import { realpathSync, statSync } from "node:fs";
import { FormatError } from "@vc/formats/files";
import type { TracedModule } from "@vc/workers";
import { messageOf } from "./failure.js";
import { unreadable } from "./files.js";

/** Runs a user's module, and gives its exports and its files. */
export async function importModule(file: string): Promise<TracedModule> {
  const { traceModule } = await import("@vc/workers");
  let path: string;
  try {
    path = realpathSync(file);
    if (statSync(path).isDirectory()) throw new Error("it is a folder");
  } catch (error) {
    throw unreadable(file, error);
  }
  try {
    return await traceModule(path);
  } catch (cause) {
    const line = cause instanceof SyntaxError ? lineOfSyntaxError(path) : undefined;
    const error = new FormatError(file, line, `the module failed to load: ${messageOf(cause)}`);
    throw Object.assign(error, { cause });
  }
}

/** Node leaves the place out of the error of a dynamic import, but its syntax check prints it. */
function lineOfSyntaxError(path: string): number | undefined {
  const { stderr } = spawnSync(process.execPath, ["--check", path], { encoding: "utf8" });
  const line = /:(\d+)\r?\n/.exec(stderr ?? "")?.[1];
  return line === undefined ? undefined : Number(line);
}
