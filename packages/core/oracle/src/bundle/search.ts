import type { Domain } from "../domain/domain.js";
import type { Bundle } from "./bundle.js";

export interface Counts {
  factorizations: number;
  leverageComputations: number;
}

/** What a method sees of its run. It works in the free variables z, and always minimizes. */
export interface Search {
  readonly domain: Domain;
  readonly bundle: Bundle;
  readonly counts: Counts;
  /** The gap below the cutoff at which there is nothing more to find. */
  resolution(): number;
  /** Whether the run is to end on a proof, rather than on the estimate. It may turn true. */
  readonly seeksProof: boolean;
  /** Whether the run is out of time. A long step then hands back what it has. */
  expired(): boolean;
  /** The radius of the ball that the volume stop looks for; 0 if there is no such stop. */
  minRadius(): number;
}
