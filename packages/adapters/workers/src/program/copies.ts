import { basename } from "node:path";
import { digestOf } from "../digest.js";
import { changedFile, type InputFile } from "../input-file.js";
import { Conversation, type Listeners } from "./conversation.js";
import type { Peer } from "./peer.js";
import { ProgramError } from "./program-error.js";
import { type Header, type Message, readHeader } from "./protocol.js";

/** The copies of one program. A question goes to one that is idle, or waits for the next. */
export class Copies {
  private readonly loss = new AbortController();
  /** Aborts once a copy has failed and no like copy could be started in its place. */
  readonly lost = this.loss.signal;
  /** The program's files, which a later copy must find unchanged. */
  files: readonly InputFile[] = [];

  private readonly all = new Set<Conversation>();
  /** `undefined` is the place of a copy that failed, which is filled when it is next needed. */
  private readonly idle: (Conversation | undefined)[] = [];
  private readonly waiting: ((copy: Conversation | undefined) => void)[] = [];
  private headerDigest: string | undefined;
  private isClosed = false;

  constructor(
    private readonly connect: () => Peer | Promise<never>,
    private readonly listeners: Listeners,
  ) {}

  /** Starts the copies, and gives the problem that they all describe. */
  async start(count: number): Promise<Header> {
    const started = await Promise.all(Array.from({ length: count }, () => this.startOne()));
    this.idle.push(...started.map(({ copy }) => copy));
    return started[0].header;
  }

  async ask<T>(line: string, what: string, read: (message: Message) => T): Promise<T> {
    let copy =
      this.idle.length > 0
        ? this.idle.shift()
        : await new Promise<Conversation | undefined>((resolve) => this.waiting.push(resolve));
    try {
      copy ??= await this.replace();
      return await copy.ask(line, what, read);
    } catch (error) {
      copy = undefined;
      throw error;
    } finally {
      const next = this.waiting.shift();
      if (next) next(copy);
      else this.idle.push(copy);
    }
  }

  async close(lastLine: string): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.all].map((copy) => copy.close(lastLine)));
  }

  async stop(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.all].map((copy) => copy.stop()));
  }

  private async startOne(): Promise<{ copy: Conversation; header: Header }> {
    const peer = this.connect();
    if (peer instanceof Promise) return peer;
    const copy = new Conversation(peer, this.listeners);
    for (const earlier of this.all) if (earlier.isOver) this.all.delete(earlier);
    this.all.add(copy);
    const header = await copy.ask("", "the problem, its first line", (message) => {
      const header = readHeader(message);
      const digest = digestOf(header);
      if ((this.headerDigest ??= digest) !== digest) {
        throw new Error("it differs from the problem that the first copy gave");
      }
      return header;
    });
    return { copy, header };
  }

  private async replace(): Promise<Conversation> {
    if (this.isClosed) throw new ProgramError("The program was closed");
    this.lost.throwIfAborted();
    try {
      const edited = changedFile(this.files);
      if (edited) throw new Error(`${basename(edited.path)} has changed since it first started`);
      return (await this.startOne()).copy;
    } catch (error) {
      if (this.isClosed) throw error;
      const message = `The program could not be started again: ${(error as Error).message}`;
      this.loss.abort(new ProgramError(message));
      throw this.lost.reason;
    }
  }
}
