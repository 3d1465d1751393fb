import { addScaled, maxAbs } from "@vc/linalg/vectors";
import { setbackOf, UNTESTED, type CutData, type Placed } from "../bundle/cut.js";
import { NEGLIGIBLE, overshootOf, SAFETY } from "../bundle/noise.js";
import { isGivenBox, type Domain } from "../domain/domain.js";
import { isFarOut, toFullBox, widened } from "../domain/region.js";
import { isEquality, sideAsRow, type Side } from "../domain/subspace.js";
import type { Interval } from "../input/limits.js";
import type { KnownData } from "../input/problem.js";
import { alongFlats } from "./flat.js";
import { enclosing, referencePoint, rowItem, sizeOf, SWAMPED, type Item } from "./items.js";
import type { Multipliers } from "./multipliers.js";
import type { Claim, Proof, SourcedItem } from "./proof.js";
import { normalize, refine } from "./refine.js";

/** Where bounds are missing, a bound is worked out this many times as far out as the search went. */
export const PROOF_WIDENING = 1024;

/** An inequality that holds as an equation gets this share of weight to spare, for refinement. */
const SPARE = 1e-3;

/** A bound that leaves this many times the allowed gap has not closed in on a minimum. */
const LOOSE = 1e3;

export type Weights = Multipliers & { equationWeights?: Float64Array };

/** Carries multipliers back to the user's variables and rows. */
export function itemsOf(known: KnownData, domain: Domain, multipliers: Weights): SourcedItem[] {
  const { cuts, weights, rowWeights } = multipliers;
  const items: SourcedItem[] = [];
  const addCut = (cut: CutData, weight: number): void => {
    const { kind, level, normal, point, group, error, primal, allowance, kept, constraint } = cut;
    if (weight > 0)
      items.push({
        weight,
        kind,
        level,
        normal,
        point,
        group,
        error,
        primal,
        allowance,
        kept,
        constraint,
      });
  };
  const addSide = (side: Side, weight: number): void => {
    const { source: index, cut } = side;
    if (cut) addCut(cut, weight);
    // The variables' own bounds need no item: the box is minimized over in closed form.
    if (cut || index < 0 || (weight === 0 && !isEquality(known, side))) return;
    const signed = side.sign * weight;
    const item = rowItem(known, index, signed);
    if (isFinite(item.level)) items.push({ ...item, row: { index, sign: signed > 0 ? 1 : -1 } });
  };
  cuts.forEach((cut, i) => addCut(cut, weights[i]));
  const onEquations = multipliers.equationWeights ?? balance(known, domain, multipliers);
  domain.rows.forEach((side, i) => addSide(side, rowWeights[i]));
  const { equations, recipes } = domain.subspace;
  equations.forEach((side, e) => {
    // An equation that repeats others could offer refinement nothing but its last digits.
    if (onEquations[e] || (side.source >= 0 && recipes.some((recipe) => recipe[e])))
      addSide(side, onEquations[e]);
  });
  return normalize(items);
}

/**
 * The one way from multipliers to a bound. It is worked out on the user's data, and the weights are
 * refined until it passes `wanted`, by default the claim's. Undefined if their slopes do not balance.
 */
export function certify(claim: Claim, multipliers: Weights, wanted?: number): Proof | undefined {
  const { known, domain, best } = claim;
  const items = itemsOf(known, domain, multipliers);
  return certifyItems(claim, items, boxFor(known, domain, items, best.point), wanted);
}

/**
 * Each cut is lowered by what it may have lost on its way to the best point, and by twice what it
 * passes the answer there, as for noise: a cut that is too high would be the first to close a gap.
 */
