// When a point counts as within a row. Each allowance scales with the row's numbers.
import { dotSize, maxAbs, type Slope } from "@vc/linalg/vectors";
import type { KnownData } from "./problem.js";

/** The last digits of a row's parts. */
const ROUNDING = 64 * Number.EPSILON;
/** A row may also be off by this share of its parts, if no variable is off by more than `DISTANCE`. */
const SHARE = 1e-9;
const DISTANCE = 1e-7;

/** What the last digits of its parts may add at x to a constraint with this normal. */
export function roundingAt(normal: Slope, x: Float64Array): number {
  return ROUNDING * dotSize(normal, x);
}

/** Σ a·x, Σ |a|·|x| and the least |a| of a row. */
function measure(
  { matrix }: KnownData,
  i: number,
  x: Float64Array,
): Record<"sum" | "size" | "least", number> {
  const { starts, indices, values } = matrix;
  let [sum, size, least] = [0, 0, Infinity];
  for (let k = starts[i]; k < starts[i + 1]; k++) {
    const part = values[k] * x[indices[k]];
    sum += part;
    size += Math.abs(part);
    if (values[k] !== 0) least = Math.min(least, Math.abs(values[k]));
  }
  return { sum, size, least };
}

/** The first row that x breaks beyond rounding, or −1. `isStrict`: beyond that row's own rounding. */
export function brokenRow(known: KnownData, x: Float64Array, isStrict = false): number {
  const { lower, upper } = known.rowLimits;
  let sources: Float64Array | undefined;
  let floored: Float64Array | undefined;
  for (let i = 0; i < known.matrix.rows; i++) {
    const { sum, size, least } = measure(known, i, x);
    const excess = Math.max(lower[i] - sum, sum - upper[i]);
    if (excess <= ROUNDING * size) continue;
    let allowed = Math.min(SHARE * size, DISTANCE * least);
    // Equations that repeat each other agree only to the digits in which their limits were written.
    if (lower[i] === upper[i]) {
      allowed += Math.min(SHARE * Math.abs(lower[i]), DISTANCE * least * maxAbs(x) || 0);
    }
    sources ??= isStrict ? x : sourcesOf(known, x);
    allowed += ROUNDING * measure(known, i, sources).size;
    floored ??= x.map((at) => Math.max(1, Math.abs(at)));
    if (!(excess <= Math.min(allowed, SHARE * measure(known, i, floored).size))) return i;
  }
  return -1;
}

/** A variable that is what a tight row leaves over carries the rounding of that row's other parts. */
function sourcesOf(known: KnownData, x: Float64Array): Float64Array {
  const { rows, starts, indices, values } = known.matrix;
  const { lower, upper } = known.rowLimits;
  const largest = maxAbs(x);
  const sources = x.map(Math.abs);
  for (let i = 0; i < rows; i++) {
    const { sum, size } = measure(known, i, x);
    if (Math.min(Math.abs(sum - lower[i]), Math.abs(sum - upper[i])) > SHARE * size) continue;
    for (let k = starts[i]; k < starts[i + 1]; k++) {
      const source = Math.min(size / Math.abs(values[k]) || 0, largest);
      sources[indices[k]] = Math.max(sources[indices[k]], source);
    }
  }
  return sources;
}
