// Neither method is always the faster. The path's cost is known from the ordering of its factor,
// and the simplex method's shows in its first pivots. Both are counted in operations, never by a
// clock, so the choice is the same on every machine.
import type { Sparse } from "@vc/linalg";
import { POLL_EVERY } from "@vc/linalg/internal";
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
/** The simplex method is expected to take this many pivots for each row, or variable if those are fewer. */
const PIVOTS_EACH = 2;
/** Whatever it promises, it gives up after this share of the path's cost. */
const MOST_SHARE = 0.6;
const PIVOTS_PER_FORECAST = 32;
/** The first ordering may take this many operations for each entry, row and variable. */
const CHEAP_ORDERING = 150;
/** A later one may take this share of the simplex method's work so far, or else this share of its forecast. */
const ORDERING_SHARES = { spent: 1 / 3, forecast: 1 / 40 };
/** An ordering that gave up is tried again once it may take this many times more. */
const RETRY_GROWTH = 3;

/** The path to follow, or undefined if the simplex method is to finish, or has finished. */
export function choosePath(reduced: ReducedSimplex, run: Run): PathPlan | undefined {
  const { problem } = reduced.presolved;
  if (run.method === "simplex") return undefined;
  // Only a path ends inside the optimal face.
  if (run.method !== "auto" || !run.crossover) return planPath(problem, run.poll);
  const scaled = scale(problem);
  const { matrix } = scaled.problem;
  const { rows, columns, values } = matrix;
  const size = values.length + rows + columns;
  const allowance = CHEAP_ORDERING * size + POLL_EVERY;
  let layout = layoutWithin(matrix, Math.max(SMALL_FACTOR, CHEAP_FACTOR * size), allowance, run);
  if (layout) return { scaled, layout };

  // An ordering can cost more than the whole simplex method, so it gets only a share of the time.
  let nextAllowance = 0;
  const isPathCheaper = (spent: number, forecast: number): boolean => {
    const work = Math.max(spent / MOST_SHARE, forecast) / PATH_LENGTH;
    const allowance = Math.max(ORDERING_SHARES.spent * spent, ORDERING_SHARES.forecast * forecast);
    if (!layout && allowance > nextAllowance && work > CHEAP_FACTOR * size) {
      layout = layoutWithin(matrix, RETRY_GROWTH * work, allowance, run);
      nextAllowance = RETRY_GROWTH * allowance;
    }
    return layout !== undefined && layout.plan.work < work;
  };
  run.method = "simplex";
  if (reduced.optimize(byForecast(Math.min(rows, columns), isPathCheaper)) || run.interruption)
    return undefined;
  layout ??= findLayout(matrix, Infinity, run.poll);
  if (layout) run.method = "auto";
  return layout && { scaled, layout };
}

class OverAllowance extends Error {}

/** The fastest layout, unless it takes over `mostWork` to factor, or over `allowance` to find. */
function layoutWithin(
  matrix: Sparse,
  mostWork: number,
  allowance: number,
  run: Run,
): Layout | undefined {
  const poll = (): void => {
    run.poll();
    if ((allowance -= POLL_EVERY) < 0) throw new OverAllowance();
  };
  try {
    return findLayout(matrix, mostWork, poll);
  } catch (error) {
    if (error instanceof OverAllowance) return undefined;
    throw error;
  }
}

/** Forecasts the simplex method's work from that of the later half of its pivots, as they grow dearer. */
function byForecast(
  size: number,
  isTooMuch: (spent: number, forecast: number) => boolean,
): GiveUpTest {
  const history: number[] = [];
  let pivots = 0;
  return (work) => {
    if (pivots++ % PIVOTS_PER_FORECAST !== 0) return false;
    const last = history.push(work) - 1;
    if (last < 2) return false;
    const half = last >> 1;
    const perPivot = (work - history[half]) / ((last - half) * PIVOTS_PER_FORECAST);
    return isTooMuch(work, PIVOTS_EACH * size * perPivot);
  };
}
