import type { Warning } from "@vc/formats";
import { FormatError } from "@vc/formats/files";
import {
  type AnyResult,
  type AsyncProblem,
  type Goal,
  InputError,
  type Options,
  type OracleError,
} from "@vc/oracle";
import type { InputFile, Terms } from "@vc/workers";
import { type Input, inputOf, tracedInput } from "../checkpoint/inputs.js";
import { UsageError } from "../failure.js";
import { readOptions } from "../files.js";
import { type SolveFlags, usesQueue } from "../flags.js";
import { importModule } from "../module.js";
import { onQueue } from "../queue.js";
import type { OracleReport } from "../report.js";
import { goalFlag } from "./options.js";
import type { Job } from "./protocol.js";
import { withFields } from "./watch.js";

export interface Loaded extends Pick<Options, "warmStart" | "onProgress"> {
  problem: AsyncProblem;
  goal: Goal;
  warnings?: Warning[];
  /** The files that the problem is made from, which a checkpoint must find unchanged. */
  inputs: Input[];
  /** Lets go of threads or of a queue. */
  close?: () => Promise<void>;
  /** What the report says beyond the result, such as the variables' names. */
  describe?: (result: AnyResult) => Partial<OracleReport>;
  /** The report, if what the oracle threw is a verdict and no failure. */
  explain?: (error: OracleError) => Partial<OracleReport> | undefined;
  /** Further work on the best point, after the solve and outside its time limit. */
  assess?: (x: Float64Array, signal: AbortSignal) => Partial<OracleReport>;
}

const GOALS: unknown[] = ["minimize", "maximize", "findFeasible"] satisfies Goal[];

export async function loadProblem(job: Job): Promise<Loaded> {
  if (job.kind === "sdpa") {
    const { file, flags, bytes = new Uint8Array() } = job;
    const { readSdpa } = await import("@vc/formats");
    const { program, warnings } = readSdpa(bytes, readOptions(file, flags));
    const { semidefiniteProgram } = await import("@vc/problems");
    const inputs = [inputOf(file, bytes)];
    return { problem: semidefiniteProgram(program), goal: "minimize", warnings, inputs };
  }
  return loadModule(job);
}

async function loadModule(job: Job): Promise<Loaded> {
  const { exports: exported, files, dataFiles } = await importModule(job.file);
  const inputsWith = (data: () => InputFile[]): Input[] =>
    job.flags.checkpoint === undefined
      ? []
      : [
          ...files.map((file) => tracedInput(file)),
          ...data().map((file) => tracedInput(file, true)),
        ];
  const stated = goalFlag(job.flags) ?? goalOf(exported);
  if ("term" in exported && !hasObjective(exported.default)) {
    const { problem, close, ...terms } = await openTerms({ module: job.file }, job.flags);
    const inputs = inputsWith(terms.dataFiles ?? dataFiles);
    return { problem, close, goal: stated ?? "minimize", inputs };
  }
  if (job.flags.workers !== undefined || usesQueue(job.flags)) {
    throw new UsageError(
      `${job.file}: threads and queues need a term module, which exports termCount, ` +
        "term(x, index) and by default a problem with no objective",
    );
  }
  const problem = (await exported.default) as AsyncProblem;
  if (typeof problem !== "object" || problem === null) {
    const expected = "a Problem, as in `export default { dimension, objective }`";
    throw InputError.expected("the default export", expected, problem);
  }
  // A feasible point would look like an answer.
  if (!stated && "objective" in exported && !hasObjective(problem)) {
    throw new InputError("the export objective", "expected it as a field of the default export");
  }
  // As in a term module, the version may be an export of its own.
  const version =
    problem.version ?? (typeof exported.version === "string" ? exported.version : undefined);
  return {
    problem: withFields(problem, { version }),
    goal: stated ?? (hasObjective(problem) ? "minimize" : "findFeasible"),
    inputs: inputsWith(dataFiles),
  };
}

/** Says of an error in the problem's own fields which file it is about. */
export function blameFile(error: unknown, file: string): unknown {
  if (!(error instanceof InputError) || error instanceof FormatError) return error;
  if (error.field.startsWith("options.")) return error;
  return new FormatError(file, undefined, error.message);
}

function hasObjective(problem: unknown): boolean {
  return (problem as AsyncProblem | undefined)?.objective !== undefined;
}

function goalOf({ goal, sense, direction, maximize }: Record<string, unknown>): Goal | undefined {
  if (GOALS.includes(goal)) return goal as Goal;
  if (goal !== undefined) throw InputError.expected("the export goal", GOALS.join(" or "), goal);
  // Minimizing in silence would answer another question.
  if (
    maximize === true ||
    [sense, direction].some((word) => word === "maximize" || word === "max")
  ) {
    throw new InputError("the export goal", 'to maximize, write `export const goal = "maximize"`');
  }
  return undefined;
}

/** A term module's problem, with the terms in this thread, on others or on a queue. */
export async function openTerms(
  { module, data }: { module: string | URL; data?: unknown },
  flags: SolveFlags,
): Promise<Pick<Loaded, "problem" | "close"> & Pick<Terms, "dataFiles">> {
  const { loadTerms, startThreads } = await import("@vc/workers");
  if (flags.workers !== undefined) return startThreads(module, { threads: flags.workers, data });
  const terms = await loadTerms(module, { data });
  return usesQueue(flags) ? { ...terms, ...(await onQueue(terms, flags)) } : terms;
}
