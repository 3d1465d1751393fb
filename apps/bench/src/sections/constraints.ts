import { type Cut, type Evaluation, minimize } from "@vc/cutting-plane";
import { addScaled, dot } from "@vc/linalg/vectors";
import { Random } from "../random.js";
import type { FreeSection } from "../section.js";
import { range } from "../vectors.js";
import { type Comparison, savingsReport } from "./savings.js";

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

const RATIO = "Calls with `constraints` ÷ with `separate`";

function compared(name: string, size: number, objective: Oracle, limit: Oracle): Comparison {
  const shape = { dimension: size, bounds: { lower: -5, upper: 5 }, objective };
  const separate = (x: Float64Array): Cut | null => {
    const { value, subgradient } = limit(x);
    return value > 0 ? { normal: subgradient, violation: value } : null;
  };
  return {
    name,
    what: RATIO,
    solve: () => [minimize({ ...shape, separate }), minimize({ ...shape, constraints: limit })],
  };
}

export const constraintsSection: FreeSection = {
  title: "Costly constraints",
  method: () =>
    "Three objectives, each under a limit on a CVaR, on a sum of deviations or on a norm. Problems of these kinds were used in tuning.",
  run({ pick }) {
    const comparisons = SIZES.flatMap((size) => {
      const random = new Random(size);
      const limits = Object.entries(constraintsOf(size, random));
      return Object.entries(objectivesOf(size, random)).flatMap(([kind, objective]) =>
        limits.map(([on, limit]) => compared(`${kind}-${on}-${size}`, size, objective, limit)),
      );
    });
    return savingsReport(pick(comparisons), { [RATIO]: 0.6 });
  },
};
