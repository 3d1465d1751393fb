// The test of `separate` and `constraints` for cuts from afar.
import { clampToBox, dot, equal, rise, unpack } from "@vc/linalg/vectors";
import { isLike } from "../../bundle/convexity.js";
import { partsOf, type CutData } from "../../bundle/cut.js";
import { sizeOf } from "../../bundle/noise.js";
import { slopeSizes } from "../../certificate/items.js";
import type { Multipliers } from "../../certificate/multipliers.js";
import { Basis } from "../../domain/orthogonal.js";
import { toFull } from "../../domain/subspace.js";
import type { Finding } from "../findings.js";
import type { Query, RunState } from "../state.js";
import { between, highest, room, UNROUND } from "./steps.js";

/** By how much the test of `separate` changes the parts of a cut, as a share of its numbers. */
const BESIDE = 3e-3;
/** Slopes that agree to this share of their parts, at both ends of such a step, hide no error. */
const STRAIGHT = 1e-9;

/** After a step below this share of the numbers, a shorter one would show only the rounding of doubles. */
const SHORTEST = 1e-5;
/** Of the cuts that clash, this many fix the point where they meet; none that follows the others so closely. */
const MEETING = { most: 200, dependent: 1e-4 };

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
  const near = state.bundle.best?.point ?? meetingOf(state, multipliers, cut.point);
  const point = beside(state, cut, near);
  return { kind: "ask", queries: [{ purpose: "separation", point, earlier }] };
}

/**
 * That step shows nothing if it has met another constraint, or a curved one. A shorter one
 * still shows at least a rounded violation.
 */
export function closerTest({ point, earlier }: Query, fresh: readonly CutData[]): Query[] {
  const [from] = earlier;
  const climb = ({ normal }: CutData): number => rise(normal, from.point, point);
  const bends = fresh.map((to) =>
    isLike(from, to) ? (climb(to) - climb(from)) / partsOf(from, point) : 1,
  );
  const bend = bends.reduce((least, bend) => Math.min(least, bend), 1);
  if (!(bend > STRAIGHT && partsOf(from, point) > SHORTEST * sizeOf(from))) return [];
  const share = Math.max(STRAIGHT / bend / 3, BESIDE);
  return [{ purpose: "separation", point: between(from.point, point, share), earlier }];
}

/** A point that the cut still cuts off. Each variable has the part in the step that it has on the way to `near`. */
function beside({ known, domain }: RunState, cut: CutData, near: Float64Array): Float64Array {
  const parts = partsOf(cut, near);
  const isFar = parts > BESIDE * sizeOf(cut);
  // Along that way, even the distance from a round set is straight.
  const share = (Math.min(cut.level / parts, 1) * UNROUND) / 2;
  if (isFar && share > BESIDE) return between(cut.point, near, share);
  const outward = unpack(cut.normal).map((entry, j) => {
    const way = isFar ? Math.sign(entry) * Math.abs(cut.point[j] - near[j]) : entry;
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

/** Where the cuts, the heaviest first, come nearest to leaving a point, as seen from `from`. */
function meetingOf(
  { deadline }: RunState,
  { cuts, weights }: Multipliers,
  from: Float64Array,
): Float64Array {
  const n = from.length;
  const planes = cuts
    .map((cut, i) => ({ ...cut, weight: weights[i] }))
    .sort((a, b) => b.weight - a.weight);
  const sizes = slopeSizes(planes, n).map((size) => size || 1);
  const basis = new Basis(Math.min(n, MEETING.most), deadline);
  const scaled = (i: number): Float64Array =>
    unpack(planes[i].normal).map((entry, j) => entry / sizes[j]);
  basis.extend([...planes.keys()], scaled, MEETING.dependent);
  const step = basis.shortest(
    n,
    (i) => -planes[i].level - rise(planes[i].normal, planes[i].point, from),
  );
  return from.map((at, j) => at + step[j] / sizes[j]);
}
