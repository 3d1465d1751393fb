// What the last answer shows by itself.
import type { BundleCut } from "../bundle/cut.js";
import { evenly } from "../certificate/multipliers.js";
import { bestIsAtSide, cutsReachSide, keepsGaining } from "../domain/growth.js";
import { canGrow } from "../domain/region.js";
import { assess } from "./assess.js";
import type { Finding } from "./findings.js";
import { askInterpolated } from "./queries/queries.js";
import { isDueForCheckup } from "./recovery/move.js";
import type { RunState } from "./state.js";
import { allowedGap } from "./tolerance.js";

/** After this many gains by interpolation the point is asked, so that a run that is stopped has it. */
const MOST_INTERPOLATIONS = 20;

/** An answer can be a proof by itself: a zero subgradient, a corner of the box, a hopeless cut. */
export function assessAnswer(state: RunState, at: Float64Array): Finding | undefined {
  const { region, rows, interior } = state.domain;
  const { best, recent } = state.bundle;
  if (best?.cuts.length === 0) return { kind: "end", cause: "accepted" };
  const alone = (cuts: readonly BundleCut[]): Finding | undefined =>
    assess(state, evenly(cuts, rows.length));
  const improved = best?.cuts === recent;
  const level = recent.filter(({ length }) => length === 0);
  const allLevel = level.length === recent.length;
  const isBound = recent[0].kind === "objective";
  let found: Finding | undefined;
  if (isBound) found = improved || allLevel ? alone(recent) : undefined;
  else if (!best) for (const cut of level) found ??= alone([cut]);
  if (found) return found;
  if (isBound ? interior.length === 0 : allLevel) return { kind: "no-direction" };

  const atSide = best
    ? improved && bestIsAtSide(region, at) && keepsGaining(region, best.value, allowedGap(state))
    : cutsReachSide(region, at);
  if (atSide && canGrow(region)) return { kind: "box-too-small" };
  if ((state.bundle.cutoff?.interpolations ?? 0) >= MOST_INTERPOLATIONS)
    return askInterpolated(state);
  return isDueForCheckup(state) ? { kind: "checkup" } : undefined;
}
