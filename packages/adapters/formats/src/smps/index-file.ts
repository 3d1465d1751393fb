import { quote } from "../reporter.js";
import { begin, eachLine, textOf } from "../text/open.js";
import type { ReadOptions, Source } from "../types.js";
import type { SmpsSources } from "./types.js";

const ENDINGS = {
  core: /\.(core?|mps|lp)(\.gz)?$/i,
  time: /\.time?(\.gz)?$/i,
  stoch: /\.sto(ch?)?(\.gz)?$/i,
};
const PARTS = ["core", "time", "stoch"] as const;

/**
 * Reads a `.smps` file, as SCIP takes it: the names of the core, time and stoch files, one on each
 * line and in any order. Throws a {@link FormatError}.
 *
 * @example
 * ```ts
 * import { readSmpsIndex } from "@vc/formats";
 *
 * console.log(readSmpsIndex("plan.cor\nplan.tim\nwet.sto\n").stoch); // wet.sto
 * ```
 */
export function readSmpsIndex(
  source: Source,
  options: Omit<ReadOptions, "relax"> = {},
): Record<keyof SmpsSources, string> {
  const reporter = begin(options, []);
  const names: Partial<Record<keyof SmpsSources, string>> = {};
  eachLine(textOf(source, options, reporter), reporter, (line) => {
    const name = line.trim();
    if (/^[*#]/.test(name)) return;
    const part =
      PARTS.find((key) => ENDINGS[key].test(name)) ??
      reporter.expected("a file name that ends in .cor, .tim or .sto", name);
    if (names[part] !== undefined) reporter.fail(`a second ${part} file is named: ${quote(name)}`);
    names[part] = name;
  });
  reporter.line = undefined;
  const [core, time, stoch] = PARTS.map(
    (part) => names[part] ?? reporter.fail(`expected the name of a ${part} file, got none`),
  );
  return { core, time, stoch };
}
