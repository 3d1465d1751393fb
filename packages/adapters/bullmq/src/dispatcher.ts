import { randomInt } from "node:crypto";
import { Call, type Ticket } from "./call.js";
import { connect, type Connection, namesOf } from "./connection.js";
import { compareData, type DataReport, reportData } from "./data-files.js";
import { BATCH, Jobs } from "./jobs.js";
import { pack, type Reply } from "./messages.js";
import { type AnyTermSource, type Demand, HEARTBEAT_MS, type Settings } from "./options.js";
import { QueueError } from "./queue-error.js";
import { Watchdog, whileProgressing } from "./watchdog.js";

/** `close` gives up taking jobs back once Redis has not answered for this long. */
const CLEAN_UP_MS = 2000;

/** The wait for a reply is renewed this often, as routers silently drop idle connections. */
const WAIT_SECONDS = 5;

/**
 * A call keeps only a window of its jobs in Redis, which bounds the memory there and what a killed
 * solve leaves behind. Each job holds x, so the window also has a limit in numbers.
 */
const WINDOW_JOBS = 1000;
const WINDOW_NUMBERS = 2e6;

/** Put among the replies by the solve itself. When it comes back, all earlier ones have been read. */
interface Marker {
  marker: number;
}

/** The solve's side: it puts each call's jobs on the queue and collects the replies. */
export class Dispatcher {
  readonly #termCount: number;
  readonly #termsPerJob: number;
  readonly #data: DataReport | undefined;
  readonly #caller = randomInt(2 ** 48 - 1);
  readonly #replies: string;
  readonly #commands: Connection;
  /** A connection of its own, as it blocks until a reply comes. */
  readonly #inbox: Connection;
  readonly #jobs: Jobs;
  readonly #watchdog: Watchdog;
  readonly #timer: NodeJS.Timeout;
  readonly #calls = new Map<number, Call>();
  /** For each marker on its way, the jobs that were gone from Redis before it was sent. */
  readonly #suspects = new Map<number, Ticket[]>();
  #window: number;
  #callCount = 0;
  #markerCount = 0;
  #isListening = false;
  #isInspecting = false;
  #withdrawals: Promise<unknown> = Promise.resolve();
  #closing?: Promise<void>;

  constructor(terms: AnyTermSource, settings: Settings, termsPerJob: number) {
    const { termCount, fingerprint, problem } = terms;
    this.#data = reportData(terms);
    const names = namesOf(settings.queue, fingerprint);
    this.#termCount = termCount;
    this.#termsPerJob = termsPerJob;
    this.#window = Math.min(WINDOW_JOBS, Math.ceil(WINDOW_NUMBERS / problem.dimension));
    this.#replies = names.replies(this.#caller);
    this.#commands = connect(settings);
    this.#inbox = connect(settings);
    this.#jobs = new Jobs(this.#commands.redis, names.queue);
    this.#watchdog = new Watchdog(this.#commands, this.#inbox, names, { ...settings, fingerprint });
    this.#timer = setInterval(() => this.#tick(), HEARTBEAT_MS);
  }

