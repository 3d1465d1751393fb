import type { Search } from "@vc/oracle/internal";
import { DROP_BELOW, DROP_BELOW_PROXIMAL } from "../constants.js";
import { VOLUME_CHECK, WEIGHT_FLOOR } from "../constants.js";
import type { DensePolytope } from "./dense-polytope.js";
import type { Polytope } from "./polytope.js";
import { foresee, letOut, observe, type ProximalState } from "./proximal-term.js";
import type { Variant } from "./variant.js";
import { volumetric } from "./volumetric.js";

/** The volumetric center, drawn toward the best point. */
export class Proximal implements Variant<Polytope> {
  constructor(
    private readonly search: Search,
    private readonly state: ProximalState,
  ) {}

  observe(): boolean {
    return observe(this.state, this.search);
  }

  begin(polytope: Polytope): void {
    if (this.state.term) polytope.setProximal(this.state.term);
  }

  reweigh(polytope: Polytope, round: number): "steady" | "moved" | "lost" {
    if (round > 1) return "steady";
    if (!polytope.measure()) return "lost";
    const levelWeight = this.state.term?.levelWeight ?? WEIGHT_FLOOR;
    polytope.reweigh((weight, sigma, isLevel) => {
      const wanted = sigma + (isLevel ? levelWeight : WEIGHT_FLOOR);
      // With one move for each call, a weight goes three quarters of the way, in logarithms.
      const root = Math.sqrt(wanted / weight);
      return weight * root * Math.sqrt(root);
    });
    return "moved";
  }

  /** Nothing more is to be had near the best point: the proof, or a better point, is further out. */
  loosen(polytope: Polytope): boolean {
    const { term } = this.state;
    if (!term || !polytope.mayLoosen() || !letOut(term, polytope, this.search)) return false;
    polytope.setProximal(term);
    return true;
  }

  end(polytope: Polytope): number {
    const { state, search } = this;
    if (state.term) foresee(state, state.term, polytope, search);
    return DROP_BELOW_PROXIMAL;
  }
}

/**
 * The paper's bound on the calls does not cover the proximal term. So now and then a plain step
 * measures F, and more of them follow while it rises too slowly.
 */
export class Safeguarded implements Variant<DensePolytope> {
  private readonly plain = volumetric(DROP_BELOW);
  private readonly proximal: Proximal;
  /** The variant of this step. */
  private active: Variant<DensePolytope> = this.plain;

  constructor(
    private readonly search: Search,
    private readonly state: ProximalState,
  ) {
    this.proximal = new Proximal(search, state);
  }

  observe(): void {
    if (this.proximal.observe()) this.state.unchecked++;
  }

  begin(polytope: DensePolytope): void {
    const { term, lagging } = this.state;
    this.active = !term || lagging || this.#checkIsDue() ? this.plain : this.proximal;
    this.active.begin?.(polytope);
  }

  #checkIsDue(): boolean {
    const n = this.search.domain.interior.length;
    return this.state.unchecked >= VOLUME_CHECK.perVariable * n + VOLUME_CHECK.extra;
  }

  reweigh(polytope: DensePolytope, round: number): "steady" | "moved" | "lost" {
    return this.active.reweigh(polytope, round);
  }

  loosen(polytope: DensePolytope): boolean {
    return this.active.loosen?.(polytope) ?? false;
  }

  /** A plain center can lie too far out along a flat valley to be computed. */
  recover(polytope: DensePolytope): void {
    if (this.active !== this.plain || !this.state.term) return;
    Object.assign(this.state, { lagging: false, unchecked: 0, checkedF: undefined });
    this.begin(polytope);
  }

  end(polytope: DensePolytope): number {
    const { state } = this;
    if (this.active !== this.plain) return this.active.end(polytope);
    if (this.#checkIsDue()) this.#checkVolume(polytope.F ?? -Infinity);
    return state.lagging || !state.term ? DROP_BELOW : 0;
  }

  #checkVolume(F: number): void {
    const { state } = this;
    const tooSlow = F - (state.checkedF ?? -Infinity) < VOLUME_CHECK.leastRise * state.unchecked;
    Object.assign(state, { lagging: tooSlow, checkedF: F, unchecked: 0 });
  }
}
