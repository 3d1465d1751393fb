import { type AsyncProblem, type Evaluation, InputError } from "@vc/oracle";
import { type Address, readAddress } from "./address.js";

/** How good an answer the solver needs at a call, as the `run` of `onStart` says. */
export interface Demand {
  threshold: number;
  accuracy: number;
}

/** The terms of a sum, as `loadTerms`, `startThreads` and `startProgram` of `@vc/workers` give them. */
export interface TermSource<Answer extends object = Evaluation> {
  /** Its `objective`, if it has one, is not used. */
  problem: AsyncProblem;
  termCount: number;
  /** A solve and a worker meet only where this is equal. */
  fingerprint: string;
  term: (
    x: Float64Array,
    index: number,
    state?: string,
    demand?: Demand,
  ) => Answer | PromiseLike<Answer>;
  /** Answers a job's terms at once, where that is quicker than asking each. */
  batch?: (
    x: Float64Array,
    first: number,
    count: number,
    states?: (string | undefined)[],
    demand?: Demand,
  ) => Promise<Answer[]>;
  /** Lists the data files behind the terms. Unless the problem has a `version`, a worker's must match. */
  dataFiles?: () => { path: string; digest: string }[];
  /** Makes the problem from a way to ask all terms. Terms need it to give cuts or a state, or to hear a demand. */
  problemFrom?(
    ask: (
      x: Float64Array,
      states: readonly (string | undefined)[],
      demand?: Demand,
    ) => Promise<Answer[]>,
  ): AsyncProblem & { objective(x: Float64Array): Promise<Evaluation[]> };
  /** Names a file that the fingerprint lacks. Such terms are refused. */
  untraced?: string;
  /** Aborts once the terms can no longer be evaluated here. A worker then leaves the queue. */
  lost?: AbortSignal;
}

export type AnyTermSource = TermSource<object>;

/** What a solve and its workers are both told. */
export interface RedisOptions {
  /**
   * `redis://[user:password@]host[:port][/database]`, or `rediss://…` for TLS. In a password, write
   * `/`, `?` and `#` as `%2F`, `%3F` and `%23`.
   */
  url: string;
  /** Keeps groups of workers for one module apart. "vc" by default. */
  queue?: string;
  /**
   * How long to wait for Redis, or in a solve for a sign of a worker. 30,000 by default. A worker
   * that has connected once reconnects for ever.
   */
  timeoutMs?: number;
}

export interface Settings {
  address: Address;
  queue: string;
  timeoutMs: number;
}

/** Workers give a sign of life this often, and a solve looks for it as often. */
export const HEARTBEAT_MS = 250;

const DEFAULT_TIMEOUT_MS = 30_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Checks what both sides share, and fills in the defaults. */
export function readRedisOptions(
  terms: AnyTermSource,
  options: RedisOptions,
  ownKeys: string[],
): Settings {
  if (typeof terms?.term !== "function") {
    throw InputError.expected("terms", "the awaited result of loadTerms or startThreads", terms);
  }
  readWhole(terms.termCount, "terms.termCount");
  readWhole(terms.problem?.dimension, "terms.problem.dimension");
  readName(terms.fingerprint, "terms.fingerprint");
  if (terms.untraced) {
    const risk = "so a worker with another copy of that file could not be told apart";
    const advice = "import it at the top, or export a `version` that follows its content";
    throw new InputError("module", `${terms.untraced}, ${risk}; ${advice}`);
  }
  InputError.checkKeys("options", options, ["url", "queue", "timeoutMs", ...ownKeys]);
  const { url, queue = "vc", timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  return {
    address: readAddress(url),
    queue: readName(queue, "options.queue"),
    timeoutMs: readWhole(timeoutMs, "options.timeoutMs", 4 * HEARTBEAT_MS),
  };
}

export function readWhole(value: number, field: string, least = 1): number {
  if (Number.isInteger(value) && value >= least && value <= LONGEST_TIMER_MS) return value;
  throw InputError.expected(field, `a whole number from ${least} to ${LONGEST_TIMER_MS}`, value);
}

function readName(name: string, field: string): string {
  if (typeof name === "string" && /^[\w.-]{1,64}$/.test(name)) return name;
  // The value is not quoted, as a URL may have been given in its place.
  throw new InputError(field, 'expected a name of up to 64 letters, digits, "_", "." or "-"');
}
