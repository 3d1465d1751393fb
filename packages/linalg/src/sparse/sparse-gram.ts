import { LP } from "../qr-workspace.js";
import type { Sparse } from "../types.js";
import { addressOf, Memory, sparseSize } from "./memory.js";
import type { SymmetricPattern } from "./pattern.js";

/** A sparse B with sorted rows, and what is made of it once for all its Gram matrices. */
export interface GramParts {
  matrix: Sparse;
  transposed: Sparse;
  /** The transpose of those rows that count in the Gram matrix. It may be `transposed` itself. */
  counted: Sparse;
  /** The lower triangle of their Gram matrix, each line with its diagonal first. More lines may follow. */
  pattern: SymmetricPattern;
}

/** The numbers that a `SparseGram` borrows. */
export function gramSize({ matrix, transposed, counted, pattern }: GramParts): number {
  const copies = [...new Set([matrix, transposed, counted]), pattern];
  return copies.reduce((sum, copy) => sum + sparseSize(copy), matrix.rows + matrix.columns + 4);
}

/** Products with one sparse matrix B, on a copy that the compiled routines can read. */
export class SparseGram {
  /** A symmetric matrix, as a value for each entry of the pattern. */
  readonly entries: Float64Array;
  private readonly memory: Memory;
  /** The addresses of the copies. */
  private readonly matrix: number;
  private readonly transposed: number;
  private readonly counted: number;
  private readonly gram: number;
  /** Scratch, with an entry for each row of B and for each column. */
  private readonly byRow: Float64Array;
  private readonly byColumn: Float64Array;

  constructor(parts: GramParts) {
    const { matrix, transposed, counted, pattern } = parts;
    this.memory = new Memory(gramSize(parts));
    this.byRow = this.memory.take(matrix.rows);
    this.byColumn = this.memory.take(matrix.columns);
    this.matrix = this.memory.copySparse(matrix);
    this.transposed = this.memory.copySparse(transposed);
    this.counted = counted === transposed ? this.transposed : this.memory.copySparse(counted);
    this.entries = this.memory.take(pattern.indices.length);
    this.gram = this.memory.sparseWith(pattern, this.entries);
  }

  /** out = B x. */
  apply(x: Float64Array, out: Float64Array): void {
    this.byColumn.set(x);
    this.run.applySparse(this.matrix, addressOf(this.byColumn), addressOf(this.byRow));
    out.set(this.byRow);
  }

  /** out = Bᵀ y. */
  applyTransposed(y: Float64Array, out: Float64Array): void {
    this.byRow.set(y);
    this.run.applySparse(this.transposed, addressOf(this.byRow), addressOf(this.byColumn));
    out.set(this.byColumn);
  }

  /** `entries` = Bᵀ diag(weights) B, over the rows that count. */
  form(weights: Float64Array): void {
    this.byRow.set(weights);
    const line = addressOf(this.byColumn.fill(0));
    this.run.formGram(this.matrix, this.counted, addressOf(this.byRow), this.gram, line);
  }

  /** out = bᵀ Z b for each row b that counts, and 0 for the others, where Z is in `entries`. */
  quadraticForms(out: Float64Array): void {
    const [line, sums] = [addressOf(this.byColumn), addressOf(this.byRow.fill(0))];
    this.run.addQuadraticForms(this.matrix, this.counted, this.gram, line, sums);
    out.set(this.byRow);
  }

  /** Hands the memory back for reuse. No method may be called afterwards. */
  release(): void {
    this.memory.release();
  }

  private get run(): typeof LP.javascript {
    return this.memory.routines(LP);
  }
}
