// Where variables are nearly parallel, as with timestamps, the slope along their valley lies in the
// last digits of the subgradients. An oracle that rounds those away seems to show a flat valley.
import {
  forEntries,
  indicesWhere,
  mapEntries,
  maxAbs,
  norm,
  restrict,
  scatter,
  valuesOf,
  type Slope,
} from "@vc/linalg/vectors";
import type { Deadline } from "../deadline.js";
import type { Interval } from "../input/limits.js";
import { combinedSlope, slopeSizes, TRACE, type Item } from "./items.js";
import { FLAT, openWay, type UnitRow } from "./open-way.js";

/** A variable with less than this share of the largest part in a direction does not move along it. */
const MOVING = 0.01;
/** An oracle may round before its parts cancel, so those count as at least this share of the steepest slope. */
const UNCANCELLED = 0.01;

export interface FlatDirection {
  /** In the user's variables. */
  direction: Float64Array;
  /** The parts of the oracles' slopes, times the way to the bounds. A bound errs by a share of it. */
  length: number;
}

export interface Surroundings {
  bounds: Interval;
  from: Float64Array;
  /** The cuts that are held. Any of the objective's may show that the function turns up. */
  cuts: readonly Pick<Item, "normal" | "group">[];
  /** Constraints, each with the weight that a proof could give it at little cost. */
  fences: () => Pick<Item, "normal" | "weight" | "isEquation">[];
  /** If the objective may round, answers that show how steep it gets. */
  rounded: Surroundings["cuts"];
  deadline: Deadline;
}

/**
 * A direction longer than `least` in which the items' slopes cancel and no cut rises. It mixes all
 * such directions, so that one test serves for all.
 */
export function flatDirection(
  items: readonly Item[],
  { bounds, from, cuts, fences, rounded, deadline }: Surroundings,
  least: number,
): FlatDirection | undefined {
  const n = from.length;
  const ofOracles = items.filter(({ point }) => point);
  const [slopes, sizes, own] = [
    combinedSlope(items, n),
    slopeSizes(items, n),
    slopeSizes(ofOracles, n),
  ];
  // Where the items' entries have cancelled within the oracle, other cuts show how large they were.
  steepestOf(cuts, n).forEach((steepest, j) => {
    if (sizes[j] < TRACE * steepest) sizes[j] = own[j] = steepest;
  });
  steepestOf(rounded, n).forEach((steepest, j) => {
    sizes[j] = Math.max(sizes[j], UNCANCELLED * steepest);
  });
  const lengths = own.map(
    (size, j) => size * Math.max(bounds.upper[j] - from[j], from[j] - bounds.lower[j]) || 0,
  );
  const lengthOf = (variables: Int32Array): number =>
    variables.reduce((sum, j) => sum + lengths[j], 0);
  const free = indicesWhere(
    n,
    (j) => Math.abs(slopes[j]) < FLAT * sizes[j] && bounds.lower[j] < bounds.upper[j],
  );
  if (lengthOf(free) <= least) return undefined;

  // Each variable is measured by its parts. A cut that is tiny beside those turns nothing up.
  const groups = 1 + items.reduce((most, { group }) => Math.max(most, group), 0);
  const places = new Int32Array(n).fill(-1);
  free.forEach((j, k) => (places[j] = k));
  const unitRow = (normal: Slope, factor: number, floor: number, weight: number): UnitRow => {
    const row = mapEntries(
      restrict(normal, free, places),
      (entry, k) => (entry * factor) / sizes[free[k]],
    );
    const entries = valuesOf(row).reduce((count, entry) => count + (entry ? 1 : 0), 0);
    const length = Math.max(norm(row), floor * Math.sqrt(entries)) || 1;
    return { slope: mapEntries(row, (entry) => entry / length), weight: weight * length };
  };
  // `carried` is 1 for a constraint that the items hold, and 0 for one that they could.
  const sidesOf = (
    normal: Slope,
    weight: number,
    isEquation: boolean | undefined,
    carried: number,
  ): UnitRow[] =>
    isEquation
      ? [unitRow(normal, 1, 0, carried * weight), unitRow(normal, -1, 0, 0)]
      : [unitRow(normal, weight, 1, carried)];
  const weights = new Map(cuts.flatMap(({ group, normal }) => (group < 0 ? [] : [[normal, 0]])));
  for (const { group, normal, weight } of items) {
    if (group >= 0) weights.set(normal, (weights.get(normal) ?? 0) + weight);
  }
  const rows = Array.from(weights, ([normal, weight]) => unitRow(normal, 1, 1 / groups, weight));
  for (const { weight, normal, isEquation } of items.filter(({ group }) => group < 0)) {
    rows.push(...sidesOf(normal, weight, isEquation, 1));
  }
  for (const { weight, normal, isEquation } of fences())
    rows.push(...sidesOf(normal, weight, isEquation, 0));

  const way = openWay(rows, free.length, deadline);
  if (!way) return undefined;
  const most = maxAbs(way);
  const length = lengthOf(free.filter((_, k) => Math.abs(way[k]) > MOVING * most));
  const steps = way.map((entry, k) => entry / sizes[free[k]]);
  return length > least ? { direction: scatter(steps, free, n), length } : undefined;
}

function steepestOf(cuts: Surroundings["cuts"], n: number): Float64Array {
  const steepest = new Float64Array(n);
  for (const { normal } of cuts.filter(({ group }) => group >= 0)) {
    forEntries(normal, (entry, j) => (steepest[j] = Math.max(steepest[j], Math.abs(entry))));
  }
  return steepest;
}
