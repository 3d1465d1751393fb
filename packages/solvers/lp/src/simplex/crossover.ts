import { clamp } from "@vc/linalg/vectors";
import type { Point } from "../problem.js";
import type { PivotCounter } from "./ending.js";
import { lineDot } from "./form.js";
import { blockingRow, boundAhead } from "./primal-ratio.js";
import { DOWN, EITHER, FAR, type Tableau, TOLERANCE, UP } from "./tableau.js";

/** The least pivot of the first basis, and of a push. What that leaves wrong, the simplex method mends. */
const FIRST_PIVOT = 1e-3;
const PUSH_PIVOT = 1e-6;

/**
 * From a nearly optimal point to a nearly optimal basis (Megiddo). The variables that lie between
 * their bounds give a first basis. Then each basic variable's dual is pushed to 0, and each
 * nonbasic variable to a bound, with at most one pivot for each. False if a limit cut it short.
 */
export function crossOver(tableau: Tableau, point: Point, counter: PivotCounter): boolean {
  const sides = classify(tableau, point);
  tableau.factor(FIRST_PIVOT);
  tableau.primalTolerance = tableau.dualTolerance = 10 * TOLERANCE;
  return pushDuals(tableau, sides, counter) && pushVariables(tableau, counter);
}

/** Puts each variable on the bound that its dual outweighs, or else marks it basic with no dual. */
function classify(tableau: Tableau, { x: values, rowDuals, reducedCosts }: Point): Int8Array {
  const { x, d, isBasic } = tableau;
  const { n, m, units, rows } = tableau.form;
  const { lower, upper, costUnit, limitUnit } = tableau.given;
  for (let j = 0; j < n; j++) x[j] = values[j] / (units[j] * limitUnit);
  for (let i = 0; i < m; i++) x[n + i] = lineDot(rows, i, x);
  const sides = new Int8Array(n + m);
  for (let k = 0; k < n + m; k++) {
    d[k] = ((k < n ? reducedCosts[k] : rowDuals[k - n]) * units[k]) / costUnit;
    x[k] = clamp(x[k], lower[k], upper[k]);
    const side = x[k] - lower[k] <= upper[k] - x[k] ? UP : DOWN;
    const distance = side === UP ? x[k] - lower[k] : upper[k] - x[k];
    isBasic[k] = distance > 0 && !(side * d[k] > distance) ? 1 : 0;
    if (isBasic[k] || (side * d[k] < 0 && lower[k] < upper[k])) d[k] = 0;
    if (!isBasic[k]) tableau.place(k, (sides[k] = side));
  }
  return sides;
}

function pushDuals(tableau: Tableau, sides: Int8Array, counter: PivotCounter): boolean {
  const { basic, d, row } = tableau;
  for (let i = 0; i < basic.length; i++) {
    const k = basic[i];
    if (Math.abs(d[k]) <= TOLERANCE) continue;
    if (!counter.mayPivot()) return false;
    tableau.computeInverseRow(i);
    tableau.computeRow();
    const entering = blockingVariable(tableau, d[k]);
    if (entering >= 0) tableau.computeColumn(entering);
    const isSound = entering >= 0 && tableau.agrees(i, entering);
    if (isSound) {
      const step = d[entering] / row.values[entering];
      tableau.stepDual(i, step * d[k] > 0 ? step : 0);
      tableau.exchange(i, entering, sides[k]);
      counter.pivoted();
    } else if (entering < 0 || tableau.lu.updates === 0) {
      tableau.stepDual(i, d[k]);
      continue;
    }
    if (isSound && !tableau.isStale()) continue;
    // Factoring renumbers the rows of the tableau.
    tableau.factor();
    i = -1;
  }
  return true;
}

/** Harris's ratio test for a dual step along `row`: the variable that stops it short, or −1. */
function blockingVariable({ row, moves, d, dualTolerance }: Tableau, fullStep: number): number {
  const { values, indices, count } = row;
  let share = 1;
  for (let p = 0; p < count; p++) {
    const k = indices[p];
    const rate = fullStep * values[k];
    const move = moves[k] === EITHER ? Math.sign(rate) : moves[k];
    if (Math.abs(values[k]) <= PUSH_PIVOT || move * rate <= 0) continue;
    share = Math.min(share, Math.max(move * d[k] + dualTolerance, 0) / (move * rate));
  }
  let best = -1;
  for (let p = 0, largest = PUSH_PIVOT; p < count && share < 1; p++) {
    const k = indices[p];
    const rate = fullStep * values[k];
    const move = moves[k] === EITHER ? Math.sign(rate) : moves[k];
    if (Math.abs(values[k]) <= largest || move * rate <= 0 || d[k] / rate > share) continue;
    best = k;
    largest = Math.abs(values[k]);
  }
  return best;
}

/** Moves each nonbasic variable that lies between its bounds onto one, or into the basis. */
export function pushVariables(tableau: Tableau, counter: PivotCounter): boolean {
  const { x, moves, basic, column } = tableau;
  const { lower, upper } = tableau.working;
  for (let k = 0; k < x.length; k++) {
    if (moves[k] !== EITHER) continue;
    if (tableau.isStale()) tableau.factor();
    tableau.computeColumn(k);
    const nearer = x[k] - lower[k] <= upper[k] - x[k] ? DOWN : UP;
    for (const move of [nearer, -nearer]) {
      const bound = move === UP ? upper[k] : lower[k];
      const length = move * bound < FAR ? move * (bound - x[k]) : Infinity;
      const i = blockingRow(tableau, move, length, PUSH_PIVOT);
      // Along a line of optima, or toward a remote bound, there is no vertex to go to.
      if (i < 0 ? length === Infinity : isRemote(tableau, i, move)) continue;
      if (!counter.mayPivot()) return false;
      if (i < 0) {
        tableau.stepPrimal(k, move * length);
        tableau.place(k, -move);
      } else {
        const step = (x[basic[i]] - boundAhead(tableau, i, move)) / column.values[i];
        tableau.stepPrimal(k, step * move > 0 ? step : 0);
        tableau.computeInverseRow(i);
        tableau.exchange(i, k, move * column.values[i] > 0 ? UP : DOWN);
        counter.pivoted();
      }
      break;
    }
  }
  return true;
}

function isRemote(tableau: Tableau, i: number, move: number): boolean {
  return Math.abs(boundAhead(tableau, i, move) - tableau.x[tableau.basic[i]]) >= FAR;
}
