// `estimate`: how far the value is still likely to fall. It is a guess, and proves nothing.
import { addScaled } from "@vc/linalg/vectors";
import type { Bundle } from "../bundle/bundle.js";
import { totalError, totalLevel } from "../bundle/cut.js";
import type { History } from "./state.js";

/** The gain is measured over this share of the evaluations so far, and a few more. */
const WINDOW = { share: 0.2, extra: 3 };
/** Records closer than this share of their age are merged, so that few are ever held. */
const SPACING = 0.02;
/** The spread is that of a value for each variable, within these limits. */
const SAMPLE = { least: 10, most: 200 };
/** A value is far up if it passes the best by this many times the size of that, or of the first. */
const FAR_UP = 10;

export function emptyHistory(): History {
  return { evaluations: 0, records: [], values: [], estimate: Infinity };
}

function sampleSize({ best }: Bundle): number {
  return Math.min((best?.at.length ?? 0) + SAMPLE.least, SAMPLE.most);
}

function windowStart({ evaluations }: History): number {
  return (1 - WINDOW.share) * evaluations - WINDOW.extra;
}

/** Takes in the last answer, if it was an evaluation. */
export function remember(history: History, bundle: Bundle, start: Float64Array): void {
  const { recent, best } = bundle;
  if (!best || recent.length === 0 || recent[0].kind === "separation") return;
  const { records, values } = history;
  const evaluations = ++history.evaluations;
  values.push(totalLevel(recent) + (totalError(recent) < Infinity ? totalError(recent) : 0));
  if (values.length > sampleSize(bundle)) values.shift();
  const last = records.at(-1);
  if (!last || (best.value < last.value && evaluations >= (1 + SPACING) * last.evaluations)) {
    records.push({ evaluations, value: best.value });
  }
  while (records.length > 1 && records[1].evaluations <= windowStart(history)) records.shift();
  // Far up the function is steeper, which says nothing of the units of the variables down here.
  if (
    totalLevel(recent) - best.value >
    FAR_UP * (Math.max(bundle.scale ?? 0, Math.abs(best.value)) || Infinity)
  )
    return;
  const total = new Float64Array(start.length);
  for (const { slope } of recent) addScaled(total, 1, slope);
  const { lower, upper } = (history.slopes ??= { lower: total, upper: total.slice() });
  let { effect = 0 } = history;
  for (let j = 0; j < total.length; j++) {
    if (total[j] < lower[j]) lower[j] = total[j];
    if (total[j] > upper[j]) upper[j] = total[j];
    effect = Math.max(effect, Math.max(-lower[j], upper[j]) * Math.abs(best.at[j] - start[j]));
  }
  history.effect = effect;
}

/**
 * `promised` is the fall that a method's model shows near its test point. Steps that are too short
 * promise little, but then they keep gaining, so the recent gain counts too.
 *
 * With no such model, the values themselves have to tell. The test points lie all over the set that
 * is left, so their median is above the best value by about as much as that is above the minimum.
 */
export function estimateOf(history: History, bundle: Bundle, promised?: number): number {
  const { records, values } = history;
  const best = bundle.best?.value ?? NaN;
  if (!(records[0]?.evaluations <= windowStart(history))) return Infinity;
  const gain = records[0].value - best;
  if (promised !== undefined) return Math.max(promised, gain);
  if (values.length < sampleSize(bundle)) return Infinity;
  return Math.max(values.toSorted((a, b) => a - b)[values.length >> 1] - best, gain);
}
