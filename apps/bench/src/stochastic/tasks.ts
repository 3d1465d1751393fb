// Each runs in a child process. Reading the files and building the equivalent are not timed.
import { minimize } from "@vc/cutting-plane";
import { deterministicEquivalent } from "@vc/formats";
import { dot } from "@vc/linalg/vectors";
import { type CostEstimate, estimateCost, twoStageProgram } from "@vc/problems";
import { DataFolder } from "../data.js";
import { solvers } from "../lp/solvers.js";
import { fastest, peakMegabytes, REPEATS, timed } from "../measure.js";
import type { Start } from "../process/clock.js";
import { type Instance, readInstance } from "./instances.js";

export interface Input extends Instance {
  root: string;
  limitMs: number;
  /** Time the first solve, before any code is compiled, in place of the fastest of several. */
  first?: boolean;
}

const repeatsOf = ({ first }: Input): typeof REPEATS => (first ? { ...REPEATS, most: 1 } : REPEATS);

export interface Outcome {
  status: string;
  value?: number;
  ms: number;
}

export interface Decomposed extends Outcome {
  calls: number;
  peakMegabytes: number;
  estimate?: CostEstimate;
}

/** Solves by decomposition, then estimates the decision's cost on `validate` fresh scenarios. */
export async function decompose(
  input: Input & { validate?: number },
  start: Start,
): Promise<Decomposed> {
  const file = readInstance(new DataFolder(input.root), input);
  await start(2 * input.limitMs);
  const { value: result, ms } = fastest(
    () => timed(() => minimize(twoStageProgram(file.program), { timeLimitMs: input.limitMs })),
    repeatsOf(input),
  );
  const { status, value, calls, x } = result;
  const outcome = { status, value, calls, ms, peakMegabytes: peakMegabytes() };
  if (!x || !input.validate) return outcome;
  await start();
  return {
    ...outcome,
    estimate: estimateCost(file.program, x, file.freshScenarios(input.validate)),
  };
}

let highs: ReturnType<typeof solvers.highs> | undefined;

/** Solves the deterministic equivalent with HiGHS's default options. */
export async function solveEquivalent(input: Input, start: Start): Promise<Outcome> {
  const { model } = deterministicEquivalent(readInstance(new DataFolder(input.root), input));
  const solve = (await (highs ??= solvers.highs()))(model);
  await start(input.limitMs);
  const { status, x, ms } = fastest(solve, repeatsOf(input));
  return { status, value: x && model.constant + dot(model.cost, x), ms };
}
