// Whether an exact answer tells about the model, or only about the rounding of its entries.
import type { Sparse } from "@vc/linalg";
import { columnSums, rowSums, type Sums } from "@vc/linalg/matrices";
import type { ExactTableau } from "./tableau.js";

/** The relative error of an entry that has been through a few operations in doubles. */
export const ROUNDING = 1e-15;
/** A sum that cancels to a share of its terms within this range is nearly 0, but not by rounding. */
const NEARLY_CANCELLED = [10 * ROUNDING, 1e-5] as const;

/**
 * A basis is "regular" if its determinant outweighs what the rounding of the entries can do to it.
 *
 * Otherwise some combination of its rows, and one of its columns, is 0 but for rounding. Where the
 * model holds rounded copies, those combinations leave a gap over the whole matrix: each of their sums
 * is 0 to rounding, or far from 0. The basis is then "singular". A sum in between shows rows that really
 * differ in a late digit. Products of such differences fall below rounding by themselves, so the
 * basis is only "ill-conditioned", and its exact answer is the model's.
 */
export type Conditioning = "regular" | "ill-conditioned" | "singular";

export function conditioningOf(tableau: ExactTableau, matrix: Sparse): Conditioning {
  const { starts, indices, values } = matrix;
  let condition = 0;
  let worst = { j: -1, i: -1, term: 0 };
  tableau.eachInverseEntry((j, i, entry) => {
    const at = indices.subarray(starts[i], starts[i + 1]).indexOf(j);
    const term = at < 0 ? 0 : Math.abs(entry * values[starts[i] + at]);
    condition += term;
    if (term > worst.term) worst = { j, i, term };
  });
  if (ROUNDING * condition < 1) return "regular";
  // The row and the column of the inverse through its worst entry are those combinations.
  const [ofRows, ofColumns] = [new Float64Array(matrix.rows), new Float64Array(matrix.columns)];
  tableau.eachInverseEntry((j, i, entry) => {
    if (j === worst.j) ofRows[i] = entry;
    if (i === worst.i) ofColumns[j] = entry;
  });
  const sums = [columnSums(matrix, ofRows), rowSums(matrix, ofColumns)];
  return sums.some(nearlyCancels) ? "ill-conditioned" : "singular";
}

/** Whether some sum shows rows that really differ in a late digit. */
export function nearlyCancels({ values, sizes }: Sums): boolean {
  const [least, most] = NEARLY_CANCELLED;
  return values.some(
    (sum, k) => Math.abs(sum) > least * sizes[k] && Math.abs(sum) < most * sizes[k],
  );
}
