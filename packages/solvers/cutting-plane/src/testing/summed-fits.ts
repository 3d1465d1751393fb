// Fits of several columns, some of them timestamps, whose oracle rounds while it sums the rows. Near
// the optimum the rows cancel, and what is left of a slope is mostly their rounding.

import { seeded } from "../../../../../tooling/check/seeded.js";
import { minimize } from "../index.js";
import { dot, plus, sixDigits, times } from "./arrays.js";

/** How a row's part is added to a slope. */
export const sums = {
  exact: (sum, part) => sum + part,
  "a float32 sum": (sum, part) => Math.fround(sum + part),
  "rows of six digits": (sum, part) => sum + sixDigits(part),
};

const OFFSETS = [45_000, 2_460_000, 1_712_345_678, 1.7e12, 1.7e12, 1.7e12];
/** The loss of a residual, and its slope: absolute, squared, Huber, quantile and smoothed absolute. */
const LOSSES = [
  (e) => [Math.abs(e), Math.sign(e)],
  (e) => [e * e, 2 * e],
  (e) => (Math.abs(e) < 1 ? [(e * e) / 2, e] : [Math.abs(e) - 0.5, Math.sign(e)]),
  (e) => (e > 0 ? [0.8 * e, 0.8] : [-0.2 * e, -0.2]),
  (e) => [Math.hypot(1, e), e / Math.hypot(1, e)],
];

/** That the first slope is at least 0: not at all, or as a bound, a row or a cut. */
function signOf(draw, first) {
  const separate = ([slope]) => (slope < 0 ? { normal: times(-1, first), violation: -slope } : []);
  return draw.pick([
    {},
    { bounds: { lower: first.map((isFirst) => (isFirst ? 0 : -Infinity)) } },
    { linear: { matrix: [first], lower: 0 } },
    { separate },
  ]);
}

/** `ceiling` is at least the optimum, from the same fit on centered columns. */
export function summedFit(seed, sum) {
  const draw = seeded(seed);
  const offsets = Array.from({ length: draw.pick([1, 1, 2, 3, 5]) }, (_, j) =>
    j === 0 || draw.chance(0.25) ? draw.pick(OFFSETS) : 0,
  );
  const step = draw.pick([1, 1, 60]);
  const features = Array.from({ length: draw.whole(14, 40) }, (_, i) =>
    offsets.map((_, j) => (j === 0 ? i * step : draw.below(50))),
  );
  const slopes = offsets.map((_, j) => draw.pick([0.02, 1, 10]) / (j === 0 ? step : 1));
  const targets = features.map((row) => 20 + dot(row, slopes) + draw.signed());
  const loss = draw.pick(LOSSES);
  const objectiveOf = (shifts, add) => {
    const rows = features.map((row) => [...plus(row, shifts), 1]);
    return (x) => {
      const answer = { value: 0, subgradient: Array.from(x, () => 0) };
      rows.forEach((row, i) => {
        const [value, slope] = loss(dot(row, x) - targets[i]);
        answer.value += value;
        answer.subgradient = answer.subgradient.map((entry, j) => add(entry, slope * row[j]));
      });
      return answer;
    };
  };

  const dimension = offsets.length + 1;
  const first = Array.from({ length: dimension }, (_, j) => +(j === 0));
  const bounds = { lower: first.map((isFirst) => (isFirst ? 0 : -1e3)), upper: 1e3 };
  const centered = objectiveOf(times(0, offsets), sums.exact);
  const { x, value } = minimize({ dimension, objective: centered, bounds });
  const blur = 16 * Number.EPSILON * features.length * dot(offsets, x.map(Math.abs));
  return {
    problem: { dimension, objective: objectiveOf(offsets, sums[sum]), ...signOf(draw, first) },
    ceiling: value * (1 + (sum === "exact" ? 1e-9 : 1e-5)) + blur,
  };
}
