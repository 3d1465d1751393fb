import { liftedSystem, PrimalDual, type BoxedSystem } from "@vc/barrier/internal";
import { lastingVector, scaledNorm, slabCopy } from "@vc/linalg/vectors";
import type { Multipliers, Search, Step } from "@vc/oracle/internal";
import { DENSE } from "../constants.js";
import type { CutStore } from "./cut-store.js";
import { unitsOf } from "./metric.js";
import type { Polytope } from "./polytope.js";
import { anchorOf, type ProximalTerm } from "./proximal-term.js";
import { recentre } from "./recentre.js";
import type { CutRow } from "./row.js";

/** What is kept between steps. The lists have an entry for each row that is not a cut. */
export interface DenseIterate {
  point: Float64Array;
  slack: Float64Array;
  dual: Float64Array;
  weight: Float64Array;
  sigma: Float64Array;
  /** The search radius and the value to beat that the iterate belongs to. */
  radius: number;
  cutoff: number;
}

export interface StoredDense {
  iterate?: DenseIterate;
  /** Centering has failed before, so a sparse factor is no longer trusted. */
  needsDigits?: boolean;
}

/** The polytope with its iterate in the space of the variables. Its matrices last for one step. */
export class DensePolytope implements Polytope {
  system!: BoxedSystem;
  newton!: PrimalDual;
  /** Each row's leverage score as last computed or estimated. */
  sigma!: Float64Array;
  /** The rows from this index on have yet to be brought into the iterate; −1 if there is none. */
  firstFresh = -1;
  F?: number;

  /** The rows are the box, the level row if there are groups, the known rows, and the cuts. */
  private levelRow = 0;
  private firstCut = 0;
  private cuts: CutRow[] = [];
  private scratch!: Float64Array;
  private last?: DenseIterate;
  private needsDigits?: boolean;

  constructor(
    readonly search: Search,
    private readonly store: CutStore,
    saved?: StoredDense,
  ) {
    this.last = saved?.iterate;
    this.needsDigits = saved?.needsDigits;
  }

  open(): boolean {
    const { domain, bundle } = this.search;
    const { groups } = bundle;
    const n = domain.interior.length;
    this.cuts = this.store.rows;
    this.levelRow = 2 * n;
    this.firstCut = 2 * n + Math.min(groups, 1) + domain.rows.length;
    const cutoff = groups > 0 && bundle.cutoff ? bundle.cutoff.value : 0;
    const known = domain.rows.map(({ slope, offset }) => ({ slope, offset, group: -1 }));
    const [rows, level] = [[...known, ...this.cuts], groups > 0 ? cutoff : undefined];
    const system = liftedSystem({
      variables: n,
      groups,
      rows,
      level,
      needsDigits: this.needsDigits,
    });
    if (!system) return false;
    this.system = system;
    this.system.setBox(domain.region.box.lower, domain.region.box.upper);
    this.newton = new PrimalDual(this.system);
    this.sigma = this.system.perRow();
    this.scratch = this.system.perRow();
    this.F = undefined;
    this.firstFresh = -1;
    const { last } = this;
    if (last?.point.length === n + groups && !(last.cutoff < cutoff)) this.#resume(last);
    return true;
  }

