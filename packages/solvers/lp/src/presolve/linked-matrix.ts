import type { Sparse } from "@vc/linalg";

/** Ends a list. */
export const NONE = -1;

/** The rows, or the columns, of a `LinkedMatrix`: each a doubly linked list of its entries. */
export class Lines {
  readonly first: Int32Array;
  readonly lengths: Int32Array;
  readonly isRemoved: Uint8Array;
  /** For each entry: its neighbours in its line, and the number of the line that crosses it. */
  readonly next: Int32Array;
  readonly crossing: Int32Array;
  private readonly previous: Int32Array;

  constructor(count: number, capacity: number) {
    this.first = new Int32Array(count).fill(NONE);
    this.lengths = new Int32Array(count);
    this.isRemoved = new Uint8Array(count);
    this.next = new Int32Array(capacity);
    this.crossing = new Int32Array(capacity);
    this.previous = new Int32Array(capacity);
  }

  link(line: number, entry: number, crossing: number): void {
    const after = (this.next[entry] = this.first[line]);
    if (after !== NONE) this.previous[after] = entry;
    this.previous[entry] = NONE;
    this.crossing[entry] = crossing;
    this.first[line] = entry;
    this.lengths[line]++;
  }

  unlink(line: number, entry: number): void {
    const before = this.previous[entry];
    const after = this.next[entry];
    if (before === NONE) this.first[line] = after;
    else this.next[before] = after;
    if (after !== NONE) this.previous[after] = before;
    this.lengths[line]--;
  }

  find(line: number, crossing: number): number {
    let entry = this.first[line];
    while (entry !== NONE && this.crossing[entry] !== crossing) entry = this.next[entry];
    return entry;
  }

  /** Takes a line out of those that cross it. Its own list stays as it is now, for postsolve to read. */
  remove(line: number, others: Lines): void {
    const { next, crossing } = this;
    for (let e = this.first[line]; e !== NONE; e = next[e]) others.unlink(crossing[e], e);
    this.isRemoved[line] = 1;
  }

  dot(line: number, values: Float64Array, vector: Float64Array): number {
    const { next, crossing } = this;
    let sum = 0;
    for (let e = this.first[line]; e !== NONE; e = next[e]) sum += values[e] * vector[crossing[e]];
    return sum;
  }

  largest(line: number, values: Float64Array): number {
    let most = 0;
    for (let e = this.first[line]; e !== NONE; e = this.next[e])
      most = Math.max(most, Math.abs(values[e]));
    return most;
  }
}

/** A sparse matrix that gains and loses entries in constant time. No entry's place is used twice. */
export class LinkedMatrix {
  readonly rows: Lines;
  readonly columns: Lines;
  readonly values: Float64Array;
  private used: number;

  constructor({ rows, columns, starts, indices, values }: Sparse, room: number) {
    const capacity = values.length + room;
    this.rows = new Lines(rows, capacity);
    this.columns = new Lines(columns, capacity);
    this.values = new Float64Array(capacity);
    this.values.set(values);
    this.used = values.length;
    for (let i = rows - 1; i >= 0; i--) {
      for (let e = starts[i + 1] - 1, start = starts[i]; e >= start; e--) {
        this.rows.link(i, e, indices[e]);
        this.columns.link(indices[e], e, i);
      }
    }
  }

  /** How many more entries can be added. */
  room(): number {
    return this.values.length - this.used;
  }

  find(i: number, j: number): number {
    const { rows, columns } = this;
    return rows.lengths[i] < columns.lengths[j] ? rows.find(i, j) : columns.find(j, i);
  }

  add(i: number, j: number, value: number): void {
    const entry = this.used++;
    this.values[entry] = value;
    this.rows.link(i, entry, j);
    this.columns.link(j, entry, i);
  }

  delete(entry: number): void {
    this.rows.unlink(this.columns.crossing[entry], entry);
    this.columns.unlink(this.rows.crossing[entry], entry);
  }

  /** What is left, with sorted rows. The lists give the rows and columns that remain, in rising order. */
  toSparse(rows: Int32Array, columns: Int32Array): Sparse {
    const { first, next, crossing } = this.columns;
    const starts = new Int32Array(rows.length + 1);
    const ends = new Int32Array(this.rows.first.length);
    for (let r = 0; r < rows.length; r++) {
      ends[rows[r]] = starts[r];
      starts[r + 1] = starts[r] + this.rows.lengths[rows[r]];
    }
    const indices = new Int32Array(starts[rows.length]);
    const values = new Float64Array(indices.length);
    for (let c = 0; c < columns.length; c++) {
      for (let e = first[columns[c]]; e !== NONE; e = next[e]) {
        const at = ends[crossing[e]]++;
        indices[at] = c;
        values[at] = this.values[e];
      }
    }
    return { rows: rows.length, columns: columns.length, starts, indices, values };
  }
}
