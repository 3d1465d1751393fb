// The proof at a smooth minimum: cuts from a center, from one short step along each variable, and
// from a last point whose gradient cancels theirs. The first two give the Hessian, by which Newton's
// method finds the third.
import { AccurateSums, dot, forEntries, gather, maxAbs } from "@vc/linalg/vectors";
import { brokenSide } from "@vc/oracle/internal";
import type { BundleCut, Multipliers, Search, Step } from "@vc/oracle/internal";
import { SMOOTH } from "../constants.js";
import { Hessian } from "./hessian.js";
import { isParabola, sampleOf } from "./sample.js";

export interface Stencil {
  center: Float64Array;
  /** The variables that are off their bounds, and the step along each. */
  free: Int32Array;
  steps: Float64Array;
  /** The id of each answer's first cut: the center's, the steps', then those of the last points. */
  answers: number[];
  /** The bundle's next id when a point was last proposed. */
  awaited?: number;
  /** The latest of the last points. */
  last?: Float64Array;
}

/** The corrections of the weights, each of which gains as many digits as the Hessian has. */
const CORRECTIONS = 12;

/** The next point to ask, or undefined once the objective has shown that this will prove nothing. */
export function* followStencil(stencil: Stencil, search: Search): Step<Float64Array | undefined> {
  const { center, free, answers } = stencil;
  const { bundle, domain } = search;
  // The driver may have passed over the point that was proposed last.
  if (bundle.nextId > (stencil.awaited ?? Infinity)) answers.push(bundle.recent[0].id);
  stencil.awaited = undefined;
  const count = answers.length;
  const cuts = cutsOf(count > free.length ? answers : [answers[0], answers[count - 1]], search);
  let next: Float64Array | undefined;
  if (count === 0) next = center.slice();
  else if (!cuts) return undefined;
  else if (count > free.length) next = yield* close(stencil, cuts, search);
  else if (count === 1) next = stepped(stencil, 0);
  else if (isParabola(sampleOf(cuts[0], center), sampleOf(cuts[1], stepped(stencil, count - 2)))) {
    next = stepped(stencil, count - 1);
  }
  if (!next || brokenSide(domain, next)) return undefined;
  stencil.awaited = bundle.nextId;
  return next;
}

function stepped({ center, free, steps }: Stencil, k: number): Float64Array {
  const point = center.slice();
  point[free[k]] += steps[k];
  return point;
}

/** Each answer's cuts, if it has one for every group. */
function cutsOf(answers: readonly number[], { bundle }: Search): BundleCut[][] | undefined {
  const byId = new Map(bundle.cuts.map((cut) => [cut.id, cut]));
  const found = answers.map((first) =>
    Array.from({ length: bundle.groups }, (_, group) => byId.get(first + group)!),
  );
  return found.every((cuts) => cuts.every((cut, g) => cut?.group === g)) ? found : undefined;
}

/** Hands back the weights if the last point admits any, and gives a better such point. */
function* close(
  stencil: Stencil,
  answers: BundleCut[][],
  search: Search,
): Step<Float64Array | undefined> {
  const { center, free, steps } = stencil;
  const n = free.length;
  const tries = answers.length - 1 - n;
  const cuts = [...answers.slice(0, n + 1), ...(tries > 0 ? answers.slice(-1) : [])];
  const [first, ...others] = cuts.map((own) => gather(sampleOf(own, center).gradient, free));
  const columns = others.slice(0, n);
  columns.forEach((column, k) => {
    for (let j = 0; j < n; j++) column[j] = (column[j] - first[j]) / steps[k];
  });
  const hessian = new Hessian(columns);
  search.counts.factorizations++;
  try {
    if (!hessian.isSound) return undefined;
    // The cuts pass this far below the minimum, and weigh little enough to cost a part of the gap.
    const budget = SMOOTH.gapShare * search.resolution();
    const centerDepth = dot(first, hessian.solve(first)) / 2;
    const total = Math.min(SMOOTH.gapShare, budget / centerDepth);
    const shares = steps.map((step, k) => Math.min(total, budget / (columns[k][k] * step * step)));
    const weights = [0, ...shares.map((share) => share / (2 * n)), 1];
    weights[0] = weights.slice(1, -1).reduce((left, weight) => left - weight, total);

    // With no last point yet, the center stands in for it.
    const weighed = tries > 0 ? cuts : [...cuts, cuts[0]];
    const move = hessian.solve(slopeOf(weighed, weights, free));
    if (tries > 0 && cancel(weights, weighed, stencil, hessian)) {
      yield multipliersOf(weighed, weights, search);
    }
    if (tries === SMOOTH.tries) return undefined;
    const next = (stencil.last ?? center).slice();
    free.forEach((j, k) => (next[j] -= move[k]));
    return (stencil.last = next).slice();
  } finally {
    hessian.release();
  }
}

/** The weighted sum of the slopes in the free variables. It cancels, hence the precision. */
function slopeOf(cuts: BundleCut[][], weights: number[], free: Int32Array): Float64Array {
  const sums = new AccurateSums(cuts[0][0].slope.length);
  cuts.forEach((own, i) => {
    for (const { slope } of own) forEntries(slope, (entry, j) => sums.add(j, weights[i], entry));
  });
  return gather(sums.totals(), free);
}

/** Shifts weight between the center and the steps until no slope is left. False if one runs out. */
function cancel(
  weights: number[],
  cuts: BundleCut[][],
  stencil: Stencil,
  hessian: Hessian,
): boolean {
  const { free, steps } = stencil;
  for (let [round, before] = [0, Infinity]; round < CORRECTIONS; round++) {
    const shifts = hessian.solve(slopeOf(cuts, weights, free)).map((move, k) => move / steps[k]);
    const size = maxAbs(shifts.map((shift, k) => shift / weights[k + 1]));
    if (!(size < before / 2)) break;
    before = size;
    shifts.forEach((shift, k) => (weights[k + 1] -= shift));
    weights[0] += shifts.reduce((sum, shift) => sum + shift);
    if (!weights.every((weight) => weight > 0)) return false;
  }
  return true;
}

function multipliersOf(cuts: BundleCut[][], weights: number[], { domain }: Search): Multipliers {
  return {
    cuts: cuts.flat(),
    weights: Float64Array.from(cuts.flatMap((own, i) => own.map(() => weights[i]))),
    rowWeights: new Float64Array(domain.rows.length),
  };
}
