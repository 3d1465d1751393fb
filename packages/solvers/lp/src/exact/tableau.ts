import type { Problem } from "../problem.js";
import { fractionBits, quotient, toWhole } from "./numbers.js";

/**
 * A full tableau in whole numbers, which pivots without fractions (Bareiss). Variables are numbered
 * as in the simplex method, and determinant · x[basic[i]] = Σ rows[i][c] · x[nonbasic[c]].
 */
export class ExactTableau {
  /** The rows of the tableau, then the objective, and then any that the caller adds. */
  readonly rows: bigint[][];
  readonly basic: number[];
  readonly nonbasic: number[];
  /** Always positive. */
  determinant = 1n;
  /** Undefined where there is no bound. */
  readonly lower: (bigint | undefined)[];
  readonly upper: (bigint | undefined)[];
  /** Variable k is the user's times 2^(shifts[k] + valueShift), and the costs times 2^costShift. */
  readonly shifts: number[];
  readonly valueShift: number;
  readonly costShift: number;

  constructor({ matrix, cost, bounds, limits }: Problem) {
    const { rows: m, columns: n, starts, indices, values } = matrix;
    const shiftOf = (numbers: Float64Array): number => {
      const bits = numbers.reduce((most, value) => Math.max(most, fractionBits(value)), -Infinity);
      return Number.isFinite(bits) ? bits : 0;
    };
    this.basic = Array.from({ length: m }, (_, i) => n + i);
    this.nonbasic = Array.from({ length: n }, (_, j) => j);
    this.shifts = this.nonbasic.map(() => 0);
    this.rows = this.basic.map((_, i) => {
      const shift = shiftOf(values.subarray(starts[i], starts[i + 1]));
      const row = this.nonbasic.map(() => 0n);
      for (let k = starts[i]; k < starts[i + 1]; k++) row[indices[k]] = toWhole(values[k], shift);
      this.shifts.push(shift);
      return row;
    });
    this.costShift = shiftOf(cost);
    this.rows.push(Array.from(cost, (value) => toWhole(value, this.costShift)));
    const lower = [...bounds.lower, ...limits.lower];
    const upper = [...bounds.upper, ...limits.upper];
    this.valueShift = this.shifts.reduce(
      (most, shift, k) =>
        Math.max(most, fractionBits(lower[k]) - shift, fractionBits(upper[k]) - shift),
      0,
    );
    const whole = (limit: number, k: number): bigint | undefined =>
      Number.isFinite(limit) ? toWhole(limit, this.shifts[k] + this.valueShift) : undefined;
    this.lower = lower.map(whole);
    this.upper = upper.map(whole);
  }

  /** Visits each entry of B⁻¹: how fast basic variable j moves with the limit of binding row i. */
  eachInverseEntry(visit: (j: number, i: number, entry: number) => void): void {
    const { basic, nonbasic, rows, determinant, shifts } = this;
    const n = nonbasic.length;
    basic.forEach((j, r) => {
      if (j >= n) return;
      nonbasic.forEach((k, c) => {
        if (k >= n) visit(j, k - n, quotient(rows[r][c], determinant, shifts[k]));
      });
    });
  }

  /** Exchanges the basic variable of row r for the nonbasic one of column c. */
  pivot(r: number, c: number): void {
    const { rows, determinant } = this;
    const source = rows[r];
    const sign = source[c] < 0n ? -1n : 1n;
    const pivot = sign * source[c];
    for (const row of rows) {
      if (row === source || (row[c] === 0n && pivot === determinant)) continue;
      const factor = sign * row[c];
      for (let j = 0; j < row.length; j++) {
        if (row[j] === 0n && (factor === 0n || source[j] === 0n)) continue;
        row[j] = (row[j] * pivot - factor * source[j]) / determinant;
      }
      row[c] = factor;
    }
    if (sign > 0n) for (let j = 0; j < source.length; j++) source[j] = -source[j];
    source[c] = sign * determinant;
    this.determinant = pivot;
    [this.basic[r], this.nonbasic[c]] = [this.nonbasic[c], this.basic[r]];
  }
}
