import type { Slip } from "../bundle/noise.js";
import { certify, extended } from "../certificate/certify.js";
import { blurOf, type Multipliers } from "../certificate/multipliers.js";
import { isGivenBox } from "../domain/domain.js";
import { lostSlope, mayLoseSlope, unseenFall } from "./lost-slope.js";
import { claimOf, type RunState } from "./state.js";

/** A check that takes more work than this waits until the calls have grown by `SPACING`. */
const CHEAP = 1e6;
const SPACING = 1.1;

/**
 * The bound to show while a run goes on. Where a side is open it has to be certified first. The
 * outcome stays out of the run's state, so that watching a run does not change it.
 */
export class BoundWatch {
  private seen?: {
    multipliers?: Multipliers;
    calls: number;
    bound: number;
    slips?: Slip[];
    digits?: number;
  };

  boundOf(state: RunState): number {
    const { known, domain, bundle, evidence, calls } = state;
    const claim = claimOf(state);
    const { strongest, proven } = evidence;
    const { slips, digits } = bundle;
    if (!claim) return -Infinity;
    const seen = this.seen?.slips === slips && this.seen?.digits === digits ? this.seen : undefined;
    // Eliminated equations lose small slopes, which only a certificate makes up for.
    const isBoxed = isGivenBox(domain);
    const { length } = strongest?.cuts ?? bundle.cuts;
    const isCheap = length * known.dimension * Math.min(length, known.dimension) <= CHEAP;
    if (seen) {
      if (strongest === seen.multipliers) return seen.bound;
      const isDue = isCheap || calls >= SPACING * seen.calls || (isBoxed && !mayLoseSlope(bundle));
      if (!isDue) return seen.bound;
    }
    let bound = proven ? proven.bound - lostSlope(state, proven.items).fall : -Infinity;
    if (strongest?.balanced) {
      // Cuts from afar count for less than the method made of them, so this much can be had at most.
      const most = strongest.bound - blurOf(strongest, claim.best.point, claim.roughness) / 2;
      const proof = isBoxed
        ? { bound: extended(claim, most), balanced: true }
        : certify(claim, strongest, most);
      if (proof.balanced) bound = Math.max(bound, proof.bound);
    }
    const unseen = isBoxed ? 0 : unseenFall(state);
    bound = Math.max(bound - (unseen || lostSlope(state).fall), seen?.bound ?? -Infinity);
    this.seen = { multipliers: strongest, calls, bound, slips, digits };
    return bound;
  }
}
