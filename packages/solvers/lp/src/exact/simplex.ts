import { columnSums, rowSums } from "@vc/linalg/matrices";
import type { Evidence } from "../evidence.js";
import { idlePoint, type Problem } from "../problem.js";
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC, basisOf } from "../simplex/basis.js";
import type { Basis } from "../types.js";
import { MATERIAL_CHANGE } from "../verdict/magnitudes.js";
import { type Conditioning, conditioningOf, nearlyCancels, ROUNDING } from "./conditioning.js";
import { abs, fractionBits, quotient, toWhole } from "./numbers.js";
import { ExactTableau } from "./tableau.js";

export interface ExactEvidence extends Evidence {
  /**
   * Whether the answer is more than an effect of rounded data: its basis is not singular to rounding,
   * and a conflict or ray takes a material change to undo.
   */
  isStable: boolean;
}

/** The operations on whole numbers that bringing in a basis takes. */
export function exactWork({ matrix: { rows, columns } }: Problem): number {
  return (rows + 1) * (columns + 1) * (Math.min(rows, columns) + 1);
}

/** Up to this much, about 120 rows by 120 variables, a model can be solved exactly. */
export const MOST_EXACT_WORK = 2e6;

/**
 * The true verdict on the doubles of a small problem, each number of it rounded once at the end.
 * It starts from as much of `basis` as fits. Undefined if `mayPivot` cut it short.
 */
export function solveExactly(
  problem: Problem,
  basis: Basis | undefined,
  mayPivot: () => boolean,
): ExactEvidence | undefined {
  const simplex = new ExactSimplex(problem, mayPivot);
  if (!simplex.start(basis)) return undefined;
  const conflict = simplex.seekFeasible();
  return conflict === "feasible" ? simplex.seekOptimal() : conflict;
}

/** Both methods break ties by the least index (Bland), so neither can cycle. */
class ExactSimplex {
  private readonly problem: Problem;
  private readonly tableau: ExactTableau;
  private readonly letters: Uint8Array;
  private readonly mayPivot: () => boolean;
  private readonly costs: bigint[];

  constructor(problem: Problem, mayPivot: () => boolean) {
    this.problem = problem;
    this.tableau = new ExactTableau(problem);
    this.letters = new Uint8Array(this.tableau.lower.length);
    this.mayPivot = mayPivot;
    this.costs = this.tableau.rows[problem.matrix.rows];
  }

  start({ variables = "", rows: ofRows = "" }: Partial<Basis> = {}): boolean {
    const { letters, tableau } = this;
    const { basic, nonbasic, rows, lower, upper } = tableau;
    const n = nonbasic.length;
    const wanted = (k: number): number =>
      k < n ? variables.charCodeAt(k) : ofRows.charCodeAt(k - n) || BASIC;
    for (let c = 0; c < n; c++) {
      if (wanted(c) !== BASIC) continue;
      if (!this.mayPivot()) return false;
      const r = basic.findIndex((k, i) => wanted(k) !== BASIC && rows[i][c] !== 0n);
      if (r >= 0) tableau.pivot(r, c);
    }
    letters.fill(BASIC);
    for (const k of nonbasic) {
      const hasZero = (lower[k] ?? -1n) < 0n && (upper[k] ?? 1n) > 0n;
      if (hasZero && wanted(k) === AT_ZERO) letters[k] = AT_ZERO;
      else if (wanted(k) === AT_UPPER && upper[k] !== undefined) letters[k] = AT_UPPER;
      else if (lower[k] !== undefined) letters[k] = AT_LOWER;
      else letters[k] = upper[k] === undefined ? AT_ZERO : AT_UPPER;
    }
    return true;
  }

  /** The dual method, on costs shifted so that the starting basis is optimal. */
  seekFeasible(): ExactEvidence | "feasible" | undefined {
    const { tableau, costs } = this;
    const { rows, basic, nonbasic } = tableau;
    const shifted = costs.map((cost, c) =>
      this.mayMove(nonbasic[c], -cost) ? 0n : cost * tableau.determinant,
    );
    rows.push(shifted);
    for (;;) {
      let [r, need] = [-1, 0n];
      basic.forEach((k, i) => {
        const shortfall = r < 0 || k < basic[r] ? this.shortfall(i) : 0n;
        if (shortfall !== 0n) [r, need] = [i, shortfall > 0n ? 1n : -1n];
      });
      if (r < 0) break;
      let best = -1;
      rows[r].forEach((entry, c) => {
        if (!this.mayMove(nonbasic[c], need * entry)) return;
        const lead = best < 0 ? 1n : abs(shifted[best] * entry) - abs(shifted[c] * rows[r][best]);
        if (lead > 0n || (lead === 0n && nonbasic[c] < nonbasic[best])) best = c;
      });
      if (best < 0) return this.conflict(r, need);
      if (!this.mayPivot()) return undefined;
      this.exchange(r, best, need > 0n ? AT_LOWER : AT_UPPER);
    }
    rows.pop();
    return "feasible";
  }

