import { DualNewton, type Barrier, type Frame, type GramState } from "@vc/barrier/internal";
import { dot, scaledNorm, valuesOf } from "@vc/linalg/vectors";
import type { Multipliers, Search, Step } from "@vc/oracle/internal";
import type { CutStore } from "../centers/cut-store.js";
import { unitsOf } from "../centers/metric.js";
import type { Polytope } from "../centers/polytope.js";
import { anchorOf, type ProximalState } from "../centers/proximal-term.js";
import { newRow, type Row } from "../centers/row.js";
import { DECREMENT, WIDE } from "../constants.js";
import { frameAround } from "./frame.js";
import { nextStride, type Stride } from "./stride.js";

/** What lasts from step to step, besides the rows and their Gram matrix. */
interface State {
  level: Barrier;
  /** Whether the duals are of no use, so that the centering has to start afresh. */
  cold: boolean;
  stride?: Stride;
  asked?: Float64Array;
  /** What the variables' units were last set for, and the cuts that have come since. */
  units?: { radius: number; hasTerm: boolean; age: number };
}

export interface StoredWide extends State {
  /** The known rows, without their slopes. */
  known: Omit<Row, "slope" | "offset" | "group">[];
  /** The store's rows, in the order in which they follow the known ones in `gram`. */
  order: Int32Array;
  groups: number;
  gram?: GramState;
}

/** Room for rows beyond those that are needed now. */
const SPARE_ROWS = 16;

/**
 * The polytope with its iterate in the space of the cuts: O(kn) memory for k rows, and as a rule
 * O(kn + k³) time for a step, since their Gram matrix is only ever updated. The box has no barrier
 * here, so variables that belong on a bound go there. Each variable that the equalities have
 * eliminated adds a row for its proximal term.
 */
export class WidePolytope implements Polytope {
  private newton!: DualNewton<Row>;
  private readonly known: Row[];
  private readonly state: State;
  private levelSigma = 0;
  private frame!: Frame;
  private rho = 1;
  private mostSteps = 0;
  /** Whether this center took a stiffer proximal term, or a fresh start. */
  private wasRescued = false;

  constructor(
    private readonly search: Search,
    private readonly store: CutStore,
    private readonly proximal: ProximalState,
    saved: StoredWide = emptyWide(),
  ) {
    const { known, order, groups, gram, ...state } = saved;
    const { rows, subspace } = search.domain;
    this.known = [
      ...rows.map(({ slope, offset }) => newRow(slope, offset, -1)),
      ...subspace.coupling
        .filter((slope) => slope.some((entry) => entry !== 0))
        .map((slope) => ({ ...newRow(slope, 0, -1), compliance: 1 })),
    ].map((row, i) => ({ ...row, ...known[i] }));
    this.state = state;
    const held = gram ? [...this.known, ...Array.from(order, (k) => store.rows[k])] : [];
    this.#allocate(groups, held, gram);
  }

