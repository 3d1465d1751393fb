// How the rows are kept under their cap: the weakest are merged, as a bundle method does.
import { addScaled } from "@vc/linalg/vectors";
import type { CutRow, Source } from "./row.js";

export function sourcesOf({ cut, sources = [] }: CutRow): Source[] {
  return cut ? [{ cut, share: 1 }] : sources;
}

/** Merges weak rows of one group in pairs until `most` are left, and `spared` ones only if it must. */
export function mergeWeakest(all: CutRow[], most: number, spared: Set<CutRow>): CutRow[] {
  const rows = new Set(all);
  const mergeAmong = (candidates: CutRow[]): boolean => {
    const before = rows.size;
    const unpaired = new Map<number, CutRow>();
    for (const row of candidates.sort((a, b) => a.sigma - b.sigma)) {
      if (rows.size <= most) break;
      const weaker = unpaired.get(row.group);
      if (!weaker) {
        unpaired.set(row.group, row);
        continue;
      }
      unpaired.delete(row.group);
      rows.delete(weaker);
      rows.delete(row);
      rows.add(merged(weaker, row));
    }
    return rows.size < before;
  };
  while (rows.size > most) {
    if (!mergeAmong([...rows].filter((row) => !spared.has(row))) && !mergeAmong([...rows])) break;
  }
  return [...rows];
}

/** The mean of two rows under their duals. It exerts the same force, so the center stays put. */
function merged(a: CutRow, b: CutRow): CutRow {
  const dual = a.dual + b.dual;
  const [p, q] = [a.dual / dual, b.dual / dual];
  const slope = new Float64Array(a.slope.length);
  addScaled(slope, p, a.slope);
  addScaled(slope, q, b.slope);
  const scaled = (row: CutRow, factor: number): Source[] =>
    sourcesOf(row).map(({ cut, share }) => ({ cut, share: factor * share }));
  return {
    slope,
    offset: p * a.offset + q * b.offset,
    group: a.group,
    weight: a.weight + b.weight,
    sigma: a.sigma + b.sigma,
    dual,
    slack: p * a.slack + q * b.slack,
    sources: [...scaled(a, p), ...scaled(b, q)],
  };
}

/**
 * Keeps the `most` sources that weigh most. The merged rows stay as they are and guide the search.
 * A bound rests on the sources that are left, so forgetting one weakens it but never makes it false.
 */
export function forgetSources(rows: readonly CutRow[], most: number): void {
  const weights = rows.flatMap(({ sources = [], dual }) =>
    sources.map(({ share }) => share * dual),
  );
  if (weights.length <= most) return;
  const least = weights.sort((a, b) => b - a)[most];
  for (const row of rows)
    row.sources &&= row.sources.filter(({ share }) => share * row.dual > least);
}
