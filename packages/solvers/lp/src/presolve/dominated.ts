import type { Interval } from "@vc/oracle/internal";
import { pressedLimit } from "../problem.js";
import { fixAtBound } from "./columns.js";
import { NONE } from "./linked-matrix.js";
import type { Reduction } from "./reduction.js";

/**
 * Bounds the duals, by the rows' senses and by the variables that have one entry and lack a bound.
 * Then it fixes each variable whose reduced cost has one sign for all such duals, and makes an
 * equality of each row whose dual cannot be 0.
 */
export function fixDominatedColumns(reduction: Reduction): void {
  const duals = boundDuals(reduction);
  if (!duals) return;
  fixBySign(reduction, duals);
  bindRows(reduction, duals);
}

interface DualBounds extends Interval {
  /** The variable that set each lower bound, and then each upper one. It cannot be fixed by its own bound. */
  sources: Int32Array;
}

/** Undefined if no variable sets a bound, as the senses alone say no more than the locks of a column do. */
function boundDuals(reduction: Reduction): DualBounds | undefined {
  const { matrix, cost, bounds, limits } = reduction;
  const { values } = matrix;
  const { first, crossing, lengths, isRemoved } = matrix.columns;
  const m = limits.lower.length;
  const duals = { lower: new Float64Array(m), upper: new Float64Array(m) };
  const sources = new Int32Array(2 * m).fill(NONE);
  let hasSource = false;
  for (let i = 0; i < m; i++) {
    if (limits.upper[i] < Infinity) duals.lower[i] = -Infinity;
    if (limits.lower[i] > -Infinity) duals.upper[i] = Infinity;
  }
  for (let j = 0; j < cost.length; j++) {
    if (isRemoved[j] || lengths[j] !== 1) continue;
    const i = crossing[first[j]];
    const entry = values[first[j]];
    const price = cost[j] / entry;
    if (price < duals.lower[i] || price > duals.upper[i]) continue;
    if (!Number.isFinite(pressedLimit(bounds, j, -entry))) {
      duals.upper[i] = price;
      sources[m + i] = j;
      hasSource = true;
    }
    if (!Number.isFinite(pressedLimit(bounds, j, entry))) {
      duals.lower[i] = price;
      sources[i] = j;
      hasSource = true;
    }
  }
  return hasSource ? { lower: duals.lower, upper: duals.upper, sources } : undefined;
}

function fixBySign(reduction: Reduction, duals: DualBounds): void {
  const { cost, matrix } = reduction;
  const { values } = matrix;
  const { first, next, crossing, lengths, isRemoved } = matrix.columns;
  const { sources } = duals;
  const m = duals.lower.length;
  for (let j = 0; j < cost.length; j++) {
    if (isRemoved[j] || lengths[j] === 0) continue;
    if (sources[crossing[first[j]]] === j || sources[m + crossing[first[j]]] === j) continue;
    let least = cost[j];
    let most = cost[j];
    for (let e = first[j]; e !== NONE && (least > -Infinity || most < Infinity); e = next[e]) {
      least -= values[e] * pressedLimit(duals, crossing[e], -values[e]);
      most -= values[e] * pressedLimit(duals, crossing[e], values[e]);
    }
    if (least >= 0) fixAtBound(reduction, j, -1);
    else if (most <= 0) fixAtBound(reduction, j, 1);
  }
}

function bindRows(reduction: Reduction, duals: DualBounds): void {
  const { limits } = reduction;
  for (let i = 0; i < limits.lower.length; i++) {
    const sign = duals.lower[i] > 0 ? 1 : duals.upper[i] < 0 ? -1 : 0;
    if (sign === 0 || limits.lower[i] === limits.upper[i]) continue;
    const limit = pressedLimit(limits, i, sign);
    reduction.setLimits(i, limit, limit);
  }
}
