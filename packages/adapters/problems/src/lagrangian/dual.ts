import { InputError, toSparse, toVector, type Vector } from "@vc/linalg";
import { transpose } from "@vc/linalg/matrices";
import { dotSize, equal } from "@vc/linalg/vectors";
import type { Cut, LinearRows, SparseEvaluation } from "@vc/oracle";
import { readError } from "../answers.js";
import { checkFunction, checkPoint, expandLimits, readCount, readFlag } from "../checks.js";
import type { ObjectiveProblem, SparseObjectiveProblem } from "../types.js";
import { DualCuts, type Relaxed } from "./cuts.js";

/** A subproblem's best solution, with any others that it came across. */
export interface Solutions {
  solution: Vector;
  /** Further points of the easy set. Each gives a cut, and the good ones save calls. */
  others?: readonly Vector[];
  /** How far the cost of `solution` may be from the best. Infinity for a heuristic's. */
  error?: number;
}

/** A subproblem's solution whose cost is within `error` of the best. */
export interface InexactSolution extends Solutions {
  error: number;
}

/** `ray`: the easy set goes on for ever in this direction, and `prices·z` improves along it. */
export type SubproblemAnswer = Vector | Solutions | { ray: Vector };

/** The problem of the best `cost·z` over an easy set, subject to rows that make it hard. */
export interface Relaxation {
  /** "minimize" by default. */
  sense?: "minimize" | "maximize";
  cost: Vector;
  /** The rows that move into the objective, each with one multiplier. */
  relaxed: LinearRows;
  /** Returns the z of the easy set that is best for `prices·z`, in the same sense. */
  subproblem: (prices: Float64Array) => SubproblemAnswer;
  /**
   * Where the easy set is a product over runs of consecutive variables: their common size, or a
   * list of their sizes. Each run is then a term of its own, which saves oracle calls.
   */
  blocks?: number | Vector;
  /** False leaves out the averaged solution, and the memory that it takes. */
  primal?: boolean;
}

/** A `Relaxation` that says whether each block's term lists only the rows that the block is in. */
export interface SparseRelaxation extends Relaxation {
  sparse: boolean;
}

const KEYS = ["sense", "cost", "relaxed", "subproblem", "blocks", "primal", "sparse"];

/** With more relaxed rows than this, the blocks' terms are sparse by default. */
const MOST_DENSE = 2000;

/** A ray may fail to improve by this share of the numbers involved, as an LP solver's may. */
const ROUNDING = 1e-9;

/**
 * The Lagrangian dual, to be solved in the opposite sense: `maximize` it for a minimization.
 * In the result, `value` is the bound, `x` the multipliers and `primal` the averaged solution.
 * A row with one limit has a multiplier of 0 or more. A row with two has a free one, positive
 * where the upper limit binds.
 *
 * With several `blocks` and more than 2,000 relaxed rows, the terms have sparse subgradients. The
 * solvers and the combinators take those; to read them yourself, set `sparse` either way.
 *
 * @example
 * ```ts
 * import { maximize } from "@vc/cutting-plane";
 * import { lagrangianDual } from "@vc/problems";
 *
 * // Cover three items with the cheapest choice of sets.
 * const dual = lagrangianDual({
 *   cost: [2, 2, 2],
 *   relaxed: { matrix: [[1, 1, 0], [0, 1, 1], [1, 0, 1]], lower: 1 },
 *   subproblem: (prices) => prices.map((price) => (price < 0 ? 1 : 0)),
 * });
 * console.log(maximize(dual).value); // 3
 * ```
 */
