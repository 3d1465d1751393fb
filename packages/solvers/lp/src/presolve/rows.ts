// Reductions that follow from one row and the bounds.
import { clamp } from "@vc/linalg/vectors";
import { pressedLimit } from "../problem.js";
import { NONE } from "./linked-matrix.js";
import { type Reduction, SAME } from "./reduction.js";

/** Removes a row that is a bound, or that the bounds imply or only just allow. */
export function reduceRow(reduction: Reduction, i: number): void {
  const { matrix, limits, activities } = reduction;
  const { first, lengths, crossing } = matrix.rows;
  const lower = limits.lower[i];
  const upper = limits.upper[i];
  if (lengths[i] === 1) {
    return absorbRow(reduction, i, matrix.values[first[i]], "bounds", crossing[first[i]]);
  }
  const least = activities.least.total(i);
  const most = activities.most.total(i);
  const rounding = SAME * (activities.sizes[i] + reduction.shifts[i]);
  const isLowerImplied = least >= lower - rounding;
  const isUpperImplied = most <= upper + rounding;
  if (isLowerImplied && isUpperImplied) reduction.removeRow(i);
  else if (Math.abs(least - upper) <= rounding) forceRow(reduction, i, 1);
  else if (Math.abs(most - lower) <= rounding) forceRow(reduction, i, -1);
  else if (lower === upper) return;
  else if (isLowerImplied) limits.lower[i] = -Infinity;
  else if (isUpperImplied) limits.upper[i] = Infinity;
}

/** Fixes each variable of row i where `sign` times the row is least, the only way to meet it. */
function forceRow(reduction: Reduction, i: number, sign: number): void {
  const { values } = reduction.matrix;
  const { first, next, crossing } = reduction.matrix.rows;
  // The smallest dual that gives every reduced cost the sign of its variable's bound.
  reduction.undo.push(({ duals, isBasic }, rows) => {
    let [least, tightest] = [0, NONE];
    for (let e = first[i]; e !== NONE; e = next[e]) {
      const ratio = (sign * duals[crossing[e]]) / values[e];
      if (ratio < least) [least, tightest] = [ratio, crossing[e]];
    }
    if (tightest === NONE) return;
    for (let e = first[i]; e !== NONE; e = next[e]) {
      duals[crossing[e]] = sign * values[e] * ((sign * duals[crossing[e]]) / values[e] - least);
    }
    isBasic[tightest] = 1;
    rows.set(i, rows.values[i], sign * least, false);
  });
  reduction.removeRow(i);
  for (let e = first[i]; e !== NONE; e = next[e]) {
    reduction.fixVariable(
      crossing[e],
      pressedLimit(reduction.bounds, crossing[e], sign * values[e]),
    );
  }
}

/**
 * Replaces row i by the limits that it puts on entry `at` of `target`, of which it is `ratio`
 * times. On the way back, the row takes over any binding limit that it supplied. A row that
 * contradicts the target is left in place, for the solver to find the conflict.
 */
export function absorbRow(
  reduction: Reduction,
  i: number,
  ratio: number,
  target: "bounds" | "limits",
  at: number,
): void {
  const { limits, shifts } = reduction;
  const oldLower = reduction[target].lower[at];
  const oldUpper = reduction[target].upper[at];
  const low = pressedLimit(limits, i, ratio) / ratio;
  const high = pressedLimit(limits, i, -ratio) / ratio;
  const shift = shifts[i] / Math.abs(ratio) + (target === "limits" ? shifts[at] : 0);
  if (exceeds(low, oldUpper, shift) || exceeds(oldLower, high, shift)) return;
  if (low === Infinity || high === -Infinity) return;
  let lower = clamp(low, oldLower, oldUpper);
  let upper = clamp(high, lower, oldUpper);
  if (Number.isFinite(lower) && !exceeds(upper, lower, shift)) {
    if (low > oldLower) lower = upper;
    else if (high < oldUpper) upper = lower;
  }
  const givesLower = low > oldLower;
  const givesUpper = high < oldUpper;
  if (!givesLower && !givesUpper) return reduction.removeRow(i);
  reduction.undo.push((variables, rows) => {
    const items = target === "bounds" ? variables : rows;
    const side = items.side(at, lower, upper);
    if (!(side > 0 ? givesLower : side < 0 && givesUpper)) return;
    rows.set(i, rows.values[i], items.duals[at] / ratio, false);
    items.set(at, items.values[at], 0, true);
  });
  reduction.removeRow(i);
  if (target === "bounds") reduction.setBounds(at, lower, upper);
  else reduction.setLimits(at, lower, upper);
}

function exceeds(a: number, b: number, shift: number): boolean {
  return a - b > SAME * (Math.abs(b) + shift);
}
