// Chooses a frame from the planes that are known.
import { accurateDot, dot, dotSize, maxAbs, norm, scaled } from "@vc/linalg/vectors";
import { NO_DEADLINE } from "../deadline.js";
import type { Interval } from "../input/limits.js";
import { intoFrame, outOfFrame, slopeInFrame, type Frame, type LinearFrame } from "./frame.js";
import { Basis, type Projection } from "./orthogonal.js";
import { freeNormal, freeOf, type Subspace } from "./subspace.js";

/** What a frame is fitted to, in the user's variables. */
export interface Guide {
  center: Float64Array;
  /** A step of one unit should change each by about `reach`: a value, or a distance to a limit. */
  planes: { normal: Float64Array; reach: number }[];
  /** The normals are the rows of a matrix whose norm measures a step, and need no weighing. */
  isMetric?: boolean;
}

/** Beyond this many variables there is no frame. */
export const MOST_FRAMED = 2000;
/** Beyond this many only a few are mixed, as each costs a row of the frame in every call. */
const MIXED = { all: 500, few: 16 };
/** A column that follows the others more closely than this is taken to depend on them. */
const DEPENDENT = 1e-13;
/** A unit is at least this share of the numbers that place the center. */
const LEAST_UNIT = 1e3 * Number.EPSILON;

/** `bounds` are those of the free variables. */
export function fitFrame(subspace: Subspace, bounds: Interval, guide: Guide): Frame | undefined {
  const center = freeOf(subspace, guide.center).slice();
  const planes = guide.planes
    .map(({ normal, reach }) => ({ normal: freeNormal(subspace, normal), reach }))
    .filter(({ normal }) => maxAbs(normal) > 0);
  const sides = center.map((_, j) => +isFinite(bounds.lower[j]) + +isFinite(bounds.upper[j]));
  if (
    planes.length === 0 ||
    center.length > MOST_FRAMED ||
    (!sides.includes(0) && !sides.includes(1))
  )
    return;
  const normals = planes.map(({ normal }) => normal);
  const weights = guide.isMetric ? planes.map(() => 1) : evenWeights(normals);
  const column = (j: number): Float64Array =>
    Float64Array.from(normals, (normal, i) => weights[i] * normal[j]);
  const shape = whiten(column, sides, planes.length);

  const distances = guide.isMetric
    ? [1]
    : planes.map(({ normal, reach }) => reach / norm(slopeInFrame(shape, normal)));
  const far = distances.sort((a, b) => a - b)[Math.floor(0.75 * distances.length)];
  const placing = center.map((at, j) => (sides[j] < 2 ? at * shape.scales[j] : 0));
  shape.mixed.forEach((j, k) => (placing[j] = dotSize(shape.rows[k], center)));
  const unit = powerOfTwo(Math.max(far, LEAST_UNIT * maxAbs(placing)) || 1);
  const rows = shape.rows.map((row) => scaled(1 / unit, row));
  const scales = shape.scales.map((scale, j) =>
    sides[j] < 2 && column(j).some(Boolean) ? scale / unit : 1,
  );
  const linear = { mixed: shape.mixed, rows, scales };
  const shifts = Float64Array.from(rows, (row) => accurateDot(0, row, center));
  const anchor = intoFrame({ ...linear, shifts }, center);
  const frame = { ...linear, shifts, center, anchor, spread: spreadOf(linear, sides) };
  const isUsable = maxAbs(frame.spread) < 1e100 && scales.every((s) => s > 1e-100 && s < 1e100);
  return isUsable && maxAbs(anchor) < 1e100 ? frame : undefined;
}

/** The guide from a problem's hint, which gives the rows of a matrix whose norm measures a step. */
export function metricGuide(
  center: Float64Array,
  metric?: () => Float64Array[],
): Guide | undefined {
  const rows = center.length <= MOST_FRAMED ? metric?.() : undefined;
  // A problem that was spread into one with more variables brings its hint along.
  if (rows?.[0]?.length !== center.length) return undefined;
  return { center, planes: rows.map((normal) => ({ normal, reach: 1 })), isMetric: true };
}

function powerOfTwo(size: number): number {
  return 2 ** Math.round(Math.log2(size));
}

