import { flagOf, type SolveFlags } from "../flags.js";

/** The statuses that come with a proof. */
export const PROVEN = ["optimal", "feasible", "infeasible", "unbounded"];

export function goalFlag(flags: SolveFlags): "minimize" | "maximize" | undefined {
  return flags.maximize ? "maximize" : flags.minimize ? "minimize" : undefined;
}

export function timeLimitMs({ timeLimit }: SolveFlags): number | undefined {
  return timeLimit === undefined ? undefined : 1000 * timeLimit;
}

/** The solver's message names its options, which the user knows as flags. */
export function inFlags(message: string): string {
  const option = /`(tolerance|absoluteTolerance|target|cutoff|maxCalls|maxCuts|minRadius|groups)`/g;
  return message
    .replace(option, (_, key: string) => flagOf(key))
    .replace(/`stop: "(\w+)"`/g, "--stop $1");
}
