import { closeSync, openSync, readSync } from "node:fs";
import type { Terms, TermAnswer } from "@vc/workers";
import { SystemError } from "./failure.js";
import {
  checkFlags,
  checkFlagsFor,
  CORE_NAME,
  MODULE_NAME,
  type QueueFlags,
  type ReadFlags,
} from "./flags.js";
import { importModule } from "./module.js";
import { printNote } from "./print/streams.js";
import { counted } from "./print/words.js";
import { loadQueueAdapter, redisOptions, toMilliseconds } from "./queue.js";
import { labelOf } from "./run/command.js";
import { onInterrupt } from "./signals.js";
import { readSmpsInput, TERM_MODULE } from "./smps/input.js";

export interface WorkerFlags extends QueueFlags, ReadFlags {
  workers?: number;
  lockTime?: number;
  ignoreFile?: string[];
}

/** Terms that run beside the main thread, which is so free to renew the jobs' locks. */
interface Served {
  terms: Terms<TermAnswer> & { close: () => Promise<void> };
  concurrency: number;
  description: string;
}

/** `vc worker`, of a module, or with `isCommand` of a program. */
export async function serve(
  words: string[],
  isCommand: boolean,
  flags: WorkerFlags,
): Promise<void> {
  const { serveQueue } = await loadQueueAdapter();
  const options = redisOptions(flags);
  const isProgram = isCommand && !(words.length === 1 && isModule(words[0]));
  const { terms, concurrency, description } = await (isProgram
    ? startCopies(words, flags)
    : startPool(words[0], flags));
  try {
    const worker = await serveQueue(terms, {
      ...options,
      concurrency,
      lockMs: toMilliseconds(flags.lockTime),
      onError: (error) => void (terms.lost?.aborted || printWarning(error.message)),
    });
    await new Promise<unknown>((resolve) => {
      terms.lost?.addEventListener("abort", resolve);
      const stopListening = onInterrupt(
        () => resolve(printNote("Finishing the jobs in hand. Press Ctrl-C again to stop at once.")),
        () => {
          stopListening();
          process.kill(process.pid, "SIGINT");
        },
      );
      printNote(`Serving ${description}.`);
    });
    await worker.close();
  } finally {
    await terms.close();
  }
  if (terms.lost?.aborted) {
    throw new SystemError(
      `This worker has left the queue. ${(terms.lost.reason as Error).message}`,
    );
  }
}

async function startPool(file: string, flags: WorkerFlags): Promise<Served> {
  const format = flags.format ?? (CORE_NAME.test(file) ? "smps" : "module");
  checkFlags(file, { ...flags, format, queue: flags.queue ?? "vc" });
  const data = format === "smps" ? (await readSmpsInput(file, flags)).data : undefined;
  if (!data) await importModule(file);
  const { startThreads } = await import("@vc/workers");
  const terms = await startThreads(data ? TERM_MODULE : file, { threads: flags.workers, data });
  const description = `${file} on ${counted(terms.threads, "thread")}`;
  return { terms, concurrency: terms.threads, description };
}

async function startCopies(command: string[], flags: WorkerFlags): Promise<Served> {
  checkFlagsFor("program", { ...flags, queue: flags.queue ?? "vc" });
  const { startProgram } = await import("@vc/workers");
  const terms = await startProgram(command, {
    copies: flags.workers,
    ignoreFiles: flags.ignoreFile,
    onWarning: printWarning,
  });
  const copies = terms.copies === 1 ? "1 copy" : `${terms.copies} copies`;
  return { terms, concurrency: terms.copies, description: `${labelOf(command)} with ${copies}` };
}

function printWarning(message: string): void {
  for (const line of `warning: ${message}`.split("\n")) printNote(line);
}

/** `vc worker -- terms.mjs` names a module, unless the file begins as an executable script does. */
function isModule(file: string): boolean {
  if (!MODULE_NAME.test(file)) return CORE_NAME.test(file);
  const start = Buffer.alloc(2);
  try {
    const descriptor = openSync(file, "r");
    readSync(descriptor, start);
    closeSync(descriptor);
  } catch {
    // Loading it says what is wrong.
  }
  return start.toString() !== "#!";
}
