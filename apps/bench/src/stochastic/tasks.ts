// Each runs in a child process. Reading the files and building the equivalent are not timed.
import { minimize } from "@vc/cutting-plane";
import { deterministicEquivalent } from "@vc/formats";
import { dot } from "@vc/linalg/vectors";
import { twoStageProgram } from "@vc/problems";
import { DataFolder } from "../data.js";
import { solvers } from "../lp/solvers.js";
import { timed } from "../measure.js";
import type { Start } from "../process/clock.js";
import { type Instance, readInstance } from "./instances.js";

export interface Input extends Instance {
  root: string;
  limitMs: number;
}

export interface Outcome {
  status: string;
  value?: number;
  ms: number;
}

export interface Decomposed extends Outcome {
  calls: number;
}

export async function decompose(input: Input, start: Start): Promise<Decomposed> {
  const { program } = readInstance(new DataFolder(input.root), input);
  await start(2 * input.limitMs);
  const { value: result, ms } = timed(() =>
    minimize(twoStageProgram(program), { timeLimitMs: input.limitMs }),
  );
  return { status: result.status, value: result.value, calls: result.calls, ms };
}

/** Solves the deterministic equivalent with HiGHS's default options. */
export async function solveEquivalent(input: Input, start: Start): Promise<Outcome> {
  const { model } = deterministicEquivalent(readInstance(new DataFolder(input.root), input));
  const solve = (await solvers.highs())(model);
  await start(input.limitMs);
  const { status, x, ms } = solve();
  return { status, value: x && model.constant + dot(model.cost, x), ms };
}
