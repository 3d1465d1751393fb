import { LP } from "../qr-workspace.js";
import type { Sparse } from "../types.js";
import { addressOf, Memory, sparseSize } from "./memory.js";

/**
 * Factors for the rows and columns that bring a matrix's entries near 1: so many rounds of geometric
 * balancing, and then one that makes the largest entry of each column 1.
 */
export function equilibrate(
  matrix: Sparse,
  rounds: number,
): { byRow: Float64Array; byColumn: Float64Array } {
  const { rows, columns } = matrix;
  const memory = new Memory(sparseSize(matrix) + rows + 3 * columns + 4);
  const copy = memory.copySparse(matrix);
  const arrays = [memory.take(rows), memory.take(columns).fill(1), memory.take(2 * columns)];
  const [byRow, byColumn, extremes] = arrays.map(addressOf);
  for (let round = 0; round <= rounds; round++) {
    memory.routines(LP).balance(copy, columns, byRow, byColumn, extremes, round < rounds);
  }
  const factors = { byRow: arrays[0].slice(), byColumn: arrays[1].slice() };
  memory.release();
  return factors;
}
