import { InputError } from "@vc/linalg";
import { dotSize, valuesOf, maxAbs, norm, unpack, type Slope } from "@vc/linalg/vectors";
import { freeNormal, type Subspace } from "../domain/subspace.js";
import {
  countTerms,
  isOutside,
  overflows,
  readConstraints,
  readCuts,
  readMinorants,
  readSum,
  readTerm,
  type Term,
  valueOf,
} from "../input/answer.js";
import { roundingAt } from "../input/rows.js";
import type { SparseAnswer } from "../options.js";
import type { Goal, SparseObjectiveAnswer } from "../problem.js";
import type { Bundle, Layout, Reading } from "./bundle.js";
import { NO_GROUP, signOf, TOWERING, type CutData } from "./cut.js";
import { groupTerms } from "./grouping.js";

export interface ReadingRules {
  goal: Goal;
  quasiconvex: boolean;
  maxGroups: number;
  subspace: Subspace;
  /** The point repeats or tests an earlier answer, so that even a towering value is of use. */
  isQuery?: boolean;
  /** An earlier run's groups, which are kept if they fit. */
  earlier?: Int32Array[];
}

/** Checks and copies what the oracles said at `point`, and changes nothing. */
export function readAnswer(
  bundle: Bundle,
  rules: ReadingRules,
  point: Float64Array,
  { evaluation, cuts: separation, constraints }: SparseAnswer,
): Reading {
  const cuts = readCuts(separation, point.length).map(
    ({ normal, violation: level, primal }): CutData => {
      return { kind: "separation", group: NO_GROUP, point, normal, level, error: 0, primal };
    },
  );
  const reading: Reading = { point, cuts, evaluation: [], further: [] };
  if (cuts.length > 0) {
    if (evaluation === undefined) return reading;
    const reason = "a point that is cut off has no value";
    throw new InputError("answer", `has both cuts and an evaluation; ${reason}`);
  }
  if (constraints !== undefined || bundle.constraints)
    addConstraints(reading, bundle, rules.subspace, constraints);
  if (rules.goal === "findFeasible" || reading.isOutside) return reading;
  const answer = evaluation as SparseObjectiveAnswer;
  const sign = signOf(rules);
  const isTooHigh = rules.isQuery
    ? overflows(answer)
    : towers(bundle, point, sign * valueOf(answer), answer);
  if (isOutside(answer, sign) || isTooHigh) {
    return { ...reading, isOutside: cuts.length === 0 };
  }
  addEvaluation(reading, bundle, rules, answer);
  return reading;
}

/** A constraint this high has a cut that is nearly useless, and whose square overflows. */
const HUGE = 1e100;

/** Whether there is a point to step back toward. */
function hasModestAnswer({ best, recent }: Bundle): boolean {
  return best !== undefined || (recent.length > 0 && recent.every(({ level }) => level <= HUGE));
}

function addConstraints(
  reading: Reading,
  bundle: Bundle,
  subspace: Subspace,
  answer?: SparseObjectiveAnswer,
): void {
  const { point, cuts, further } = reading;
  reading.isOutside = answer !== undefined && isOutside(answer, 1);
  if (reading.isOutside) return;
  const all = answer === undefined ? [] : readConstraints(answer, point.length);
  if (all.length !== (bundle.constraints ?? all.length)) {
    throw InputError.expected(
      "constraints",
      `${bundle.constraints} of them, as before`,
      all.length,
    );
  }
  reading.isOutside = all.some(([{ value }]) => value > HUGE) && hasModestAnswer(bundle);
  if (reading.isOutside) return;
  // A constraint that the equations hold at 0 is met to its last digits, as no point can do better.
  const settled = new Set<Slope>();
  for (const term of subspace.basic.length > 0 ? all.flat() : []) {
    const { value, subgradient: normal } = term;
    const isRounding = Math.abs(value) <= roundingAt(normal, point);
    if (!isRounding || maxAbs(freeNormal(subspace, unpack(normal))) !== 0) continue;
    term.value = 0;
    settled.add(normal);
  }
  reading.heights = Float64Array.from(all, ([{ value, error }]) => value + error);
  const holding: CutData[] = [];
  all.forEach((terms, constraint) => {
    for (const { value: level, subgradient: normal, error, primal } of terms) {
      const cut: CutData = {
        kind: "separation",
        group: NO_GROUP,
        point,
        normal,
        level,
        error,
        primal,
        constraint,
      };
      if (level > 0) cuts.push(cut);
      else if (settled.has(normal)) further.push(cut);
      else if (maxAbs(normal) > 0) holding.push(cut);
    }
  });
  // Of many that hold, only the nearest can come to matter: no more than there are variables.
  const distance = new Map(holding.map((cut) => [cut, -cut.level / norm(cut.normal)]));
  holding.sort((a, b) => distance.get(a)! - distance.get(b)!);
  for (const cut of holding.slice(0, point.length)) further.push(cut);
  // An inexact constraint that may be broken gives no cut to go by, so the run steps back.
  reading.isOutside = cuts.length === 0 && reading.heights.some((height) => height > 0);
}

