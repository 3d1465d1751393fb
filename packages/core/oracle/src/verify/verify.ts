import { dotSize } from "@vc/linalg/vectors";
import { isOutside, readConstraints, readCuts, readSum } from "../input/answer.js";
import type { Interval } from "../input/limits.js";
import { readProblem } from "../input/problem.js";
import { readResult, slopeOf } from "../input/result.js";
import { brokenRow, roundingAt } from "../input/rows.js";
import type {
  AsyncSparseProblem,
  ObjectiveAnswer,
  SparseProblem,
  SeparationAnswer,
} from "../problem.js";
import { answerAsync, answerSync, type Questions } from "../questions.js";
import type { AnyResult } from "../result.js";
import { prove } from "./prove.js";
import { agreeing } from "./refute.js";
import { evaluate, replay, type Audit } from "./replay.js";

export interface Verification {
  /** True if the evidence supports the result's point, value, bound and gap, and its verdict. */
  valid: boolean;
  /** The bound that the certificate proves, worked out afresh. */
  bound: number;
  /** What does not hold, a sentence each. Empty when valid. */
  reasons: string[];
  /** How many recorded answers were taken on trust: no oracle was there, or an inexact one varied. */
  trusted: number;
}

/** A fresh answer may fall short of the claim by a tenth of the tolerance, within these limits. */
const SHORTFALL = { least: 1e-13, most: 1e-7 };

/**
 * Rechecks a result: asks the oracles again at `x` and at each point of the
 * certificate, and works the bound out from their answers, exactly. Where the problem is passed without its
 * oracles, the answers recorded in the certificate are taken on trust.
 *
 * @example
 * ```ts
 * import { minimize, verify, type Problem } from "@vc/cutting-plane";
 *
 * const problem: Problem = {
 *   dimension: 1,
 *   objective: ([x]) => ({ value: Math.abs(x - 3), subgradient: [Math.sign(x - 3)] }),
 * };
 * const result = minimize(problem);
 * console.log(verify(problem, result).valid); // true
 * console.log(verify(problem, { ...result, bound: 1 }).valid); // false
 * ```
 */
export function verify(problem: SparseProblem, result: AnyResult): Verification {
  return answerSync(problem, check(problem, result));
}

/**
 * `verify` for oracles that may return promises.
 *
 * @example
 * ```ts
 * import { minimizeAsync, verifyAsync, type AsyncProblem } from "@vc/cutting-plane";
 *
 * const problem: AsyncProblem = {
 *   dimension: 1,
 *   objective: async ([x]) => ({ value: Math.abs(x - 3), subgradient: [Math.sign(x - 3)] }),
 * };
 * const result = await minimizeAsync(problem);
 * console.log((await verifyAsync(problem, result)).valid); // true
 * ```
 */
export function verifyAsync(problem: AsyncSparseProblem, result: AnyResult): Promise<Verification> {
  return answerAsync(problem, check(problem, result));
}

function* check(problem: AsyncSparseProblem, claimed: AnyResult): Questions<Verification> {
  const known = readProblem(problem);
  const result = readResult(claimed, known.dimension, "result");
  const { status, certificate, x, value, bound, gap, tolerance } = result;
  const sign = result.goal === "maximize" ? -1 : 1;
  const noise = Math.max(0, result.noise ?? 0);
  const audit: Audit = { problem, known, sign, reasons: [], trusted: 0, noise, answers: [] };
  const { reasons } = audit;
  const share = Math.min(Math.max(0.1 * tolerance || 0, SHORTFALL.least), SHORTFALL.most);
  // In small units a shortfall is measured by the numbers in the proof, and not by 1.
  const unit = Math.min(1, sizeOf(result) || 1);
  const exceeds = (a: number, b: number, slack = 0): boolean =>
    !(a <= b || a <= b + slack + share * Math.max(unit, Math.abs(b)));
  const slack = Math.min(2 * noise, gap);

  const isWorse = (fresh: number): boolean => exceeds(sign * fresh, sign * (value ?? NaN), slack);
  if (x) yield* checkPoint(audit, result, x, isWorse);
  else if (["optimal", "feasible"].includes(status)) reasons.push("The result has no point.");

  let proven = -Infinity;
  if (certificate) {
    const box = boxOf(audit, result);
    const items = agreeing(audit, yield* replay(audit, certificate), slack);
    const supports = (found: number): boolean => !exceeds(sign * bound, found);
    if (box) proven = yield* prove(audit, result, items, box, supports);
  }
  if (status === "infeasible" && proven !== Infinity) {
    reasons.push("The certificate does not prove that the set is empty.");
  } else if (exceeds(sign * bound, proven)) {
    reasons.push(`The certificate proves a bound of ${sign * proven}, not ${bound}.`);
  }
  if (value !== undefined && gap !== Infinity && exceeds(sign * value - gap, sign * bound)) {
    reasons.push(`The gap ${gap} is less than the distance from the value to the bound.`);
  }
  const allowed = Math.max(
    result.absoluteTolerance ?? tolerance,
    tolerance * Math.abs(value ?? NaN),
  );
  if (status === "optimal" && !(gap <= allowed)) {
    reasons.push(`The gap ${gap} is not within the tolerance ${tolerance}.`);
  }
  return { valid: reasons.length === 0, bound: sign * proven, reasons, trusted: audit.trusted };
}

