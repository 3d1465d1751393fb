import type { AsyncSparseProblem, SparseProblem } from "./problem.js";

export interface Question {
  oracle: "objective" | "separate" | "constraints";
  x: Float64Array;
}

/**
 * A computation that asks oracles, written once for both kinds of them. Each `yield` gives the
 * oracle's answer, or throws what the oracle threw. Yielding `undefined` only offers a pause.
 */
export type Questions<T> = Generator<Question | undefined, T, unknown>;

/** Each oracle gets a copy of the point, which it may keep or overwrite. */
function put(problem: AsyncSparseProblem, question: Question | undefined): unknown {
  return question && problem[question.oracle]?.(question.x.slice());
}

export function answerSync<T>(problem: SparseProblem, questions: Questions<T>): T {
  let step = questions.next();
  while (!step.done) {
    let answer: unknown;
    try {
      answer = put(problem, step.value);
    } catch (error) {
      step = questions.throw(error);
      continue;
    }
    step = questions.next(answer);
  }
  return step.value;
}

/** `wait` stands between the oracle's promise and the computation, and may cut the wait short. */
export async function answerAsync<T>(
  problem: AsyncSparseProblem,
  questions: Questions<T>,
  wait: (answer: unknown) => unknown = (answer) => answer,
): Promise<T> {
  let step = questions.next();
  while (!step.done) {
    let answer: unknown;
    try {
      answer = await wait(put(problem, step.value));
    } catch (error) {
      step = questions.throw(error);
      continue;
    }
    step = questions.next(answer);
  }
  return step.value;
}
