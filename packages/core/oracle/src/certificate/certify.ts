import { addScaled, maxAbs } from "@vc/linalg/vectors";
import type { Incumbent } from "../bundle/bundle.js";
import { setbackOf, type CutData, type Plane, type Roughness } from "../bundle/cut.js";
import { NEGLIGIBLE, overshootOf, SAFETY, UNTESTED } from "../bundle/noise.js";
import { isGivenBox, type Domain } from "../domain/domain.js";
import { isFarOut, toFullBox, widened } from "../domain/region.js";
import { isEquality, sideAsRow, type Side } from "../domain/subspace.js";
import type { Interval } from "../input/limits.js";
import type { KnownData } from "../input/problem.js";
import {
  enclosing,
  referencePoint,
  rowItem,
  sizeOf,
  slopeSizes,
  SWAMPED,
  type Item,
} from "./items.js";
import type { Multipliers } from "./multipliers.js";
import { normalize, refine, type Refined } from "./refine.js";

/** An item of a certificate with what the result needs to name it. */
export interface SourcedItem extends Item {
  error?: number;
  primal?: Float64Array;
  kept?: boolean;
  /** For a row of `linear`: which, and +1 for its upper limit or −1 for its lower. */
  row?: { index: number; sign: number };
}

/** Weighted cuts and rows in the user's own variables, with the bound that they prove over `box`. */
export interface Proof {
  items: SourcedItem[];
  box: Interval;
  bound: number;
}

/** What is to be proven: that no point is better than `best` by more than `allowed`. */
export interface Claim {
  known: KnownData;
  domain: Domain;
  best: Incumbent;
  allowed: number;
  /** How far answers from afar are distrusted. */
  roughness: Roughness;
}

/** Where bounds are missing, a bound is worked out this many times as far out as the search went. */
export const PROOF_WIDENING = 1024;

/** An inequality that holds as an equation gets this share of weight to spare, for refinement. */
const SPARE = 1e-3;

/** A bound that leaves this many times the allowed gap has not closed in on a minimum. */
const LOOSE = 1e3;
/** Below this share, the rounding of cuts of six digits is a hundredth of the objective's slopes. */
const OUTWEIGHED = 1e-3;

export type Weights = Multipliers & { equationWeights?: Float64Array };

/** Carries multipliers back to the user's variables and rows. */
export function itemsOf(known: KnownData, domain: Domain, multipliers: Weights): SourcedItem[] {
  const { cuts, weights, rowWeights } = multipliers;
  const items: SourcedItem[] = [];
  const addCut = (cut: CutData, weight: number): void => {
    const { level, normal, point, group, error, primal, doubt, kept } = cut;
    if (weight > 0) items.push({ weight, level, normal, point, group, error, primal, doubt, kept });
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
 * Works out the multipliers' bound on the user's data, refining them until it passes `wanted`, by
 * default the claim's. It counts only if it is `balanced`.
 */
export function certify(claim: Claim, multipliers: Weights, wanted?: number): Refined<SourcedItem> {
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
): Refined<SourcedItem> {
  const { known, domain, best, allowed, roughness } = claim;
  let unseen = 0;
  const lowered = items.map((item) => {
    const { weight, point, group, doubt = 0 } = item;
    if (!point) return item;
    const [cut, own] = [item as Plane, best.cuts[group]];
    unseen += (weight * setbackOf(cut, best.point, UNTESTED)) / 2;
    const overshoot = own ? overshootOf(cut, best.point, own.level + own.error, allowed) : 0;
    const setback = setbackOf(cut, best.point, roughness) / 2;
    return { ...item, doubt: Math.max(doubt, SAFETY * overshoot, setback) };
  });
  const proof = refine(lowered, box, wanted, best.point, known.bounds);
  // An oracle that is not summed with care errs by the last digit of subgradient times point, and
  // negligible contradictions are not recorded. The bound allows for both, as far as it can without
  // losing a gap that it has closed.
  const size = sizeOf(proof.items);
  const rounding = Number.EPSILON * size + Math.min(unseen, NEGLIGIBLE * allowed);
  const room = proof.bound > wanted ? (proof.bound - wanted) / 2 : Infinity;
  // Huge weights on cuts that cancel each other can make a proof of nothing but those last digits.
  const own = sizeOf(proof.items.filter(({ group }) => group >= 0));
  const loss = Math.max(
    Math.min(rounding, room),
    Number.EPSILON * (size - SWAMPED * own),
    // Far along a valley, even exact subgradients hide this much. The run can make up half the gap.
    Math.min(Number.EPSILON * own, allowed) / 2,
  );
  const bound = extended(claim, proof.bound - loss);
  // Far out in an endless valley, the sides are so steep that their last digits hold its slope.
  const isAstray =
    domain.region.radius > 0 && best.value - bound > LOOSE * allowed && isFarOut(known, best.point);
  // Past this, even the sums that found the slopes balanced have run out of digits.
  const isDrowned = loss > LOOSE * (own + allowed);
  const hasRoundedCuts = items.some(({ group, doubt }) => group < 0 && doubt);
  const isTilted = hasRoundedCuts && isOutweighed(proof.items, known.dimension);
  return { ...proof, bound, balanced: proof.balanced && !(isAstray || isDrowned || isTilted) };
}

/**
 * Whether the cuts of `separate` far outweigh the objective in every variable that they share. Two
 * that force an equality and are rounded form a wedge, which holds up any slope at such weights.
 */
function isOutweighed(items: readonly Item[], dimension: number): boolean {
  const [own, ofCuts] = [true, false].map((isOwn) =>
    slopeSizes(
      items.filter(({ group, point }) => point && group >= 0 === isOwn),
      dimension,
    ),
  );
  const share = maxAbs(ofCuts.map((size, j) => size && own[j] / size));
  return share > 0 && share < OUTWEIGHED;
}

/** The cuts lose on their way from the best value down to a bound as they did on the way to it. */
export function extended({ best, roughness }: Claim, bound: number): number {
  return bound - (roughness.ofRise * Math.max(best.value - bound, 0) || 0) / 2;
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
