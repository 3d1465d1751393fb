// The third rung: exact arithmetic, on a small problem or on the few rows of a large one that matter.
import { scatter } from "@vc/linalg/vectors";
import { faultOfRay } from "../check/certificates.js";
import type { KktCheck } from "../check/optimality.js";
import { isConclusive } from "../evidence.js";
import { type ExactEvidence, exactWork, MOST_EXACT_WORK, solveExactly } from "../exact/simplex.js";
import { conflictOf, support } from "../problem.js";
import { DEFAULT_TOLERANCE, type Run } from "../run.js";
import { type Findings, isExactToRounding } from "./in-doubles.js";
import { hasBigEntries, largestCostOrLimit, largestEntry } from "./magnitudes.js";
import { isSlight } from "./within-tolerance.js";

/** Up to this `exactWork`, about 20 rows by 20 variables, exact arithmetic takes milliseconds. */
const CHEAP_EXACT_WORK = 1e4;
/** A chain of a few such entries, or one such cost or limit, leaves a double no digits to spare. */
const DELICATE_ENTRY = 1e3;
const DELICATE_COST_OR_LIMIT = 1e7;

/** Whether a problem is so small, and its numbers so large, that every verdict on it is worked out exactly. */
export function isAlwaysExact(kkt: KktCheck): boolean {
  const { problem } = kkt;
  return (
    exactWork(problem) <= CHEAP_EXACT_WORK &&
    (largestEntry(kkt) >= DELICATE_ENTRY || largestCostOrLimit(problem) >= DELICATE_COST_OR_LIMIT)
  );
}

export function needsExactArithmetic(found: Findings, kkt: KktCheck): boolean {
  if (isAlwaysExact(kkt)) return true;
  // Without big entries, a conflict that is within the tolerance is overlooked, true or not.
  const { unproven } = found;
  if (unproven && !hasBigEntries(kkt, unproven) && isSlight(kkt, unproven)) return false;
  if (found.isUnconfirmed) return true;
  if (!isConclusive(found)) return true;
  return (
    !found.farkas && !found.ray && !isExactToRounding(found) && kkt.tolerance <= DEFAULT_TOLERANCE
  );
}

export function solveInFractions(kkt: KktCheck, run: Run, found: Findings): Findings {
  const { problem } = kkt;
  if (exactWork(problem) > MOST_EXACT_WORK) return examineSuspectRows(kkt, run, found);
  const exact = solveExactly(problem, found.basis, () => run.hasTime());
  if (exact?.farkas)
    return { ...found, ray: undefined, farkas: exact.farkas, isMaterial: exact.isStable };
  return exact && prevails(exact, kkt, found) ? exact : found;
}

/**
 * An exact answer that rests on the last digits of the data yields to one that is exact for data
 * within rounding of them: taken exactly, two rounded copies of one row may cut the optimum off.
 * `exact/conditioning.ts` tells such copies from rows that really differ.
 */
function prevails(exact: ExactEvidence, kkt: KktCheck, found: Findings): boolean {
  const { point, value = 0, ray } = exact;
  const numbers = [point.x, point.rowDuals, point.reducedCosts, [value]];
  if (!numbers.every((list) => list.every(Number.isFinite))) return false;
  if (exact.isStable || !(found.isOptimal || found.ray)) return true;
  return ray ? !faultOfRay(kkt.problem, ray) && kkt.primal(point.x) <= kkt.tolerance : false;
}

/**
 * Solves exactly the rows that the vertex was found to break. If they can be met after all, the
 * optimum lies beyond a pivot too small for doubles, and nothing is proven.
 */
function examineSuspectRows({ problem }: KktCheck, run: Run, found: Findings): Findings {
  const { point, unproven, isUnconfirmed } = found;
  if (found.farkas || found.ray || (found.isOptimal && !isUnconfirmed)) return found;
  if (!unproven) return isExactToRounding(found) ? found : { point };
  const suspectRows = support(unproven);
  const part = conflictOf(problem, suspectRows);
  if (exactWork(part) > MOST_EXACT_WORK) return found;
  const exact = solveExactly(part, undefined, () => run.hasTime());
  if (!exact?.farkas) return exact?.isStable ? { point } : found;
  const farkas = scatter(exact.farkas, suspectRows, problem.matrix.rows);
  return { ...found, farkas, isMaterial: exact.isStable };
}
