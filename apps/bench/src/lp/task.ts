import type { Model } from "@vc/lp";
import { fastest, peakMegabytes } from "../measure.js";
import { type Start, TIME_OUT } from "../process/clock.js";
import { tallLps, warmUpLp } from "./generated.js";
import { type Expected, expand, judge, type Judgement, type Prepare } from "./judge.js";
import { type SolverName, solvers } from "./solvers.js";

export interface LpCase {
  name: string;
  /** A tall model is built where it is solved, so that no copy of it adds to the peak memory. */
  model: Model | { tall: number; growth: number };
  expected: Expected;
  /** The process gets no warm-up, so that compiling the solver counts. */
  cold?: boolean;
}

export interface Outcome extends Judgement {
  ms: number;
  iterations?: number;
  method?: string;
  /** The peak of the solver's process so far, which earlier models may have set. */
  peakMegabytes?: number;
}

const WARM_UP = { most: Infinity, withinMs: 150 };

let loaded: Prepare | undefined;

/** Solves one model, once, and judges the answer. A process serves one solver, and first warms it up. */
export async function solveLp(
  { solver, item, limitMs }: { solver: SolverName; item: LpCase; limitMs: number },
  start: Start,
): Promise<Outcome> {
  if (!loaded) {
    loaded = await solvers[solver]();
    if (!item.cold) fastest(loaded(warmUpLp()), WARM_UP);
  }
  const model =
    "tall" in item.model ? tallLps[item.model.tall].build(item.model.growth) : item.model;
  const solve = loaded(model);
  await start(limitMs);
  const answer = solve();
  if (answer.ms > limitMs) return { verdict: TIME_OUT, ms: limitMs };
  const peak = peakMegabytes();
  await start();
  const { ms, iterations, method } = answer;
  return {
    ...judge(expand(model), answer, item.expected),
    ms,
    iterations,
    method,
    peakMegabytes: peak,
  };
}
