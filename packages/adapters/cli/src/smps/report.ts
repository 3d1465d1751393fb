import type { CostEstimate, Risk, RiskProfile } from "@vc/problems";
import { counted, figure } from "../print/words.js";

/** What the report of a stochastic program has beyond that of any oracle. */
export interface SmpsReport {
  /** The first-stage decision. */
  variables?: { name: string; value: number }[];
  /** `total` is of the whole distribution, and `seed` is there if the others were drawn from it. */
  scenarios: { solved: number; total: number; seed?: number };
  /** With more than two stages: their number, and that of the LPs in a call. */
  tree?: { stages: number; subtrees: number };
  /** The flags, and the decision's figures. When maximizing, the tail is the least profitable. */
  risk?: Risk & RiskProfile;
  /** The scenario, from 1, whose LP is unbounded, and the variables that move along its ray. */
  unbounded?: { scenario: number; ray: { name: string; value: number }[] };
  /** The integer variables that were taken as continuous. */
  relaxed?: string[];
  validation?: CostEstimate;
}

/** Lines for the summary, as labels and texts. */
export function smpsDetails(report: Partial<SmpsReport>): [string, string | undefined][] {
  const { scenarios, tree, risk, relaxed, validation } = report;
  if (!scenarios) return [];
  const { solved, seed } = scenarios;
  return [
    ["Mean", risk && figure(risk.mean)],
    ["CVaR", risk && `${figure(risk.cvar)} (level ${risk.level}, weight ${risk.weight})`],
    ["Stages", tree && `${tree.stages}, solved as ${counted(tree.subtrees, "subtree")}`],
    ["Scenarios", seed === undefined ? `all ${solved}` : `${solved} drawn with seed ${seed}`],
    ["Relaxed", relaxed && counted(relaxed.length, "integer variable")],
    ["Validated", validation && validationText(validation)],
  ];
}

export function smpsRemark(report: Partial<SmpsReport>): string[] {
  const { scenarios, validation, variables, unbounded } = report;
  if (scenarios?.seed === undefined || !variables || validation || unbounded) return [];
  return [
    "The value and the gap are the sample's. --validate M estimates the decision's true value.",
  ];
}

function validationText({ mean, halfWidth, samples, infeasible }: CostEstimate): string {
  const fresh = counted(samples, "fresh scenario");
  const interval = Number.isFinite(halfWidth)
    ? `${figure(Number(mean.toPrecision(9)))} ± ${figure(Number(halfWidth.toPrecision(3)))}`
    : "no interval";
  if (infeasible === 0) return `${interval} (95% confidence, ${fresh})`;
  return `NO. The decision is infeasible in ${infeasible} of ${fresh}; the rest give ${interval}`;
}