  async evaluate(
    x: Float64Array,
    states: readonly (string | undefined)[],
    demand?: Demand,
  ): Promise<object[]> {
    if (this.#closing) throw closedError();
    const refusal = this.#refusal();
    if (refusal) throw refusal;
    const id = this.#callCount++;
    const whole = {
      caller: this.#caller,
      call: id,
      first: 0,
      count: this.#termCount,
      x: pack(x),
      demand: demand && pack([demand.threshold, demand.accuracy]),
    };
    const call = new Call(whole, states, this.#termsPerJob);
    if (this.#calls.size === 0) this.#watchdog.reset();
    this.#calls.set(id, call);
    this.#fill(id, call);
    if (!this.#isListening) void this.#guard(this.#listen());
    try {
      return await call.answer;
    } finally {
      this.#calls.delete(id);
      if (call.open.size > 0) this.#withdraw(call);
    }
  }

  close(): Promise<void> {
    return (this.#closing ??= this.#shutDown());
  }

  /** Submits again the jobs that were lost, and further ones while the window has room. */
  #fill(id: number, call: Call, lost: Ticket[] = []): void {
    const batch = Math.min(BATCH, Math.ceil(this.#window / 4));
    const hasRoom = (): boolean => call.hasMore && call.open.size + batch <= this.#window;
    if (lost.length === 0 && (call.submitting || !hasRoom())) return;
    const submit = async (): Promise<void> => {
      while (this.#calls.has(id) && (lost.length > 0 || hasRoom())) {
        await this.#jobs.add(lost.length > 0 ? lost.splice(0, batch) : call.take(batch));
      }
      if (call.submitting === submitting) call.submitting = undefined;
    };
    const submitting = this.#guard(Promise.resolve(call.submitting).then(submit));
    call.submitting = submitting;
  }

  #withdraw({ open, submitting }: Call): void {
    const removed = Promise.resolve(submitting).then(() => this.#jobs.remove([...open.values()]));
    this.#withdrawals = this.#withdrawals.then(() => removed);
  }

  async #listen(): Promise<void> {
    const { redis } = this.#inbox;
    const key = this.#replies;
    this.#isListening = true;
    try {
      while (!this.#closing) {
        const popped = await redis.blpop(key, WAIT_SECONDS);
        if (!popped) continue;
        this.#hear(popped[1]);
        // One round trip for each reply would limit a call of many jobs.
        if (![...this.#calls.values()].some(({ open }) => open.size > BATCH)) continue;
        const more = await redis
          .multi()
          .lrange(key, 0, BATCH - 1)
          .ltrim(key, BATCH, -1)
          .exec();
        for (const text of (more?.[0][1] ?? []) as string[]) this.#hear(text);
      }
    } finally {
      this.#isListening = false;
    }
  }

  #hear(text: string): void {
    const message = JSON.parse(text) as Reply | Marker;
    if ("marker" in message) return this.#recover(message.marker);
    this.#watchdog.reset();
    const call = this.#calls.get(message.call);
    const mismatch = this.#data && message.data && compareData(this.#data, message.data);
    if (mismatch) return call?.fail(mismatch);
    call?.accept(message);
    if (call && !("failure" in message)) this.#fill(message.call, call);
  }

  #tick(): void {
    if (this.#calls.size === 0) return;
    const error = this.#refusal() ?? this.#watchdog.tick((cause) => this.#blameRedis(cause));
    if (error) return this.#failAll(error);
    if (this.#isInspecting) return;
    this.#isInspecting = true;
    void this.#guard(this.#inspect()).then(() => (this.#isInspecting = false));
  }

  /** Looks for jobs that Redis has lost, as in a restart, and for workers that the window starves. */
  async #inspect(): Promise<void> {
    for (const call of [...this.#calls.values()]) {
      const tickets = [...call.open.values()].filter(({ isConfirmed }) => isConfirmed);
      if (tickets.length === 0) continue;
      if ((await this.#jobs.missing(tickets.slice(0, 1))).length > 0) {
        // A job that has just ended is gone too. Its reply was sent first, and so precedes the marker.
        const marker = this.#markerCount++;
        this.#suspects.set(marker, await this.#jobs.missing(tickets));
        await this.#commands.push(this.#replies, { marker } satisfies Marker);
      } else if (call.hasMore && !call.submitting && (await this.#jobs.waiting()) === 0) {
        this.#window = Math.max(this.#window, 2 * call.open.size);
        this.#fill(tickets[0].request.call, call);
      }
    }
  }

  /** The suspects that are still without a reply were lost. */
  #recover(marker: number): void {
    const suspects = this.#suspects.get(marker) ?? [];
    for (const key of this.#suspects.keys()) if (key <= marker) this.#suspects.delete(key);
    const id = suspects.at(0)?.request.call ?? -1;
    const call = this.#calls.get(id);
    if (!call) return;
    const lost = suspects.filter((ticket) => call.open.get(ticket.request.first) === ticket);
    this.#fill(
      id,
      call,
      lost.map(({ request }) => call.issue(request)),
    );
  }

  #refusal(): QueueError | undefined {
    return this.#commands.refusal() ?? this.#inbox.refusal();
  }

  /** Turns a refused command into the failure of the calls that wait. */
  #guard(work: Promise<void>): Promise<void> {
    return work.catch((cause: Error) => this.#blameRedis(cause));
  }

  #blameRedis(cause: Error): void {
    const message = `Redis at ${this.#commands.address} failed: ${cause.message}`;
    this.#failAll(this.#refusal() ?? new QueueError("redis", message));
  }

  #failAll(error: QueueError): void {
    for (const call of this.#calls.values()) call.fail(error);
  }

  async #shutDown(): Promise<void> {
    clearInterval(this.#timer);
    this.#failAll(closedError());
    await Promise.allSettled([...this.#calls.values()].map((call) => call.answer));
    this.#inbox.redis.disconnect();
    const { redis } = this.#commands;
    if (redis.status === "ready") {
      const cleaned = this.#withdrawals.then(() => redis.del(this.#replies));
      await whileProgressing(
        this.#guard(cleaned.then()),
        () => this.#jobs.removedBatches,
        CLEAN_UP_MS,
      );
    }
    await this.#jobs.close();
    redis.disconnect();
  }
}

function closedError(): QueueError {
  return new QueueError("closed", "The connection to the queue was closed");
}
