import { maximize, type Result } from "@vc/cutting-plane";
import { lagrangianDual, type ObjectiveProblem } from "@vc/problems";
import { Random } from "../random.js";
import type { FreeSection } from "../section.js";

const SIZES = [
  { items: 30, sets: 300 },
  { items: 60, sets: 600 },
];
const SEEDS = [1, 2, 3];
const DEPTH = 10;

interface Covering {
  cost: number[];
  matrix: number[][];
}

function covering(items: number, sets: number, seed: number): Covering {
  const random = new Random(seed);
  const matrix = Array.from({ length: items }, () =>
    Array.from({ length: sets }, () => Number(random.uniform() < 0.08)),
  );
  const cost = Array.from({ length: sets }, () => 1 + random.uniform());
  return { cost, matrix };
}

function dualOf(
  { cost, matrix }: Covering,
  fixed: Map<number, number>,
  blocks?: number,
): ObjectiveProblem {
  const subproblem = (prices: Float64Array): Float64Array =>
    prices.map((price, j) => fixed.get(j) ?? Number(price < 0));
  return lagrangianDual({ cost, relaxed: { matrix, lower: 1 }, subproblem, blocks });
}

/** The calls below the root of one dive, by how each child begins. */
function dive(model: Covering, blocks?: number): number[] {
  const fixed = new Map<number, number>();
  const calls = [0, 0, 0];
  let parent: Result = maximize(dualOf(model, fixed, blocks));
  for (let depth = 0; depth < DEPTH; depth++) {
    const shares = Array.from(parent.primal ?? [], (share) => (share < 0.999 ? share : 0));
    const branch = shares.indexOf(Math.max(...shares));
    if (shares[branch] < 1e-3) break;
    fixed.set(branch, 1);
    const child = dualOf(model, fixed, blocks);
    const results = [
      maximize(child),
      maximize({ ...child, start: parent.x }),
      maximize(child, { warmStart: parent, keep: ({ primal }) => primal?.[branch] !== 0 }),
    ];
    results.forEach((result, k) => {
      const agrees = Math.abs(result.bound - results[0].bound) < 1e-5 * result.bound;
      if (result.status !== "optimal" || !agrees)
        throw new Error(`a child ended ${result.status}, at ${result.bound}`);
      calls[k] += result.calls;
    });
    parent = results[2];
  }
  return calls;
}

export const diveSection: FreeSection = {
  title: "Warm starts in branch and bound",
  method: () =>
    `Dives of up to ${DEPTH} nodes on the Lagrangian dual of random set covering. The table has the calls below the root, added up over ${SEEDS.length} instances.`,
  run() {
    const rows = SIZES.flatMap(({ items, sets }) =>
      [1, 30].map((terms) => {
        const dives = SEEDS.map((seed) =>
          dive(covering(items, sets, seed), terms > 1 ? sets / terms : undefined),
        );
        const [cold, near, kept] = [0, 1, 2].map((k) =>
          dives.reduce((sum, calls) => sum + calls[k], 0),
        );
        return {
          ...{ Items: items, Sets: sets, Terms: terms },
          ...{ "From nothing": cold, "From the parent's point": near, "With its cuts": kept },
          "Share of calls": kept / cold,
        };
      }),
    );
    return { figures: [], tables: [{ rows, published: true }] };
  },
};
