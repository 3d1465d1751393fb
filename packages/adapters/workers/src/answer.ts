import { type Cut, type Evaluation, InputError, type SparseVector, type Vector } from "@vc/oracle";

/** An evaluation. One whose value is infinite needs no subgradient. */
export interface TermEvaluation extends Omit<Evaluation, "subgradient" | "minorants"> {
  subgradient?: Vector | SparseVector;
  minorants?: readonly TermMinorant[];
}

export interface TermMinorant {
  value: number;
  subgradient: Vector | SparseVector;
  primal?: Vector;
}

export interface TermCut extends Omit<Cut, "normal"> {
  normal: Vector | SparseVector;
}

/** What a term says at x: its evaluation, those of its own parts, or cuts if x is not in the set. */
export type TermAnswer = (TermEvaluation | { terms: TermEvaluation[] } | { cuts: TermCut[] }) & {
  /** Handed back with this term's next point, wherever that runs: a basis to start from, say. */
  state?: string;
  /** From a program: the constraints that this term evaluates. A module has them in its problem. */
  constraints?: TermEvaluation[];
};

export const EVALUATION_KEYS = ["value", "subgradient", "error", "primal", "minorants"];

/**
 * A copy of a term's answer, as the term may reuse its arrays. Only the shape is checked here:
 * NaN and infinities go on unchanged to the solver, which judges them as it does any oracle's.
 */
export function copyAnswer(answer: TermAnswer, dimension: number, field: string): TermAnswer {
  if (typeof answer !== "object" || answer === null || Array.isArray(answer)) {
    throw InputError.expected(field, "an object", answer);
  }
  const { state, constraints, ...content } = answer;
  let copy: TermAnswer;
  if ("cuts" in content) {
    InputError.checkKeys(field, content, ["cuts"]);
    copy = { cuts: copyList(content.cuts, dimension, `${field}.cuts`, copyCut) };
  } else if ("terms" in content) {
    InputError.checkKeys(field, content, ["terms"]);
    copy = { terms: copyList(content.terms, dimension, `${field}.terms`, copyEvaluation) };
  } else {
    // An instance of a class may inherit its fields, which `content` would lack.
    const isBare = state === undefined && constraints === undefined;
    copy = copyEvaluation(isBare ? (answer as Evaluation) : content, dimension, field);
  }
  if (constraints !== undefined) {
    copy.constraints = copyList(constraints, dimension, `${field}.constraints`, copyEvaluation);
  }
  if (state === undefined) return copy;
  if (typeof state !== "string") throw InputError.expected(`${field}.state`, "a string", state);
  return { ...copy, state };
}

function copyList<T>(
  list: readonly T[],
  dimension: number,
  field: string,
  copy: (item: T, dimension: number, field: string) => T,
): T[] {
  if (!Array.isArray(list)) throw InputError.expected(field, "a list", list);
  return Array.from(list as T[], (item, i) => copy(item, dimension, `${field}[${i}]`));
}

function copyEvaluation(answer: TermEvaluation, dimension: number, field: string): TermEvaluation {
  InputError.checkKeys(field, answer, [...EVALUATION_KEYS, "state"]);
  const { value, subgradient, error, primal, minorants } = answer;
  const copy: TermEvaluation = { value: readNumber(value, `${field}.value`) };
  if (subgradient != null || Math.abs(value) !== Infinity) {
    copy.subgradient = copySlope(subgradient, dimension, `${field}.subgradient`);
  }
  if (error !== undefined) copy.error = readNumber(error, `${field}.error`);
  if (primal !== undefined) copy.primal = copyNumbers(primal, `${field}.primal`);
  if (minorants !== undefined) {
    copy.minorants = copyList(minorants, dimension, `${field}.minorants`, copyMinorant);
  }
  return copy;
}

function copyMinorant(minorant: TermMinorant, dimension: number, field: string): TermMinorant {
  InputError.checkKeys(field, minorant, ["value", "subgradient", "primal"]);
  return copyEvaluation(minorant, dimension, field) as TermMinorant;
}

function copyCut(cut: TermCut, dimension: number, field: string): TermCut {
  InputError.checkKeys(field, cut, ["normal", "violation", "primal"]);
  const { normal, violation, primal } = cut;
  const copy: TermCut = { normal: copySlope(normal, dimension, `${field}.normal`) };
  if (violation !== undefined) copy.violation = readNumber(violation, `${field}.violation`);
  if (primal !== undefined) copy.primal = copyNumbers(primal, `${field}.primal`);
  return copy;
}

function copySlope(
  slope: Vector | SparseVector | undefined,
  dimension: number,
  field: string,
): Vector | SparseVector {
  if (typeof slope !== "object" || slope === null || !("indices" in slope)) {
    return copyNumbers(slope as Vector, field, dimension);
  }
  InputError.checkKeys(field, slope, ["indices", "values"]);
  const indices = copyNumbers(slope.indices, `${field}.indices`);
  const k = indices.findIndex((j) => !(Number.isInteger(j) && j >= 0 && j < dimension));
  if (k >= 0) {
    const expected = `a whole number from 0 to ${dimension - 1}`;
    throw InputError.expected(`${field}.indices[${k}]`, expected, indices[k]);
  }
  const values = copyNumbers(slope.values, `${field}.values`, indices.length);
  return { indices: new Int32Array(indices), values };
}

function readNumber(value: unknown, field: string): number {
  if (typeof value !== "number") throw InputError.expected(field, "a number", value);
  return value;
}

export function copyNumbers(list: Vector, field: string, length?: number): Float64Array {
  if (typeof list !== "object" || !Number.isInteger(list?.length)) {
    throw InputError.expected(field, "a list of numbers", list);
  }
  if (length !== undefined && list.length !== length) {
    throw InputError.expected(field, `a list of length ${length}`, list);
  }
  if (list instanceof Float64Array) return list.slice();
  const copy = new Float64Array(list.length);
  for (let i = 0; i < copy.length; i++) {
    copy[i] = typeof list[i] === "number" ? list[i] : readNumber(list[i], `${field}[${i}]`);
  }
  return copy;
}
