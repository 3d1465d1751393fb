// The least change of some weights, each relative to its scale, that changes the slope of their
// weighted sum by a given amount and keeps each group's total. Its work is linear in the groups.
import { liftedSystem, type LiftedRow } from "@vc/barrier/internal";
import { entryAt, forEntries } from "@vc/linalg/vectors";
import type { Deadline } from "../deadline.js";
import { Basis } from "../domain/orthogonal.js";

export interface Request {
  /** A group's total is Σ lift · weight. */
  rows: Required<LiftedRow>[];
  scales: Float64Array;
  /** The size of each slope's parts. */
  sizes: Float64Array;
  /** The variables whose slopes are to change as asked, the most urgent first. */
  tiers: number[][];
  deadline: Deadline;
}

export interface LeastChange {
  solve: (wanted: Float64Array) => Float64Array;
  /** Whether some variables were left to follow the others. */
  leavesDependent: boolean;
  /** Whether the variables leave no choice of the change. */
  fixesAll?: boolean;
}

const countGroups = (rows: readonly LiftedRow[]): number =>
  rows.reduce((count, { group }) => Math.max(count, group + 1), 0);

/** By Gram-Schmidt. A variable whose slopes follow the others' to within the share `least` is left out. */
export function carefulChange(
  { rows, scales, sizes, tiers, deadline }: Request,
  least: number,
): LeastChange {
  // The groups share no weights, so one pass takes a vector's parts along all of their totals out.
  const axis = scales.map((scale, i) => (rows[i].group < 0 ? 0 : scale * rows[i].lift));
  const groups = countGroups(rows);
  const byGroup = (vector: Float64Array): number[] => {
    const sums = new Array<number>(groups).fill(0);
    rows.forEach(({ group }, i) => group >= 0 && (sums[group] += axis[i] * vector[i]));
    return sums;
  };
  const squares = byGroup(axis);
  const keepTotals = (vector: Float64Array): Float64Array => {
    const sums = byGroup(vector);
    rows.forEach(
      ({ group }, i) => axis[i] && (vector[i] -= (axis[i] * sums[group]) / squares[group] || 0),
    );
    return vector;
  };
  const room = rows.length - groups;
  const basis = new Basis(room, deadline, keepTotals);
  const column = (j: number): Float64Array =>
    scales.map((scale, i) => (scale * entryAt(rows[i].slope, j)) / sizes[j]);
  // The items span no more directions than there are items.
  const offered = tiers.map((tier) => tier.slice(0, 3 * rows.length + 20));
  for (const tier of offered) basis.extend(tier, column, least);
  return {
    solve: (wanted) =>
      keepTotals(basis.shortest(rows.length, (j) => wanted[j] / sizes[j])).map(
        (share, i) => share * scales[i],
      ),
    leavesDependent: basis.members.length < Math.min(offered.flat().length, room),
    fixesAll: basis.members.length === room,
  };
}

/** Added to the diagonal, relative to it: little for a slope that is to change, and much for the others. */
const DAMPING = { asked: 1e-14, free: 1e20 };

/** By the normal equations, which are a barrier's Newton system with the squared scales for weights. */
export function quickChange({ rows, scales, tiers, sizes, deadline }: Request): LeastChange {
  deadline.check();
  const n = sizes.length;
  const system = liftedSystem({ variables: n, groups: countGroups(rows), rows, onlySolves: true });
  const failed = { solve: () => scales.map(() => NaN), leavesDependent: false };
  if (!system) return failed;
  const [weights, product] = [system.perRow(), system.perRow()];
  const [diagonal, vector] = [system.perColumn(), system.perColumn()];
  // A group's heaviest row only takes up the changes of the others, so it counts with their weights.
  const heaviest = new Map<number, number>();
  rows.forEach(({ group }, i) => {
    if (group >= 0 && !(scales[heaviest.get(group)!] >= scales[i])) heaviest.set(group, i);
  });
  rows.forEach(({ slope, group }, i) => {
    weights[2 * n + i] = scales[i] ** 2;
    const pivot = rows[heaviest.get(group)!];
    if (pivot === rows[i]) return;
    const add = (entry: number, j: number): number => (diagonal[j] += (scales[i] * entry) ** 2);
    forEntries(slope, add);
    if (pivot) forEntries(pivot.slope, add);
  });
  const asked = new Set(tiers.flat());
  for (let j = 0; j < n; j++)
    diagonal[j] = (asked.has(j) ? DAMPING.asked : DAMPING.free) * diagonal[j] || 1;
  if (!system.factor(weights, diagonal)) return failed;
  const solve = (wanted: Float64Array): Float64Array => {
    vector.fill(0);
    for (const j of asked) vector[j] = wanted[j];
    system.solve(vector);
    system.apply(vector, product);
    return scales.map((_, i) => weights[2 * n + i] * product[2 * n + i]);
  };
  return { solve, leavesDependent: false };
}
