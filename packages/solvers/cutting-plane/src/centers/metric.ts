// The unit of each variable in the proximal term. It starts as the variable's box width, as far as
// the subgradients bear the widths out, and is shaded by what the run shows: short where the
// subgradient swings, long where the search has gone far.
import { addScaled, dot, norm } from "@vc/linalg/vectors";
import type { Search } from "@vc/oracle/internal";
import { FURTHER, PRIOR, STEEPNESS, TRAVEL, WIDTH_FIT } from "../constants.js";

/** The means are of shares, which are 1 on average, and are measured in the base units. */
export interface Metric {
  base: Float64Array;
  /** Each variable's share of the squared change from one subgradient to the next. */
  steepness: Float64Array;
  /** Its share of the squared distance from the start. */
  travel: Float64Array;
  /** The last subgradient, and the largest size that each of its entries has had. */
  gradient: Float64Array;
  largest: Float64Array;
  updates: number;
}

/** The metric that knows nothing but the box. */
export function boxMetric({ domain }: Search): Metric {
  const { lower, upper } = domain.region.box;
  const filled = (value: number): Float64Array => new Float64Array(lower.length).fill(value);
  const base = upper.map((at, j) => at - lower[j]);
  const [gradient, largest] = [filled(0), filled(0)];
  return { base, steepness: filled(1), travel: filled(1), gradient, largest, updates: 0 };
}

/** The metric after the first evaluation. */
export function firstMetric(search: Search): Metric {
  const metric = boxMetric(search);
  readGradient(metric, search);
  correctWidths(metric);
  return metric;
}

/** Takes in the last evaluation, which was at `asked`. */
export function learn(metric: Metric, search: Search, asked: Float64Array): void {
  const { start } = search.domain;
  const { base, gradient: change } = metric;
  const rate = 1 / (PRIOR + metric.updates++);
  const gradient = readGradient(metric, search);
  for (let j = 0; j < change.length; j++) change[j] = (change[j] - gradient[j]) * base[j];
  addShares(metric.steepness, change, rate);
  for (let j = 0; j < change.length; j++) change[j] = (asked[j] - start[j]) / base[j];
  addShares(metric.travel, change, rate);
  // A sparse subgradient shows few variables at a time, so the question is put again now and then.
  if (Number.isInteger(Math.log2(metric.updates))) correctWidths(metric);
}

/** Lengthens the unit of each variable in which a step does far less than in most others. */
export function evenOut({ base, steepness, travel }: Metric, slopes: Float64Array): void {
  const effects = base.map((unit, j) => unit * slopes[j]);
  const sorted = effects.filter(Boolean).sort();
  const usual = sorted[Math.floor(FURTHER.quantile * sorted.length)];
  effects.forEach((effect, j) => {
    if (!(effect > 0 && effect < FURTHER.weak * usual)) return;
    base[j] *= usual / effect;
    steepness[j] = travel[j] = 1;
  });
}

function readGradient(metric: Metric, { bundle }: Search): Float64Array {
  const { largest } = metric;
  const gradient = new Float64Array(largest.length);
  for (const { slope } of bundle.recent) addScaled(gradient, 1, slope);
  for (let j = 0; j < largest.length; j++) largest[j] = Math.max(largest[j], Math.abs(gradient[j]));
  return (metric.gradient = gradient);
}

function addShares(means: Float64Array, vector: Float64Array, rate: number): void {
  const typical = norm(vector) / Math.sqrt(vector.length);
  for (let j = 0; typical > 0 && j < vector.length; j++) {
    means[j] += rate * ((vector[j] / typical) ** 2 - means[j]);
  }
}

/**
 * Where the widths are the variables' units, a slope times its width does not depend on the width.
 * Where some bounds are merely generous, it grows as the width does. This fits the power by which
 * it grows, and takes that power out of the units. A step then promises about as much as before.
 */
function correctWidths({ base, largest, steepness, travel }: Metric): void {
  if (base.every((unit) => unit === base[0])) return;
  const used = Array.from(base.keys()).filter((j) => largest[j] > 0);
  const centeredLogs = (values: Float64Array): Float64Array => {
    const logs = Float64Array.from(used, (j) => Math.log(values[j]));
    const mean = logs.reduce((sum, log) => sum + log, 0) / logs.length;
    return logs.map((log) => log - mean);
  };
  const falls = (): Float64Array => largest.map((slope, j) => slope * base[j]);
  const [x, y, before] = [centeredLogs(base), centeredLogs(falls()), norm(falls())];
  const power = dot(x, y) / dot(x, x);
  const scatter = norm(y.map((at, k) => at - power * x[k])) / Math.sqrt(Math.max(x.length - 2, 1));
  const error = Math.max(scatter, WIDTH_FIT.scatter) / norm(x);
  if (!(power > WIDTH_FIT.power + WIDTH_FIT.errors * error)) return;
  // A power that could as well be 1 says that the widths mean nothing at all.
  const left = power > 1 - WIDTH_FIT.errors * error ? 0 : 1 - power;
  base.forEach((unit, j) => (base[j] = unit ** left));
  const factor = before / norm(falls());
  base.forEach((unit, j) => (base[j] = factor * unit));
  steepness.fill(1);
  travel.fill(1);
}

/** The proximal term is ½ ρ Σ ((z − anchor) / unit)². */
export function unitsOf({ base, steepness, travel }: Metric): Float64Array {
  const units = new Float64Array(base.length);
  for (let j = 0; j < units.length; j++) {
    const far = TRAVEL.power * Math.log(travel[j] + TRAVEL.floor);
    const steep = STEEPNESS.power * Math.log(steepness[j] + STEEPNESS.floor);
    units[j] = base[j] * Math.exp((far - steep) / 2);
  }
  return units;
}
