// Tells the solver how a fit's columns are centered and scaled. It then searches in variables in
// which they are orthonormal, and still asks and answers in the user's.
import type { Sparse } from "@vc/linalg";
import { norm } from "@vc/linalg/vectors";
import { addRow } from "./algebra.js";

/** A sample of this many observations shows how the columns lie. */
const SAMPLE = 2000;

/**
 * The rows of a matrix M such that ‖M d‖ is about 1 where a step d changes the predictions by the
 * size of the targets. The penalty, which is for each residual, is on the first `count` variables.
 */
export function metricOf(
  design: Sparse,
  targets: Float64Array,
  { l1, l2, count }: { l1: number; l2: number; count: number },
): Float64Array[] {
  const size = norm(targets) / Math.sqrt(design.rows) || 1;
  const sample = sampleOf(design);
  const rows = sample.map((i) => {
    const row = new Float64Array(design.columns);
    addRow(row, design, i, 1 / (size * Math.sqrt(sample.length)));
    return row;
  });
  const stiffness = l1 / size + Math.sqrt(l2 / size);
  for (let j = 0; stiffness > 0 && j < count; j++) {
    rows.push(new Float64Array(design.columns).fill(stiffness, j, j + 1));
  }
  return rows;
}

/** Evenly spread observations, and each column's extremes, so that a rare feature is seen. */
function sampleOf({ rows, columns, starts, indices, values }: Sparse): number[] {
  const count = Math.min(rows, SAMPLE);
  const picked = Array.from({ length: count }, (_, k) => Math.floor((k * rows) / count));
  const extremes = [1, -1].flatMap((sign) => {
    const most = new Float64Array(columns).fill(-Infinity);
    const where = new Array<number>(columns).fill(0);
    for (let i = 0; i < rows; i++) {
      for (let k = starts[i]; k < starts[i + 1]; k++) {
        const j = indices[k];
        if (sign * values[k] > most[j]) [most[j], where[j]] = [sign * values[k], i];
      }
    }
    return where;
  });
  return [...new Set([...picked, ...extremes])];
}
