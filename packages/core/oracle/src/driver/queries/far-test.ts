// A cut that is too high keeps the search away from the very points that would refute it. So what a
// bound leans on is tested first, with a call or two. Each test only picks a point at which an error
// in the sixth digit would show as a contradiction, and so it never accuses a true oracle.
import { setbackOf, type CutData } from "../../bundle/cut.js";
import type { Multipliers } from "../../certificate/multipliers.js";
import type { Claim } from "../../certificate/proof.js";
import type { Finding } from "../findings.js";
import { isFarTested, type RunState } from "../state.js";
import { separationTest } from "./separation-test.js";
import { between, highest, UNROUND } from "./steps.js";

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
  const point = between(cut.point, best.point, UNROUND);
  return { kind: "ask", queries: [{ purpose: "far", point, earlier: [cut] }] };
}
