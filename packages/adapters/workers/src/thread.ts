// The file that each thread of the pool runs.
import { basename } from "node:path";
import { workerData } from "node:worker_threads";
import type { Vector } from "@vc/oracle";
import type { TermAnswer } from "./answer.js";
import { type OpenModule, openModule } from "./module.js";
import type { Batch } from "./share.js";
import type { Demand } from "./sum.js";
import { factsOf } from "./terms.js";
import { changedFile, type InputFile } from "./input-file.js";

export interface ThreadData {
  module: string;
  data: unknown;
  /** The module as the pool's owner loaded it. */
  files: InputFile[];
  facts: string;
  /** Shared, and 1 once a thread has failed to load the module, also by dying in the attempt. */
  unloadable: Int32Array;
}

/** Some terms at x, with their states if they have any. */
export interface Task {
  x: Vector;
  indices: number[];
  states?: (string | undefined)[];
  demand?: Demand;
}

let loaded: Promise<OpenModule> | undefined;

async function load({ module, data, files, facts, unloadable }: ThreadData): Promise<OpenModule> {
  const giveUp = (): void => void Atomics.store(unloadable, 0, 1);
  process.once("exit", giveUp);
  try {
    const exports = (await import(module)) as Record<string, unknown>;
    const opened = await openModule(exports, data);
    const edited = changedFile(files);
    if (edited || factsOf(opened) !== facts) {
      const what = edited ? basename(edited.path) : "The term module's size or version";
      throw new Error(`${what} has changed since this process loaded it`);
    }
    return opened;
  } catch (error) {
    giveUp();
    throw error;
  } finally {
    process.off("exit", giveUp);
  }
}

export default async function run({
  x,
  indices,
  states,
  demand,
}: Task): Promise<Batch<TermAnswer>> {
  try {
    const { term } = await (loaded ??= load(workerData as ThreadData));
    const batch: Batch<TermAnswer> = { answers: [], ms: [] };
    for (const [i, index] of indices.entries()) {
      const startedAt = performance.now();
      batch.answers.push(await term(x, index, states?.[i], demand));
      batch.ms.push(performance.now() - startedAt);
    }
    return batch;
  } catch (error) {
    throw cloneable(error);
  }
}

/** An error that cannot be cloned would end the thread, and its message would be lost. */
function cloneable(error: unknown): unknown {
  if (!(error instanceof Error)) return new Error(String(error));
  try {
    return structuredClone(error);
  } catch {
    return new Error(error.message);
  }
}
