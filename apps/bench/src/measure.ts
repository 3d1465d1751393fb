import { readFileSync } from "node:fs";

/** The accuracy that every section asks for. */
export const TOLERANCE = 1e-6;

/** How far `value` is above `optimum`, relative to max(1, |optimum|). */
export function excess(value: number | undefined, optimum: number): number {
  return ((value ?? Infinity) - optimum) / Math.max(1, Math.abs(optimum));
}

export function timed<T>(action: () => T): { value: T; ms: number } {
  const start = performance.now();
  const value = action();
  return { value, ms: performance.now() - start };
}

/** A quick run is repeated, so that its time is that of compiled code and not of a stray pause. */
export const REPEATS = { most: 5, withinMs: 250 };

/** The fastest of up to `most` runs, of which none begins after `withinMs`. */
export function fastest<T extends { ms: number }>(run: () => T, { most, withinMs } = REPEATS): T {
  const start = performance.now();
  let best = run();
  for (let runs = 1; runs < most && performance.now() - start < withinMs; runs++) {
    const next = run();
    if (next.ms < best.ms) best = next;
  }
  return best;
}

const MEGABYTE = 2 ** 20;

/** The most memory that this process has held. */
export function peakMegabytes(): number {
  // On Linux, maxRSS of a child begins at its parent's size, but VmHWM is the child's own.
  const own =
    process.platform === "linux" &&
    /VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"));
  return ((own ? Number(own[1]) : process.resourceUsage().maxRSS) * 1024) / MEGABYTE;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
