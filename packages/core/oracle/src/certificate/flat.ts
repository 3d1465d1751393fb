// Where variables are nearly parallel, as with timestamps, the slope along their valley lies in the
// last digits of the subgradients. An oracle that rounds those away seems to show a flat valley.
import { dot, gather, indicesWhere, maxAbs, norm, scatter } from "@vc/linalg/vectors";
import type { Deadline } from "../deadline.js";
import { Basis } from "../domain/orthogonal.js";
import type { Interval } from "../input/limits.js";
import { combinedSlope, slopeSizes, TRACE, type Item } from "./items.js";

/** A slope below this share of its parts is nearly flat: an error in the sixth digit may decide it. */
const FLAT = 1e-4;
/** A variable with less than this share of the largest part in a direction does not move along it. */
const MOVING = 0.01;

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
  deadline: Deadline;
}

/**
 * A direction longer than `least` in which the items' slopes cancel and no cut rises. It mixes all
 * such directions, so that one test serves for all.
 */
export function flatDirection(
  items: readonly Item[],
  { bounds, from, cuts, fences, deadline }: Surroundings,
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
  const unitRow = (normal: Float64Array, weight: number, floor: number): Float64Array => {
    const row = gather(normal, free);
    let entries = 0;
    for (let k = 0; k < row.length; k++) if ((row[k] *= weight / sizes[free[k]])) entries++;
    const length = Math.max(norm(row), floor * Math.sqrt(entries)) || 1;
    return row.map((entry) => entry / length);
  };
  const normals = new Set(
    [...cuts, ...items].flatMap((cut) => (cut.group < 0 ? [] : [cut.normal])),
  );
  const rows = Array.from(normals, (normal) => unitRow(normal, 1, 1 / groups));
  for (const { weight, normal, isEquation } of [
    ...items.filter(({ group }) => group < 0),
    ...fences(),
  ]) {
    if (isEquation) rows.push(unitRow(normal, 1, 0), unitRow(normal, -1, 0));
    else rows.push(unitRow(normal, weight, 1));
  }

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
    for (let j = 0; j < n; j++) steepest[j] = Math.max(steepest[j], Math.abs(normal[j]));
  }
  return steepest;
}

/** Turns an arbitrary vector away from the rows that block it, until one of its two ways is open. */
function openWay(rows: Float64Array[], n: number, deadline: Deadline): Float64Array | undefined {
  const basis = new Basis(n, deadline);
  const rest = Float64Array.from({ length: n }, (_, k) => Math.sin((k + 1) ** 2));
  const way = { rest, coordinates: [] };
  while (basis.axes.length < n) {
    const length = norm(rest);
    const slopes = rows.map((row) => dot(row, rest) / length);
    const steepest = [1, -1].map((sign) =>
      slopes.reduce((most, slope, i) => (sign * slope > sign * slopes[most] ? i : most), 0),
    );
    if (!(slopes[steepest[0]] > FLAT && slopes[steepest[1]] < -FLAT)) return rest;
    const before = basis.axes.length;
    basis.extend(steepest, (i) => rows[i].slice(), FLAT);
    if (basis.axes.length === before) return rest;
    basis.project(way);
  }
  return undefined;
}
