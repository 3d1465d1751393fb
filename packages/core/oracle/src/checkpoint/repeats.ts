// Whether an oracle repeats what an earlier run has stored.
import { dotSize, equal } from "@vc/linalg/vectors";
import type { CutData } from "../bundle/cut.js";
import type { RunState } from "../driver/state.js";
import { yardstickOf } from "../driver/tolerance.js";
import { roundingAt } from "../input/rows.js";
import { alike, confirms } from "../verify/ask-again.js";

/** What an oracle's arithmetic may change in an answer from one run to the next. */
const DRIFT = { value: 1e-9, parts: 1e-13 };

/**
 * The cuts whose points tell two problems apart: the latest evaluation and the latest cut. The
 * best point is a last resort, as it tends to lie on a kink or at 0, where functions often agree.
 */
export function witnesses(cuts: readonly CutData[], best?: Float64Array): CutData[] {
  const evaluations = cuts.filter(({ kind, error }) => kind !== "separation" && error < Infinity);
  const evaluation =
    evaluations.findLast(({ point }) => !best || !equal(point, best)) ?? evaluations.at(-1);
  const cut = cuts.findLast(({ kind, error }) => kind === "separation" && error < Infinity);
  return [evaluation, cut].filter((cut) => cut !== undefined);
}

/** Whether two evaluations at one point can have one value. */
export function sameValue(state: RunState, stored: CutData, fresh: CutData): boolean {
  const { level, normal, point, allowance = 0 } = stored;
  const drift = DRIFT.value * Math.abs(level) + DRIFT.parts * dotSize(normal, point);
  const far = 0.1 * state.tolerance * (Math.abs(level) - Math.abs(state.bundle.best?.value ?? 0));
  const slack = Math.max(drift, allowance, yardstickOf(state).negligible, far);
  return fresh.level <= level + stored.error + slack && level <= fresh.level + fresh.error + slack;
}

/** Whether an answer at a stored cut's point holds that very cut. */
export function isRepeated(state: RunState, stored: CutData, answer: readonly CutData[]): boolean {
  const asCut = ({ normal, level, point }: CutData): Parameters<typeof confirms>[0] => {
    // A constraint that has since become an equation is read as 0.
    const isZero = stored.constraint !== undefined && Math.abs(level) <= roundingAt(normal, point);
    return { normal, violation: isZero ? 0 : level };
  };
  return answer.some((fresh) => {
    const { kind, group, constraint } = fresh;
    if (kind !== stored.kind || group !== stored.group || constraint !== stored.constraint)
      return false;
    if (kind === "separation") return confirms(asCut(fresh), asCut(stored));
    return (
      sameValue(state, { ...stored, error: 0 }, { ...fresh, error: 0 }) &&
      alike(stored.normal, fresh.normal)
    );
  });
}

/** The same; or if the oracle is known to vary, whether the answer has the cut's value. */
export function isBorneOut(state: RunState, stored: CutData, answer: readonly CutData[]): boolean {
  const own = answer.find(({ kind, group }) => kind === "objective" && group === stored.group);
  const varies = own && stored.error + own.error + (stored.allowance ?? 0) > 0;
  return varies ? sameValue(state, stored, own) : isRepeated(state, stored, answer);
}
