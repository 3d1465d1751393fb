import { ball, distance, square } from "./problems.js";

/** The problem of the stored snapshots, which must not change. Its optimum is at (1, 1, 1, 0). */
export const stored = {
  dimension: 4,
  objective: (x) => [
    { ...distance([1, 1, 1, 0])(x), primal: [x[0]] },
    { ...square([1, 1, 1, 0])(x), primal: [1, x[1]] },
  ],
  separate: ball([2, 1, 1, 1], 2),
  bounds: { lower: [0, -Infinity, -4, 0], upper: [Infinity, Infinity, 4, 9] },
  linear: {
    matrix: [
      [1, 1, 1, 1],
      [1, -1, 0, 0],
    ],
    lower: [3, -Infinity],
    upper: [3, 2],
  },
};

const target = [0.3, -1.7, 2.1];
const boxed = { dimension: 3, bounds: { lower: -5, upper: 5 }, objective: distance(target, 1) };

/** The problems of the other stored snapshots, by the end of their file's name, with their optima. */
export const storedRuns = {
  finished: [stored, 0],
  "finished-ellipsoid": [stored, 0],
  "grown-box": [{ dimension: 2, objective: distance([3e6, -2e4], 1) }, 1],
  inexact: [
    {
      ...boxed,
      objective(x) {
        const { value, subgradient } = boxed.objective(x);
        const error = 0.5 * (value - 1) + 1e-8;
        return { value: value - error * Math.sin(1e3 * x[0]) ** 2, subgradient, error };
      },
    },
    1,
  ],
  "warm-start": [{ ...stored, bounds: { lower: [0, -9, -4, 0], upper: [9, 9, 4, 9] } }, 0],
  primals: [
    {
      ...boxed,
      objective: (x) =>
        Array.from({ length: 40 }, (_, k) => {
          const sign = Math.sign(x[k % 3] - target[k % 3]);
          const subgradient = [0, 0, 0].with(k % 3, sign);
          return { value: sign * (x[k % 3] - target[k % 3]), subgradient, primal: [sign, k] };
        }),
    },
    0,
  ],
  infeasible: [{ ...stored, separate: ball([9, 9, 9, 9], 1) }],
};

const ramp = (n) => Array.from({ length: n }, (_, j) => (j % 7) / 4);
const wide = (n) => ({
  dimension: n,
  bounds: { lower: -3, upper: 3 },
  objective(x) {
    const { value, subgradient } = square(ramp(n))(x);
    return { value: value + 100, subgradient };
  },
});

/** The largest residual of a line through readings at Unix times, which equioscillate by 100. */
function timestamps([slope, intercept]) {
  const timeAt = (i) => 1.7e9 + 60 * i;
  const errorAt = (i) => slope * timeAt(i) + intercept - (50 * i + [100, 0, -100, 0][i % 4]);
  let worst = 0;
  for (let i = 1; i < 24; i++) if (Math.abs(errorAt(i)) > Math.abs(errorAt(worst))) worst = i;
  const sign = Math.sign(errorAt(worst));
  return { value: Math.abs(errorAt(worst)), subgradient: [sign * timeAt(worst), sign] };
}

/** That fit as a constraint, with its normals in float32. The optimum is 100 again. */
export const roundedFit = {
  dimension: 3,
  objective: (x) => ({ value: x[2], subgradient: [0, 0, 1] }),
  separate(x) {
    const { value, subgradient } = timestamps(x);
    const normal = [...subgradient.map(Math.fround), -1];
    return value > x[2] ? { normal, violation: value - x[2] } : [];
  },
};

/** The problems of the gzipped snapshots, with their optima. */
export const unusualRuns = {
  large: [wide(2001), 100],
  merged: [
    {
      ...wide(40),
      objective: distance(
        ramp(40).map((at, j) => at + Math.sin(j)),
        100,
      ),
    },
    100,
  ],
  noisy: [
    {
      dimension: 3,
      objective(x) {
        const { value, subgradient } = distance(target, 500)(x);
        return { value: value * (1 - 1e-7 * Math.sin(1e9 * x[0]) ** 2), subgradient };
      },
    },
    500,
  ],
  reframed: [{ dimension: 2, objective: timestamps }, 100],
};
