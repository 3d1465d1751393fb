import type { Readable, Writable } from "node:stream";
import { type AnyResult, type Goal, InputError, type Vector } from "@vc/oracle";
import { copyNumbers, type TermAnswer } from "../answer.js";
import { digestOf } from "../digest.js";
import { checkIndex } from "../module.js";
import { Balancer, checkWorkerCount } from "../share.js";
import { type AskTerms, type Demand, type Sum, sumOf } from "../sum.js";
import type { Terms } from "../terms.js";
import { changedFile, type InputFile } from "../input-file.js";
import type { Listeners } from "./conversation.js";
import { Copies } from "./copies.js";
import { type CommandFile, digestOfArguments, filesOf } from "./files.js";
import { attach, launch, type Peer } from "./peer.js";
import { ProgramError } from "./program-error.js";
import { type Header, questionLine, questionText, readAnswer, resultLine } from "./protocol.js";

export interface StreamOptions {
  /** Takes the program's standard error and its lines that are no JSON object. By default ours. */
  onOutput?: (text: Uint8Array) => void;
  /** Hears of a long silence, or of an untidy exit. By default it goes to standard error. */
  onWarning?: (message: string) => void;
  /** Ends the program at once, also while it starts. */
  signal?: AbortSignal;
}

export interface ProgramOptions extends StreamOptions {
  /** How many processes share the terms, from 1 to 1,024. 1 by default. */
  copies?: number;
  cwd?: string;
  /** The whole environment. By default it is this process's. */
  env?: Record<string, string | undefined>;
  /** Files that the command names but that are no part of the problem, such as a log. */
  ignoreFiles?: readonly string[];
}

/** A running oracle program. One that states no `termCount` counts as a single term. */
export interface Program extends Terms<TermAnswer> {
  /** What the program asks for, and so which solver function to call. */
  goal: Goal;
  /** The earlier result in its first line, for the option `warmStart`. */
  warmStart?: AnyResult;
  copies: number;
  /** The files that the command names, such as its script and its data, and the script's imports. */
  files: InputFile[];
  /** A digest of the command's arguments, which may choose the problem. */
  argumentDigest: string;
  /** Sends `result`, if given, and closes the program's input. It then has 5 seconds to exit. */
  close: (result?: object) => Promise<void>;
}

const STREAM_KEYS = ["onOutput", "onWarning", "signal"];

/**
 * Starts an oracle in any language, with no shell, and reads the problem from its first line.
 * Neither it nor a process that it starts outlives this one. A copy that fails takes its call
 * with it, and is started again for the next.
 *
 * @example
 * ```ts
 * import { minimizeAsync } from "@vc/cutting-plane";
 * import { startProgram } from "@vc/workers";
 *
 * // Any command will do, such as ["python3", "oracle.py"].
 * const oracle = `
 *   console.log('{"dimension": 1}');
 *   require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => {
 *     const { x } = JSON.parse(line);
 *     if (x) console.log(JSON.stringify({ value: (x[0] - 3) ** 2, subgradient: [2 * (x[0] - 3)] }));
 *   });`;
 * const program = await startProgram(["node", "--eval", oracle]);
 * const result = await minimizeAsync(program.problem);
 * await program.close(result);
 * console.log(result.x); // 3
 * ```
 */
export async function startProgram(
  command: readonly string[],
  options: ProgramOptions = {},
): Promise<Program> {
  InputError.checkKeys("options", options, [...STREAM_KEYS, "copies", "cwd", "env", "ignoreFiles"]);
  const isWord = (word: unknown): boolean => typeof word === "string" && !word.includes("\0");
  const words: readonly unknown[] = Array.isArray(command) ? command : [];
  if (!words[0] || !words.every(isWord)) {
    throw InputError.expected("command", "a list of the program and its arguments", command);
  }
  const { copies = 1, cwd, env, ignoreFiles = [] } = options;
  if (!Array.isArray(ignoreFiles) || !ignoreFiles.every(isWord)) {
    throw InputError.expected("options.ignoreFiles", "a list of paths", ignoreFiles);
  }
  checkWorkerCount(copies, "options.copies");
  const settings = { command: [...command], cwd, env };
  return open(
    () => launch(settings),
    copies,
    filesOf(settings, ignoreFiles),
    digestOfArguments(settings),
    options,
  );
}

