// Deletion filters: each row of a conflict, or variable of a ray, is left out in turn, and stays out
// if the rest still makes a proof.
import { gather, scatter } from "@vc/linalg/vectors";
import type { Interval } from "@vc/oracle/internal";
import { faultOfFarkas, faultOfRay } from "../check/certificates.js";
import { KktCheck } from "../check/optimality.js";
import { exactWork, MOST_EXACT_WORK, solveExactly } from "../exact/simplex.js";
import type { Evidence } from "../evidence.js";
import { coneOf, conflictOf, type Problem, support } from "../problem.js";
import type { Run } from "../run.js";
import { startFrom } from "../simplex/basis.js";
import { Simplex } from "../simplex/simplex.js";
import { isAlwaysExact } from "./exactly.js";
import { climbLadder } from "./ladder.js";

/** A trial or a pivot reads the proof's entries. Narrowing ends when either kind has read about this many. */
const MOST_WORK = 2e8;

/** The evidence with an irreducible conflict, or with a ray none of whose variables can be spared. */
export function narrow(evidence: Evidence, kkt: KktCheck, run: Run): Evidence {
  const { problem } = kkt;
  if (evidence.farkas) {
    run.beginNarrowing("feasibility");
    return { ...evidence, farkas: narrowConflict(problem, evidence.farkas, run) };
  }
  if (!evidence.ray) return evidence;
  run.beginNarrowing("ray");
  const ray = narrowRay(problem, evidence.ray, run);
  const holds =
    !faultOfRay(problem, ray) &&
    kkt.inViewOf(evidence.conflict).primal(evidence.point.x) <= kkt.tolerance;
  return { ...evidence, ray: holds ? ray : rederived(ray, (used) => coneOf(problem, used), run) };
}

function narrowConflict(problem: Problem, farkas: Float64Array, run: Run): Float64Array {
  const rows = support(farkas);
  const weights = filter(conflictOf(problem, rows), "limits", gather(farkas, rows), run);
  const narrowed = scatter(weights, rows, farkas.length);
  if (!faultOfFarkas(problem, narrowed)) return narrowed;
  return rederived(narrowed, (used) => conflictOf(problem, used), run);
}

function narrowRay(problem: Problem, ray: Float64Array, run: Run): Float64Array {
  const variables = support(ray);
  const rates = filter(coneOf(problem, variables), "bounds", gather(ray, variables), run);
  return scatter(rates, variables, ray.length);
}

/** Frees each row, or fixes each variable at 0, that the proof can do without. */
function filter(
  part: Problem,
  field: "limits" | "bounds",
  first: Float64Array,
  run: Run,
): Float64Array {
  if (first.length === 1) return first;
  const kkt = new KktCheck(part, run.tolerance);
  const simplex = new Simplex(part.matrix);
  const [low, high] = field === "limits" ? [-Infinity, Infinity] : [0, 0];
  let proof = first;
  const without = (left: number): Interval => {
    const { lower, upper } = { lower: part[field].lower.slice(), upper: part[field].upper.slice() };
    for (let k = 0; k < proof.length; k++) {
      if (k !== left && proof[k] !== 0) continue;
      lower[k] = low;
      upper[k] = high;
    }
    return { lower, upper };
  };
  simplex.tableau.load(part);
  startFrom(simplex.tableau);
  const isDelicate = isAlwaysExact(kkt);
  let trials = MOST_WORK / (part.matrix.values.length + simplex.tableau.x.length);
  run.withinPivots(trials + part.matrix.rows, () => {
    for (let k = 0; k < proof.length && trials > 0 && run.hasTime(); k++) {
      if (proof[k] === 0) continue;
      trials--;
      const trial = kkt.with({ [field]: without(k) });
      simplex.tableau.load(trial.problem);
      simplex.tableau.toleranceFactor = 1;
      // Most trials find that the item is needed, and that takes no proof.
      if (!isDelicate && simplex.optimize(run).kind === "optimal") continue;
      const evidence = climbLadder(simplex, trial, run);
      if (evidence.farkas && field === "limits") proof = evidence.farkas;
      if (evidence.ray) proof = evidence.ray;
    }
  });
  return proof;
}

/** A proof that is too thin for doubles, in the form in which `verify` works it out again. */
function rederived(
  proof: Float64Array,
  partOf: (used: Int32Array) => Problem,
  run: Run,
): Float64Array {
  const used = support(proof);
  const part = partOf(used);
  if (exactWork(part) > MOST_EXACT_WORK) return proof;
  const exact = solveExactly(part, undefined, () => run.hasTime());
  const exactProof = exact?.farkas ?? exact?.ray;
  if (!exactProof) return proof;
  const next = scatter(exactProof, used, proof.length);
  return support(next).length < used.length ? rederived(next, partOf, run) : next;
}
