import {
  addScaled,
  clampToBox,
  dot,
  dotSize,
  gather,
  indicesWhere,
  maxAbs,
} from "@vc/linalg/vectors";
import type { Work } from "../deadline.js";
import { denseRow, type KnownData } from "../input/problem.js";
import { intoFrame, outOfFrame, slopeInFrame, type Frame } from "./frame.js";

/** One limit of a row or of a variable, read as `sign · (row · x) ≤ sign · limit`. */
export interface Side {
  /** A row of `linear`, or −1 − j for the bounds of variable j. */
  source: number;
  sign: 1 | -1;
  /** A cut that turned out to hold as the equation normal·x = limit. `source` then names no row. */
  cut?: Record<"group" | "level" | "error" | "limit", number> &
    Record<"point" | "normal", Float64Array> & {
      kind: "separation";
      constraint?: number;
      primal?: Float64Array;
    };
}

export function isEquality({ bounds, rowLimits }: KnownData, { source, cut }: Side): boolean {
  const [{ lower, upper }, i] = source < 0 ? [bounds, -1 - source] : [rowLimits, source];
  return !cut && lower[i] === upper[i];
}

/** A side written out as normal·x ≤ limit. */
export function sideAsRow(
  known: KnownData,
  { source, sign, cut }: Side,
): { normal: Float64Array; limit: number } {
  if (cut) return { normal: cut.normal, limit: cut.limit };
  const limits = source < 0 ? known.bounds : known.rowLimits;
  const index = source < 0 ? -1 - source : source;
  const normal = source < 0 ? new Float64Array(known.dimension) : denseRow(known, source, sign);
  if (source < 0) normal[index] = sign;
  return { normal, limit: sign > 0 ? limits.upper[index] : -limits.lower[index] };
}

/**
 * The solutions of the equations. The `free` variables y keep their own bounds; each `basic`
 * variable is `values[k] − coupling[k]·y`. The solvers move in z, which is y as seen in the `frame`.
 */
export interface Subspace {
  equations: Side[];
  free: Int32Array;
  basic: Int32Array;
  values: Float64Array;
  /** Empty for a fixed variable, as there may be nearly n of those. */
  coupling: Float64Array[];
  /** The weights of the equations that add up to basic variable k's own. Empty if that is the kth. */
  recipes: Float64Array[];
  frame?: Frame;
}

/** Weights under which the equations' left sides cancel, with 1 on a dependent equation. */
export interface Dependency {
  equation: number;
  weights: Float64Array;
  /** The same sum of the right sides, or 0 if that is within rounding. */
  mismatch: number;
  /** Whether the mismatch may be the rounding of large parts that have cancelled. */
  isDoubtful: boolean;
}

/** What is left of a sum, relative to its parts, counts as zero below this. */
const CANCELLED = 1e-11;
/** The same for right sides, where a false alarm would call a problem infeasible. */
const CONSISTENT = 1e-10;
/** A pivot may be this much below its row's largest entry, if that makes a wider variable basic. */
const PIVOT_THRESHOLD = 0.1;

interface Reduced {
  /** The row, then its right side. */
  row: Float64Array;
  recipe: Float64Array;
  pivot: number;
}

export interface Elimination {
  subspace: Subspace;
  dependencies: Dependency[];
  /** For each basic variable, the size of the limits that its value was summed from. */
  sources: Float64Array;
}

/** Gauss-Jordan elimination. `units` holds a typical size for each variable. */
export function* eliminate(
  known: KnownData,
  equations: Side[],
  units: Float64Array,
): Work<Elimination> {
  const n = known.dimension;
  const reduced: Reduced[] = [];
  const dependencies: Dependency[] = [];
  const firstOther = equations.findIndex((side) => side.source >= 0 || !isEquality(known, side));
  const fixed = equations
    .slice(0, firstOther < 0 ? Infinity : firstOther)
    .map(({ source }) => -1 - source);
  const { upper } = known.bounds;
  const limits = Float64Array.from(equations, (_, k) => upper[fixed[k]] ?? 0);
  for (const [equation, side] of equations.entries()) {
    if (equation < fixed.length) continue;
    yield;
    const { normal, limit } = sideAsRow(known, side);
    limits[equation] = limit;
    const row = new Float64Array(n + 1).fill(limit);
    row.set(normal);
    const size = row.map(Math.abs);
    const recipe = new Float64Array(equations.length);
    recipe[equation] = 1;
    fixed.forEach((j, k) => {
      recipe[k] -= row[j];
      row[n] -= row[j] * upper[j];
      size[n] += Math.abs(row[j] * upper[j]);
      row[j] = 0;
    });
    for (const earlier of reduced) {
      const factor = row[earlier.pivot];
      if (factor === 0) continue;
      addScaled(row, -factor, earlier.row);
      addScaled(recipe, -factor, earlier.recipe);
      for (let j = 0; j <= n; j++) size[j] += Math.abs(factor * earlier.row[j]);
    }
    for (let j = 0; j < n; j++) if (Math.abs(row[j]) <= CANCELLED * size[j]) row[j] = 0;
    const pivot = choosePivot(row.subarray(0, n), units, known);
    if (pivot < 0) {
      const isDoubtful = Math.abs(row[n]) <= CONSISTENT * size[n];
      const counts = !isDoubtful || Math.abs(row[n]) > CONSISTENT * dotSize(recipe, limits);
      const mismatch = counts ? row[n] : 0;
      dependencies.push({ equation, weights: recipe, mismatch, isDoubtful });
      continue;
    }
    const scale = row[pivot];
    const added = { row: row.map((v) => v / scale), recipe: recipe.map((v) => v / scale), pivot };
    for (const earlier of reduced) clearColumn(earlier, added);
    reduced.push(added);
  }
  const basic = Int32Array.from([...fixed, ...reduced.map(({ pivot }) => pivot)]);
  const isBasic = new Set(basic);
  const free = indicesWhere(n, (j) => !isBasic.has(j)).slice();
  const values = Float64Array.from(basic, (j, k) => reduced[k - fixed.length]?.row[n] ?? upper[j]);
  const empty = new Array<Float64Array>(fixed.length).fill(new Float64Array(0));
  const coupling = empty.concat(reduced.map(({ row }) => gather(row, free)));
  const recipes = empty.concat(reduced.map(({ recipe }) => recipe));
  const sources = new Float64Array(n);
  for (const { pivot, recipe } of reduced) sources[pivot] = dotSize(recipe, limits);
  return { subspace: { equations, free, basic, values, coupling, recipes }, dependencies, sources };
}

