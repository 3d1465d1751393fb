import { type Evaluation, minimize } from "@vc/cutting-plane";
import { addScaled, dot } from "@vc/linalg/vectors";
import { excess, TOLERANCE } from "../measure.js";
import { Random } from "../random.js";
import { atMost, geometricMean, tally } from "../report/figures.js";
import type { FreeSection } from "../section.js";
import { range } from "../vectors.js";

type Oracle = (x: Float64Array) => Evaluation;

const SIZES = [10, 30, 60];
/** The share of the scenarios that the CVaR averages. */
const TAIL = 0.1;

/** Adds a function of each variable, given with its slope, to a constant. */
function separable(part: (at: number, j: number) => [number, number], constant = 0): Oracle {
  return (x) => {
    const parts = Array.from(x, part);
    return {
      value: parts.reduce((sum, [value]) => sum + value, constant),
      subgradient: parts.map(([, slope]) => slope),
    };
  };
}

function objectivesOf(size: number, random: Random): Record<string, Oracle> {
  const [cost, goal] = [random.uniforms(size, -1, 1), random.uniforms(size, -2, 2)];
  return {
    linear: separable((at, j) => [cost[j] * at, cost[j]]),
    absolute: separable((at, j) => [Math.abs(at - goal[j]), Math.sign(at - goal[j])]),
    squared: separable((at, j) => [(at - goal[j]) ** 2, 2 * (at - goal[j])]),
  };
}

function constraintsOf(size: number, random: Random): Record<string, Oracle> {
  const scenarios = range(3 * size).map(() => ({
    row: random.uniforms(size, -1, 1),
    offset: random.uniform(-1, 1),
  }));
  /** A weighted sum of the scenarios' losses, the largest first, less a limit. */
  const limited =
    (weigh: (loss: number, rank: number) => number, limit: number): Oracle =>
    (x) => {
      const answer = { value: -limit, subgradient: new Float64Array(size) };
      const losses = scenarios.map(({ row, offset }) => ({ row, loss: dot(row, x) + offset }));
      for (const [rank, { row, loss }] of losses.sort((a, b) => b.loss - a.loss).entries()) {
        answer.value += weigh(loss, rank) * loss;
        addScaled(answer.subgradient, weigh(loss, rank), row);
      }
      return answer;
    };
  const tail = Math.ceil(TAIL * scenarios.length);
  return {
    cvar: limited((_, rank) => (rank < tail ? 1 / tail : 0), 1.5),
    deviation: limited(Math.sign, 2 * size),
    ellipsoid: separable((at, j) => {
      const weight = 1 + (j % 5);
      return [weight * (at - 0.1) ** 2, 2 * weight * (at - 0.1)];
    }, -1),
  };
}

export const constraintsSection: FreeSection = {
  title: "Costly constraints",
  method: () =>
    "Three objectives are each minimized under a limit on a CVaR, on a sum of deviations or on an ellipsoid's norm, to a proven 1e-6. " +
    "The limit is given once through `separate`, and once through `constraints`. Problems of these kinds were used to tune that feature.",
  run({ pick }) {
    const cases = SIZES.flatMap((size) => {
      const random = new Random(size);
      const limits = Object.entries(constraintsOf(size, random));
      return Object.entries(objectivesOf(size, random)).flatMap(([kind, objective]) =>
        limits.map(([limit, constraints]) => ({
          name: `${kind}-${limit}-${size}`,
          shape: { dimension: size, bounds: { lower: -5, upper: 5 }, objective },
          constraints,
        })),
      );
    });
    const runs = pick(cases).map(({ name, shape, constraints }) => {
      const plain = minimize({
        ...shape,
        separate(x) {
          const { value, subgradient } = constraints(x);
          return value > 0 ? { normal: subgradient, violation: value } : null;
        },
      });
      const rich = minimize({ ...shape, constraints });
      const agree = Math.abs(excess(rich.value, plain.value ?? NaN)) <= 2 * TOLERANCE;
      const isRight = agree && plain.status === "optimal" && rich.status === "optimal";
      return { name, isRight, before: plain.calls, after: rich.calls };
    });
    const rows = runs.map(({ name, before, after }) => ({
      Problem: name,
      "Calls with separate": before,
      "Calls with constraints": after,
      Ratio: after / before,
    }));
    const mean = geometricMean(rows.map(({ Ratio }) => Ratio));
    return {
      figures: [
        tally("Proven both ways, at one optimum", runs, ({ isRight }) => isRight),
        atMost("Calls with constraints ÷ with separate", mean, 0.6),
      ],
      tables: [{ rows }],
    };
  },
};
