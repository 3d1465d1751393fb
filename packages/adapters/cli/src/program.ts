import { readFileSync } from "node:fs";
import { METHODS as LINEAR_METHODS } from "@vc/lp/methods";
import { Command, Option } from "commander";
import type { convert } from "./convert.js";
import { EXIT_CODE_HELP } from "./exit-codes.js";
import { UsageError } from "./failure.js";
import {
  atLeast,
  finite,
  level,
  ORACLE_METHODS,
  positive,
  share,
  type SolveFlags,
  tolerance,
  wholeFrom,
} from "./flags.js";
import type { Report } from "./report.js";
import { runProgram } from "./run/command.js";
import type { WorkerFlags } from "./serve.js";
import { solveFile } from "./solve/command.js";

/**
 * The commands and their flags. `finish` is given the report of a solve; `command` follows `--`.
 * Those that need the file readers load on use, as loading is most of a small solve's time.
 */
export function createProgram(
  finish: (report: Report, isDelivered?: boolean) => void,
  command: string[],
): Command {
  const manifest = readFileSync(new URL("../package.json", import.meta.url), "utf8");
  const program = new Command("vc")
    .description("Convex optimization from an oracle, with a proof, and linear programming.")
    .version((JSON.parse(manifest) as { version: string }).version)
    .configureOutput({ outputError: () => {} })
    .exitOverride();

  const solve = program
    .command("solve")
    .summary("solve a model file or a module")
    .description(
      "Solve a linear program (.mps, .lp, .json), a semidefinite program (.dat-s), " +
        "a stochastic program (.cor, beside its .tim and .sto, or .smps), each also .gz, " +
        "or a module (.js, .mjs) whose default export is a Problem. Ctrl-C prints the best result " +
        "so far.",
    )
    .argument("<file>", "the model or module; - is standard input, with --format")
    .addHelpText("after", EXIT_CODE_HELP)
    .action(async (file: string, flags: SolveFlags) => finish(await solveFile(file, flags)));
  addSolveFlags(solve, true);
  addReadFlags(solve, ["mps", "lp", "json", "sdpa", "smps", "module"]);
  addRiskFlags(addSampleFlags(solve)).option(
    "--validate <m>",
    "estimate the decision's true cost on m fresh scenarios",
    wholeFrom(2),
  );
  addParallelFlags(
    solve.optionsGroup("Term modules and stochastic programs:"),
    "evaluate the terms on n threads",
  );

  const run = program
    .command("run")
    .summary("solve with an oracle in any language")
    .description(
      "Start a program, with no shell, and ask it for values and subgradients in lines of JSON. " +
        'Its first line is the problem, as {"dimension": 2}; it answers each {"x": [...]} with ' +
        '{"value": ..., "subgradient": [...]}. With -, speak the same on the standard streams.',
    )
    .usage("[options] -- <command...> | -")
    .argument("<command...>", "the program and its arguments")
    .addHelpText("after", EXIT_CODE_HELP)
    .action(async (words: string[], flags: SolveFlags) => {
      checkWords(words, command);
      const { report, isDelivered } = await runProgram(words, flags);
      finish(report, isDelivered);
    });
  addSolveFlags(run, false);
  addIgnoreFlag(run).option("--progress", "with -, send a line of progress after each call");
  addParallelFlags(run.optionsGroup("Programs with terms:"), "share the terms among n copies");

  addSampleFlags(addReadFlags(program.command("convert"), ["mps", "lp", "json", "smps"]))
    .description(
      "write a linear program, or a stochastic one's deterministic equivalent, as MPS or LP",
    )
    .optionsGroup("Options:")
    .argument("<file>", "the model; - is standard input, with --format")
    .argument("<output>", "a new file whose name ends in .mps or .lp, each also .gz")
    .option("--force", "replace the output if it exists")
    .action(async (...args: Parameters<typeof convert>) =>
      (await import("./convert.js")).convert(...args),
    );

  const worker = addQueueFlags(program.command("worker"))
    .description("evaluate terms for solves on a queue, until Ctrl-C")
    .usage("[options] <module> | -- <command...>")
    .argument("<module...>", "the same term module, core file or program that the solve is given")
    .option(
      "--workers <n>",
      "threads (default: one for each core), or copies of a program (default: 1)",
      wholeFrom(1),
    )
    .option(
      "--lock-time <seconds>",
      "how long a dead worker holds a job (default: 10)",
      atLeast(0.1),
    )
    .action(async (words: string[], flags: WorkerFlags) => {
      checkWords(words, command);
      const { serve } = await import("./serve.js");
      return serve(words, command.length > 0, flags);
    });
  addRiskFlags(addSampleFlags(addReadFlags(addIgnoreFlag(worker), ["smps", "module"])));
  return program;
}

/** Without `--`, a program's own flags would be taken for ours. */
function checkWords(words: string[], command: string[]): void {
  if (words.length === Math.max(1, command.length)) return;
  throw new UsageError(
    "too many arguments; a whole command goes after --, as in: -- python3 oracle.py",
  );
}

