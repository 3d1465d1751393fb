/** With more violations than this, only about this many of the steepest are searched at each pivot. */
const SHORTLIST = 128;
/** How many merits the cutoff for that is estimated from. */
const SAMPLE = 128;
const SEARCHED_PER_CUTOFF = 2e4;
/** Below every merit. */
const NO_CUTOFF = -Infinity;

/** The items that may be chosen for a pivot. An item's merit is the square of its violation, over its weight. */
export class Candidates {
  /** How many items have a violation. */
  count = 0;
  private readonly squares: Float64Array;
  private weights: Float64Array;
  /** Every item whose merit is above the cutoff is listed. */
  private readonly items: Int32Array;
  private readonly isListed: Uint8Array;
  private listed = 0;
  private cutoff = NO_CUTOFF;
  private searched = 0;

  constructor(size: number) {
    this.squares = this.weights = new Float64Array(size);
    this.items = new Int32Array(size);
    this.isListed = new Uint8Array(size);
  }

  /** Starts afresh. An item must be `set` again after its weight has fallen. */
  clear(weights: Float64Array): void {
    this.weights = weights;
    this.squares.fill(0);
    this.isListed.fill(0);
    this.count = this.listed = this.searched = 0;
    this.cutoff = NO_CUTOFF;
  }

  set(item: number, violation: number, tolerance: number): void {
    const { squares } = this;
    if (!(violation > tolerance)) {
      if (squares[item] !== 0) this.count--;
      squares[item] = 0;
      return;
    }
    if (squares[item] === 0) this.count++;
    const square = (squares[item] = violation * violation);
    if (this.isListed[item] || square < this.cutoff * this.weights[item]) return;
    this.isListed[item] = 1;
    this.items[this.listed++] = item;
  }

  /** The item of the largest merit, or −1. */
  steepest(): number {
    // Choosing a cutoff costs as much as several searches, and ties may leave the list as long as it was.
    if (this.listed > 2 * SHORTLIST && (this.searched += this.listed) > SEARCHED_PER_CUTOFF)
      this.raiseCutoff();
    const best = this.search();
    if (best >= 0 || this.cutoff === NO_CUTOFF) return best;
    const { squares, items, isListed } = this;
    this.cutoff = NO_CUTOFF;
    let listed = 0;
    for (let item = 0; item < squares.length; item++) {
      if (squares[item] !== 0) isListed[(items[listed++] = item)] = 1;
    }
    this.listed = listed;
    return this.search();
  }

  /** Finds the best of the list, and drops from it those that are below the cutoff. */
  private search(): number {
    const { squares, items, weights, cutoff, listed } = this;
    let best = -1;
    let most = 0;
    let kept = 0;
    for (let p = 0; p < listed; p++) {
      const item = items[p];
      const square = squares[item];
      const weight = weights[item];
      if (square === 0 || square < cutoff * weight) {
        this.isListed[item] = 0;
        continue;
      }
      items[kept++] = item;
      if (square > most * weight || best < 0) {
        most = square / weight;
        best = item;
      }
    }
    this.listed = kept;
    return best;
  }

  private raiseCutoff(): void {
    const { squares, items, weights, listed } = this;
    this.searched = 0;
    const merits = new Float64Array(SAMPLE);
    for (let k = 0; k < SAMPLE; k++) {
      const item = items[Math.floor((k * listed) / SAMPLE)];
      merits[k] = squares[item] / weights[item];
    }
    const cutoff = merits.sort()[SAMPLE - 1 - Math.ceil((SAMPLE * SHORTLIST) / listed)];
    if (cutoff > this.cutoff) this.cutoff = cutoff;
  }
}
