import { isPacked } from "@vc/linalg/vectors";
import { blocksOf, freeRows, layOut, type Block } from "./blocks.js";
import type { BoxedSystem } from "./boxed-system.js";
import { GroupedSystem, type Lifted } from "./grouped-system.js";
import { RowSystem } from "./row-system.js";
import { planSparse, type SparsePlan } from "./sparse-part.js";

/** With fewer variables, an n × n factor is as quick as any. */
const LEAST_WIDE = 200;
/** Packed rows may ask for no more than dense rows can: a factor of this order, and so many numbers. */
const MOST = { order: 2000, numbers: 3e7 };

/**
 * The system of a polytope with heights, in the form that is cheapest to factor. Undefined if rows
 * that are packed would take too much memory in every form.
 */
export function liftedSystem(lifted: Lifted): BoxedSystem | undefined {
  const { variables: n, groups, rows, onlySolves, needsDigits } = lifted;
  if (groups <= 1 && n < LEAST_WIDE) return withHeightColumn(lifted);
  let blocks = blocksOf(rows, n, groups);
  // The n × n factor keeps more digits, so a caller that needs σ leaves it only for sparse rows.
  const [dense, { length: sparse }] = layOut(blocks, freeRows);
  const isWide = n > MOST.order || (!needsDigits && (sparse > dense || onlySolves));
  let plan = isWide ? planWide(n, blocks) : undefined;
  if (!plan && n > MOST.order && rows.length <= n / 2) {
    blocks = blocks.map(({ group, rows }) => ({ group, rows }));
    plan = planWide(n, blocks);
  }
  const [unpacked] = layOut(
    blocks,
    (block) => block.rows.filter((i) => isPacked(rows[i].slope)).length,
  );
  const isTooFull = !plan && n > MOST.order && rows.some(({ slope }) => isPacked(slope));
  if (isTooFull || unpacked * n > MOST.numbers) return undefined;
  if (groups <= 1 && !plan && sparse <= dense) return withHeightColumn(lifted);
  return new GroupedSystem(lifted, blocks, plan);
}

/** Undefined if the dense rows are too many, or the sparse factor would be nearly as dear as a dense one. */
function planWide(n: number, blocks: readonly Block[]): SparsePlan | undefined {
  const [dense, supports] = layOut(blocks, freeRows, 1);
  if (n < LEAST_WIDE || dense > n / 2) return undefined;
  const order = Math.min(n, MOST.order);
  return planSparse(n, supports, 8 * order ** 2 + 1000 * n, order ** 3 / 10);
}

/** One height is best kept as one more column: a new cut is then an update of rank one. */
function withHeightColumn({ variables: n, groups, rows, level }: Lifted): RowSystem {
  const first = level === undefined ? 0 : 1;
  const system = new RowSystem({ columns: n + groups, boxed: n, denseRows: first + rows.length });
  if (level !== undefined) [system.matrix[n], system.limits[2 * n]] = [1, level];
  rows.forEach(({ slope, offset, group, lift = 1 }, k) => {
    system.setRow(first + k, slope, offset);
    if (group >= 0) system.matrix[(first + k) * (n + 1) + n] = -lift;
  });
  return system;
}
