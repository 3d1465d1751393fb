import { InputError } from "@vc/linalg";
import { dot, equal } from "@vc/linalg/vectors";
import type { Cut, Evaluation, ProblemShape, Vector } from "@vc/oracle";
import { mapCuts } from "../answers.js";
import { checkPoint } from "../checks.js";
import type { Objective, ObjectiveProblem, Separator } from "../types.js";
import { versioned } from "../version.js";
import { groupsFor, keepers, pilotSize } from "./budget.js";
import { answerOf, type ScenarioAnswer } from "./cuts.js";
import { expectedValueSolution, meanStage } from "./expected-value.js";
import { pilotSolution, spreadSample } from "./pilot.js";
import { massOf, readFirstStage, readStages, type Stage } from "./read.js";
import { RiskTerms } from "./risk.js";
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

interface Opened {
  shape: ProblemShape;
  termCount: number;
  /** All that the terms depend on. */
  numbers: unknown[];
  term: (x: Float64Array, index: number, place: Place, stop?: Stop) => ScenarioAnswer;
}

/** `sample` stands in for the scenarios of `data`. */
function open(data: TwoStageModel, keepFactors: boolean, sample?: Stage[]): Opened {
  const first = readFirstStage(data);
  const { cost, constant } = first;
  const n = cost.length;
  const stages = sample ?? readStages(data, n).map(withoutIdleCost);
  const keeps = keepFactors ? keepers(stages) : [];
  const solver = new ScenarioSolver();
  const mean = meanStage(stages);
  const expected = mean && expectedValueSolution(data, cost, mean);
  // Every scenario begins from this, so that none depends on the order in which they are solved.
  const typical: Place = { basis: expected?.basis };
  if (mean) solver.solve(mean, expected?.x ?? new Float64Array(n), typical, false);
  const neutral: ProblemShape = {
    dimension: n,
    ...(data.bounds !== undefined && { bounds: data.bounds }),
    ...(data.linear !== undefined && { linear: data.linear }),
    ...(expected && { start: expected.x }),
  };
  const risk = first.risk && new RiskTerms(first, first.risk, massOf(stages));
  const shape = risk?.widen(neutral, constant + (expected?.value ?? 0)) ?? neutral;
  const size = sample ? 0 : pilotSize(stages);
  const pilot = (run: Stop, start?: Vector): Float64Array | undefined => {
    // A start of the user's own is kept.
    if (size === 0 || (start && !(shape.start && equal(start, shape.start)))) return undefined;
    const opened = open({ ...data, constant: 0 }, true, spreadSample(stages, size));
    const decision = pilotSolution(problemOf(opened), run);
    if (decision && risk) decision[n] += constant;
    return decision;
  };

  const scenarioTerm = (x: Float64Array, s: number, place: Place, stop?: Stop): ScenarioAnswer => {
    if (stop?.aborted) throw new Error("The solve was stopped");
    place.basis ??= typical.basis;
    let solved = solver.solve(stages[s], x, place, keeps[s] ?? false, stop);
    // `verify` asks for a feasibility cut again, so it may depend on x alone.
    if (solved.result.status === "infeasible") {
      solved = solver.solveLeniently(stages[s], x, typical.basis, stop);
    }
    return answerOf(stages[s], solved, s);
  };
  return {
    shape: { ...shape, hints: { start: pilot, groups: groupsFor(stages) } },
    termCount: 1 + stages.length,
    numbers: [first, stages],
    term(x, index, place, stop) {
      if (index === 0) {
        const answer = { value: constant + dot(cost, x), subgradient: cost.slice() };
        return risk?.firstTerm(answer, x[n]) ?? answer;
      }
      const answer = scenarioTerm(x, index - 1, place, stop);
      return risk?.scenarioTerm(answer, stages[index - 1].probability, x) ?? answer;
    },
  };
}

/** A scenario of probability 0 must be feasible, but its cost cannot matter, even if unbounded. */
function withoutIdleCost(stage: Stage): Stage {
  return stage.probability > 0 ? stage : { ...stage, cost: new Float64Array(stage.cost.length) };
}

/**
 * The first-stage problem, to minimize. Each call solves every scenario's LP once, from the basis
 * at which that scenario last ended. An infeasible one gives a feasibility cut; otherwise each is a
 * term, after the first-stage cost. `start` is the best decision for the mean scenario. Where
 * there are 200 or more of some size, a solve first improves on it with a sample of them.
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
      if ("cuts" in answer) {
        throw new Error(`The LP of scenario ${k - 1} has no optimum: it ended as infeasible`);
      }
      if (answer.value === -Infinity) {
        const fact = `The LP of scenario ${k - 1} has no optimum: it ended as unbounded`;
        throw new Error(
          `${fact}, and so is the program. \`secondStage\` at \`point\` gives the ray`,
        );
      }
      return mapCuts(answer, (cut) => ({
        subgradient: Float64Array.from(cut.subgradient as Vector),
      }));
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
