import type { KktCheck } from "../check/optimality.js";
import { type Evidence, isConclusive } from "../evidence.js";
import { idlePoint } from "../problem.js";
import { DEFAULT_TOLERANCE, type Run } from "../run.js";
import { startFrom } from "../simplex/basis.js";
import type { Simplex } from "../simplex/simplex.js";
import type { Basis } from "../types.js";
import { isAlwaysExact, needsExactArithmetic, solveInFractions } from "./exactly.js";
import { BIG, largestEntry } from "./magnitudes.js";
import { confirmVertex, solveAndRefine } from "./refinement.js";
import { relaxWithinTolerance } from "./within-tolerance.js";

/**
 * The one way to a verdict, from the simplex's present basis: doubles, then refinement, then exact
 * arithmetic, each only where the one before leaves doubt. A conflict counts if it exceeds the tolerance.
 */
export function climbLadder(simplex: Simplex, kkt: KktCheck, run: Run): Evidence {
  let found = solveAndRefine(simplex, kkt, run);
  const isVertex = found.residuals && !found.farkas;
  if (isVertex && mayHideViolation(kkt)) found = confirmVertex(simplex, kkt, run, found);
  if (!run.interruption && needsExactArithmetic(found, kkt))
    found = solveInFractions(kkt, run, found);
  if (!run.interruption) found = relaxWithinTolerance(simplex, kkt, run, found);
  return run.interruption ? { point: found.point } : found;
}

function mayHideViolation(kkt: KktCheck): boolean {
  return kkt.tolerance <= DEFAULT_TOLERANCE && largestEntry(kkt) >= BIG && !isAlwaysExact(kkt);
}

/** Climbs from a basis, or from cold. A basis that leads nowhere is set aside. */
export function solveFromBasis(simplex: Simplex, kkt: KktCheck, run: Run, basis?: Basis): Evidence {
  simplex.tableau.load(kkt.problem);
  simplex.tableau.poll = run.poll;
  const evidence = run.unlessInterrupted(() => {
    startFrom(simplex.tableau, basis);
    return climbLadder(simplex, kkt, run);
  }) ?? { point: idlePoint(kkt.problem) };
  const mayRetry = basis && !isConclusive(evidence) && !run.interruption;
  return mayRetry ? solveFromBasis(simplex, kkt, run) : evidence;
}
