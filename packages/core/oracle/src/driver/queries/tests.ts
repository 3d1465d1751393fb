// A cut that is too high keeps the search away from the very points that would refute it. So what a
// bound leans on is tested first, with a call or two. Each test only picks a point at which an error
// in the sixth digit would show as a contradiction, and so it never accuses a true oracle.
import { clampToBox, dot, equal, unpack } from "@vc/linalg/vectors";
import { partsOf, setbackOf, type BundleCut, type CutData } from "../../bundle/cut.js";
import { sizeOf } from "../../bundle/noise.js";
import type { Claim } from "../../certificate/proof.js";
import { type Multipliers } from "../../certificate/multipliers.js";
import { shareWithin, type Domain } from "../../domain/domain.js";
import { toFull, toReduced } from "../../domain/subspace.js";
import type { Finding } from "../findings.js";
import { isFarTested, type RunState } from "../state.js";

/** The share of the way from a far answer to the best point. An oracle may be exact on round ones. */
const TOWARD_BEST = 0.618034;
/** By how much the test of `separate` changes the parts of a cut, as a share of its numbers. */
const BESIDE = 3e-3;

export const between = (from: Float64Array, to: Float64Array, share: number): Float64Array =>
  from.map((at, j) => at + share * (to[j] - at));

/** The share of the way from one point to another that keeps the known constraints. */
export const room = (domain: Domain, from: Float64Array, to: Float64Array): number =>
  shareWithin(domain, toReduced(domain.subspace, from), toReduced(domain.subspace, to));

/** Of the cuts of a kind, the one that scores highest above 0. Also the sum of all scores. */
export function highest(
  { cuts, weights }: Multipliers,
  kind: CutData["kind"],
  score: (cut: BundleCut) => number,
): { cut?: CutData; total: number } {
  let [most, total, top] = [0, 0, -1];
  cuts.forEach((cut, i) => {
    const own = cut.kind === kind ? weights[i] * score(cut) : 0;
    total += own;
    if (own > most) [most, top] = [own, i];
  });
  return { cut: cuts[top], total };
}

/**
 * The test of the answer that these multipliers lean on most, if errors could cost them over `room`.
 * That cut nearly touches the function at its own point and at the best one, so the function is
 * straight in between.
 */
export function farTest(
  state: RunState,
  { best, far }: Claim,
  multipliers: Multipliers,
  room: number,
): Finding | undefined {
  const loss = (cut: CutData): number => setbackOf(cut, best.point, far) / 2;
  const { cut, total } = highest(multipliers, "objective", loss);
  const ofSet = state.tests.separation ? 0 : highest(multipliers, "separation", loss).total;
  const ofObjective = isFarTested(state) ? 0 : total;
  if (ofSet + ofObjective <= room) return undefined;
  if (!cut || ofSet > ofObjective) return separationTest(state, multipliers);
  const point = between(cut.point, best.point, TOWARD_BEST);
  return { kind: "ask", queries: [{ purpose: "far", point, earlier: [cut] }] };
}

/**
 * The test of `separate`, right beside its heaviest cut, where it should give that one again. A cut
 * with no violation can show no error.
 */
export function separationTest(state: RunState, multipliers: Multipliers): Finding | undefined {
  if (state.tests.separation) return undefined;
  const { cut } = highest(
    multipliers,
    "separation",
    (cut) => sizeOf(cut) + Number.EPSILON * cut.length,
  );
  if (!cut) return undefined;
  const earlier = [cut, ...multipliers.cuts.filter(({ kind }) => kind === "separation")];
  const shallowest = earlier.reduce((a, b) => (b.level < a.level ? b : a));
  const point = beside(state, cut, state.bundle.best?.point ?? shallowest.point);
  return { kind: "ask", queries: [{ purpose: "separation", point, earlier }] };
}

/** A point that the cut still cuts off. Each variable has the part in the step that it has on the way to `near`. */
function beside({ known, domain }: RunState, cut: CutData, near: Float64Array): Float64Array {
  const parts = partsOf(cut, near);
  // Along that way, even the distance from a round set is straight.
  if (parts > 0 && cut.level > 2 * BESIDE * parts) return between(cut.point, near, BESIDE);
  const outward = unpack(cut.normal).map((entry, j) => {
    const way = parts > 0 ? Math.sign(entry) * Math.abs(cut.point[j] - near[j]) : entry;
    return way * (1 + Math.sin(j + 1) / 30);
  });
  const step = (BESIDE * sizeOf(cut)) / (dot(cut.normal, outward) || Infinity);
  const out = clampToBox(
    cut.point.map((at, j) => at + step * outward[j]),
    known.bounds,
  );
  const hasRoom = !equal(out, cut.point) && room(domain, cut.point, out) === 1;
  return hasRoom ? out : between(cut.point, toFull(domain.subspace, domain.interior), BESIDE);
}
