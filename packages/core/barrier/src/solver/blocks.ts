// Sorts the rows of a polytope with heights into blocks that share a height and a support.
import { isPacked, mostSparseEntries, valuesOf, type Slope } from "@vc/linalg/vectors";
import type { Support } from "./mixed-rows.js";

/** The row slope·z − lift · t[group] ≤ offset. A negative group has no t, and `lift` is 1 by default. */
export interface LiftedRow {
  slope: Slope;
  offset: number;
  group: number;
  lift?: number;
}

/** The rows of one group, or one row that has none. It is dense unless it has a support. */
export interface Block {
  group: number;
  rows: number[];
  support?: Support;
}

/** The dense blocks come first. Every group gets a block. */
export function blocksOf(rows: readonly LiftedRow[], n: number, groups: number): Block[] {
  const blocks = Array.from({ length: groups }, (_, group): Block => ({ group, rows: [] }));
  rows.forEach(({ group }, i) => {
    if (group < 0) blocks.push({ group, rows: [i] });
    else blocks[group].rows.push(i);
  });
  const most = mostSparseEntries(n);
  const lastHolder = new Array<Block | undefined>(n).fill(undefined);
  const supportOf = (block: Block): Support | undefined => {
    const support: number[] = [];
    for (const i of block.rows) {
      const { slope } = rows[i];
      const [indices, values] = [isPacked(slope) ? slope.indices : undefined, valuesOf(slope)];
      for (let k = 0; k < values.length; k++) {
        const j = indices ? indices[k] : k;
        if (values[k] === 0 || lastHolder[j] === block) continue;
        if (support.push(j) > most) return undefined;
        lastHolder[j] = block;
      }
    }
    return support.sort((a, b) => a - b);
  };
  for (const block of blocks) block.support = supportOf(block);
  return [...blocks.filter(({ support }) => !support), ...blocks.filter(({ support }) => support)];
}

/** The shape of a `MixedRows` that has `count` rows for each block, after `leading` dense ones. */
export function layOut(
  blocks: readonly Block[],
  count: (block: Block) => number,
  leading = 0,
): [dense: number, supports: Support[]] {
  const supports: Support[] = [];
  let dense = leading;
  for (const block of blocks) {
    if (!block.support) dense += count(block);
    else for (let k = count(block); k > 0; k--) supports.push(block.support);
  }
  return [dense, supports];
}

/** The rows that a block leaves once its height is eliminated. */
export function freeRows({ group, rows }: Block): number {
  return group < 0 ? 1 : Math.max(rows.length - 1, 0);
}
