import { randomUUID } from "node:crypto";
import { InputError } from "@vc/oracle";
import { type Job, WaitingError, Worker } from "bullmq";
import { connect, type Connection, namesOf, PREFIX } from "./connection.js";
import { reportData } from "./data-files.js";
import {
  isRequest,
  type Packed,
  packAnswer,
  type Reply,
  type Request,
  unpack,
} from "./messages.js";
import {
  HEARTBEAT_MS,
  readRedisOptions,
  readWhole,
  type RedisOptions,
  type TermSource,
} from "./options.js";

export interface ServeOptions extends RedisOptions {
  /** How many jobs run at once: the number of threads behind `terms`. 1 by default. */
  concurrency?: number;
  /** A dead worker's job goes to another after about twice this time. 10,000 by default. */
  lockMs?: number;
  /** Hears of failed terms and lost connections. The worker goes on after both. */
  onError?: (error: Error) => void;
}

export interface QueueWorker {
  /** Finishes the jobs in hand, then disconnects. With Redis down it does not wait for them. */
  close: () => Promise<void>;
}

const DEFAULT_LOCK_MS = 10_000;
const SHORTEST_LOCK_MS = 100;

/** Beyond this many deaths on one job, the term is taken to be their cause. */
const MOST_LOST_WORKERS = 5;

/**
 * Serves the terms to every solve of the same module. It resolves once Redis has answered. If the
 * terms are `lost`, as when their module no longer loads, it hands its jobs back and closes.
 *
 * @example
 * ```ts
 * import { writeFileSync } from "node:fs";
 * import { serveQueue } from "@vc/bullmq";
 * import { startThreads } from "@vc/workers";
 *
 * writeFileSync(
 *   "served.mjs",
 *   `export default { dimension: 1 };
 *    export const termCount = 3;
 *    export const term = ([x], i) => ({ value: (x - i) ** 2, subgradient: [2 * (x - i)] });`,
 * );
 * const pool = await startThreads("served.mjs", { threads: 1 });
 * const url = process.env.REDIS_URL ?? "";
 * const worker = await serveQueue(pool, { url, concurrency: pool.threads });
 * // When it is time to stop:
 * await worker.close();
 * await pool.close();
 * ```
 */
export async function serveQueue(
  terms: TermSource<object>,
  options: ServeOptions,
): Promise<QueueWorker> {
  const settings = readRedisOptions(terms, options, ["concurrency", "lockMs", "onError"]);
  const { concurrency = 1, lockMs = DEFAULT_LOCK_MS, onError = () => {} } = options;
  readWhole(concurrency, "options.concurrency");
  readWhole(lockMs, "options.lockMs", SHORTEST_LOCK_MS);
  if (typeof onError !== "function") {
    throw InputError.expected("options.onError", "a function", onError);
  }
  terms.lost?.throwIfAborted();
  const dataReport = reportData(terms);
  const names = namesOf(settings.queue, terms.fingerprint);
  const connection = connect(settings);
  const { redis } = connection;
  await untilReady(connection, settings.timeoutMs);

  const fits = (data: unknown): data is Request =>
    isRequest(data, terms.problem.dimension, terms.termCount);
  let lastCall = "";
  // A reply is sent apart from the job's completion, which BullMQ refuses once the lock is lost.
  const send = (caller: number, reply: Reply): Promise<void> => {
    const call = `${caller} ${reply.call}`;
    const data = call === lastCall ? undefined : dataReport;
    lastCall = call;
    return connection.push(names.replies(caller), { ...reply, data } satisfies Reply);
  };
  const evaluate = async (job: Job<unknown>, token?: string): Promise<void> => {
    const { data } = job;
    if (!fits(data)) throw new Error("A job on the queue is not a request for this module's terms");
    const { caller, call, first } = data;
    let packed: Packed[];
    try {
      packed = await answer(terms, data);
    } catch (error) {
      if (terms.lost?.aborted) {
        // The fault is this worker's, so another gets the job: at the latest when the lock expires.
        await job.moveToWait(token).catch(onError);
        throw new WaitingError();
      }
      const failure = error instanceof Error ? error : new Error(String(error));
      await send(caller, { call, first, failure: failure.message });
      return onError(failure);
    }
    await send(caller, { call, first, terms: packed });
  };

  const worker = new Worker(names.queue, evaluate, {
    connection: redis,
    prefix: PREFIX,
    concurrency,
    lockDuration: lockMs,
    stalledInterval: Math.ceil(lockMs / 2),
    maxStalledCount: MOST_LOST_WORKERS,
  });
  worker.on("error", onError);
  // What is left to fail here: a job that has cost too many workers, or whose reply was refused.
  worker.on("failed", (job, error) => {
    if (job && fits(job.data)) {
      const { caller, call, first } = job.data;
      send(caller, { call, first, failure: error.message }).catch(onError);
    }
    onError(error);
  });

  const beat = (): void => {
    if (redis.status !== "ready" || terms.lost?.aborted) return;
    redis.set(names.heartbeat, randomUUID(), "PX", 4 * HEARTBEAT_MS).catch(onError);
    redis.set(names.served, terms.fingerprint, "PX", 4 * HEARTBEAT_MS).catch(onError);
  };
  const heartbeat = setInterval(beat, HEARTBEAT_MS);

  const shutDown = async (): Promise<void> => {
    const down = redis.status !== "ready";
    // BullMQ would wait for ever to report a finished job to a Redis that has gone.
    const lost = new Promise((resolve) => redis.once("close", resolve));
    await Promise.race([worker.close(down), lost]);
    clearInterval(heartbeat);
    terms.lost?.removeEventListener("abort", leave);
    redis.disconnect();
  };
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= shutDown());
  const leave = (): void => {
    const cause = terms.lost?.reason as Error;
    onError(new Error(`This worker leaves the queue. ${cause.message}`, { cause }));
    close().catch(onError);
  };
  terms.lost?.addEventListener("abort", leave);
  return { close };
}

async function answer(terms: TermSource<object>, request: Request): Promise<Packed[]> {
  const { first, count } = request;
  const x = unpack(request.x);
  const states = request.states?.map((state) => state ?? undefined);
  const [threshold, accuracy] = unpack(request.demand ?? []);
  const demand = request.demand && { threshold, accuracy };
  if (terms.batch) return (await terms.batch(x, first, count, states, demand)).map(packAnswer);
  const packed: Packed[] = [];
  for (let i = 0; i < count; i++) {
    packed.push(packAnswer(await terms.term(x.slice(), first + i, states?.[i], demand)));
  }
  return packed;
}

function untilReady({ redis, unreachable, refusal }: Connection, timeoutMs: number): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      reject(unreachable());
      redis.disconnect();
    }, timeoutMs);
    redis.once("end", () => {
      clearTimeout(timer);
      reject(refusal() ?? unreachable());
    });
    redis.once("ready", () => {
      clearTimeout(timer);
      resolve();
    });
  });
}
