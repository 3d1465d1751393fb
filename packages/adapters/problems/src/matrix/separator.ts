import { cholesky, InputError, NotPositiveDefiniteError, type Vector } from "@vc/linalg";
import { maxAbs, norm } from "@vc/linalg/vectors";
import { checkPoint, readCount } from "../checks.js";
import type { CutOptions, Separator } from "../types.js";
import { versioned } from "../version.js";
import { assemble, type Block, negatedForm, packed } from "./blocks.js";
import { lowestEigenvectors } from "./eigen.js";

/** More cuts save calls while x is far from the set, and each costs the solver a recentering. */
const DEFAULT_CUTS = 16;

/** From this order on, a Cholesky factor clears a block faster than counting its eigenvalues. */
const CHOLESKY_FROM = 16;

/** What each row of a matrix with a unit diagonal may add to an eigenvalue by rounding alone. */
const ROUNDING = 16 * Number.EPSILON;

interface BlockCut {
  normal: Float64Array;
  violation: number;
}

/**
 * The set where every block is positive semidefinite. There vᵀS(x)v ≥ 0 for any v at all, so an
 * eigenvector's rounding errors can weaken a cut but never falsify it.
 */
export function blockSeparator(blocks: Block[], dimension: number, options: CutOptions): Separator {
  InputError.checkKeys("options", options, ["cuts"]);
  const most = readCount(options.cuts ?? DEFAULT_CUTS, "options.cuts", Infinity);
  const oracle: Separator = (x) => {
    checkPoint(x, dimension);
    return blocks
      .flatMap((block) => cutsOf(block, x, most))
      .map((cut) => ({ cut, distance: cut.violation / norm(cut.normal) }))
      .sort((a, b) => b.distance - a.distance)
      .slice(0, most)
      .map(({ cut }) => cut);
  };
  return versioned(oracle, ["matrixInequality", blocks.map(packed)]);
}

function cutsOf(block: Block, x: Vector, most: number): BlockCut[] {
  const { size } = block;
  const along = (vectors: Float64Array[], least: number): BlockCut[] =>
    vectors.flatMap((v) => {
      const { value: violation, subgradient: normal } = negatedForm(block, v, x);
      // NaN, from an overflow, goes on to the solver, which refuses it.
      return violation <= least ? [] : [{ normal, violation }];
    });
  const matrix = assemble(block, x);
  if (size >= CHOLESKY_FROM && isDefinite(matrix, size)) return [];
  const cuts = along(lowestEigenvectors(matrix.slice(), size, most, true), 0);
  if (cuts.length > 0) return cuts;

  // Eigenvalues are known only to the last digits of the largest entry, which may hide the rest.
  const scales = equilibrate(matrix, size);
  const top = maxAbs(scales);
  const vectors = lowestEigenvectors(matrix, size, most, true);
  return along(
    vectors.map((u) => u.map((entry, i) => entry * (scales[i] / top))),
    (ROUNDING * size) / top ** 2,
  );
}

/** Scales the rows and columns alike, to a diagonal of ±1 or 0, and gives the factors. */
function equilibrate(matrix: Float64Array, size: number): Float64Array {
  const roots = Float64Array.from({ length: size }, (_, i) =>
    Math.sqrt(Math.abs(matrix[i * size + i])),
  );
  const largestIn = (i: number): number =>
    maxAbs(roots.map((root, j) => matrix[i * size + j] / (root || 1)));
  const scales = roots.map((root, i) => 1 / (root || largestIn(i) || 1));
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++)
      matrix[i * size + j] = matrix[i * size + j] * scales[i] * scales[j];
  }
  return scales;
}

function isDefinite(data: Float64Array, size: number): boolean {
  try {
    cholesky({ rows: size, columns: size, data });
    return true;
  } catch (error) {
    if (error instanceof NotPositiveDefiniteError) return false;
    throw error;
  }
}
