/** Above this share of nonzeros, a pass over all entries beats following a list of them. */
export const DENSE_SHARE = 0.3;

/** A full array of values, with a list that holds the index of each nonzero once. */
export class SparseVector {
  readonly values: Float64Array;
  readonly indices: Int32Array;
  count = 0;
  /** The share of nonzeros in recent solutions. It picks a loop, and never changes a result. */
  density = 0.01;

  constructor(size: number) {
    this.values = new Float64Array(size);
    this.indices = new Int32Array(size);
  }

  clear(): void {
    const { values, indices, count } = this;
    if (count > DENSE_SHARE * values.length) values.fill(0);
    else for (let k = 0; k < count; k++) values[indices[k]] = 0;
    this.count = 0;
  }

  /** Adds to entry i. One that cancels keeps a trace, so that it is not listed twice. */
  add(i: number, amount: number): void {
    const old = this.values[i];
    if (old === 0) this.indices[this.count++] = i;
    this.values[i] = old + amount || 1e-200;
  }

  /** Lists the nonzeros, after `values` was written directly. */
  relist(): void {
    const { values, indices } = this;
    let count = 0;
    for (let i = 0; i < values.length; i++) if (values[i] !== 0) indices[count++] = i;
    this.count = count;
  }
}
