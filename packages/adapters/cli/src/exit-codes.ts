import type { Report } from "./report.js";

export const EXIT = {
  success: 0,
  failure: 1,
  badInput: 2,
  infeasible: 3,
  unbounded: 4,
  stopped: 5,
  notConvex: 6,
  cutoff: 7,
  interrupted: 130,
} as const;

export const EXIT_CODE_HELP = `
Exit codes:
  ${EXIT.success}    optimal or feasible; target or converged, which prove no optimum
  ${EXIT.failure}    the oracle, the queue, a write or --verify failed
  ${EXIT.badInput}    a bad flag, file, module or checkpoint
  ${EXIT.infeasible}    infeasible
  ${EXIT.unbounded}    unbounded or diverged
  ${EXIT.stopped}    stopped with no proof: a limit, stalled or exhausted
  ${EXIT.notConvex}    not-convex
  ${EXIT.cutoff}    cutoff: no point is better than --cutoff
  ${EXIT.interrupted}  aborted by Ctrl-C or SIGTERM`;

const BY_STATUS: Record<Report["status"], number> = {
  optimal: EXIT.success,
  feasible: EXIT.success,
  target: EXIT.success,
  converged: EXIT.success,
  error: EXIT.failure,
  infeasible: EXIT.infeasible,
  unbounded: EXIT.unbounded,
  diverged: EXIT.unbounded,
  exhausted: EXIT.stopped,
  stalled: EXIT.stopped,
  "call-limit": EXIT.stopped,
  "iteration-limit": EXIT.stopped,
  "time-limit": EXIT.stopped,
  "not-convex": EXIT.notConvex,
  cutoff: EXIT.cutoff,
  aborted: EXIT.interrupted,
};

export function exitCodeOf({ status, error, verification }: Report): number {
  if (error?.kind === "usage" || error?.kind === "input") return EXIT.badInput;
  return verification?.valid === false ? EXIT.failure : BY_STATUS[status];
}
