import { LineSorter, LONGEST_LINE } from "./lines.js";
import type { Peer } from "./peer.js";
import { ProgramError } from "./program-error.js";
import { isMisprinted, type Message, parseLine } from "./protocol.js";
import { FLOOD_BYTES, Transcript } from "./transcript.js";

export interface Listeners {
  onOutput: (text: Uint8Array) => void;
  onWarning: (message: string) => void;
}

interface Waiter {
  /** What is awaited, as in "its answer". */
  what: string;
  accept: (message: Message) => void;
  reject: (error: Error) => void;
}

/** The hint about flushing comes after this long, or this many times the slowest line so far. */
const SILENCE_MS = 5000;
const SILENCE_FACTOR = 10;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** The time for a program to use the result and exit, once its input is closed. */
const PARTING_MS = 5000;

const LONGEST_QUOTE = 60;
/** Only this much of the latest text on standard output is kept. */
const LONGEST_STRAY = 2 ** 16;

/** The exchange with one copy of a program: one question at a time. Any fault ends the copy. */
export class Conversation {
  /** Whether it has failed, and the program has ended. */
  isOver = false;

  private readonly transcript: Transcript;
  private readonly lines: LineSorter;
  private waiter: Waiter | undefined;
  private failure: Promise<ProgramError> | undefined;
  /** The last of what came on standard output, since the question, and was no JSON object. */
  private stray: Buffer | undefined;
  private hasAnswered = false;
  private slowestMs = 0;
  private isHinted = false;
  private isStopped = false;

  constructor(
    private readonly peer: Peer,
    private readonly listeners: Listeners,
  ) {
    this.transcript = new Transcript(listeners.onOutput);
    this.lines = new LineSorter(
      (line) => this.hearLine(line),
      (text) => this.hearStray(text),
    );
    peer.stderr?.on("data", (text: Buffer) => this.hearText(text));
    peer.output.on("data", (chunk: Buffer | string) => {
      if (this.isStopped) return;
      const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
      if (this.failure) this.hearText(bytes);
      else if (!this.lines.push(bytes)) {
        this.fail(`floods its output: a line is longer than ${LONGEST_LINE / 2 ** 20} MiB`);
      }
    });
    // A program that no longer reads has ended or will not answer, and either is reported.
    peer.input.on("error", () => {});
    void peer.ended.then(({ how }) => {
      if (this.failure) return;
      const rest = this.lines.take();
      const awaited = ` before ${this.waiter?.what ?? "the run ended"}`;
      this.fail(rest ? `${how} in the middle of a line: ${quote(rest)}` : how + awaited);
    });
  }

  /** Sends a line, if there is one, and gives the next object, as `read` understands it. */
  ask<T>(line: string, what: string, read: (message: Message) => T): Promise<T> {
    if (this.failure) return this.failure.then((error) => Promise.reject(error));
    const askedAt = performance.now();
    const patience = Math.max(SILENCE_MS, SILENCE_FACTOR * this.slowestMs);
    // An interval, as it also keeps this process alive for as long as the wait lasts.
    const timer = setInterval(() => this.hint(askedAt), Math.min(patience, LONGEST_TIMER_MS));
    return new Promise<T>((resolve, reject) => {
      const accept = (message: Message): void => {
        resolve(read(message));
        clearInterval(timer);
        this.hasAnswered ||= line !== "";
        if (line) this.slowestMs = Math.max(this.slowestMs, performance.now() - askedAt);
      };
      const fail = (error: Error): void => {
        clearInterval(timer);
        reject(error);
      };
      this.stray = undefined;
      this.waiter = { what, accept, reject: fail };
      if (line) this.peer.input.write(line);
    });
  }

  /** Sends a last line and closes the program's input. One that is in mid-call is not waited for. */
  async close(lastLine: string): Promise<void> {
    const { peer } = this;
    const isIdle = !this.waiter && !this.failure;
    peer.finish(lastLine);
    if (!isIdle) return this.stop();
    this.failure = Promise.resolve(new ProgramError(`${peer.name} was closed`));
    const ending = await peer.stop(PARTING_MS);
    if (this.isStopped || ending?.isClean) return;
    const late = `still ran ${PARTING_MS / 1000} seconds after its input was closed, and was ended`;
    this.listeners.onWarning(`${peer.name} ${ending ? `${ending.how} after the run` : late}`);
  }

  /** Ends the program now, also while `close` waits for it. */
  async stop(): Promise<void> {
    this.isStopped = true;
    const closed = new ProgramError(`${this.peer.name} was closed`);
    this.failure ??= Promise.resolve(closed);
    this.waiter?.reject(closed);
    await this.peer.stop(0);
  }

  private hearLine(line: string): void {
    if (this.failure) return;
    let message: Message | undefined;
    try {
      message = parseLine(line);
    } catch (error) {
      return this.fail(
        `printed a line that is not valid JSON (${reasonOf(error)}): ${quote(line)}`,
      );
    }
    if (!message) return this.hearStray(Buffer.from(line));
    const { waiter } = this;
    // It would be taken for the answer at the next point, and so make a false cut.
    if (!waiter) return this.fail(`printed a JSON object that nothing asked for: ${quote(line)}`);
    try {
      waiter.accept(message);
    } catch (error) {
      return this.fail(`gave ${waiter.what} in the wrong shape: ${reasonOf(error)}`);
    }
    this.waiter = undefined;
    this.transcript.noteAnswer();
  }

  private hearStray(text: Buffer): void {
    const joined = this.stray ? Buffer.concat([this.stray, text.subarray(-LONGEST_STRAY)]) : text;
    this.stray = joined.subarray(-LONGEST_STRAY);
    this.hearText(text);
  }

  private hearText(text: Buffer): void {
    if (this.transcript.add(text)) return;
    this.fail(`floods its output: it printed ${FLOOD_BYTES / 2 ** 20} MiB and no answer`);
  }

  private hint(askedAt: number): void {
    if (!this.waiter) return;
    const last = this.stray?.toString().trimEnd().split("\n").at(-1)?.trim();
    // Once a program has answered rightly, such a line is more likely its log.
    if (last && !this.hasAnswered && isMisprinted(last)) {
      return this.fail(
        `gave ${this.waiter.what} in the wrong shape: ${quote(last)} is no JSON object; ` +
          "write it with a JSON library, as in print(json.dumps({…}), flush=True)",
      );
    }
    if (this.isHinted) return;
    this.isHinted = true;
    const seconds = Math.round((performance.now() - askedAt) / 1000);
    const { unfinished } = this.lines;
    const advice = unfinished
      ? `It has begun a line, ${quote(unfinished.toString())}: end it with a newline, and flush`
      : "If it is not still at work, it must print one JSON object on a line of its own, and " +
        "flush: print(json.dumps(…), flush=True) in Python, fflush(stdout) in C";
    const wait = `${this.peer.name} has not given ${this.waiter.what} in ${seconds} seconds`;
    this.listeners.onWarning(
      `${wait}. ${advice}${last ? `. Its last line was ${quote(last)}` : ""}`,
    );
  }

  private fail(complaint: string): void {
    if (this.failure) return;
    const { peer, waiter } = this;
    this.waiter = undefined;
    // Its last words may still be on their way until it has ended.
    this.failure = peer.stop(0).then(() => {
      const error = new ProgramError(`${peer.name} ${complaint}`, this.transcript.tail);
      this.isOver = true;
      waiter?.reject(error);
      return error;
    });
  }
}

function quote(line: string): string {
  const text = line.slice(0, LONGEST_QUOTE + 2).trimEnd();
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

function reasonOf(error: unknown): string {
  return (error as Error).message;
}
