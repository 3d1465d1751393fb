// The two ways to reach a program: by starting it, or through streams that it already holds.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import type { Socket } from "node:net";
import { resolve } from "node:path";
import type { Readable, Writable } from "node:stream";
import { getSystemErrorMap } from "node:util";
import { guard, HAS_GROUPS, release, signalGroup } from "./guard.js";
import { ProgramError } from "./program-error.js";

export interface Peer {
  /** How messages begin, as in "The program python3". */
  name: string;
  /** What the program writes, and what it reads. */
  output: Readable;
  input: Writable;
  stderr?: Readable;
  /** Says how it ended, once all that it wrote has been read. */
  ended: Promise<Ending>;
  finish(lastLine: string): void;
  /** Gives it this long to end by itself, and says how it did. Otherwise it is ended. */
  stop(patienceMs: number): Promise<Ending | undefined>;
}

export interface Ending {
  how: string;
  isClean: boolean;
}

export interface Launch {
  command: readonly string[];
  cwd?: string;
  env?: Record<string, string | undefined>;
}

/** The time for a program to act on SIGTERM, to exit once its output has closed, and the reverse. */
const MOMENT_MS = 1000;

/** Node throws some failures to start. It emits the others later, on a child that may lack streams. */
export function launch({ command: [file, ...args], cwd, env }: Launch): Peer | Promise<never> {
  const name = `The program ${file}`;
  const refuse = (error: unknown): never => {
    const reason = whyNotStarted(error as NodeJS.ErrnoException, file, cwd);
    throw new ProgramError(`${name} could not start: ${reason}`);
  };
  try {
    const child = spawn(file, args, { cwd, env, detached: HAS_GROUPS, windowsHide: true });
    if (child.pid !== undefined) return peerOf(child, child.pid, name);
    return once(child, "error").then(([error]) => refuse(error));
  } catch (error) {
    return refuse(error);
  }
}

function peerOf(child: ChildProcessWithoutNullStreams, pid: number, name: string): Peer {
  const { stdin, stdout, stderr } = child;
  guard(pid);
  // An idle program does not keep this process alive. Whoever waits for it holds a timer.
  for (const handle of [child, stdin, stdout, stderr]) (handle as Socket).unref();

  const closed = new Promise((done) => child.once("close", done));
  const exited = new Promise<Ending>((done) => {
    child.once("exit", (code, signal) => {
      const how = signal ? `was ended by ${signal}` : `exited with code ${code}`;
      done({ how, isClean: code === 0 });
    });
  });
  const gone = exited.then(async (ending) => {
    await release(pid);
    await within(MOMENT_MS, closed);
    for (const stream of [stdin, stdout, stderr]) stream.destroy();
    return ending;
  });
  const mute = new Promise((done) => stdout.once("end", done)).then(async () =>
    (await within(MOMENT_MS, exited)) ? gone : { how: "closed its output", isClean: false },
  );
  return {
    name,
    output: stdout,
    input: stdin,
    stderr,
    ended: Promise.race([gone, mute]),
    finish: (lastLine) => void stdin.end(lastLine),
    async stop(patienceMs) {
      const isWilling = await within(patienceMs, exited);
      if (!isWilling) {
        signalGroup(pid, "SIGTERM");
        if (!(await within(MOMENT_MS, exited))) signalGroup(pid, "SIGKILL");
      }
      await within(3 * MOMENT_MS, gone);
      return isWilling ? exited : undefined;
    },
  };
}

export function attach(output: Readable, input: Writable): Peer {
  const ended = new Promise<Ending>((done) => {
    const end = (): void => done({ how: "closed its output", isClean: true });
    output.once("end", end).once("close", end).on("error", end);
  });
  return {
    name: "The program",
    output,
    input,
    ended,
    // The streams stay their owner's to close.
    finish: (lastLine) => void input.write(lastLine),
    stop() {
      output.pause();
      return Promise.resolve({ how: "was let go", isClean: true });
    },
  };
}

/** Whether a promise settles in this time. */
function within(ms: number, promise: Promise<unknown>): Promise<boolean> {
  return new Promise((done) => {
    const timer = setTimeout(done, ms, false);
    void promise.then(() => {
      clearTimeout(timer);
      done(true);
    });
  });
}

const REASONS: Record<string, string | undefined> = {
  EACCES: "it is not an executable file; name its interpreter before it",
  EMFILE: "too many files are open; start fewer copies, or raise `ulimit -n`",
  EAGAIN: "too many processes run; start fewer copies, or raise `ulimit -u`",
  ENOTDIR: "a part of its path, or its working folder, is no folder",
};

function whyNotStarted(error: NodeJS.ErrnoException, file: string, cwd = ""): string {
  const { code = "", errno = 0, message } = error;
  if (code !== "ENOENT") return REASONS[code] ?? getSystemErrorMap().get(errno)?.[1] ?? message;
  const isPath = /[\\/]/.test(file);
  if (!existsSync(resolve(cwd))) return `there is no folder ${cwd}`;
  if (existsSync(resolve(cwd, file))) {
    return isPath ? "its interpreter was not found" : `it is not on the PATH; try ./${file}`;
  }
  if (/\s/.test(file)) return "it was not found; no shell splits it into arguments";
  return isPath ? "there is no such file" : "it was not found on the PATH";
}
