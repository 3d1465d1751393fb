// Rows, or columns, that are multiples of each other.
import { goldenFraction } from "../golden-sequence.js";
import { pressedLimit } from "../problem.js";
import { fixAtBound } from "./columns.js";
import { type Lines, NONE } from "./linked-matrix.js";
import { difference, type Reduction, SAME } from "./reduction.js";
import { absorbRow } from "./rows.js";
import { split } from "./substitution.js";

/** A line is compared with at most this many earlier ones that share its hash. */
const MOST_COMPARISONS = 4;

/** Coarse enough that rounding seldom parts two multiples of a line. */
const HASH_STEPS = 5e8;

/** Merges parallel rows. Two opposite inequalities become an equality. */
export function mergeParallelRows(reduction: Reduction): void {
  const { rows, columns, values } = reduction.matrix;
  eachParallelPair(rows, columns, values, (i, other, ratio) =>
    absorbRow(reduction, i, ratio, "limits", other),
  );
}

/** Merges parallel columns whose costs are in the same ratio. Of others, the dearer may be fixed. */
export function mergeParallelColumns(reduction: Reduction): void {
  const { bounds, cost, matrix } = reduction;
  eachParallelPair(matrix.columns, matrix.rows, matrix.values, (j, other, ratio) => {
    const surcharge = difference(cost[j], ratio * cost[other]);
    if (surcharge === 0) return mergeColumns(reduction, j, other, ratio);
    // Moving j this way gains, and the other can make up for it by moving `ratio` times the opposite way.
    const direction = -Math.sign(surcharge);
    const otherDirection = -direction * Math.sign(ratio);
    if (!Number.isFinite(pressedLimit(bounds, other, -otherDirection)))
      fixAtBound(reduction, j, direction);
    else if (!Number.isFinite(pressedLimit(bounds, j, -direction)))
      fixAtBound(reduction, other, otherDirection);
  });
}

function mergeColumns(reduction: Reduction, j: number, other: number, ratio: number): void {
  const { bounds } = reduction;
  const own = { lower: bounds.lower[j], upper: bounds.upper[j] };
  const range = { lower: bounds.lower[other], upper: bounds.upper[other] };
  const lower = range.lower + ratio * pressedLimit(bounds, j, ratio);
  const upper = range.upper + ratio * pressedLimit(bounds, j, -ratio);
  reduction.removeColumn(j);
  reduction.setBounds(other, lower, upper);
  reduction.undo.push((variables) => split(variables, other, range, variables, j, own, ratio));
}

/** Visits lines that are `ratio` times an earlier one. The visit may remove either. */
function eachParallelPair(
  lines: Lines,
  crossingLines: Lines,
  values: Float64Array,
  visit: (line: number, other: number, ratio: number) => void,
): void {
  const { first, lengths, isRemoved } = lines;
  const probe = probeOf(crossingLines.first.length);
  const spread = new Float64Array(probe.length);
  const mask = (1 << (32 - Math.clz32(first.length))) - 1;
  const buckets = new Int32Array(mask + 1).fill(NONE);
  const earlier = new Int32Array(first.length);
  const hashes = new Int32Array(first.length);
  for (let line = 0; line < first.length; line++) {
    if (isRemoved[line] || lengths[line] === 0) continue;
    const hash = (hashes[line] = hashOf(lines, values, line, probe));
    let other = buckets[hash & mask];
    for (let left = MOST_COMPARISONS; other !== NONE && left > 0 && !isRemoved[line]; left--) {
      if (hashes[other] === hash && !isRemoved[other] && lengths[other] === lengths[line]) {
        const ratio = ratioOf(lines, values, line, other, spread);
        if (ratio !== 0) visit(line, other, ratio);
      }
      other = earlier[other];
    }
    if (isRemoved[line]) continue;
    earlier[line] = buckets[hash & mask];
    buckets[hash & mask] = line;
  }
}

function probeOf(length: number): Float64Array {
  const probe = new Float64Array(length);
  for (let k = 0; k < length; k++) probe[k] = 1 + Math.sqrt(goldenFraction(k));
  return probe;
}

/** The same for every multiple of the line. */
function hashOf(
  { first, next, crossing }: Lines,
  values: Float64Array,
  line: number,
  probe: Float64Array,
): number {
  let sum = 0;
  let size = 0;
  for (let e = first[line]; e !== NONE; e = next[e]) {
    sum += values[e] * probe[crossing[e]];
    size += Math.abs(values[e]);
  }
  return (Math.abs(sum / size) * HASH_STEPS + 0.3) | 0;
}

/** The number that a line is times another of its length, or 0. `spread` is all 0 before and after. */
function ratioOf(
  { first, next, crossing }: Lines,
  values: Float64Array,
  line: number,
  other: number,
  spread: Float64Array,
): number {
  for (let e = first[other]; e !== NONE; e = next[e]) spread[crossing[e]] = values[e];
  let ratio = values[first[line]] / spread[crossing[first[line]]];
  for (let e = first[line]; e !== NONE && ratio !== 0; e = next[e]) {
    if (!(Math.abs(values[e] - ratio * spread[crossing[e]]) <= SAME * Math.abs(values[e])))
      ratio = 0;
  }
  for (let e = first[other]; e !== NONE; e = next[e]) spread[crossing[e]] = 0;
  return ratio;
}
