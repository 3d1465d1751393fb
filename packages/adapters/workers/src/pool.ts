import { availableParallelism } from "node:os";
import { type Evaluation, InputError } from "@vc/oracle";
import type { TermAnswer } from "./answer.js";
import { checkIndex } from "./module.js";
import { Balancer, type Batch, checkWorkerCount } from "./share.js";
import { type LoadOptions, openTerms, type Terms } from "./terms.js";
import type { Task, ThreadData } from "./thread.js";
import { locate } from "./trace/trace.js";

export interface ThreadOptions extends LoadOptions {
  /** From 1 to 1,024. One for each core by default. */
  threads?: number;
}

/** A term module whose terms run on a pool of threads. */
export interface ThreadedTerms<Answer extends TermAnswer = Evaluation> extends Terms<Answer> {
  threads: number;
  /** Ends the threads at once. Calls in flight reject. */
  close: () => Promise<void>;
}

interface Pool {
  run: (task: Task) => Promise<Batch<TermAnswer>>;
  lost: AbortSignal;
  close: () => Promise<void>;
}

/**
 * A task is this fraction of a thread's share of the time that is left. Smaller tasks make up
 * for terms whose cost has changed; larger ones take fewer messages.
 */
const TASK_FRACTION = 1 / 4;

/**
 * Loads a term module on a pool of threads. The answers are those of `loadTerms`, bit for bit.
 * `module` is a path or a file: URL.
 *
 * @example
 * ```ts
 * import { writeFileSync } from "node:fs";
 * import { minimizeAsync } from "@vc/cutting-plane";
 * import { startThreads } from "@vc/workers";
 *
 * writeFileSync(
 *   "terms.mjs",
 *   `export default { dimension: 1 };
 *    export const termCount = 3;
 *    export const term = ([x], i) => ({ value: (x - i) ** 2, subgradient: [2 * (x - i)] });`,
 * );
 * const pool = await startThreads("terms.mjs", { threads: 2 });
 * const result = await minimizeAsync(pool.problem).finally(pool.close);
 * console.log(result.value); // 2
 * ```
 */
export async function startThreads<Answer extends TermAnswer = Evaluation>(
  module: string | URL,
  options: ThreadOptions = {},
): Promise<ThreadedTerms<Answer>> {
  InputError.checkKeys("options", options, ["threads", "data"]);
  const { threads = availableParallelism(), data } = options;
  checkWorkerCount(threads, "options.threads");
  const url = await locate(module);
  const { terms, problemFrom, files, facts, pinned } = await openTerms(url, data);
  const start = { module: url.href, data, files, facts };
  // Piscina gives a task to any free thread, so pinned terms have a pool for each thread.
  const sizes = pinned ? new Array<number>(threads).fill(1) : [threads];
  const pools = await Promise.all(sizes.map((size) => openPool(size, start)));
  const lost = AbortSignal.any(pools.map((pool) => pool.lost));
  const close = async (): Promise<void> =>
    void (await Promise.all(pools.map((pool) => pool.close())));
  try {
    // Empty tasks make the threads load the module now, so that a failure is not an oracle's.
    const load = (t: number): Promise<unknown> =>
      pools[t % pools.length].run({ x: [], indices: [] });
    await Promise.all(Array.from({ length: threads }, (_, t) => load(t)));
  } catch (error) {
    await close();
    throw error;
  }

  const { termCount } = terms;
  const run = pinned
    ? byOwner(pools, termCount)
    : async (task: Task) => (await pools[0].run(task)).answers;
  const batch: Required<Terms<Answer>>["batch"] = (x, first, count, states, demand) => {
    const indices = Array.from({ length: count }, (_, i) => first + i);
    return run({ x, indices, states, demand }) as Promise<Answer[]>;
  };
  const term: Terms<Answer>["term"] = async (x, index, state, demand) =>
    (await batch(x, index, 1, [state], demand))[0];
  const balancer = pinned ? undefined : new Balancer(termCount, threads, TASK_FRACTION);
  const problem = problemFrom(
    (x, states, demand) =>
      balancer?.run((indices) =>
        pools[0].run({ x, indices, states: indices.map((index) => states[index]), demand }),
      ) ?? batch(x, 0, termCount, [...states], demand),
  );
  return { ...terms, problem, problemFrom, term, batch, lost, threads, close };
}

/** A pinned term cannot move once its time is known. The pools take turns, which parts neighbours. */
function byOwner(pools: Pool[], termCount: number): (task: Task) => Promise<TermAnswer[]> {
  return async ({ indices, states, ...question }) => {
    const places = pools.map((): number[] => []);
    indices.forEach((index, at) => {
      checkIndex(index, termCount);
      places[index % pools.length].push(at);
    });
    const all = new Array<TermAnswer>(indices.length);
    const parts = places.map(async (own, t) => {
      if (own.length === 0) return;
      const part = { indices: own.map((at) => indices[at]), states: own.map((at) => states?.[at]) };
      const { answers } = await pools[t].run({ ...question, ...part });
      own.forEach((at, i) => (all[at] = answers[i]));
    });
    await Promise.all(parts);
    return all;
  };
}

async function openPool(threads: number, data: Omit<ThreadData, "unloadable">): Promise<Pool> {
  const { Piscina } = await import("piscina");
  const unloadable = new Int32Array(new SharedArrayBuffer(4));
  const pool = new Piscina<Task, Batch<TermAnswer>>({
    filename: new URL("./thread.js", import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    workerData: { ...data, unloadable } satisfies ThreadData,
    // By default an idle thread blocks, which would freeze a term's own timers and sockets.
    atomics: "disabled",
    recordTiming: false,
  });
  // A thread that fails between tasks is replaced. Unheard, its error would end the process.
  let idleFailure: Error | undefined;
  pool.on("error", (error: Error) => (idleFailure ??= error));
  const loss = new AbortController();
  let closing: Promise<void> | undefined;
  return {
    async run(task) {
      // A destroyed pool would start new threads.
      if (closing) throw new Error("The pool of threads is closed");
      loss.signal.throwIfAborted();
      const cause = idleFailure;
      idleFailure = undefined;
      if (cause) throw new Error(`A thread failed between calls: ${cause.message}`, { cause });
      try {
        return await pool.run(task);
      } catch (cause) {
        if (closing || Atomics.load(unloadable, 0) === 0) throw cause;
        const message = `A thread could not load the term module: ${(cause as Error).message}`;
        loss.abort(new Error(message, { cause }));
        throw loss.signal.reason;
      }
    },
    lost: loss.signal,
    close: () => (closing ??= pool.destroy()),
  };
}
