import { transpose } from "@vc/linalg/matrices";
import { type Basis, solve } from "@vc/lp";
import { TOLERANCE } from "../measure.js";
import type { MasterCase, SparseColumn } from "../problems/masters.js";
import { sparseRows } from "../vectors.js";

/** The cost of an artificial column: well above any dual of these problems. */
const ARTIFICIAL = 10_000;

/** Textbook column generation: price at the restricted master's vertex until no column improves it. */
export function plainColumns({ rows, price, obvious }: MasterCase): {
  value: number;
  calls: number;
} {
  const columns: SparseColumn[] =
    obvious?.slice() ??
    Array.from(rows.lower, (_, i) => ({
      cost: ARTIFICIAL,
      entries: { indices: [i], values: [1] },
    }));
  const pairs = ({ entries }: SparseColumn): [number, number][] =>
    Array.from(entries.indices, (i, k) => [i, entries.values[k]]);
  let basis: Basis | undefined;
  for (let calls = 1; ; calls++) {
    const matrix = transpose(sparseRows(rows.lower.length, columns.map(pairs)));
    const cost = columns.map((column) => column.cost);
    const model = { cost, bounds: { lower: 0 }, linear: { matrix, ...rows } };
    const result = solve(model, { method: "simplex", basis });
    if (result.status !== "optimal") throw new Error(`a restricted master ended ${result.status}`);
    const { value, rowDuals, x } = result;
    basis = result.basis;
    // At this reduced cost, the amounts that are in use could gain no more than the tolerance.
    const negligible = (TOLERANCE * Math.abs(value)) / x.reduce((sum, amount) => sum + amount);
    const better = price(rowDuals).filter(
      (column) =>
        pairs(column).reduce((left, [i, a]) => left - a * rowDuals[i], column.cost) < -negligible,
    );
    if (better.length === 0) return { value, calls };
    columns.push(...better);
  }
}
