import { clamp, isSparse, SlopeSum, valuesOf } from "@vc/linalg/vectors";
import type { LentTerm } from "../input/answer.js";

/**
 * The cuts of one call may hold `numbers`, as a run keeps several calls' in several forms. Dense terms
 * beyond `dense` are merged, since a model of many of them is nearly as good as one for each. A
 * sparse term for each variable may come on top of that.
 */
const MOST = { numbers: 1e6, dense: 4000, all: 20_000 };
/** So many groups are allowed whatever their cuts take. */
export const FEWEST_GROUPS = 32;

/** The most groups for which dense cuts are affordable. */
export function mostDenseGroups(dimension: number): number {
  return clamp(Math.floor(MOST.numbers / dimension), FEWEST_GROUPS, MOST.dense);
}

/** Splits the terms of a sum into groups with a model each: `most`, or if that is Infinity, as many as fit. */
export function groupTerms(
  terms: readonly LentTerm[],
  dimension: number,
  most: number,
): Int32Array[] {
  if (most < Infinity) return gatherTerms(terms, most);
  const dense = mostDenseGroups(dimension);
  if (terms.length <= dense) return gatherTerms(terms, dense);
  const finest = gatherTerms(terms, Math.min(MOST.dense + dimension, MOST.all));
  const numbers = finest.reduce((sum, group) => sum + numbersIn(terms, group, dimension), 0);
  return numbers <= MOST.numbers ? finest : gatherTerms(terms, dense);
}

/** What a group's cut holds, to judge by this answer. A list of zeros says nothing of the next one. */
function numbersIn(terms: readonly LentTerm[], group: Int32Array, dimension: number): number {
  const sum = new SlopeSum(dimension);
  for (const k of group) {
    const { subgradient } = terms[k];
    if (!isSparse(subgradient) && firstVariable(subgradient) === Infinity) return dimension;
    sum.add(subgradient);
  }
  return valuesOf(sum.total()).length;
}

/**
 * A group's model is as good as separate ones when its terms depend on the same variables. So the
 * terms are sorted by the first variable that their subgradient touches, and cut between variables.
 */
function gatherTerms(terms: readonly LentTerm[], most: number): Int32Array[] {
  if (terms.length <= most) return terms.map((_, k) => Int32Array.of(k));
  const byVariable = new Map<number, number[]>();
  let variable = 0;
  terms.forEach(({ subgradient }, k) => {
    const first = firstVariable(subgradient);
    // A term that is flat here stays with its neighbour.
    if (first < Infinity) variable = first;
    const run = byVariable.get(variable) ?? [];
    run.push(k);
    byVariable.set(variable, run);
  });
  const runs = [...byVariable].sort(([a], [b]) => a - b).map(([, run]) => run);
  const spare = most - runs.length;
  const groups =
    spare < 0
      ? split(runs, most).map((some) => some.flat())
      : runs.flatMap((run) => split(run, 1 + Math.floor((spare * run.length) / terms.length)));
  return groups.map((group) => Int32Array.from(group).sort());
}

function firstVariable(slope: LentTerm["subgradient"]): number {
  if (!isSparse(slope)) {
    for (let j = 0; j < slope.length; j++) if (slope[j] !== 0) return j;
    return Infinity;
  }
  let first = Infinity;
  for (let k = 0; k < slope.indices.length; k++) {
    if (slope.values[k] !== 0) first = Math.min(first, slope.indices[k]);
  }
  return first;
}

/** Cuts a list into at most `count` consecutive parts, as evenly as it divides. */
export function split<T>(items: T[], count: number): T[][] {
  const parts = Math.min(count, items.length);
  const edge = (k: number): number => Math.floor((k * items.length) / parts);
  return Array.from({ length: parts }, (_, k) => items.slice(edge(k), edge(k + 1)));
}
