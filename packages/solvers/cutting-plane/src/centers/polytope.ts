import type { Multipliers, Step } from "@vc/oracle/internal";
import type { Center, ProximalTerm } from "./proximal-term.js";

/**
 * The set that still holds the solutions, with a Newton iterate in it. There are two forms, which
 * work in the space of the variables and in that of the cuts.
 *
 * Its variables are z and one height t for each group of terms. Its rows are the box, the known
 * rows, the level row Σ t ≤ best value, and the cuts: an objective's cut lies under its group's t.
 * So every cut is as deep as the best value allows, and deepens when that value falls.
 */
export interface Polytope extends Center {
  /** Begins a step, with the cuts that the store now holds. False if they would take too much memory. */
  open(): boolean;
  /** Adds this proximal term to the barrier, until the step ends. */
  setProximal(term: ProximalTerm): void;
  /**
   * Sets up ever more cautious starts for the centering, beginning with the last iterate, and pauses
   * after each. `onRestart` is called before that iterate is given up.
   */
  starts(onRestart: () => void): Iterator<void>;
  /** Newton steps toward the weighted center. False if rounding wins. */
  recentre(): Step<boolean>;
  /** Computes each row's σ at the iterate. False if H is singular. */
  measure(): boolean;
  reweigh(rule: (weight: number, sigma: number, isLevel: boolean) => number): void;
  /** The evidence for a bound or for emptiness. */
  multipliers(): Multipliers;
  /** The known rows' part of them, as of the last step. */
  rowWeights(): Float64Array;
  /** Whether the center's multipliers are worth the time that it takes to look at them. */
  isTelling(): boolean;
  /** Whether a weaker proximal term could still lead to a proof. */
  mayLoosen(): boolean;
  /** The barrier's value where σ was last computed, if it was in this step. */
  readonly F?: number;
  /** The dimension of the space that the search has to narrow down. */
  dimension(): number;
  /** Ends a step that gave a test point, and drops the cuts whose σ is below `threshold`. */
  drop(threshold: number): void;
  /** Ends any step. The next one starts from this iterate, if it is `usable`. */
  close(usable: boolean): void;
  /** The last iterate, if there is one, with each group's height. */
  iterate(): { point?: Float64Array; heights: ArrayLike<number> };
}
