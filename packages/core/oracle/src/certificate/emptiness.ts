// Proofs that the constraints leave no point.
import { dot, maxAbs, norm } from "@vc/linalg/vectors";
import { setbackOf, type Plane } from "../bundle/cut.js";
import { UNTESTED } from "../bundle/noise.js";
import type { Domain } from "../domain/domain.js";
import { SIX_DIGITS } from "../input/digits.js";
import type { Interval } from "../input/limits.js";
import type { KnownData } from "../input/problem.js";
import { boxFor, itemsOf, type Proof, type SourcedItem, type Weights } from "./certify.js";
import { carriersOf } from "./correction.js";
import { boundOver, boxAround, referencePoint, sizeOf, slopeSizes } from "./items.js";
import { refine } from "./refine.js";

/** Constraints that miss each other by less than this share of their numbers may well meet. */
const APART = 16 * Number.EPSILON;
/** An oracle that computes in doubles may miss a violation by this share. */
const OF_VIOLATION = 1e-12;
/**
 * Constraints that are parallel but for their last digits do meet, far away. So emptiness has to
 * hold out to where the parts of the constraints are this many times as large as their limits.
 */
const REMOTE = 1e14;
/** A clash below this share of the limits is the last digits' doing, unless it holds further still. */
const SLIGHT = 1e-3;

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
  // It also has to hold well beyond the nearer limit of any row, which shows how large the points are.
  const pushed = rowLimits.lower.map((lower, i) => {
    const row = matrix.values.subarray(matrix.starts[i], matrix.starts[i + 1]);
    const distance = Math.min(Math.abs(lower), Math.abs(rowLimits.upper[i])) / maxAbs(row);
    return distance < Infinity ? distance : 0;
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
  const holds = proof.balanced && proof.bound > APART * sizeOf(proof.items);
  return holds && !restsOnLastDigits(proof, least) ? proof : undefined;
}

/**
 * Constraints that force an equality cancel but for their last digits. Any other constraint can
 * take those up with a tiny weight, and then brings a clash that is not there.
 */
function restsOnLastDigits({ items, bound }: Proof, near: Interval): boolean {
  const at = referencePoint(items, near);
  const carriers = carriersOf(items, at.length);
  if (boundOver(carriers, { lower: at, upper: at }) > bound / 2) return false;
  const open = { lower: at.map(() => -Infinity), upper: at.map(() => Infinity) };
  const own = refine(carriers, near, bound / 2, undefined, open, false);
  return own.balanced && own.bound < bound / 2;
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
  for (const item of items) if (item.point) item.doubt ||= OF_VIOLATION * item.level;
  return proveEmpty(known, items, boxAround(known.bounds, near));
}
