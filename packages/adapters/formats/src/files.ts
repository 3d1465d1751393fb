// What a program needs before it reads a file. This entry point loads none of the readers.
export { FormatError } from "./format-error.js";

export type Format = "mps" | "lp" | "json" | "sdpa";

/** The default of `maxBytes`: 256 MiB. */
export const DEFAULT_MAX_BYTES = 256 * 2 ** 20;

/**
 * The format that a name such as `model.MPS.gz` stands for, if any.
 *
 * @example
 * ```ts
 * import { formatOf } from "@vc/formats";
 *
 * console.log(formatOf("afiro.mps.gz"), formatOf("notes.txt")); // mps undefined
 * ```
 */
export function formatOf(fileName: string): Format | undefined {
  const extension = /\.(mps|lp|json|dat-s)(?:\.gz)?$/i.exec(fileName)?.[1].toLowerCase();
  return extension === "dat-s" ? "sdpa" : (extension as Format | undefined);
}