/** A basic variable's bounds turn into dense rows, so one with few bounds is preferred. */
function choosePivot(row: Float64Array, units: Float64Array, { bounds }: KnownData): number {
  const sizes = row.map((entry, j) => Math.abs(entry) * units[j]);
  const least = PIVOT_THRESHOLD * maxAbs(sizes);
  const sides = (j: number): number => +isFinite(bounds.lower[j]) + +isFinite(bounds.upper[j]);
  let best = -1;
  sizes.forEach((size, j) => {
    if (size === 0 || size < least) return;
    if (best < 0 || (sides(j) - sides(best) || sizes[best] - size) < 0) best = j;
  });
  return best;
}

function clearColumn(target: Reduced, { row, recipe, pivot }: Reduced): void {
  const factor = target.row[pivot];
  if (factor === 0) return;
  for (let j = 0; j < row.length; j++) target.row[j] = subtract(target.row[j], factor * row[j]);
  addScaled(target.recipe, -factor, recipe);
}

function subtract(a: number, b: number): number {
  return Math.abs(a - b) <= 0.01 * CANCELLED * Math.abs(b) ? 0 : a - b;
}

/** The free variables of x. Without equations, x itself. */
export function freeOf({ free, basic }: Subspace, x: Float64Array): Float64Array {
  return basic.length === 0 ? x : gather(x, free);
}

export function toReduced(subspace: Subspace, x: Float64Array): Float64Array {
  const y = freeOf(subspace, x);
  return subspace.frame ? intoFrame(subspace.frame, y) : y;
}

export function toFull(subspace: Subspace, z: Float64Array): Float64Array {
  return withBasics(subspace, subspace.frame ? outOfFrame(subspace.frame, z) : z);
}

/** The point of the subspace that has the free variables of x. Without equations, x itself. */
export function ontoSubspace(subspace: Subspace, x: Float64Array): Float64Array {
  return withBasics(subspace, freeOf(subspace, x));
}

function withBasics({ free, basic, values, coupling }: Subspace, y: Float64Array): Float64Array {
  if (basic.length === 0) return y;
  const x = new Float64Array(free.length + basic.length);
  free.forEach((j, k) => (x[j] = y[k]));
  basic.forEach((j, k) => (x[j] = values[k] - dot(coupling[k], y)));
  return x;
}

/** `toFull`, with the rounding of the basic variables kept from crossing their bounds. */
export function toPoint(known: KnownData, subspace: Subspace, z: Float64Array): Float64Array {
  const x = toFull(subspace, z);
  return x === z ? z : clampToBox(x, known.bounds);
}

/** The gradient in z of a function whose gradient in x is `normal`. */
export function reduceNormal(subspace: Subspace, normal: Float64Array): Float64Array {
  const slope = freeNormal(subspace, normal);
  return subspace.frame ? slopeInFrame(subspace.frame, slope) : slope;
}

/** The same in the free variables; zero if only rounding is left. */
export function freeNormal(subspace: Subspace, normal: Float64Array): Float64Array {
  const { basic, coupling } = subspace;
  const slope = freeOf(subspace, normal);
  if (basic.length === 0) return slope;
  const size = slope.map(Math.abs);
  basic.forEach((j, k) => {
    for (let i = 0; normal[j] !== 0 && i < coupling[k].length; i++) {
      slope[i] -= normal[j] * coupling[k][i];
      size[i] += Math.abs(normal[j] * coupling[k][i]);
    }
  });
  return slope.every((entry, i) => Math.abs(entry) <= CANCELLED * size[i]) ? slope.fill(0) : slope;
}
