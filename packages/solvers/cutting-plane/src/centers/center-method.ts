import type { Search, Shape, Step } from "@vc/oracle/internal";
import { PATIENCE, REWEIGHTING } from "../constants.js";
import { shapeOf } from "../shape.js";
import type { CutStore } from "./cut-store.js";
import type { Polytope } from "./polytope.js";
import type { Variant } from "./variant.js";

/** The last sign of progress (a better value, a new height of F, a larger box), and the steps since. */
export interface Progress {
  value: number;
  F: number;
  radius?: number;
  age: number;
}

/** Vaidya's method with deep cuts: the step of every variant that is not the paper to the letter. */
export class CenterMethod<P extends Polytope> {
  constructor(
    private readonly search: Search,
    private readonly store: CutStore,
    readonly polytope: P,
    private readonly variant: Variant<P>,
    public progress: Progress = { value: Infinity, F: -Infinity, age: 0 },
  ) {}

  *step(): Step {
    const { store, polytope, variant } = this;
    variant.observe?.();

    // Case 1: the oracle's cuts join the polytope.
    store.update();
    if (!polytope.open()) return "too-large";
    variant.begin?.(polytope);

    let stuck = false;
    try {
      // Centering. Each center's multipliers may prove a bound.
      do {
        stuck = !(yield* this.#center());
        if (!stuck && polytope.isTelling()) yield polytope.multipliers();
      } while (!stuck && variant.loosen?.(polytope));
      stuck ||= this.#hasStalled();
      if (stuck) return "stuck";

      // Case 2: the cuts with a small σ leave.
      const point = polytope.point();
      polytope.drop(variant.end(polytope));
      return point;
    } finally {
      polytope.close(!stuck);
    }
  }

  /** False if rounding defeats every start. */
  *#center(): Step<boolean> {
    const { polytope, variant } = this;
    const starts = polytope.starts(() => variant.recover?.(polytope));
    while (!starts.next().done) if (yield* this.#settleWeights()) return true;
    return false;
  }

  *#settleWeights(): Step<boolean> {
    const { polytope, variant } = this;
    for (let round = 1; yield* polytope.recentre(); round++) {
      const weights = variant.reweigh(polytope, round);
      if (weights !== "moved" || round === REWEIGHTING.rounds) return weights !== "lost";
    }
    return false;
  }

  #hasStalled(): boolean {
    const { search, polytope, progress } = this;
    const { F = -Infinity } = polytope;
    const { radius } = search.domain.region;
    const value = search.bundle.cutoff?.value ?? Infinity;
    const isBetter = value < progress.value - 1e-3 * search.resolution();
    if (isBetter || F > progress.F + 1 || radius !== progress.radius) {
      this.progress = { value, F, radius, age: 0 };
    } else progress.age++;
    return this.progress.age > PATIENCE.perDimension * polytope.dimension() + PATIENCE.extra;
  }

  shape(): Shape {
    const { point = this.search.domain.start, heights } = this.polytope.iterate();
    return shapeOf(this.search, point, heights);
  }
}
