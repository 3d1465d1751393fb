// The cuts of L(u) = cost·z + Σ signᵢ uᵢ (aᵢ·z − limitᵢ), from the subproblem's solutions and rays.
import type { Sparse } from "@vc/linalg";
import { addInto, dot } from "@vc/linalg/vectors";
import type { Cut, EarlierCut, SparseEvaluation } from "@vc/oracle";
import { addRow, affine, transposeTimes } from "../algebra.js";
import type { Interval } from "../checks.js";

/** A checked `Relaxation`. */
export interface Relaxed extends Interval {
  /** 1 for a minimization, −1 for a maximization. */
  direction: number;
  cost: Float64Array;
  /** The relaxed rows, transposed. */
  columns: Sparse;
  /** Where each block's variables end. */
  ends: number[];
  sparse: boolean;
  keepPrimal: boolean;
}

export class DualCuts {
  /** Such that breaking a row always makes z look worse. */
  private readonly signs: Float64Array;
  /** The rows in each block's term. */
  private readonly rowsOf: number[][];
  /** For each row, the one block whose term holds its limit. */
  private readonly owners: Int32Array;
  private readonly excess: Float64Array;

  constructor(private readonly relaxed: Relaxed) {
    const { upper, direction, columns, ends } = relaxed;
    const { starts, indices } = columns;
    this.signs = upper.map((limit) => (limit === Infinity ? -direction : direction));
    this.excess = new Float64Array(upper.length);
    const owners = (this.owners = new Int32Array(upper.length).fill(-1));
    this.rowsOf = ends.map((end, block) => {
      const rows = [...new Set(indices.subarray(starts[ends[block - 1] ?? 0], starts[end]))];
      for (const i of rows) if (owners[i] < 0) owners[i] = block;
      return rows;
    });
    owners.forEach((owner, i) => {
      if (owner < 0) this.rowsOf[(owners[i] = 0)].push(i);
    });
  }

  isOneSided(i: number): boolean {
    return this.relaxed.upper[i] - this.relaxed.lower[i] === Infinity;
  }

  pricesAt(u: Float64Array): Float64Array {
    const weights = this.signs.map((sign, i) => sign * u[i]);
    return affine(this.relaxed.columns, weights, this.relaxed.cost);
  }

  /** A block's term. The best of the solutions gives its own cut, and those that differ minorants. */
  termOf(block: number, solutions: Float64Array[], u: Float64Array): SparseEvaluation {
    if (solutions.length === 1) return this.cutOf(block, solutions[0], u);
    const { ends, direction } = this.relaxed;
    const content = (z: Float64Array): string =>
      z.subarray(ends[block - 1] ?? 0, ends[block]).join();
    const distinct = new Map(solutions.map((z) => [content(z), z]));
    const [best, ...minorants] = Array.from(distinct.values(), (z) => this.cutOf(block, z, u)).sort(
      (a, b) => direction * (a.value - b.value),
    );
    return minorants.length > 0 ? { ...best, minorants } : best;
  }

  /** L is finite only where the ray does not improve `prices·z`. */
  cutAgainst(ray: Float64Array, prices: Float64Array): Cut & { violation: number } {
    const { columns, direction, keepPrimal } = this.relaxed;
    return {
      normal: transposeTimes(columns, ray).map((entry, i) => 0 - direction * this.signs[i] * entry),
      violation: -direction * dot(prices, ray),
      ...(keepPrimal && { primal: ray }),
    };
  }

  /** An earlier cut's entries in all the rows, the appended ones included, from its solution or ray. */
  extend({ point, primal, terms }: EarlierCut): Float64Array | undefined {
    const { columns, direction } = this.relaxed;
    if (primal?.length !== columns.rows) return undefined;
    const activity = transposeTimes(
      columns,
      primal.map((z) => z || 0),
    );
    return activity.map((sum, i) => {
      if (terms.length === 0) return -direction * this.signs[i] * sum;
      return (
        this.signs[i] *
        (sum - (terms.includes(this.owners[i]) ? this.limitAt(point[i] ?? 0, i) : 0))
      );
    });
  }

  private cutOf(block: number, solution: Float64Array, u: Float64Array): SparseEvaluation {
    const { cost, columns, ends, sparse, keepPrimal } = this.relaxed;
    const { excess, signs, owners } = this;
    const [first, end] = [ends[block - 1] ?? 0, ends[block]];
    let value = 0;
    for (let j = first; j < end; j++) {
      if (solution[j] === 0) continue;
      value += cost[j] * solution[j];
      addRow(excess, columns, j, solution[j]);
    }
    const indices = this.rowsOf[block].slice();
    const values = indices.map((i) => {
      const slope = signs[i] * (excess[i] - (owners[i] === block ? this.limitAt(u[i], i) : 0));
      excess[i] = 0;
      value += slope * u[i];
      return slope;
    });
    const entries = { indices, values };
    const subgradient = sparse ? entries : addInto(new Float64Array(u.length), entries);
    const cut: SparseEvaluation = { value, subgradient };
    if (keepPrimal) cut.primal = solution.subarray(first, end);
    return cut;
  }

  private limitAt(multiplier: number, i: number): number {
    const { lower, upper } = this.relaxed;
    return upper[i] === Infinity || (multiplier < 0 && !this.isOneSided(i)) ? lower[i] : upper[i];
  }
}