  /** The primal method, from a feasible basis. */
  seekOptimal(): ExactEvidence | undefined {
    const { tableau, costs } = this;
    const { rows, basic, nonbasic, lower, upper } = tableau;
    for (;;) {
      let c = -1;
      nonbasic.forEach((k, j) => {
        if (this.mayMove(k, -costs[j]) && (c < 0 || k < nonbasic[c])) c = j;
      });
      if (c < 0) return this.optimum();
      const entering = nonbasic[c];
      const move = costs[c] < 0n ? 1n : -1n;
      const own = (move > 0n ? upper : lower)[entering];
      // The step is room ÷ rate, and a rate of 0 stands for no end.
      let [r, room, rate] =
        own === undefined ? [-1, 1n, 0n] : [-1, abs(own - this.at(entering)), 1n];
      basic.forEach((k, i) => {
        const bound = (move * rows[i][c] > 0n ? upper : lower)[k];
        if (rows[i][c] === 0n || bound === undefined) return;
        const distance = abs(bound * tableau.determinant - this.valueOf(rows[i]));
        const lead = room * abs(rows[i][c]) - distance * rate;
        if (lead > 0n || (lead === 0n && r >= 0 && k < basic[r])) {
          [r, room, rate] = [i, distance, abs(rows[i][c])];
        }
      });
      if (rate === 0n) return this.unbounded(c, move);
      if (!this.mayPivot()) return undefined;
      if (r < 0) this.letters[entering] = move > 0n ? AT_UPPER : AT_LOWER;
      else this.exchange(r, c, move * rows[r][c] > 0n ? AT_UPPER : AT_LOWER);
    }
  }

  private exchange(r: number, c: number, letter: number): void {
    this.letters[this.tableau.basic[r]] = letter;
    this.letters[this.tableau.nonbasic[c]] = BASIC;
    this.tableau.pivot(r, c);
  }

  /** Whether nonbasic variable k can move in the direction of this sign. */
  private mayMove(k: number, sign: bigint): boolean {
    const { lower, upper } = this.tableau;
    return sign !== 0n && this.at(k) !== (sign > 0n ? upper[k] : lower[k]);
  }

  /** The value of a nonbasic variable. */
  private at(k: number): bigint {
    const { lower, upper } = this.tableau;
    return this.letters[k] === AT_ZERO ? 0n : (this.letters[k] === AT_LOWER ? lower : upper)[k]!;
  }

  /** The value of a row of the tableau, times the determinant. */
  private valueOf(row: bigint[]): bigint {
    return this.tableau.nonbasic.reduce((sum, k, c) => sum + row[c] * this.at(k), 0n);
  }

  /** What the basic variable of row i must gain to be within its bounds, times the determinant. */
  private shortfall(i: number): bigint {
    const { basic, rows, lower, upper, determinant } = this.tableau;
    const value = this.valueOf(rows[i]);
    const [low, high] = [lower[basic[i]], upper[basic[i]]];
    if (low !== undefined && value < low * determinant) return low * determinant - value;
    return high !== undefined && value > high * determinant ? high * determinant - value : 0n;
  }

  private basis(): Basis {
    return basisOf(this.letters, this.tableau.nonbasic.length);
  }

  private point(): Float64Array {
    const { basic, nonbasic, rows, determinant, valueShift } = this.tableau;
    const x = new Float64Array(this.letters.length);
    for (const k of nonbasic) x[k] = quotient(this.at(k), 1n, -valueShift);
    basic.forEach((k, i) => (x[k] = quotient(this.valueOf(rows[i]), determinant, -valueShift)));
    return x.slice(0, nonbasic.length);
  }

