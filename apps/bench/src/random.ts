/** Seeded random numbers, so that every run measures the same problems. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  /** A Weyl sequence through the finalizer of MurmurHash3. */
  uniform(low = 0, high = 1): number {
    let z = (this.#state = (this.#state + 0x9e3779b9) | 0);
    z = Math.imul(z ^ (z >>> 16), 0x85ebca6b);
    z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
    return low + ((high - low) * (((z ^ (z >>> 16)) >>> 0) + 0.5)) / 2 ** 32;
  }

  normal(): number {
    return Math.sqrt(-2 * Math.log(this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }

  /** A factor from 1/most to most, uniform in its logarithm. */
  factor(most: number): number {
    return most ** this.uniform(-1, 1);
  }

  index(count: number): number {
    return Math.floor(this.uniform(0, count));
  }

  uniforms(length: number, low: number, high: number): Float64Array {
    return Float64Array.from({ length }, () => this.uniform(low, high));
  }

  normals(length: number): Float64Array {
    return Float64Array.from({ length }, () => this.normal());
  }

  direction(length: number): Float64Array {
    const vector = this.normals(length);
    const norm = Math.hypot(...vector);
    return vector.map((entry) => entry / norm);
  }

  shuffle<T>(items: T[]): T[] {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.index(i + 1);
      [items[i], items[j]] = [items[j], items[i]];
    }
    return items;
  }
}
