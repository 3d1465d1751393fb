// A cut that is too high keeps the search away from the very points that would refute it. So what a
// bound leans on is tested first, with a call or two. Each test only picks a point at which an error
// in the sixth digit would show as a contradiction, and so it never accuses a true oracle.
import { clampToBox, dot, equal, unpack } from "@vc/linalg/vectors";
import { setbackOf, type CutData } from "../../bundle/cut.js";
import { sizeOf } from "../../bundle/noise.js";
import type { Claim } from "../../certificate/proof.js";
import { type Multipliers } from "../../certificate/multipliers.js";
import { toFull } from "../../domain/subspace.js";
import type { Finding } from "../findings.js";
import { isFarTested, type RunState } from "../state.js";
import { between, highest, room, stepAlong } from "./steps.js";

/** The share of the way from a far answer to the best point. An oracle may be exact on round ones. */
const TOWARD_BEST = 0.618034;
/** By how much the test of `separate` changes the parts of a cut, as a share of its numbers. */
const STEP = { beside: 3e-3, along: 1e-3 };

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
export function separationTest(
  state: RunState,
  multipliers: Multipliers,
  flat?: Float64Array,
): Finding | undefined {
  if (state.tests.separation) return undefined;
  const { cut } = highest(
    multipliers,
    "separation",
    (cut) => sizeOf(cut) + Number.EPSILON * cut.length,
  );
  if (!cut) return undefined;
  const { known, domain } = state;
  // Out of the set, where it stays cut off; or if the rows leave no room there, along them.
  const outward = unpack(cut.normal).map((entry, j) => entry * (1 + Math.sin(j + 1) / 30));
  const step = (STEP.beside * sizeOf(cut)) / (dot(cut.normal, outward) || Infinity);
  const out = clampToBox(
    cut.point.map((at, j) => at + step * outward[j]),
    known.bounds,
  );
  const hasRoom = !equal(out, cut.point) && room(domain, cut.point, out) === 1;
  const beside = hasRoom
    ? out
    : between(cut.point, toFull(domain.subspace, domain.interior), STEP.beside);
  const point = flat ? stepAlong(state, { ...cut, point: beside }, flat, STEP.along).point : beside;
  const earlier = [cut, ...multipliers.cuts.filter(({ kind }) => kind === "separation")];
  return { kind: "ask", queries: [{ purpose: "separation", point, earlier }] };
}
