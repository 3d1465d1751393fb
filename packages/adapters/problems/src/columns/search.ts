// The loop of column generation. Each turn solves the restricted master, looks whether that ends
// the run, and prices at one of four kinds of duals.
import { maxAbs, scaled } from "@vc/linalg/vectors";
import { PricedPoints, type Proof } from "./bound.js";
import { Guide } from "./guide.js";
import { type Held, type Pool, reducedCost, worth, worthSize } from "./pool.js";
import { type Restricted, RestrictedMaster } from "./restricted.js";
import type { Column, ColumnOptions, ColumnResult, Priced } from "./types.js";

/**
 * `guided`: the guide's duals. `confirm`: duals that promise a bound good enough to end on.
 * `vertex`: the master's own, where either a column improves it or it is optimal. `farkas`: a
 * multiple of the weights that show it infeasible, where either a column helps or none can.
 */
interface Question {
  kind: "guided" | "confirm" | "vertex" | "farkas";
  duals: Float64Array;
}

type Open = Extract<Restricted, { duals: Float64Array }>;

/** After this many guided calls with no new column, the master's own duals are priced. */
const MOST_IDLE = 3;
/** Within this relative gap, a master that has stopped improving may well be optimal. */
const ENDGAME = 1e-2;
/** The share of a reduced cost's parts that is put down to the error in the master's duals. */
const DUAL_ERROR = 1e-9;
/** Farkas weights grow by `growth` until they are `most` times the costs, which then do not count. */
const FARKAS = { growth: 100, most: 1e14 };

export class Search<C extends Column> {
  calls = 0;
  private readonly master: RestrictedMaster;
  private readonly points: PricedPoints;
  private guide: Guide | undefined;
  private question: Question | undefined;
  /** What the pricing has shown of the whole program by the restricted master's duals. */
  private verdict: { status: "optimal" | "infeasible"; proof: Proof } | undefined;
  private idle = 0;
  private farkasSize = 1;
  /** The master's value before the last call, and when its vertex was last priced. */
  private values = { before: Infinity, priced: Infinity };
  /** The last bound that was to be confirmed. It is not tried twice. */
  private promised = -Infinity;

  constructor(
    private readonly pool: Pool<C>,
    private readonly options: ColumnOptions & { tolerance: number },
  ) {
    this.master = new RestrictedMaster(pool);
    this.points = new PricedPoints(pool.rows);
  }

  /** The status, if the run is over. */
  ending(): ColumnResult<C>["status"] | undefined {
    const restricted = this.master.solve();
    if (!("duals" in restricted)) return restricted.status;
    if (this.verdict) return this.verdict.status;
    const bound = this.points.confirmed()?.bound ?? -Infinity;
    if (this.closesGap(bound)) return "optimal";
    return bound >= (this.options.cutoff ?? Infinity) ? "cutoff" : undefined;
  }

  /** The duals to price next, in a run that is not over. */
  ask(): Float64Array {
    const restricted = this.master.solve() as Open;
    this.question = this.confirmation() ?? this.guided(restricted) ?? this.own(restricted);
    return this.question.duals.slice();
  }

  tell(priced: Priced<C>): void {
    const { pool, points, guide } = this;
    const { kind, duals } = this.question!;
    const restricted = this.master.solve() as Open;
    const known = pool.held.length;
    const answer = pool.add(priced, "price(duals)");
    const fresh = pool.held.slice(known);
    this.calls++;
    this.idle = kind === "guided" && fresh.length === 0 ? this.idle + 1 : 0;
    points.revise(fresh);
    points.add(duals, answer, pool.held);
    if (restricted.status === "optimal") this.values.before = restricted.value;
    if (kind === "guided" && guide?.sortNewColumns()) {
      guide.tell(duals, answer, points.all.at(-1)!.least);
    }
    if (kind === "vertex" || kind === "farkas") this.judge(restricted, fresh);
  }

  standing(): { value?: number; bound: number; duals?: Float64Array } {
    const restricted = this.master.solve();
    const { bound = -Infinity, duals } = this.verdict?.proof ?? this.points.best() ?? {};
    if (restricted.status === "unbounded") return { bound: -Infinity };
    if (restricted.status !== "optimal") return { bound, duals };
    return { value: restricted.value, bound: Math.min(bound, restricted.value), duals };
  }

