// When a small estimate may end a run. The estimate is small wherever the method's steps are short,
// so it cannot see a variable whose unit is far larger than assumed, or a plateau on which each cut
// names another variable. The cuts themselves have to rule out a large gain.
import { forEntries } from "@vc/linalg/vectors";
import type { Search } from "../bundle/search.js";
import { Aggregate } from "../certificate/aggregate.js";
import { bestMultipliers } from "../certificate/best-multipliers.js";
import { certify } from "../certificate/certify.js";
import type { Claim } from "../certificate/proof.js";
import { normalized, type Multipliers, type Reduced } from "../certificate/multipliers.js";
import { bestIsAtSide, keepsGaining } from "../domain/growth.js";
import { canGrow } from "../domain/region.js";
import { estimateOf } from "./estimate.js";
import type { Finding } from "./findings.js";
import type { Method } from "./method.js";
import { askInterpolated } from "./queries/queries.js";
import { recheck } from "./queries/rechecks.js";
import { claimOf, type RunState } from "./state.js";
import { allowedGap, DEFAULT_TOLERANCE, unitOf } from "./tolerance.js";

/** The gain that the cuts have to rule out, as a share of the value; or near 0, of the objective's unit. */
const LARGE_GAIN = { ofValue: 0.009, ofUnit: 1e-4 };
/** A real bound is demanded where it costs little: with this many cuts for each variable, less a few. */
const ENOUGH_CUTS = { perVariable: 2, less: 20 };
/** A variable that has come this share of the longest way has found its scale, and has about as far to go. */
const EXPLORED = 0.05;
/** The linear programs that seek such a bound are this far apart, as a ratio of the calls. */
const SPACING = 1.05;

/** Updates the estimate, and says what follows if it is within the tolerance. */
export function assessEstimate(
  state: RunState,
  search: Search,
  method: Method,
  latest?: Multipliers,
  isStuck = false,
): Finding | undefined {
  const { history, bundle, stop, domain } = state;
  const { region } = domain;
  const outlook = method.outlook?.();
  history.estimate = estimateOf(history, bundle, outlook?.promised);
  // Recent gains promise no more where the method cannot go on.
  if (isStuck) history.estimate = Math.min(history.estimate, outlook?.promised ?? Infinity);
  const claim = claimOf(state);
  if (!claim || history.estimate > allowedGap(state)) return undefined;
  const isContent = stop === "estimate" || outlook?.cannotProve;
  if (!isContent) return narrowsToTolerance(state) ? { kind: "too-small" } : undefined;
  if (bundle.cuts.some(({ unconfirmed }) => unconfirmed)) return recheck(state, latest);
  if (bundle.cutoff?.interpolations) return askInterpolated(state);
  const { best, allowed } = claim;
  // Against a side of the search box, a small estimate may only be that side's doing.
  const isHeldBack = bestIsAtSide(region, best.at) && canGrow(region);
  if (isHeldBack && keepsGaining(region, best.value, allowed)) return { kind: "box-too-small" };

  // Level sets bound no value. With no model, the values of points all over what is left are the evidence.
  if (bundle.groups === 0)
    return isSurrounded(state, claim) ? { kind: "end", cause: "estimate" } : undefined;

  const gain = Math.max(
    LARGE_GAIN.ofValue * Math.abs(best.value),
    LARGE_GAIN.ofUnit * unitOf(bundle),
  );
  const loose = { ...claim, allowed: Math.max(allowed, gain) };
  const cuts = history.evaluations * bundle.groups + ENOUGH_CUTS.less;
  const hasEnough = !outlook?.cannotProve && cuts > ENOUGH_CUTS.perVariable * best.at.length;
  const isDue = state.calls > SPACING * (history.doubtedAt ?? 0);
  const isRuledOut = hasEnough
    ? isProven(loose, latest) || (isDue && isProven(loose, bestMultipliers(search)))
    : holdsNearby(state, loose, outlook?.merged?.() ?? latest);
  if (isRuledOut) return { kind: "end", cause: "estimate" };
  if (!isDue) return undefined;
  history.doubtedAt = state.calls;
  const { slopes } = history;
  if (slopes) method.lookFurther?.(slopes.upper.map((most, j) => Math.max(most, -slopes.lower[j])));
  return undefined;
}

/** An estimate makes no claim on the oracle's digits, so a flat direction needs no test here. */
function isProven(claim: Claim, given?: Multipliers): boolean {
  const multipliers = given && normalized(given, claim.best.cuts.length);
  const proof = multipliers && certify(claim, multipliers);
  return !!proof && claim.best.value - (proof.flat ?? proof).bound <= claim.allowed;
}

/**
 * Whether the claim holds in the box where the optimum is to be expected. A variable that has hardly
 * moved may have as far to go, in its effect on the value, as the one that has come farthest. One whose slope has never
 * changed sign may also go as far as it takes to change the value by all its size.
 */
function holdsNearby(
  { domain, history, bundle }: RunState,
  { best, allowed }: Claim,
  given?: Multipliers<Reduced>,
): boolean {
  const multipliers = given && normalized(given, bundle.groups);
  if (!multipliers || !history.slopes) return false;
  const { effect = 0, slopes } = history;
  const sum = new Aggregate(domain, multipliers);
  const distances = sum.slopeSize.map((parts, j) => {
    const [lower, upper] = [slopes.lower[j], slopes.upper[j]];
    const size = Math.max(parts, -lower, upper);
    if (!(lower < 0 && upper > 0)) return size && Math.max(effect, Math.abs(best.value)) / size;
    const hasCome = size * Math.abs(best.at[j] - domain.start[j]) >= EXPLORED * effect;
    return ((hasCome ? EXPLORED : 1) * effect) / size;
  });
  const { given: bounds } = domain.region;
  const lower = best.at.map((at, j) => Math.max(at - distances[j], bounds.lower[j]));
  const upper = best.at.map((at, j) => Math.min(at + distances[j], bounds.upper[j]));
  return best.value - sum.safeBound({ lower, upper }) <= allowed;
}

/** Whether each variable has been pushed both ways, by the objective or by a constraint, or is at a bound. */
function isSurrounded({ domain, history, bundle }: RunState, { best }: Claim): boolean {
  const { box } = domain.region;
  const [rises, falls] = [new Set<number>(), new Set<number>()];
  for (const { slope } of [...domain.rows, ...bundle.cuts]) {
    forEntries(slope, (entry, j) => (entry > 0 ? rises : falls).add(j));
  }
  return best.at.every((at, j) => {
    const [lower, upper] = [history.slopes?.lower[j] ?? 0, history.slopes?.upper[j] ?? 0];
    const sign = Math.sign(Math.sign(lower) + Math.sign(upper));
    const room = (sign > 0 ? at - box.lower[j] : box.upper[j] - at) / (box.upper[j] - box.lower[j]);
    return sign === 0 || room < LARGE_GAIN.ofValue || (sign > 0 ? falls : rises).has(j);
  });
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
