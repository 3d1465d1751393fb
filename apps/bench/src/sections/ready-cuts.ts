import { type AnyResult, maximize, minimize, type SparseEvaluation } from "@vc/cutting-plane";
import { addInto, addScaled, dot } from "@vc/linalg/vectors";
import {
  l1Norm,
  lagrangianDual,
  largestEigenvalue,
  linearFunction,
  type ObjectiveProblem,
  scale,
  sum,
  total,
} from "@vc/problems";
import { cuttingStock } from "../problems/masters.js";
import { Random } from "../random.js";
import type { FreeSection } from "../section.js";
import { range, sparseRows } from "../vectors.js";
import { savingsReport } from "./savings.js";

/** One problem, solved without and then with what is being measured. */
type Pair = (size: number, seed: number) => [AnyResult, AnyResult];

/** The dual of cutting stock, in which no more rolls are cut than one width to a roll would need. */
const stock: Pair = (size, seed) => {
  const solve = (count: number): AnyResult => {
    const { rows, price, obvious = [] } = cuttingStock(size, count, seed);
    const most = obvious.reduce(
      (all, { entries }, i) => all + rows.lower[i] / entries.values[0],
      0,
    );
    const objective = (u: Float64Array): SparseEvaluation => {
      const cuts = price(u).map(({ entries }) => {
        const subgradient = rows.lower.slice();
        addScaled(subgradient, -most, addInto(new Float64Array(size), entries));
        return { value: most + dot(subgradient, u), subgradient };
      });
      const unused = { value: dot(rows.lower, u), subgradient: rows.lower };
      const [best, ...minorants] = unused.value < cuts[0].value ? [unused, ...cuts] : cuts;
      return count > 1 ? { ...best, minorants } : best;
    };
    return maximize({ dimension: size, bounds: { lower: 0, upper: 1 }, objective });
  };
  return [solve(1), solve(10)];
};

/** The bound on a random graph's largest cut: n λmax(Laplacian / 4 − diag u) + Σu. */
const maxCut: Pair = (size, seed) => {
  const random = new Random(seed);
  const constant = range(size).map(() => new Float64Array(size));
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      if (random.uniform() > 0.3) continue;
      constant[i][j] = constant[j][i] = -0.25;
      for (const k of [i, j]) constant[k][k] += 0.25;
    }
  }
  const coefficients = range(size).map((k) =>
    sparseRows(
      size,
      range(size).map((i): [number, number][] => (i === k ? [[k, -1]] : [])),
    ),
  );
  const solve = (cuts?: number): AnyResult => {
    const top = scale(largestEigenvalue({ constant, coefficients }, { cuts }), size);
    const objective = total(sum([top, linearFunction(new Float64Array(size).fill(1))]));
    return minimize({ dimension: size, bounds: { lower: -size, upper: size }, objective });
  };
  return [solve(1), solve()];
};

/** Logistic regression with an L1 penalty, on three observations for each variable. */
const sparseLogistic: Pair = (size, seed) => {
  const random = new Random(seed);
  const truth = random.normals(size).map((entry, j) => (j % 5 === 0 ? entry : 0));
  const margins = range(3 * size).map(() => {
    const features = random.normals(size);
    const label = Math.sign(dot(features, truth) + random.normal());
    return features.map((entry) => label * entry);
  });
  const loss = (x: Float64Array): { value: number; subgradient: Float64Array } => {
    const answer = { value: 0, subgradient: new Float64Array(size) };
    for (const row of margins) {
      const margin = dot(row, x);
      answer.value += Math.max(-margin, 0) + Math.log1p(Math.exp(-Math.abs(margin)));
      addScaled(answer.subgradient, -1 / (1 + Math.exp(margin)), row);
    }
    return answer;
  };
  const apart = sum([loss, l1Norm({ weights: Math.sqrt(size) / 2 })]);
  const inside = (x: Float64Array): SparseEvaluation => ({
    ...total(apart)(x),
    minorants: undefined,
  });
  const shape = { dimension: size, bounds: { lower: -100, upper: 100 } };
  return [minimize({ ...shape, objective: inside }), minimize({ ...shape, objective: apart })];
};

/** The dual of set covering, after five more items have come: from the last point, or warm. */
const appendedRows: Pair = (size, seed) => {
  const random = new Random(seed);
  const cost = random.uniforms(10 * size, 1, 2);
  const matrix = range(size + 5).map(() => cost.map(() => Number(random.uniform() < 0.08)));
  const dual = (rows: number): ObjectiveProblem =>
    lagrangianDual({
      cost,
      relaxed: { matrix: matrix.slice(0, rows), lower: 1 },
      subproblem: (prices) => prices.map((price) => Number(price < 0)),
    });
  const warmStart = maximize(dual(size));
  const start = [...(warmStart.x ?? []), 0, 0, 0, 0, 0];
  return [
    maximize({ ...dual(size + 5), start }),
    maximize(dual(size + 5), { warmStart, keep: () => true }),
  ];
};

const KINDS: [what: string, name: string, pair: Pair, sizes: number[], target: number][] = [
  ["Cutting stock, ten columns a call ÷ one", "stock", stock, [50, 120], 0.3],
  ["`largestEigenvalue` ÷ one eigenvector a call", "maxcut", maxCut, [30, 60], 0.5],
  ["`l1Norm` as a term ÷ inside the objective", "logistic", sparseLogistic, [100], 0.25],
  [
    "Five rows appended to a dual ÷ a start from the last point",
    "appended",
    appendedRows,
    [30, 60],
    0.6,
  ],
];
const SEEDS = [1, 2];

export const readyCutsSection: FreeSection = {
  title: "Further cuts from the ready-made problems",
  method: () => "Calls to a proof with minorants or a warm start, as a share of those without.",
  run({ pick }) {
    const cases = KINDS.flatMap(([what, kind, pair, sizes]) =>
      sizes.flatMap((size) =>
        SEEDS.map((seed) => ({
          name: `${kind}-${size}-${seed}`,
          what,
          solve: () => pair(size, seed),
        })),
      ),
    );
    const targets = KINDS.map(([what, , , , target]) => [what, target] as const);
    return savingsReport(pick(cases), Object.fromEntries(targets));
  },
};
