import { InputError, toVector, type SparseVector, type Vector } from "@vc/linalg";
import { checkSparse, isSparse, maxAbs, SlopeSum, type Slope } from "@vc/linalg/vectors";
import type {
  SparseCut as Cut,
  SparseEvaluation as Evaluation,
  SparseObjectiveAnswer as ObjectiveAnswer,
  SparseSeparationAnswer as SeparationAnswer,
} from "../problem.js";

const EVALUATION_KEYS = ["value", "subgradient", "error", "primal", "minorants"];
const MINORANT_KEYS = ["value", "subgradient", "primal"];
const CUT_KEYS = ["normal", "violation", "primal"];

/** A checked copy of an evaluation, or of the sum of several. */
export interface Term {
  value: number;
  subgradient: Slope;
  error: number;
  primal?: Float64Array;
}

export interface CheckedCut {
  normal: Slope;
  violation: number;
  primal?: Float64Array;
}

function checkObject(field: string, answer: unknown, keys: string[]): void {
  if (typeof (answer as PromiseLike<unknown> | undefined)?.then === "function") {
    const advice = "an async oracle needs the function whose name ends in Async";
    throw new InputError(field, `expected an object, got a promise; ${advice}`);
  }
  if (ArrayBuffer.isView(answer)) {
    const advice =
      "x is a Float64Array, so write Array.from(x, f) for a list of objects, not x.map(f)";
    throw new InputError(
      field,
      `expected { ${keys[0]}, ${keys[1]} }, got a typed array; ${advice}`,
    );
  }
  InputError.checkKeys(field, answer, keys);
}

export function checkNotNegative(field: string, value: number): void {
  if (!(Number.isFinite(value) && value >= 0)) {
    throw InputError.expected(field, "a finite number, 0 or more", value);
  }
}

type Given = Vector | SparseVector;

/** Checks a subgradient or a normal without a copy. `toVector` explains one that is malformed. */
function checkSlope(slope: Given, length: number, field: string, key: string): Given {
  if (isSparse(slope)) {
    checkSparse(slope, length, `${field}.${key}`);
    return slope;
  }
  let j = 0;
  if (slope?.length === length) while (j < length && Number.isFinite(slope[j])) j++;
  return j === length ? slope : toVector(slope, length, `${field}.${key}`);
}

/** A checked term. Its subgradient is still the oracle's own, so it must be used at once. */
export type LentTerm = Omit<Term, "subgradient"> & { subgradient: Given };

function readEvaluation(
  evaluation: Evaluation,
  dimension: number,
  field: string,
  keys = EVALUATION_KEYS,
): LentTerm {
  checkObject(field, evaluation, keys);
  const { value, subgradient, error = 0, primal } = evaluation;
  if (!Number.isFinite(value)) {
    throw InputError.expected(`${field}.value`, "a finite number", value);
  }
  if (!(typeof error === "number" && error >= 0)) {
    throw InputError.expected(`${field}.error`, "a number, 0 or more", error);
  }
  return {
    value,
    subgradient: checkSlope(subgradient, dimension, field, "subgradient"),
    error,
    primal: primal === undefined ? undefined : toVector(primal, undefined, `${field}.primal`),
  };
}

/**
 * Whether an answer says that its point is outside the objective's domain: a term is +Infinity, once
 * multiplied by `sign`. Such a term needs no subgradient.
 */
export function isOutside(answer: ObjectiveAnswer, sign: number): boolean {
  return [answer].flat().some((term) => term?.value === sign * Infinity);
}

/** Whether a subgradient has an infinite entry, whatever else may be wrong with it. */
export function overflows(answer: ObjectiveAnswer): boolean {
  const isInfinite = (slope: Given): boolean =>
    maxAbs(isSparse(slope) ? slope.values : slope) === Infinity;
  return [answer].flat().some((term) => isInfinite(term?.subgradient ?? []));
}

/** The sum of an answer's values, whatever else may be wrong with it. */
export function valueOf(answer: ObjectiveAnswer): number {
  return [answer].flat().reduce((sum, term) => sum + Number(term?.value), 0);
}

/** The number of terms in an answer of `objective`. */
export function countTerms(answer: ObjectiveAnswer): number {
  if (!Array.isArray(answer)) return 1;
  if (answer.length === 0) throw InputError.expected("evaluation", "at least one term", answer);
  return answer.length;
}

/** Term k as the oracle gave it, and its name in a message. */
function termOf(answer: ObjectiveAnswer, k: number, name: string): [Evaluation, string] {
  return Array.isArray(answer)
    ? [(answer as Evaluation[])[k], `${name}[${k}]`]
    : [answer as Evaluation, name];
}

