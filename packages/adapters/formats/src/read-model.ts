import { formatOf } from "./files.js";
import { type JsonOptions, parseJsonModel } from "./json/read.js";
import { parseLp } from "./lp/read.js";
import { type MpsOptions, parseMps } from "./mps/read.js";
import { begin, textOf } from "./text/open.js";
import type { ModelFile, Source } from "./types.js";

export interface ModelOptions extends MpsOptions, JsonOptions {
  /** By default the extension of `fileName` decides, and failing that the text itself. */
  format?: "mps" | "lp" | "json";
}

const PARSERS = { mps: parseMps, lp: parseLp, json: parseJsonModel };

/**
 * Reads a linear program in MPS, LP or JSON. Throws a {@link FormatError}.
 *
 * The format is the option `format`, else the extension of `fileName`, else what the text looks
 * like.
 *
 * These make no difference to any reader: gzip (its checksum is checked), a byte-order mark, CRLF or
 * CR, tabs, no-break spaces, blank lines, long lines, no final newline, zeros that pad the end, and
 * the letter case of MPS and LP keywords. Names are case-sensitive. Bytes must be UTF-8, unless
 * `encoding` names another. A decimal comma is an error.
 *
 * In MPS and LP, a limit of size 1e20 or more is infinite. Below 1e30, where readers differ, this
 * comes with a warning.
 *
 * In both, these conventions come with a warning too: a coefficient that is given twice is summed,
 * of two bounds on one side the last holds, and text after `End` or `ENDATA` is ignored.
 *
 * @example
 * ```ts
 * import { solve } from "@vc/lp";
 * import { readModel } from "@vc/formats";
 *
 * const text = "Maximize\n 3 tea\nSubject To\n water: 2 tea <= 8\nEnd";
 * const result = solve(readModel(text, { fileName: "tea.lp" }).model);
 * if (result.status === "optimal") console.log(result.value); // 12
 * ```
 */
export function readModel(source: Source, options: ModelOptions = {}): ModelFile {
  const reporter = begin(options, ["relax", "format", "layout", "dialect"]);
  const named = options.format ?? formatOf(reporter.fileName);
  if (named === "sdpa") {
    return reporter.fail("expected a linear program, got an SDPA file; read it with readSdpa");
  }
  const text = textOf(source, options, reporter);
  return PARSERS[named ?? guessFormat(text)](text, options, reporter);
}

/** Each format has its own first word, and its own mark for a comment. */
function guessFormat(text: string): keyof typeof PARSERS {
  const start = text.trimStart().slice(0, 8);
  if (start.startsWith("{")) return "json";
  return /^(\*|NAME|ROWS|OBJSENS|OBJNAME)/i.test(start) ? "mps" : "lp";
}
