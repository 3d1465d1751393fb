import { InputError, toSparse, toVector, type Vector } from "@vc/linalg";
import { addScaled, dot, norm, scaled } from "@vc/linalg/vectors";
import type { LinearRows, SparseSeparationAnswer } from "@vc/oracle";
import { addRow, affine, transposeTimes } from "./algebra.js";
import { askCuts, dense } from "./answers.js";
import {
  checkPoint,
  expandLimits,
  readCount,
  readFinite,
  readFunctions,
  readNonNegative,
  vectorOrZeros,
} from "./checks.js";
import { type AffineMap, total } from "./combinators.js";
import type { CutOptions, SparseObjective, Separator } from "./types.js";
import { versioned } from "./version.js";

/** The set `‖matrix · x + offset‖ ≤ slope·x + constant`. */
export interface Cone extends AffineMap {
  /** Zero by default, which makes the set an ellipsoid or a cylinder. */
  slope?: Vector;
  /** 0 by default. */
  constant?: number;
}

/** More cuts save scans of the rows, and cost the solver more for each. */
const HALFSPACE_CUTS = 4;

/**
 * The set `lower ≤ matrix · x ≤ upper`, for rows too many to give as `linear`.
 * It cuts with the rows that are farthest from x, 4 by default.
 *
 * @example
 * ```ts
 * import { halfspaces } from "@vc/problems";
 *
 * const set = halfspaces({ matrix: [[1, 0], [0, 1]], upper: 1 });
 * console.log(set(Float64Array.of(0, 0)).length, set(Float64Array.of(2, 0)).length); // 0 1
 * ```
 */
export function halfspaces(rows: LinearRows, options: CutOptions = {}): Separator {
  InputError.checkKeys("rows", rows, ["matrix", "lower", "upper"]);
  InputError.checkKeys("options", options, ["cuts"]);
  const matrix = toSparse(rows.matrix, "rows.matrix");
  const { lower, upper } = expandLimits(rows, matrix.rows, "rows");
  const most = readCount(options.cuts ?? HALFSPACE_CUTS, "options.cuts", matrix.rows);
  const { starts, values } = matrix;
  const lengths = lower.map((_, i) => norm(values.subarray(starts[i], starts[i + 1])));
  const oracle: Separator = (x) => {
    checkPoint(x, matrix.columns);
    const rowValues = affine(matrix, x);
    const violation = (i: number): number =>
      Math.max(rowValues[i] - upper[i], lower[i] - rowValues[i]);
    // Hardly any point meets an equality to the last digit.
    const rounding = (i: number): number => {
      let size = 0;
      for (let k = starts[i]; lower[i] === upper[i] && k < starts[i + 1]; k++) {
        size += Math.abs(values[k] * x[matrix.indices[k]]);
      }
      return 64 * Number.EPSILON * size;
    };
    const broken: { row: number; distance: number }[] = [];
    for (let row = 0; row < matrix.rows; row++) {
      if (violation(row) > rounding(row))
        broken.push({ row, distance: violation(row) / lengths[row] });
    }
    broken.sort((a, b) => b.distance - a.distance);
    return broken.slice(0, most).map(({ row }) => {
      const normal = new Float64Array(matrix.columns);
      addRow(normal, matrix, row, rowValues[row] > upper[row] ? 1 : -1);
      return { normal, violation: violation(row) };
    });
  };
  return versioned(oracle, ["halfspaces", matrix, lower, upper]);
}

/**
 * The Euclidean ball.
 *
 * @example
 * ```ts
 * import { minimize } from "@vc/cutting-plane";
 * import { ball, linearFunction } from "@vc/problems";
 *
 * const problem = { dimension: 2, objective: linearFunction([3, 4]), separate: ball([0, 0], 1) };
 * console.log(minimize(problem).value); // −5
 * ```
 */