function addIgnoreFlag(command: Command): Command {
  return command.option(
    "--ignore-file <file>",
    "a file in the program's arguments that is no input, such as a log (may be repeated)",
    (file: string, earlier: string[] = []) => [...earlier, file],
  );
}

function addParallelFlags(command: Command, workers: string): void {
  command.addOption(
    new Option("--workers <n>", workers).argParser(wholeFrom(1)).conflicts(["redis", "queue"]),
  );
  addQueueFlags(command).option(
    "--terms-per-job <n>",
    "terms in one job (default: 1; more for many terms or a long x)",
    wholeFrom(1),
  );
}

function addSolveFlags(command: Command, takesFiles: boolean): void {
  const linear = takesFiles ? `for linear programs: ${LINEAR_METHODS.join(", ")}; otherwise: ` : "";
  const methods = `${linear}${ORACLE_METHODS.join(", ")} (default: the first)`;
  command
    .option("--json", "print one JSON object, and nothing else, on standard output")
    .option("-q, --quiet", "show no progress")
    .option("--method <name>", methods)
    .option(
      "--tolerance <gap>",
      `relative (default: ${takesFiles ? "1e-8 for linear programs, else " : ""}1e-6)`,
      tolerance,
    )
    .option("--time-limit <seconds>", "stop solving after this time", atLeast(0))
    .option("--minimize", "minimize, whatever the problem says")
    .addOption(
      new Option("--maximize", "maximize, whatever the problem says").conflicts("minimize"),
    )
    .option("--verify", "recheck the proof, which asks an oracle again at its points")
    .helpOption("-h, --help")
    .optionsGroup(takesFiles ? "Modules, SDPA files and stochastic programs:" : "Options:")
    .option(
      "--absolute-tolerance <gap>",
      "a gap, in the objective's units, that is enough",
      atLeast(0),
    )
    .option("--target <value>", "stop once the value is at least this good", finite)
    .option(
      "--cutoff <value>",
      "stop once the bound shows that no point is better than this",
      finite,
    )
    .addOption(
      new Option(
        "--stop <rule>",
        "estimate: stop, with no proof, once little gain is left (default: proof)",
      ).choices(["proof", "estimate"]),
    )
    .option("--max-calls <n>", "stop after n oracle calls in all", wholeFrom(0))
    .option(
      "--groups <n>",
      "model a sum in up to n parts: fewer calls, slower steps (default: up to one for each term)",
      wholeFrom(1),
    )
    .option(
      "--max-cuts <n>",
      "hold at most n cuts: quicker steps, more calls (default: by the dimension)",
      wholeFrom(3),
    )
    .option("--min-radius <r>", "stop when no ball of this radius is left", positive)
    .option(
      "--checkpoint <file>",
      "save the run after every call, and resume it if the file exists",
    )
    .option("--accept-edits", "resume although the problem's files have changed")
    .option("--certificate", "with --json, include the proof");
  if (!takesFiles) return;
  command
    .optionsGroup("Linear programs:")
    .option("--max-iterations <n>", "stop after n iterations", wholeFrom(0))
    .option("--ranging", "show how far each cost and each row's limit can move")
    .addOption(
      // As a negation it would be set in every run, and refused for a module.
      Object.assign(new Option("--no-crossover", "on ties, blend the optimal vertices"), {
        negate: false,
      }),
    );
}

function addReadFlags(command: Command, formats: string[]): Command {
  const choice = (flag: string, description: string, choices: string[]): Option =>
    new Option(flag, description).choices(choices);
  return command
    .optionsGroup("Reading files:")
    .addOption(choice("--format <name>", "when the file's name does not say", formats))
    .option("--relax", "take integer variables as continuous")
    .addOption(
      choice("--dialect <name>", "for JSON that states no direction", [
        "yalps",
        "javascript-lp-solver",
      ]),
    )
    .addOption(choice("--layout <name>", "of an MPS file, by default detected", ["free", "fixed"]))
    .option("--encoding <name>", "of a file that is not UTF-8, such as windows-1252 or utf-16")
    .option("--max-bytes <n>", "the largest file, once unpacked (default: 256 MiB)", wholeFrom(1));
}

function addSampleFlags(command: Command): Command {
  return command
    .optionsGroup("Stochastic programs:")
    .option("--samples <n>", "draw n scenarios (default: take all, if they are few)", wholeFrom(1))
    .option("--seed <n>", "of the draws (default: 1)", wholeFrom(0))
    .option("--stoch <file>", "the stoch file, if it is not named as the core is");
}

function addRiskFlags(command: Command): Command {
  return command
    .option(
      "--risk-level <a>",
      "count the CVaR: the mean of the worst 1 - a of the scenarios (default: 0.95)",
      level,
    )
    .option("--risk-weight <w>", "optimize (1 - w) mean + w CVaR (default: 1)", share);
}

function addQueueFlags(command: Command): Command {
  return command
    .option("--redis <url>", "use a queue on this Redis (default: $VC_REDIS_URL)")
    .option("--queue <name>", "use the queue of this name (default: vc)")
    .option(
      "--queue-timeout <seconds>",
      "the wait for Redis or a worker (default: 30)",
      atLeast(1),
    );
}