function* checkPoint(
  audit: Audit,
  { value, certificate }: AnyResult,
  x: Float64Array,
  isWorse: (fresh: number) => boolean,
): Questions<void> {
  const { problem, known, reasons } = audit;
  const before = reasons.length;
  const j = x.findIndex((at, j) => at < known.bounds.lower[j] || at > known.bounds.upper[j]);
  if (j >= 0) reasons.push(`x[${j}] is outside its bounds.`);
  const i = brokenRow(known, x);
  if (i >= 0) reasons.push(`x breaks row ${i}.`);
  if (problem.separate && reasons.length === before) {
    const answer = (yield { oracle: "separate", x }) as SeparationAnswer;
    if (readCuts(answer, x.length).length > 0) reasons.push("separate rejects x.");
  }
  if (problem.constraints && reasons.length === before) {
    const answer = (yield { oracle: "constraints", x }) as ObjectiveAnswer;
    const k = isOutside(answer, 1)
      ? [answer].flat().findIndex(({ value }) => !(value <= 0))
      : readConstraints(answer, x.length).findIndex(
          ([own]) => own.value > roundingAt(own.subgradient, x),
        );
    if (k >= 0) reasons.push(`x breaks constraint ${k}.`);
  }
  if (problem.objective && value !== undefined && reasons.length === before) {
    const answer = (yield { oracle: "objective", x }) as ObjectiveAnswer;
    const { sign } = audit;
    const fresh = isOutside(answer, sign) ? sign * Infinity : readSum(answer, x.length).value;
    if (isWorse(fresh)) reasons.push(`The objective at x is ${fresh}, not ${value}.`);
    if (certificate) yield* evaluate(audit, certificate.groups, x, answer);
  }
}

/** The size of the numbers behind a result's value. */
function sizeOf({ certificate, value = 0 }: AnyResult): number {
  return (certificate?.evaluations ?? []).reduce(
    (sum, item) =>
      sum +
      item.weight *
        (Math.abs(item.value) +
          dotSize(slopeOf(item.subgradient, item.indices, item.point.length), item.point)),
    Math.abs(value),
  );
}

/** The user's bounds, with the result's region standing in for the missing ones. */
function boxOf({ known, reasons }: Audit, { region, x }: AnyResult): Interval | undefined {
  const side = (name: keyof Interval): Float64Array =>
    known.bounds[name].map((at, j) => (Number.isFinite(at) ? at : (region?.[name][j] ?? NaN)));
  const box = { lower: side("lower"), upper: side("upper") };
  for (let j = 0; j < known.dimension; j++) {
    const [lower, upper] = [box.lower[j], box.upper[j]];
    const margin = x ? Math.max(1, Math.abs(x[j]) / 2) : 1;
    const inside =
      (Number.isFinite(known.bounds.lower[j]) || lower <= (x ? x[j] : upper) - margin) &&
      (Number.isFinite(known.bounds.upper[j]) || upper >= (x ? x[j] : lower) + margin);
    if (!inside || !Number.isFinite(upper - lower)) {
      reasons.push(`Variable ${j} lacks a bound, and the region does not enclose it.`);
      return undefined;
    }
  }
  return box;
}
