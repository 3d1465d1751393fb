import { equal, isPacked, norm, slabVector } from "@vc/linalg/vectors";
import { retain } from "@vc/oracle/internal";
import type { BundleCut, Multipliers, Reduced, Search } from "@vc/oracle/internal";
import { forgetSources, mergeWeakest, sourcesOf } from "./merge.js";
import { newRow, type CutRow } from "./row.js";

export interface StoredCuts {
  rows: Omit<CutRow, "cut">[];
  hasMerged: boolean;
}

/** The most rows to hold from one step to the next, of those that count. */
export interface Cap {
  most(): number;
  counts(row: Pick<CutRow, "slope" | "group">): boolean;
}

const NO_CAP: Cap = { most: () => Infinity, counts: () => true };

/** The cuts that a method holds, oldest first. The bundle keeps those that are kept here. */
export class CutStore {
  rows: CutRow[];
  hasMerged: boolean;
  /** The rows from the last oracle call. */
  private newest = new Set<CutRow>();

  constructor(
    private readonly search: Search,
    saved: StoredCuts = { rows: [], hasMerged: false },
    private readonly cap: Cap = NO_CAP,
  ) {
    ({ rows: this.rows, hasMerged: this.hasMerged } = saved);
  }

  capacity(): number {
    return this.cap.most();
  }

  /** Case 1: takes in the bundle's new cuts, and whatever has happened to its old ones. */
  update(): void {
    const fresh = this.#deepest(this.#follow());
    const alike = new Map<number, CutRow[]>(fresh.map((cut) => [keyOf(cut), []]));
    for (const row of this.rows) if (row.cut) alike.get(keyOf(row.cut))?.push(row);
    this.newest = new Set(fresh.map((cut) => this.#admit(cut, alike.get(keyOf(cut))!)));
    this.#publish();
  }

  /** Brings the rows in line with the bundle, and gives its cuts that have no row. */
  #follow(): readonly BundleCut[] {
    const { cuts } = this.search.bundle;
    let held = 0;
    if (this.rows.every(({ cut, sources }) => sources ?? (cut && cut === cuts[held++])))
      return cuts.slice(held);
    const waiting = new Map<number | undefined, BundleCut>(cuts.map((cut) => [cut.id, cut]));
    this.rows = this.rows.filter((row) => {
      if (row.sources) return true;
      row.cut = waiting.get(row.id);
      row.offset = row.cut?.offset ?? NaN;
      return waiting.delete(row.id);
    });
    return [...waiting.values()];
  }

  /** Of more cuts than can be held, the objective's and then those that cut deepest. */
  #deepest(cuts: readonly BundleCut[]): readonly BundleCut[] {
    const counted = cuts.filter((cut) => this.cap.counts(cut));
    const excess = counted.length - this.capacity();
    if (excess <= 0) return cuts;
    // Each group needs a cut. Its newest is the best one to have.
    const needed = new Map(cuts.map((cut) => [cut.group, cut]));
    const rank = (cut: BundleCut): number =>
      cut.group < 0 ? cut.level / cut.length : needed.get(cut.group) === cut ? Infinity : 1e300;
    const left = new Set(counted.sort((a, b) => rank(b) - rank(a) || 0).slice(-excess));
    return cuts.filter((cut) => !left.has(cut));
  }

  /** Of two cuts with the same slope only the deeper one counts, in the older one's place. */
  #admit(cut: BundleCut, alike: CutRow[]): CutRow {
    const { id, slope, offset, group } = cut;
    const twin = alike.find((row) => row.cut?.length === cut.length && equal(row.slope, slope));
    if (twin) return twin.offset < offset ? twin : Object.assign(twin, { id, cut, slope, offset });
    const row = newRow(slope, offset, group, cut);
    this.rows.push(row);
    alike.push(row);
    return row;
  }

  /**
   * Case 2: drops the cuts whose σ is below `threshold`, but never the newest or a group's strongest,
   * and those of `separate` only beyond `room` cuts. Then merges the weakest until the rest fit.
   */
  thin(threshold: number, room = 0): void {
    const { rows, newest } = this;
    const capacity = this.capacity();
    const strongest = new Array<number>(this.search.bundle.groups).fill(0);
    for (const { group, sigma } of rows) {
      if (group >= 0) strongest[group] = Math.max(strongest[group], sigma);
    }
    const weak = rows.filter(
      (row) =>
        row.sigma < threshold &&
        !newest.has(row) &&
        (row.group < 0 || row.sigma < strongest[row.group]),
    );
    const dropped = new Set<CutRow>();
    for (const row of weak.sort((a, b) => a.sigma - b.sigma)) {
      const hasRoom = rows.length - dropped.size <= Math.min(room, capacity);
      if (!(hasRoom && row.cut?.kind === "separation")) dropped.add(row);
    }
    if (dropped.size > 0) this.rows = rows.filter((row) => !dropped.has(row));
    const counted =
      this.rows.length > capacity ? this.rows.filter((row) => this.cap.counts(row)) : [];
    if (counted.length > capacity) {
      const merged = mergeWeakest(counted, capacity, newest);
      forgetSources(merged, capacity);
      this.rows = [...this.rows.filter((row) => !this.cap.counts(row)), ...merged];
      this.hasMerged = true;
    }
    this.#publish();
  }

  #publish(): void {
    const cuts: BundleCut[] = [];
    for (const { cut } of this.rows) if (cut) cuts.push(cut);
    retain(this.search.bundle, cuts);
  }

  /** Multipliers of the rows, by default their duals. Those of merged rows go to the oracles' own cuts. */
  multipliers(rowWeights: Float64Array, duals: Float64Array = this.#duals()): Multipliers {
    if (!this.hasMerged) return { cuts: this.search.bundle.cuts, weights: duals, rowWeights };
    const parts = this.rows.flatMap((row, k) =>
      sourcesOf(row).map(({ cut, share }) => ({ cut, weight: share * duals[k] })),
    );
    const weights = Float64Array.from(parts, ({ weight }) => weight);
    return { cuts: parts.map(({ cut }) => cut), weights, rowWeights };
  }

  /** The multipliers of the rows as they stand, which hold even the cuts that have been forgotten. */
  merged(rowWeights: Float64Array): Multipliers<Reduced> {
    const cuts = this.rows.map((row) => ({ ...row, length: row.cut?.length ?? norm(row.slope) }));
    return { cuts, weights: this.#duals(), rowWeights };
  }

  #duals(): Float64Array {
    const duals = slabVector(this.rows.length);
    this.rows.forEach(({ dual }, k) => (duals[k] = dual));
    return duals;
  }

  save(): StoredCuts {
    return {
      rows: this.rows.map((row) => ({ ...row, cut: undefined })),
      hasMerged: this.hasMerged,
    };
  }
}

/** A number that cuts with the same slope share, if they are of one group or of none. */
function keyOf({ group, slope }: BundleCut): number {
  return group >= 0 ? group : -1 - (isPacked(slope) ? (slope.indices[0] ?? 0) : 0);
}
