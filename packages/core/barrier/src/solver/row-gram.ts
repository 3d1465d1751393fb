import { borrowWorkspace, type Workspace } from "@vc/linalg/internal";
import { writeSlope, type Slope } from "@vc/linalg/vectors";
import { addColumnProducts, BLOCK } from "./column-products.js";

/** What a `RowGram` needs besides its rows to go on bit for bit. */
export interface GramState {
  /** The lower triangle of G, row by row. */
  products: Float64Array;
  scales: Float64Array;
  counted: Int32Array;
  /** The columns that have entered or left G since it was last computed afresh. */
  changes: number;
}

/** Room for the vectors that callers take, per kind. */
const SPARE_VECTORS = 6;
/** After this many changes for each column, their rounding is cleared by a fresh product. */
const MOST_CHANGES = 8;
/** A product of matrices is about ten times as fast as one with a vector, and does half the work. */
const BULK = 0.1;

/**
 * k long rows A, with G = A diag(scales)² Aᵀ summed over the columns that are counted. A row enters
 * G in O(kn) and a column in O(k²), so the k²n product is seldom made.
 */
export class RowGram {
  rows = 0;
  readonly work: Workspace;
  readonly scales: Float64Array;
  /** 1 for each column that is in G, else 0. */
  readonly counted: Int32Array;
  private changes = 0;
  readonly matrix: Float64Array;
  /** The lower triangle of G, with `capacity` numbers from one row to the next. */
  readonly products: Float64Array;
  readonly block: Float64Array;
  private readonly long: Float64Array;
  private readonly short: Float64Array;

  /** `spare` more numbers are left in `work` for the caller. */
  constructor(
    readonly columns: number,
    readonly capacity: number,
    spare: number,
  ) {
    const vectors = (SPARE_VECTORS + 1) * (columns + capacity + 2);
    this.work = borrowWorkspace(capacity * (columns + capacity + BLOCK) + vectors + spare + 8);
    this.matrix = this.work.take(capacity * columns);
    this.products = this.work.take(capacity * capacity);
    this.block = this.work.take(capacity * BLOCK);
    this.long = this.work.take(columns);
    this.short = this.work.take(capacity);
    this.scales = new Float64Array(columns);
    this.counted = new Int32Array(columns);
  }

  /** Appends rows. One product serves better than a pass for each, once they are a good share. */
  append(rows: readonly Slope[]): void {
    const { columns, matrix, long, short, scales, counted } = this;
    const isBulk = rows.length > Math.max(1, BULK * this.rows);
    for (const row of rows) {
      const i = this.rows++;
      writeSlope(matrix, i * columns, row);
      if (isBulk) continue;
      for (let j = 0; j < columns; j++)
        long[j] = counted[j] * matrix[i * columns + j] * scales[j] * scales[j];
      this.apply(long, short);
      this.products.set(short.subarray(0, i + 1), i * this.capacity);
    }
    if (isBulk) this.refresh();
  }

  /** The last row takes the place of row i. */
  remove(i: number): void {
    const { columns, capacity, products } = this;
    const last = --this.rows;
    this.matrix.copyWithin(i * columns, last * columns, (last + 1) * columns);
    for (let k = 0; k < last; k++) {
      products[Math.max(i, k) * capacity + Math.min(i, k)] =
        products[last * capacity + (k === i ? last : k)];
    }
  }

  /** out = A u. Both are from `work`. */
  apply(u: Float64Array, out: Float64Array): void {
    this.work.apply(this.rows, this.columns, this.matrix, u, out);
  }

  /** out = Aᵀ y. Both are from `work`. */
  applyTransposed(y: Float64Array, out: Float64Array): void {
    this.work.applyTransposed(this.rows, this.columns, this.matrix, y, out);
  }

  /** From now on, counts the columns whose entry of `wanted` is 1. */
  count(wanted: Int32Array): void {
    const { counted } = this;
    const [entering, leaving]: number[][] = [[], []];
    let total = 0;
    for (let j = 0; j < wanted.length; j++) {
      total += wanted[j];
      if (wanted[j] !== counted[j]) (wanted[j] ? entering : leaving).push(j);
    }
    counted.set(wanted);
    const changed = entering.length + leaving.length;
    this.changes += changed;
    if (changed > total || this.changes > MOST_CHANGES * this.columns) return this.refresh();
    this.#addColumns(entering, 1);
    this.#addColumns(leaving, -1);
  }

  /** Sets the scales, at the cost of a k²n product. */
  rescale(scales: Float64Array): void {
    this.scales.set(scales);
    this.refresh();
  }

  /** Computes G afresh. */
  refresh(): void {
    const list: number[] = [];
    for (let j = 0; j < this.columns; j++) if (this.counted[j]) list.push(j);
    this.products.fill(0, 0, this.rows * this.capacity);
    this.#addColumns(list, 1);
    this.changes = 0;
  }

  #addColumns(list: number[], sign: number): void {
    addColumnProducts(this, list, this.scales, sign, this.products, this.capacity);
  }

  save(): GramState {
    const { rows, capacity, changes } = this;
    const products = new Float64Array((rows * (rows + 1)) / 2);
    for (let i = 0; i < rows; i++) {
      products.set(this.products.subarray(i * capacity, i * capacity + i + 1), (i * (i + 1)) / 2);
    }
    return { products, scales: this.scales.slice(), counted: this.counted.slice(), changes };
  }

  load(rows: readonly Slope[], { products, scales, counted, changes }: GramState): void {
    rows.forEach((row, i) => {
      const from = (i * (i + 1)) / 2;
      writeSlope(this.matrix, i * this.columns, row);
      this.products.set(products.subarray(from, from + i + 1), i * this.capacity);
    });
    this.scales.set(scales);
    this.counted.set(counted);
    this.changes = changes;
    this.rows = rows.length;
  }
}
