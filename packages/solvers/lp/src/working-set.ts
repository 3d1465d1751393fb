import { indicesWhere } from "@vc/linalg/vectors";
import { blockingRates } from "./check/certificates.js";
import { KktCheck, worst } from "./check/optimality.js";
import { type Evidence, isConclusive, onAllRows } from "./evidence.js";
import { type Problem, rowSize, valuesOfRows, withRows } from "./problem.js";
import type { Run } from "./run.js";
import { goldenFraction } from "./golden-sequence.js";
import { withSomeRows } from "./simplex/basis.js";
import { Simplex } from "./simplex/simplex.js";
import type { Basis } from "./types.js";
import { solveFromBasis } from "./verdict/ladder.js";
import { BIG, largestEntry } from "./verdict/magnitudes.js";
import { solveWhole } from "./whole.js";

/** From this many rows for each variable, several small solves beat one large one. */
const TALL = 20;
const FEWEST_ROWS = 1000;
/**
 * A round adds this many rows for each variable, or one in this many of all rows if that is more,
 * since the scan then costs as much as the solve. More means fewer rounds but dearer ones.
 */
const ADDED_PER_VARIABLE = 4;
const ROWS_PER_ADDED = 100;
/** Pruning keeps this share of a batch. */
const KEPT = 0.5;
/** A row outside the set is taken in at this share of the tolerance, so that the vertex is the true one. */
const STRICTNESS = 1e-4;
/** A row whose slack is below this share of its terms may be violated, for all that doubles can tell. */
const TIGHT = 1e-14;
/** How many of a sample's scores lie above the level that it estimates. */
const SAMPLED_ABOVE = 32;
/** After this many rounds no row is dropped and the batches double, so the search must end. */
const FRUGAL_ROUNDS = 10;

/** A set whose rows defeat the arithmetic this often would do so with more rows too. */
const MOST_STALLS = 2;

export function isTall({ matrix }: Problem): boolean {
  return matrix.rows >= Math.max(FEWEST_ROWS, TALL * matrix.columns);
}

/** About the score that `count` rows exceed, from a sample. */
function levelOf(scores: Float64Array, count: number): number {
  const size = Math.min(scores.length, Math.ceil((SAMPLED_ABOVE * scores.length) / count));
  const sample = new Float64Array(size).map(
    (_, k) => scores[Math.floor(goldenFraction(k) * scores.length)],
  );
  return sample.sort()[Math.max(0, size - SAMPLED_ABOVE)];
}

/** The rows that matter so far, and how the last answer fares on all the others. */
class WorkingSet {
  private readonly kkt: KktCheck;
  private readonly tolerance: number;
  /** Those of the last scan. */
  readonly rowValues: Float64Array;
  private readonly isIn: Uint8Array;
  /** How far each row is violated, in units of its largest entry; negative if it has slack. */
  private scores: Float64Array;
  /** The first set that had an optimum. It is never dropped, so no later one is unbounded. */
  private core: Uint8Array | undefined;
  private batch: number;
  private rounds = 0;
  private violated = 0;

  constructor(kkt: KktCheck, tolerance: number, first: Iterable<number> | undefined) {
    const { matrix, limits } = kkt.problem;
    this.kkt = kkt;
    this.tolerance = tolerance;
    this.batch = Math.ceil(
      Math.max(ADDED_PER_VARIABLE * matrix.columns, matrix.rows / ROWS_PER_ADDED),
    );
    this.scores = new Float64Array(matrix.rows);
    this.rowValues = new Float64Array(matrix.rows);
    this.isIn = new Uint8Array(matrix.rows);
    for (let i = 0; i < matrix.rows; i++) if (limits.lower[i] === limits.upper[i]) this.isIn[i] = 1;
    const sample = (_: unknown, k: number): number => Math.floor(goldenFraction(k) * matrix.rows);
    for (const i of first ?? Array.from({ length: this.batch }, sample)) this.isIn[i] = 1;
  }

  rows(): Int32Array {
    const rows = [];
    for (let i = this.isIn.indexOf(1); i >= 0; i = this.isIn.indexOf(1, i + 1)) rows.push(i);
    return Int32Array.from(rows);
  }

  /** Scans every row, and says whether x violates one outside the set. */
  cutsOff(x: Float64Array): boolean {
    const { kkt, scores, isIn } = this;
    const values = valuesOfRows(kkt.problem, x, this.rowValues);
    this.violated = this.score(values);
    const least = STRICTNESS * this.tolerance;
    const isCut = (score: number, i: number): boolean =>
      !(score <= 0) && !isIn[i] && kkt.rowViolation(i, x, values[i]) > least;
    return this.violated > 0 && scores.some(isCut);
  }