  #resume(last: DenseIterate): void {
    const { system, sigma, scratch, firstCut } = this;
    const { point, slack, dual, target } = this.newton;
    point.set(last.point);
    slack.set(last.slack);
    dual.set(last.dual);
    target.set(last.weight);
    sigma.set(last.sigma);
    this.firstFresh = firstCut;
    this.cuts.forEach((row, k) => {
      const i = firstCut + k;
      slack[i] = row.slack || 1;
      dual[i] = row.dual;
      target[i] = row.weight;
      sigma[i] = row.sigma;
      if (row.dual > 0) this.firstFresh = i + 1;
    });
    if (last.radius === this.search.domain.region.radius) return;
    // The box grew, and its sides are as far away as they now truly are.
    system.slacksAt(point, scratch);
    for (let i = 0; i < 2 * system.boxed; i++) {
      slack[i] = Math.max(slack[i], scratch[i]);
      dual[i] = target[i] / slack[i];
    }
  }

  setProximal(term: ProximalTerm): void {
    const { proximal, anchor } = this.newton;
    unitsOf(term.metric).forEach((unit, j) => (proximal[j] = term.weight / unit ** 2));
    anchor.set(anchorOf(term, this.search));
  }

  *starts(onRestart: () => void): Generator<void> {
    if (this.firstFresh >= 0) {
      yield;
      this.#reopen();
      onRestart();
    }
    yield this.#restart();
    if (this.needsDigits) return;
    this.#reopen();
    yield this.#restart();
  }

  /** Sets the step up again with the most digits, under the same proximal term. */
  #reopen(): void {
    const { system, newton, needsDigits } = this;
    this.needsDigits = true;
    if (needsDigits || !this.open()) return;
    this.newton.proximal.set(newton.proximal);
    this.newton.anchor.set(newton.anchor);
    this.search.counts.factorizations += system.factorizations;
    system.release();
  }

  recentre(): Step<boolean> {
    return recentre(this.newton, this, this.search);
  }

  /** Starts near the best point, inside the known rows, with a generous slack on every cut. */
  #restart(): void {
    const { system, newton, firstCut, levelRow, scratch } = this;
    const { point, slack, dual, target, proximal } = newton;
    const { domain } = this.search;
    const { cuts } = this;
    const { cutoff, groups } = this.search.bundle;
    const n = system.boxed;
    const near = cutoff?.at ?? domain.start;
    const way = near.map((at, j) => domain.interior[j] - at);
    const share = way.reduce(
      (most, step, j) => Math.min(most, 1 / (Math.abs(step) * Math.sqrt(proximal[j]))),
      DENSE.inward,
    );
    point.fill(0).set(near.map((at, j) => at + share * way[j]));
    system.slacksAt(point, slack);
    // So short a step may be lost in rounding, and leave the point on a side.
    for (let i = 0; i < firstCut; i++)
      slack[i] = Math.max(Math.abs(slack[i]), Number.EPSILON * Math.abs(system.limits[i]));
    const room = near.map(
      (_, j) => 1 / Math.sqrt(slack[j] ** -2 + slack[n + j] ** -2 + proximal[j]),
    );
    const spreads = cuts.map(({ slope }) => scaledNorm(slope, room));
    const heightSpreads = spreads.filter((_, k) => cuts[k].group >= 0);
    const headroom =
      heightSpreads.reduce((sum, at) => sum + at, 0) / heightSpreads.length ||
      this.search.resolution();
    point.fill(-Infinity, n);
    cuts.forEach(({ group }, k) => {
      if (group >= 0) point[n + group] = Math.max(point[n + group], headroom - slack[firstCut + k]);
    });
    system.slacksAt(point, scratch);
    cuts.forEach(({ group }, k) => {
      slack[firstCut + k] = Math.max(scratch[firstCut + k], group < 0 ? spreads[k] : headroom);
    });
    if (groups > 0) slack[levelRow] = Math.max(scratch[levelRow], headroom);
    target.fill(Math.min(0.5, system.columns / system.rows));
    this.sigma.set(target);
    for (let i = 0; i < system.rows; i++) dual[i] = target[i] / slack[i];
    this.firstFresh = system.rows;
  }

  #isLevel(row: number): boolean {
    return row === this.levelRow && this.search.bundle.groups > 0;
  }

  /** Whether a row was known beforehand: a side of the box, or one of the domain's. */
  isKnown(row: number): boolean {
    return row < this.firstCut && !this.#isLevel(row);
  }

  /** H is that of all rows, or of all but the known ones, plus `extra` on the diagonal. */
  measure(extra = this.newton.proximal, withoutKnown = false): boolean {
    const { system, scratch } = this;
    const { slack } = this.newton;
    for (let i = 0; i < system.rows; i++)
      scratch[i] = withoutKnown && this.isKnown(i) ? 0 : 1 / (slack[i] * slack[i]);
    if (!system.factor(scratch, extra)) return false;
    system.leverage(scratch, this.sigma);
    this.search.counts.leverageComputations++;
    this.F = system.halfLogDet();
    return true;
  }

  reweigh(rule: (weight: number, sigma: number, isLevel: boolean) => number): void {
    const { target } = this.newton;
    for (let i = 0; i < target.length; i++)
      target[i] = rule(target[i], this.sigma[i], this.#isLevel(i));
  }

  multipliers(): Multipliers {
    const { firstCut, store } = this;
    const { dual } = this.newton;
    const rowWeights = dual.subarray(firstCut - this.search.domain.rows.length, firstCut);
    return store.multipliers(rowWeights, dual.subarray(firstCut));
  }

  rowWeights(): Float64Array {
    const { length } = this.search.domain.rows;
    return this.last?.dual.subarray(this.firstCut - length) ?? new Float64Array(length);
  }

  isTelling(): boolean {
    return true;
  }

  mayLoosen(): boolean {
    return !this.store.hasMerged;
  }

  dimension(): number {
    return this.system.boxed + Math.min(this.search.bundle.groups, 1);
  }

  depth(): number {
    return this.search.bundle.groups > 0
      ? this.newton.gap() / this.newton.dual[this.levelRow]
      : Infinity;
  }

  fall(): number {
    const { slack } = this.newton;
    const least = new Array<number>(this.search.bundle.groups).fill(Infinity);
    this.cuts.forEach(({ group }, k) => {
      if (group >= 0) least[group] = Math.min(least[group], slack[this.firstCut + k]);
    });
    return least.reduce((sum, at) => sum + at, slack[this.levelRow]);
  }

  tension(): number {
    const { proximal, point, anchor, target } = this.newton;
    let stretch = 0;
    let weight = 0;
    for (let j = 0; j < this.system.boxed; j++)
      stretch += proximal[j] * (point[j] - anchor[j]) ** 2;
    for (let i = 0; i < target.length; i++) weight += target[i];
    return stretch / weight;
  }

  drag(): number {
    const { proximal, point, anchor, dual } = this.newton;
    const { lower, upper } = this.search.domain.region.box;
    const across = (sum: number, at: number, j: number): number =>
      sum + proximal[j] * Math.abs(point[j] - anchor[j]) * (upper[j] - at);
    return lower.reduce(across, 0) / dual[this.levelRow];
  }

  point(): Float64Array {
    return slabCopy(this.newton.point, this.system.boxed, lastingVector);
  }

  drop(threshold: number): void {
    this.#handBack();
    this.store.thin(threshold);
  }

  /** Gives the store's rows their part of the iterate. */
  #handBack(): void {
    const { sigma, firstCut } = this;
    const { slack, dual, target } = this.newton;
    this.cuts.forEach((row, k) => {
      row.slack = slack[firstCut + k];
      row.dual = dual[firstCut + k];
      row.weight = target[firstCut + k];
      row.sigma = sigma[firstCut + k];
    });
    this.cuts = [];
  }

  close(usable: boolean): void {
    const { search, system, sigma, firstCut } = this;
    const { point, slack, dual, target } = this.newton;
    this.#handBack();
    this.last = undefined;
    if (usable) {
      this.last = {
        point: slabCopy(point),
        slack: slabCopy(slack, firstCut),
        dual: slabCopy(dual, firstCut),
        weight: slabCopy(target, firstCut),
        sigma: slabCopy(sigma, firstCut),
        radius: search.domain.region.radius,
        cutoff: search.bundle.groups > 0 ? system.limits[this.levelRow] : 0,
      };
    }
    search.counts.factorizations += system.factorizations;
    system.release();
  }

  iterate(): { point?: Float64Array; heights: ArrayLike<number> } {
    const n = this.search.domain.interior.length;
    const point = this.last?.point;
    return { point: point?.slice(0, n), heights: point?.subarray(n) ?? [] };
  }

  save(): StoredDense {
    return { iterate: this.last, needsDigits: this.needsDigits };
  }
}
