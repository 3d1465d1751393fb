// What a given first-stage decision leads to.
import { InputError } from "@vc/linalg";
import { dot } from "@vc/linalg/vectors";
import type { Basis, Result as LpResult } from "@vc/lp";
import type { Vector } from "@vc/oracle";
import { meanStage } from "./expected-value.js";
import { readDecision, readFirstStage, readStages } from "./read.js";
import { profileOf, type RiskProfile } from "./risk.js";
import { type Place, ScenarioSolver } from "./scenario-lp.js";
import type { TwoStageModel } from "./types.js";

/**
 * Each scenario's LP result, and so its decisions, for the first-stage decision x.
 *
 * @example
 * ```ts
 * import { secondStage } from "@vc/problems";
 *
 * const scenario = { probability: 1, cost: [3], technology: [[1]], recourse: [[1]], lower: 50 };
 * const [later] = secondStage({ cost: [1], scenarios: [scenario] }, [20]);
 * if (later.status === "optimal") console.log(later.x); // [30]
 * ```
 */
export function secondStage(data: TwoStageModel, x: Vector): LpResult[] {
  const first = readFirstStage(data);
  const stages = readStages(data, first.cost.length);
  const point = readDecision(x, first);
  const solver = new ScenarioSolver();
  let basis: Basis | undefined;
  return stages.map((stage) => {
    const result = solver.solveInFull(stage, point, basis);
    if (result.status === "optimal") basis = result.basis;
    return result;
  });
}

/**
 * The mean of the total cost at the decision x, and its CVaR at the level of `data.risk`. A
 * scenario that x leaves infeasible costs Infinity. An abort throws the signal's reason.
 *
 * @example
 * ```ts
 * import { minimize } from "@vc/cutting-plane";
 * import { riskOf, twoStageProgram } from "@vc/problems";
 *
 * const later = { probability: 0.25, cost: [3], bounds: { lower: 0 }, technology: [[1]], recourse: [[1]] };
 * const scenarios = [10, 20, 30, 80].map((demand) => ({ ...later, lower: demand }));
 * const data = { cost: [1], scenarios, risk: { level: 0.75, weight: 0.5 } };
 * const result = minimize(twoStageProgram(data));
 * if (result.status === "optimal") console.log(riskOf(data, result.x)); // mean 80, cvar 80
 * ```
 */
export function riskOf(
  data: TwoStageModel,
  x: Vector,
  options: { signal?: AbortSignal } = {},
): RiskProfile {
  InputError.checkKeys("options", options, ["signal"]);
  const { signal } = options;
  const first = readFirstStage(data);
  if (!first.risk) throw InputError.expected("data.risk", "a level and a weight", first.risk);
  const stages = readStages(data, first.cost.length);
  const point = readDecision(x, first);
  const solver = new ScenarioSolver();
  const [typical, mean]: [Place, ReturnType<typeof meanStage>] = [{}, meanStage(stages)];
  if (mean) solver.solve(mean, point, typical, false, signal);
  const spent = first.constant + dot(first.cost, point);
  const outcomes = stages.map((stage, s) => {
    const result = solver.solveOnce(stage, point, { basis: typical.basis }, signal);
    if (signal?.aborted) throw signal.reason;
    const { probability } = stage;
    if (result.status === "optimal") return { probability, cost: spent + result.value };
    if (result.status === "infeasible") return { probability, cost: Infinity };
    if (result.status === "unbounded") return { probability, cost: -Infinity };
    throw new Error(`The LP of scenario ${s} has no optimum: it ended as ${result.status}`);
  });
  return profileOf(outcomes, first.risk.level);
}
