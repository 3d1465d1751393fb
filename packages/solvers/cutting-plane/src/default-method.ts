import { isPacked } from "@vc/linalg/vectors";
import { InputError } from "@vc/oracle";
import { bestMultipliers, MOST_DENSE, mostDenseGroups } from "@vc/oracle/internal";
import type { Method, Outlook, Search, Shape, Step } from "@vc/oracle/internal";
import { CenterMethod, type Progress } from "./centers/center-method.js";
import { seekProof } from "./centers/closing.js";
import { CutStore, type Cap, type StoredCuts } from "./centers/cut-store.js";
import { DensePolytope, type StoredDense } from "./centers/dense-polytope.js";
import { evenOut } from "./centers/metric.js";
import { firstState, type ProximalState } from "./centers/proximal-term.js";
import { Proximal, Safeguarded } from "./centers/proximal.js";
import { CUT_CAP, FURTHER, MOST_IN_A_CALL, MOST_PLAIN } from "./constants.js";
import { shapeOf } from "./shape.js";
import { firstSmoothState, proveSmooth, type SmoothState } from "./smooth/smooth-proof.js";
import type { Stored } from "./stored.js";
import { WidePolytope, type StoredWide } from "./wide/wide-polytope.js";

/**
 * "proximal". It starts in the space of the cuts, and moves to that of the variables once that is the
 * cheaper one or rounding calls for it. Beyond the size of an n × n matrix, only sparse cuts allow that.
 */
export class DefaultMethod implements Method {
  private store: CutStore;
  private readonly proximal: ProximalState;
  private readonly smooth: SmoothState;
  private isTooFull?: boolean;
  private wide?: CenterMethod<WidePolytope>;
  private dense?: CenterMethod<DensePolytope>;

  constructor(
    private readonly search: Search,
    private readonly maxCuts: number | undefined,
    saved: Stored,
  ) {
    this.store = this.#createStore(saved.cuts);
    this.isTooFull = saved.isTooFull;
    this.proximal = saved.proximal ?? firstState();
    this.smooth = saved.smooth ?? firstSmoothState();
    if (saved.wide) this.wide = this.#createWide(saved.wide, saved.progress);
    if (saved.dense) this.dense = this.#createDense(saved.dense, saved.progress);
  }

