// Neither method is always the faster. The path's cost is known from the ordering of its factor,
// and the simplex method's shows in its first pivots. Both are counted in the simplex method's
// operations, never by a clock, so the choice is the same on every machine.
import type { Sparse } from "@vc/linalg";
import { POLL_EVERY } from "@vc/linalg/internal";
import { LayoutSearch } from "./newton/choose.js";
import { type PathPlan, planPath } from "./path/follow.js";
import { isMostlyFull } from "./problem.js";
import type { ReducedSimplex } from "./reduced-simplex.js";
import type { Run } from "./run.js";
import { scale } from "./scaling.js";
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

/** The first ordering may take this many operations for each entry, row and variable, but seldom needs over the second figure. */
const FIRST_ALLOWANCE = { each: 120, most: 1.5e7 };
/** Beyond that, orderings may take this share of the simplex method's work so far, or else this share of its forecast. */
const ORDERING_SHARES = { spent: 1 / 8, forecast: 1 / 60 };

/**
 * The path to follow, or undefined if the simplex method is to finish, or has finished. A trial of
 * the simplex method ends once the pivots so far, or those to come, cost more than the path would.
 */
export function choosePath(reduced: ReducedSimplex, run: Run): PathPlan | undefined {
  const { presolved, scaledMatrix } = reduced;
  const { problem } = presolved;
  if (run.method === "simplex") return undefined;
  // Only a path ends inside the optimal face.
  if (run.method !== "auto" || !run.crossover) return planPath(problem, run.poll, scaledMatrix);
  const search = new LayoutSearch(scaledMatrix.scaled, run.poll);
  const { rows, columns, values } = problem.matrix;
  const costOfLines = PATH_COST.perLine * (rows + columns);
  const size = values.length + rows + columns;
  const first = Math.min(FIRST_ALLOWANCE.each * size + POLL_EVERY, FIRST_ALLOWANCE.most);
  const hasPathWithin = (cost: number, allowance: number): boolean => {
    const work = (cost - costOfLines) / PATH_COST.perOperation;
    search.advance(work, first + allowance);
    return search.best !== undefined && search.best.plan.work <= work;
  };
  const isPathCheaper = (spent: number, forecast: number): boolean =>
    hasPathWithin(
      Math.max(spent, Math.min(forecast, costOfLines + spent / LEAST_TRIAL)),
      Math.max(ORDERING_SHARES.spent * spent, ORDERING_SHARES.forecast * forecast),
    );

  const perEntry = isMostlyFull(problem.matrix) ? QUICK_PER_FULL_ENTRY : 0;
  if (!hasPathWithin(Math.max(QUICK_PATH, perEntry * values.length), 0)) {
    run.method = "simplex";
    if (reduced.optimize(byForecast(problem.matrix, isPathCheaper))) return undefined;
    if (run.interruption) return undefined;
  }
  const layout = search.complete();
  if (!layout) return undefined;
  run.method = "auto";
  return { scaled: scale(problem, scaledMatrix), layout };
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
