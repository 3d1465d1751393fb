import type { Sparse } from "@vc/linalg";
import type { SparseLu } from "@vc/linalg/internal";
import type { EntrySizes } from "@vc/linalg/matrices";
import type { Problem } from "../problem.js";
import { Run } from "../run.js";
import { readBasis, startFrom } from "../simplex/basis.js";
import { Simplex } from "../simplex/simplex.js";
import { DOWN, STILL, TOLERANCE, UP } from "../simplex/tableau.js";
import type { Basis } from "../types.js";
import { ScaledCheck } from "./check.js";

/** Past this ratio of a row's entries, a residual that looks like rounding can decide the optimum. */
const WIDEST_ROW = 1e7;
/** The exchanges that kept factors have room for. More would seldom be used, and take memory. */
const KEPT_UPDATES = 64;
/** A warm solve that takes this many pivots for each row and variable is left to `solve`. */
const MOST_PIVOTS_EACH = 5;
const PIVOTS_PER_POLL = 64;

/** An optimal basis with all that was computed from it, none of which depends on the rows' limits. */
export interface HotStart {
  lu: SparseLu;
  basic: Int32Array;
  isBasic: Uint8Array;
  moves: Int8Array;
  d: Float64Array;
  weights: Float64Array;
}

/** The one tableau through which all the trackers of a matrix pass, one at a time. */
export class WarmSolver {
  readonly check: ScaledCheck;
  pivots = 0;
  private readonly simplex: Simplex;
  private readonly ownLu: SparseLu;
  private loaded: Problem | undefined;

  static suits({ largestInRow, smallestInRow }: EntrySizes): boolean {
    return largestInRow.every((largest, i) => largest <= WIDEST_ROW * smallestInRow[i]);
  }

  constructor(matrix: Sparse, sizes: EntrySizes) {
    this.simplex = new Simplex(matrix);
    this.ownLu = this.simplex.tableau.lu;
    this.check = new ScaledCheck(this.simplex.tableau, sizes);
  }

  newHotStart(): HotStart {
    const { basic, isBasic, moves, d } = this.simplex.tableau;
    return {
      lu: this.ownLu.sibling(KEPT_UPDATES),
      basic: basic.slice(),
      isBasic: isBasic.slice(),
      moves: moves.slice(),
      d: d.slice(),
      weights: new Float64Array(basic.length),
    };
  }

  /** Whether it reaches a checked optimum from a basis. The factors go into `kept`, if given. */
  start(problem: Problem, basis: Basis, kept: HotStart | undefined, signal?: AbortSignal): boolean {
    const { tableau } = this.simplex;
    this.load(problem, kept?.lu ?? this.ownLu);
    startFrom(tableau, basis);
    tableau.computePoint();
    tableau.computeDuals();
    return this.pivot(kept, kept?.weights.fill(1), signal);
  }

  /** The same from where an earlier solve, with the same costs and bounds, has left `kept`. */
  resume(problem: Problem, kept: HotStart, signal?: AbortSignal): boolean {
    const { tableau } = this.simplex;
    this.load(problem, kept.lu);
    const { x, basic, isBasic, moves, d, given } = tableau;
    const { lower, upper } = given;
    basic.set(kept.basic);
    isBasic.set(kept.isBasic);
    moves.set(kept.moves);
    d.set(kept.d);
    let isSettled = true;
    for (let k = 0; k < x.length; k++) {
      const move = moves[k];
      if (move === UP && lower[k] > -Infinity) x[k] = lower[k];
      else if (move === DOWN && upper[k] < Infinity) x[k] = upper[k];
      else if (!isBasic[k]) {
        tableau.place(k, move === STILL && d[k] < 0 ? DOWN : move);
        isSettled &&= moves[k] === move;
      }
    }
    tableau.computePoint();
    for (let i = 0; isSettled && i < basic.length; i++) {
      isSettled = !(tableau.violation(basic[i]) > tableau.primalTolerance);
    }
    // With no pivot, the duals are those that were checked before.
    return isSettled ? this.check.isPrimalRight() : this.pivot(kept, kept.weights, signal);
  }

  /** Where the last solve ended, or where the one that left `kept` did. */
  basis(kept?: HotStart): Basis {
    const { tableau } = this.simplex;
    return readBasis(kept ? { ...kept, form: tableau.form } : tableau);
  }

  rowDuals(sign: number): Float64Array {
    const { d, form, given } = this.simplex.tableau;
    const { n, m, units } = form;
    const duals = new Float64Array(m);
    const unit = sign * given.costUnit;
    for (let i = 0; i < m; i++) if (d[n + i] !== 0) duals[i] = (d[n + i] * unit) / units[n + i];
    return duals;
  }

  private load(problem: Problem, lu: SparseLu): void {
    const { tableau } = this.simplex;
    const { given, working, form } = tableau;
    const isAlike = problem.cost === this.loaded?.cost && problem.bounds === this.loaded.bounds;
    if (isAlike && given.loadRows(problem, form)) working.copy(given);
    else tableau.load(problem);
    this.loaded = problem;
    tableau.lu = lu;
    tableau.toleranceFactor = 1;
    tableau.dualTolerance = TOLERANCE;
    this.pivots = 0;
  }

  private pivot(kept: HotStart | undefined, weights?: Float64Array, signal?: AbortSignal): boolean {
    const { simplex, check } = this;
    const { tableau } = simplex;
    const most = MOST_PIVOTS_EACH * tableau.x.length;
    const counter = {
      mayPivot: () =>
        (this.pivots + 1) % PIVOTS_PER_POLL > 0 || (this.pivots < most && !signal?.aborted),
      pivoted: () => void this.pivots++,
    };
    if (simplex.dualMethod().run(counter, weights).kind !== "optimal") return false;
    if (!check.isDualRight()) {
      // The dual method has shifted some costs, and more pivots undo that.
      const run = new Run({ signal }, "simplex");
      const { kind } = simplex.optimize(run);
      this.pivots += run.iterations;
      if (kind !== "optimal" || !check.isDualRight()) return false;
      weights?.fill(1);
    }
    if (!check.isPrimalRight()) return false;
    kept?.basic.set(tableau.basic);
    kept?.isBasic.set(tableau.isBasic);
    kept?.moves.set(tableau.moves);
    kept?.d.set(tableau.d);
    return true;
  }
}