function towers(
  { best, scale = 0, groups }: Bundle,
  point: Float64Array,
  value: number,
  answer: SparseObjectiveAnswer,
): boolean {
  if (!best || groups === 0) return false;
  const size = Math.max(Math.abs(best.value), scale);
  if (!(value > TOWERING * size)) return false;
  const step = point.map((at, j) => at - best.point[j]);
  const change = best.cuts.reduce((sum, { normal }) => sum + dotSize(normal, step), 0);
  return (size + change > 0 && value > TOWERING * change) || overflows(answer);
}

function addEvaluation(
  reading: Reading,
  bundle: Bundle,
  rules: ReadingRules,
  answer: SparseObjectiveAnswer,
): void {
  const { point, evaluation, further } = reading;
  const expected = bundle.primalLengths?.length;
  if (expected !== undefined && countTerms(answer) !== expected) {
    throw InputError.expected("evaluation", `${expected} terms, as before`, countTerms(answer));
  }
  if (expected === undefined) reading.layout = layOut(rules, point.length, answer);
  const { grouping, primalLengths = [] } = reading.layout ?? bundle;
  const sign = signOf(rules);
  const isInfeasible = reading.cuts.length > 0 || undefined;
  const cutOf = ({ value, subgradient: normal, error, primal }: Term, k: number): CutData => {
    const values = valuesOf(normal);
    if (sign < 0) for (let j = 0; j < values.length; j++) values[j] = -values[j];
    const [kind, group] = rules.quasiconvex
      ? (["level-set", NO_GROUP] as const)
      : (["objective", k] as const);
    return { kind, group, point, normal, level: sign * value, error, primal, isInfeasible };
  };
  grouping.forEach((terms, k) => {
    const sum = readSum(answer, point.length, terms);
    const length = terms.reduce((total, term) => total + primalLengths[term], 0);
    if ((sum.primal?.length ?? 0) !== length) {
      throw InputError.expected(
        "evaluation.primal",
        `${length} numbers, as before`,
        sum.primal?.length,
      );
    }
    evaluation.push(cutOf(sum, k));
    for (const minorant of rules.quasiconvex ? [] : readMinorants(answer, point.length, terms)) {
      const primal = minorant.primal?.length === length ? minorant.primal : undefined;
      further.push(cutOf({ ...minorant, primal }, k));
    }
  });
}

function layOut(rules: ReadingRules, dimension: number, answer: SparseObjectiveAnswer): Layout {
  const { quasiconvex, earlier } = rules;
  const terms = Array.from({ length: countTerms(answer) }, (_, k) =>
    readTerm(answer, dimension, k),
  );
  const most = quasiconvex ? 1 : rules.maxGroups;
  const fits =
    earlier &&
    earlier.length <= most &&
    earlier.reduce((count, { length }) => count + length, 0) === terms.length;
  const grouping = fits ? earlier : groupTerms(terms, dimension, most);
  const primalLengths = Int32Array.from(terms, ({ primal }) => primal?.length ?? 0);
  return { grouping, primalLengths };
}
