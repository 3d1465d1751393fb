import { writeSlope, type Slope } from "@vc/linalg/vectors";
import { BoxedSystem } from "./boxed-system.js";
import { DenseFactor } from "./dense-factor.js";
import { MixedRows } from "./mixed-rows.js";

export interface SystemShape {
  columns: number;
  /** How many of the columns, counted from the first, have a lower and an upper limit. */
  boxed: number;
  denseRows: number;
}

/** A system whose rows, besides the box, are dense. */
export class RowSystem extends BoxedSystem {
  readonly denseRows: number;
  /** The dense rows, row-major. */
  readonly matrix: Float64Array;

  private readonly factorOfM: DenseFactor;
  private readonly copy: MixedRows;
  private readonly diagonal: Float64Array;
  private readonly dense: Float64Array;

  constructor({ columns, boxed, denseRows }: SystemShape) {
    super(columns, boxed, denseRows, 2 * denseRows * columns + DenseFactor.room(columns));
    const rows = new MixedRows(this.work, columns, denseRows);
    this.denseRows = denseRows;
    this.matrix = rows.values;
    this.copy = new MixedRows(this.work, columns, denseRows);
    this.factorOfM = new DenseFactor(this.work, rows);
    this.diagonal = this.perColumn();
    this.dense = this.work.take(denseRows);
  }

  /** Sets dense row i. Columns past the end of `normal` keep their entries. */
  setRow(i: number, normal: Slope, limit: number): void {
    writeSlope(this.matrix, i * this.columns, normal);
    this.limits[2 * this.boxed + i] = limit;
  }

  protected applyOthers(u: Float64Array, out: Float64Array): void {
    this.work.apply(this.denseRows, this.columns, this.matrix, u, this.dense);
    out.set(this.dense, 2 * this.boxed);
  }

  protected applyOthersTransposed(y: Float64Array, out: Float64Array): void {
    this.work.applyTransposed(this.denseRows, this.columns, this.matrix, this.#densePart(y), out);
  }

  factor(weights: Float64Array, extra?: Float64Array): boolean {
    this.factorizations++;
    this.writeDiagonal(weights, extra, this.diagonal);
    return this.factorOfM.factor(this.diagonal, this.#densePart(weights));
  }

  /** One row after the other, each by an update of rank one. */
  admit(first: number, weigh: (row: number, form: number) => number): boolean {
    const { factorOfM, boxed } = this;
    for (let i = first; i < this.rows; i++) {
      factorOfM.add(i - 2 * boxed, weigh(i, factorOfM.inverseForm(i - 2 * boxed)));
    }
    return true;
  }

  solve(v: Float64Array): void {
    this.factorOfM.solve(v);
  }

  protected inverseForms(out: Float64Array): void {
    const { boxed, copy, dense, diagonal } = this;
    copy.values.set(this.matrix);
    this.factorOfM.inverseForms(copy, dense, boxed > 0 ? diagonal : undefined);
    for (let j = 0; j < boxed; j++) out[j] = out[boxed + j] = diagonal[j];
    out.set(dense, 2 * boxed);
  }

  halfLogDet(): number {
    return this.factorOfM.halfLogDet();
  }

  /** The row-major E for which { E v : ‖v‖ ≤ 1 } is { u : uᵀ M u ≤ 1 }. */
  ellipsoid(): Float64Array {
    return this.factorOfM.inverseFactor().slice();
  }

  #densePart(perRow: Float64Array): Float64Array {
    const { dense, denseRows } = this;
    const first = 2 * this.boxed;
    for (let i = 0; i < denseRows; i++) dense[i] = perRow[first + i];
    return dense;
  }
}
