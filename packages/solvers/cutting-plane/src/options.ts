import { InputError, type Hints, type Options } from "@vc/oracle";
import { checkPositive } from "@vc/oracle/internal";
import { cutStrength } from "./paper/iteration.js";
import type { PaperSettings } from "./paper/paper-method.js";

/**
 * How the test point is chosen.
 *
 * - `proximal`: the volumetric center, drawn toward the best point. The fewest calls.
 * - `volumetric`: the volumetric center, with deep cuts.
 * - `paper`: Vaidya's sections 2 and 4 to the letter. For study: it takes millions of calls.
 *   It ignores `start`, and takes no warm start. It treats bounds and rows as part of the oracle:
 *   their cuts do not count in `calls`, but `maxCalls` limits them too.
 * - `keep-all`: the volumetric center, with no plane ever dropped.
 * - `weighted-analytic`: coarse weights, refreshed only when they leave their band around σ.
 * - `determinant`: the minimizer of ψ, a determinant barrier plus the known rows' logarithmic one.
 */
export type CuttingPlaneMethod =
  "proximal" | "volumetric" | "paper" | "keep-all" | "weighted-analytic" | "determinant";

export interface CuttingPlaneOptions extends Options {
  /** "proximal" by default. */
  method?: CuttingPlaneMethod;
  /**
   * The most groups into which the terms of a sum are split, each with a model of its own. More
   * groups take fewer calls, and the solver's time for each grows in proportion. By default every
   * term is a group, up to thousands of them, as far as memory allows.
   *
   * @example
   * minimize(problem, { groups: 30 }); // less of the solver's time, for an oracle that costs nothing
   */
  groups?: number;
  /**
   * For "proximal": the most cuts to hold, of which the weakest are merged. A run that has had to
   * merge ends as `converged`, unless it finds a proof all the same. By default there is no cap up
   * to 2,000 variables; beyond, it is 200, and falls to 50 at 80,000. Each group gets at least 3,
   * and sparse cuts count only where this option is given.
   *
   * @example
   * minimize(problem, { maxCuts: 500 }); // fewer calls on a large problem, and more time for each
   */
  maxCuts?: number;
  /** For "paper": its δ, 1e-4 by default. */
  delta?: number;
  /** For "paper": its ε, 1e-7 by default. */
  epsilon?: number;
  /**
   * For "paper": the solutions lie within 2^L of the origin and hold a ball of radius 2^−L. By
   * default the outer radius comes from the bounds, and the inner one is `minRadius` or 2^−30.
   */
  L?: number;
}

export interface Settings extends PaperSettings {
  method: CuttingPlaneMethod;
  groups?: number;
  maxCuts?: number;
}

const METHODS: readonly CuttingPlaneMethod[] = [
  "proximal",
  "volumetric",
  "paper",
  "keep-all",
  "weighted-analytic",
  "determinant",
];
const PAPER_KEYS = ["delta", "epsilon", "L"] as const;
export const OPTION_KEYS = ["method", "groups", "maxCuts", ...PAPER_KEYS] as const;

/** Slacks of 2^L are squared. */
const LARGEST_L = 300;
/** Each group adds a cut for every call. */
const MOST_GROUPS = 100_000;
/** Each cut is a row and a column of every factorization. */
const MOST_CUTS = 4000;

export function readSettings(
  options: CuttingPlaneOptions,
  saved?: Settings,
  hints?: Hints,
): Settings {
  if (saved) return checkAgreement(options, saved);
  const { method = "proximal", delta = 1e-4, epsilon = 1e-7, L, groups, maxCuts } = options;
  if (!METHODS.includes(method)) {
    throw InputError.expected("options.method", `one of ${METHODS.join(", ")}`, method);
  }
  checkCount("groups", groups, 1, MOST_GROUPS);
  checkCount("maxCuts", maxCuts, 3, MOST_CUTS);
  if (maxCuts !== undefined && method !== "proximal") {
    throw new InputError("options.maxCuts", `applies to the method "proximal" only`);
  }
  if (groups !== undefined && groups > 1 && method === "paper") {
    throw new InputError("options.groups", `does not apply to "paper", which has one model`);
  }
  for (const key of PAPER_KEYS) {
    checkPositive(key, options[key]);
    if (options[key] !== undefined && method !== "paper") {
      throw new InputError(`options.${key}`, `applies to the method "paper" only`);
    }
  }
  if (method === "paper" && options.warmStart !== undefined) {
    throw new InputError("options.warmStart", `does not apply to "paper", which has its own start`);
  }
  if (L !== undefined && L > LARGEST_L) {
    throw InputError.expected("options.L", `at most ${LARGEST_L}`, L);
  }
  const strength = cutStrength({ delta, epsilon });
  if (epsilon >= strength / (1 + strength)) {
    const expected = "less than about sqrt(delta * epsilon) / 2, or Case 2 undoes Case 1";
    throw InputError.expected("options.epsilon", expected, epsilon);
  }
  return { method, delta, epsilon, L, groups: groups ?? hints?.groups, maxCuts };
}

function checkCount(key: string, count: number | undefined, least: number, most: number): void {
  if (count !== undefined && !(Number.isInteger(count) && count >= least && count <= most)) {
    throw InputError.expected(`options.${key}`, `a whole number from ${least} to ${most}`, count);
  }
}

function checkAgreement(options: CuttingPlaneOptions, saved: Settings): Settings {
  for (const key of OPTION_KEYS) {
    if (options[key] === undefined || options[key] === saved[key]) continue;
    const reason = `the snapshot was made with ${key} ${saved[key]}, not ${options[key]}`;
    throw new InputError("options.resume", reason);
  }
  return saved;
}
