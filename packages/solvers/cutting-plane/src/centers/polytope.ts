import { PrimalDual, RowSystem } from "@vc/barrier/internal";
import { lastingVector, norm, slabCopy } from "@vc/linalg/vectors";
import { retain } from "@vc/oracle/internal";
import type { Multipliers, Search } from "@vc/oracle/internal";
import type { Center } from "./proximal-term.js";
import { mergeRepeats } from "./repeats.js";

/** What is kept of a polytope between steps. The lists have an entry for each row. */
export interface PolytopeState {
  point: Float64Array;
  slack: Float64Array;
  dual: Float64Array;
  weight: Float64Array;
  sigma: Float64Array;
  /** The search radius and the value to beat that the iterate belongs to. */
  radius: number;
  cutoff: number;
}

/** A new cut's weight until its σ is known: a cut through the center ends up near this. */
export const NEW_WEIGHT = 0.7;
/** How far a fresh start moves from the best point toward the known interior, if the proximal term allows. */
const INWARD = 0.01;

/**
 * The set that still holds the solutions, with a Newton iterate in it, for the length of one step.
 *
 * Its variables are z and one height t for each group of terms. Its rows are the box, the known
 * rows, the level row Σ t ≤ best value, and the cuts: an objective's cut lies under its group's t.
 * So every cut is as deep as the best value allows, and deepens when that value falls.
 */
export class Polytope implements Center {
  readonly system: RowSystem;
  readonly newton: PrimalDual;
  /** Each row's leverage score as last computed or estimated. */
  readonly sigma: Float64Array;
  /** Scratch space with an entry for each row. */
  readonly scratch: Float64Array;
  /** The index of the level row, if there is one, and of the first cut. */
  readonly levelRow: number;
  readonly firstCut: number;
  /** The rows from this index on have yet to be brought into the iterate. */
  firstFresh: number;
  /** The rows from this index on came from the last oracle call. */
  readonly firstNew: number;
  /** The barrier's value where σ was last computed, if it was in this step. */
  F?: number;

  constructor(
    readonly search: Search,
    saved?: PolytopeState,
  ) {
    const { domain, bundle } = search;
    const { groups } = bundle;
    const n = domain.interior.length;
    this.levelRow = 2 * n + domain.rows.length;
    this.firstCut = this.levelRow + Math.min(groups, 1);
    const cutoff = groups > 0 && bundle.cutoff ? bundle.cutoff.value : 0;
    const sameShape = saved?.point.length === n + groups;
    if (sameShape) retain(bundle, mergeRepeats(bundle.cuts, saved.slack.length - this.firstCut));

    const denseRows = this.firstCut - 2 * n + bundle.cuts.length;
    const system = (this.system = new RowSystem({ columns: n + groups, boxed: n, denseRows }));
    const newton = (this.newton = new PrimalDual(system));
    this.sigma = system.perRow();
    this.scratch = system.perRow();
    this.#writeRows(cutoff);
    this.firstNew = sameShape ? saved.slack.length : this.firstCut;
    this.firstFresh = -1;
    if (!sameShape || saved.cutoff < cutoff) return;
    this.firstFresh = this.firstNew;
    newton.point.set(saved.point);
    newton.slack.fill(1).set(saved.slack);
    newton.dual.set(saved.dual);
    newton.target.fill(NEW_WEIGHT).set(saved.weight);
    this.sigma.fill(NEW_WEIGHT).set(saved.sigma);
    if (saved.radius === domain.region.radius) return;
    // The box grew, and its sides are as far away as they now truly are.
    system.slacksAt(newton.point, this.scratch);
    for (let i = 0; i < 2 * n; i++) {
      newton.slack[i] = Math.max(newton.slack[i], this.scratch[i]);
      newton.dual[i] = newton.target[i] / newton.slack[i];
    }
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
    for (const { slope, offset, group } of bundle.cuts) {
      if (group >= 0) matrix[i * columns + n + group] = -1;
      system.setRow(i++, slope, offset);
    }
  }

  /** Whether the saved iterate was of no use, so that `restart` has to come first. */
  get cold(): boolean {
    return this.firstFresh < 0;
  }

  /** Starts near the best point, inside the known rows, with a generous slack on every cut. */
  restart(): void {
    const { system, newton, firstCut, levelRow, scratch } = this;
    const { point, slack, dual, target, proximal } = newton;
    const { domain } = this.search;
    const { cuts, cutoff, groups } = this.search.bundle;
    const n = system.boxed;
    const near = cutoff?.at ?? domain.start;
    const way = near.map((at, j) => domain.interior[j] - at);
    const share = way.reduce(
      (most, step, j) => Math.min(most, 1 / (Math.abs(step) * Math.sqrt(proximal[j]))),
      INWARD,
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

  /** Computes σ at the iterate, for H plus `extra` on the diagonal. False if H is singular. */
  measure(extra?: Float64Array, firstRow = 0): boolean {
    const { system, scratch } = this;
    const { slack } = this.newton;
    for (let i = 0; i < system.rows; i++) scratch[i] = i < firstRow ? 0 : 1 / (slack[i] * slack[i]);
    if (!system.factor(scratch, extra)) return false;
    system.leverage(scratch, this.sigma);
    this.search.counts.leverageComputations++;
    this.F = system.halfLogDet();
    return true;
  }

  /** The iterate's multipliers, which are the evidence for a bound or for emptiness. */
  multipliers(): Multipliers {
    const { dual } = this.newton;
    return {
      cuts: this.search.bundle.cuts,
      weights: dual.subarray(this.firstCut),
      rowWeights: dual.subarray(2 * this.system.boxed, this.levelRow),
    };
  }

  depth(): number {
    return this.search.bundle.groups > 0
      ? this.newton.gap() / this.newton.dual[this.levelRow]
      : Infinity;
  }

  fall(): number {
    const { slack } = this.newton;
    const { groups, cuts } = this.search.bundle;
    const least = new Array<number>(groups).fill(Infinity);
    cuts.forEach(({ group }, k) => {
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

  /** Drops the cuts whose σ is below `threshold`, but never the newest. Only `save` may follow. */
  drop(threshold: number): void {
    const { newton, sigma, firstCut, firstNew } = this;
    const { slack, dual, target } = newton;
    const { bundle } = this.search;
    const strongest = new Array<number>(bundle.groups).fill(0);
    bundle.cuts.forEach(({ group }, k) => {
      if (group >= 0) strongest[group] = Math.max(strongest[group], sigma[firstCut + k]);
    });
    let kept = firstCut;
    const cuts = bundle.cuts.filter(({ group }, k) => {
      const i = firstCut + k;
      const lastOfGroup = group >= 0 && sigma[i] === strongest[group];
      if (sigma[i] < threshold && i < firstNew && !lastOfGroup) return false;
      slack[kept] = slack[i];
      dual[kept] = dual[i];
      target[kept] = target[i];
      sigma[kept++] = sigma[i];
      return true;
    });
    retain(bundle, cuts);
  }

  save(): PolytopeState {
    const { system, newton, search } = this;
    const rows = this.firstCut + search.bundle.cuts.length;
    return {
      point: slabCopy(newton.point),
      slack: slabCopy(newton.slack, rows),
      dual: slabCopy(newton.dual, rows),
      weight: slabCopy(newton.target, rows),
      sigma: slabCopy(this.sigma, rows),
      radius: search.domain.region.radius,
      cutoff: search.bundle.groups > 0 ? system.limits[this.levelRow] : 0,
    };
  }

  release(): void {
    this.search.counts.factorizations += this.system.factorizations;
    this.system.release();
  }
}
