/** For each row, a sum of terms of which some may be infinite, all with one sign. */
class Sums {
  readonly finite: Float64Array;
  readonly infinities: Int32Array;

  constructor(
    rows: number,
    private readonly infinity: number,
  ) {
    this.finite = new Float64Array(rows);
    this.infinities = new Int32Array(rows);
  }

  /** Adds a term if `count` is 1, and takes it out if it is −1. */
  add(i: number, term: number, count: number): void {
    if (Number.isFinite(term)) this.finite[i] += count * term;
    else this.infinities[i] += count;
  }

  total(i: number): number {
    return this.infinities[i] > 0 ? this.infinity : this.finite[i];
  }

  without(i: number, term: number): number {
    if (Number.isFinite(term)) return this.total(i) - term;
    return this.infinities[i] > 1 ? this.infinity : this.finite[i];
  }
}

/** The least and the greatest value that each row can take within the bounds. */
export class Activities {
  readonly least: Sums;
  readonly most: Sums;
  /** The magnitudes of all finite terms that the sums have ever held, which bound their rounding. */
  readonly sizes: Float64Array;
  /** Whether a row has changed since the reductions last looked at it. */
  readonly isChanged: Uint8Array;

  constructor(rows: number) {
    this.least = new Sums(rows, -Infinity);
    this.most = new Sums(rows, Infinity);
    this.sizes = new Float64Array(rows);
    this.isChanged = new Uint8Array(rows).fill(1);
  }

  /** Counts an entry of row i in, or out if `count` is −1, for a variable with these bounds. */
  add(i: number, entry: number, lower: number, upper: number, count: number): void {
    const low = entry * (entry > 0 ? lower : upper);
    const high = entry * (entry > 0 ? upper : lower);
    this.least.add(i, low, count);
    this.most.add(i, high, count);
    if (count < 0) this.isChanged[i] = 1;
    else
      this.sizes[i] +=
        (low > -Infinity ? Math.abs(low) : 0) + (high < Infinity ? Math.abs(high) : 0);
  }
}