export function certifyItems(
  claim: Claim,
  items: SourcedItem[],
  box: Interval,
  wanted = claim.best.value - claim.allowed,
): Proof | undefined {
  const { known, domain, best, allowed, far, deadline } = claim;
  let unseen = 0;
  const lowered = items.map((item) => {
    const { weight, point, group, allowance = 0 } = item;
    if (!point) return item;
    const [cut, own] = [item as Placed, best.cuts[group]];
    unseen += (weight * setbackOf(cut, best.point, { objective: UNTESTED, separation: 0 })) / 2;
    const overshoot = own ? overshootOf(cut, best.point, own.level + own.error, allowed) : 0;
    const setback = setbackOf(cut, best.point, far) / 2;
    return { ...item, allowance: Math.max(allowance, SAFETY * overshoot, setback) };
  });
  const refined = refine(lowered, box, wanted, {
    near: best.point,
    bounds: known.bounds,
    deadline,
  });
  // An oracle that is not summed with care errs by the last digit of subgradient times point, and
  // negligible contradictions are not recorded. The bound allows for both, as far as it can without
  // losing a gap that it has closed.
  const size = sizeOf(refined.items);
  const rounding = Number.EPSILON * size + Math.min(unseen, NEGLIGIBLE * allowed);
  const room = refined.bound > wanted ? (refined.bound - wanted) / 2 : Infinity;
  // Huge weights on cuts that cancel each other can make a proof of nothing but those last digits.
  const own = sizeOf(refined.items.filter(({ group }) => group >= 0));
  const loss = Math.max(
    Math.min(rounding, room),
    Number.EPSILON * (size - SWAMPED * own),
    // Far along a valley, even exact subgradients hide this much. The run can make up half the gap.
    Math.min(Number.EPSILON * own, allowed) / 2,
  );
  // The cuts lose on their way from the best value down to a bound as they did on the way to it.
  const gap = (1 + far.objective / 2) * Math.max(best.value - refined.bound + loss, 0);
  const bound = Math.min(refined.bound - loss, best.value - gap);
  // Far out in an endless valley, the sides are so steep that their last digits hold its slope.
  const isAstray = domain.region.radius > 0 && gap > LOOSE * allowed && isFarOut(known, best.point);
  // Past this, even the sums that found the slopes balanced have run out of digits.
  const isDrowned = loss > LOOSE * (own + allowed);
  if (!refined.balanced || isAstray || isDrowned || !(bound > -Infinity)) return undefined;
  return alongFlats(claim, { items: refined.items, box: refined.box, bound }, best.point);
}

export function boxFor(
  known: KnownData,
  domain: Domain,
  items: Item[],
  near?: Float64Array,
): Interval {
  if (isGivenBox(domain)) return known.bounds;
  const box = toFullBox(known, domain.subspace, widened(domain.region, PROOF_WIDENING));
  return enclosing(box, known.bounds, near ?? referencePoint(items, box));
}

/** The weights of the equations that cancel the slope in the basic variables. */
function balance(
  known: KnownData,
  { subspace, rows, flats }: Domain,
  { cuts, weights, rowWeights }: Multipliers,
): Float64Array {
  const onEquations = new Float64Array(subspace.equations.length);
  if (onEquations.length === 0) return onEquations;
  const slope = new Float64Array(known.dimension);
  cuts.forEach(({ normal }, i) => addScaled(slope, weights[i], normal));
  rows.forEach((row, i) => addScaled(slope, rowWeights[i], sideAsRow(known, row).normal));
  subspace.basic.forEach((j, k) => {
    if (subspace.recipes[k].length > 0) addScaled(onEquations, -slope[j], subspace.recipes[k]);
    else onEquations[k] -= slope[j];
  });
  for (const flat of flats.toReversed()) {
    const least = 1e-9 * maxAbs(flat);
    const needed = flat.reduce((most, share, e) => {
      if (share <= least || isEquality(known, subspace.equations[e])) return most;
      return Math.max(most, (SPARE * Math.abs(onEquations[e]) - onEquations[e]) / share);
    }, 0);
    addScaled(onEquations, needed, flat);
  }
  return onEquations;
}
