import type { KktCheck } from "../check/optimality.js";
import { type Evidence, isConclusive } from "../evidence.js";
import { idlePoint, type Point } from "../problem.js";
import { DEFAULT_TOLERANCE, Interrupted, type Run } from "../run.js";
import { startFrom } from "../simplex/basis.js";
import { crossOver } from "../simplex/crossover.js";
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
  const evidence = polled(simplex, run, () => {
    startFrom(simplex.tableau, basis);
    return climbLadder(simplex, kkt, run);
  }) ?? { point: idlePoint(kkt.problem) };
  const mayRetry = basis && !isConclusive(evidence) && !run.interruption;
  return mayRetry ? solveFromBasis(simplex, kkt, run) : evidence;
}

/** Crosses over from a point near the optimum, and climbs from there. */
export function solveFromPoint(simplex: Simplex, kkt: KktCheck, run: Run, point: Point): Evidence {
  simplex.tableau.load(kkt.problem);
  let evidence = polled(simplex, run, () =>
    crossOver(simplex.tableau, point, simplex.pivotCounter(run))
      ? climbLadder(simplex, kkt, run)
      : undefined,
  );
  if (evidence && !isConclusive(evidence) && !run.interruption)
    evidence = solveFromBasis(simplex, kkt, run);
  return evidence && isConclusive(evidence) ? evidence : { point };
}

/** Lets the run's limits reach into the factorizations of some work. Undefined if they end it there. */
export function polled<T>({ tableau }: Simplex, run: Run, work: () => T): T | undefined {
  tableau.poll = run.poll;
  try {
    return work();
  } catch (error) {
    if (error instanceof Interrupted) return undefined;
    throw error;
  } finally {
    tableau.poll = undefined;
  }
}
