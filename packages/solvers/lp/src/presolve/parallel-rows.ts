import { goldenFraction } from "../golden-sequence.js";
import { type Reduction, SAME } from "./reduction.js";

/** Fingerprints this close are compared entry by entry, each with at most a few neighbours. */
const CLOSE = 1e-12;
const MOST_COMPARISONS = 4;

/** The number that row i is times row `other`, or 0 if it is no multiple of it. */
function ratioOf(reduction: Reduction, i: number, other: number): number {
  const { starts, indices, values } = reduction.original.matrix;
  const { hasVariable, rowLengths } = reduction;
  if (rowLengths[i] !== rowLengths[other]) return 0;
  let ratio = 0;
  for (let k = starts[i], p = starts[other]; k < starts[i + 1]; k++) {
    if (!hasVariable[indices[k]]) continue;
    while (!hasVariable[indices[p]]) p++;
    if (indices[p] !== indices[k]) return 0;
    ratio ||= values[k] / values[p];
    if (!(Math.abs(values[k] - ratio * values[p++]) <= SAME * Math.abs(values[k]))) return 0;
  }
  return ratio;
}

/** Merges rows that are multiples of each other. Two opposite inequalities become an equality. */
export function mergeParallelRows(reduction: Reduction): void {
  const { rows, columns, starts, indices, values } = reduction.original.matrix;
  const probe = new Float64Array(columns);
  for (let j = 0; j < columns; j++) {
    if (reduction.hasVariable[j]) probe[j] = 1 + Math.sqrt(goldenFraction(j));
  }
  // A fingerprint is the same for every multiple of a row.
  const fingerprints = new Float64Array(rows);
  const order: number[] = [];
  for (let i = 0; i < rows; i++) {
    if (!reduction.hasRow[i] || reduction.rowLengths[i] < 2) continue;
    let sum = 0;
    let size = 0;
    for (let k = starts[i], end = starts[i + 1]; k < end; k++) {
      const term = values[k] * probe[indices[k]];
      sum += term * probe[indices[k]];
      size += Math.abs(term);
    }
    fingerprints[i] = Math.abs(sum) / size;
    order.push(i);
  }
  order.sort((a, b) => fingerprints[a] - fingerprints[b]);
  const kept: number[] = [];
  for (const i of order) {
    for (let back = 1; back <= Math.min(MOST_COMPARISONS, kept.length); back++) {
      const other = kept[kept.length - back];
      if (fingerprints[i] - fingerprints[other] > CLOSE) break;
      const ratio = ratioOf(reduction, i, other);
      if (ratio !== 0) reduction.absorbRow(i, ratio, "limits", other);
      if (!reduction.hasRow[i]) break;
    }
    if (reduction.hasRow[i]) kept.push(i);
  }
}
