import { InputError } from "@vc/linalg";
import { dotSize, valuesOf } from "@vc/linalg/vectors";
import {
  countTerms,
  isOutside,
  overflows,
  readCuts,
  readSum,
  readTerm,
  valueOf,
} from "../input/answer.js";
import type { SparseAnswer } from "../options.js";
import type { Goal, SparseObjectiveAnswer } from "../problem.js";
import type { Bundle, Layout, Reading } from "./bundle.js";
import { NO_GROUP, signOf, type CutData } from "./cut.js";
import { groupTerms } from "./grouping.js";

export interface ReadingRules {
  goal: Goal;
  quasiconvex: boolean;
  maxGroups: number;
  /** An earlier run's groups, which are kept if they fit. */
  earlier?: Int32Array[];
}

/** Checks and copies what the oracles said at `point`, and changes nothing. */
export function readAnswer(
  bundle: Bundle,
  rules: ReadingRules,
  point: Float64Array,
  { evaluation, cuts: separation }: SparseAnswer,
): Reading {
  const separating = readCuts(separation, point.length);
  if (separating.length > 0 && evaluation !== undefined) {
    const reason = "a point that is cut off has no value";
    throw new InputError("answer", `has both cuts and an evaluation; ${reason}`);
  }
  if (separating.length > 0 || rules.goal === "findFeasible") {
    const cuts = separating.map(({ normal, violation: level, primal }): CutData => {
      return { kind: "separation", group: NO_GROUP, point, normal, level, error: 0, primal };
    });
    return { point, cuts };
  }
  const answer = evaluation as SparseObjectiveAnswer;
  const sign = signOf(rules);
  if (isOutside(answer, sign) || towers(bundle, point, sign * valueOf(answer), answer)) {
    return { point, cuts: [], isOutside: true };
  }
  return readEvaluation(bundle, rules, point, answer);
}

/**
 * A value this many times above all that the best point shows is as good as infinite: its cut would
 * be lost to rounding on the way back, and its subgradient may have overflowed.
 */
const TOWERING = 1e12;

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

function readEvaluation(
  { best, grouping, primalLengths }: Bundle,
  rules: ReadingRules,
  point: Float64Array,
  answer: SparseObjectiveAnswer,
): Reading {
  const expected = primalLengths?.length;
  if (expected !== undefined && countTerms(answer) !== expected) {
    throw InputError.expected("evaluation", `${expected} terms, as before`, countTerms(answer));
  }
  const layout = best ? undefined : layOut(rules, point.length, answer);
  const sign = signOf(rules);
  const cuts = (layout?.grouping ?? grouping).map((terms, k): CutData => {
    const { value, subgradient: normal, error, primal } = readSum(answer, point.length, terms);
    const length = best?.cuts[k].primal?.length ?? 0;
    if (best && (primal?.length ?? 0) !== length) {
      const before = `${length} numbers, as before`;
      throw InputError.expected("evaluation.primal", before, primal?.length);
    }
    const values = valuesOf(normal);
    if (sign < 0) for (let j = 0; j < values.length; j++) values[j] = -values[j];
    const [kind, group] = rules.quasiconvex
      ? (["level-set", NO_GROUP] as const)
      : (["objective", k] as const);
    return { kind, group, point, normal, level: sign * value, error, primal };
  });
  return { point, cuts, layout };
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
  return { grouping, primalLengths, groups: quasiconvex ? 0 : grouping.length };
}
