// Where variables are nearly parallel, as with timestamps, the slope along their valley lies in the
// last digits of the subgradients. An oracle that rounds those away seems to show a flat valley.
import { dot, indicesWhere, mapEntries, maxAbs, norm } from "@vc/linalg/vectors";
import { restrict, rise, scatter, valuesOf, type Slope } from "@vc/linalg/vectors";
import { oracleOf, UNTESTED } from "../bundle/cut.js";
import { NEGLIGIBLE } from "../bundle/noise.js";
import { steepAt } from "../bundle/steepness.js";
import { sideAsRow, type Side } from "../domain/subspace.js";
import type { Claim, Ground, Proof } from "./proof.js";
import { combinedSlope, slopeSizes, type Item } from "./items.js";
import { FLAT, openWay, type UnitRow } from "./open-way.js";

/** An oracle may round before its parts cancel, so a slope counts as at least this share of those. */
const UNCANCELLED = 0.1;
/** A flat direction needs no test unless errors of 1e-7 could cost ten times the allowed gap there. */
const WORTH_A_TEST = 10 / 1e-7;

/** A proof of emptiness has no best point, and no gap to spare. */
type Setting = Ground & Partial<Claim>;

/** A constraint that a proof leaves out, with the weight that it could give it at little cost. */
type Fence = Pick<Item, "normal" | "weight" | "isEquation">;

/**
 * The proof, lowered by what the oracles' errors may hide along a direction in which its slopes
 * cancel and no cut rises. One test, along the flattest such direction, serves for all.
 */
export function alongFlats(setting: Setting, proof: Proof, from: Float64Array): Proof {
  const { known, flat, isRough, allowed = 0, deadline } = setting;
  const { lower, upper } = known.bounds;
  const { items, bound } = proof;
  const answers = items.filter(({ point }) => point);
  const share = answers.reduce((most, item) => Math.max(most, flat[oracleOf(item)]), 0);
  if (share === 0) return proof;

  const n = from.length;
  const parts = hiddenParts(setting, proof);
  const [sizes, own] = [items, answers].map((some) =>
    slopeSizes(some, n).map((size, j) => Math.max(size, UNCANCELLED * parts[j])),
  );
  const slopes = combinedSlope(items, n);
  const free = indicesWhere(n, (j) => Math.abs(slopes[j]) < FLAT * sizes[j] && lower[j] < upper[j]);
  // The parts of the oracles' slopes, times the way to the bounds. A bound errs by a share of that.
  const length = free.reduce(
    (sum, j) => sum + (own[j] * Math.max(upper[j] - from[j], from[j] - lower[j]) || 0),
    0,
  );
  if (length <= (isRough ? 0 : WORTH_A_TEST * allowed)) return proof;

  const fences = fencesOf(setting, from, (NEGLIGIBLE * allowed * UNTESTED) / share);
  const { rows, bends } = unitRows(setting, items, fences, { free, sizes });
  const open = openWay(rows, free.length, deadline);
  // A bend may be far off, and then ends no direction. But a true valley is level for it too.
  const way =
    (open && bends.length > 0 && openWay([...rows, ...bends], free.length, deadline)) || open;
  if (!way) return proof;
  // A bound could stop a step for the sake of a part that does not matter.
  const least = FLAT * maxAbs(way);
  const steps = way.map((part, k) => (Math.abs(part) > least ? part / sizes[free[k]] : 0));
  const direction = scatter(steps, free, n);
  return { ...proof, bound: bound - (share * length) / 2, flat: { direction, bound } };
}

/** The parts that may have cancelled within the oracles, in the slopes of a proof. */
function hiddenParts(
  { known, parts, depths, best, allowed = 0 }: Setting,
  { items, bound }: Proof,
): Float64Array {
  const weight = items.reduce(
    (sum, item) => sum + (item.point && item.group < 0 ? item.weight : 0),
    0,
  );
  const size = Math.max(Math.abs(best?.value ?? bound), allowed);
  const ofSet = steepAt(weight > 0 ? depths : [], size / weight, known.dimension);
  return ofSet.map((steep, j) => Math.max(weight * steep, parts?.[j] ?? 0));
}

/** Each constraint, with the weight at which its slack at `from` would cost a bound `spare`. */
function fencesOf({ known, domain, cuts }: Ground, from: Float64Array, spare: number): Fence[] {
  const fence = (normal: Slope, level: number, isEquation?: boolean): Fence => {
    return { normal, weight: Math.min(spare / Math.max(-level, 0) || 0, 1e100), isEquation };
  };
  const ofSide = (side: Side, isEquation?: boolean): Fence => {
    const { normal, limit } = sideAsRow(known, side);
    return fence(normal, dot(normal, from) - limit, isEquation);
  };
  return [
    ...cuts
      .filter(({ kind }) => kind === "separation")
      .map(({ normal, level, point }) => fence(normal, level + rise(normal, point, from))),
    ...domain.rows.map((side) => ofSide(side)),
    ...domain.subspace.equations
      .filter(({ source, cut }) => source >= 0 && !cut)
      .map((side) => ofSide(side, true)),
  ];
}

/** All that may end a flat direction, in the `free` variables, each measured by the size of its parts. */
function unitRows(
  { cuts, bends }: Ground,
  items: readonly Item[],
  fences: readonly Fence[],
  { free, sizes }: { free: Int32Array; sizes: Float64Array },
): Record<"rows" | "bends", UnitRow[]> {
  const places = new Int32Array(sizes.length).fill(-1);
  free.forEach((j, k) => (places[j] = k));
  // A row that is shorter than `floor` stays short: it is too small to turn anything up.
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
  const sidesOf = ({ normal, weight, isEquation }: Fence, carried: number): UnitRow[] =>
    isEquation
      ? [unitRow(normal, 1, 0, carried * weight), unitRow(normal, -1, 0, 0)]
      : [unitRow(normal, weight, 1, carried)];

  const groups = 1 + items.reduce((most, { group }) => Math.max(most, group), 0);
  const weights = new Map(cuts.flatMap(({ group, normal }) => (group < 0 ? [] : [[normal, 0]])));
  for (const { group, normal, weight } of items) {
    if (group >= 0) weights.set(normal, (weights.get(normal) ?? 0) + weight);
  }
  const rows = [
    ...Array.from(weights, ([normal, weight]) => unitRow(normal, 1, 1 / groups, weight)),
    ...items.filter(({ group }) => group < 0).flatMap((item) => sidesOf(item, 1)),
    ...fences.flatMap((fence) => sidesOf(fence, 0)),
  ];
  return {
    rows,
    bends: bends
      .map((normal) => unitRow(normal, 1, 0, 0))
      .map(({ slope }) => ({ slope, weight: 1 })),
  };
}
