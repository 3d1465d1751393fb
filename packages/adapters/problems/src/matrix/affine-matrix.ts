import { InputError, type MatrixLike, shapeOf, toSparse } from "@vc/linalg";
import { checkList, checkPoint, readCount } from "../checks.js";
import type { CutOptions, Separator, SingleObjective } from "../types.js";
import { versioned } from "../version.js";
import { assemble, CONSTANT, type Entry, negatedForm, packed, splitIntoBlocks } from "./blocks.js";
import { lowestEigenvectors } from "./eigen.js";
import { blockSeparator } from "./separator.js";

/**
 * The symmetric matrix `constant + Σ x[k] · coefficients[k]`. Its matrices may be sparse, and
 * diagonal blocks that they share are found and worked on one at a time.
 */
export interface AffineMatrix {
  /** Zero by default. */
  constant?: MatrixLike;
  /** One for each variable. */
  coefficients: readonly MatrixLike[];
}

/** Mirrored entries may differ by this fraction of the largest, as a computed product's do. */
const ASYMMETRY = 1e-12;

/** At an optimum several eigenvalues are the largest. Each cut saves calls, and costs the solver a row. */
const EIGENVALUE_CUTS = 12;

/**
 * The set where the matrix is positive semidefinite. It cuts with eigenvectors.
 *
 * Each diagonal block is worked on as a dense matrix of at most 2,000 rows, and is accepted if no
 * eigenvalue is negative beyond the rounding of its largest entry. Otherwise each eigenvector v of
 * a negative eigenvalue gives the cut vᵀ S(x) v ≥ 0, and the `cuts` farthest from x are kept, 16 by
 * default. That inequality holds for any v, so rounding in v cannot falsify a bound.
 *
 * @example
 * ```ts
 * import { minimize } from "@vc/cutting-plane";
 * import { linearFunction, matrixInequality } from "@vc/problems";
 *
 * // [[x, 1], [1, y]] ⪰ 0, which says xy ≥ 1.
 * const separate = matrixInequality({
 *   constant: [[0, 1], [1, 0]],
 *   coefficients: [[[1, 0], [0, 0]], [[0, 0], [0, 1]]],
 * });
 * console.log(minimize({ dimension: 2, objective: linearFunction([1, 4]), separate }).value); // 4
 * ```
 */
export function matrixInequality(matrix: AffineMatrix, options: CutOptions = {}): Separator {
  const { entries } = readEntries(matrix, 1);
  return blockSeparator(splitIntoBlocks(entries, "matrix"), matrix.coefficients.length, options);
}

/**
 * The matrix's largest eigenvalue, a convex function of x. The next eigenvectors give minorants, up
 * to `cuts` cuts in all, 12 by default.
 *
 * @example
 * ```ts
 * import { minimize } from "@vc/cutting-plane";
 * import { largestEigenvalue } from "@vc/problems";
 *
 * // [[x, 1], [1, −x]]
 * const objective = largestEigenvalue({
 *   constant: [[0, 1], [1, 0]],
 *   coefficients: [[[1, 0], [0, -1]]],
 * });
 * console.log(minimize({ dimension: 1, objective }).value); // 1
 * ```
 */
export function largestEigenvalue(matrix: AffineMatrix, options: CutOptions = {}): SingleObjective {
  InputError.checkKeys("options", options, ["cuts"]);
  const most = readCount(options.cuts ?? EIGENVALUE_CUTS, "options.cuts", Infinity);
  const { entries, size } = readEntries(matrix, -1);
  // An empty row has the eigenvalue 0, so it needs a block too.
  for (let i = 0; i < size; i++) entries.push({ variable: CONSTANT, row: i, column: i, value: 0 });
  const negated = splitIntoBlocks(entries, "matrix");
  const dimension = matrix.coefficients.length;
  const oracle: SingleObjective = (x) => {
    checkPoint(x, dimension);
    const [top, ...minorants] = negated
      .flatMap((block) =>
        lowestEigenvectors(assemble(block, x), block.size, most, false).map((v) =>
          negatedForm(block, v, x),
        ),
      )
      .sort((a, b) => b.value - a.value)
      .slice(0, most);
    return minorants.length > 0 ? { ...top, minorants } : top;
  };
  return versioned(oracle, ["largestEigenvalue", negated.map(packed)]);
}

function readEntries(matrix: AffineMatrix, sign: number): { entries: Entry[]; size: number } {
  InputError.checkKeys("matrix", matrix, ["constant", "coefficients"]);
  const { constant, coefficients } = matrix;
  checkList(coefficients, "matrix.coefficients", "matrices");
  const size = shapeOf(coefficients[0], "matrix.coefficients[0]").rows;
  if (size === 0) throw new InputError("matrix.coefficients[0]", "expected at least one row");
  const read = (part: MatrixLike, variable: number, field: string): Entry[] =>
    lowerTriangle(part, size, field).map(({ row, column, value }) => ({
      variable,
      row,
      column,
      value: sign * value,
    }));
  const entries = [
    constant === undefined ? [] : read(constant, CONSTANT, "matrix.constant"),
    ...Array.from(coefficients, (part, k) => read(part, k, `matrix.coefficients[${k}]`)),
  ];
  return { entries: entries.flat(), size };
}

function lowerTriangle(matrix: MatrixLike, size: number, field: string): Omit<Entry, "variable">[] {
  const { rows, columns, starts, indices, values } = toSparse(matrix, field);
  if (rows !== size || columns !== size) {
    throw new InputError(field, `expected a ${size} × ${size} matrix, got ${rows} × ${columns}`);
  }
  const all: Omit<Entry, "variable">[] = [];
  for (let row = 0; row < size; row++) {
    for (let k = starts[row]; k < starts[row + 1]; k++) {
      all.push({ row, column: indices[k], value: values[k] });
    }
  }
  const byPosition = new Map(all.map(({ row, column, value }) => [row * size + column, value]));
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  for (const { row, column, value } of all) {
    const mirror = byPosition.get(column * size + row) ?? 0;
    if (Math.abs(value - mirror) > ASYMMETRY * largest) {
      const expected = `${mirror}, as at [${column}][${row}] of a symmetric matrix`;
      throw InputError.expected(`${field}[${row}][${column}]`, expected, value);
    }
  }
  return all.filter(({ row, column }) => column <= row);
}
