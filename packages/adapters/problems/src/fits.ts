import { InputError, type MatrixLike, type Sparse, toSparse, toVector } from "@vc/linalg";
import { accurateRow, AccurateSums } from "@vc/linalg/vectors";
import type { Evaluation, Vector } from "@vc/oracle";
import { checkPoint, readCount, readFlag, readNonNegative } from "./checks.js";
import { total } from "./combinators.js";
import { metricOf } from "./fit-metric.js";
import type { Objective, ObjectiveProblem, SingleObjective } from "./types.js";
import { versioned } from "./version.js";

/** The data of a linear model. Its variables are the coefficients w, then the intercept b. */
export interface FitData {
  /** One row for each observation. */
  features: MatrixLike;
  targets: Vector;
  /** Whether there is an intercept, which is never penalized. True by default. */
  intercept?: boolean;
  /** Adds `l1 · Σ|wⱼ|`. */
  l1?: number;
  /** Adds `l2 · ‖w‖² / 2`. */
  l2?: number;
}

/** The data of a fit whose loss is a sum over the observations. */
export interface SumFitData extends FitData {
  /** How many terms the observations are split among; `Infinity` is one each. 1 by default. */
  terms?: number;
}

/** Every loss here is max(slopeBelow · r, slopeAbove · r), where r = prediction − target. */
type Slopes = (target: number) => readonly [below: number, above: number];

interface Model {
  /** The features, with a column of ones if there is an intercept. */
  design: Sparse;
  targets: Float64Array;
  dimension: number;
  penalty?: SingleObjective;
  /** The penalty's weights, and the number of variables that they are on. */
  weights: { l1: number; l2: number; count: number };
}

const FIT_KEYS = ["features", "targets", "intercept", "l1", "l2"];
const SUM_FIT_KEYS = [...FIT_KEYS, "terms"];

/**
 * Minimize `Σ |yᵢ − w·aᵢ − b|`: median regression.
 *
 * @example
 * ```ts
 * import { minimize } from "@vc/cutting-plane";
 * import { leastAbsoluteDeviation } from "@vc/problems";
 *
 * const features = [[0], [1], [2], [3], [4]];
 * const fit = leastAbsoluteDeviation({ features, targets: [1, 3, 50, 7, 9] });
 * console.log(minimize(fit).x); // [2, 1]: the outlier has no say
 * ```
 */
export function leastAbsoluteDeviation(data: SumFitData): ObjectiveProblem {
  return sumFit(readModel(data, SUM_FIT_KEYS), data.terms, () => [-1, 1]);
}

/**
 * Minimize `Σ max(τ rᵢ, (τ − 1) rᵢ)`, where `rᵢ = yᵢ − w·aᵢ − b` and τ is `quantile`.
 *
 * @example
 * ```ts
 * import { minimize } from "@vc/cutting-plane";
 * import { quantileRegression } from "@vc/problems";
 *
 * const features = [[0], [0], [1], [1]];
 * const fit = quantileRegression({ features, targets: [0, 1, 2, 5], quantile: 0.9 });
 * console.log(minimize(fit).x); // [4, 1]: the line along the top
 * ```
 */
export function quantileRegression(data: SumFitData & { quantile: number }): ObjectiveProblem {
  const model = readModel(data, [...SUM_FIT_KEYS, "quantile"]);
  const { quantile } = data;
  if (!(typeof quantile === "number" && quantile > 0 && quantile < 1)) {
    throw InputError.expected("data.quantile", "a number above 0 and below 1", quantile);
  }
  return sumFit(model, data.terms, () => [-quantile, 1 - quantile]);
}

/**
 * Minimize `Σ max(0, 1 − yᵢ (w·aᵢ + b))` for targets of ±1: a support vector machine.
 *
 * @example
 * ```ts
 * import { minimize } from "@vc/cutting-plane";
 * import { hingeLoss } from "@vc/problems";
 *
 * const fit = hingeLoss({ features: [[0], [1], [3], [4]], targets: [-1, -1, 1, 1], l2: 0.1 });
 * console.log(minimize(fit).x); // [1, −2]: the classes part at 2
 * ```
 */
export function hingeLoss(data: SumFitData): ObjectiveProblem {
  const model = readModel(data, SUM_FIT_KEYS);
  const bad = model.targets.findIndex((target) => Math.abs(target) !== 1);
  if (bad >= 0) throw InputError.expected(`data.targets[${bad}]`, "1 or -1", model.targets[bad]);
  // As y² = 1, the margin's shortfall 1 − y · prediction is −y r.
  return sumFit(model, data.terms, (target) => (target > 0 ? [-1, 0] : [0, 1]));
}

/**
 * Minimize `max |yᵢ − w·aᵢ − b|`: the Chebyshev fit.
 *
 * @example
 * ```ts
 * import { minimize } from "@vc/cutting-plane";
 * import { minimaxFit } from "@vc/problems";
 *
 * const fit = minimaxFit({ features: [[0], [1], [2]], targets: [0, 1, 4] });
 * console.log(minimize(fit).value); // 0.5: no point is further from the line
 * ```
 */
