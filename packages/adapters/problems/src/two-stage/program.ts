import { InputError, toVector } from "@vc/linalg";
import { dot, equal } from "@vc/linalg/vectors";
import type { Basis, Result as LpResult } from "@vc/lp";
import type { Cut, Evaluation, ProblemShape, Vector } from "@vc/oracle";
import { checkPoint } from "../checks.js";
import type { Objective, ObjectiveProblem, Separator } from "../types.js";
import { versioned } from "../version.js";
import { groupsFor, keepers, pilotSize } from "./budget.js";
import { answerOf, type ScenarioAnswer } from "./cuts.js";
import { expectedValueSolution, meanStage } from "./expected-value.js";
import { pilotSolution, spreadSample } from "./pilot.js";
import { readFirstStage, readStages, type Stage } from "./read.js";
import { type Place, ScenarioSolver, type Stop } from "./scenario-lp.js";
import type { TwoStageModel } from "./types.js";

/** A two-stage program as a term module of `@vc/workers`: the first-stage cost, then each scenario. */
export interface TwoStageTerms {
  default: ProblemShape;
  termCount: number;
  separates: true;
  pinned: boolean;
  /** `state` is the basis that this term last answered with. */
  term: (
    x: Float64Array,
    index: number,
    state?: string,
  ) => (Evaluation | { cuts: Cut[] }) & { state?: string };
}

export interface TwoStageOptions {
  /**
   * True by default: a scenario keeps its factors, and stays on one thread. Set it to false for a
   * queue, where only the basis can travel, so that no answer depends on which worker gave it.
   */
  keepFactors?: boolean;
}

/** The key under which the solvers look for a default for their option `groups`. */
const GROUPS = Symbol.for("vc.groups");

/** Tells a resume that `start` is computed, and that format 1 snapshots hold other cuts. */
const FROM_LPS = Symbol.for("vc.from-lps");

interface Opened {
  shape: ProblemShape;
  termCount: number;
  /** All that the terms depend on. */
  numbers: unknown[];
  term: (x: Float64Array, index: number, place: Place, stop?: Stop) => ScenarioAnswer;
}

/** `sample` stands in for the scenarios of `data`. */
function open(data: TwoStageModel, keepFactors: boolean, sample?: Stage[]): Opened {
  const { cost, constant } = readFirstStage(data);
  const stages = sample ?? readStages(data, cost.length);
  const keeps = keepFactors ? keepers(stages) : [];
  const solver = new ScenarioSolver();
  const mean = meanStage(stages);
  const size = sample ? 0 : pilotSize(stages, cost.length);
  const pilot =
    size > 0 ? open({ ...data, constant: 0 }, true, spreadSample(stages, size)) : undefined;
  const start =
    (pilot && pilotSolution(problemOf(pilot))) ?? (mean && expectedValueSolution(data, cost, mean));
  // Every scenario begins from this, so that none depends on the order in which they are solved.
  const first: Place = {};
  if (mean) solver.solve(mean, start ?? new Float64Array(cost.length), first, false);
  return {
    shape: {
      dimension: cost.length,
      ...(data.bounds !== undefined && { bounds: data.bounds }),
      ...(data.linear !== undefined && { linear: data.linear }),
      ...(start && { start }),
      ...{ [GROUPS]: groupsFor(stages, cost.length), [FROM_LPS]: true },
    },
    termCount: 1 + stages.length,
    numbers: [cost, constant, stages],
    term(x, index, place, stop) {
      if (index === 0) return { value: constant + dot(cost, x), subgradient: cost.slice() };
      if (stop?.aborted) throw new Error("The solve was stopped");
      const s = index - 1;
      place.basis ??= first.basis;
      let solved = solver.solve(stages[s], x, place, keeps[s] ?? false, stop);
      // `verify` asks for a feasibility cut again, so it may depend on x alone.
      if (solved.result.status === "infeasible") {
        solved = solver.solveLeniently(stages[s], x, first.basis, stop);
      }
      return answerOf(stages[s], solved, s);
    },
  };
}

/**
 * The first-stage problem, to minimize. Each call solves every scenario's LP once, from the basis
 * at which that scenario last ended. An infeasible one gives a feasibility cut; otherwise each is a
 * term, after the first-stage cost. `start` is the best decision for the mean scenario or, where
 * there are 500 or more of some size, for a sample of them, which is solved here.
 *
 * @example
 * ```ts
 * import { minimize } from "@vc/cutting-plane";
 * import { twoStageProgram } from "@vc/problems";
 *
 * // Buy x at 1 now, or the rest at 3 once the demand is known.
 * const later = { probability: 0.5, cost: [3], bounds: { lower: 0 }, technology: [[1]], recourse: [[1]] };
 * const scenarios = [20, 50].map((demand) => ({ ...later, lower: demand }));
 * console.log(minimize(twoStageProgram({ cost: [1], bounds: { lower: 0 }, scenarios })).value); // 50
 * ```
 */
