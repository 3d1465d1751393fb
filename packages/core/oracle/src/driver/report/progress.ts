import { certify } from "../../certificate/certify.js";
import { inTime } from "../../deadline.js";
import { claimOf, ifFresh, isStale, type RunState } from "../state.js";
import { certifyEarlier, lowestOf, standing, type Standing } from "./result.js";

/** A bound that takes more work than this waits until the calls have grown by `SPACING`. */
const CHEAP = 1e6;
const SPACING = 1.1;

/** What a run shows while it goes on. It stays out of the state, so watching a run does not change it. */
export class ProgressWatch {
  private seen?: { multipliers?: object; calls: number; bound: number; noise: unknown[] };

  standingOf(state: RunState): Standing {
    const { ending, askedSince } = state;
    const final = ending && !askedSince ? lowestOf(state, ending.cause, ending.proof) : undefined;
    return standing(state, final ?? this.#boundOf(state), ending?.cause);
  }

  #boundOf(state: RunState): number {
    const { known, bundle, calls } = state;
    const { strongest } = state.evidence;
    const claim = claimOf(state);
    if (!claim) return -Infinity;
    // New noise voids the bounds that were shown before it.
    const noise = [bundle.contradictions, bundle.roughness];
    const seen = this.seen?.noise.every((part, k) => part === noise[k]) ? this.seen : undefined;
    const { length } = strongest?.cuts ?? bundle.cuts;
    const isCheap = length * known.dimension * Math.min(length, known.dimension) <= CHEAP;
    const isDue = isCheap || calls >= SPACING * (seen?.calls ?? 0);
    if (seen && (strongest === seen.multipliers || !isDue)) return seen.bound;
    const counts = strongest?.balanced && !strongest.cuts.some((cut) => isStale(state, cut));
    // Twice the gap is accurate enough to show, and mostly needs little refinement.
    const wanted = counts ? strongest.bound - Math.abs(claim.best.value - strongest.bound) : 0;
    const proof = inTime(
      () =>
        (counts && ifFresh(state, certify(claim, strongest, wanted))) ||
        certifyEarlier(state, claim),
    );
    const bound = Math.max(proof?.bound ?? -Infinity, seen?.bound ?? -Infinity);
    this.seen = { multipliers: strongest, calls, bound, noise };
    return bound;
  }
}
