// Chooses the duals to price at. The restricted master's own jump from one extreme to another, so
// the cutting-plane method maximizes the Lagrangian in their place:
//
//   L(u) = Σ uᵢ · limitᵢ + Σ over blocks of (the block's total amount) · (its least reduced cost).
//
// Without convexity rows all columns are one block, whose total is at most a guess. Every claim is
// proven elsewhere, so a wrong guess costs calls and nothing more.
import {
  type AnyResult,
  createSolver,
  type Solver,
  type SparseEvaluation,
} from "@vc/cutting-plane";
import { clamp, dot, equal, gather, indicesWhere, scatter } from "@vc/linalg/vectors";
import type { Interval } from "../checks.js";
import { blockOf, convexityRows } from "./blocks.js";
import type { PricedPoint, Proof } from "./bound.js";
import { dualBounds, type Held, type Pool, pressedLimit, reducedCost } from "./pool.js";

/** The guess at the total amount is this much above the master's. A closer one saves calls. */
const HEADROOM = 1.3;
/** A guess that is off by this factor is worth a restart, which loses the solver's step size. */
const MISFIT = 2;
/** A restart hands over this many of the best columns for each row. */
const COLUMNS_PER_ROW = 4;

interface Block {
  /** Its convexity row, if it has one. */
  row: number | undefined;
  /** The limits on its total amount. */
  least: number;
  most: number;
  columns: Held[];
  /** Those that the solver has not been told of. */
  untold: Set<Held>;
}

export class Guide {
  /** The best value of L, with duals at which it should prove to be a bound. */
  best: Proof | undefined;
  private readonly blocks: Block[];
  private readonly blockOfRow: Int32Array;
  /** The rows whose duals are the solver's variables, and each row's place among them. */
  private readonly free: Int32Array;
  private readonly places: Int32Array;
  private readonly signs: Interval;
  private readonly guess: number;
  private readonly solver: Solver<AnyResult> | undefined;
  private sorted = 0;

  /** `total` is the master's. The search starts at the best of `points`. */
  constructor(
    private readonly pool: Pool,
    total: number,
    points: readonly PricedPoint[],
    tolerance: number,
  ) {
    const { lower, upper } = pool.rows;
    const rows = convexityRows(pool);
    this.guess = HEADROOM * total;
    this.blocks = (rows.length > 0 ? rows : [undefined]).map((row) => {
      const least = row === undefined ? 0 : Math.max(lower[row], 0);
      const most = clamp(this.guess, least, row === undefined ? Infinity : upper[row]);
      return { row, least, most, columns: [], untold: new Set() };
    });
    this.blockOfRow = new Int32Array(lower.length).fill(-1);
    rows.forEach((row, b) => (this.blockOfRow[row] = b));
    this.free = indicesWhere(lower.length, (i) => this.blockOfRow[i] < 0);
    this.places = new Int32Array(lower.length).fill(-1);
    this.free.forEach((row, place) => (this.places[row] = place));
    this.signs = dualBounds(pool.rows);
    this.sortNewColumns();
    if (this.free.length === 0) return;

    const starts = points.map(({ duals }) => gather(duals, this.free));
    const values = starts.map((x) => this.valueAt(x));
    const start = starts[values.indexOf(Math.max(...values))];
    const bounds = {
      lower: gather(this.signs.lower, this.free),
      upper: gather(this.signs.upper, this.free),
    };
    // The run that this guides needs a little more than L's own gap.
    const options = { goal: "maximize", tolerance: tolerance / 10 } as const;
    this.solver = createSolver({ dimension: start.length, bounds, start }, options);
    const first = this.solver.ask();
    const { duals, least } = points[starts.indexOf(start)];
    if (first && equal(first, start)) this.tell(duals, [], least);
  }

  /** Whether the blocks and the guess still suit the columns, and the master's `total`. */
  suits(total: number, isMet: boolean): boolean {
    if (!this.sortNewColumns()) return false;
    const { blocks, guess, pool } = this;
    if (blocks[0].row === undefined && convexityRows(pool).length > 0) return false;
    const limits = blocks.map(({ row }) => (row === undefined ? Infinity : pool.rows.upper[row]));
    if (total === 0 || limits.every((limit) => limit <= Math.min(guess, total))) return true;
    return total < (isMet ? 1 : MISFIT) * guess && MISFIT * HEADROOM * total > guess;
  }

  /** The next duals. Nothing, once the solver has ended. */
  ask(): Float64Array | undefined {
    const x = this.solver?.ask();
    return x && this.withConvexityDuals(x);
  }

