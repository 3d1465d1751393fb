import type { Polytope } from "./polytope.js";

/**
 * What sets one method apart. Every test point is a weighted analytic center; with the weights σ
 * it is the volumetric center.
 */
export interface Variant<P extends Polytope> {
  /** Called first in each step, to take note of the last answer. */
  observe?(): void;
  /** Called once the polytope is set up. */
  begin?(polytope: P): void;
  /** Adjusts the weights at a centered iterate, from round 1 on. "moved": by enough to center again. */
  reweigh(polytope: P, round: number): "steady" | "moved" | "lost";
  /** Lets the test point range further, if something holds it back. True if it did. */
  loosen?(polytope: P): boolean;
  /** Called when centering has failed, before it starts afresh. */
  recover?(polytope: P): void;
  /** Called last in each step that gives a test point. Returns the σ below which Case 2 applies. */
  end(polytope: P): number;
}
