import { setImmediate as nextTurn } from "node:timers/promises";
import { type Evaluation, InputError, type Vector } from "@vc/oracle";
import type { TermAnswer } from "./answer.js";
import { digestOf } from "./digest.js";
import { type OpenModule, openModule } from "./module.js";
import { type AskTerms, type Demand, type Sum, sumOf } from "./sum.js";
import { withReads } from "./trace/reads.js";
import type { InputFile } from "./input-file.js";
import { traceModule } from "./trace/trace.js";

export interface LoadOptions {
  /**
   * Given to the module's `createTerms`, on every thread: plain values and typed arrays. It is
   * part of the fingerprint, so give a file's content and not its path.
   */
  data?: unknown;
}

/** The terms of a sum, loaded and checked. `Answer` is what they are known to answer with. */
export interface Terms<Answer extends TermAnswer = Evaluation> {
  /** The whole problem, for `minimizeAsync` or `maximizeAsync`. */
  problem: Sum;
  termCount: number;
  /** Equal on two machines where the module, the files that it loads and its `version` are equal. */
  fingerprint: string;
  term: (x: Vector, index: number, state?: string, demand?: Demand) => Promise<Answer>;
  /** For a transport such as a queue: the same problem, with its terms answered by `ask`. */
  problemFrom?: (ask: AskTerms) => Sum;
  /** Answers `count` terms from `first` on, where that is quicker than asking each. */
  batch?: (
    x: Vector,
    first: number,
    count: number,
    states?: (string | undefined)[],
    demand?: Demand,
  ) => Promise<Answer[]>;
  /** Lists the data files that the module read as it loaded. A queue compares them with a worker's. */
  dataFiles?: () => InputFile[];
  /** Names a file that the fingerprint lacks. A queue refuses such terms. */
  untraced?: string;
  /** Aborts, with the reason, once the terms can no longer be evaluated here. */
  lost?: AbortSignal;
}

/** The longest that synchronous terms keep timers and signals waiting, beyond the term in hand. */
const TURN_MS = 30;

/**
 * Loads a term module, whose terms then run in this thread, one after another.
 *
 * @example
 * ```ts
 * import { writeFileSync } from "node:fs";
 * import { minimizeAsync } from "@vc/cutting-plane";
 * import { loadTerms } from "@vc/workers";
 *
 * writeFileSync(
 *   "squares.mjs",
 *   `export default { dimension: 1 };
 *    export const termCount = 3;
 *    export const term = ([x], i) => ({ value: (x - i) ** 2, subgradient: [2 * (x - i)] });`,
 * );
 * const { problem } = await loadTerms("squares.mjs");
 * console.log((await minimizeAsync(problem)).value); // 2
 * ```
 */
export async function loadTerms<Answer extends TermAnswer = Evaluation>(
  module: string | URL,
  options: LoadOptions = {},
): Promise<Terms<Answer>> {
  InputError.checkKeys("options", options, ["data"]);
  const { terms, problemFrom } = await openTerms(module, options.data);
  const problem = problemFrom(async (x, states) => {
    const answers: TermAnswer[] = [];
    for (let index = 0, turnAt = performance.now(); index < terms.termCount; index++) {
      answers.push(await terms.term(x, index, states[index]));
      if (performance.now() - turnAt > TURN_MS)
        turnAt = await nextTurn().then(() => performance.now());
    }
    return answers;
  });
  return { ...terms, problemFrom, problem } as Terms<Answer>;
}

/** What a module must say of itself each time that it is loaded. */
export function factsOf({ shape, termCount, separates }: OpenModule): string {
  return digestOf([shape.dimension, termCount, separates, shape.version]);
}

export async function openTerms(
  module: string | URL,
  data: unknown,
): Promise<{
  terms: Omit<Terms<TermAnswer>, "problem">;
  problemFrom: (ask: AskTerms) => Sum;
  files: InputFile[];
  facts: string;
  pinned: boolean;
}> {
  const { exports, files, dataFiles: readByModule, untraced } = await traceModule(module);
  const [opened, readByTerms] = await withReads(() => openModule(exports, data));
  const dataFiles = (): InputFile[] => [...readByModule(), ...readByTerms()];
  const { shape, termCount, separates, term } = opened;
  const facts = factsOf(opened);
  // The folders do not count, as they differ between machines.
  const fingerprint = digestOf([facts, data, files.map(({ digest }) => digest)]);
  return {
    // With a version, the module's author answers for what cannot be traced.
    terms: {
      termCount,
      fingerprint,
      term,
      dataFiles,
      ...(untraced && shape.version === undefined && { untraced }),
    },
    problemFrom: (ask) => sumOf(shape, { separates }, ask),
    files,
    facts,
    pinned: opened.pinned,
  };
}
