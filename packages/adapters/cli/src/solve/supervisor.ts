import type { Warning } from "@vc/formats";
import { lockCheckpoint } from "../checkpoint/lock.js";
import type { Failure } from "../failure.js";
import { isOracleKind } from "../flags.js";
import { ProgressDisplay } from "../print/progress.js";
import { printWarnings } from "../print/streams.js";
import type { Report } from "../report.js";
import { onInterrupt } from "../signals.js";
import type { Job, Message, Standing } from "../thread/protocol.js";
import type { Runner, StartRunner } from "./runner.js";

/** How long an oracle's call may go on after Ctrl-C or the time limit, before it is given up. */
const GRACE_MS = 2000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

type GivenUp = "aborted" | "time-limit";

const GIVEN_UP: Record<GivenUp, string> = {
  aborted: "The run was stopped without waiting for the oracle.",
  "time-limit": "The time limit was reached while waiting for the oracle; raise it to go on.",
};

/** Runs a solve, shows its progress, and gives its best result however it ends. */
export async function supervise(job: Omit<Job, "stopFlag">, start: StartRunner): Promise<Report> {
  const { checkpoint } = job.flags;
  const lock = checkpoint === undefined ? undefined : await lockCheckpoint(checkpoint);
  try {
    const stopFlag = new Int32Array(new SharedArrayBuffer(4));
    return await new Supervisor({ ...job, stopFlag, lockLostFlag: lock?.lostFlag }, start).run();
  } finally {
    await lock?.release();
  }
}

class Supervisor {
  private readonly runner: Runner;
  private readonly display: ProgressDisplay;
  private readonly timers: NodeJS.Timeout[] = [];
  private giveUp: (givenUp: GivenUp) => void = () => {};
  private startedAt: number | undefined;
  private warnings: Warning[] = [];
  private standing: Standing | undefined;
  private report: Report | undefined;
  private crash: Failure | undefined;
  private isInterrupted = false;

  constructor(
    private readonly job: Job,
    start: StartRunner,
  ) {
    this.display = new ProgressDisplay(job.flags);
    // A program that never gives its first line is held to the time limit too.
    if (job.kind === "program") this.startClock();
    this.runner = start(job, (message) => this.hear(message));
  }

  async run(): Promise<Report> {
    const stopListening = onInterrupt(
      () => this.interrupt(),
      () => this.giveUp("aborted"),
    );
    const givenUp = await new Promise<GivenUp | undefined>((resolve) => {
      this.giveUp = resolve;
      void this.runner.ended.then(() => resolve(undefined));
    });
    this.timers.forEach(clearTimeout);
    const elapsedMs = this.startedAt && Math.round(performance.now() - this.startedAt);
    if (givenUp) await this.runner.terminate();
    stopListening();
    this.display.close();
    return { ...this.outcome(givenUp), warnings: this.warnings, elapsedMs };
  }

  private hear(message: Message): void {
    const { display } = this;
    const { flags, kind, file } = this.job;
    switch (message.type) {
      case "print":
        return display.passOn(flags.json ? "stderr" : message.stream, message.data);
      case "start":
        this.startedAt = performance.now();
        this.standing = message.standing;
        printWarnings((this.warnings = message.warnings));
        if (isOracleKind(kind)) this.startClock();
        return display.start(`${file}: ${message.summary}`, message.standing);
      case "warning":
        return display.warn(message.text);
      case "crash":
        return void (this.crash = message.failure);
      case "iteration":
        return display.iteration(message.progress);
      case "standing":
        return display.update((this.standing = message.standing));
      case "report":
        this.report = message.report;
        // The time limit is for solving, not for `--verify`.
        if (!this.isInterrupted) this.timers.forEach(clearTimeout);
    }
  }

  private interrupt(): void {
    this.isInterrupted = true;
    if (this.startedAt === undefined) return this.giveUp("aborted");
    this.runner.stop();
    // An iteration of a linear program always ends, and only then is there an iterate to print.
    if (isOracleKind(this.job.kind)) this.giveUpAfter(GRACE_MS, "aborted");
    this.display.note("Stopping. Press Ctrl-C again to stop at once.");
  }

  private startClock(): void {
    const { timeLimit } = this.job.flags;
    this.timers.forEach(clearTimeout);
    if (timeLimit !== undefined) this.giveUpAfter(1000 * timeLimit + GRACE_MS, "time-limit");
  }

  private giveUpAfter(ms: number, givenUp: GivenUp): void {
    if (ms <= LONGEST_TIMER_MS) this.timers.push(setTimeout(() => this.giveUp(givenUp), ms));
  }

  private outcome(givenUp: GivenUp | undefined): Report {
    const { report, standing, isInterrupted } = this;
    // Ctrl-C also ends the programs that an oracle runs, which is no fault of the oracle.
    if (isInterrupted && report?.error?.kind === "oracle") {
      return { ...report, status: "aborted", message: GIVEN_UP.aborted, error: undefined };
    }
    if (report) return report;
    const status = givenUp ?? "aborted";
    if (givenUp || isInterrupted) return { status, message: GIVEN_UP[status], ...standing };
    const message =
      "the module called process.exit, or waits for a promise that nothing can settle";
    return { status: "error", ...standing, error: this.crash ?? { kind: "oracle", message } };
  }
}