export function lagrangianDual(relaxation: SparseRelaxation & { sparse: false }): ObjectiveProblem;
export function lagrangianDual(relaxation: SparseRelaxation): SparseObjectiveProblem;
export function lagrangianDual(relaxation: Relaxation): ObjectiveProblem;
export function lagrangianDual(
  relaxation: Relaxation & { sparse?: boolean },
): SparseObjectiveProblem {
  const relaxed = readRelaxation(relaxation);
  const { cost, ends, direction, lower } = relaxed;
  const { subproblem } = relaxation;
  const dimension = lower.length;
  const cuts = new DualCuts(relaxed);
  const solveAt = (u: Float64Array): Found => {
    checkPoint(u, dimension);
    return readAnswer(subproblem(cuts.pricesAt(u)), cost.length);
  };

  // A solver asks `objective` at the point that `separate` has just accepted: one solve serves both.
  let accepted: { u: Float64Array; found: Found } | undefined;
  const separate = (u: Float64Array): Cut[] => {
    const found = solveAt(u);
    accepted = "ray" in found ? undefined : { u: Float64Array.from(u), found };
    if (!("ray" in found)) return [];
    const cut = cuts.cutAgainst(found.ray, cuts.pricesAt(u));
    if (cut.violation >= -ROUNDING * (dotSize(cost, found.ray) + dotSize(cut.normal, u))) {
      return [{ ...cut, violation: Math.max(cut.violation, 0) }];
    }
    throw new InputError(
      "subproblem(prices).ray",
      "expected a direction in which prices·z improves",
    );
  };
  const objective = (u: Float64Array): SparseEvaluation | SparseEvaluation[] => {
    const known = accepted && equal(accepted.u, u) ? accepted.found : undefined;
    accepted = undefined;
    const found = known ?? solveAt(u);
    if ("ray" in found)
      return { value: -direction * Infinity, subgradient: new Float64Array(dimension) };
    const terms = ends.map((_, block) => cuts.termOf(block, found.solutions, u));
    // Any one block may hold the whole error.
    if (found.error > 0) for (const term of terms) term.error = found.error;
    return terms.length === 1 ? terms[0] : terms;
  };
  const bounds = { lower: lower.map((_, i) => (cuts.isOneSided(i) ? 0 : -Infinity)) };
  return { dimension, bounds, objective, separate, hints: { extend: (cut) => cuts.extend(cut) } };
}

function readRelaxation(relaxation: Relaxation & { sparse?: boolean }): Relaxed {
  InputError.checkKeys("relaxation", relaxation, KEYS);
  const { sense = "minimize", relaxed, subproblem } = relaxation;
  if (sense !== "minimize" && sense !== "maximize") {
    throw InputError.expected("relaxation.sense", '"minimize" or "maximize"', sense);
  }
  checkFunction(subproblem, "relaxation.subproblem");
  InputError.checkKeys("relaxation.relaxed", relaxed, ["matrix", "lower", "upper"]);
  const columns = transpose(toSparse(relaxed.matrix, "relaxation.relaxed.matrix"));
  const { rows: size, columns: dimension } = columns;
  if (dimension === 0 || size === 0) {
    throw new InputError("relaxation.relaxed.matrix", "expected at least one row and one column");
  }
  const cost = toVector(relaxation.cost, size, "relaxation.cost");
  const { lower, upper } = expandLimits(relaxed, dimension, "relaxation.relaxed");
  const unlimited = lower.findIndex((limit, i) => limit === -Infinity && upper[i] === Infinity);
  if (unlimited >= 0) {
    throw new InputError("relaxation.relaxed", `row ${unlimited} has no lower or upper limit`);
  }
  const ends = blockEnds(relaxation.blocks ?? size, size);
  const byDefault = ends.length > 1 && dimension > MOST_DENSE;
  return {
    direction: sense === "minimize" ? 1 : -1,
    ...{ cost, columns, lower, upper, ends },
    sparse: readFlag(relaxation.sparse ?? byDefault, "relaxation.sparse"),
    keepPrimal: readFlag(relaxation.primal ?? true, "relaxation.primal"),
  };
}

/** A checked answer. The first of the solutions is the one that `error` is about. */
type Found = { solutions: Float64Array[]; error: number } | { ray: Float64Array };

function readAnswer(answer: SubproblemAnswer, size: number): Found {
  const field = "subproblem(prices)";
  if (typeof answer === "object" && answer !== null && "ray" in answer) {
    InputError.checkKeys(field, answer, ["ray"]);
    return { ray: toVector(answer.ray, size, `${field}.ray`) };
  }
  if (typeof answer !== "object" || answer === null || !("solution" in answer)) {
    return { solutions: [toVector(answer, size, field)], error: 0 };
  }
  InputError.checkKeys(field, answer, ["solution", "others", "error"]);
  const { solution, others = [], error = 0 }: Solutions = answer;
  if (!Array.isArray(others))
    throw InputError.expected(`${field}.others`, "a list of solutions", others);
  return {
    solutions: [
      toVector(solution, size, `${field}.solution`),
      ...Array.from(others, (other: Vector, k) => toVector(other, size, `${field}.others[${k}]`)),
    ],
    error: readError(error, `${field}.error`),
  };
}

function blockEnds(blocks: number | Vector, size: number): number[] {
  const field = "relaxation.blocks";
  if (typeof blocks === "number") {
    if (size % readCount(blocks, field) !== 0) {
      throw InputError.expected(field, `a size that divides the ${size} variables`, blocks);
    }
    return Array.from({ length: size / blocks }, (_, block) => (block + 1) * blocks);
  }
  let end = 0;
  const sizes = toVector(blocks, undefined, field);
  const ends = Array.from(sizes, (count, block) => (end += readCount(count, `${field}[${block}]`)));
  if (end !== size) throw InputError.expected(field, `sizes that add up to ${size}`, end);
  return ends;
}
