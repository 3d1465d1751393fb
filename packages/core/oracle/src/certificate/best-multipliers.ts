import { inward, lowerEnvelope, type LiftedRow } from "@vc/barrier/internal";
import { slabCopy } from "@vc/linalg/vectors";
import type { Search } from "../bundle/search.js";
import type { Multipliers } from "./multipliers.js";

export interface BestMultipliers extends Multipliers {
  /** Where the cuts' model is least; or, with no objective yet, deepest inside the cuts. */
  z: Float64Array;
}

/** The linear program is solved until its excess is this share of the gap that it leaves. */
const ACCURACY = 0.01;
/** Below this, relative to the height, more iterations only add rounding. */
const ROUNDING = 1e-14;

/**
 * The weights that prove the most from the cuts held, by a small linear program. It serves the
 * methods whose own steps give no multipliers, at the cost of some twenty factorizations.
 */
export function bestMultipliers(search: Search): BestMultipliers | undefined {
  const { domain, bundle, counts } = search;
  const { groups, cutoff } = bundle;
  const cuts = bundle.cuts.filter(({ group, length }) => group >= 0 || length > 0);
  if (new Set(cuts.map(({ group }) => (groups > 0 ? group : 0))).size < Math.max(groups, 1)) return;
  if (groups > 0 && !cuts.some(({ group }) => group >= 0)) return;
  const rows: LiftedRow[] = cuts.map(({ slope, offset, group, length }) =>
    groups > 0 ? { slope, offset, group, lift: 1 } : { slope, offset, group: 0, lift: length },
  );
  for (const { slope, offset } of domain.rows) rows.push({ slope, offset, group: -1, lift: 0 });
  const { box } = domain.region;
  const top = groups > 0 && cutoff ? cutoff.value : 0;
  const floor = groups > 0 ? search.resolution() : search.minRadius();
  let found: BestMultipliers | undefined;
  let leastExcess = Infinity;
  const from = inward(cutoff?.at ?? domain.interior, box, 0.5);
  const iterates = lowerEnvelope(rows, Math.max(groups, 1), box, from);
  for (const { z, height, excess, weights } of iterates) {
    counts.factorizations++;
    if (excess < leastExcess) {
      leastExcess = excess;
      const rowWeights = slabCopy(weights.subarray(cuts.length));
      found = { cuts, weights: slabCopy(weights, cuts.length), rowWeights, z: slabCopy(z) };
    }
    const enough = ACCURACY * Math.max(Math.abs(top - height), floor);
    if (excess < Math.max(enough, ROUNDING * Math.abs(height)) || search.expired()) break;
  }
  return found;
}