/**
 * Weights under which the nonzero entries are equally large on average in each row and each column,
 * whatever the units. Equal sums may not exist, and the search for them would scale without end.
 */
function evenWeights(normals: Float64Array[]): number[] {
  let weights = normals.map((normal) => 1 / maxAbs(normal));
  const counts = normals[0].map((_, j) => normals.filter((normal) => normal[j]).length);
  const lengths = normals.map((normal) => normal.filter(Boolean).length);
  for (let pass = 0; pass < 12; pass++) {
    const sizes = new Float64Array(normals[0].length);
    normals.forEach((normal, i) => {
      for (let j = 0; j < sizes.length; j++) sizes[j] += Math.abs(weights[i] * normal[j]);
    });
    const inverses = sizes.map((size, j) => (size > 1e-300 ? counts[j] / size : 0));
    weights = normals.map((normal, i) => lengths[i] / dotSize(normal, inverses));
  }
  return weights;
}

/** The triangle of a QR factorization for the variables with no bound, and a scale for the rest. */
function whiten(
  column: (j: number) => Float64Array,
  sides: Float64Array,
  height: number,
): LinearFrame {
  const d = sides.length;
  // Columns with an offset come first: mixing one of them in centers all the others.
  const offsets = sides.map((_, j) => {
    const entries = column(j);
    return Math.abs(entries.reduce((sum, entry) => sum + entry, 0)) / (norm(entries) || 1);
  });
  const open = Array.from(sides.keys()).filter((j) => sides[j] === 0);
  const basis = new Basis(Math.min(height, d <= MIXED.all ? d : MIXED.few), NO_DEADLINE);
  basis.extend(
    open.sort((i, j) => offsets[j] - offsets[i]),
    column,
    DEPENDENT,
  );
  const mixed = Int32Array.from(basis.members, ({ index }) => index);
  const rows = basis.members.map(() => new Float64Array(d));
  const placed = new Map(basis.members.map(({ index, coordinates }) => [index, coordinates]));
  const scales = sides.map((_, j) => {
    const projection: Projection = { rest: column(j), coordinates: placed.get(j) ?? [] };
    const length = norm(projection.rest);
    if (!placed.has(j)) basis.project(projection);
    projection.coordinates.forEach((share, k) => (rows[k][j] = share));
    const left = norm(projection.rest);
    return powerOfTwo((left > DEPENDENT * length ? left : length) || 1);
  });
  return { mixed, rows, scales };
}

function spreadOf({ mixed, rows, scales }: LinearFrame, sides: Float64Array): Float64Array {
  const spread = new Float64Array(mixed.length);
  const places = new Map(Array.from(mixed, (j, k) => [j, k]));
  sides.forEach((count, axis) => {
    if (count === 2) return;
    const step = new Float64Array(sides.length);
    if (!places.has(axis)) step[axis] = 1 / scales[axis];
    for (let k = places.get(axis) ?? mixed.length - 1; k >= 0; k--) {
      const j = mixed[k];
      step[j] = (Number(j === axis) - dot(rows[k], step)) / rows[k][j];
      spread[k] += Math.abs(step[j]);
    }
  });
  return spread;
}

/**
 * How two frames differ in the variables that lack a bound: how long a unit step of the `next` one
 * can be in the `present` one, and how much that depends on its direction.
 */
export function compareFrames(
  present: Frame | undefined,
  next: Frame,
  bounds: Interval,
): { stretch: number; skew: number } {
  const plain = { mixed: new Int32Array(), rows: [], scales: next.scales.map(() => 1) };
  const linear = ({ mixed, rows, scales }: LinearFrame): LinearFrame => ({ mixed, rows, scales });
  const longest = (from: LinearFrame, to: LinearFrame): number => {
    const lengths = [1, 2, 3].map((turn) => {
      const step = next.scales.map((_, j) =>
        isFinite(bounds.upper[j] - bounds.lower[j]) ? 0 : Math.sin(turn * (j + 1) ** 2),
      );
      return norm(intoFrame(linear(to), outOfFrame(linear(from), step))) / norm(step);
    });
    return Math.max(...lengths);
  };
  const stretch = longest(next, present ?? plain);
  return { stretch, skew: stretch * longest(present ?? plain, next) };
}
