import { PrimalDual, RowSystem } from "@vc/barrier/internal";
import { lastingVector, norm, slabCopy } from "@vc/linalg/vectors";
import type { Multipliers, Search, Step } from "@vc/oracle/internal";
import { DENSE } from "../constants.js";
import type { CutStore } from "./cut-store.js";
import { unitsOf } from "./metric.js";
import type { Polytope, RowKind } from "./polytope.js";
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
}

/** The polytope with its iterate in the space of the variables. Its matrices last for one step. */
export class DensePolytope implements Polytope {
  system!: RowSystem;
  newton!: PrimalDual;
  /** Each row's leverage score as last computed or estimated. */
  sigma!: Float64Array;
  /** The index of the level row, if there is one. */
  levelRow = 0;
  /** The rows from this index on have yet to be brought into the iterate; −1 if there is none. */
  firstFresh = -1;
  F?: number;

  private firstCut = 0;
  private cuts: CutRow[] = [];
  private scratch!: Float64Array;
  private last?: DenseIterate;

  constructor(
    readonly search: Search,
    private readonly store: CutStore,
    saved?: StoredDense,
  ) {
    this.last = saved?.iterate;
  }

  open(): void {
    const { domain, bundle } = this.search;
    const { groups } = bundle;
    const n = domain.interior.length;
    this.cuts = this.store.rows;
    this.levelRow = 2 * n + domain.rows.length;
    this.firstCut = this.levelRow + Math.min(groups, 1);
    const denseRows = this.firstCut - 2 * n + this.cuts.length;
    this.system = new RowSystem({ columns: n + groups, boxed: n, denseRows });
    this.newton = new PrimalDual(this.system);
    this.sigma = this.system.perRow();
    this.scratch = this.system.perRow();
    this.F = undefined;
    this.firstFresh = -1;
    const cutoff = groups > 0 && bundle.cutoff ? bundle.cutoff.value : 0;
    this.#writeRows(cutoff);
    const { last } = this;
    if (last?.point.length === n + groups && !(last.cutoff < cutoff)) this.#resume(last);
  }

  #writeRows(cutoff: number): void {
    const { system } = this;
    const { domain, bundle } = this.search;
    const { boxed: n, columns, matrix } = system;
    system.setBox(domain.region.box.lower, domain.region.box.upper);
    let i = 0;
    for (const { slope, offset } of domain.rows) system.setRow(i++, slope, offset);
    if (bundle.groups > 0) {
      matrix.fill(1, i * columns + n, (i + 1) * columns);
      system.limits[2 * n + i++] = cutoff;
    }
    for (const { slope, offset, group } of this.cuts) {
      if (group >= 0) matrix[i * columns + n + group] = -1;
      system.setRow(i++, slope, offset);
    }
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
      onRestart();
    }
    yield this.#restart();
  }

  recentre(): Step<boolean> {
    return recentre(this.newton, this);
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
    for (let i = 0; i < levelRow; i++)
      slack[i] = Math.max(Math.abs(slack[i]), Number.EPSILON * Math.abs(system.limits[i]));
    const room = near.map(
      (_, j) => 1 / Math.sqrt(slack[j] ** -2 + slack[n + j] ** -2 + proximal[j]),
    );
    const spreads = cuts.map(({ slope }) => norm(slope.map((at, j) => at * room[j])));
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

  /** H is that of the rows from `firstRow` on, plus `extra` on the diagonal. */
  measure(extra = this.newton.proximal, firstRow = 0): boolean {
    const { system, scratch } = this;
    const { slack } = this.newton;
    for (let i = 0; i < system.rows; i++) scratch[i] = i < firstRow ? 0 : 1 / (slack[i] * slack[i]);
    if (!system.factor(scratch, extra)) return false;
    system.leverage(scratch, this.sigma);
    this.search.counts.leverageComputations++;
    this.F = system.halfLogDet();
    return true;
  }

  reweigh(rule: (weight: number, sigma: number, kind: RowKind) => number): void {
    const { sigma, levelRow, firstCut } = this;
    const { target } = this.newton;
    const sides = 2 * this.system.boxed;
    for (let i = 0; i < target.length; i++) {
      const kind = i < sides ? "side" : i === levelRow && i < firstCut ? "level" : "row";
      target[i] = rule(target[i], sigma[i], kind);
    }
  }

  multipliers(): Multipliers {
    const { dual } = this.newton;
    return {
      cuts: this.search.bundle.cuts,
      weights: dual.subarray(this.firstCut),
      rowWeights: dual.subarray(2 * this.system.boxed, this.levelRow),
    };
  }

  isTelling(): boolean {
    return true;
  }

  mayLoosen(): boolean {
    return true;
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
    this.cuts.forEach((row, k) => (row.sigma = this.sigma[this.firstCut + k]));
    this.store.thin(threshold);
  }

  close(usable: boolean): void {
    const { search, system, sigma, firstCut } = this;
    const { point, slack, dual, target } = this.newton;
    this.cuts.forEach((row, k) => {
      const i = firstCut + k;
      row.slack = slack[i];
      row.dual = dual[i];
      row.weight = target[i];
      row.sigma = sigma[i];
    });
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
    return { iterate: this.last };
  }
}
