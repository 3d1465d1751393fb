// A cut stands only as far as no fresh answer lies below it.
import { addScaled, clampToBox, dot, dotSize, rise } from "@vc/linalg/vectors";
import type { Placed } from "../bundle/cut.js";
import { overshootOf } from "../bundle/noise.js";
import { accepts } from "../input/answer.js";
import { brokenRow } from "../input/rows.js";
import type { SeparationAnswer } from "../problem.js";
import type { Questions } from "../questions.js";
import { evaluate, type Audit, type Replayed } from "./replay.js";

/** What the arithmetic of an oracle may lose, relative to the numbers in an answer. */
const ROUNDING = 1e-12;
/** Probes go to where the fresh cuts are below the recorded ones by these multiples of the doubt. */
const DEPTHS = [4, 100, 1e4];

/** Lowers each cut that passes above the answer at x, as one from far away may by its rounding. */
export function agreeing({ answers, sign }: Audit, items: Replayed[], slack: number): Replayed[] {
  return items.map((item) => {
    const own = answers[0]?.terms[item.group];
    if (!own) return item;
    const top = sign * own.value + own.error + slack;
    return { ...item, level: item.level - overshootOf(item as Placed, answers[0].point, top) };
  });
}

/** Asks at a few feasible points where the recorded cuts claim most beyond the fresh ones. */
export function* probe(
  audit: Audit,
  groups: Int32Array[],
  items: Replayed[],
  { x, gap }: { x: Float64Array; gap: number },
): Questions<void> {
  const { known, problem, answers } = audit;
  const way = new Float64Array(x.length);
  for (const { weight, normal, recorded } of items) {
    if (!recorded) continue;
    addScaled(way, weight, recorded.normal);
    addScaled(way, -weight, normal);
  }
  const errors = answers.map(({ terms }) => terms.reduce((sum, { error }) => sum + error, 0));
  const step = (gap + audit.noise + Math.max(0, ...errors)) / dot(way, way);
  for (const depth of step > 0 && step < Infinity ? DEPTHS : []) {
    const point = clampToBox(
      x.map((at, j) => at + depth * step * way[j]),
      known.bounds,
    );
    if (brokenRow(known, point) >= 0) return;
    const cuts = problem.separate && ((yield { oracle: "separate", x: point }) as SeparationAnswer);
    if (!accepts(cuts) || !(yield* evaluate(audit, groups, point))) return;
  }
}

/** Whether a recorded cut passes above the most that the objective can be at some fresh answer. */
export function isRefuted({ answers, sign, noise }: Audit, { recorded }: Replayed): boolean {
  if (!recorded?.point) return false;
  const { level, normal, point: from, group } = recorded;
  return answers.some(({ point, terms }) => {
    const { value, error } = terms[group];
    const size = Math.abs(level) + Math.abs(value) + dotSize(normal, from) + dotSize(normal, point);
    return level + rise(normal, from, point) - sign * value > error + 4 * noise + ROUNDING * size;
  });
}
