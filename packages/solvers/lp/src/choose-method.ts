// Neither method is always the faster. The path's cost is known from the ordering of its factor,
// and the simplex method's shows in its first pivots. Both are counted in operations, never by a
// clock, so the choice is the same on every machine.
import type { Sparse } from "@vc/linalg";
import { type Poll, POLL_EVERY } from "@vc/linalg/internal";
import { findLayout, type Layout } from "./newton/choose.js";
import { type PathPlan, planPath } from "./path/follow.js";
import type { ReducedSimplex } from "./reduced-simplex.js";
import type { Run } from "./run.js";
import { scale } from "./scaling.js";
import type { GiveUpTest } from "./simplex/simplex.js";

/** Up to this much work in a factorization for each entry, row and variable, the path is seldom beaten. */
const CHEAP_FACTOR = 70;
/** Up to this much in all, it takes too little time to matter. */
const SMALL_FACTOR = 3e5;
/** A whole path takes about as long as this many operations of the simplex method for each of one factorization. */
const PATH_LENGTH = 18;

/** The pivots to come are put at this many for each row (or variable, if fewer), or for each violation if that is less. */
const PIVOTS_PER_ROW = 2;
const PIVOTS_PER_VIOLATION = 6;
const PIVOTS_PER_FORECAST = 32;
/** Whatever it promises, the simplex method gives up after this share of the path's cost. */
const MOST_SHARE = 0.7;

/** The first ordering may take this many operations for each entry, row and variable, but seldom needs over the second figure. */
const FIRST_ALLOWANCE = { each: 120, most: 1.5e7 };
/** A later one may take this share of the simplex method's work so far, or else this share of its forecast. */
const ORDERING_SHARES = { spent: 1 / 8, forecast: 1 / 60 };
/** The limits of one search and the next differ by this factor, so that few are wasted. */
const HEADROOM = 3;

/** The path to follow, or undefined if the simplex method is to finish, or has finished. */
export function choosePath(reduced: ReducedSimplex, run: Run): PathPlan | undefined {
  const { problem } = reduced.presolved;
  if (run.method === "simplex") return undefined;
  // Only a path ends inside the optimal face.
  if (run.method !== "auto" || !run.crossover) return planPath(problem, run.poll);
  const scaled = scale(problem);
  const { rows, columns, values } = problem.matrix;
  const size = values.length + rows + columns;
  const cheap = Math.max(SMALL_FACTOR, CHEAP_FACTOR * size);
  const search = new LayoutSearch(scaled.problem.matrix, run.poll);
  search.extend(
    HEADROOM * cheap,
    Math.min(FIRST_ALLOWANCE.each * size + POLL_EVERY, FIRST_ALLOWANCE.most),
  );
  if (search.work() > cheap) {
    const isPathCheaper = (spent: number, forecast: number): boolean => {
      const work = Math.max(spent / MOST_SHARE, forecast) / PATH_LENGTH;
      const allowance = Math.max(
        ORDERING_SHARES.spent * spent,
        ORDERING_SHARES.forecast * forecast,
      );
      if (search.work() > work) search.extend(HEADROOM * work, allowance);
      return search.work() <= work;
    };
    run.method = "simplex";
    if (reduced.optimize(byForecast(Math.min(rows, columns), isPathCheaper))) return undefined;
    if (run.interruption) return undefined;
    search.complete();
    if (search.layout) run.method = "auto";
  }
  return search.layout && { scaled, layout: search.layout };
}

/** An ordering can cost more than the whole simplex method, so the search goes only as far as the choice needs. */
class LayoutSearch {
  /** The fastest so far. */
  layout: Layout | undefined;
  private mostWork = 0;
  private allowance = 0;
  private wasCutShort = false;

  constructor(
    private readonly matrix: Sparse,
    private readonly poll: Poll,
  ) {}

  work(): number {
    return this.layout?.plan.work ?? Infinity;
  }

  /** Searches without limits, unless the path is already too cheap for a better layout to pay. */
  complete(): void {
    if (this.work() > HEADROOM * this.allowance) this.extend(Infinity, Infinity);
  }

  /** Searches again, if these limits are well past the one that ended the last search. */
  extend(mostWork: number, allowance: number): void {
    const isWider = this.wasCutShort
      ? allowance > HEADROOM * this.allowance
      : !this.layout && mostWork > HEADROOM * this.mostWork;
    if (!isWider) return;
    this.mostWork = Math.min(this.work(), mostWork);
    this.allowance = Math.max(this.allowance, allowance);
    this.wasCutShort = false;
    const onCutShort = (): void => void (this.wasCutShort = true);
    const limits = {
      mostWork: this.mostWork,
      allowance: this.allowance,
      onCutShort,
      poll: this.poll,
    };
    this.layout = findLayout(this.matrix, limits) ?? this.layout;
  }
}

/** Forecasts the work that is left from that of the later half of the pivots, as they grow dearer. */
function byForecast(
  rows: number,
  isTooMuch: (spent: number, forecast: number) => boolean,
): GiveUpTest {
  const history: number[] = [];
  let pivots = 0;
  return (work, violations) => {
    if (pivots++ % PIVOTS_PER_FORECAST !== 0) return false;
    const last = history.push(work) - 1;
    if (last < 2) return false;
    const half = last >> 1;
    const perPivot = (work - history[half]) / ((last - half) * PIVOTS_PER_FORECAST);
    return isTooMuch(
      work,
      perPivot * Math.min(PIVOTS_PER_ROW * rows, PIVOTS_PER_VIOLATION * violations),
    );
  };
}
