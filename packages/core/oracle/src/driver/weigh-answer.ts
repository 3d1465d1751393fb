// What the last answer, and the course of the values, show by themselves.
import type { BundleCut } from "../bundle/cut.js";
import { bestIsAtSide, cutsReachSide, keepsGaining } from "../domain/growth.js";
import { canGrow } from "../domain/region.js";
import { BOX_TOO_SMALL, type Finding } from "./findings.js";
import { estimateOf } from "./forecast.js";
import type { Outlook } from "./method.js";
import { isDueForCheckup, type RunState } from "./state.js";
import { allowedGap, DEFAULT_TOLERANCE } from "./tolerance.js";
import { weigh } from "./weigh-multipliers.js";

/** An answer can be a proof by itself: a zero subgradient, a corner of the box, a hopeless cut. */
export function weighAnswer(state: RunState, at: Float64Array): Finding | undefined {
  const { region, rows, interior } = state.domain;
  const { best, recent } = state.bundle;
  if (best?.cuts.length === 0) return { kind: "accepted" };
  const alone = (cuts: readonly BundleCut[]): Finding | undefined => {
    const weights = new Float64Array(cuts.length).fill(1);
    return weigh(state, { cuts, weights, rowWeights: new Float64Array(rows.length) });
  };
  const improved = best?.cuts === recent;
  const flat = recent.filter(({ length }) => length === 0);
  const allFlat = flat.length === recent.length;
  let found: Finding | undefined;
  if (recent[0].group >= 0) found = improved || allFlat ? alone(recent) : undefined;
  else if (!best) for (const cut of flat) found ??= alone([cut]);
  if (found) return found;
  if (recent[0].group >= 0 ? interior.length === 0 : allFlat) return { kind: "no-direction" };

  const atSide = best
    ? improved && bestIsAtSide(region, at) && keepsGaining(region, best.value, allowedGap(state))
    : cutsReachSide(region, at);
  if (atSide && canGrow(region)) return BOX_TOO_SMALL;
  return isDueForCheckup(state) ? { kind: "checkup" } : undefined;
}

/** Whether the estimate is within the tolerance, in a run that is content with that. */
export function weighOutlook(state: RunState, outlook?: Outlook): Finding | undefined {
  const { history, bundle, stop, domain } = state;
  history.estimate = estimateOf(history, bundle, outlook?.promised);
  const isContent = stop === "estimate" || outlook?.cannotProve;
  if (!bundle.best || history.estimate > allowedGap(state)) return undefined;
  if (!isContent) return narrowsToTolerance(state) ? { kind: "too-small" } : undefined;
  // Against a side of the search box, a small estimate may only be that side's doing.
  const isHeldBack = bestIsAtSide(domain.region, bundle.best.at) && canGrow(domain.region);
  const isGaining = isHeldBack && keepsGaining(domain.region, bundle.best.value, allowedGap(state));
  return isGaining ? BOX_TOO_SMALL : { kind: "converged" };
}

/**
 * No gap can end a quasiconvex run. Where its user has asked for less than the default accuracy, and
 * for no other way to stop, the set that is left is small enough once its values are that close.
 */
function narrowsToTolerance(state: RunState): boolean {
  const { known, stop, minRadius, tolerance, absoluteTolerance } = state;
  const isLoose = tolerance > DEFAULT_TOLERANCE || absoluteTolerance !== undefined;
  return known.quasiconvex && isLoose && stop === undefined && minRadius === undefined;
}
