// Neither method is always the faster. The path's cost is known from the ordering of its factor,
// and the simplex method's shows in its first pivots. Both are counted in the simplex method's
// operations, never by a clock, so the choice is the same on every machine.
import type { Sparse } from "@vc/linalg";
import { type Poll, POLL_EVERY } from "@vc/linalg/internal";
import { findLayout, leastWork } from "./newton/choose.js";
import { type PathPlan, planPath } from "./path/follow.js";
import { isMostlyFull, type Problem } from "./problem.js";
import type { ReducedSimplex } from "./reduced-simplex.js";
import type { Run } from "./run.js";
import { scale, type Scaled } from "./scaling.js";
import type { GiveUpTest } from "./simplex/simplex.js";

/** A whole path costs this much for each operation of one factorization, and for each row and variable. */
const PATH_COST = { perOperation: 14, perLine: 1000 };
/** A path of up to this cost takes a millisecond or two, and is followed without a trial. */
const QUICK_PATH = 1e6;
/** So is one of this cost for each entry of a full matrix, all of which every pivot would read. */
const QUICK_PER_FULL_ENTRY = 1100;

/**
 * The dual method's pivots to come are put at a multiple of √(violated rows × variables), or of what
 * those rows would take at the rate at which they now fall, whichever is less.
 */
const DUAL_PIVOTS_LEFT = { bySize: 3.5, byTrend: 3 };
/** The primal method's violations say little, so its pivots are put at this share of the rows (or variables, if fewer). */
const PRIMAL_PIVOTS_LEFT = 0.3;
/** The first pivots can be the dearest, so the trial lasts at least this share of what the path's factorizations cost. */
const LEAST_TRIAL = 1 / 20;
const PIVOTS_PER_FORECAST = 16;

/** An ordering may take this many operations for each entry, row and variable, but seldom needs over the second figure. */
const FIRST_ALLOWANCE = { each: 120, most: 1.5e7 };
/** Beyond that, it may take this share of the simplex method's work so far, or else this share of its forecast. */
const ORDERING_SHARES = { spent: 1 / 8, forecast: 1 / 60 };
/** The limits of one search and the next differ by this factor, so that few are wasted. */
const HEADROOM = 3;

/**
 * The path to follow, or undefined if the simplex method is to finish, or has finished. A trial of
 * the simplex method ends once the pivots so far, or those to come, cost more than the path would.
 */
export function choosePath(reduced: ReducedSimplex, run: Run): PathPlan | undefined {
  const { problem } = reduced.presolved;
  if (run.method === "simplex") return undefined;
  // Only a path ends inside the optimal face.
  if (run.method !== "auto" || !run.crossover) return planPath(problem, run.poll);
  const { values } = problem.matrix;
  const search = new PathSearch(problem, run.poll);
  const perEntry = isMostlyFull(problem.matrix) ? QUICK_PER_FULL_ENTRY : 0;
  if (search.findsWithin(Math.max(QUICK_PATH, perEntry * values.length))) return search.plan;

  const isPathCheaper = (spent: number, forecast: number): boolean =>
    search.findsWithin(
      Math.max(spent, Math.min(forecast, search.costOfLines + spent / LEAST_TRIAL)),
      Math.max(ORDERING_SHARES.spent * spent, ORDERING_SHARES.forecast * forecast),
    );
  run.method = "simplex";
  if (reduced.optimize(byForecast(problem.matrix, isPathCheaper))) return undefined;
  if (run.interruption) return undefined;
  search.complete();
  if (search.plan) run.method = "auto";
  return search.plan;
}

/** An ordering can cost more than the whole simplex method, so the search goes only as far as the choice needs. */
class PathSearch {
  /** The fastest so far. */
  plan: PathPlan | undefined;
  /** The part of its cost that no layout changes. */
  readonly costOfLines: number;
  private scaled: Scaled | undefined;
  /** The limits of the last search, and whether its allowance ended it. */
  private mostWork = 0;
  private allowance: number;
  private wasCutShort = false;

  constructor(
    private readonly problem: Problem,
    private readonly poll: Poll,
  ) {
    const { rows, columns, values } = problem.matrix;
    const size = values.length + rows + columns;
    this.costOfLines = PATH_COST.perLine * (rows + columns);
    this.allowance = Math.min(FIRST_ALLOWANCE.each * size + POLL_EVERY, FIRST_ALLOWANCE.most);
  }

  /** Whether there is a path of at most this cost, as far as an ordering of `allowance` operations shows. */
  findsWithin(cost: number, allowance = 0): boolean {
    const work = (cost - this.costOfLines) / PATH_COST.perOperation;
    if (work < leastWork(this.problem.matrix)) return false;
    if (this.work() > work) this.extend(HEADROOM * work, allowance);
    return this.work() <= work;
  }

  /** Searches without limits, unless the path is already too cheap for a better layout to pay. */
  complete(): void {
    if (this.work() > HEADROOM * this.allowance) this.extend(Infinity, Infinity);
  }

  private work(): number {
    return this.plan?.layout.plan.work ?? Infinity;
  }

  /** Searches again, if these limits are well past the one that ended the last search. */
  private extend(mostWork: number, allowance: number): void {
    const isWider = this.wasCutShort
      ? allowance > HEADROOM * this.allowance
      : !this.plan && mostWork > HEADROOM * this.mostWork;
    if (!isWider) return;
    // A search that is allowed this many operations is not worth repeating for a smaller factor.
    this.mostWork = Math.min(this.work(), Math.max(mostWork, HEADROOM * this.allowance));
    this.allowance = Math.max(this.allowance, allowance);
    this.wasCutShort = false;
    const scaled = (this.scaled ??= scale(this.problem));
    const layout = findLayout(scaled.problem.matrix, {
      mostWork: this.mostWork,
      allowance: this.allowance,
      onCutShort: () => void (this.wasCutShort = true),
      poll: this.poll,
    });
    if (layout) this.plan = { scaled, layout };
  }
}

/** Forecasts the work that is left from the later half of the pivots, as they grow dearer. */
function byForecast(
  matrix: Sparse,
  isTooMuch: (spent: number, forecast: number) => boolean,
): GiveUpTest {
  const works: number[] = [];
  const violations: number[] = [];
  let pivots = 0;
  return (work, violatedRows) => {
    if (pivots++ % PIVOTS_PER_FORECAST !== 0) return false;
    const last = works.push(work) - 1;
    violations.push(violatedRows ?? Infinity);
    if (last === 0) return false;
    const half = last >> 1;
    const span = (last - half) * PIVOTS_PER_FORECAST;
    const left =
      violatedRows === undefined
        ? PRIMAL_PIVOTS_LEFT * Math.min(matrix.rows, matrix.columns)
        : dualPivotsLeft(matrix, violations.slice(half), span);
    return isTooMuch(work, (left * (work - works[half])) / span);
  };
}

/** From the counts of violated rows over the last `span` pivots. They swing widely, so the least is the guide. */
function dualPivotsLeft({ rows, columns }: Sparse, violations: number[], span: number): number {
  const least = violations.reduce((a, b) => Math.min(a, b), Math.min(rows, columns) / 2);
  const bySize = DUAL_PIVOTS_LEFT.bySize * Math.sqrt(least * columns);
  const present = violations.at(-1)!;
  const fall = (violations[0] - present) / span;
  return fall > 0 ? Math.min(bySize, (DUAL_PIVOTS_LEFT.byTrend * present) / fall) : bySize;
}
