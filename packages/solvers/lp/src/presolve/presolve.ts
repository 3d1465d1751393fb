import { excess, type Problem } from "../problem.js";
import { reduceColumn, removeSlack, substituteImpliedFree } from "./columns.js";
import { fixDominatedColumns } from "./dominated.js";
import { mergeParallelColumns, mergeParallelRows } from "./parallel.js";
import { type Presolved, Reduction, unchanged } from "./reduction.js";
import { reduceRow } from "./rows.js";
import { substituteDoubleton } from "./substitution.js";

/** Each round reads the whole matrix. They end once one removes less than this share of what is left. */
const LEAST_GAIN = 0.01;
const MOST_ROUNDS = 12;

/**
 * "none" removes only fixed variables and rows that say nothing, as the path needs. "basic" keeps
 * the variables among which optima may tie, so that a point inside the optimal face stays inside.
 */
export type PresolveLevel = "none" | "basic" | "full";

/** Removes what is plainly settled. It gives no verdict: whatever looks infeasible or unbounded stays. */
export function presolve(problem: Problem, level: PresolveLevel, poll: () => void): Presolved {
  if (level === "none" && suitsPath(problem)) return unchanged(problem);
  const [thorough, isFull] = [level !== "none", level === "full"];
  const reduction = new Reduction(problem);
  const { rows, columns } = reduction.matrix;
  const size = rows.first.length + columns.first.length;
  const gains = (work: () => void): boolean => {
    const before = reduction.removals;
    poll();
    work();
    return reduction.removals - before > LEAST_GAIN * (size - before);
  };
  const sweep = (): void => {
    reduceRows(reduction, isFull);
    eachColumn(reduction, reduceColumn);
    reduceRows(reduction, isFull);
  };
  const substitute = (): void => {
    eachColumn(reduction, removeSlack);
    fixDominatedColumns(reduction);
    eachColumn(reduction, substituteImpliedFree);
  };
  const merge = (): void => {
    mergeParallelRows(reduction);
    if (isFull) mergeParallelColumns(reduction);
  };
  for (let round = 0, merges = 2; thorough && round < MOST_ROUNDS; round++) {
    if (gains(sweep) && gains(sweep)) gains(sweep);
    if (isFull && gains(substitute)) continue;
    if (merges-- === 0 || !gains(merge)) break;
  }
  if (thorough) reduceRows(reduction, isFull);
  const { bounds, limits } = reduction;
  eachColumn(reduction, (_, j) => {
    if (bounds.lower[j] === bounds.upper[j]) reduction.fixVariable(j, bounds.lower[j]);
  });
  for (let i = 0; i < rows.first.length; i++) {
    if (!rows.isRemoved[i] && saysNothing(limits, i, rows.lengths[i])) reduction.removeRow(i);
  }
  return reduction.finish();
}

function saysNothing(limits: Problem["limits"], i: number, length: number): boolean {
  const isFree = limits.lower[i] === -Infinity && limits.upper[i] === Infinity;
  return isFree || (length === 0 && excess(limits, i, 0) <= 0);
}

function suitsPath({ bounds, limits, matrix: { starts } }: Problem): boolean {
  return (
    bounds.lower.every((lower, j) => lower < bounds.upper[j]) &&
    limits.lower.every((_, i) => !saysNothing(limits, i, starts[i + 1] - starts[i]))
  );
}

/** A row is looked at again at once if its own reduction has changed it. */
function reduceRows(reduction: Reduction, maySubstitute: boolean): void {
  const { isChanged } = reduction.activities;
  const { isRemoved, lengths } = reduction.matrix.rows;
  const { lower, upper } = reduction.limits;
  for (let i = 0; i < isChanged.length; i++) {
    while (isChanged[i] && !isRemoved[i]) {
      isChanged[i] = 0;
      reduceRow(reduction, i);
      const isDoubleton = !isRemoved[i] && lengths[i] === 2 && lower[i] === upper[i];
      if (isDoubleton && maySubstitute) substituteDoubleton(reduction, i);
    }
  }
}

function eachColumn(reduction: Reduction, reduce: (reduction: Reduction, j: number) => void): void {
  const { isRemoved } = reduction.matrix.columns;
  for (let j = 0; j < isRemoved.length; j++) if (!isRemoved[j]) reduce(reduction, j);
}
