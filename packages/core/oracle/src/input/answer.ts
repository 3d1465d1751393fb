import { InputError, toVector, type SparseVector, type Vector } from "@vc/linalg";
import { checkSparse, isSparse, maxAbs, SlopeSum, type Slope } from "@vc/linalg/vectors";
import type {
  SparseCut as Cut,
  SparseEvaluation as Evaluation,
  SparseObjectiveAnswer as ObjectiveAnswer,
  SparseSeparationAnswer as SeparationAnswer,
} from "../problem.js";

const EVALUATION_KEYS = ["value", "subgradient", "error", "primal"];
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

function readEvaluation(evaluation: Evaluation, dimension: number, field: string): LentTerm {
  checkObject(field, evaluation, EVALUATION_KEYS);
  const { value, subgradient, error = 0, primal } = evaluation;
  if (!Number.isFinite(value)) {
    throw InputError.expected(`${field}.value`, "a finite number", value);
  }
  if (error !== 0) checkNotNegative(`${field}.error`, error);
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
  return [answer].flat().some((term) => isInfinite(term.subgradient ?? []));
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

export function readTerm(answer: ObjectiveAnswer, dimension: number, k: number): LentTerm {
  if (!Array.isArray(answer)) return readEvaluation(answer as Evaluation, dimension, "evaluation");
  return readEvaluation((answer as Evaluation[])[k], dimension, `evaluation[${k}]`);
}

/** Checks and adds up some terms, by default all. Their primals are joined. */
export function readSum(answer: ObjectiveAnswer, dimension: number, terms?: Int32Array): Term {
  const count = terms?.length ?? countTerms(answer);
  const slopes = new SlopeSum(dimension);
  let [value, error] = [0, 0];
  const primals: Float64Array[] = [];
  for (let i = 0; i < count; i++) {
    const term = readTerm(answer, dimension, terms?.[i] ?? i);
    value += term.value;
    error += term.error;
    slopes.add(term.subgradient);
    if (term.primal) primals.push(term.primal);
  }
  const sum: Term = { value, subgradient: slopes.total(), error };
  if (!Number.isFinite(value + error + maxAbs(sum.subgradient))) {
    throw new InputError("evaluation", "the sum of its terms overflows");
  }
  if (primals.length > 0) sum.primal = primals.length > 1 ? join(primals) : primals[0];
  return sum;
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
