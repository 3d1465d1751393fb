// The restricted master: the LP over the columns seen so far. It alone gives amounts.
import { clampToBox, scaled } from "@vc/linalg/vectors";
import { type Basis, prepare, type Result } from "@vc/lp";
import { dualBounds, type Held, matrixOf, type Pool } from "./pool.js";
import type { ColumnResult } from "./types.js";

/** `total` is the sum of the amounts or, while the rows are not met, a guess at it. */
export type Restricted =
  | { status: "optimal"; amounts: Float64Array; value: number; duals: Float64Array; total: number }
  /** Under the weights `duals`, the rows ask for more than 0, and no column seen gives more. */
  | { status: "infeasible"; duals: Float64Array; total: number }
  | { status: "unbounded"; amounts: Float64Array; ray: Float64Array }
  | { status: "stalled" };

/** The duals' errors pass into the reduced costs, so this is well below a run's tolerance. */
const TOLERANCE = 1e-9;
/** If no more than this share of one row is missing, the rows may be met. */
const NEARLY_MET = 1e-6;

export class RestrictedMaster {
  /** For each row that amounts of 0 break: a column that meets it alone, at a cost of 1. */
  private artificial: Held[] = [];
  private basis: Basis | undefined;
  private last: { columns: number; outcome: Restricted } | undefined;

  constructor(private readonly pool: Pool) {
    const { lower, upper } = pool.rows;
    lower.forEach((least, i) => {
      const needed = least > 0 ? least : Math.min(upper[i], 0);
      if (needed !== 0) this.artificial.push({ cost: 1, indices: [i], values: [needed] });
    });
  }

  solve(): Restricted {
    const { length } = this.pool.held;
    if (this.last?.columns !== length) {
      this.last = { columns: length, outcome: this.findShortfall() ?? this.optimize() };
    }
    return this.last.outcome;
  }

  model(columns = this.pool.held): ColumnResult<never>["model"] {
    const { rows } = this.pool;
    return {
      cost: Float64Array.from(columns, ({ cost }) => cost),
      bounds: { lower: 0 },
      linear: { matrix: matrixOf(columns, rows.lower.length), ...rows },
    };
  }

  /** The first phase, which meets as much of the rows as it can. Nothing, once that is all. */
  private findShortfall(): Restricted | undefined {
    const { length: count } = this.artificial;
    if (count === 0) return undefined;
    const free = this.pool.held.map((column) => ({ ...column, cost: 0 }));
    const result = this.solveOver([...this.artificial, ...free]);
    if (result.status === "optimal" && result.value > NEARLY_MET) {
      const share = Math.max(1 - result.value / count, 1 / count);
      const total = sumOf(result.x.subarray(count)) / share;
      return { status: "infeasible", duals: this.signed(result.rowDuals), total };
    }
    this.artificial = [];
    this.basis &&= { ...this.basis, variables: this.basis.variables.slice(count) };
    return undefined;
  }

  private optimize(): Restricted {
    const { held, rows } = this.pool;
    if (held.length === 0) {
      const duals = new Float64Array(rows.lower.length);
      return { status: "optimal", amounts: new Float64Array(), value: 0, duals, total: 0 };
    }
    const result = this.solveOver(held);
    if (result.status === "infeasible") {
      return { status: "infeasible", duals: this.signed(scaled(-1, result.farkas)), total: 0 };
    }
    const { x: amounts } = result;
    if (result.status === "unbounded") return { status: "unbounded", amounts, ray: result.ray };
    if (result.status !== "optimal") return { status: "stalled" };
    const duals = this.signed(result.rowDuals);
    return { status: "optimal", amounts, value: result.value, duals, total: sumOf(amounts) };
  }

  private solveOver(columns: Held[]): Result {
    const lp = prepare(this.model(columns));
    let result = lp.solve({}, { tolerance: TOLERANCE, basis: this.basis });
    if (result.status === "stalled") result = lp.solve({}, { method: "hybrid" });
    if ("basis" in result) this.basis = result.basis;
    return result;
  }

  /** Without the rounding that has the wrong sign. */
  private signed(duals: Float64Array): Float64Array {
    return clampToBox(duals, dualBounds(this.pool.rows));
  }
}

function sumOf(amounts: Float64Array): number {
  return amounts.reduce((sum, amount) => sum + amount, 0);
}
