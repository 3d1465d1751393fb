import { addScaled, dot, dotSize, maxAbs, norm } from "@vc/linalg/vectors";
import type { Incumbent } from "../bundle/bundle.js";
import { setbackOf, type CutData, type Plane, type Roughness } from "../bundle/cut.js";
import { NEGLIGIBLE, overshootOf, SAFETY, UNTESTED } from "../bundle/noise.js";
import { isGivenBox, type Domain } from "../domain/domain.js";
import { toFullBox, widened } from "../domain/region.js";
import { isEquality, sideAsRow, type Side } from "../domain/subspace.js";
import { SIX_DIGITS } from "../input/digits.js";
import type { Interval } from "../input/limits.js";
import type { KnownData } from "../input/problem.js";
import {
  boxAround,
  enclosing,
  referencePoint,
  rowItem,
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

type Weights = Multipliers & { equationWeights?: Float64Array };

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
  const { known, best, allowed, roughness } = claim;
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
  const swamping = size - SWAMPED * sizeOf(proof.items.filter(({ group }) => group >= 0));
  const loss = Math.max(Math.min(rounding, room), Number.EPSILON * swamping);
  return { ...proof, bound: extended(claim, proof.bound - loss) };
}

/** The cuts lose on their way from the best value down to a bound as they did on the way to it. */
export function extended({ best, roughness }: Claim, bound: number): number {
  return bound - (roughness.ofRise * Math.max(best.value - bound, 0) || 0) / 2;
}

function boxFor(known: KnownData, domain: Domain, items: Item[], near?: Float64Array): Interval {
  if (isGivenBox(domain)) return known.bounds;
  const box = toFullBox(known, domain.subspace, widened(domain.region, PROOF_WIDENING));
  return enclosing(box, known.bounds, near ?? referencePoint(items, box));
}

/** Constraints that miss each other by less than this share of their numbers may well meet. */
const APART = 16 * Number.EPSILON;
/**
 * Constraints that are parallel but for their last digits do meet, far away. So emptiness has to
 * hold out to where the parts of the constraints are this many times as large as their limits.
 */
const REMOTE = 1e14;
/** A clash below this share of the limits is the last digits' doing, unless it holds further still. */
const SLIGHT = 1e-3;

function sizeOf(items: readonly Item[]): number {
  return items.reduce((sum, { weight, level, normal, point }) => {
    return sum + Math.abs(weight) * (Math.abs(level) + (point ? dotSize(normal, point) : 0));
  }, 0);
}

/** A proof that the items leave nothing, however far the missing bounds are. */
export function proveEmpty(
  { bounds, matrix, rowLimits }: KnownData,
  items: SourcedItem[],
  least: Interval,
): Proof | undefined {
  let [limits, clash] = [0, 0];
  for (const { weight, level, normal, point } of items) {
    const part = weight * (level - (point ? dot(normal, point) : 0));
    limits += Math.abs(part);
    clash += part;
  }
  const remote = Math.abs(clash) > SLIGHT * limits ? REMOTE : REMOTE / SLIGHT;
  const slopes = slopeSizes(items, least.lower.length);
  // It also has to hold well beyond where any other row pushes the points.
  const pushed = rowLimits.lower.map((lower, i) => {
    const row = matrix.values.subarray(matrix.starts[i], matrix.starts[i + 1]);
    return Math.max(0, lower, -rowLimits.upper[i]) / (maxAbs(row) || Infinity);
  });
  const beyond = 16 * maxAbs(pushed);
  const reach = (j: number): number =>
    slopes[j] > 0 ? beyond + (remote * limits) / slopes[j] / slopes.length : 0;
  const side = (name: keyof Interval, sign: number): Float64Array =>
    least[name].map((at, j) =>
      isFinite(bounds[name][j]) ? at : at + sign * Math.min(reach(j), 1e100),
    );
  const box = { lower: side("lower", -1), upper: side("upper", 1) };
  const proof = refine(items, box, APART * sizeOf(items), undefined, bounds, false);
  return proof.balanced && proof.bound > APART * sizeOf(proof.items) ? proof : undefined;
}

export function certifyEmptiness(
  known: KnownData,
  domain: Domain,
  multipliers: Weights,
): Proof | undefined {
  const items = itemsOf(known, domain, multipliers);
  const box = boxFor(known, domain, items);
  const near = referencePoint(items, box);
  // Rounded cuts have to hold as far out as the deepest of them puts the set.
  const rounded = items.filter(({ doubt }) => doubt);
  const far = Math.max(...rounded.map(({ level, normal }) => level / norm(normal) || 0));
  for (const item of rounded) {
    item.doubt! +=
      setbackOf(item as Plane, near, UNTESTED) + SIX_DIGITS * (far * norm(item.normal) || 0);
  }
  return proveEmpty(known, items, boxAround(known.bounds, near));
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
