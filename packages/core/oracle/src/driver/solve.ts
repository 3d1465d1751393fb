// A whole solve: the questions that it puts to the user's oracles.
import { InputError } from "@vc/linalg";
import type { Reading } from "../bundle/bundle.js";
import { confirmProof, recognize, type Ask } from "../checkpoint/resume.js";
import { Deadline, Interruption, type Work } from "../deadline.js";
import { accepts } from "../input/answer.js";
import { readProblem } from "../input/problem.js";
import type { Answer, Options } from "../options.js";
import { OracleError } from "../oracle-error.js";
import type { AsyncSparseProblem, Goal, ObjectiveAnswer } from "../problem.js";
import type { SeparationAnswer, SparseProblem } from "../problem.js";
import { answerAsync, answerSync, type Questions } from "../questions.js";
import type { Result } from "../result.js";
import { begin } from "./begin.js";
import { demandOf, exactDemand, type Demand } from "./demand.js";
import type { Family } from "./method.js";
import { openRun, type Request } from "./open.js";
import { patience } from "./patience.js";
import { blankResult } from "./report/result.js";
import { Run } from "./run.js";
import { DEFAULT_TOLERANCE } from "./tolerance.js";

export function solveSync<O extends Options>(
  family: Family<O>,
  goal: Goal,
  problem: SparseProblem,
  options: O,
): Result {
  const deadline = new Deadline(options);
  const opening = openRun(family, { goal, problem, options, deadline });
  return answerSync(problem, solve(opening, { goal, problem, options, deadline }));
}

export async function solveAsync<O extends Options>(
  family: Family<O>,
  goal: Goal,
  problem: AsyncSparseProblem,
  options: O,
): Promise<Result> {
  const deadline = new Deadline(options);
  const request = { goal, problem, options, deadline };
  const wait = patience(deadline, options?.signal);
  return answerAsync(problem, solve(openRun(family, request), request), wait);
}

/** `solveSync` for trusted options that name no earlier run, so that a bundle holds no code to read one. */
export function solveAfresh(
  family: Family,
  goal: Goal,
  problem: SparseProblem,
  options: Omit<Options, "resume" | "warmStart" | "keep">,
): Result {
  const deadline = new Deadline(options);
  function* opening(): Work<Run> {
    const settings = family.readSettings(options, undefined, problem.hints);
    const given = { goal, known: readProblem(problem), settings, deadline };
    return new Run(family, yield* begin(given, options, problem.hints), options);
  }
  return answerSync(problem, solve(opening(), { goal, problem, options, deadline }));
}

function* solve(opening: Work<Run>, request: Request): Questions<Result> {
  const { goal, problem, options, deadline } = request;
  let run: Run | undefined;
  // Fixed at the end, so that the time limit does not strike an oracle's later callers.
  let wasInterrupted: boolean | undefined;
  let isOwn = false;
  const info = {
    ...exactDemand(request),
    get aborted(): boolean {
      return wasInterrupted ?? deadline.reached() !== undefined;
    },
  };
  try {
    run = yield* pausing(opening, deadline);
    if (goal !== "findFeasible" && !problem.objective) {
      throw InputError.expected("objective", `a function to ${goal}`, undefined);
    }
    problem.onStart?.(info);
    const ask = guarded(run, problem);
    if (options.resume) yield* recognize(run.state, problem, options.resume.version, ask);
    for (;;) {
      isOwn = true;
      yield* loop(run, problem, ask, info);
      const conclusion = run.conclusion();
      isOwn = false;
      const { proof } = conclusion;
      if (!proof || (yield* confirmProof(run.state, problem, proof, ask)))
        return run.result(conclusion);
      run.startOver();
    }
  } catch (error) {
    if (!(error instanceof Interruption)) throw error;
    if (run && isOwn) return run.result(run.conclusion(error.status));
    const { tolerance = DEFAULT_TOLERANCE } = options;
    return blankResult(run?.state ?? { goal, tolerance, calls: 0 }, error);
  } finally {
    wasInterrupted = deadline.reached() !== undefined;
    Object.assign(info, exactDemand(request));
    run?.release();
  }
}

/** Does the work until it is interrupted. */
function* pausing<T>(work: Work<T>, deadline: Deadline): Work<T> {
  let step = work.next();
  while (!step.done) {
    yield;
    const status = deadline.reached();
    step = status ? work.throw(new Interruption(status)) : work.next();
  }
  return step.value;
}

function* loop(run: Run, problem: AsyncSparseProblem, ask: Ask, info: Demand): Questions<void> {
  const calls =
    run.state.goal === "findFeasible" && !problem.separate && !problem.constraints ? 0 : 1;
  for (;;) {
    yield;
    if (run.busy()) run.advance();
    else {
      const x = run.ask();
      Object.assign(info, x ? demandOf(run.state) : exactDemand(run.state));
      if (!x) return;
      run.tell(yield* ask(x, consult(run, problem, x)), calls);
    }
  }
}

function* consult(run: Run, problem: AsyncSparseProblem, x: Float64Array): Questions<Reading> {
  const answer: Answer = {};
  if (problem.separate) answer.cuts = (yield { oracle: "separate", x }) as SeparationAnswer;
  if (!accepts(answer.cuts)) return run.read(x, answer);
  if (problem.constraints) {
    const given = (yield { oracle: "constraints", x }) as ObjectiveAnswer | undefined;
    if (given == null)
      throw InputError.expected("constraints", "an evaluation, or a list of them", given);
    answer.constraints = given;
  }
  if (run.state.goal !== "findFeasible") {
    answer.evaluation = (yield { oracle: "objective", x }) as ObjectiveAnswer;
  }
  return run.read(x, answer);
}

/** Attaches all that the run has learned to whatever goes wrong in an oracle or in its answer. */
function guarded(run: Run, problem: AsyncSparseProblem): Ask {
  return function* (x, questions) {
    try {
      return yield* questions;
    } catch (error) {
      if (error instanceof Interruption) throw error;
      if (problem.onStart) run.state.deadline.check();
      const result = run.result(run.conclusion("aborted"));
      throw new OracleError(error, x.slice(), result, run.snapshot());
    }
  };
}
