// The second rung: the data are restated around the vertex and magnified, so that the simplex
// method sees violations that were below its tolerances.
import { rowSums } from "@vc/linalg/matrices";
import { accurateDot } from "@vc/linalg/vectors";
import { EXACT, type KktCheck, worst } from "../check/optimality.js";
import type { Run } from "../run.js";
import { startFrom } from "../simplex/basis.js";
import { readWeights } from "../simplex/proofs.js";
import { magnify } from "../simplex/refine.js";
import type { Simplex } from "../simplex/simplex.js";
import { SMALLEST_PIVOT, type Tableau } from "../simplex/tableau.js";
import {
  examine,
  examineVertex,
  type Findings,
  isExactToRounding,
  NOISE,
  solveInDoubles,
} from "./in-doubles.js";

const MOST_ROUNDS = 4;
/** Each round that is to lower the residuals magnifies by this factor more. */
const MAGNIFICATION = 1e3;
const FULL_MAGNIFICATION = MAGNIFICATION ** MOST_ROUNDS;
/** A row's value is uncertain by this share of its terms, if its entries were rounded. */
const ROUNDING = 1e-15;
/** The least pivot where no larger one will do. It still has two digits. */
const LAST_RESORT_PIVOT = 3e-14;

/** The first two rungs. A direction of endless improvement gets its feasible point here. */
export function solveAndRefine(simplex: Simplex, kkt: KktCheck, run: Run): Findings {
  const found = lowerResiduals(simplex, kkt, run, solveInDoubles(simplex, kkt, run));
  if (!found.direction) return found;
  const costless = kkt.with({ cost: new Float64Array(found.direction.length) });
  simplex.tableau.load(costless.problem);
  const { point, basis, farkas, residuals } = solveAndRefine(simplex, costless, run);
  if (farkas) return { point, basis, farkas };
  return residuals && residuals.primal <= kkt.tolerance
    ? { point, basis, ray: found.direction }
    : found;
}

/** Pivots on until the vertex is exact but for rounding, or turns out not to be an optimum. */
function lowerResiduals(simplex: Simplex, kkt: KktCheck, run: Run, first: Findings): Findings {
  const { tableau } = simplex;
  let best = first;
  let { residuals } = first;
  let [primalFactor, dualFactor] = [1, 1];
  for (let round = 0; round < MOST_ROUNDS && residuals && !isExactToRounding(best); round++) {
    if (residuals.primal > EXACT || residuals.dual <= EXACT) primalFactor *= MAGNIFICATION;
    if (residuals.dual > EXACT || residuals.primal <= EXACT) dualFactor *= MAGNIFICATION;
    magnify(tableau, primalFactor, dualFactor);
    const ending = simplex.optimize(run);
    tableau.load(kkt.problem);
    if (ending.kind === "optimal") tableau.restore();
    const next = examine(tableau, kkt, ending, NOISE / Math.max(primalFactor, dualFactor));
    const { farkas, direction, unproven } = next;
    ({ residuals } = next);
    if (!residuals) best = { ...best, farkas, direction, unproven };
    else if (!(worst(residuals) >= worst(best.residuals!))) best = next;
  }
  return best;
}

/**
 * Beside big entries, a violation of 1e-18 can decide the optimum, and no residual of a rounded x
 * shows it. This pivots on at full magnification. The vertex stays if that leaves its value as it was.
 */
export function confirmVertex(
  simplex: Simplex,
  kkt: KktCheck,
  run: Run,
  first: Findings,
): Findings {
  const { tableau } = simplex;
  const { problem, tolerance } = kkt;
  const valueAt = ({ point }: Findings): number => accurateDot(0, problem.cost, point.x);
  const presentVertex = (): Findings => {
    tableau.restore();
    return examineVertex(tableau, kkt, NOISE / FULL_MAGNIFICATION);
  };
  tableau.toleranceFactor = 1;
  tableau.load(problem);
  startFrom(tableau, first.basis, LAST_RESORT_PIVOT);
  let vertex = presentVertex();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    magnify(tableau, FULL_MAGNIFICATION, FULL_MAGNIFICATION);
    allowForRounding(tableau);
    let ending = simplex.optimize(run);
    if (ending.kind !== "optimal" && !run.interruption) {
      tableau.smallestPivot = LAST_RESORT_PIVOT;
      ending = simplex.optimize(run);
      tableau.smallestPivot = SMALLEST_PIVOT;
    }
    tableau.load(problem);
    if (ending.kind !== "optimal") {
      const unproven =
        ending.kind === "infeasible" ? readWeights(tableau, problem, ending) : undefined;
      return { ...(round === 0 ? first : vertex), unproven, isUnconfirmed: true };
    }
    const before = valueAt(vertex);
    vertex = presentVertex();
    if (!(Math.abs(valueAt(vertex) - before) <= tolerance * Math.max(1, Math.abs(before))))
      continue;
    if (round === 0) return first;
    break;
  }
  return { ...vertex, isUnconfirmed: true };
}

/**
 * Spares the magnified problem the pivots for what is only the rounding of the data: it widens the
 * bounds of the basic items by that much, and clears the reduced costs that are no larger.
 */
function allowForRounding({ given, form, x, d, isBasic }: Tableau): void {
  const { n, m, rows, columns } = form;
  const share = FULL_MAGNIFICATION * ROUNDING;
  const rowSizes = rowSums(rows, x).sizes;
  const columnSizes = rowSums(columns, d.subarray(n)).sizes;
  for (let k = 0; k < n + m; k++) {
    if (k < n && Math.abs(given.cost[k]) <= share * columnSizes[k]) given.cost[k] = 0;
    if (!isBasic[k] || columns.starts[k] === columns.starts[k + 1]) continue;
    let size = Infinity;
    for (let p = columns.starts[k]; p < columns.starts[k + 1]; p++) {
      size = Math.min(size, rowSizes[columns.indices[p]] / Math.abs(columns.values[p]));
    }
    given.lower[k] -= share * size;
    given.upper[k] += share * size;
  }
}
