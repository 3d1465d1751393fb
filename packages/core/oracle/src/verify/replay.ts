// Turns a certificate into affine functions, from what the user's oracles and rows say now.

import { equal, mapEntries, type Slope } from "@vc/linalg/vectors";
import {
  countTerms,
  isOutside,
  readConstraints,
  readMinorants,
  readSum,
  type Term,
} from "../input/answer.js";
import { denseRow, type KnownData } from "../input/problem.js";
import { slopeOf } from "../input/result.js";
import type { AsyncSparseProblem, ObjectiveAnswer } from "../problem.js";
import type { Questions } from "../questions.js";
import type { Certificate, WeightedEvaluation } from "../result.js";
import type { Affine } from "./arithmetic.js";
import { apart, cutsAgain } from "./ask-again.js";

/** How far a group's weights may be from summing to 1. */
const WEIGHT_ROUNDING = 1e-12;

/** What the steps of one check share. `sign` turns the problem into a minimization. */
export interface Audit {
  problem: AsyncSparseProblem;
  known: KnownData;
  sign: number;
  reasons: string[];
  trusted: number;
  /** How far two answers may differ for the noise that the result reports. */
  noise: number;
  /** The objective's fresh answers, first at x: a term for each of the certificate's groups. */
  answers: { point: Float64Array; terms: Term[] }[];
}

/** An item as the oracle gives it now, and as it was recorded if an honest oracle may differ so. */
export interface Replayed extends Affine {
  recorded?: Affine;
}

/** Asks the objective, and remembers the answer. Gives each group's cut and minorants; undefined if it does not fit the groups. */
export function* evaluate(
  audit: Audit,
  groups: Int32Array[],
  x: Float64Array,
  given?: ObjectiveAnswer,
): Questions<Term[][] | undefined> {
  const answer = given ?? ((yield { oracle: "objective", x }) as ObjectiveAnswer);
  const count = groups.reduce((sum, { length }) => sum + length, 0);
  const fits = groups.every((terms) => terms.every((k) => k >= 0 && k < count));
  if (isOutside(answer, audit.sign) || countTerms(answer) !== count || !fits) return undefined;
  const terms = groups.map((group) => readSum(answer, x.length, group));
  audit.answers.push({ point: x, terms });
  return terms.map((own, k) => [own, ...readMinorants(answer, x.length, groups[k])]);
}

export function* replay(audit: Audit, certificate: Certificate): Questions<Replayed[]> {
  const { known, reasons } = audit;
  const sum: Replayed[] = [
    ...(yield* replayEvaluations(audit, certificate)),
    ...(yield* replayCuts(audit, certificate)),
    ...(yield* replayConstraints(audit, certificate)),
  ];
  for (const { row, weight } of certificate.rows) {
    if (Number.isInteger(row) && row >= 0 && row < known.matrix.rows) {
      const side = Math.sign(weight);
      const level = -side * known.rowLimits[weight > 0 ? "upper" : "lower"][row];
      const normal = denseRow(known, row, side);
      if (side) sum.push({ weight: side * weight, level, normal, group: -1 });
    } else reasons.push(`The problem has no row ${row}.`);
  }
  if (!sum.every(({ weight }) => weight >= 0)) reasons.push("A weight is negative.");
  return sum;
}

