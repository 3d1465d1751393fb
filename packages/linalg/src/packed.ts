// A long vector that is mostly 0 is held by its entries. The functions of vectors.ts take such a
// vector as their first argument, or as the one that is added.
import { lastingVector } from "./slab.js";
import type { SparseVector, Vector } from "./types.js";

/** The entries that are not 0, by rising index. */
export interface Packed {
  length: number;
  indices: Int32Array;
  values: Float64Array;
}

/** A subgradient or a normal, in either form. */
export type Slope = Float64Array | Packed;

/** A shorter vector takes hardly more room than the objects of a packed one. */
const SHORTEST_PACKED = 200;

/**
 * The most entries with which a vector of length n counts as sparse. Its outer product is then
 * quicker by scalar code than a dense one by the kernels, and takes the room of two dense vectors.
 */
export function mostSparseEntries(n: number): number {
  return Math.min(n / 8, 2 * Math.sqrt(n));
}

export function isPacked(vector: Vector | Packed): vector is Packed {
  return (vector as Packed).indices !== undefined;
}

/** The vector itself, unless it is worth packing. */
export function pack(vector: Float64Array): Slope {
  const { length } = vector;
  if (length < SHORTEST_PACKED) return vector;
  const most = mostSparseEntries(length);
  const indices: number[] = [];
  for (let j = 0; j < length; j++) if (vector[j] !== 0 && indices.push(j) > most) return vector;
  return packed(length, indices, (j) => vector[j]);
}

function packed(length: number, indices: number[], entry: (j: number) => number): Packed {
  const values = lastingVector(indices.length);
  indices.forEach((j, k) => (values[k] = entry(j)));
  return { length, indices: Int32Array.from(indices), values };
}

/** The vector itself, unless it is packed. */
export function unpack(slope: Slope): Float64Array {
  if (!isPacked(slope)) return slope;
  const vector = new Float64Array(slope.length);
  slope.indices.forEach((j, k) => (vector[j] = slope.values[k]));
  return vector;
}

/** Adds vectors up, in no more time than they have entries. The sum is packed if that is worth it. */
export class SlopeSum {
  private entries?: Map<number, number>;
  private dense?: Float64Array;

  constructor(private readonly length: number) {}

  add(vector: Vector | SparseVector): this {
    const { length } = this;
    if (!("indices" in vector)) {
      const sum = this.#spread();
      for (let j = 0; j < length; j++) sum[j] += vector[j];
      return this;
    }
    const { indices, values } = vector;
    const count = (this.entries?.size ?? 0) + indices.length;
    if (this.dense || length < SHORTEST_PACKED || count > mostSparseEntries(length)) {
      const sum = this.#spread();
      for (let k = 0; k < indices.length; k++) sum[indices[k]] += values[k];
      return this;
    }
    const entries = (this.entries ??= new Map<number, number>());
    for (let k = 0; k < indices.length; k++) {
      entries.set(indices[k], (entries.get(indices[k]) ?? 0) + values[k]);
    }
    return this;
  }

  #spread(): Float64Array {
    if (this.dense) return this.dense;
    const dense = (this.dense = lastingVector(this.length));
    this.entries?.forEach((entry, j) => (dense[j] = entry));
    return dense;
  }

  total(): Slope {
    const { entries } = this;
    if (this.dense || !entries) return pack(this.#spread());
    const indices = [...entries.keys()].filter((j) => entries.get(j) !== 0).sort((i, j) => i - j);
    return packed(this.length, indices, (j) => entries.get(j)!);
  }
}

/** The numbers that a slope holds. */
export function valuesOf(slope: Slope): Float64Array {
  return isPacked(slope) ? slope.values : slope;
}

/** Visits the entries that are not 0. */
export function forEntries(slope: Slope, visit: (entry: number, j: number) => void): void {
  if (isPacked(slope)) slope.indices.forEach((j, k) => visit(slope.values[k], j));
  else for (let j = 0; j < slope.length; j++) if (slope[j] !== 0) visit(slope[j], j);
}

/** A new slope of the same form. `change` has to leave a 0 as it is. */
export function mapEntries(slope: Slope, change: (entry: number, j: number) => number): Slope {
  if (!isPacked(slope)) return slope.map(change);
  return { ...slope, values: slope.values.map((entry, k) => change(entry, slope.indices[k])) };
}

/** Entry j. */
export function entryAt(slope: Slope, j: number): number {
  return isPacked(slope) ? (slope.values[slope.indices.indexOf(j)] ?? 0) : slope[j];
}

/** The entries at the rising indices `kept`. `places` has each index's place among them, or −1. */
export function restrict(slope: Slope, kept: Int32Array, places: Int32Array): Slope {
  if (!isPacked(slope)) {
    const picked = new Float64Array(kept.length);
    for (let k = 0; k < kept.length; k++) picked[k] = slope[kept[k]];
    return picked;
  }
  const indices = slope.indices.map((j) => places[j]);
  const values = slope.values.filter((_, k) => indices[k] >= 0);
  return { length: kept.length, indices: indices.filter((place) => place >= 0), values };
}

/** Writes a slope over `out`, from position `at` on. */
export function writeSlope(out: Float64Array, at: number, slope: Slope): void {
  if (!isPacked(slope)) return out.set(slope, at);
  out.fill(0, at, at + slope.length);
  slope.indices.forEach((j, k) => (out[at + j] = slope.values[k]));
}
