import { DualNewton, type Barrier, type Frame, type GramState } from "@vc/barrier/internal";
import { equal } from "@vc/linalg/vectors";
import { retain, SEPARATION } from "@vc/oracle/internal";
import type { BundleCut, Multipliers, Search } from "@vc/oracle/internal";
import { NEW_WEIGHT } from "../centers/polytope.js";
import type { Center } from "../centers/proximal-term.js";
import { forgetSources, merged, sourcesOf, weakestPair, type WideRow } from "./merge.js";

/** The stored form. The known rows come first, and are stored without their slopes. */
export interface StoredWidePolytope {
  known: (Barrier & { sigma: number })[];
  rows: WideRow[];
  level: Barrier;
  groups: number;
  gram?: GramState;
  cold: boolean;
}

/** Room for rows beyond those that are needed now. */
const SPARE_ROWS = 16;
/** Up to this many cuts, slack constraints stay. Else long steps break the same ones by turns, for ever. */
const ROOM = 200;

/**
 * The polytope of `Polytope`, with the iterate in the space of its rows. It lasts from step to
 * step, since its Gram matrix is only ever updated. Its rows are the known rows, a proximal term
 * for each variable that the equalities have eliminated, and the cuts.
 */
export class WidePolytope implements Center {
  newton!: DualNewton;
  readonly rows: WideRow[];
  readonly level: Barrier;
  /** Whether the duals are of no use, so that `restart` has to come first. */
  cold: boolean;
  private readonly firstCut: number;
  /** The rows from the last oracle call, and those of them that have no dual yet. */
  private newest = new Set<WideRow>();
  private frame!: Frame;
  private rho = 1;

  constructor(
    private readonly search: Search,
    private readonly mostCuts: () => number,
    saved?: StoredWidePolytope,
  ) {
    const { rows, subspace } = search.domain;
    const unset = { group: -1, weight: NEW_WEIGHT, sigma: NEW_WEIGHT, dual: 0, slack: 0 };
    const known = [
      ...rows.map(({ slope, offset }) => ({ ...unset, slope, offset })),
      ...subspace.coupling
        .filter((slope) => slope.some((entry) => entry !== 0))
        .map((slope) => ({ ...unset, slope, offset: 0, compliance: 1 })),
    ].map((row, i) => ({ ...row, ...saved?.known[i] }));
    this.firstCut = known.length;
    this.rows = [...known, ...(saved?.rows ?? [])];
    this.level = saved?.level ?? { weight: 1, dual: 0, slack: 0 };
    this.cold = saved?.cold ?? true;
    this.#allocate(this.rows.length, saved?.groups ?? 0, saved?.gram);
  }

