// Convexity rows, such as "one schedule for each machine", split the columns into blocks. They are
// guessed from the columns seen, so they steer the search, and no proof rests on them.
import type { Held, Pool } from "./pool.js";

/** A few columns fall into blocks by chance, so there must be this many for each. */
const COLUMNS_PER_BLOCK = 2;

/** Rows with an upper limit such that each column has a 1 in one of them, and 0 in the rest. */
export function convexityRows({ held, rows }: Pool): number[] {
  const members = Array.from(rows.upper, (limit): number[] | undefined =>
    limit > 0 && limit < Infinity ? [] : undefined,
  );
  held.forEach(({ indices, values }, j) =>
    indices.forEach((i, k) => (values[k] === 1 ? members[i]?.push(j) : (members[i] = undefined))),
  );
  const candidates = [...members.keys()].filter((i) => members[i]?.length);
  // A modeller puts such rows together, first or last.
  for (const order of [candidates.toReversed(), candidates]) {
    const covered = new Set<number>();
    const chosen = order.filter((i) => {
      if (members[i]!.some((j) => covered.has(j))) return false;
      return members[i]!.every((j) => covered.add(j));
    });
    if (covered.size === held.length && held.length >= COLUMNS_PER_BLOCK * chosen.length) {
      return chosen;
    }
  }
  return [];
}

/** A column's block, by `blockOfRow`, which is −1 for any other row. −1 if it does not fit them. */
export function blockOf({ indices, values }: Held, blockOfRow: Int32Array): number {
  const own = indices.filter((i) => blockOfRow[i] >= 0);
  return own.length === 1 && values[indices.indexOf(own[0])] === 1 ? blockOfRow[own[0]] : -1;
}
