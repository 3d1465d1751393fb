import { InputError } from "@vc/linalg";
import { adoptState, checkVersion, withStoredStart } from "../checkpoint/resume.js";
import { load } from "../checkpoint/snapshot.js";
import { readEarlier } from "../checkpoint/warm-start.js";
import { checkOptions, CONTROL_KEYS, OPTION_KEYS } from "../input/options.js";
import { MOST_DENSE, readProblem } from "../input/problem.js";
import type { Controls, Options, Snapshot, Solver } from "../options.js";
import type { AsyncSparseProblem, Goal, ProblemShape } from "../problem.js";
import { begin } from "./begin.js";
import type { Family } from "./method.js";
import { Run } from "./run.js";

const GOALS: readonly Goal[] = ["minimize", "maximize", "findFeasible"];

/** Checks a problem and its options, and starts or resumes a run. */
export function openRun<O extends Options>(
  family: Family<O>,
  goal: Goal,
  problem: AsyncSparseProblem,
  options: O,
  extraKeys: readonly string[] = [],
): Run {
  const known = readProblem(problem);
  checkOptions(options, [...OPTION_KEYS, ...family.keys, ...extraKeys]);
  if (options.resume === undefined) {
    const settings = family.readSettings(options, undefined, problem);
    if (known.dimension > MOST_DENSE && family.traits(settings, known.dimension).isDense) {
      const advice = `the default method of @vc/cutting-plane, "proximal", takes more`;
      const expected = `at most ${MOST_DENSE}, as this method holds n × n matrices (${advice})`;
      throw InputError.expected("dimension", expected, known.dimension);
    }
    const { warmStart, keep } = options;
    const earlier = warmStart === undefined ? undefined : readEarlier(warmStart, goal, known, keep);
    return new Run(family, begin(goal, problem, known, options, settings, earlier), options);
  }
  const { state, method } = load(options.resume, "options.resume", family.name, known);
  if (options.resume.version > 1) checkVersion("options.resume", state.known.version, known);
  family.readSettings(options, state.settings);
  const data = withStoredStart(known, problem, state.known, options.resume.version);
  return new Run(family, adoptState(state, goal, data, options), options, method);
}

export function openSolver<O extends Options>(
  family: Family<O>,
  problem: ProblemShape,
  options: O & { goal?: Goal },
): Solver {
  const goal = options?.goal ?? "minimize";
  if (!GOALS.includes(goal)) throw InputError.expected("options.goal", GOALS.join(" or "), goal);
  return solverOf(openRun(family, goal, problem, options, ["goal"]), options.resume !== undefined);
}

export function reopenSolver(family: Family, snapshot: Snapshot, controls: Controls): Solver {
  checkOptions(controls, CONTROL_KEYS);
  const { state, method } = load(snapshot, "snapshot", family.name);
  return solverOf(new Run(family, state, controls, method), true);
}

/** With `asked`, the caller may have been given the pending point before the snapshot was made. */
function solverOf(run: Run, asked: boolean): Solver {
  return {
    ask() {
      const point = run.ask();
      asked ||= point !== undefined;
      return point?.slice();
    },
    tell(answer) {
      InputError.checkKeys("answer", answer, ["evaluation", "cuts"]);
      const point = asked && run.asked();
      if (!point)
        throw new InputError("answer", "no point waits for one; tell once after each ask");
      if (run.state.goal === "findFeasible" && !("cuts" in answer)) {
        throw InputError.expected("answer.cuts", "the cuts, or [] to accept the point", undefined);
      }
      const reading = run.read(point, answer);
      asked = false;
      run.tell(reading);
    },
    result: () => run.result(),
    snapshot: () => run.snapshot(),
    geometry: () => run.geometry(),
  };
}
