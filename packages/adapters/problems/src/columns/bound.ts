// Lower bounds from the duals that were priced. Duals at which no reduced cost is negative prove
// their value Σ dual · limit. The least reduced cost is concave in the duals, so the same holds
// where the line from duals with a positive one to duals with a negative one crosses 0. With the
// first at the origin, that is Farley's bound.
import type { Interval } from "../checks.js";
import { type Held, pressedLimit, reducedCost, worthSize } from "./pool.js";

export interface Proof {
  bound: number;
  duals: Float64Array;
}

export interface PricedPoint extends Proof {
  /** The least reduced cost. `bound` holds only if this is 0 or more. */
  least: number;
}

/** The share of its parts within which a reduced cost counts as 0. A bound gives up as much. */
const ROUNDING = 1e-12;

export class PricedPoints {
  readonly all: PricedPoint[] = [];

  constructor(private readonly rows: Interval) {}

  /** Records an answer. `held` is every column seen, those of the answer included. */
  add(duals: Float64Array, answer: readonly Held[], held: readonly Held[]): void {
    let [value, size] = [0, 0];
    duals.forEach((dual, i) => {
      const part = dual * pressedLimit(this.rows, i, dual);
      [value, size] = [value + part, size + Math.abs(part)];
    });
    const least = Math.min(answer.length > 0 ? Infinity : 0, leastAt(duals, held));
    this.all.push({ duals, bound: value - ROUNDING * size, least });
  }

  /** New columns show it if the pricing at earlier points missed the best one. */
  revise(fresh: readonly Held[]): void {
    for (const point of this.all) point.least = Math.min(point.least, leastAt(point.duals, fresh));
  }

  /** The best bound of duals at which the pricing itself found nothing negative. */
  confirmed(): Proof | undefined {
    return highest(this.all.filter(({ least }) => least >= 0));
  }

  /** The best bound of all, which relies on each answer having held the least reduced cost. */
  best(): Proof | undefined {
    const inside = this.all.filter(({ least }) => least > 0);
    let best = this.confirmed();
    for (const outer of this.all) {
      if (outer.least >= 0 || !best || outer.bound <= best.bound) continue;
      for (const inner of inside) {
        const step = inner.least / (inner.least - outer.least);
        const bound = inner.bound + step * (outer.bound - inner.bound);
        if (bound <= best.bound) continue;
        best = {
          bound,
          duals: inner.duals.map((from, i) => from + step * (outer.duals[i] - from)),
        };
      }
    }
    return best;
  }
}

function leastAt(duals: Float64Array, columns: readonly Held[]): number {
  let least = Infinity;
  for (const column of columns) {
    const left = reducedCost(column, duals);
    if (left >= least) continue;
    const size = Math.abs(column.cost) + worthSize(column, duals);
    least = Math.min(least, Math.abs(left) <= ROUNDING * size ? 0 : left);
  }
  return least;
}

function highest(proofs: Proof[]): Proof | undefined {
  return proofs.reduce<Proof | undefined>((a, b) => (a && a.bound >= b.bound ? a : b), undefined);
}
