import { InputError, toVector, type Vector } from "@vc/linalg";
import type { SparseEvaluation } from "@vc/oracle";
import { checkPoint, readFinite, readNonNegative } from "./checks.js";
import { versioned } from "./version.js";

/** One number stands for the same in every variable. */
export interface NormData {
  /** 0 or more; 1 by default. A variable of weight 0 gets no term. */
  weights?: number | Vector;
  /** 0 by default. */
  center?: number | Vector;
}

type Terms = (x: Float64Array) => SparseEvaluation[];

/** An affine function of one variable: its height at x, and its slope. */
type Line = [value: number, slope: number];

/**
 * The function `Σ weights[j] · |x[j] − center[j]|`, to add to another with `sum`. Each variable is a
 * term whose two sides the solver learns at once, so the penalty costs hardly any calls.
 *
 * @example
 * ```ts
 * import { minimize } from "@vc/cutting-plane";
 * import { l1Norm, squaredNorm, sum } from "@vc/problems";
 *
 * const objective = sum([squaredNorm({ center: [3, 0.5] }), l1Norm()]);
 * console.log(minimize({ dimension: 2, objective }).x); // [2, 0]
 * ```
 */
export function l1Norm(data: NormData = {}): Terms {
  return separable("l1Norm", data, (weight, offset) => {
    const slope = offset < 0 ? -weight : weight;
    return [
      [slope * offset, slope],
      [-slope * offset, -slope],
    ];
  });
}

/**
 * The function `Σ weights[j] · (x[j] − center[j])² / 2`, to add to another with `sum`. Each variable
 * is a term, which gives further tangents as minorants.
 *
 * @example
 * ```ts
 * import { minimize } from "@vc/cutting-plane";
 * import { linearFunction, squaredNorm, sum } from "@vc/problems";
 *
 * const objective = sum([linearFunction([4, -2]), squaredNorm({ weights: 2 })]);
 * console.log(minimize({ dimension: 2, objective }).x); // [−2, 1]
 * ```
 */
export function squaredNorm(data: NormData = {}): Terms {
  return separable("squaredNorm", data, (weight, offset) =>
    TANGENTS.map((share): Line => {
      const at = share * offset;
      return [weight * at * (offset - at / 2), weight * at];
    }),
  );
}

/** Where a square's tangents touch, as multiples of the way from the center to x. */
const TANGENTS = [1, 0.5, 2];

/** `linesAt` gives a variable's own cut, and then its minorants. */
function separable(
  name: string,
  data: NormData,
  linesAt: (weight: number, offset: number) => Line[],
): Terms {
  InputError.checkKeys("data", data, ["weights", "center"]);
  const weights = readEach(data.weights ?? 1, undefined, "data.weights", readNonNegative);
  const length = typeof weights === "number" ? undefined : weights.length;
  const center = readEach(data.center ?? 0, length, "data.center", readFinite);
  const entry = (given: number | Float64Array, j: number): number =>
    typeof given === "number" ? given : given[j];
  const oracle: Terms = (x) => {
    checkPoint(x, length ?? (typeof center === "number" ? x.length : center.length));
    const terms: SparseEvaluation[] = [];
    x.forEach((at, j) => {
      if (entry(weights, j) === 0) return;
      const [own, ...minorants] = linesAt(entry(weights, j), at - entry(center, j)).map(
        ([value, slope]) => ({ value, subgradient: { indices: [j], values: [slope] } }),
      );
      terms.push({ ...own, minorants });
    });
    return terms.length > 0 ? terms : [{ value: 0, subgradient: { indices: [], values: [] } }];
  };
  return versioned(oracle, [name, weights, center]);
}

function readEach(
  given: number | Vector,
  length: number | undefined,
  field: string,
  read: (value: number, field: string) => number,
): number | Float64Array {
  if (typeof given === "number") return read(given, field);
  return toVector(given, length, field).map((value, j) => read(value, `${field}[${j}]`));
}
