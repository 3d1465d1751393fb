import { Interruption, type Deadline } from "../deadline.js";

/** The longest that a run with a signal keeps the event loop, and so the signal, waiting. */
const TURN_MS = 30;
/** Timers take no longer delay. */
const LONGEST_DELAY_MS = 2 ** 31 - 1;

/** Returns a function that waits for an oracle's answer, but not past an abort or the time limit. */
export function patience(
  deadline: Deadline,
  signal?: AbortSignal,
): (answer: unknown) => Promise<unknown> {
  let lastTurn = performance.now();
  return async (pending) => {
    const waits = typeof (pending as PromiseLike<unknown> | undefined)?.then === "function";
    if (waits) return race(pending, deadline.msLeft(), signal);
    if (pending === undefined && signal && performance.now() - lastTurn > TURN_MS) {
      await new Promise((resolve) => setTimeout(resolve));
      lastTurn = performance.now();
    }
    return pending;
  };
}

async function race(pending: unknown, timeLeft: number, signal?: AbortSignal): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let abort = (): void => {};
  const interrupted = new Promise<never>((_, reject) => {
    abort = () => reject(new Interruption("aborted"));
    if (timeLeft > LONGEST_DELAY_MS) return;
    timer = setTimeout(() => reject(new Interruption("time-limit")), timeLeft);
  });
  signal?.addEventListener("abort", abort);
  if (signal?.aborted) abort();
  try {
    return await Promise.race([pending, interrupted]);
  } catch (error) {
    // An oracle that watches the same signal fails with it, which is no fault of the oracle.
    throw signal?.aborted ? new Interruption("aborted") : error;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
}
