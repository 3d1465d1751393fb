import { InputError } from "@vc/linalg";
import { METHODS } from "./methods.js";
import { checkBasis } from "./simplex/basis.js";
import type { Basis, Options, Progress, Residuals, SolveOptions } from "./types.js";

type Method = NonNullable<SolveOptions["method"]>;

const KEYS = [
  "method",
  "basis",
  "crossover",
  "tolerance",
  "presolve",
  "maxIterations",
  "timeLimitMs",
  "signal",
  "onProgress",
];

export const DEFAULT_TOLERANCE = 1e-8;

/** Where pivots finish another method's work, this many count as one iteration. */
const PIVOTS_PER_ITERATION = 1000;
/** The clock and the signal are read once in this many of them. */
const PIVOTS_PER_POLL = 8;

export type Interruption = "iteration-limit" | "time-limit" | "aborted";

/** Thrown out of work that has no other way to stop. `Run.interruption` says why. */
export class Interrupted extends Error {}

class OutOfPivots extends Error {}

export function readTolerance({
  tolerance = DEFAULT_TOLERANCE,
}: Pick<Options, "tolerance">): number {
  if (typeof tolerance !== "number" || !(tolerance > 0 && tolerance < 1)) {
    throw InputError.expected("options.tolerance", "a number above 0 and below 1", tolerance);
  }
  return tolerance;
}

function checkOptions(options: SolveOptions): void {
  InputError.checkKeys("options", options, KEYS);
  const check = (
    key: keyof SolveOptions,
    expected: string,
    test: (value: unknown) => boolean,
  ): void => {
    const value: unknown = Reflect.get(options, key);
    if (value !== undefined && !test(value)) {
      throw InputError.expected(`options.${key}`, expected, value);
    }
  };
  const isAmount = (value: unknown): value is number => typeof value === "number" && value >= 0;
  check("method", `one of ${METHODS.join(", ")}`, (value) => METHODS.includes(value as string));
  check("presolve", "true or false", (value) => typeof value === "boolean");
  check("crossover", "true or false", (value) => typeof value === "boolean");
  if (options.basis !== undefined) checkBasis(options.basis, "options.basis");
  check("maxIterations", "a whole number, 0 or more", (v) => isAmount(v) && Math.floor(v) === v);
  check("timeLimitMs", "a number, 0 or more", isAmount);
  check(
    "signal",
    "an AbortSignal",
    (value) => typeof (value as AbortSignal)?.aborted === "boolean",
  );
  check("onProgress", "a function", (value) => typeof value === "function");
}

/** One call of `solve`: its options, its clock and its count of iterations over all phases. */
export class Run {
  /** The method that is running, and the one for a start from cold. */
  method: Method;
  readonly coldMethod: Method;
  readonly tolerance: number;
  readonly presolve: boolean;
  readonly crossover: boolean;
  readonly basis: Basis | undefined;
  iterations = 0;
  phase: Progress["phase"] = "optimize";
  /** −1 when the user's objective is the negative of the problem's. */
  sign = 1;
  /** Set once a limit has cut some work short. */
  interruption: Interruption | undefined = undefined;
  private readonly options: SolveOptions;
  private readonly startedAt = performance.now();
  private pivots = 0;
  private pivotsPerIteration: number;
  private pivotsLeft = Infinity;

  constructor(options: SolveOptions, defaultMethod: Method = "auto") {
    checkOptions(options);
    this.options = options;
    this.basis = options.basis;
    this.coldMethod = options.method ?? defaultMethod;
    this.method = options.basis ? "simplex" : this.coldMethod;
    this.tolerance = readTolerance(options);
    this.presolve = options.presolve ?? true;
    this.crossover = options.crossover ?? true;
    this.pivotsPerIteration = this.method === "simplex" ? 1 : PIVOTS_PER_ITERATION;
  }

  /** Reads the clock and the signal. */
  hasTime(): boolean {
    const { signal, timeLimitMs = Infinity } = this.options;
    if (signal?.aborted) this.interruption ??= "aborted";
    if (timeLimitMs < Infinity && performance.now() - this.startedAt >= timeLimitMs) {
      this.interruption ??= "time-limit";
    }
    return this.interruption === undefined;
  }

  readonly poll = (): void => {
    if (!this.hasTime()) throw new Interrupted();
  };

  /** The result of some work that polls, or undefined if a limit has ended it. */
  unlessInterrupted<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (error instanceof Interrupted) return undefined;
      throw error;
    }
  }

  /** Asks leave for one more iteration. */
  mayContinue(): boolean {
    const { signal, maxIterations = Infinity } = this.options;
    if (this.iterations >= maxIterations && !signal?.aborted)
      this.interruption ??= "iteration-limit";
    return this.hasTime();
  }

  /** Counts and reports a finished iteration. */
  record(value: number, dualValue: number, residuals: Residuals): void {
    this.iterations++;
    this.report(value, dualValue, residuals);
  }

  report(value: number, dualValue: number, residuals: Residuals): void {
    const { phase } = this;
    const sign = phase === "optimize" ? this.sign : 1;
    this.options.onProgress?.({
      iteration: this.iterations,
      phase,
      value: sign * value,
      dualValue: sign * dualValue,
      residuals,
      elapsedMs: performance.now() - this.startedAt,
    });
  }

  /** The verdict is in, and the pivots from here on only make its proof shorter. */
  beginNarrowing(phase: Progress["phase"]): void {
    this.phase = phase;
    this.pivots = 0;
    this.pivotsPerIteration = PIVOTS_PER_ITERATION;
  }

  /** Gives up some work that asks for more pivots, so that no half-checked verdict comes of it. */
  withinPivots<T>(most: number, work: () => T): T | undefined {
    this.pivotsLeft = most;
    try {
      return work();
    } catch (error) {
      if (error instanceof OutOfPivots) return undefined;
      throw error;
    } finally {
      this.pivotsLeft = Infinity;
    }
  }

  mayPivot(): boolean {
    if (this.pivotsLeft-- <= 0) throw new OutOfPivots();
    if ((this.pivots + 1) % this.pivotsPerIteration === 0) return this.mayContinue();
    return this.pivots % PIVOTS_PER_POLL === 0 ? this.hasTime() : this.interruption === undefined;
  }

  /** `report` is called only if the pivot ends an iteration and someone listens. */
  countPivot(report: () => void): void {
    if (++this.pivots % this.pivotsPerIteration !== 0) return;
    this.iterations++;
    if (this.options.onProgress) report();
  }
}
