import { InputError, type SparseVector, toVector, type Vector } from "@vc/linalg";
import { addInto, checkSparse, isSparse } from "@vc/linalg/vectors";
import type {
  Cut,
  Evaluation,
  SparseEvaluation,
  SparseObjectiveAnswer,
  SparseSeparationAnswer,
} from "@vc/oracle";
import { readFinite, readNonNegative } from "./checks.js";
import type { SparseObjective } from "./types.js";

const listOf = <T>(answer: T | readonly T[]): readonly T[] =>
  Array.isArray(answer) ? (answer as readonly T[]) : [answer as T];

function copySlope(
  slope: Vector | SparseVector,
  length: number,
  field: string,
): Vector | SparseVector {
  if (!isSparse(slope)) return toVector(slope, length, field);
  checkSparse(slope, length, field);
  return { indices: Int32Array.from(slope.indices), values: Float64Array.from(slope.values) };
}

export function dense(slope: Vector | SparseVector, length: number): Vector {
  return isSparse(slope) ? addInto(new Float64Array(length), slope) : slope;
}

/**
 * Checked copies of a function's terms at x. An oracle may overwrite the point and reuse its
 * output, so oracles that are combined must share neither.
 */
export function askTerms(f: SparseObjective, x: Float64Array, field: string): SparseEvaluation[] {
  return readTerms(f(Float64Array.from(x)), x.length, field);
}

export function readTerms(
  answer: SparseObjectiveAnswer,
  dimension: number,
  field: string,
): SparseEvaluation[] {
  const terms = listOf(answer) as readonly SparseEvaluation[];
  if (terms.length === 0) throw InputError.expected(`${field}(x)`, "at least one term", answer);
  return terms.map((term, index) => {
    const name = terms === answer ? `${field}(x)[${index}]` : `${field}(x)`;
    if (term instanceof Promise) throw InputError.expected(name, "an evaluation", term);
    InputError.checkKeys(name, term, ["value", "subgradient", "error", "primal", "minorants"]);
    // Outside its domain a function has no subgradient, and the solver asks for none.
    if (Math.abs(term.value) === Infinity) {
      return { value: term.value, subgradient: new Float64Array(dimension) };
    }
    const { error, minorants } = term;
    const copy = copyCut(term, dimension, name);
    if (error !== undefined) copy.error = readError(error, `${name}.error`);
    if (minorants === undefined) return copy;
    if (!Array.isArray(minorants))
      throw InputError.expected(`${name}.minorants`, "a list", minorants);
    copy.minorants = Array.from(term.minorants!, (minorant, k) => {
      InputError.checkKeys(`${name}.minorants[${k}]`, minorant, ["value", "subgradient", "primal"]);
      return copyCut(minorant, dimension, `${name}.minorants[${k}]`);
    });
    return copy;
  });
}

/** Infinity says that the cut holds, and nothing of the true value. */
export function readError(error: number, field: string): number {
  return error === Infinity ? error : readNonNegative(error, field);
}

function copyCut(cut: SparseEvaluation, dimension: number, field: string): SparseEvaluation {
  const copy: SparseEvaluation = {
    value: readFinite(cut.value, `${field}.value`),
    subgradient: copySlope(cut.subgradient, dimension, `${field}.subgradient`),
  };
  if (cut.primal !== undefined) copy.primal = toVector(cut.primal, undefined, `${field}.primal`);
  return copy;
}

/** A term with the same change made to its own cut and to each minorant. */
export function mapCuts<T extends object>(
  term: SparseEvaluation,
  change: (cut: SparseEvaluation) => T,
): Omit<SparseEvaluation, keyof T | "minorants"> & T & { minorants?: (T & { value: number })[] } {
  const { minorants, ...own } = term;
  return {
    ...own,
    ...change(own),
    ...(minorants && { minorants: minorants.map((cut) => ({ ...cut, ...change(cut) })) }),
  };
}

/**
 * The sum of the terms, with their primal vectors one after another, as a solver reports them. Its
 * k-th minorant adds up each term's k-th, or the term's own cut where it has no more.
 */
export function addTerms(terms: readonly SparseEvaluation[], dimension: number): Evaluation {
  if (terms.length === 1) {
    return mapCuts(terms[0], (cut) => ({ subgradient: dense(cut.subgradient, dimension) }));
  }
  const sum = addCuts(terms, dimension);
  for (const { error } of terms) if (error !== undefined) sum.error = (sum.error ?? 0) + error;
  const count = terms.reduce((most, term) => Math.max(most, term.minorants?.length ?? 0), 0);
  if (count === 0 || !Number.isFinite(sum.value)) return sum;
  const minorants = Array.from({ length: count }, (_, k) =>
    addCuts(
      terms.map((term) => term.minorants?.[k] ?? term),
      dimension,
    ),
  );
  return { ...sum, minorants };
}

function addCuts(cuts: readonly SparseEvaluation[], dimension: number): Evaluation {
  const subgradient = new Float64Array(dimension);
  const sum: Evaluation = { value: 0, subgradient };
  for (const cut of cuts) {
    sum.value += cut.value;
    addInto(subgradient, cut.subgradient);
  }
  if (cuts.some((cut) => cut.primal)) {
    sum.primal = Float64Array.from(cuts.flatMap((cut) => Array.from(cut.primal ?? [])));
  }
  return sum;
}

export type DeepCut = Cut & { violation: number };

/** Checked copies of a set's cuts at x. */
export function askCuts(
  separate: (x: Float64Array) => SparseSeparationAnswer,
  x: Float64Array,
  field: string,
): DeepCut[] {
  const answer = separate(Float64Array.from(x)) ?? [];
  const cuts = listOf(answer);
  return cuts.map((cut, index) => {
    const name = cuts === answer ? `${field}(x)[${index}]` : `${field}(x)`;
    if (cut instanceof Promise) throw InputError.expected(name, "a cut", cut);
    InputError.checkKeys(name, cut, ["normal", "violation", "primal"]);
    return {
      normal: dense(copySlope(cut.normal, x.length, `${name}.normal`), x.length),
      violation: readNonNegative(cut.violation ?? 0, `${name}.violation`),
      ...(cut.primal !== undefined && {
        primal: toVector(cut.primal, undefined, `${name}.primal`),
      }),
    };
  });
}