  #allocate(groups: number, held: Row[], gram?: GramState): void {
    const { search, store, known } = this;
    const cuts = store.rows.length;
    const growth = Math.max(0, Math.min(cuts + 64, store.capacity() - cuts));
    const capacity = known.length + cuts + growth + groups + SPARE_ROWS;
    this.newton = new DualNewton(search.domain.interior.length, capacity, groups, this.state.level);
    if (gram) this.newton.load(held, gram);
  }

  open(): boolean {
    const { search, store, state, known } = this;
    const { groups } = search.bundle;
    const asked = state.asked ?? search.domain.start;
    state.stride = this.proximal.term ? undefined : nextStride(search, asked, state.stride);
    const { gram, rows, groups: before } = this.newton;
    state.cold ||= groups !== before;
    if (groups !== before || known.length + store.rows.length > gram.capacity) {
      const saved = gram.save();
      gram.work.release();
      this.#allocate(groups, rows, saved);
    }
    this.#setUnits(this.newton.hold([...known, ...store.rows]));
    return true;
  }

  #setUnits(newRows: number): void {
    const { state, newton } = this;
    const { term } = this.proximal;
    const { radius, box } = this.search.domain.region;
    const { units } = state;
    const isSame = units?.radius === radius && units.hasTerm === !!term;
    if (isSame && (!term || units.age <= WIDE.rescaleAfter * newton.rows.length)) {
      units.age += Math.max(newRows, 1);
      return;
    }
    state.units = { radius, hasTerm: !!term, age: Math.max(newRows, 1) };
    state.cold ||= !isSame;
    const scales = term ? unitsOf(term.metric) : box.upper.map((at, j) => at - box.lower[j]);
    newton.gram.rescale(scales);
    // An eliminated variable is held as firmly as the typical variable of its equation.
    for (const row of this.known.filter(({ compliance }) => compliance !== undefined)) {
      row.compliance =
        scaledNorm(row.slope, scales) ** 2 / valuesOf(row.slope).filter(Boolean).length;
    }
  }

  /** This form cannot do without a proximal term, and reads it at each start. */
  setProximal(): void {}

  /**
   * From the last iterate, with an ever stiffer proximal term; else afresh; else with all the box,
   * as the rows may leave only its rim.
   */
  *starts(): Generator<void> {
    const { state } = this;
    const { term } = this.proximal;
    const { after, factor, tries } = WIDE.stiffen;
    const restore = this.#mark();
    for (let attempt = 0; term && attempt < tries; attempt++) {
      this.wasRescued = attempt > 0;
      yield this.#place(WIDE.toBound, after);
      restore();
      term.weight *= factor;
    }
    this.wasRescued = true;
    for (const share of state.cold ? [WIDE.toBound, 1] : [WIDE.toBound, WIDE.toBound, 1]) {
      yield this.#place(share, WIDE.mostSteps);
      state.cold = true;
    }
    if (term) term.weight /= factor ** tries;
  }

  /** Gives a function that brings the iterate back to where it is now. */
  #mark(): () => void {
    const { cold, level } = this.state;
    const barriers = [...this.newton.rows, level];
    const marked = barriers.map(({ weight, dual, slack }) => ({ weight, dual, slack }));
    return () => {
      barriers.forEach((barrier, i) => Object.assign(barrier, marked[i]));
      this.state.cold = cold;
    };
  }

  /** Sets the proximal term, and lets each variable go this share of the way to its bounds. */
  #place(share: number, mostSteps: number): void {
    const { search, state, newton } = this;
    const { term } = this.proximal;
    const anchor = term ? anchorOf(term, search) : state.stride!.anchor;
    this.frame = frameAround(anchor, search, share);
    this.rho = term?.weight ?? state.stride!.length ** -2;
    this.mostSteps = mostSteps;
    newton.begin(this.frame, this.rho, state.cold, search.resolution() || 1);
    state.cold = false;
  }

  *recentre(): Step<boolean> {
    const { newton } = this;
    for (let step = 1; step <= this.mostSteps && newton.step() > 0; step++) {
      if (newton.miss() < DECREMENT) return true;
      if (step % WIDE.usualSteps === 0 || this.search.expired()) yield this.multipliers();
    }
    return false;
  }

  measure(): boolean {
    const { rows } = this.newton;
    const sigma = this.newton.leverage();
    if (!sigma) return false;
    this.search.counts.leverageComputations++;
    rows.forEach((row, i) => (row.sigma = sigma[i]));
    this.levelSigma = sigma[rows.length];
    return true;
  }

  reweigh(rule: (weight: number, sigma: number, isLevel: boolean) => number): void {
    const { rows, level, groups } = this.newton;
    for (const row of rows) row.weight = rule(row.weight, row.sigma, false);
    if (groups > 0) level.weight = rule(level.weight, this.levelSigma, true);
  }

  multipliers(): Multipliers {
    return this.store.multipliers(this.rowWeights());
  }

  rowWeights(): Float64Array {
    return Float64Array.from(this.search.domain.rows, (_, i) => this.known[i].dual);
  }

  isTelling(): boolean {
    const { term } = this.proximal;
    const { numbers, every } = WIDE.handBack;
    if (!term || this.newton.rows.length * term.metric.base.length < numbers) return true;
    return term.metric.updates % every === 0 || this.depth() <= this.search.resolution();
  }

  /** A proof takes about a cut for each variable off its bounds, and those cannot all be held. */
  cannotProve(): boolean {
    const { store, proximal } = this;
    const { metric, firstLetOut = Infinity } = proximal.term ?? {};
    return store.hasMerged || (metric?.updates ?? 0) - firstLetOut >= store.capacity();
  }

  mayLoosen(): boolean {
    return !this.wasRescued && !this.cannotProve();
  }

  dimension(): number {
    const { bundle, domain } = this.search;
    return bundle.cutoff ? this.newton.rows.length : domain.interior.length;
  }

  point(): Float64Array {
    const point = this.frame.anchor.slice();
    const { move } = this.newton;
    for (let j = 0; j < point.length; j++) point[j] += move[j];
    return point;
  }

  depth(): number {
    const { rows, level, slacks, levelSlack } = this.newton;
    const add = (sum: number, { dual, compliance }: Row, i: number): number =>
      compliance === undefined ? sum + dual * slacks[i] : sum;
    return levelSlack + rows.reduce(add, 0) / level.dual;
  }

  fall(): number {
    return this.newton.model().reduce((left, height) => left - height, this.frame.cutoff);
  }

  tension(): number {
    const { rows, level, move, gram } = this.newton;
    let stretch = 0;
    for (let j = 0; j < move.length; j++) stretch += (move[j] / gram.scales[j]) ** 2;
    const add = (sum: number, { weight, compliance }: Row): number =>
      compliance === undefined ? sum + weight : sum;
    return (this.rho * stretch) / rows.reduce(add, level.weight);
  }

  drag(): number {
    const { move, force, level } = this.newton;
    const { anchor } = this.frame;
    const { lower, upper } = this.search.domain.region.box;
    let sum = 0;
    for (let j = 0; j < move.length; j++) {
      sum += force[j] * (anchor[j] + move[j] - (force[j] > 0 ? lower[j] : upper[j]));
    }
    return sum / level.dual;
  }

  drop(threshold: number): void {
    this.state.asked = this.point();
    const { rows } = this.store;
    this.store.thin(threshold, WIDE.slackCuts);
    if (this.store.rows !== rows) this.newton.hold([...this.known, ...this.store.rows]);
  }

  close(usable: boolean): void {
    this.state.cold ||= !usable;
    this.search.counts.factorizations += this.newton.takeCount();
  }

  iterate(): { point?: Float64Array; heights: number[] } {
    const { asked: point } = this.state;
    if (!point) return { heights: [] };
    const heights = new Array<number>(this.search.bundle.groups).fill(-Infinity);
    for (const { group, slope, offset } of this.search.bundle.cuts) {
      if (group >= 0) heights[group] = Math.max(heights[group], dot(slope, point) - offset);
    }
    return { point, heights };
  }

  /** The last point was outside the objective's domain, and only this share of its step was usable. */
  stepBack(share: number): void {
    if (this.state.stride) this.state.stride.length *= share;
  }

  save(): StoredWide {
    const { rows, groups, gram } = this.newton;
    const known = this.known.map(({ weight, dual, slack, sigma, compliance }) => {
      return { weight, dual, slack, sigma, compliance };
    });
    const places = new Map<Row, number>(this.store.rows.map((row, k) => [row, k]));
    const order = Int32Array.from(rows.slice(known.length), (row) => places.get(row)!);
    return { ...this.state, known, order, groups, gram: gram.save() };
  }

  release(): void {
    this.newton.gram.work.release();
  }
}

function emptyWide(): StoredWide {
  const level = { weight: 1, dual: 0, slack: 0 };
  return { level, cold: true, known: [], order: new Int32Array(), groups: 0 };
}
