import type { Slip } from "../bundle/noise.js";
import { certify } from "../certificate/certify.js";
import { blurOf, type Multipliers } from "../certificate/multipliers.js";
import { mayHideSlope } from "./lost-slope.js";
import { claimOf, type RunState } from "./state.js";

/** A check that takes more work than this waits until the calls have grown by `SPACING`. */
const CHEAP = 1e6;
const SPACING = 1.1;

/**
 * The bound to show while a run goes on. Where a side is open it has to be certified first. The
 * outcome stays out of the run's state, so that watching a run does not change it.
 */
export class BoundWatch {
  private seen?: { multipliers: Multipliers; calls: number; bound: number; slips?: Slip[] };

  boundOf(state: RunState): number {
    const { known, domain, bundle, evidence, calls } = state;
    const claim = claimOf(state);
    const { strongest, proven } = evidence;
    if (this.seen?.slips !== bundle.slips) this.seen = undefined;
    const earlier = Math.max(proven?.bound ?? -Infinity, this.seen?.bound ?? -Infinity);
    if (!claim || !strongest?.balanced) return earlier;
    const { length } = strongest.cuts;
    // Eliminated equations lose small slopes, which only a certificate makes up for.
    const isBoxed = domain.region.radius === 0 && domain.subspace.basic.length === 0;
    const isCheap = length * known.dimension * Math.min(length, known.dimension) <= CHEAP;
    const isDue = isBoxed || isCheap || calls >= SPACING * (this.seen?.calls ?? 0);
    if (strongest === this.seen?.multipliers || !isDue) return earlier;
    const { best, roughness } = claim;
    // Cuts from afar count for less than the method made of them, so this much can be had at most.
    let bound = strongest.bound - blurOf(strongest, best.point, roughness) / 2;
    if (!isBoxed) {
      const proof = certify(claim, strongest, bound);
      bound = proof.balanced ? proof.bound : earlier;
    }
    bound = mayHideSlope(state) ? -Infinity : Math.max(bound, earlier);
    this.seen = { multipliers: strongest, calls, bound, slips: bundle.slips };
    return bound;
  }
}
