import type { Start } from "./clock.js";

type Task<Input, Output> = (input: Input, start: Start) => Output | Promise<Output>;

/** A task's module loads on first use, so that a child's memory is that of its own task. */
function lazy<Input, Output>(load: () => Promise<Task<Input, Output>>): Task<Input, Output> {
  return async (input, start) => (await load())(input, start);
}

/** What a child process can be asked to do. */
export const tasks = {
  solveLp: lazy(async () => (await import("../lp/task.js")).solveLp),
  decompose: lazy(async () => (await import("../stochastic/tasks.js")).decompose),
  solveEquivalent: lazy(async () => (await import("../stochastic/tasks.js")).solveEquivalent),
  wideRun: lazy(async () => (await import("./wide-run.js")).wideRun),
};
