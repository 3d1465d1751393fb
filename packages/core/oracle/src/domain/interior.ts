import { findInterior, inward, type EnvelopeIterate } from "@vc/barrier/internal";
import { addScaled, dot, dotSize, maxAbs } from "@vc/linalg/vectors";
import type { Work } from "../deadline.js";
import type { Domain, KnownRow } from "./domain.js";
import type { Side } from "./subspace.js";

export type Interior =
  | { kind: "interior"; point: Float64Array }
  | { kind: "empty"; rowWeights: Float64Array }
  /** `tight` sides hold with equality. `cramped`: perhaps only because of the search box. */
  | { kind: "flat"; tight: TightSide[]; cramped: boolean; point: Float64Array };

/** `isWeak`: a row that may only look tight, as all rows do beside huge parts. */
type TightSide = Side & { weight: number; isWeak?: boolean };

/** A set thinner than this, relative to the numbers in its rows, counts as flat. */
const FLAT = 1e-13;
/** A side is tight if its multiplier is at least this share of the largest, and weak up to that. */
const TIGHT = 1e-4;
const WEAK = 1 / 8;
/** A share of one variable's forces that is no mere rounding. */
const SIGNIFICANT = 0.01;

/** Whether the known rows leave an interior in the search box, and if not, why. */
export function* classify(domain: Domain, flat = FLAT): Work<Interior> {
  const { rows, region } = domain;
  const middle = inward(region.anchor, region.box, 1);
  let found: Interior = { kind: "interior", point: middle };
  if (rows.length === 0) return found;
  const floor = region.box.upper.reduce((w, at, j) => Math.min(w, at - region.box.lower[j]), 1);
  found = { kind: "empty", rowWeights: new Float64Array(rows.length) };
  let least = Infinity;
  yield;
  for (const iterate of findInterior(rows, region.box, middle)) {
    const { z, height, excess, weights } = iterate;
    // Past the point where rounding takes over, the iterates only get worse.
    if (excess > 1e3 * least) break;
    least = Math.min(least, excess);
    // The rounding of the rows that matter, as a distance.
    const size = rows.reduce((sum, row, i) => sum + weights[i] * rowSize(row, z), 0);
    const thin = flat * Math.max(size, 1e-3 * floor);
    if (height < -thin && rows.every(({ slope, offset }) => dot(slope, z) < offset)) {
      found = { kind: "interior", point: z.slice() };
      if (excess < -height) break;
    } else if (height - excess > thin) {
      found = { kind: "empty", rowWeights: weights.slice() };
      if (excess < 1e-6 * height) break;
    } else {
      found = flatAt(domain, iterate) ?? found;
      if (excess < 0.1 * thin) break;
    }
    yield;
  }
  return found;
}

function rowSize({ slope, offset }: KnownRow, z: Float64Array): number {
  return Math.abs(offset) + dotSize(slope, z);
}

function flatAt(
  { rows, region, subspace }: Domain,
  { duals, z }: EnvelopeIterate,
): Interior | undefined {
  const n = subspace.free.length;
  const forces = duals.map((dual, i) => (i < 2 * n ? dual : dual * rows[i - 2 * n].length));
  const most = maxAbs(forces);
  // In a variable with large units, a weak force may be all that balances the strong ones.
  const strong = duals.map((dual, i) => (forces[i] < TIGHT * most ? 0 : dual));
  const left = z.map((_, j) => strong[j] - strong[n + j]);
  const size = left.map(Math.abs);
  rows.forEach(({ slope }, i) => {
    addScaled(left, -strong[2 * n + i], slope);
    addScaled(size, strong[2 * n + i], slope.map(Math.abs));
  });
  const balances = (pull: number, j: number): boolean =>
    Math.abs(left[j]) > SIGNIFICANT * size[j] && pull / left[j] > SIGNIFICANT && pull / left[j] < 2;
  const tight: TightSide[] = [];
  let cramped = false;
  duals.forEach((weight, i) => {
    const isNeeded =
      i < 2 * n
        ? balances(i < n ? -weight : weight, i % n)
        : rows[i - 2 * n].slope.some((at, j) => balances(weight * at, j));
    if (forces[i] < TIGHT * most && !isNeeded) return;
    if (i >= 2 * n) tight.push({ ...rows[i - 2 * n], weight, isWeak: forces[i] < WEAK * most });
    else if (!Number.isFinite((i < n ? region.given.lower : region.given.upper)[i % n])) {
      cramped = true;
    } else {
      const side = { source: -1 - subspace.free[i % n], sign: i < n ? -1 : 1 } as const;
      tight.push({ ...side, weight: weight * (subspace.frame?.scales[i % n] ?? 1) });
    }
  });
  return tight.length > 0 ? { kind: "flat", tight, cramped, point: z.slice() } : undefined;
}
