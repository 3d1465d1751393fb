import { InputError } from "@vc/linalg";
import { adoptState, checkVersion } from "../checkpoint/resume.js";
import { load } from "../checkpoint/snapshot.js";
import { readEarlier } from "../checkpoint/warm-start.js";
import { Deadline, NO_DEADLINE, type Work } from "../deadline.js";
import { checkOptions, CONTROL_KEYS, OPTION_KEYS } from "../input/options.js";
import { MOST_DENSE, readProblem } from "../input/problem.js";
import type { Controls, Options, Snapshot, Solver } from "../options.js";
import type { AsyncSparseProblem, Goal, ProblemShape } from "../problem.js";
import { begin } from "./begin.js";
import type { Family } from "./method.js";
import { Run } from "./run.js";

const GOALS: readonly Goal[] = ["minimize", "maximize", "findFeasible"];

export interface Request<O extends Options = Options> {
  goal: Goal;
  problem: AsyncSparseProblem;
  options: O;
  deadline: Deadline;
}

/** Checks a problem and its options, and starts or resumes a run. */
export function* openRun<O extends Options>(
  family: Family<O>,
  { goal, problem, options, deadline }: Request<O>,
  extraKeys: readonly string[] = [],
): Work<Run> {
  const known = readProblem(problem);
  checkOptions(options, [...OPTION_KEYS, ...family.keys, ...extraKeys]);
  if (options.resume === undefined) {
    const settings = family.readSettings(options, undefined, problem.hints);
    if (known.dimension > MOST_DENSE && family.traits(settings, known.dimension).isDense) {
      const advice = `the default method of @vc/cutting-plane, "proximal", takes more`;
      const expected = `at most ${MOST_DENSE}, as this method holds n × n matrices (${advice})`;
      throw InputError.expected("dimension", expected, known.dimension);
    }
    const earlier =
      options.warmStart === undefined
        ? undefined
        : readEarlier(goal, known, { extend: problem.hints?.extend, ...options });
    const state = yield* begin(
      { goal, known, settings, deadline },
      options,
      problem.hints,
      earlier,
    );
    return new Run(family, state, options);
  }
  const field = "options.resume";
  const { state, method } = load(options.resume, field, family.name, known);
  // Format 1 had no versions.
  if (options.resume.version > 1) checkVersion(field, state.known.version, known.version, true);
  family.readSettings(options, state.settings);
  return new Run(family, adoptState({ ...state, deadline }, goal, known, options), options, method);
}

export function openSolver<O extends Options>(
  family: Family<O>,
  problem: ProblemShape,
  options: O & { goal?: Goal },
): Solver {
  const goal = options?.goal ?? "minimize";
  if (!GOALS.includes(goal)) throw InputError.expected("options.goal", GOALS.join(" or "), goal);
  const request = { goal, problem, options, deadline: new Deadline(options) };
  const run = NO_DEADLINE.complete(openRun(family, request, ["goal"]));
  return solverOf(run, options.resume !== undefined);
}

export function reopenSolver(family: Family, snapshot: Snapshot, controls: Controls): Solver {
  checkOptions(controls, CONTROL_KEYS);
  const { state, method } = load(snapshot, "snapshot", family.name);
  return solverOf(
    new Run(family, { ...state, deadline: new Deadline(controls) }, controls, method),
    true,
  );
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
      InputError.checkKeys("answer", answer, ["evaluation", "cuts", "constraints"]);
      const point = asked && run.asked();
      if (!point)
        throw new InputError("answer", "no point waits for one; tell once after each ask");
      if (run.state.goal === "findFeasible" && !("cuts" in answer || "constraints" in answer)) {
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
