import type { Sparse } from "@vc/linalg";
import type { Run } from "../run.js";
import type { ScaledMatrix } from "../scaling.js";
import { pushVariables } from "./crossover.js";
import { DualSimplex } from "./dual.js";
import type { Ending, PivotCounter } from "./ending.js";
import { formOf } from "./form.js";
import { PrimalSimplex } from "./primal.js";
import { EITHER, Tableau } from "./tableau.js";

/** Each round undoes the shifts of the one before. Two or three are usual. */
const MOST_ROUNDS = 12;
/** No healthy solve takes this many pivots for each row and variable. */
const MOST_PIVOTS_EACH = 100;

/** Asked before each pivot, with the operations so far and, in the dual method, the number of violated rows. */
export type GiveUpTest = (work: number, violatedRows?: number) => boolean;

/** Both simplex methods on one matrix, with all their memory, for any number of solves. */
export class Simplex {
  readonly tableau: Tableau;
  private dual: DualSimplex | undefined = undefined;
  private primal: PrimalSimplex | undefined = undefined;

  constructor(matrix: Sparse, scaled?: ScaledMatrix) {
    this.tableau = new Tableau(formOf(matrix, scaled));
  }

  /** From the tableau's basis: the dual method while a bound is violated, and then the primal. */
  optimize(run: Run, shouldGiveUp?: GiveUpTest): Ending {
    const { tableau } = this;
    const counter = this.pivotCounter(run, shouldGiveUp);
    let isPushed = false;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      // Where rounding sends the methods back and forth, they settle for less.
      if (round >= MOST_ROUNDS / 2) tableau.toleranceFactor *= 3;
      tableau.restore();
      let ending: Ending = { kind: "optimal" };
      if (this.violation() > tableau.primalTolerance) {
        ending = this.dualMethod().run(counter);
      } else if (this.gain() > tableau.dualTolerance) {
        ending = (this.primal ??= new PrimalSimplex(tableau)).run(counter);
      } else if (isPushed || !tableau.moves.includes(EITHER)) return ending;
      else if (!(isPushed = pushVariables(tableau, counter))) break;
      if (ending.kind !== "optimal") return ending;
    }
    return { kind: "stopped" };
  }

  dualMethod(): DualSimplex {
    return (this.dual ??= new DualSimplex(this.tableau));
  }

  /** Counts and reports pivots, and ends a solve that cycles. */
  pivotCounter(run: Run, shouldGiveUp?: GiveUpTest): PivotCounter {
    let left = MOST_PIVOTS_EACH * (this.tableau.x.length + 10);
    const report = (): void => {
      const { x, given, working } = this.tableau;
      const unit = given.costUnit * given.limitUnit;
      const valueOf = (cost: Float64Array): number =>
        unit * cost.reduce((sum, entry, k) => sum + entry * x[k], 0) + given.constant;
      const residuals = { primal: this.violation(), dual: this.gain(), gap: 0 };
      run.report(valueOf(given.cost), valueOf(working.cost), residuals);
    };
    return {
      mayPivot: (violatedRows) =>
        left-- > 0 && !shouldGiveUp?.(this.tableau.work(), violatedRows) && run.mayPivot(),
      pivoted: () => run.countPivot(report),
    };
  }

  private violation(): number {
    const { tableau } = this;
    const { basic } = tableau;
    let most = 0;
    for (let i = 0; i < basic.length; i++) most = Math.max(most, tableau.violation(basic[i]));
    return most;
  }

  private gain(): number {
    const { tableau } = this;
    let most = 0;
    for (let k = 0; k < tableau.d.length; k++) most = Math.max(most, tableau.gain(k));
    return most;
  }
}