  result(status: ColumnResult<C>["status"]): ColumnResult<C> {
    const restricted = this.master.solve();
    const { seen } = this.pool;
    const inUse = (amounts: Float64Array): ColumnResult<C>["columns"] =>
      seen.flatMap((column, j) => (amounts[j] > 0 ? { ...column, amount: amounts[j] } : []));
    return {
      status,
      ...this.standing(),
      calls: this.calls,
      columns: "amounts" in restricted ? inUse(restricted.amounts) : [],
      ...("ray" in restricted && { ray: inUse(restricted.ray) }),
      seen,
      model: this.master.model(),
    };
  }

  private closesGap(bound: number, tolerance = this.options.tolerance): boolean {
    const restricted = this.master.solve();
    if (restricted.status !== "optimal") return false;
    const allowed = Math.max(
      tolerance * Math.abs(restricted.value),
      this.options.absoluteTolerance ?? 0,
    );
    return restricted.value - bound <= allowed;
  }

  /** The best bound that some duals promise, though they have not been priced. */
  private promise(): Proof | undefined {
    const [crossing, guided] = [this.points.best(), this.guide?.best];
    return guided && !(crossing && crossing.bound > guided.bound) ? guided : crossing;
  }

  private confirmation(): Question | undefined {
    const promise = this.promise();
    if (!promise || promise.bound <= this.promised) return undefined;
    const { cutoff = Infinity, maxCalls } = this.options;
    // The guide's bound is no proof, so the last call that is allowed makes it one.
    const isLastChance = promise === this.guide?.best && this.calls + 1 === maxCalls;
    if (!(this.closesGap(promise.bound) || promise.bound >= cutoff || isLastChance))
      return undefined;
    this.promised = promise.bound;
    return { kind: "confirm", duals: promise.duals };
  }

  private guided(restricted: Open): Question | undefined {
    const { pool, points, values, options } = this;
    const isMet = restricted.status === "optimal";
    // At the origin the pricing shows the costs' size, and with positive costs gives a first bound.
    if (this.calls === 0 && !isMet)
      return { kind: "confirm", duals: new Float64Array(restricted.duals.length) };
    if (this.calls === 0 || this.idle >= MOST_IDLE || this.farkasSize > 1) return undefined;
    if (isMet && restricted.value >= values.before && restricted.value < values.priced) {
      if (this.closesGap(points.best()?.bound ?? -Infinity, ENDGAME)) return undefined;
    }
    if (!this.guide?.suits(restricted.total, isMet)) {
      const canStart = restricted.total > 0;
      this.guide = canStart
        ? new Guide(pool, restricted.total, points.all, options.tolerance)
        : undefined;
    }
    const duals = this.guide?.ask();
    return duals && { kind: "guided", duals };
  }

  private own(restricted: Open): Question {
    const { duals } = restricted;
    if (restricted.status === "optimal") {
      this.values.priced = restricted.value;
      return { kind: "vertex", duals };
    }
    const cost = this.pool.held.reduce((most, { cost }) => Math.max(most, Math.abs(cost)), 0) || 1;
    return { kind: "farkas", duals: scaled((this.farkasSize * cost) / maxAbs(duals), duals) };
  }

  /** Draws the conclusion from pricing at the master's own duals. */
  private judge(restricted: Open, fresh: Held[]): void {
    const { duals } = restricted;
    if (restricted.status === "optimal") {
      const improves = (column: Held): boolean =>
        reducedCost(column, duals) <
        -DUAL_ERROR * (Math.abs(column.cost) + worthSize(column, duals));
      if (fresh.some(improves)) return;
      this.verdict = { status: "optimal", proof: { bound: restricted.value, duals } };
    } else if (
      fresh.some((column) => worth(column, duals) > DUAL_ERROR * worthSize(column, duals))
    ) {
      this.farkasSize = 1;
    } else if (this.farkasSize < FARKAS.most) {
      this.farkasSize *= FARKAS.growth;
    } else {
      this.verdict = { status: "infeasible", proof: { bound: Infinity, duals } };
    }
  }
}
