import { type ChildProcess, fork } from "node:child_process";
import { TIME_OUT } from "./clock.js";
import type { tasks } from "./tasks.js";

type Tasks = typeof tasks;
export type TaskName = keyof Tasks;
type Input<Name extends TaskName> = Parameters<Tasks[Name]>[0];
type Output<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>;

/** `started` sets the clock anew, so that loading and converting do not count against a solver. */
export type Reply = { limitMs?: number; started: true } | { output: unknown } | { failure: string };

export interface Failure {
  failure: string;
}

/** The limit on work for which a task names none. It only ends a hang. */
const DEFAULT_LIMIT_MS = 300_000;

/** A process that runs tasks one at a time. After a time-out or a failure, the next gets a new one. */
export class Child {
  #process?: ChildProcess;

  run<Name extends TaskName>(name: Name, input: Input<Name>): Promise<Output<Name> | Failure> {
    const child = (this.#process ??= fork(new URL("serve.js", import.meta.url), {
      serialization: "advanced",
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    }));
    return new Promise((resolve) => {
      const finish = (outcome: unknown): void => {
        clearTimeout(timer);
        child.removeAllListeners("message").removeAllListeners("exit");
        resolve(outcome as Failure);
      };
      const fail = (failure: string): void => {
        this.close();
        finish({ failure });
      };
      let timer = setTimeout(fail, DEFAULT_LIMIT_MS, TIME_OUT);
      child.on("exit", (code, signal) => fail(`error: crashed (${signal ?? code})`));
      child.on("message", (reply: Reply) => {
        clearTimeout(timer);
        if ("started" in reply)
          timer = setTimeout(fail, reply.limitMs ?? DEFAULT_LIMIT_MS, TIME_OUT);
        else if ("failure" in reply) fail(reply.failure);
        else finish(reply.output);
      });
      // A child that cannot be written to has ended, which "exit" reports.
      child.send({ name, input }, () => {});
    });
  }

  close(): void {
    this.#process?.kill("SIGKILL");
    this.#process = undefined;
  }
}

/** Lends a child to `use`, and ends it afterwards. */
export async function withChild<T>(use: (child: Child) => Promise<T>): Promise<T> {
  const child = new Child();
  // A child that is stuck in a solver would not notice its parent's end.
  const endBoth = (signal: NodeJS.Signals): void => {
    child.close();
    process.kill(process.pid, signal);
  };
  process.once("SIGINT", endBoth).once("SIGTERM", endBoth);
  try {
    return await use(child);
  } finally {
    process.off("SIGINT", endBoth).off("SIGTERM", endBoth);
    child.close();
  }
}

/** Runs one task in a process of its own, and throws if it fails. */
export async function runAlone<Name extends TaskName>(
  name: Name,
  input: Input<Name>,
): Promise<Output<Name>> {
  const outcome = await withChild((child) => child.run(name, input));
  if ("failure" in outcome) throw new Error(`${name} ${JSON.stringify(input)}: ${outcome.failure}`);
  return outcome;
}
