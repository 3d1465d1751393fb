import type { Sparse } from "@vc/linalg";
import type { MpsOptions } from "../mps/read.js";
import type { ExplicitModel, Source, Warning } from "../types.js";

/** The three files of a stochastic program: the core LP, its stages, and what is random. */
export interface SmpsSources {
  core: Source;
  time: Source;
  stoch: Source;
}

export interface SmpsOptions extends Omit<MpsOptions, "fileName"> {
  /** For errors and warnings: each file's name, or the core's, such as `"plan.cor"`. */
  fileName?: string | Record<keyof SmpsSources, string>;
  /** Draw this many equally likely scenarios, up to 500,000, in place of listing them all. */
  samples?: number;
  /** Of the draws: a whole number from 0 to 2³² − 1. 1 by default. */
  seed?: number;
}

/** One second-stage LP. The parts that are not random are the same objects in every scenario. */
export interface SmpsScenario {
  probability: number;
  cost: Float64Array;
  bounds: ExplicitModel["bounds"];
  technology: Sparse;
  recourse: Sparse;
  lower: Float64Array;
  upper: Float64Array;
}

export interface StageNames {
  variableNames: string[];
  rowNames: string[];
}

/**
 * A stochastic program as read. `variableNames` and `rowNames` are the first stage's, with which
 * the variables and rows of `program` begin.
 */
export interface SmpsFile extends StageNames {
  /**
   * The argument of `twoStageProgram` in `@vc/problems`, always to be minimized. With more than two
   * stages, its decision is the top of the scenario tree, and each of its scenarios is a subtree.
   */
  program: Omit<ExplicitModel, "sense"> & { scenarios: SmpsScenario[] };
  /** The core's. If it is "maximize", the costs of `program`, and so its values, are negated. */
  sense: "minimize" | "maximize";
  name: string;
  objectiveName: string;
  secondStage: StageNames;
  stageCount: number;
  /**
   * The names, as the deterministic equivalent has them, of the variables and rows of one of
   * `program.scenarios` or, with no argument, of the decision.
   */
  namesOf(scenario?: number): StageNames;
  /** The number of scenarios in the whole distribution: Infinity if some entry is continuous. */
  scenarioCount: number;
  /** The names of the integer variables, of both stages, that `relax` made continuous. */
  relaxed: string[];
  warnings: Warning[];
  /**
   * `count` more draws, independent of those in `program`, for `estimateCost` of `@vc/problems`.
   * They are made one at a time, and are the same at each call. It needs a program of two stages.
   */
  freshScenarios(count: number): Iterable<SmpsScenario>;
}