  private optimum(): ExactEvidence {
    const { nonbasic, determinant, shifts, costShift, valueShift, lower, upper } = this.tableau;
    const { constant } = this.problem;
    const n = nonbasic.length;
    const duals = new Float64Array(this.letters.length);
    nonbasic.forEach((k, c) => {
      duals[k] = quotient(this.costs[c], determinant, shifts[k] - costShift);
      if (lower[k] !== undefined && lower[k] === upper[k]) {
        this.letters[k] = duals[k] < 0 ? AT_UPPER : AT_LOWER;
      }
    });
    const shift = Math.max(costShift + valueShift, fractionBits(constant));
    const linearPart = this.valueOf(this.costs) << BigInt(shift - costShift - valueShift);
    const value = quotient(
      linearPart + toWhole(constant, shift) * determinant,
      determinant,
      -shift,
    );
    const point = { x: this.point(), rowDuals: duals.slice(n), reducedCosts: duals.slice(0, n) };
    const isStable = this.conditioning() !== "singular";
    return { isOptimal: true, point, basis: this.basis(), value, isStable };
  }

  private conditioning(): Conditioning {
    return conditioningOf(this.tableau, this.problem.matrix);
  }

  private conflict(r: number, need: bigint): ExactEvidence {
    const { basic, nonbasic, rows, determinant, shifts, valueShift } = this.tableau;
    const n = nonbasic.length;
    const weights = shifts.map(() => 0n);
    nonbasic.forEach((k, c) => (weights[k] = need * rows[r][c]));
    weights[basic[r]] = -need * determinant;
    const farkas = normalized(weights.slice(n), shifts.slice(n));
    const margin = abs(this.shortfall(r));
    const basis = this.basis();
    // The errors are those of the weights relative to that of row r, which must not be noise itself.
    const weightOf = (c: number): number =>
      nonbasic[c] < n ? 0 : Math.abs(farkas[nonbasic[c] - n]);
    const heaviest = nonbasic.reduce((best, _, c) => (weightOf(c) > weightOf(best) ? c : best), 0);
    if (this.conditioning() !== "regular" && weightOf(heaviest) > 0)
      this.tableau.pivot(r, heaviest);
    const { sizes } = columnSums(this.problem.matrix, farkas);
    const errors = new Float64Array(farkas.length);
    this.tableau.eachInverseEntry(
      (j, i, entry) => (errors[i] += ROUNDING * Math.abs(entry) * sizes[j]),
    );
    const changeOf = (i: number): number =>
      quotient(margin, abs(weights[n + i]), -valueShift - shifts[n + i]);
    const isStable =
      this.conditioning() === "regular" &&
      farkas.some((y, i) => Math.abs(y) > errors[i] && changeOf(i) > MATERIAL_CHANGE);
    return { point: idlePoint(this.problem), farkas, basis, isStable };
  }

  private unbounded(c: number, move: bigint): ExactEvidence {
    const { basic, nonbasic, rows, determinant, shifts, costShift } = this.tableau;
    const rates = shifts.map(() => 0n);
    basic.forEach((k, i) => (rates[k] = move * rows[i][c]));
    rates[nonbasic[c]] = move * determinant;
    const ray = normalized(rates.slice(0, nonbasic.length), shifts);
    const sums = rowSums(this.problem.matrix, ray);
    const errors = new Float64Array(ray.length);
    this.tableau.eachInverseEntry(
      (j, i, entry) => (errors[j] += ROUNDING * Math.abs(entry) * sums.sizes[i]),
    );
    const changeOf = (j: number): number => quotient(abs(this.costs[c]), abs(rates[j]), -costShift);
    const isMaterial = (rate: number, j: number): boolean =>
      Math.abs(rate) > errors[j] && changeOf(j) > MATERIAL_CHANGE;
    const isStable =
      nearlyCancels(sums) || (this.conditioning() === "regular" && ray.some(isMaterial));
    const point = { ...idlePoint(this.problem), x: this.point() };
    return { point, ray, basis: this.basis(), isStable };
  }
}

/** The entries, each times 2^shift, over the largest of them. */
function normalized(entries: bigint[], shifts: number[]): Float64Array {
  const least = shifts.reduce((a, b) => Math.min(a, b), 0);
  const whole = entries.map((entry, k) => entry << BigInt(shifts[k] - least));
  const largest = whole.reduce((most, entry) => (abs(entry) > most ? abs(entry) : most), 0n);
  return Float64Array.from(whole, (entry) => quotient(entry, largest, 0));
}
