import type { Interval } from "@vc/oracle/internal";
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC } from "../simplex/basis.js";

/** The variables, or the rows, of a solution on its way back to the full problem. */
export class Items {
  readonly values: Float64Array;
  readonly duals: Float64Array;
  readonly isBasic: Uint8Array;

  constructor(count: number) {
    this.values = new Float64Array(count);
    this.duals = new Float64Array(count);
    this.isBasic = new Uint8Array(count);
  }

  /** Takes the entries of a reduced problem, which kept these items. With no letters, all are basic. */
  load(kept: Int32Array, values: Float64Array, duals: Float64Array, letters = ""): void {
    for (let k = 0; k < kept.length; k++) {
      this.values[kept[k]] = values[k];
      this.duals[kept[k]] = duals[k];
      this.isBasic[kept[k]] = k >= letters.length || letters.charCodeAt(k) === BASIC ? 1 : 0;
    }
  }

  set(k: number, value: number, dual: number, isBasic: boolean): void {
    this.values[k] = value;
    this.duals[k] = dual;
    this.isBasic[k] = isBasic ? 1 : 0;
  }

  /** The limit that item k presses on or rests at: 1 for the lower, −1 for the upper, 0 for neither. */
  side(k: number, lower: number, upper: number): number {
    const dual = this.duals[k];
    if (dual > 0 ? lower > -Infinity : dual < 0 && upper < Infinity) return Math.sign(dual);
    if (this.isBasic[k] || (lower === -Infinity && upper === Infinity)) return 0;
    return this.values[k] - lower <= upper - this.values[k] ? 1 : -1;
  }

  writeLetters({ lower, upper }: Interval, letters: Uint8Array): void {
    for (let k = 0; k < lower.length; k++) {
      const value = this.values[k];
      const [below, above] = [value - lower[k], upper[k] - value];
      if (this.isBasic[k]) letters[k] = BASIC;
      else if (value === 0 && below > 0 && above > 0) letters[k] = AT_ZERO;
      else if (lower[k] === upper[k]) letters[k] = this.duals[k] < 0 ? AT_UPPER : AT_LOWER;
      else letters[k] = below <= above ? AT_LOWER : AT_UPPER;
    }
  }
}

/** Undoes one reduction. Each row that comes back brings one basic item with it. */
export type Undo = (variables: Items, rows: Items) => void;
