import { dot, slabCopy, unpack } from "@vc/linalg/vectors";
import { bestMultipliers, brokenSide, renamed, type Row } from "@vc/oracle/internal";
import type { Method, BundleCut, Search, Shape, Step } from "@vc/oracle/internal";
import { Ellipsoid, type EllipsoidState } from "./ellipsoid.js";
import { pin, trim, type Pool } from "./pool.js";

interface State extends Pool {
  ellipsoid: EllipsoidState;
  /** The search radius and the value to beat that the ellipsoid was cut for. */
  radius?: number;
  cutoff: number;
  /** The id of the last cut taken in. */
  seen: number;
  /** Whether the center still has to be tested against the whole pool, as after a restart. */
  replaying: boolean;
  /** Whether the new cuts are the answer for the center. */
  asked: boolean;
  /** The ellipsoid's own bound, and its gap at which the pool is next asked for a proof. */
  bound: number;
  nextProof: number;
  /** The calls made at the pool's best point, once the ellipsoid has nothing left to cut. */
  lastCalls?: number;
}

/** Version 1 of the stored form, whose names never change. */
export interface Stored extends Record<
  "ceiling" | "seen" | "bound" | "nextProof" | "pinned",
  number
> {
  ellipsoid: { center: Float64Array; axes: Float64Array; scale: number; logRadius: number };
  radius?: number;
  replaying: boolean;
  asked: boolean;
  lastCalls?: number;
}

/** Far from the end, a proof is made each time that the gap has fallen by this factor. */
const PROOF_INTERVAL = 100;
/** The pool proves more than the ellipsoid's own bound, so from this multiple on it is tried often. */
const NEARLY_DONE = 32;

/** The deep-cut ellipsoid method. */
export class EllipsoidMethod implements Method {
  private readonly state: State;
  private readonly ellipsoid: Ellipsoid;
  private readonly n: number;

  constructor(
    private readonly search: Search,
    saved?: Stored,
  ) {
    this.n = search.domain.interior.length;
    this.ellipsoid = new Ellipsoid(this.n, saved?.ellipsoid);
    const fresh = { cutoff: Infinity, seen: -1, replaying: false, asked: false, pinned: 0 };
    const bounds = { bound: -Infinity, nextProof: Infinity };
    this.state = {
      ...fresh,
      ...bounds,
      ...renamed(saved, "ceiling", "cutoff"),
      ellipsoid: this.ellipsoid.state,
    };
    if (!saved) this.restart();
  }

  *step(): Step {
    const { search, state } = this;
    const cutoff = search.bundle.cutoff?.value ?? Infinity;
    if (state.radius !== search.domain.region.radius || cutoff > state.cutoff) this.restart();
    state.cutoff = cutoff;
    if (state.lastCalls !== undefined || !this.applyNewCuts()) return yield* this.finish();
    if (this.tooSmall()) return "too-small";
    if (search.bundle.groups > 0 && cutoff - state.bound < state.nextProof) yield* this.prove();
    trim(search.bundle, state, this.n);

    const broken = brokenSide(search.domain, state.ellipsoid.center) ?? this.brokenCut();
    state.asked = !broken;
    if (!broken) return slabCopy(state.ellipsoid.center);
    return this.ellipsoid.cut(broken.slope, broken.offset) ? "again" : yield* this.finish();
  }

  private restart(): void {
    const { region } = this.search.domain;
    this.ellipsoid.enclose(region.box);
    const fresh = { replaying: true, bound: -Infinity, nextProof: Infinity, lastCalls: undefined };
    Object.assign(this.state, fresh, { radius: region.radius, asked: false });
  }

  private offsetOf({ group, offset }: BundleCut): number {
    return group < 0 ? offset : offset + this.state.cutoff;
  }

  /** False if a cut leaves nothing of the ellipsoid, or if rounding has blunted the answer. */
  private applyNewCuts(): boolean {
    const { state, ellipsoid } = this;
    const { cuts } = this.search.bundle;
    let first = cuts.length;
    while (first > 0 && cuts[first - 1].id > state.seen) first--;
    // Several evaluations at once are an earlier run's, and are worth more than one cut each.
    if (cuts.length - first > 1 && cuts[first].group >= 0) state.replaying = true;
    let bitten = !state.asked;
    state.asked = false;
    for (let k = first; k < cuts.length; k++) {
      const cut = cuts[k];
      const value = dot(cut.slope, state.ellipsoid.center) - cut.offset;
      state.seen = cut.id;
      if (!ellipsoid.cut(unpack(cut.slope), this.offsetOf(cut))) return false;
      if (cut.group >= 0) state.bound = Math.max(state.bound, value - ellipsoid.halfWidth);
      bitten ||= ellipsoid.depth > -0.5 / this.n;
    }
    return bitten;
  }

  /** Whether the ellipsoid has less volume than the ball. */
  private tooSmall(): boolean {
    const radius = this.search.minRadius();
    return radius > 0 && this.state.ellipsoid.logRadius < Math.log(radius);
  }

  private brokenCut(): Row | undefined {
    const { state } = this;
    let broken: Row | undefined;
    let farthest = 0;
    for (const cut of state.replaying ? this.search.bundle.cuts : []) {
      const offset = this.offsetOf(cut);
      const distance = (dot(cut.slope, state.ellipsoid.center) - offset) / cut.length;
      if (distance > farthest)
        [broken, farthest] = [{ slope: unpack(cut.slope), offset }, distance];
    }
    state.replaying = broken !== undefined;
    return broken;
  }

  /** Turns the pool into a bound that can be checked. */
  private *prove(): Step<void> {
    const { search, state } = this;
    const gap = state.cutoff - state.bound;
    const nearlyDone = Math.min(gap / 2, NEARLY_DONE * search.resolution());
    state.nextProof = gap > 0 ? Math.max(gap / PROOF_INTERVAL, nearlyDone) : -Infinity;
    const proof = bestMultipliers(search);
    if (proof) pin(search.bundle, state, proof, this.n);
    if (proof) yield proof;
  }

  /** The ellipsoid says that nothing is left. Asks where the pool disagrees, until it does not. */
  private *finish(): Step {
    const { search, state, n } = this;
    state.lastCalls = (state.lastCalls ?? 0) + 1;
    state.seen = search.bundle.cuts.reduce((last, { id }) => Math.max(last, id), state.seen);
    const proof = bestMultipliers(search);
    if (!proof) return "stuck";
    pin(search.bundle, state, proof, n);
    trim(search.bundle, state, n);
    yield proof;
    return state.lastCalls > 4 * n + 20 || brokenSide(search.domain, proof.z) ? "stuck" : proof.z;
  }

  save(): Stored {
    const { cutoff, ...rest } = this.state;
    return { ...rest, ceiling: cutoff };
  }

  shape(): Shape {
    return { ellipsoid: this.ellipsoid.matrix(), planes: [] };
  }

  release(): void {
    this.ellipsoid.release();
  }
}