  get #isCapped(): boolean {
    return this.maxCuts !== undefined || this.search.domain.interior.length > MOST_DENSE;
  }

  /** The default of `maxCuts`, where there is a cap. */
  #usualCap(): number {
    const fitting = Math.floor(CUT_CAP.numbers / this.search.domain.interior.length);
    return Math.min(Math.max(fitting, CUT_CAP.least), CUT_CAP.most);
  }

  /** In the space of the variables, a sparse cut costs next to nothing, and does not count. */
  #createStore(saved?: StoredCuts): CutStore {
    const { bundle } = this.search;
    const counts: Cap["counts"] = ({ slope, group }) =>
      !this.dense || !isPacked(slope) || (group >= 0 && bundle.groups === 1);
    const most = (): number => {
      if (!this.#isCapped) return Infinity;
      const groups = this.dense ? (bundle.best?.cuts.filter(counts).length ?? 0) : bundle.groups;
      return Math.max(this.maxCuts ?? this.#usualCap(), CUT_CAP.perGroup * groups);
    };
    return new CutStore(this.search, saved, { most, counts });
  }

  #createWide(saved?: StoredWide, progress?: Progress): CenterMethod<WidePolytope> {
    const { search, store, proximal } = this;
    const polytope = new WidePolytope(search, store, proximal, saved);
    return new CenterMethod(search, store, polytope, new Proximal(search, proximal), progress);
  }

  #createDense(saved?: StoredDense, progress?: Progress): CenterMethod<DensePolytope> {
    const { search, store, proximal } = this;
    const polytope = new DensePolytope(search, store, saved);
    return new CenterMethod(search, store, polytope, new Safeguarded(search, proximal), progress);
  }

  #suitsWide(): boolean {
    const { domain, bundle } = this.search;
    const n = domain.interior.length;
    const rows = domain.rows.length + domain.subspace.basic.length + bundle.cuts.length;
    if (this.maxCuts === undefined && !this.isTooFull && this.#isSparse()) return false;
    return this.#isCapped || (rows < n && (bundle.groups > 0 || n > MOST_PLAIN));
  }

  /** Whether sparse groups and cuts of `separate` are so many that they are best factored as such. */
  #isSparse(): boolean {
    const { cuts, best } = this.search.bundle;
    let count = 0;
    for (const { kind, slope } of cuts) if (kind === "separation" && isPacked(slope)) count++;
    for (const { slope } of best?.cuts ?? []) if (isPacked(slope)) count++;
    return count > this.#usualCap() / 2;
  }

  *step(): Step {
    if (this.proximal.term && !this.#isCapped) {
      const point = yield* proveSmooth(this.smooth, this.proximal.term, this.search);
      if (point) return point;
    }
    const outcome = yield* this.#move();
    const { term } = this.proximal;
    if (typeof outcome !== "string" && term && !this.outlook().cannotProve) {
      yield* seekProof(term, this.search);
    }
    return outcome;
  }

  *#move(): Step {
    if (this.#hasTooManyGroups()) return "too-large";
    if (!this.dense && this.#suitsWide()) {
      const outcome = yield* (this.wide ??= this.#createWide()).step();
      if (outcome !== "stuck" || this.#isCapped) return outcome;
    }
    this.release();
    const outcome = yield* (this.dense ??= this.#createDense()).step();
    if (typeof outcome !== "string" || !this.#isCapped) return outcome;
    const last = outcome === "stuck" && bestMultipliers(this.search);
    if (last) yield last;
    // Of the sparse cuts, the space of the cuts takes the deepest that it can hold.
    [this.dense, this.isTooFull, this.store] = [undefined, true, this.#createStore()];
    return "again";
  }

  /** More groups than dense cuts allow were granted for sparse ones, and need those to stay so. */
  #hasTooManyGroups(): boolean {
    const { domain, bundle } = this.search;
    const n = domain.interior.length;
    if (bundle.groups <= mostDenseGroups(n + domain.subspace.basic.length)) return false;
    const dense = bundle.recent.filter(({ slope }) => !isPacked(slope)).length;
    return !!this.isTooFull || Math.min(dense, bundle.groups) * n > MOST_IN_A_CALL;
  }

  stepBack(share: number): void {
    const { term } = this.proximal;
    if (term) Object.assign(term, { weight: term.weight / share ** 2, forecast: undefined });
    this.wide?.polytope.stepBack(share);
  }

  lookFurther(slopes: Float64Array): void {
    const { term } = this.proximal;
    if (!term) return;
    evenOut(term.metric, slopes);
    // A run that can still prove lets its proximal term out for that.
    if (this.outlook().cannotProve)
      Object.assign(term, { weight: term.weight / FURTHER.weight, nullSteps: 0 });
  }

  isProbing(): boolean {
    return this.smooth.stencil !== undefined;
  }

  outlook(): Outlook {
    const { store, wide, dense } = this;
    const cannotHold = wide?.polytope.cannotProve() ?? store.hasMerged;
    const polytope = (dense ?? wide)?.polytope;
    return {
      promised: this.proximal.depth,
      cannotProve: this.#isCapped && (this.search.bundle.groups === 0 || cannotHold),
      merged: polytope && (() => store.merged(polytope.rowWeights())),
    };
  }

  save(): Stored {
    const { store, proximal, smooth, dense, wide } = this;
    return {
      cuts: store.save(),
      dense: dense?.polytope.save(),
      wide: wide?.polytope.save(),
      progress: (dense ?? wide)?.progress,
      proximal,
      smooth,
      isTooFull: this.isTooFull,
    };
  }

  shape(): Shape {
    const { domain } = this.search;
    if (domain.interior.length > MOST_DENSE) {
      throw new InputError("geometry", `is an n × n matrix, so n may be at most ${MOST_DENSE}`);
    }
    return (this.dense ?? this.wide)?.shape() ?? shapeOf(this.search, domain.start, []);
  }

  release(): void {
    this.wide?.polytope.release();
    this.wide = undefined;
  }
}
