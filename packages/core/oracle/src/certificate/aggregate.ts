import { addScaled, addSizes, isPacked, slabVector } from "@vc/linalg/vectors";
import type { Domain } from "../domain/domain.js";
import type { Interval } from "../input/limits.js";
import type { Multipliers, Reduced } from "./multipliers.js";

/** A slope this small, relative to its parts, is taken to be one that refinement can remove. */
const REMOVABLE = 1e-8;
/** Up to this share toward a missing bound, it is worth the try. */
const PROMISING = 1e-6;

/** The weighted sum of cuts and rows, slope·z − offset, quickly and in the free variables. */
export class Aggregate {
  private readonly slope: Float64Array;
  /** Σ |weight · slope|. */
  readonly slopeSize: Float64Array;
  private offset = 0;
  private offsetSize = 0;
  private readonly rounding: number;
  /** Σ weight · length: how much the sum rises when every cut moves in by a distance of 1. */
  readonly lengths = { objective: 0, constraints: 0 };

  constructor({ rows, interior }: Domain, { cuts, weights, rowWeights }: Multipliers<Reduced>) {
    this.slope = slabVector(interior.length);
    this.slopeSize = slabVector(interior.length);
    this.rounding = Number.EPSILON * (4 + Math.sqrt(cuts.length + rows.length + interior.length));
    for (let i = 0; i < cuts.length; i++) {
      this.#add(weights[i], cuts[i]);
      this.lengths[cuts[i].group < 0 ? "constraints" : "objective"] += weights[i] * cuts[i].length;
    }
    for (let i = 0; i < rows.length; i++) {
      this.#add(rowWeights[i], rows[i]);
      this.lengths.constraints += rowWeights[i] * rows[i].length;
    }
  }

  #add(weight: number, row: Pick<Reduced, "slope" | "offset">): void {
    const { slope, slopeSize } = this;
    const own = row.slope;
    if (isPacked(own)) {
      addScaled(slope, weight, own);
      addSizes(slopeSize, weight, own);
    } else {
      for (let j = 0; j < slope.length; j++) {
        const part = weight * own[j];
        slope[j] += part;
        slopeSize[j] += Math.abs(part);
      }
    }
    this.offset += weight * row.offset;
    this.offsetSize += Math.abs(weight * row.offset);
  }

  /** The least value over a box that is first shrunk by `margin`, less all that rounding may hide. */
  safeBound({ lower, upper }: Interval, margin = 0): number {
    const { slope, slopeSize } = this;
    let bound = -this.offset;
    let size = this.offsetSize;
    for (let j = 0; j < slope.length; j++) {
      bound += slope[j] * (slope[j] > 0 ? lower[j] + margin : upper[j] - margin);
      size += slopeSize[j] * Math.max(-lower[j], upper[j]);
    }
    return bound - this.rounding * size;
  }

  /** Whether the slope has nearly cancelled wherever it falls toward a missing bound. */
  balances({ lower, upper }: Interval): boolean {
    const { slope, slopeSize } = this;
    for (let j = 0; j < slope.length; j++) {
      const open = !Number.isFinite(slope[j] > 0 ? lower[j] : upper[j]);
      if (open && Math.abs(slope[j]) > PROMISING * slopeSize[j]) return false;
    }
    return true;
  }

  /** The least value over a box that refined weights may reach; `near` is where the search is. */
  estimatedBound({ lower, upper }: Interval, near: Float64Array): number {
    const { slope, slopeSize } = this;
    let bound = -this.offset;
    for (let j = 0; j < slope.length; j++) {
      const side = slope[j] > 0 ? lower[j] : upper[j];
      bound += slope[j] * (Math.abs(slope[j]) > REMOVABLE * slopeSize[j] ? side : near[j]);
    }
    return bound;
  }
}