  #allocate(needed: number, groups: number, state?: GramState): void {
    const n = this.search.domain.interior.length;
    const cuts = needed - this.firstCut;
    const capacity = needed + SPARE_ROWS + Math.max(0, Math.min(cuts + 64, this.mostCuts() - cuts));
    this.newton = new DualNewton(n, capacity, groups, this.rows, this.level);
    const slopes = this.rows.map(({ slope }) => slope);
    if (state) this.newton.gram.load(slopes, state);
    else for (const slope of slopes) this.newton.gram.push(slope);
  }

  /** Brings the rows in line with the bundle's cuts. */
  update(): void {
    const { rows, firstCut } = this;
    const { cuts, groups } = this.search.bundle;
    const waiting = new Map(cuts.map((cut) => [cut.id, cut]));
    for (const row of rows.slice(firstCut)) {
      const cut = row.cut && waiting.get(row.cut.id);
      if (cut) Object.assign(row, { cut, offset: cut.offset });
      if (row.cut && !waiting.delete(row.cut.id)) this.#remove(row);
    }
    const fresh = this.#deepest([...waiting.values()]);
    const { gram } = this.newton;
    this.cold ||= groups !== this.newton.groups;
    if (groups !== this.newton.groups || rows.length + fresh.length > gram.capacity) {
      const state = gram.save();
      gram.work.release();
      this.#allocate(rows.length + fresh.length, groups, state);
    }
    this.newest = new Set(fresh.map((cut) => this.#admit(cut)));
    this.#publish();
  }

  /** Of more cuts than can be held, the objective's and then those that cut deepest. */
  #deepest(cuts: BundleCut[]): BundleCut[] {
    const { recent } = this.search.bundle;
    if (cuts.length <= this.mostCuts()) return cuts;
    const rank = (cut: BundleCut): number =>
      cut.group < 0 ? cut.level / cut.length : recent.includes(cut) ? Infinity : 1e300;
    return cuts.toSorted((a, b) => rank(b) - rank(a) || 0).slice(0, this.mostCuts());
  }

  /** Of two cuts with the same slope only the deeper one counts. */
  #admit(cut: BundleCut): WideRow {
    const { slope, offset, group, length } = cut;
    const twin = this.rows.find(
      (row) => row.cut?.length === length && row.group === group && equal(row.slope, slope),
    );
    if (twin) return twin.offset < offset ? twin : Object.assign(twin, { cut, slope, offset });
    const unset = { weight: NEW_WEIGHT, sigma: NEW_WEIGHT, dual: 0, slack: 0 };
    return this.#push({ ...unset, cut, slope, offset, group });
  }

  #push(row: WideRow): WideRow {
    this.rows.push(row);
    this.newton.gram.push(row.slope);
    return row;
  }

  #remove(row: WideRow): void {
    const i = this.rows.indexOf(row);
    this.newton.gram.remove(i);
    this.rows[i] = this.rows[this.rows.length - 1];
    this.rows.pop();
  }

  #publish(): void {
    const cuts = this.rows.flatMap(({ cut }) => cut ?? []);
    retain(
      this.search.bundle,
      cuts.sort((a, b) => a.id - b.id),
    );
  }

  /** Sets the unit of each variable in the proximal term, at the cost of a k²n product. */
  rescale(scales: Float64Array): void {
    const { gram } = this.newton;
    gram.scales.set(scales);
    gram.refresh();
    // An eliminated variable is held as firmly as the typical variable of its equation.
    for (const row of this.rows.filter(({ compliance }) => compliance !== undefined)) {
      let [sum, count] = [0, 0];
      row.slope.forEach((entry, j) => {
        sum += (entry * scales[j]) ** 2;
        if (entry !== 0) count++;
      });
      row.compliance = sum / count;
    }
  }

  /** Gives a function that brings the iterate back to where it is now. */
  mark(): () => void {
    const { cold } = this;
    const barriers = [...this.rows, this.level];
    const marked = barriers.map(({ weight, dual, slack }) => ({ weight, dual, slack }));
    return () => {
      barriers.forEach((barrier, i) => Object.assign(barrier, marked[i]));
      this.cold = cold;
    };
  }

  /** Moves the anchor and the level row, and gives each new row its first dual. */
  place(frame: Frame, rho: number): void {
    const { newton, rows, level } = this;
    [this.frame, this.rho] = [frame, rho];
    if (this.cold) for (const row of rows) row.dual = 0;
    newton.begin(frame, rho);
    const fresh = rows.filter((row) => row.dual === 0 && row.compliance === undefined);
    const { scales } = newton.gram;
    for (const row of fresh) {
      // Its dual is that of the center if no other dual moved. A new cut is above the old model.
      let spread = 0;
      for (let j = 0; j < scales.length; j++) spread += (row.slope[j] * scales[j]) ** 2;
      spread *= (row.weight * (this.cold ? fresh.length : 1)) / rho;
      const actual = newton.slacks[rows.indexOf(row)];
      const root = Math.sqrt(actual * actual + 4 * spread);
      row.slack = actual > 0 ? (actual + root) / 2 : (2 * spread) / (root - actual);
      row.slack ||= level.slack || this.search.resolution() || 1;
      row.dual = row.weight / row.slack;
    }
    if (this.cold && newton.groups > 0) {
      level.dual = rows.reduce((sum, { group, dual }) => sum + (group < 0 ? 0 : dual), 0);
      level.dual /= newton.groups;
      level.slack = level.weight / level.dual;
    }
    this.cold = false;
    if (fresh.length === 0) return;
    const sums = new Array<number>(newton.groups).fill(0);
    for (const { group, dual } of rows) if (group >= 0) sums[group] += dual;
    for (const row of rows) if (row.group >= 0) row.dual *= level.dual / sums[row.group];
    newton.readDuals();
  }

  /** The iterate's multipliers, on the oracles' own cuts. */
  multipliers(): Multipliers {
    const cuts: BundleCut[] = [];
    const weights: number[] = [];
    for (const row of this.rows) {
      for (const { cut, share } of sourcesOf(row)) {
        cuts.push(cut);
        weights.push(share * row.dual);
      }
    }
    const rowWeights = Float64Array.from(this.search.domain.rows, (_, i) => this.rows[i].dual);
    return { cuts, weights: Float64Array.from(weights), rowWeights };
  }

  point(): Float64Array {
    const point = this.frame.anchor.slice();
    const { move } = this.newton;
    for (let j = 0; j < point.length; j++) point[j] += move[j];
    return point;
  }

  depth(): number {
    const { slacks, levelSlack } = this.newton;
    const add = (sum: number, { dual, compliance }: WideRow, i: number): number =>
      compliance === undefined ? sum + dual * slacks[i] : sum;
    return levelSlack + this.rows.reduce(add, 0) / this.level.dual;
  }

  fall(): number {
    return this.newton.model().reduce((left, height) => left - height, this.frame.cutoff);
  }

  tension(): number {
    const { move, gram } = this.newton;
    let stretch = 0;
    for (let j = 0; j < move.length; j++) stretch += (move[j] / gram.scales[j]) ** 2;
    const add = (sum: number, { weight, compliance }: WideRow): number =>
      compliance === undefined ? sum + weight : sum;
    return (this.rho * stretch) / this.rows.reduce(add, this.level.weight);
  }

  drag(): number {
    const { move, force } = this.newton;
    const { anchor } = this.frame;
    const { lower, upper } = this.search.domain.region.box;
    let sum = 0;
    for (let j = 0; j < move.length; j++) {
      sum += force[j] * (anchor[j] + move[j] - (force[j] > 0 ? lower[j] : upper[j]));
    }
    return sum / this.level.dual;
  }

  /**
   * Drops the cuts whose σ is below `threshold`, but never the newest, a group's last, or a constraint
   * that there is room for. Then merges the weakest until they are under the cap, and says if it had to.
   */
  thin(threshold: number): boolean {
    const { rows, firstCut } = this;
    const older = (): WideRow[] => rows.slice(firstCut).filter((row) => !this.newest.has(row));
    for (const row of older().sort((a, b) => a.sigma - b.sigma)) {
      if (row.sigma >= threshold) break;
      const isLast =
        row.group >= 0 && !rows.some((other) => other !== row && other.group === row.group);
      const hasRoom = rows.length - firstCut <= Math.min(this.mostCuts(), ROOM);
      if (!isLast && !(hasRoom && row.group === SEPARATION)) this.#remove(row);
    }
    const capped = rows.length - firstCut > this.mostCuts();
    while (rows.length - firstCut > this.mostCuts()) {
      const pair = weakestPair(older()) ?? weakestPair(rows.slice(firstCut));
      if (!pair) break;
      for (const row of pair) this.#remove(row);
      this.#push(merged(...pair));
    }
    if (capped) forgetSources(rows, this.mostCuts());
    this.#publish();
    return capped;
  }

  save(): StoredWidePolytope {
    const { rows, firstCut, level, newton, cold } = this;
    const known = rows.slice(0, firstCut).map(({ weight, dual, slack, sigma, compliance }) => {
      return { weight, dual, slack, sigma, compliance };
    });
    const { groups, gram } = newton;
    return { known, rows: rows.slice(firstCut), level, groups, gram: gram.save(), cold };
  }
}