export function minimaxFit(data: FitData): ObjectiveProblem {
  const model = readModel(data, FIT_KEYS);
  const largestResidual = (x: Float64Array): Evaluation => {
    let worst = 0;
    let worstResidual = 0;
    for (let i = 0; i < model.targets.length; i++) {
      const r = residual(model, i, x);
      if (Math.abs(r) > Math.abs(worstResidual)) [worst, worstResidual] = [i, r];
    }
    const subgradient = new AccurateSums(model.dimension);
    addObservation(subgradient, model, worst, Math.sign(worstResidual));
    return { value: Math.abs(worstResidual), subgradient: subgradient.totals() };
  };
  return penalized(model, [largestResidual], 1, "minimax");
}

function sumFit(model: Model, terms = 1, slopes: Slopes): ObjectiveProblem {
  const rows = model.targets.length;
  const count = readCount(terms, "data.terms", rows);
  const below = model.targets.map((target) => slopes(target)[0]);
  const above = model.targets.map((target) => slopes(target)[1]);
  const firstRow = (term: number): number => Math.floor((term * rows) / count);
  const losses = Array.from({ length: count }, (_, term) => (x: Float64Array): Evaluation => {
    const subgradient = new AccurateSums(model.dimension);
    let value = 0;
    for (let i = firstRow(term), end = firstRow(term + 1); i < end; i++) {
      const r = residual(model, i, x);
      const slope = r < 0 ? below[i] : r > 0 ? above[i] : 0;
      value += slope * r;
      if (slope !== 0) addObservation(subgradient, model, i, slope);
    }
    return { value, subgradient: subgradient.totals() };
  });
  return penalized(model, losses, rows, [below, above, count]);
}

/** `losses` add up about `count` residuals. `kind` tells them from other losses of the same data. */
function penalized(
  model: Model,
  losses: SingleObjective[],
  count: number,
  kind: unknown,
): ObjectiveProblem {
  const { dimension, penalty, design, targets, weights } = model;
  const parts = penalty ? [...losses, penalty] : losses;
  const objective: Objective = (x) => {
    checkPoint(x, dimension);
    return parts.map((part) => part(x));
  };
  versioned(objective, ["fit", kind, design, targets, weights]);
  const perResidual = { ...weights, l1: weights.l1 / count, l2: weights.l2 / count };
  const hint = { hints: { metric: () => metricOf(design, targets, perResidual) } };
  return { dimension, objective: losses.length === 1 ? total(objective) : objective, ...hint };
}

// With a feature such as a timestamp, all that matters is in the last digits of these sums.
function residual({ design, targets }: Model, i: number, x: Float64Array): number {
  return accurateRow(-targets[i], design, i, x);
}

function addObservation(out: AccurateSums, { design }: Model, i: number, slope: number): void {
  const { starts, indices, values } = design;
  for (let k = starts[i]; k < starts[i + 1]; k++) out.add(indices[k], slope, values[k]);
}

function withOnes({ rows, columns, starts, indices, values }: Sparse): Sparse {
  const count = starts[rows] + rows;
  const wider = {
    ...{ rows, columns: columns + 1, starts: starts.map((start, i) => start + i) },
    indices: new Int32Array(count).fill(columns),
    values: new Float64Array(count).fill(1),
  };
  for (let i = 0; i < rows; i++) {
    wider.indices.set(indices.subarray(starts[i], starts[i + 1]), starts[i] + i);
    wider.values.set(values.subarray(starts[i], starts[i + 1]), starts[i] + i);
  }
  return wider;
}

function readModel(data: FitData, keys: string[]): Model {
  InputError.checkKeys("data", data, keys);
  const features = toSparse(data.features, "data.features");
  const intercept = readFlag(data.intercept ?? true, "data.intercept");
  const dimension = features.columns + Number(intercept);
  if (features.rows === 0) throw new InputError("data.features", "expected at least one row");
  if (dimension === 0) throw new InputError("data.features", "expected at least one column");
  const targets = toVector(data.targets, features.rows, "data.targets");
  const l1 = readNonNegative(data.l1 ?? 0, "data.l1");
  const l2 = readNonNegative(data.l2 ?? 0, "data.l2");
  const penalty = (x: Float64Array): Evaluation => {
    const subgradient = new Float64Array(dimension);
    let value = 0;
    for (let j = 0; j < features.columns; j++) {
      value += l1 * Math.abs(x[j]) + (l2 * x[j] * x[j]) / 2;
      subgradient[j] = l1 * Math.sign(x[j]) + l2 * x[j];
    }
    return { value, subgradient };
  };
  const design = intercept ? withOnes(features) : features;
  const weights = { l1, l2, count: features.columns };
  return { design, targets, dimension, weights, penalty: l1 + l2 > 0 ? penalty : undefined };
}
