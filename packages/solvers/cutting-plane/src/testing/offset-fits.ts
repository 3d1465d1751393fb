// Fits against dates and timestamps, as a user would write their oracle. The same fit on centered
// features gives a point of the problem, whose value no bound may pass.

import { seeded } from "../../../../../tooling/check/seeded.js";
import { minimize } from "../index.js";
import { dot, plus, sixDigits, times } from "./arrays.js";

const same = (number) => number;
const mean = (number) => Math.fround(3 * number) / 3;
const printedMean = (number) => sixDigits(7 * number) / 7;

/** What is done to the value, and to the subgradient. */
export const roundings = {
  exact: [same, same],
  float32: [Math.fround, Math.fround],
  "six digits": [sixDigits, sixDigits],
  "float32 slopes": [same, Math.fround],
  "six-digit slopes": [same, sixDigits],
  "a float32 sum, divided": [mean, mean],
  "a six-digit sum, divided": [printedMean, printedMean],
};

const OFFSETS = [2020, 45_000, 2.4e6, 2e7, 1.7e9, 1.7e12];
const total = (terms) => terms.reduce(([a, g], [b, h]) => [a + b, plus(g, h)]);
const absolute = (error, row) => [Math.abs(error), times(Math.sign(error), row)];
const squared = (error, row) => [error * error, times(2 * error, row)];
const LOSSES = [
  [absolute, total],
  [squared, total],
  [absolute, (terms) => terms.reduce((a, b) => (b[0] > a[0] ? b : a))],
];

/** No bounds; slopes of at least 0; both signs known; slopes in a box; a box that stands for none. */
function boundsOf(draw, slopes) {
  const each = (slope, intercept) => [...slopes.map(() => slope), intercept];
  return draw.pick([
    {},
    {},
    { lower: each(0, -Infinity) },
    { lower: each(0, -Infinity), upper: each(Infinity, 1e3) },
    { lower: each(-1e4, -Infinity), upper: each(1e4, Infinity) },
    { lower: each(-1e18, -1e18), upper: each(1e18, 1e18) },
  ]);
}

/** `ceiling` is at least the optimum, with what the rounding may add to it. */
export function offsetFit(seed, rounding) {
  const draw = seeded(seed);
  const offsets = Array.from({ length: draw.pick([1, 1, 2, 3]) }, (_, j) =>
    j === 0 || draw.chance(0.4) ? draw.pick(OFFSETS) : 0,
  );
  const [step, scatter] = [draw.pick([1, 1, 60, 3600]), draw.pick([0.01, 1, 100])];
  const features = Array.from({ length: draw.pick([8, 20, 60]) }, (_, i) =>
    offsets.map((_, j) => (j === 0 ? i * step : draw.below(100))),
  );
  const slopes = offsets.map(
    (_, j) => (draw.pick([1e-3, 1, 1e3]) * draw.between(0.2, 1.2)) / (j === 0 ? step : 1),
  );
  const targets = features.map((row) => 5 + dot(row, slopes) + (scatter * draw.signed()) / 2);
  const [[loss, join], unit] = [draw.pick(LOSSES), draw.pick([1, 1, 1e-12, 1e6])];
  const problemOf = (shifts, [ofValue, ofSlope], bounds) => {
    const rows = features.map((row) => [...plus(row, shifts), 1]);
    const objective = (x) => {
      const [value, slope] = join(rows.map((row, i) => loss(dot(row, x) - targets[i], row)));
      return { value: ofValue(unit * value), subgradient: slope.map((at) => ofSlope(unit * at)) };
    };
    return { dimension: shifts.length + 1, objective, bounds };
  };

  const bounds = boundsOf(draw, slopes);
  const centered = problemOf(times(0, offsets), roundings.exact, {
    lower: [...slopes.map(() => 0), -1e7],
    upper: [...slopes.map(() => 1e4), 1e3],
  });
  const { x, value } = minimize(centered, { tolerance: 1e-9, maxCalls: 500 });
  // What the last digits of the intercept do to one residual, and then to the loss.
  const grain = 4 * Number.EPSILON * dot(offsets, x);
  const blur =
    grain * (join === total ? features.length : 1) * (loss === squared ? scatter + grain : 1);
  return {
    problem: problemOf(offsets, roundings[rounding], bounds),
    ceiling: value * (1 + (rounding === "exact" ? 1e-9 : 1e-5)) + unit * blur,
  };
}
