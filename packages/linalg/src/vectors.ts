// The entry point `@vc/linalg/vectors`, for the other packages of this repository, which pin this
// one's exact version. Not public API. A function that changes a vector takes it first.
import { isPacked, mapEntries, type Packed, type Slope } from "./packed.js";
import type { Vector } from "./types.js";

export { accurateDot, accurateRow, AccurateSums } from "./accurate-sums.js";
export * from "./packed.js";
export { lastingVector, slabCopy, slabVector } from "./slab.js";
export { addInto, checkSparse, isSparse } from "./sparse-vector.js";

export function dot(a: Vector | Packed, b: Vector): number {
  let sum = 0;
  if (isPacked(a)) for (let k = 0; k < a.indices.length; k++) sum += a.values[k] * b[a.indices[k]];
  else for (let j = 0; j < a.length; j++) sum += a[j] * b[j];
  return sum;
}

/** Σ |a b|: the size against which the rounding of `dot(a, b)` is measured. */
export function dotSize(a: Vector | Packed, b: Vector): number {
  if (isPacked(a)) return sumOver(a, (entry, j) => Math.abs(entry * b[j]));
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += Math.abs(a[j] * b[j]);
  return sum;
}

/** normal·(to − from), without the cancellation of two separate products. */
export function rise(normal: Vector | Packed, from: Vector, to: Vector): number {
  if (isPacked(normal)) return sumOver(normal, (entry, j) => entry * (to[j] - from[j]));
  // Separate sums do not wait for each other. Every answer takes two of these for each cut held.
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  let j = 0;
  for (; j + 3 < normal.length; j += 4) {
    a += normal[j] * (to[j] - from[j]);
    b += normal[j + 1] * (to[j + 1] - from[j + 1]);
    c += normal[j + 2] * (to[j + 2] - from[j + 2]);
    d += normal[j + 3] * (to[j + 3] - from[j + 3]);
  }
  for (; j < normal.length; j++) a += normal[j] * (to[j] - from[j]);
  return a + b + (c + d);
}

/** Σ |normal · (to − from)|: the size against which the rounding of `rise` is measured. */
export function riseSize(normal: Slope, from: Vector, to: Vector): number {
  if (isPacked(normal)) return sumOver(normal, (entry, j) => Math.abs(entry * (to[j] - from[j])));
  let sum = 0;
  for (let j = 0; j < normal.length; j++) sum += Math.abs(normal[j] * (to[j] - from[j]));
  return sum;
}

function sumOver({ indices, values }: Packed, term: (entry: number, j: number) => number): number {
  let sum = 0;
  for (let k = 0; k < indices.length; k++) sum += term(values[k], indices[k]);
  return sum;
}

/** y += alpha x. */
export function addScaled(y: Float64Array, alpha: number, x: Vector | Packed): void {
  if (isPacked(x))
    for (let k = 0; k < x.indices.length; k++) y[x.indices[k]] += alpha * x.values[k];
  else for (let j = 0; j < y.length; j++) y[j] += alpha * x[j];
}

/** y += |alpha x|. */
export function addSizes(y: Float64Array, alpha: number, x: Slope): void {
  if (isPacked(x)) x.indices.forEach((j, k) => (y[j] += Math.abs(alpha * x.values[k])));
  else for (let j = 0; j < y.length; j++) y[j] += Math.abs(alpha * x[j]);
}

/** alpha x, as a new vector. */
export function scaled(alpha: number, x: Vector | Packed): Float64Array {
  const out = new Float64Array(x.length);
  addScaled(out, alpha, x);
  return out;
}

/** The largest magnitude, or NaN if there is one. */
export function maxAbs(a: Vector | Packed): number {
  if (isPacked(a)) return maxAbs(a.values);
  let size = 0;
  // A comparison that seldom fails is several times quicker than Math.max.
  for (let j = 0; j < a.length; j++) {
    const entry = Math.abs(a[j]);
    if (!(entry <= size)) size = Math.max(size, entry);
  }
  return size;
}

export function max(a: Float64Array): number {
  return a.reduce((most, entry) => Math.max(most, entry), -Infinity);
}

export function min(a: Float64Array): number {
  return a.reduce((least, entry) => Math.min(least, entry), Infinity);
}

/** The Euclidean length, also where its square would overflow or vanish. */
export function norm(a: Vector | Packed): number {
  if (isPacked(a)) return norm(a.values);
  const square = dot(a, a);
  if (square > 1e-280 && square < 1e280) return Math.sqrt(square);
  const size = maxAbs(a);
  if (!(size > 0 && size < Infinity)) return size;
  return size * norm(Float64Array.from(a, (entry) => entry / size));
}

/** The length of the vector of the products a · scales. */
export function scaledNorm(a: Slope, scales: Vector): number {
  let square = 0;
  if (isPacked(a)) square = sumOver(a, (entry, j) => (entry * scales[j]) ** 2);
  else for (let j = 0; j < a.length; j++) square += (a[j] * scales[j]) ** 2;
  if (square > 1e-280 && square < 1e280) return Math.sqrt(square);
  return norm(mapEntries(a, (entry, j) => entry * scales[j]));
}

export function equal(a: Vector | Packed, b: Vector | Packed): boolean {
  if (a === b) return true;
  if (isPacked(a) || isPacked(b)) {
    // `pack` gives equal vectors the same form.
    return isPacked(a) && isPacked(b) && equal(a.indices, b.indices) && equal(a.values, b.values);
  }
  for (let j = 0; j < a.length; j++) if (a[j] !== b[j]) return false;
  return a.length === b.length;
}

export function clamp(value: number, lower: number, upper: number): number {
  return Math.min(Math.max(value, lower), upper);
}

/** Moves x, in place, to the nearest point of a box. */
export function clampToBox(x: Float64Array, box: { lower: Vector; upper: Vector }): Float64Array {
  for (let j = 0; j < x.length; j++) x[j] = clamp(x[j], box.lower[j], box.upper[j]);
  return x;
}

/** The indices below `length` that pass the test, in rising order. */
export function indicesWhere(length: number, test: (i: number) => boolean): Int32Array {
  const found = new Int32Array(length);
  let count = 0;
  for (let i = 0; i < length; i++) if (test(i)) found[count++] = i;
  return found.subarray(0, count);
}

/** The entries at the given indices. */
export function gather(
  vector: Float64Array,
  indices: Int32Array,
  picked: Float64Array = new Float64Array(indices.length),
): Float64Array {
  for (let k = 0; k < indices.length; k++) picked[k] = vector[indices[k]];
  return picked;
}

/** The reverse of `gather`, with 0 elsewhere. */
export function scatter(picked: Float64Array, indices: Int32Array, length: number): Float64Array {
  const vector = new Float64Array(length);
  for (let k = 0; k < indices.length; k++) vector[indices[k]] = picked[k];
  return vector;
}
