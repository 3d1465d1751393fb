import { maxAbs } from "@vc/linalg/vectors";
import { faultOfFarkas, faultOfRay } from "../check/certificates.js";
import { pressedLimit, type Problem } from "../problem.js";
import { refineDuals, refinePoint } from "./refine.js";
import type { Tableau } from "./tableau.js";

/** Entries below these shares of the largest are dropped as noise, in turn, until a proof holds. */
const NOISE_LEVELS = [1e-13, 0, 1e-16, 1e-10];

/** The vector in the user's units, with a largest entry of ±1, if that has no fault. */
function accept(
  scaled: Float64Array,
  toUser: (value: number, index: number) => number,
  faultOf: (vector: Float64Array) => string | undefined,
): Float64Array | undefined {
  const size = maxAbs(scaled);
  for (const level of NOISE_LEVELS) {
    const vector = scaled.map((value, k) =>
      Math.abs(value) > level * size ? toUser(value, k) : 0,
    );
    const largest = maxAbs(vector) || 1;
    for (let k = 0; k < vector.length; k++) vector[k] = vector[k] / largest + 0;
    if (!faultOf(vector)) return vector;
  }
  return undefined;
}

/** A row of the tableau whose variable cannot go `move`. */
type BlockedRow = { row: number; move: number };

function toUserWeight(
  { form }: Tableau,
  { limits }: Problem,
  move: number,
): (value: number, i: number) => number {
  return (value: number, i: number): number =>
    Number.isFinite(pressedLimit(limits, i, -move * value))
      ? (move * value) / form.units[form.n + i]
      : 0;
}

/** The weights of the rows behind a blocked row, whether or not they prove anything. */
export function readWeights(tableau: Tableau, problem: Problem, blocked: BlockedRow): Float64Array {
  const thinProof = readFarkas(tableau, problem, blocked, 0);
  if (thinProof) return thinProof;
  const weights = tableau.inverseRow.values.map(toUserWeight(tableau, problem, blocked.move));
  const largest = maxAbs(weights) || 1;
  return weights.map((weight) => weight / largest);
}

/** The same as a checked Farkas vector. */
export function readFarkas(
  tableau: Tableau,
  problem: Problem,
  { row, move }: BlockedRow,
  leastMargin?: number,
): Float64Array | undefined {
  const { n, m } = tableau.form;
  const y = tableau.inverseRow.values.slice();
  const unit = new Float64Array(n + m);
  unit[tableau.basic[row]] = 1;
  refineDuals(tableau, y, unit);
  return accept(y, toUserWeight(tableau, problem, move), (farkas) =>
    faultOfFarkas(problem, farkas, leastMargin),
  );
}

/** The checked ray along which nothing stops a variable. */
export function readRay(
  tableau: Tableau,
  problem: Problem,
  { variable, move }: { variable: number; move: number },
): Float64Array | undefined {
  const { n, m, units } = tableau.form;
  const ray = new Float64Array(n + m);
  ray[variable] = move;
  for (let i = 0; i < m; i++) ray[tableau.basic[i]] = -move * tableau.column.values[i];
  refinePoint(tableau, ray);
  const toUser = (value: number, j: number): number =>
    Number.isFinite(pressedLimit(problem.bounds, j, -value)) ? 0 : value * units[j];
  return accept(ray.subarray(0, n), toUser, (direction) => faultOfRay(problem, direction));
}
