// The term module of a stochastic program: the solve, its threads and a queue's workers all load it.
import { readSmps } from "@vc/formats";
import { scaled } from "@vc/linalg/vectors";
import type { Minorant, Vector } from "@vc/oracle";
import { type TwoStageTerms, twoStageTerms } from "@vc/problems";
import type { SmpsData } from "./input.js";

export function createTerms({ sources, options, risk, keepFactors }: SmpsData): TwoStageTerms {
  const { program, sense } = readSmps(sources, options);
  const terms = twoStageTerms({ ...program, risk }, { keepFactors: keepFactors ?? false });
  if (sense === "minimize") return terms;
  // The reader has negated the costs, and the user is to see the core's own values.
  const term: TwoStageTerms["term"] = (x, index, state) => {
    const answer = terms.term(x, index, state);
    if ("cuts" in answer) return answer;
    const { minorants } = answer;
    return { ...negated(answer), ...(minorants && { minorants: minorants.map(negated) }) };
  };
  return { ...terms, term };
}

function negated<Cut extends Minorant>(cut: Cut): Cut {
  return { ...cut, value: -cut.value, subgradient: scaled(-1, cut.subgradient as Vector) };
}