export function twoStageProgram(data: TwoStageModel): ObjectiveProblem {
  return problemOf(open(data, true));
}

function problemOf({ shape, termCount, numbers, term }: Opened): ObjectiveProblem {
  const places = Array.from({ length: termCount }, (): Place => ({}));
  let run: Stop | undefined;
  // A solver asks `objective` at the point that `separate` has just accepted.
  let last: { x: Float64Array; answers: ScenarioAnswer[] } | undefined;
  const answersAt = (x: Float64Array): ScenarioAnswer[] => {
    checkPoint(x, shape.dimension);
    if (last && equal(last.x, x)) return last.answers;
    // A run that has been stopped asks nothing more, so this caller is another.
    if (run?.aborted) run = undefined;
    const answers = places.map((place, k) => term(x, k, place, run));
    last = { x: Float64Array.from(x), answers };
    return answers;
  };
  const separate: Separator = (x) =>
    answersAt(x)
      .flatMap((answer) => ("cuts" in answer ? answer.cuts : []))
      .map((cut) => ({ ...cut, normal: Float64Array.from(cut.normal) }));
  const objective: Objective = (x) =>
    answersAt(x).map((answer, k) => {
      if ("value" in answer) return { ...answer, subgradient: answer.subgradient.slice() };
      throw new Error(`The LP of scenario ${k - 1} has no optimum: it ended as infeasible`);
    });
  return {
    ...shape,
    objective: versioned(objective, ["twoStageProgram", numbers]),
    separate: versioned(separate, ["separate"], [objective]),
    onStart(started) {
      run = started;
      last = undefined;
      places.forEach((_, k) => (places[k] = {}));
    },
  };
}

/**
 * The same problem for threads or a queue. Return it from a term module's `createTerms`. On any
 * number of threads, the answers are those of `twoStageProgram`, bit for bit.
 *
 * @example
 * ```ts
 * import { twoStageTerms } from "@vc/problems";
 *
 * const later = { probability: 0.5, cost: [3], bounds: { lower: 0 }, technology: [[1]], recourse: [[1]] };
 * const scenarios = [20, 50].map((demand) => ({ ...later, lower: demand }));
 * export const createTerms = () => twoStageTerms({ cost: [1], bounds: { lower: 0 }, scenarios });
 * ```
 */
export function twoStageTerms(data: TwoStageModel, options: TwoStageOptions = {}): TwoStageTerms {
  InputError.checkKeys("options", options, ["keepFactors"]);
  const { keepFactors = true } = options;
  if (typeof keepFactors !== "boolean") {
    throw InputError.expected("options.keepFactors", "true or false", keepFactors);
  }
  const { shape, termCount, term } = open(data, keepFactors);
  const kept = new Map<number, { place: Place; state: string | undefined }>();
  return {
    default: shape,
    termCount,
    separates: true,
    pinned: keepFactors,
    term(x, index, given) {
      checkPoint(x, shape.dimension);
      const own = kept.get(index);
      const place = own && own.state === given ? own.place : placeOf(given);
      kept.delete(index);
      const answer = term(x, index, place);
      const basis = place.tracker?.basis ?? place.basis;
      const state = basis && `${basis.variables} ${basis.rows}`;
      if (place.tracker) kept.set(index, { place, state: state ?? given });
      return state === undefined ? answer : { ...answer, state };
    },
  };
}

function placeOf(state: string | undefined): Place {
  const [variables, rows] = state?.split(" ") ?? [];
  return rows === undefined ? {} : { basis: { variables, rows } };
}

/**
 * Each scenario's LP result, and so its decisions, for the first-stage decision x.
 *
 * @example
 * ```ts
 * import { secondStage } from "@vc/problems";
 *
 * const scenario = { probability: 1, cost: [3], technology: [[1]], recourse: [[1]], lower: 50 };
 * const [later] = secondStage({ cost: [1], scenarios: [scenario] }, [20]);
 * if (later.status === "optimal") console.log(later.x); // [30]
 * ```
 */
export function secondStage(data: TwoStageModel, x: Vector): LpResult[] {
  const { cost } = readFirstStage(data);
  const stages = readStages(data, cost.length);
  const point = toVector(x, cost.length, "x");
  const solver = new ScenarioSolver();
  let basis: Basis | undefined;
  return stages.map((stage) => {
    const result = solver.solveInFull(stage, point, basis);
    if (result.status === "optimal") basis = result.basis;
    return result;
  });
}