export function readTerm(
  answer: ObjectiveAnswer,
  dimension: number,
  k: number,
  name = "evaluation",
): LentTerm {
  const [term, field] = termOf(answer, k, name);
  return readEvaluation(term, dimension, field);
}

/** Checks and adds up some terms, by default all. Their primals are joined. */
export function readSum(
  answer: ObjectiveAnswer,
  dimension: number,
  terms?: ArrayLike<number>,
  name?: string,
): Term {
  const count = terms?.length ?? countTerms(answer);
  return sumOf(count, dimension, (i) => readTerm(answer, dimension, terms?.[i] ?? i, name));
}

/** The minorants of the sum of some checked terms. The kth is made of each term's kth, or else of its own cut. */
export function readMinorants(
  answer: ObjectiveAnswer,
  dimension: number,
  terms: ArrayLike<number>,
  name = "evaluation",
): Term[] {
  let count = 0;
  for (let i = 0; i < terms.length; i++) {
    const [{ minorants = [] }, field] = termOf(answer, terms[i], name);
    if (!Array.isArray(minorants))
      throw InputError.expected(`${field}.minorants`, "a list", minorants);
    count = Math.max(count, minorants.length);
  }
  const partOf = (i: number, k: number): LentTerm => {
    const [{ minorants = [], primal }, field] = termOf(answer, terms[i], name);
    if (k >= minorants.length) return readTerm(answer, dimension, terms[i], name);
    const part = readEvaluation(minorants[k], dimension, `${field}.minorants[${k}]`, MINORANT_KEYS);
    if (part.primal && part.primal.length !== primal?.length) {
      const expected = `${primal?.length ?? "no"} numbers, as its evaluation has`;
      throw InputError.expected(`${field}.minorants[${k}].primal`, expected, part.primal.length);
    }
    return part;
  };
  return Array.from({ length: count }, (_, k) => {
    return { ...sumOf(terms.length, dimension, (i) => partOf(i, k)), error: Infinity };
  });
}

function sumOf(count: number, dimension: number, termAt: (i: number) => LentTerm): Term {
  const slopes = new SlopeSum(dimension);
  let [value, error] = [0, 0];
  const primals: Float64Array[] = [];
  for (let i = 0; i < count; i++) {
    const term = termAt(i);
    value += term.value;
    error += term.error;
    slopes.add(term.subgradient);
    if (term.primal) primals.push(term.primal);
  }
  const sum: Term = { value, subgradient: slopes.total(), error };
  if (!Number.isFinite(value + maxAbs(sum.subgradient))) {
    throw new InputError("evaluation", "the sum of its terms overflows");
  }
  if (primals.length > 0) sum.primal = primals.length > 1 ? join(primals) : primals[0];
  return sum;
}

/** For each constraint, its own cut and then its minorants. */
export function readConstraints(answer: ObjectiveAnswer, dimension: number): Term[][] {
  return Array.from({ length: Array.isArray(answer) ? answer.length : 1 }, (_, k) => [
    readSum(answer, dimension, [k], "constraints"),
    ...readMinorants(answer, dimension, [k], "constraints"),
  ]);
}

export function join(parts: readonly Float64Array[]): Float64Array {
  const joined = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

function readCut(cut: Cut, dimension: number, field: string): CheckedCut {
  checkObject(field, cut, CUT_KEYS);
  const { violation = 0 } = cut;
  checkNotNegative(`${field}.violation`, violation);
  const normal = new SlopeSum(dimension)
    .add(checkSlope(cut.normal, dimension, field, "normal"))
    .total();
  if (violation === 0 && maxAbs(normal) === 0) {
    throw new InputError(`${field}.normal`, "is zero with no violation, so it separates nothing");
  }
  if (cut.primal === undefined) return { normal, violation };
  return { normal, violation, primal: toVector(cut.primal, undefined, `${field}.primal`) };
}

/** True if this answer of `separate` says that the point is in the set. */
export function accepts(answer: SeparationAnswer): boolean {
  return answer == null || (Array.isArray(answer) && answer.length === 0);
}

export function readCuts(answer: SeparationAnswer, dimension: number): CheckedCut[] {
  if (answer == null) return [];
  if (!Array.isArray(answer)) return [readCut(answer as Cut, dimension, "cut")];
  return Array.from(answer as Cut[], (cut, k) => readCut(cut, dimension, `cuts[${k}]`));
}