  /** Scores the rows from their values, and counts the violated ones. */
  private score(values: Float64Array): number {
    const { kkt, scores } = this;
    const { lower, upper } = kkt.problem.limits;
    const { largestInRow } = kkt.sizes;
    let violated = 0;
    for (let i = 0; i < scores.length; i++) {
      const below = lower[i] - values[i];
      const above = values[i] - upper[i];
      scores[i] = (below > above ? below : above) / (largestInRow[i] || 1);
      violated += +!(scores[i] <= 0);
    }
    return violated;
  }

  /** Whether the last scan found more violated rows than a round takes in. */
  isFar(): boolean {
    return this.violated >= this.batch;
  }

  /**
   * Beside big entries, a violation too slight for the last scan to count may decide the optimum.
   * This takes in the rows that could hide one, and says whether there were any.
   */
  takeTight(x: Float64Array): boolean {
    const { kkt, scores, isIn } = this;
    if (largestEntry(kkt) < BIG) return false;
    const { largestInRow } = kkt.sizes;
    const isTight = (i: number): boolean =>
      !isIn[i] && scores[i] * largestInRow[i] > -TIGHT * rowSize(kkt.problem.matrix, i, x);
    const tight = indicesWhere(isIn.length, isTight);
    for (const i of tight) isIn[i] = 1;
    return tight.length > 0;
  }

  /** Says whether the ray runs into a row outside the set. */
  blocks(ray: Float64Array): boolean {
    const { problem, sizes } = this.kkt;
    this.scores = blockingRates(problem, ray).map((rate, i) =>
      rate > 0 ? rate / sizes.largestInRow[i] : -Infinity,
    );
    return this.scores.some((score) => score > 0);
  }

  /** Drops the rows with most slack, which have next to no dual and next to no leverage. */
  prune(): void {
    const { scores, isIn } = this;
    const core = (this.core ??= isIn.slice());
    // Near the end, a dropped row is likely to be needed again.
    if (this.rounds >= FRUGAL_ROUNDS || !this.isFar()) return;
    const others = this.rows().filter((i) => !core[i]);
    others.sort((a, b) => scores[b] - scores[a]);
    for (const i of others.subarray(KEPT * this.batch)) isIn[i] = 0;
  }

  /**
   * Adds violated rows, and nearly violated ones if there is room. Neighbouring rows are often
   * alike, so the candidates are split into runs, and each run gives its worst.
   */
  grow(): void {
    const { scores, isIn } = this;
    if (++this.rounds > FRUGAL_ROUNDS) this.batch *= 2;
    const level = Math.min(0, levelOf(scores, 2 * this.batch));
    const candidates = [];
    for (let i = 0; i < scores.length; i++) if (scores[i] > level && !isIn[i]) candidates.push(i);
    const length = Math.ceil(candidates.length / this.batch);
    for (let from = 0; from < candidates.length; from += length) {
      let worst = candidates[from];
      for (let k = from + 1; k < Math.min(from + length, candidates.length); k++) {
        if (scores[candidates[k]] > scores[worst]) worst = candidates[k];
      }
      isIn[worst] = 1;
    }
  }
}

/**
 * Solves a tall problem on a working set of its rows, which starts as `first` or as a sample, and
 * takes in violated rows until the answer holds for all of them.
 */
export function solveByRows(kkt: KktCheck, run: Run, first?: Iterable<number>): Evidence {
  const { problem } = kkt;
  const m = problem.matrix.rows;
  const set = new WorkingSet(kkt, run.tolerance, first);
  const { method } = run;
  let stalls = 0;
  let basis: Basis | undefined;
  for (let rows = set.rows(); first || rows.length < m / 2; rows = set.rows()) {
    let isCutOff = false;
    if (!basis) run.method = method;
    const part = new KktCheck(withRows(problem, rows), run.tolerance);
    const isFutile = ({ x }: { x: Float64Array }): boolean => (isCutOff = !first && set.cutsOff(x));
    // From the last vertex, a few more rows take only a few pivots.
    const found = basis
      ? solveFromBasis(new Simplex(part.problem.matrix), part, run, withSomeRows(basis, rows))
      : solveWhole(part, run, isFutile);
    const evidence = onAllRows(found, rows, m);
    basis = evidence.isOptimal && run.crossover ? evidence.basis : undefined;
    const { point, ray } = evidence;
    if (evidence.farkas) return evidence;
    const check = kkt.inViewOf(evidence.conflict);
    if (ray) {
      if (!set.blocks(ray) && !set.cutsOff(point.x)) {
        if (check.primal(point.x) <= run.tolerance) return evidence;
        break;
      }
    } else if (
      !isConclusive(evidence) &&
      !isCutOff &&
      (run.interruption || ++stalls > MOST_STALLS)
    ) {
      return evidence;
    } else if (isCutOff || set.cutsOff(point.x)) {
      set.prune();
    } else {
      if (!evidence.isOptimal) return evidence;
      if (set.takeTight(point.x)) continue;
      if (worst(check.residuals(point, set.rowValues)) <= run.tolerance) return evidence;
      break;
    }
    set.grow();
  }
  run.method = method;
  return solveWhole(kkt, run);
}
