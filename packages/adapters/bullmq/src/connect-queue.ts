import { toVector } from "@vc/linalg";
import type { AsyncProblem, Evaluation } from "@vc/oracle";
import { Dispatcher } from "./dispatcher.js";
import { readRedisOptions, readWhole, type RedisOptions, type TermSource } from "./options.js";

export interface QueueOptions extends RedisOptions {
  /**
   * Raise it where a term takes no longer than a few round trips to Redis. It is 1 by default, and
   * more from 8,192 terms on, or where many terms would each carry a long x.
   */
  termsPerJob?: number;
}

export interface QueueConnection {
  /** The whole problem, for `minimizeAsync` or `maximizeAsync`. */
  problem: AsyncProblem & { objective(x: Float64Array): Promise<Evaluation[]> };
  /** Takes back unfinished jobs and disconnects. Until then the process stays alive. */
  close: () => Promise<void>;
}

/** Each job holds x. Terms share jobs once a call would send more numbers than this, … */
const CALL_NUMBERS = 2e6;
/** … but this many jobs remain, to keep a large group of workers busy. */
const FEWEST_JOBS = 256;
/** Each job costs Redis and BullMQ about a millisecond, and more than these would busy no one else. */
const MOST_JOBS = 4096;

/**
 * The problem whose terms are evaluated by the workers on a queue. It does not wait for Redis:
 * a failure comes from the solve, as an `OracleError` with a snapshot and a `QueueError` as cause.
 *
 * Solves may share a queue. Each keeps about 1,000 jobs in Redis at a time, more if workers are
 * idle, and `close()` takes back those that wait. A few keys for each fingerprint stay, under the
 * prefix `vc:`.
 *
 * @example
 * ```ts
 * import { connectQueue, serveQueue, type TermSource } from "@vc/bullmq";
 * import { minimizeAsync } from "@vc/cutting-plane";
 *
 * const url = process.env.REDIS_URL ?? "";
 * const terms: TermSource = {
 *   problem: { dimension: 1 },
 *   termCount: 3,
 *   fingerprint: "squares-1",
 *   term: ([x], i) => ({ value: (x - i) ** 2, subgradient: [2 * (x - i)] }),
 * };
 * const worker = await serveQueue(terms, { url }); // usually on other machines
 * const queue = connectQueue(terms, { url });
 * const result = await minimizeAsync(queue.problem).finally(queue.close);
 * console.log(result.value); // 2
 * await worker.close();
 * ```
 */
export function connectQueue(terms: TermSource<object>, options: QueueOptions): QueueConnection {
  const settings = readRedisOptions(terms, options, ["termsPerJob"]);
  const termsPerJob = readWhole(
    options.termsPerJob ?? defaultTermsPerJob(terms),
    "options.termsPerJob",
  );
  const dispatcher = new Dispatcher(terms, settings, termsPerJob);
  // The check refuses a point that no worker would answer.
  const ask: Dispatcher["evaluate"] = async (x, ...rest) =>
    dispatcher.evaluate(toVector(x, terms.problem.dimension, "x"), ...rest);
  const problem = terms.problemFrom?.(ask) ?? {
    ...terms.problem,
    objective: (x) => ask(x, []) as Promise<Evaluation[]>,
  };
  return { problem, close: () => dispatcher.close() };
}

function defaultTermsPerJob({ termCount, problem }: TermSource<object>): number {
  const jobs = Math.min(Math.max(FEWEST_JOBS, CALL_NUMBERS / problem.dimension), MOST_JOBS);
  return Math.max(1, Math.floor(termCount / jobs));
}
