import { type Basis, prepare, type Result, solve } from "@vc/lp";
import { type FileCase, netlib } from "../lp/compare.js";
import type { FullModel } from "../lp/judge.js";
import { excess, timed, TOLERANCE } from "../measure.js";
import { Random } from "../random.js";
import { atMost, geometricMean, noted, show, tally, worst } from "../report/figures.js";
import type { DataSection } from "../section.js";
import { range } from "../vectors.js";

const ROWS = { least: 300, most: 1000 };
const CHANGES = 3;

interface Restarts {
  name: string;
  agrees: boolean;
  /** Means over the changes. */
  coldMs: number;
  warmMs: number;
  preparedMs: number;
  pivots: number;
}

/** Bounds that each cut the optimum off, as a branch does: one basic variable goes halfway to its lower bound. */
function branches({ bounds }: FullModel, x: Float64Array, basis: Basis): FullModel["bounds"][] {
  const { lower, upper } = bounds;
  const inside = range(x.length).filter(
    (j) => basis.variables[j] === "B" && lower[j] > -Infinity && x[j] > lower[j] + TOLERANCE,
  );
  return new Random(1)
    .shuffle(inside)
    .slice(0, CHANGES)
    .map((j) => ({ lower, upper: upper.map((old, k) => (k === j ? (lower[j] + x[j]) / 2 : old)) }));
}

function isSame(warm: Result, cold: Result): boolean {
  if (warm.status !== "optimal" || cold.status !== "optimal") {
    return warm.status === "infeasible" && cold.status === "infeasible";
  }
  return Math.abs(excess(warm.value, cold.value)) <= TOLERANCE;
}

function restart({ name, model }: FileCase): Restarts {
  const first = solve(model);
  if (first.status !== "optimal" || !first.basis) throw new Error(`${name} was not solved`);
  const { x, basis } = first;
  const prepared = prepare(model);
  const runs = branches(model, x, basis).map((bounds) => ({
    cold: timed(() => solve({ ...model, bounds })),
    warm: timed(() => solve({ ...model, bounds }, { basis })),
    kept: timed(() => prepared.solve({ bounds }, { basis })),
  }));
  const mean = (of: (run: (typeof runs)[number]) => number): number =>
    runs.reduce((sum, run) => sum + of(run), 0) / runs.length;
  return {
    name,
    agrees: runs.every(({ cold, warm, kept }) =>
      [warm, kept].every(({ value }) => isSame(value, cold.value)),
    ),
    coldMs: mean(({ cold }) => cold.ms),
    warmMs: mean(({ warm }) => warm.ms),
    preparedMs: mean(({ kept }) => kept.ms),
    pivots: mean(({ kept }) => kept.value.iterations),
  };
}

export const warmLpsSection: DataSection = {
  title: "Warm starts of an LP",
  needsData: true,
  method: () =>
    `On each Netlib model of ${ROWS.least} to ${show(ROWS.most)} rows, ${CHANGES} seeded changes of one bound each cut the optimum off. The changed model is solved once from cold, once with the old basis, and once through \`prepare\`.`,
  run(context) {
    const restarts = netlib(context, "netlib", ROWS.most)
      .filter(({ model }) => model.linear.matrix.rows >= ROWS.least)
      .map(restart);
    const ratios = restarts.map(({ warmMs, coldMs }) => warmMs / coldMs);
    return {
      figures: [
        tally("Models on which warm and cold solves agree", restarts, ({ agrees }) => agrees),
        atMost("Warm time ÷ cold time, mean", geometricMean(ratios), 1 / 8),
        worst(restarts, ({ warmMs, coldMs }) => warmMs / coldMs),
        noted(
          "The mean through `prepare`",
          geometricMean(restarts.map(({ preparedMs, coldMs }) => preparedMs / coldMs)),
        ),
      ],
      tables: [
        {
          title: "Milliseconds for one solve",
          rows: restarts.map(({ name, coldMs, warmMs, preparedMs, pivots }) => ({
            Model: name,
            Cold: coldMs,
            Warm: warmMs,
            Prepared: preparedMs,
            Pivots: pivots,
          })),
        },
      ],
    };
  },
};
