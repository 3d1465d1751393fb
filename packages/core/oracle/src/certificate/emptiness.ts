// Proofs that the constraints leave no point.
import { dot, dotSize } from "@vc/linalg/vectors";
import { blindSetback, setbackOf, type Placed } from "../bundle/cut.js";
import { steepAt, steepSize } from "../bundle/steepness.js";
import type { Deadline } from "../deadline.js";
import type { Interval } from "../input/limits.js";
import { boxFor, itemsOf, type Weights } from "./certify.js";
import type { Ground, Proof, SourcedItem } from "./proof.js";
import { carriersOf } from "./correction.js";
import { alongFlats } from "./flat.js";
import { boundOver, boxAround, referencePoint, sizeOf, slopeSizes } from "./items.js";
import { refine } from "./refine.js";

/** Constraints that miss each other by less than this share of their numbers may well meet. */
const APART = 16 * Number.EPSILON;
/** An oracle that computes in doubles may miss a violation by this share. */
const OF_VIOLATION = 1e-12;
/**
 * Constraints that are parallel but for their last digits do meet, far away. So emptiness has to
 * hold out to where the parts of the constraints are this many times as large as their limits.
 * Known rows are exact, and only slopes that cancel exactly get that far. An oracle's are rounded.
 */
const REMOTE = { rows: 1e24, cuts: 1e14 };

/** A proof that the items leave nothing, however far the missing bounds are. */
export function proveEmpty(
  { known: { bounds }, deadline }: Pick<Ground, "known" | "deadline">,
  items: SourcedItem[],
  least: Interval,
): Proof | undefined {
  const limits = items.reduce((sum, { weight, level, normal, point }) => {
    return sum + Math.abs(weight * (level - (point ? dot(normal, point) : 0)));
  }, 0);
  const remote = items.some(({ point }) => point) ? REMOTE.cuts : REMOTE.rows;
  const slopes = slopeSizes(items, least.lower.length);
  const distance = (j: number): number =>
    slopes[j] > 0 ? Math.min((remote * limits) / slopes[j] / slopes.length, 1e100) : 0;
  const side = (name: keyof Interval, sign: number): Float64Array =>
    least[name].map((at, j) => (isFinite(bounds[name][j]) ? at : at + sign * distance(j)));
  const box = { lower: side("lower", -1), upper: side("upper", 1) };
  const proof = refine(items, box, APART * sizeOf(items), { bounds, mayNarrow: false, deadline });
  const holds = proof.balanced && proof.bound > APART * sizeOf(proof.items);
  return holds && !restsOnLastDigits(proof, least, deadline) ? proof : undefined;
}

/**
 * Constraints that force an equality cancel but for their last digits. Any other constraint can
 * take those up with a tiny weight, and then brings a clash that is not there.
 */
function restsOnLastDigits({ items, bound }: Proof, near: Interval, deadline: Deadline): boolean {
  const at = referencePoint(items, near);
  const carriers = carriersOf(items, at.length);
  if (boundOver(carriers, { lower: at, upper: at }) > bound / 2) return false;
  const open = { lower: at.map(() => -Infinity), upper: at.map(() => Infinity) };
  const own = refine(carriers, near, bound / 2, { bounds: open, mayNarrow: false, deadline });
  return own.balanced && own.bound < bound / 2;
}

/** The multipliers' clash, less what the errors of `separate` may have feigned: a proof if above 0. */
export function certifyEmptiness(ground: Ground, multipliers: Weights): Proof | undefined {
  const { known, domain, far, depths } = ground;
  const items = itemsOf(known, domain, multipliers);
  const near = referencePoint(items, boxFor(known, domain, items));
  for (const item of items.filter(({ point }) => point)) {
    const rough = far.separation && setbackOf(item as Placed, near, far) + blindSetback(item, far);
    const steep = steepAt(depths, item.level, known.dimension);
    const hidden = steepSize(item.normal, item.point!, steep) - dotSize(item.normal, item.point!);
    item.allowance = OF_VIOLATION * Math.abs(item.level) + APART * hidden + rough;
  }
  const proof = proveEmpty(ground, items, boxAround(known.bounds, near));
  return proof && alongFlats(ground, proof, near);
}
