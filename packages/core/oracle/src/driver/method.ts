import type { Search } from "../bundle/search.js";
import type { Multipliers, Reduced } from "../certificate/multipliers.js";
import type { GeometryPlane, Options, Snapshot } from "../options.js";
import type { Hints } from "../problem.js";

/**
 * The next point to ask; or "again" to be called once more; or "free-cut" for the same after a
 * step that took the place of an oracle call; or why the method cannot go on. With "too-large", the
 * groups' cuts would take too much memory.
 */
export type Outcome = Float64Array | "again" | "free-cut" | "stuck" | "too-small" | "too-large";

/**
 * A step hands back multipliers as it finds them. If they settle something (the run ends, the box
 * grows or the cutoff rises), the driver abandons the step, and only its `finally` blocks still run.
 */
export type Step<T = Outcome> = Generator<Multipliers, T, void>;

/** In the free variables. A cut's `offset` is for the current cutoff. */
export interface Shape {
  ellipsoid: Float64Array;
  planes: GeometryPlane[];
}

/** What a method expects of the calls to come, as of its last test point. */
export interface Outlook {
  /** How far below the best value its model goes near that point, if it has such a model. */
  promised?: number;
  /** It cannot hold the cuts that a proof needs, so the run is to end on the estimate. */
  cannotProve: boolean;
  /** Then: the multipliers of its rows, merged ones included, which prove nothing but tell much. */
  merged?(): Multipliers<Reduced>;
}

export interface Method {
  /** Takes in the cuts added since the last step, and moves on. */
  step(): Step;
  outlook?(): Outlook;
  /** Whether it is asking many points beside the best one, whose answers it compares with that itself. */
  isProbing?(): boolean;
  /** The last point was outside the function's domain, and only this share of its step was usable. */
  stepBack?(share: number): void;
  /**
   * Its estimate is small, and its cuts do not bear that out. It is to take longer steps, most of all
   * in the variables whose steepest `slopes` are small beside their units.
   */
  lookFurther?(slopes: Float64Array): void;
  /** The stored form: plain data and typed arrays, from which `Family.create` goes on. */
  save(): object;
  shape(): Shape;
  /** Hands back scratch memory, after which the method is not used. */
  release?(): void;
}

export interface MethodTraits {
  /** Whether it holds n × n matrices whatever the size, and so takes `MOST_DENSE` variables at most. */
  isDense: boolean;
  /** The most groups into which the terms of a sum are split. Infinity: as memory allows. */
  maxGroups: number;
  /** Whether each answer is compared with every cut held, which takes O(n²) time. */
  comparesAll: boolean;
  /** Whether the first question is the user's start rather than the method's own choice. */
  usesStart: boolean;
}

/** A solver package, as the driver sees it. `Settings` is plain data that picks its method. */
export interface Family<O extends Options = Options, Settings = unknown> {
  name: Snapshot["solver"];
  /** The names of its own options. */
  keys: readonly string[];
  /** Checks the family's own options. On a resume, those given must agree with `saved`. */
  readSettings(options: O, saved?: Settings, hints?: Hints): Settings;
  traits(settings: Settings, dimension: number): MethodTraits;
  create(search: Search, settings: Settings, saved?: object): Method;
}