export function ball(center: Vector, radius: number): Separator {
  const middle = toVector(center, undefined, "center");
  readNonNegative(radius, "radius");
  const oracle: Separator = (x) => {
    checkPoint(x, middle.length);
    const away = middle.map((entry, j) => x[j] - entry);
    const distance = norm(away);
    if (distance <= radius) return [];
    return [{ normal: scaled(1 / distance, away), violation: distance - radius }];
  };
  return versioned(oracle, ["ball", middle, radius]);
}

/**
 * A second-order cone constraint.
 *
 * @example
 * ```ts
 * import { minimize } from "@vc/cutting-plane";
 * import { linearFunction, secondOrderCone } from "@vc/problems";
 *
 * // ‖(x, 1)‖ ≤ y
 * const separate = secondOrderCone({ matrix: [[1, 0], [0, 0]], offset: [0, 1], slope: [0, 1] });
 * console.log(minimize({ dimension: 2, objective: linearFunction([0, 1]), separate }).value); // 1
 * ```
 */
export function secondOrderCone(cone: Cone): Separator {
  InputError.checkKeys("cone", cone, ["matrix", "offset", "slope", "constant"]);
  const matrix = toSparse(cone.matrix, "cone.matrix");
  const offset = vectorOrZeros(cone.offset, matrix.rows, "cone.offset");
  const slope = vectorOrZeros(cone.slope, matrix.columns, "cone.slope");
  const constant = readFinite(cone.constant ?? 0, "cone.constant");
  const oracle: Separator = (x) => {
    checkPoint(x, matrix.columns);
    const image = affine(matrix, x, offset);
    const length = norm(image);
    const violation = length - dot(slope, x) - constant;
    if (violation <= 0) return [];
    // On the cone's axis, 0 is a subgradient of the norm.
    const normal = transposeTimes(matrix, length > 0 ? scaled(1 / length, image) : image);
    addScaled(normal, -1, slope);
    return [{ normal, violation }];
  };
  return versioned(oracle, ["secondOrderCone", matrix, offset, slope, constant]);
}

/**
 * The set `f(x) ≤ level` of a convex f. An inexact f lets points pass by up to its `error`.
 * Each minorant that is above the level gives a further cut.
 *
 * @example
 * ```ts
 * import { minimize } from "@vc/cutting-plane";
 * import { linearFunction, sublevelSet } from "@vc/problems";
 *
 * const separate = sublevelSet(([x]) => ({ value: x * x, subgradient: [2 * x] }), 9);
 * console.log(minimize({ dimension: 1, objective: linearFunction([1]), separate }).value); // −3
 * ```
 */
export function sublevelSet(f: SparseObjective, level = 0): Separator {
  const whole = total(f);
  readFinite(level, "level");
  const oracle: Separator = (x) => {
    const { value, subgradient, minorants = [] } = whole(x);
    if (value === Infinity) {
      throw new InputError(
        "f(x).value",
        "is Infinity, which gives no cut; cut such points off first",
      );
    }
    return [{ value, subgradient }, ...minorants]
      .filter((cut) => cut.value > level)
      .map((cut) => ({ normal: dense(cut.subgradient, x.length), violation: cut.value - level }));
  };
  return versioned(oracle, ["sublevelSet", level], [f]);
}

/**
 * The points that are in every one of the sets. It asks them all, and gives all their cuts.
 *
 * @example
 * ```ts
 * import { minimize } from "@vc/cutting-plane";
 * import { ball, intersection, linearFunction } from "@vc/problems";
 *
 * const separate = intersection([ball([0, 0], 5), ball([6, 0], 5)]);
 * console.log(minimize({ dimension: 2, objective: linearFunction([0, 1]), separate }).value); // −4
 * ```
 */
export function intersection(
  sets: readonly ((x: Float64Array) => SparseSeparationAnswer)[],
): Separator {
  const parts = readFunctions(sets, "sets");
  const oracle: Separator = (x) =>
    parts.flatMap((separate, i) => askCuts(separate, x, `sets[${i}]`));
  return versioned(oracle, ["intersection"], parts);
}