/** Groups the items, so that each point costs one oracle call. */
function byPoint<T extends { point: Float64Array }>(items: readonly T[]): Iterable<T[]> {
  const groups = new Map<string, T[]>();
  const keys = new Map<Float64Array, string>();
  for (const item of items) {
    const key = keys.get(item.point) ?? item.point.join();
    keys.set(item.point, key);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups.values();
}

function* replayEvaluations(audit: Audit, certificate: Certificate): Questions<Replayed[]> {
  const { problem, known, reasons } = audit;
  const { groups, evaluations } = certificate;
  if (evaluations.length === 0) return [];
  if (known.quasiconvex) reasons.push("A quasiconvex objective's cuts do not bound its value.");
  const termCount = checkGroups(audit, certificate);
  const sum: Replayed[] = [];
  for (const items of byPoint(termCount > 0 ? evaluations : [])) {
    const fresh = problem.objective && (yield* evaluate(audit, groups, items[0].point));
    if (problem.objective && !fresh) {
      reasons.push(`The objective does not have the certificate's ${termCount} terms, all finite.`);
      break;
    }
    for (const item of items) sum.push(evaluationOf(audit, item, fresh?.[item.group]));
  }
  return sum;
}

function evaluationOf(audit: Audit, item: WeightedEvaluation, given?: Term[]): Replayed {
  const { sign, noise } = audit;
  const { weight, point, group, value } = item;
  const own = { value, subgradient: slopeOf(item.subgradient, item.indices, point.length) };
  const affine = ({ value, subgradient }: Pick<Term, "value" | "subgradient">): Affine => {
    return {
      weight,
      point,
      group,
      level: sign * value,
      normal: mapEntries(subgradient, (g) => sign * g),
    };
  };
  const fresh = given && (item.error === Infinity ? nearest(given, own.subgradient) : given[0]);
  if (!fresh) audit.trusted++;
  if (!fresh || (fresh.value === item.value && equal(fresh.subgradient, own.subgradient))) {
    return affine(own);
  }
  // An inexact or noisy oracle need not repeat itself, nor a heuristic, and a kept cut is
  // another objective's answer.
  const mayDiffer = fresh.error > 0 || item.error === Infinity || noise > 0 || item.kept;
  return { ...affine(fresh), recorded: mayDiffer ? affine(own) : undefined };
}

/** Of the cuts that one call gave for a function, the one whose slope is most like this one. */
function nearest(terms: Term[], slope: Slope): Term {
  const distances = terms.map(({ subgradient }) => apart(subgradient, slope));
  return terms[distances.reduce((least, at, k) => (at < distances[least] ? k : least), 0)];
}

function* replayConstraints(audit: Audit, { cuts }: Certificate): Questions<Affine[]> {
  const { problem, reasons } = audit;
  const sum: Affine[] = [];
  for (const items of byPoint(cuts.filter(({ constraint }) => constraint !== undefined))) {
    const [{ point }] = items;
    const answer =
      problem.constraints && ((yield { oracle: "constraints", x: point }) as ObjectiveAnswer);
    const all = answer && !isOutside(answer, 1) ? readConstraints(answer, point.length) : [];
    for (const { weight, normal, indices, violation, constraint = NaN } of items) {
      const recorded = { value: violation, subgradient: slopeOf(normal, indices, point.length) };
      if (!all[constraint] && (problem.constraints || problem.objective)) {
        reasons.push(`The problem has no constraint ${constraint} at a point of the certificate.`);
      } else if (!all[constraint]) audit.trusted++;
      const { value, subgradient } = all[constraint]
        ? nearest(all[constraint], recorded.subgradient)
        : recorded;
      sum.push({ weight, level: value, normal: subgradient, point, group: -1 });
    }
  }
  return sum;
}

function* replayCuts(audit: Audit, certificate: Certificate): Questions<Affine[]> {
  const { problem, reasons } = audit;
  const cuts = certificate.cuts.filter(({ constraint }) => constraint === undefined);
  if (cuts.length > 0 && problem.objective && !problem.separate) {
    reasons.push("The certificate rests on cuts, and the problem has no separate.");
  }
  if (!problem.separate) audit.trusted += cuts.length;
  const sum: Affine[] = [];
  for (const items of byPoint(cuts)) {
    const recorded = items.map(({ normal, indices, point, violation }) => ({
      normal: slopeOf(normal, indices, point.length),
      violation,
    }));
    const fresh = problem.separate ? yield* cutsAgain(items[0].point, recorded) : recorded;
    if (fresh.length === 0) reasons.push("separate accepts a point that the certificate cuts off.");
    fresh.forEach(({ normal, violation: level }, k) => {
      sum.push({ weight: items[k].weight, level, normal, point: items[k].point, group: -1 });
    });
  }
  return sum;
}

/** The number of terms, if each is in one group and each group's weights sum to 1; else 0. */
function checkGroups({ reasons }: Audit, { groups, evaluations }: Certificate): number {
  const terms = groups.flatMap((group) => Array.from(group)).sort((a, b) => a - b);
  const sums = groups.map(() => 0);
  for (const { group, weight } of evaluations) sums[group] += weight;
  const whole = terms.every((term, k) => term === k) && groups.every(({ length }) => length > 0);
  if (!whole) reasons.push("The certificate's groups do not hold each term once.");
  const k = sums.findIndex((sum) => !(Math.abs(sum - 1) <= WEIGHT_ROUNDING));
  if (k >= 0) reasons.push(`The weights of group ${k} sum to ${sums[k]}, not 1.`);
  return whole && k < 0 ? terms.length : 0;
}
