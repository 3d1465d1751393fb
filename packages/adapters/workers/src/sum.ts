import type { AsyncProblem, Cut, Evaluation } from "@vc/oracle";
import type { TermAnswer } from "./answer.js";

/** A problem whose objective is a sum, for `minimizeAsync` or `maximizeAsync`. */
export type Sum = AsyncProblem & { objective(x: Float64Array): Promise<Evaluation[]> };

/** How good an answer the solver needs at this call, as the `run` of `onStart` says. */
export interface Demand {
  threshold: number;
  accuracy: number;
}

/**
 * Asks every term at x, each with the state that it last gave. The answers keep the terms' order.
 * Only a problem that has an `onStart` has a `demand`.
 */
export type AskTerms = (
  x: Float64Array,
  states: readonly (string | undefined)[],
  demand?: Demand,
) => Promise<TermAnswer[]>;

/** What the terms say at one point, sorted by the oracle that gives it to the solver. */
interface Parts {
  separate: Cut[];
  objective: Evaluation[];
  constraints: Evaluation[];
}

/**
 * The problem whose oracles are `ask`. It keeps the terms' states itself, so the answers do not
 * depend on where a term runs. Terms may answer with cuts, or add constraints, where it says so.
 */
export function sumOf(
  shape: AsyncProblem,
  { separates = false, constrains = false }: { separates?: boolean; constrains?: boolean },
  ask: AskTerms,
): Sum {
  let states: (string | undefined)[] = [];
  let run: Demand | undefined;
  const askAll = async (x: Float64Array): Promise<Parts> => {
    const demand = run && { threshold: run.threshold, accuracy: run.accuracy };
    const answers = await ask(x, states, demand);
    if (answers.some(({ state }) => state !== undefined)) {
      states = answers.map(({ state }, i) => state ?? states[i]);
    }
    return sorted(answers);
  };

  // A solver asks its oracles in turn at one point, and one pass serves them all. Each part is
  // given once, since a second question at that point asks for a better answer.
  let last: ({ x: Float64Array } & Partial<Parts>) | undefined;
  const separate = async (x: Float64Array): Promise<Cut | readonly Cut[]> => {
    const own = await shape.separate?.(x.slice());
    if (own && !(Array.isArray(own) && own.length === 0)) return own;
    last = { x: x.slice(), ...(await askAll(x)) };
    return last.separate as Cut[];
  };
  const valuesOf = (oracle: "objective" | "constraints") => async (x: Float64Array) => {
    const isHeld = last?.[oracle] && last.x.every((entry, j) => Object.is(entry, x[j]));
    const parts = isHeld && last ? last : (last = { x: x.slice(), ...(await askAll(x)) });
    const values = parts[oracle] as Evaluation[];
    parts[oracle] = undefined;
    if (parts.separate?.length) throw new Error("A term gave cuts where its value was asked for");
    return values;
  };
  const onStart: AsyncProblem["onStart"] = (started) => {
    run = started;
    shape.onStart?.(started);
  };
  return {
    ...shape,
    objective: valuesOf("objective"),
    ...(separates && { separate }),
    ...(constrains && { constraints: valuesOf("constraints") }),
    ...(shape.onStart && { onStart }),
  };
}

function sorted(answers: TermAnswer[]): Parts {
  const parts: Parts = { separate: [], objective: [], constraints: [] };
  for (const answer of answers) {
    for (const each of answer.constraints ?? []) parts.constraints.push(each as Evaluation);
    if (answer.constraints !== undefined) delete answer.constraints;
    if (answer.state !== undefined) delete answer.state;
    if ("cuts" in answer) for (const cut of answer.cuts) parts.separate.push(cut as Cut);
    else if (!("terms" in answer)) parts.objective.push(answer as Evaluation);
    else for (const term of answer.terms) parts.objective.push(term as Evaluation);
  }
  return parts;
}
