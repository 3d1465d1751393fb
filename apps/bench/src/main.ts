import { Command, InvalidArgumentError } from "commander";
import { statSync } from "node:fs";
import { messageOf } from "./measure.js";
import {
  mergeResult,
  readResults,
  writeHeadlines,
  writePages,
  writePlots,
} from "./report/files.js";
import { terminalText } from "./report/text.js";
import { measure } from "./runner.js";
import { LIMITS, type Limits } from "./section.js";
import { pageResults, pageSections, sections } from "./sections/index.js";

type Flags = Record<`${keyof Limits}Limit`, number> & {
  data?: string;
  only?: string[];
  json?: string;
  markdown?: string;
  plots?: string;
  readme?: string;
};

/** In place of sections: measure nothing, and write the page and the plots from the JSON file. */
const RENDER = "render";

function seconds(text: string): number {
  const value = Number(text);
  if (!(value > 0 && value <= 86_400))
    throw new InvalidArgumentError("Expected seconds, above 0 and up to a day.");
  return value;
}

function folder(path: string): string {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory())
    throw new InvalidArgumentError("No such folder.");
  return path;
}

/** The sections to run. Those that need files are left out of "all", and refused by name, without `--data`. */
function chosen(names: string[], { data, json }: Flags): string[] {
  const runnable = (name: string): boolean => data !== undefined || !sections[name].needsData;
  if (names.length === 0) {
    const skipped = Object.keys(pageSections).filter((name) => !runnable(name));
    if (skipped.length > 0) console.log(`Skipped for want of --data: ${skipped.join(", ")}.\n`);
    return Object.keys(pageSections).filter(runnable);
  }
  const measured = names.filter((name) => name !== RENDER);
  if (measured.length === 0 && json === undefined) throw new Error(`${RENDER} needs --json FILE`);
  for (const name of measured) {
    if (!Object.hasOwn(sections, name))
      throw new Error(`unknown section "${name}"; --help lists them`);
    if (!runnable(name)) throw new Error(`the section "${name}" needs --data DIR`);
  }
  return measured;
}

async function run(names: string[], flags: Flags): Promise<void> {
  const keys = Object.keys(LIMITS) as (keyof Limits)[];
  const limits = Object.fromEntries(keys.map((key) => [key, flags[`${key}Limit`]])) as Limits;
  const results = flags.json === undefined ? {} : readResults(flags.json);
  for (const name of chosen(names, flags)) {
    const measurement = await measure(name, sections[name], {
      data: flags.data,
      only: flags.only,
      limits,
    });
    results[name] = measurement;
    console.log(terminalText(name, measurement));
    if (flags.json !== undefined) mergeResult(flags.json, name, measurement);
    const missed = measurement.figures.some(({ met }) => met === false);
    if (measurement.failed || (name === "check" && missed)) process.exitCode = 1;
  }
  if ((flags.markdown ?? flags.plots ?? flags.readme) === undefined) return;
  const page = pageResults(results);
  if (Object.keys(page).length === 0)
    throw new Error("there are no results to write a page or plots from");
  if (flags.plots !== undefined) writePlots(flags.plots, page);
  if (flags.markdown !== undefined) writePages(flags.markdown, page, flags.plots);
  if (flags.readme !== undefined) writeHeadlines(flags.readme, page);
}

const list = Object.entries(sections).map(
  ([name, { title, needsData }]) =>
    `  ${name.padEnd(13)}${title}${needsData ? " (needs --data)" : ""}`,
);

const program = new Command("npm run bench --")
  .description("Measures vc against its targets and against other solvers.")
  .argument(
    "[section...]",
    `what to run: by default all but check; ${RENDER} only writes the page and the plots`,
  )
  .option(
    "--data <dir>",
    "the folder of test sets; without it, only what needs no file runs",
    folder,
  )
  .option(
    "--only <parts>",
    "only the problems whose names contain one of these, split by commas",
    (text) => text.split(","),
  )
  .option("--json <file>", "merge the results into this file, section by section")
  .option(
    "--markdown <file>",
    "write the benchmarks page and its appendix, from this run and the JSON file",
  )
  .option("--plots <dir>", "write the plots as SVG")
  .option("--readme <file>", "replace the table of figures in this README")
  .addHelpText("after", `\nSections:\n${list.join("\n")}`)
  .action(run);
for (const [key, [fallback, meaning]] of Object.entries(LIMITS)) {
  program.option(`--${key}-limit <seconds>`, `the time for ${meaning}`, seconds, fallback);
}

await program.parseAsync().catch((error: unknown) => program.error(`error: ${messageOf(error)}`));
