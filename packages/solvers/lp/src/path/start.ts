import { clampToBox } from "@vc/linalg/vectors";
import type { Interval } from "@vc/oracle/internal";
import { negate } from "../entrywise.js";
import type { Iterate } from "./iterate.js";

/** A slack this many times the usual one is remote, and gets a multiplier that much smaller. */
const REMOTE = 1e3;
/** The first shift is this many times the worst violation. More only lengthens the path. */
const OVERSHOOT = 1.1;
/** The least shift into the interior, in scaled units. */
const LEAST_SHIFT = 1e-2;
/** How much an equality gives way in the fit, beside an inequality. */
const EQUALITY_SOFTNESS = 1e-8;

/**
 * Mehrotra's starting point: the least-squares x and duals, with every slack and multiplier then
 * shifted up by the same amount, far enough to outweigh the infeasibility.
 */
export function start(iterate: Iterate): void {
  fitLeastSquares(iterate);
  shiftInside(iterate);
}

function shiftInside({ slacks, multipliers, values, duals, sides }: Iterate): void {
  const { count, owners, signs, limits } = sides;
  let primalShift = 0;
  let dualShift = 0;
  for (let k = 0; k < count; k++) {
    const owner = owners[k];
    const isBoxed =
      (k + 1 < count && owners[k + 1] === owner) || (k > 0 && owners[k - 1] === owner);
    slacks[k] = signs[k] * (values.all[owner] - limits[k]);
    multipliers[k] = signs[k] * duals.all[owner];
    if (isBoxed) multipliers[k] = Math.max(0, multipliers[k]);
    primalShift = Math.max(primalShift, -OVERSHOOT * slacks[k]);
    dualShift = Math.max(dualShift, -OVERSHOOT * multipliers[k]);
  }
  primalShift = Math.max(primalShift, LEAST_SHIFT);
  dualShift = Math.max(dualShift, LEAST_SHIFT);

  const remote = REMOTE * Math.max(1, primalShift);
  let products = 0;
  let slackSum = 0;
  let multiplierSum = 0;
  for (let k = 0; k < count; k++) {
    slacks[k] += primalShift;
    multipliers[k] += dualShift;
    const near = Math.min(slacks[k], remote);
    products += near * multipliers[k];
    slackSum += near;
    multiplierSum += multipliers[k];
  }
  for (let k = 0; k < count; k++) {
    const damping = Math.min(1, remote / slacks[k]);
    slacks[k] += (0.5 * products) / multiplierSum;
    multipliers[k] = damping * (multipliers[k] + (0.5 * products) / slackSum);
  }
}

/** The x and row values nearest the limits closest to 0, and the least duals that give the costs. */
function fitLeastSquares(iterate: Iterate): void {
  const { system, values, duals, equalities } = iterate;
  const { cost, bounds, limits } = iterate.problem;
  const [right, solution] = [iterate.stacked(), iterate.stacked()];
  right.all.fill(1);
  equalities.forEach((i) => (right.rows[i] = EQUALITY_SOFTNESS));
  system.factor(right);

  right.all.fill(0);
  negate(clampToBox(right.variables, bounds));
  clampToBox(right.rows, limits);
  system.solve(right, solution);
  values.variables.set(solution.variables);
  system.multiply(values.variables, values.rows);

  right.variables.set(cost);
  right.rows.fill(0);
  system.solve(right, solution);
  duals.rows.set(solution.rows);
  setReducedCosts(duals.variables, solution.variables, bounds);
}

function setReducedCosts(out: Float64Array, fit: Float64Array, { lower, upper }: Interval): void {
  for (let j = 0; j < out.length; j++) {
    out[j] = lower[j] === -Infinity && upper[j] === Infinity ? 0 : -fit[j];
  }
}
