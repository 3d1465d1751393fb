// The directions along which all cuts are flat to four digits.
import { maxAbs } from "@vc/linalg/vectors";
import { Basis } from "../domain/orthogonal.js";
import type { Interval } from "../input/limits.js";
import type { Item } from "./items.js";

/** Subgradients of six digits tell variables apart if their slopes differ by this share. */
const DISTINCT = 1e-4;
/** A variable with a smaller part than this in a valley does not move along it. */
const INVOLVED = 1e-3;
/** Six digits, magnified by `DISTINCT`, can feign a part up to this. Its bound ends no valley. */
const ENDING = 0.1;
/** Whole numbers below this, such as Julian days, leave a float32 digits to spare. */
const WHOLE = 2 ** 22;

type Slope = Pick<Item, "normal"> & Partial<Item>;

export interface Valley {
  /** A step along it that changes the largest part of a cut by 1. */
  way: Float64Array;
  /** How many such steps the bounds allow. */
  length: number;
  /** The variable whose slopes follow the others', and the share by which they do not. */
  pivot: number;
  left: number;
  /** Whether the slopes of all its variables are small whole numbers. */
  isWhole: boolean;
}

/** The valleys through `from`. The rows among `items` close a valley as far as they have weight. */
export function findValleys(
  bounds: Interval,
  from: Float64Array,
  held: readonly Slope[],
  items: readonly Item[],
): Valley[] {
  // A proof may rest on cuts that are no longer held.
  const cuts = [...held, ...items.filter(({ point }) => point)];
  const slopes: Slope[] = [...cuts, ...items.filter(({ point }) => !point)];
  const column = (j: number): Float64Array =>
    Float64Array.from(
      slopes,
      ({ weight, normal }, i) => (i < cuts.length ? 1 : weight!) * normal[j],
    );
  const sizes = from.map((_, j) => maxAbs(column(j).subarray(0, cuts.length)));
  const room = (j: number, sign: number): number =>
    Math.abs(bounds[sign > 0 ? "upper" : "lower"][j] - from[j]);
  const freedom = (j: number): number => sizes[j] * Math.min(room(j, 1), room(j, -1)) || 0;
  // The freest come first, so that no variable on a bound hides a valley among them.
  const variables = Array.from(sizes.keys()).sort((i, j) => freedom(j) - freedom(i));
  const basis = new Basis(Infinity);
  return variables.slice(0, 3 * slopes.length + 20).flatMap((pivot) => {
    const { weights, left } = basis.dependence(pivot, column, DISTINCT);
    const part = ([j, step]: [number, number]): number => Math.abs(step) * sizes[j];
    const most = Math.max(0, ...weights.map(part));
    if (!(most > 0)) return [];
    const moving = weights.filter((entry) => part(entry) > INVOLVED * most);
    const ending = weights.filter((entry) => part(entry) > ENDING * most);
    const [back, forth] = [-1, 1].map((sign) =>
      Math.min(...ending.map(([j, step]) => room(j, sign * step) / Math.abs(step))),
    );
    const way = new Float64Array(from.length);
    // A test that moves the best point is not to turn the next one around.
    for (const [j, step] of moving) way[j] = (back > 4 * forth ? -step : step) / most;
    const length = most * Math.max(back, forth);
    // Seven digits that always end in 0 may have been rounded to six.
    const isWhole = moving.every(
      ([j]) =>
        sizes[j] < (cuts.some(({ normal }) => normal[j] % 10) ? WHOLE : 1e6) &&
        !cuts.some(({ normal }) => normal[j] % 1),
    );
    return { way, length, pivot, left, isWhole };
  });
}