/**
 * Speaks to an oracle program through Node streams that exist already, such as a socket or this
 * process's own standard streams. They are left open.
 *
 * @example
 * ```ts
 * import { PassThrough } from "node:stream";
 * import { minimizeAsync } from "@vc/cutting-plane";
 * import { connectProgram } from "@vc/workers";
 *
 * const [from, to] = [new PassThrough(), new PassThrough()];
 * from.write('{"dimension": 1, "start": [3]}\n');
 * to.on("data", (line) => {
 *   const [x] = JSON.parse(String(line)).x;
 *   from.write(`{"value": ${x * x}, "subgradient": [${2 * x}]}\n`);
 * });
 * const program = await connectProgram(from, to);
 * console.log((await minimizeAsync(program.problem)).value); // 0
 * await program.close();
 * ```
 */
export async function connectProgram(
  from: { on(event: "data", listener: (chunk: Uint8Array) => void): unknown },
  to: { write(text: string): unknown },
  options: StreamOptions = {},
): Promise<Program> {
  InputError.checkKeys("options", options, STREAM_KEYS);
  if (typeof from?.on !== "function") throw InputError.expected("from", "a stream", from);
  if (typeof to?.write !== "function") throw InputError.expected("to", "a stream", to);
  const peers = [attach(from as Readable, to as Writable)];
  const connect = (): Peer => {
    const peer = peers.pop();
    if (!peer) throw new ProgramError("it was given as streams");
    return peer;
  };
  return open(connect, 1, [], "", options);
}

async function open(
  connect: () => Peer | Promise<never>,
  count: number,
  named: CommandFile[],
  argumentDigest: string,
  options: StreamOptions,
): Promise<Program> {
  const { signal } = options;
  const copies = new Copies(connect, listenersOf(options));
  signal?.throwIfAborted();
  const stop = (): void => void copies.stop();
  signal?.addEventListener("abort", stop);
  let header: Header;
  try {
    header = await copies.start(count);
  } catch (error) {
    signal?.removeEventListener("abort", stop);
    await copies.stop();
    throw signal?.aborted ? signal.reason : error;
  }
  // A file that the program writes as it starts would differ for each later copy, and at a resume.
  const files = named.filter((file) => !changedFile([file]));
  copies.files = files;

  const { shape, goal, termCount = 1, packed, warmStart } = header;
  const ask = (question: string, index: number, state?: string): Promise<TermAnswer> => {
    const which = header.termCount === undefined ? undefined : index;
    const what = which === undefined ? "its answer" : `its answer for term ${which}`;
    return copies.ask(questionLine(question, which, state), what, (message) =>
      readAnswer(message, header),
    );
  };
  const textOf = (x: Vector, demand?: Demand): string =>
    questionText(copyNumbers(x, "x", shape.dimension), demand, packed);
  const term: Program["term"] = async (x, index, state, demand) => {
    checkIndex(index, termCount);
    return ask(textOf(x, demand), index, state);
  };
  const problemFrom = (ask: AskTerms): Sum =>
    sumOf({ ...shape, onStart() {} }, { separates: true, constrains: true }, ask);
  const balancer = new Balancer(termCount, count, 0);
  const problem = problemFrom(async (x, states, demand) => {
    const question = textOf(x, demand);
    return balancer.run(async ([index]) => {
      const askedAt = performance.now();
      const answer = await ask(question, index, states[index]);
      return { answers: [answer], ms: [performance.now() - askedAt] };
    });
  });
  const shared = named.filter(({ isCompiled }) => !isCompiled || shape.version === undefined);
  let closing: Promise<void> | undefined;
  return {
    problem,
    goal,
    warmStart,
    termCount,
    copies: count,
    fingerprint: digestOf([header, argumentDigest, shared.map(({ digest }) => digest)]),
    files: files.map(({ path, digest }) => ({ path, digest })),
    argumentDigest,
    term,
    problemFrom,
    lost: copies.lost,
    close: (result) =>
      (closing ??= copies
        .close(result ? resultLine(result, packed) : "")
        .finally(() => signal?.removeEventListener("abort", stop))),
  };
}

function listenersOf(options: StreamOptions): Listeners {
  const {
    onOutput = (text) => void process.stderr.write(text),
    onWarning = (message) => void process.stderr.write(`warning: ${message}\n`),
  } = options;
  for (const [key, value] of Object.entries({ onOutput, onWarning })) {
    if (typeof value !== "function")
      throw InputError.expected(`options.${key}`, "a function", value);
  }
  // Every copy would say the same.
  const said = new Set<string>();
  const once = (message: string): void => {
    const gist = message.replace(/\d+/g, "");
    if (!said.has(gist)) onWarning(message);
    said.add(gist);
  };
  return { onOutput, onWarning: once };
}
