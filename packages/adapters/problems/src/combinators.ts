import { InputError, type MatrixLike, toSparse, toVector, type Vector } from "@vc/linalg";
import { dot, isSparse, scaled } from "@vc/linalg/vectors";
import type { Evaluation, SparseEvaluation } from "@vc/oracle";
import { affine, transposeTimes } from "./algebra.js";
import { addTerms, askTerms, dense, mapCuts } from "./answers.js";
import { checkFunction, checkPoint, readFinite, readFunctions, vectorOrZeros } from "./checks.js";
import type { Objective, SingleObjective, SparseObjective } from "./types.js";
import { versioned } from "./version.js";

/** Of a maximum. More save calls, and each costs the solver a row. */
const MOST_MINORANTS = 10;

/** The map x ↦ `matrix · x + offset`. */
export interface AffineMap {
  matrix: MatrixLike;
  /** Zero by default. */
  offset?: Vector;
}

/**
 * The function `cost·x + constant`.
 *
 * @example
 * ```ts
 * import { linearFunction } from "@vc/problems";
 *
 * console.log(linearFunction([2, 3], 1)(Float64Array.of(1, 1)).value); // 6
 * ```
 */
export function linearFunction(cost: Vector, constant = 0): SingleObjective {
  const slope = toVector(cost, undefined, "cost");
  readFinite(constant, "constant");
  const oracle: SingleObjective = (x) => {
    checkPoint(x, slope.length);
    return { value: dot(slope, x) + constant, subgradient: slope.slice() };
  };
  return versioned(oracle, ["linearFunction", slope, constant]);
}

/**
 * The sum of the functions. Their terms stay apart, so that a solver can model each.
 *
 * Here and in the other combinators, each part gets its own copy of x, and must answer
 * synchronously. A part's `error` and `minorants` carry through, and so does `primal`, except
 * through `maximum`.
 *
 * @example
 * ```ts
 * import { linearFunction, sum } from "@vc/problems";
 *
 * const f = sum([linearFunction([1, 0]), linearFunction([0, 2])]);
 * console.log(f(Float64Array.of(3, 4)).map((term) => term.value)); // [3, 8]
 * ```
 */
export function sum(functions: readonly Objective[]): (x: Float64Array) => Evaluation[];
/** Sparse terms stay sparse. */
export function sum(functions: readonly SparseObjective[]): (x: Float64Array) => SparseEvaluation[];
export function sum(functions: readonly SparseObjective[]): SparseObjective {
  const parts = readFunctions(functions, "functions");
  const oracle: SparseObjective = (x) => parts.flatMap((f, i) => askTerms(f, x, `functions[${i}]`));
  return versioned(oracle, ["sum"], parts);
}

/**
 * The same function with its terms added up into one evaluation.
 *
 * @example
 * ```ts
 * import { linearFunction, sum, total } from "@vc/problems";
 *
 * const f = total(sum([linearFunction([1, 0]), linearFunction([0, 2])]));
 * console.log(f(Float64Array.of(3, 4)).value); // 11
 * ```
 */
export function total(f: SparseObjective): SingleObjective {
  checkFunction(f, "f");
  const oracle: SingleObjective = (x) => addTerms(askTerms(f, x, "f"), x.length);
  return versioned(oracle, ["total"], [f]);
}

/**
 * The largest of some convex functions. The next few largest are its minorants. It gives no
 * `primal`, as theirs cannot be averaged.
 *
 * @example
 * ```ts
 * import { linearFunction, maximum } from "@vc/problems";
 *
 * const absolute = maximum([linearFunction([1]), linearFunction([-1])]);
 * console.log(absolute(Float64Array.of(-4))); // value 4, subgradient [−1], and one minorant
 * ```
 */
export function maximum(functions: readonly SparseObjective[]): SingleObjective {
  const parts = readFunctions(functions, "functions");
  const oracle: SingleObjective = (x) => {
    const answers = parts.map((f, i) => addTerms(askTerms(f, x, `functions[${i}]`), x.length));
    const top = answers.reduce((a, b) => (b.value > a.value ? b : a));
    const { value, subgradient } = top;
    if (!Number.isFinite(value)) return { value, subgradient };
    // An inexact function that looks lower may be the largest in truth.
    const error = answers.reduce((most, a) => Math.max(most, a.value - value + (a.error ?? 0)), 0);
    const minorants = answers
      .flatMap((answer) => [answer, ...(answer.minorants ?? [])])
      .filter((cut) => cut !== top && Number.isFinite(cut.value))
      .sort((a, b) => b.value - a.value)
      .slice(0, MOST_MINORANTS)
      .map((cut) => ({ value: cut.value, subgradient: cut.subgradient }));
    return {
      value,
      subgradient,
      ...(error > 0 && { error }),
      ...(minorants.length > 0 && { minorants }),
    };
  };
  return versioned(oracle, ["maximum"], parts);
}

/**
 * The function `factor · f`. A negative factor turns one to maximize into one to minimize.
 *
 * @example
 * ```ts
 * import { linearFunction, scale } from "@vc/problems";
 *
 * console.log(scale(linearFunction([2]), -1)(Float64Array.of(3))); // value −6, subgradient [−2]
 * ```
 */
export function scale(f: Objective, factor: number): Objective;
/** Sparse terms stay sparse. */
export function scale(f: SparseObjective, factor: number): SparseObjective;
export function scale(f: SparseObjective, factor: number): SparseObjective {
  checkFunction(f, "f");
  readFinite(factor, "factor");
  const oracle: SparseObjective = (x) =>
    mapTerms(askTerms(f, x, "f"), (term) => ({
      ...mapCuts(term, ({ value, subgradient }) => ({
        value: Number.isFinite(value) || factor !== 0 ? factor * value : value,
        subgradient: isSparse(subgradient)
          ? { ...subgradient, values: scaled(factor, subgradient.values) }
          : scaled(factor, subgradient),
      })),
      ...(term.error !== undefined && { error: factor === 0 ? 0 : Math.abs(factor) * term.error }),
    }));
  return versioned(oracle, ["scale", factor], [f]);
}

/**
 * The function x ↦ `f(matrix · x + offset)`.
 *
 * @example
 * ```ts
 * import { compose, linearFunction } from "@vc/problems";
 *
 * // 3 (2x − 8)
 * const f = compose(linearFunction([3]), { matrix: [[2]], offset: [-8] });
 * console.log(f(Float64Array.of(5))); // value 6, subgradient [6]
 * ```
 */
export function compose(f: SparseObjective, map: AffineMap): Objective {
  checkFunction(f, "f");
  InputError.checkKeys("map", map, ["matrix", "offset"]);
  const matrix = toSparse(map.matrix, "map.matrix");
  const offset = vectorOrZeros(map.offset, matrix.rows, "map.offset");
  const oracle: Objective = (x) => {
    checkPoint(x, matrix.columns);
    return mapTerms(askTerms(f, affine(matrix, x, offset), "f"), (term) =>
      mapCuts(term, (cut) => ({
        subgradient: transposeTimes(matrix, dense(cut.subgradient, matrix.rows)),
      })),
    );
  };
  return versioned(oracle, ["compose", matrix, offset], [f]);
}

function mapTerms<T>(terms: SparseEvaluation[], change: (term: SparseEvaluation) => T): T | T[] {
  return terms.length === 1 ? change(terms[0]) : terms.map(change);
}
