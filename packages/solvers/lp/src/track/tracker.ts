import { InputError } from "@vc/linalg";
import type { Limits } from "@vc/oracle";
import { type Interval, readLimits } from "@vc/oracle/internal";
import { pressedLimit, type Problem } from "../problem.js";
import { readTolerance } from "../run.js";
import type {
  Basis,
  OptimalResult,
  Result,
  SolveOptions,
  TrackedResult,
  Tracker,
} from "../types.js";
import { STRICT } from "./check.js";
import type { HotStart, WarmSolver } from "./warm-solver.js";

/** What a tracker needs of its prepared model. */
export interface Host {
  /** −1 where the user maximizes. */
  sign: number;
  warm: WarmSolver | undefined;
  solve(problem: Problem, options: SolveOptions): Result;
}

export class ModelTracker implements Tracker {
  private readonly warm: WarmSolver | undefined;
  private kept: HotStart | undefined;
  /** Whether `kept` stands for the basis, in place of `letters`. */
  private isKept = false;

  constructor(
    private readonly host: Host,
    private readonly base: Problem,
    private letters: Basis | undefined,
    private readonly keepsFactors: boolean,
  ) {
    this.warm = isCrossed(base.bounds) ? undefined : host.warm;
  }

  get basis(): Basis | undefined {
    return this.isKept ? this.warm?.basis(this.kept) : this.letters;
  }

  solve(limits: Limits, options: Pick<SolveOptions, "tolerance" | "signal"> = {}): TrackedResult {
    InputError.checkKeys("limits", limits, ["lower", "upper"]);
    InputError.checkKeys("options", options, ["tolerance", "signal"]);
    const { warm, base, host } = this;
    const { lower = base.limits.lower, upper = base.limits.upper } = limits;
    const given = { lower, upper };
    const isReady = areReady(given, base.matrix.rows);
    const problem = {
      ...base,
      limits: isReady ? given : readLimits(given, base.matrix.rows, "limits"),
    };
    const mayBeQuick = readTolerance(options) >= STRICT && !options.signal?.aborted;
    if (warm && mayBeQuick && (isReady || !isCrossed(problem.limits))) {
      if (this.solveQuickly(warm, problem, options.signal)) {
        const { value, bound } = warm.check;
        return {
          status: "optimal",
          value: host.sign * (value + base.constant) + 0,
          bound: host.sign * (bound + base.constant) + 0,
          rowDuals: warm.rowDuals(host.sign),
          iterations: warm.pivots,
        };
      }
    }
    return this.solveInFull(problem, options);
  }

  private solveQuickly(warm: WarmSolver, problem: Problem, signal?: AbortSignal): boolean {
    if (this.isKept) return warm.resume(problem, this.kept!, signal);
    if (!this.letters) return false;
    if (this.keepsFactors) this.kept ??= warm.newHotStart();
    if (!warm.start(problem, this.letters, this.kept, signal)) return false;
    this.isKept = this.keepsFactors;
    if (!this.isKept) this.letters = warm.basis();
    return true;
  }

  private solveInFull(problem: Problem, options: SolveOptions): TrackedResult {
    const { host, basis } = this;
    [this.letters, this.isKept] = [basis, false];
    let result = host.solve(problem, { ...options, basis });
    if (result.status === "stalled") result = host.solve(problem, { ...options, method: "hybrid" });
    if ("basis" in result) this.letters = result.basis ?? basis;
    if (result.status !== "optimal") return result;
    const { status, value, rowDuals, iterations } = result;
    return { status, value, bound: boundOf(problem, host.sign, result), rowDuals, iterations };
  }
}

/** Whether these are limits as a `Problem` has them, and none is crossed. They then need no copy. */
function areReady(limits: Limits, length: number): limits is Interval {
  const { lower, upper } = limits;
  if (!(lower instanceof Float64Array && upper instanceof Float64Array)) return false;
  return lower.length === length && upper.length === length && !isCrossed({ lower, upper });
}

function isCrossed({ lower, upper }: Interval): boolean {
  for (let i = 0; i < lower.length; i++) {
    if (!(lower[i] <= upper[i] && lower[i] < Infinity && upper[i] > -Infinity)) return true;
  }
  return false;
}

/** The duals' value. A dual that presses on no limit is rounding, which the check has allowed. */
function boundOf(problem: Problem, sign: number, result: OptimalResult): number {
  let sum = problem.constant;
  const add = (duals: Float64Array, limits: Interval): void =>
    duals.forEach((dual, i) => {
      const limit = pressedLimit(limits, i, sign * dual);
      if (Number.isFinite(limit)) sum += sign * dual * limit;
    });
  add(result.rowDuals, problem.limits);
  add(result.reducedCosts, problem.bounds);
  return sign * Math.min(sum, sign * result.value) + 0;
}