  /** `answer` came for the `duals` of `ask`, and no column has a reduced cost below `least`. */
  tell(duals: Float64Array, answer: readonly Held[], least: number): void {
    const x = this.solver!.ask()!;
    const relaxed = scatter(x, this.free, duals.length);
    const answered = new Set(answer.map((column) => this.blockIndex(column)));
    // The solver may have dropped a column that comes up again.
    for (const column of answer) this.blocks[this.blockIndex(column)].untold.add(column);
    // A block that the answer leaves out is taken to have nothing better than the answer's worst.
    const worst = answer.reduce(
      (most, column) => Math.max(most, reducedCost(column, duals)),
      least,
    );
    const terms = this.blocks.map((block, b) => {
      const term = this.termOf(block, relaxed);
      if (block.row === undefined || answered.has(b)) return term;
      const lowest = totalCost(block, duals[block.row] + Math.min(worst, 0));
      return { ...term, error: Math.max(term.value - lowest, 0) };
    });
    const limits = this.limitsAt(x);
    const evaluation = [{ value: dot(limits, x), subgradient: limits }, ...terms];
    this.solver!.tell({ evaluation });
    const bound = evaluation.reduce(
      (sum, term: SparseEvaluation) => sum + term.value - (term.error ?? 0),
      0,
    );
    if (this.blocks[0].row === undefined || bound <= (this.best?.bound ?? -Infinity)) return;
    this.best = { bound, duals: this.withConvexityDuals(x) };
  }

  /** Puts the pool's new columns into their blocks. False if one fits none. */
  sortNewColumns(): boolean {
    for (const column of this.pool.held.slice(this.sorted)) {
      const block = this.blocks.at(this.blockIndex(column));
      if (this.blockIndex(column) < 0 || !block) return false;
      block.columns.push(column);
      block.untold.add(column);
      this.sorted++;
    }
    return true;
  }

  private blockIndex(column: Held): number {
    return this.blocks[0].row === undefined ? 0 : blockOf(column, this.blockOfRow);
  }

  /** Each convexity row gets the dual at which its block's best known column just breaks even. */
  private withConvexityDuals(x: Float64Array): Float64Array {
    const relaxed = scatter(x, this.free, this.places.length);
    const duals = relaxed.slice();
    for (const { row, columns } of this.blocks) {
      if (row === undefined) continue;
      const least = reducedCost(cheapest(columns, relaxed), relaxed);
      duals[row] = this.pool.rows.lower[row] > 0 ? least : Math.min(least, 0);
    }
    return duals;
  }

  private limitsAt(x: Float64Array): Float64Array {
    return x.map((dual, place) => pressedLimit(this.pool.rows, this.free[place], dual));
  }

  private valueAt(x: Float64Array): number {
    const relaxed = scatter(x, this.free, this.places.length);
    return this.blocks.reduce(
      (sum, block) =>
        sum + totalCost(block, reducedCost(cheapest(block.columns, relaxed), relaxed)),
      dot(this.limitsAt(x), x),
    );
  }

  /** A block's term of L, with a further cut for each column that is new to the solver. */
  private termOf(block: Block, relaxed: Float64Array): SparseEvaluation {
    const cutOf = (column: Held, amount: number): SparseEvaluation => {
      const kept = [...column.indices.keys()].filter((k) => this.places[column.indices[k]] >= 0);
      const indices = kept.map((k) => this.places[column.indices[k]]);
      const values = kept.map((k) => -amount * column.values[k]);
      return { value: amount * reducedCost(column, relaxed), subgradient: { indices, values } };
    };
    const best = cheapest(block.columns, relaxed);
    const amount = reducedCost(best, relaxed) < 0 ? block.most : block.least;
    const minorants = [...block.untold]
      .filter((column) => column !== best || amount !== block.most)
      .map((column) => cutOf(column, block.most))
      .sort((a, b) => a.value - b.value)
      .slice(0, Math.ceil((COLUMNS_PER_ROW * this.places.length) / this.blocks.length));
    block.untold.clear();
    return { ...cutOf(best, amount), minorants };
  }
}

/** The least that a block adds to L, if its least reduced cost is this. */
function totalCost({ least, most }: Block, reduced: number): number {
  return reduced * (reduced < 0 ? most : least);
}

function cheapest(columns: readonly Held[], duals: Float64Array): Held {
  let [best, least] = [columns[0], Infinity];
  for (const column of columns) {
    const left = reducedCost(column, duals);
    if (left < least) [best, least] = [column, left];
  }
  return best;
}
