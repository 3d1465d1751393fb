import type { Vector } from "@vc/linalg";
import type {
  EarlierCut,
  Goal,
  ObjectiveAnswer,
  SeparationAnswer,
  SparseObjectiveAnswer,
  SparseSeparationAnswer,
} from "./problem.js";
import type { AnyResult, Result, Statistics } from "./result.js";

/** The whole state of a run as plain JSON. Only the fields named here are meant to be read. */
export interface Snapshot {
  format: "vc-snapshot";
  version: number;
  solver: "cutting-plane" | "ellipsoid";
  goal: Goal;
  dimension: number;
  calls: number;
  state: unknown;
  checksum: string;
}

/** The state after an oracle call. */
export interface Progress {
  calls: number;
  /** The best value so far, once a feasible point is known. */
  value?: number;
  bound: number;
  gap: number;
  /** How much better the value is still likely to get: see `ResultBase.estimate`. */
  estimate: number;
  elapsedMs: number;
  statistics: Statistics;
  /**
   * A snapshot of the run. It is made only when asked for, which must be inside `onProgress`.
   * A `brief` one leaves out the rows of a large `linear`, and so is quick to save after every
   * call. It serves `resume` and `warmStart`, which are given the problem, but not `restoreSolver`.
   * A `raw` one is no JSON: `state.arrays` lists the run's own typed arrays, which are not copied.
   * Store them before `onProgress` returns. Those in the set `state.fixed` never change, so they
   * need be stored only once. The checksum does not cover such a state.
   */
  snapshot(options?: { brief?: boolean; raw?: boolean }): Snapshot;
}

export interface Options {
  /**
   * The relative gap to prove, 1e-6 by default. A minimum of 0 has no relative gap, so it is also
   * enough that the value and the gap are within `tolerance` times the objective's unit, at most 1.
   */
  tolerance?: number;
  /** If given: done when `gap ≤ max(absoluteTolerance, tolerance · |value|)`. */
  absoluteTolerance?: number;
  /**
   * "proof" by default. With "estimate", the run ends as `converged` once `estimate` is within the
   * tolerance and the cuts rule out a gain of 1% near by. That takes fewer calls, and proves nothing. If this and
   * `minRadius` are left out, a quasiconvex run with a tolerance above the default ends at the
   * same call, as `exhausted`.
   *
   * @example
   * minimize(problem, { tolerance: 1e-3, stop: "estimate" }).status; // "converged"
   */
  stop?: "proof" | "estimate";
  /** End as `target` once the value is at least this good. */
  target?: number;
  /** End as `cutoff` once the bound shows that no point is better than this: a node can be pruned. */
  cutoff?: number;
  /** The most oracle calls, those before a `resume` included. It also caps "paper"'s own cuts. */
  maxCalls?: number;
  timeLimitMs?: number;
  signal?: AbortSignal;
  /** Called after every oracle call. */
  onProgress?: (progress: Progress) => void;
  /**
   * End as `exhausted` once what is left cannot hold a ball of this radius: the paper's 2^−L. The
   * ball is in your variables, so the solver then changes to no others.
   */
  minRadius?: number;
  /** Go on, bit for bit, from a snapshot of a run on the same problem. */
  resume?: Snapshot;
  /** Begin with the cuts of an earlier run. Without a `version` or `keep`, a proof asks for them again. */
  warmStart?: AnyResult | Snapshot;
  /**
   * With `warmStart`: the objective has changed, as after a branch, and only the cuts that this
   * accepts are still valid. `primal` is laid out as a result's, with NaN for the terms of a sum
   * that the cut is not about.
   *
   * @example
   * ```ts
   * import { maximize } from "@vc/cutting-plane";
   * import { lagrangianDual } from "@vc/problems";
   *
   * const dual = (fixed?: number) =>
   *   lagrangianDual({
   *     cost: [2, 2, 2],
   *     relaxed: { matrix: [[1, 1, 0], [0, 1, 1], [1, 0, 1]], lower: 1 },
   *     subproblem: (prices) => prices.map((price, j) => (j === fixed || price < 0 ? 1 : 0)),
   *   });
   * const warmStart = maximize(dual());
   * console.log(maximize(dual(0), { warmStart, keep: ({ primal }) => primal?.[0] !== 0 }).value); // 4
   * ```
   */
  keep?: (cut: EarlierCut) => boolean;
  /**
   * With a `warmStart` from fewer variables: an old cut's entries for the new variables, which come
   * last and were at 0 in the earlier run. `undefined` drops the cut.
   */
  extend?: (cut: EarlierCut) => Vector | undefined;
}

/** The options under which a run may end with an `EarlyResult`. */
export type EarlyStop = { target: number } | { cutoff: number } | { stop: "estimate" };

/** The options that control a run without changing its path. A snapshot does not hold them. */
export type Controls = Pick<
  Options,
  "maxCalls" | "timeLimitMs" | "signal" | "onProgress" | "target" | "cutoff"
>;

/** What the oracles said at the point last asked. `{ cuts: [] }` accepts it in `findFeasible`. */
export interface Answer {
  evaluation?: ObjectiveAnswer;
  cuts?: SeparationAnswer;
  constraints?: ObjectiveAnswer;
}

/** An `Answer` whose subgradients and normals may be sparse. */
export interface SparseAnswer {
  evaluation?: SparseObjectiveAnswer;
  cuts?: SparseSeparationAnswer;
  constraints?: SparseObjectiveAnswer;
}

/** The set that still holds the solutions, in the user's variables, for drawing and teaching. */
export interface Geometry {
  /** The point that `ask` gives. */
  center: Float64Array;
  /** A row-major n × n matrix E: the method's ellipsoid is { center + E u : ‖u‖ ≤ 1 }. */
  ellipsoid: Float64Array;
  /** The polytope, `normal·x ≤ offset` for each plane. The ellipsoid method has none. */
  planes: GeometryPlane[];
}

export interface GeometryPlane {
  /** The same for as long as the plane is kept. */
  id: number;
  kind: "bound" | "linear" | "objective" | "separation";
  normal: Float64Array;
  offset: number;
  /** The plane's leverage score at the center. */
  sigma: number;
}

/** A run whose loop the caller owns. */
export interface Solver<R extends AnyResult = Result> {
  /** The next point, or undefined when finished. It stays the same until `tell`. */
  ask(): Float64Array | undefined;
  /** A malformed answer throws and changes nothing, so the point can be answered again. */
  tell(answer: SparseAnswer): void;
  /** Before the run has finished, the status is `aborted`. */
  result(): R;
  snapshot(): Snapshot;
  geometry(): Geometry;
}
