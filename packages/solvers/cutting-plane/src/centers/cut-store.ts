import { equal } from "@vc/linalg/vectors";
import { retain } from "@vc/oracle/internal";
import type { BundleCut, Search } from "@vc/oracle/internal";
import { forgetSources, mergeWeakest } from "./merge.js";
import { newRow, type CutRow } from "./row.js";

export interface StoredCuts {
  rows: Omit<CutRow, "cut">[];
  hasMerged: boolean;
}

/** The cuts that a method holds, oldest first. The bundle keeps those that are kept here. */
export class CutStore {
  rows: CutRow[];
  hasMerged: boolean;
  /** The rows from the last oracle call. */
  private newest = new Set<CutRow>();

  /** `capacity` gives the most rows to hold from one step to the next. */
  constructor(
    private readonly search: Search,
    saved: StoredCuts = { rows: [], hasMerged: false },
    readonly capacity: () => number = () => Infinity,
  ) {
    ({ rows: this.rows, hasMerged: this.hasMerged } = saved);
  }

  /** Case 1: takes in the bundle's new cuts, and whatever has happened to its old ones. */
  update(): void {
    const waiting = new Map<number | undefined, BundleCut>();
    for (const cut of this.search.bundle.cuts) waiting.set(cut.id, cut);
    this.rows = this.rows.filter((row) => {
      if (row.sources) return true;
      row.cut = waiting.get(row.id);
      row.offset = row.cut?.offset ?? NaN;
      return waiting.delete(row.id);
    });
    const byGroup = new Map<number, CutRow[]>();
    const fresh = this.#deepest([...waiting.values()]);
    for (const { group } of fresh) byGroup.set(group, []);
    for (const row of this.rows) byGroup.get(row.group)?.push(row);
    this.newest = new Set(fresh.map((cut) => this.#admit(cut, byGroup.get(cut.group)!)));
    this.#publish();
  }

  /** Of more cuts than can be held, the objective's and then those that cut deepest. */
  #deepest(cuts: BundleCut[]): BundleCut[] {
    if (cuts.length <= this.capacity()) return cuts;
    // Each group needs a cut. Its newest is the best one to have.
    const needed = new Map(cuts.map((cut) => [cut.group, cut]));
    const rank = (cut: BundleCut): number =>
      cut.group < 0 ? cut.level / cut.length : needed.get(cut.group) === cut ? Infinity : 1e300;
    return cuts.toSorted((a, b) => rank(b) - rank(a) || 0).slice(0, this.capacity());
  }

  /** Of two cuts with the same slope only the deeper one counts, in the older one's place. */
  #admit(cut: BundleCut, ofGroup: CutRow[]): CutRow {
    const { id, slope, offset, group, length } = cut;
    const twin = ofGroup.find((row) => row.cut?.length === length && equal(row.slope, slope));
    if (twin) return twin.offset < offset ? twin : Object.assign(twin, { id, cut, slope, offset });
    const row = Object.assign(newRow(slope, offset, group), { id, cut });
    this.rows.push(row);
    ofGroup.push(row);
    return row;
  }

  /**
   * Case 2: drops the cuts whose σ is below `threshold`, but never the newest or a group's strongest,
   * and those of `separate` only beyond `room` cuts. Then merges the weakest until the rest fit.
   */
  thin(threshold: number, room = 0): void {
    const { rows, newest } = this;
    const strongest = new Float64Array(this.search.bundle.groups);
    for (const { group, sigma } of rows) {
      if (group >= 0) strongest[group] = Math.max(strongest[group], sigma);
    }
    const weak = rows.filter(
      (row) => row.sigma < threshold && !newest.has(row) && row.sigma !== strongest[row.group],
    );
    const dropped = new Set<CutRow>();
    for (const row of weak.sort((a, b) => a.sigma - b.sigma)) {
      const hasRoom = rows.length - dropped.size <= Math.min(room, this.capacity());
      if (!(hasRoom && row.cut?.kind === "separation")) dropped.add(row);
    }
    if (dropped.size > 0) this.rows = rows.filter((row) => !dropped.has(row));
    if (this.rows.length > this.capacity()) {
      this.hasMerged = true;
      this.rows = mergeWeakest(this.rows, this.capacity(), newest);
      forgetSources(this.rows, this.capacity());
    }
    this.#publish();
  }

  #publish(): void {
    const cuts: BundleCut[] = [];
    for (const { cut } of this.rows) if (cut) cuts.push(cut);
    retain(this.search.bundle, cuts);
  }

  save(): StoredCuts {
    return {
      rows: this.rows.map((row) => ({ ...row, cut: undefined })),
      hasMerged: this.hasMerged,
    };
  }
}
