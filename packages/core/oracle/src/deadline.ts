import type { Controls } from "./options.js";

/** Thrown out of long work, or into a pending oracle call, at an abort or at the time limit. */
export class Interruption extends Error {
  constructor(readonly status: "aborted" | "time-limit") {
    super(status);
  }
}

/** Long work that pauses between its steps, where an event loop can take a turn. */
export type Work<T> = Generator<undefined, T, unknown>;

/** A run that is out of time gets this long, or this share of its time, to work out a bound. */
const GRACE = { ms: 100, share: 0.05 };

/** When a run has to stop. Every long step looks at it. */
export class Deadline {
  readonly startedAt = performance.now();

  constructor(private readonly controls: Pick<Controls, "timeLimitMs" | "signal"> = {}) {}

  msLeft(): number {
    const { timeLimitMs = Infinity } = this.controls;
    return timeLimitMs === Infinity ? Infinity : timeLimitMs - performance.now() + this.startedAt;
  }

  reached(): Interruption["status"] | undefined {
    if (this.controls.signal?.aborted) return "aborted";
    return this.msLeft() <= 0 ? "time-limit" : undefined;
  }

  check(): void {
    const status = this.reached();
    if (status) throw new Interruption(status);
  }

  withGrace(): Deadline {
    const grace = Math.max(GRACE.ms, GRACE.share * (performance.now() - this.startedAt));
    if (this.reached()) return new Deadline({ timeLimitMs: grace });
    return new Deadline({ timeLimitMs: this.msLeft() + grace, signal: this.controls.signal });
  }

  /** Does all the work at once, unless it is interrupted. */
  complete<T>(work: Work<T>): T {
    for (let step = work.next(); ;) {
      if (step.done) return step.value;
      const status = this.reached();
      step = status ? work.throw(new Interruption(status)) : work.next();
    }
  }
}

export const NO_DEADLINE = new Deadline();

/** What `work` gives, or undefined if it is interrupted. */
export function inTime<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Interruption) return undefined;
    throw error;
  }
}
