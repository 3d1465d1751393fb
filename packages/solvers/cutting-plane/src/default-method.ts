import { InputError } from "@vc/oracle";
import { MOST_DENSE } from "@vc/oracle/internal";
import type { Method, Outlook, Search, Shape, Step } from "@vc/oracle/internal";
import { CenterMethod, type Progress } from "./centers/center-method.js";
import { seekProof } from "./centers/closing.js";
import { CutStore } from "./centers/cut-store.js";
import { DensePolytope, type StoredDense } from "./centers/dense-polytope.js";
import { evenOut } from "./centers/metric.js";
import { firstState, type ProximalState } from "./centers/proximal-term.js";
import { Proximal, Safeguarded } from "./centers/proximal.js";
import { CUT_CAP, FURTHER, MOST_PLAIN } from "./constants.js";
import { shapeOf } from "./shape.js";
import type { Stored } from "./stored.js";
import { WidePolytope, type StoredWide } from "./wide/wide-polytope.js";

/**
 * "proximal". It starts in the space of the cuts. Where an n × n matrix is affordable, it moves to
 * the space of the variables for good, once that is the smaller one or rounding calls for it.
 */
export class DefaultMethod implements Method {
  private readonly store: CutStore;
  private readonly proximal: ProximalState;
  private wide?: CenterMethod<WidePolytope>;
  private dense?: CenterMethod<DensePolytope>;

  constructor(
    private readonly search: Search,
    private readonly maxCuts: number | undefined,
    saved: Stored,
  ) {
    this.store = new CutStore(search, saved.cuts, () => this.#capacity());
    this.proximal = saved.proximal ?? firstState();
    if (saved.wide) this.wide = this.#createWide(saved.wide, saved.progress);
    if (saved.dense) this.dense = this.#createDense(saved.dense, saved.progress);
  }

  get #isCapped(): boolean {
    return this.maxCuts !== undefined || this.search.domain.interior.length > MOST_DENSE;
  }

  #capacity(): number {
    if (!this.#isCapped) return Infinity;
    const { domain, bundle } = this.search;
    const fitting = Math.floor(CUT_CAP.numbers / domain.interior.length);
    const cap = this.maxCuts ?? Math.min(Math.max(fitting, CUT_CAP.least), CUT_CAP.most);
    return Math.max(cap, CUT_CAP.perGroup * bundle.groups);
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
    return this.#isCapped || (rows < n && (bundle.groups > 0 || n > MOST_PLAIN));
  }

  *step(): Step {
    const outcome = yield* this.#move();
    const { term } = this.proximal;
    if (typeof outcome !== "string" && term && !this.outlook().cannotProve) {
      yield* seekProof(term, this.search);
    }
    return outcome;
  }

  *#move(): Step {
    if (!this.dense && this.#suitsWide()) {
      const outcome = yield* (this.wide ??= this.#createWide()).step();
      if (outcome !== "stuck" || this.#isCapped) return outcome;
    }
    this.release();
    return yield* (this.dense ??= this.#createDense()).step();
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

  outlook(): Outlook {
    const cannotProve =
      this.#isCapped && (this.search.bundle.groups === 0 || !!this.wide?.polytope.cannotProve());
    const polytope = this.wide?.polytope;
    return {
      promised: this.proximal.depth,
      cannotProve,
      merged: polytope && (() => polytope.merged()),
    };
  }

  save(): Stored {
    const { store, proximal, dense, wide } = this;
    return {
      cuts: store.save(),
      dense: dense?.polytope.save(),
      wide: wide?.polytope.save(),
      progress: (dense ?? wide)?.progress,
      proximal,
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
