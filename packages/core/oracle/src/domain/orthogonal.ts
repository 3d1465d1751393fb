// Gram-Schmidt for vectors that may be parallel to fifteen digits. Normal equations would lose
// them at eight.
import { addScaled, dot, norm } from "@vc/linalg/vectors";
import type { Deadline } from "../deadline.js";

/** What is left of a vector beside a basis, and its coordinates in that basis. */
export interface Projection {
  rest: Float64Array;
  coordinates: number[];
}

/** Each round takes the vectors that stand out from the basis by this factor less than the last. */
const TIER = 4;

export class Basis {
  readonly axes: Float64Array[] = [];
  /** For each axis: the vector that brought it, and that vector's coordinates up to this axis. */
  readonly members: { index: number; coordinates: number[] }[] = [];

  /** `confine` takes out of a vector, in place, what lies along axes that the caller keeps. */
  constructor(
    private readonly most: number,
    private readonly deadline: Deadline,
    private readonly confine?: (vector: Float64Array) => void,
  ) {}

  /** Takes the axes that have come since out of `rest`. */
  project({ rest, coordinates }: Projection): void {
    for (const axis of this.axes.slice(coordinates.length)) {
      const share = dot(axis, rest);
      if (share !== 0) addScaled(rest, -share, axis);
      coordinates.push(share);
    }
  }

  /**
   * Adds the most independent vectors first, and none of which less than the share `least` is new.
   * `vectorOf` gives an array that may be overwritten, and is asked only while there is room.
   */
  extend(
    indices: readonly number[],
    vectorOf: (index: number) => Float64Array,
    least: number,
  ): void {
    type Candidate = Projection & { length: number };
    const waiting = new Map<number, Candidate | undefined>(indices.map((k) => [k, undefined]));
    for (let share = 1 / TIER; waiting.size > 0 && share > least / TIER; share /= TIER) {
      for (const [index, seen] of waiting) {
        if (this.axes.length >= this.most) return;
        this.deadline.check();
        const rest = seen?.rest ?? vectorOf(index);
        const candidate = seen ?? { rest, coordinates: [], length: norm(rest) };
        if (!seen) this.confine?.(rest);
        this.project(candidate);
        const left = norm(rest);
        waiting.set(index, candidate);
        const isSpent = !(left > least * candidate.length);
        if (!isSpent && left < share * candidate.length) continue;
        waiting.delete(index);
        if (isSpent) continue;
        this.axes.push(rest.map((entry) => entry / left));
        this.members.push({ index, coordinates: [...candidate.coordinates, left] });
      }
    }
  }

  /** The shortest u whose product with each member is `target`. It allows for skewed axes. */
  shortest(length: number, target: (index: number) => number): Float64Array {
    const along: number[] = [];
    for (const { index, coordinates } of this.members) {
      along.push((target(index) - dot(along, coordinates)) / coordinates[along.length]);
    }
    const u = new Float64Array(length);
    for (let k = along.length - 1; k >= 0; k--) {
      addScaled(u, along[k] - dot(this.axes[k], u), this.axes[k]);
    }
    return u;
  }
}
