import type { SmpsFile } from "@vc/formats";
import type { AsyncProblem, Evaluation, OracleError } from "@vc/oracle";
import { secondStage } from "@vc/problems";
import type { OracleReport } from "../report.js";

/** The term of an unbounded scenario is infinite. It is asked for only where all are feasible. */
class UnboundedScenario extends Error {
  constructor(readonly scenario: number) {
    super(`The LP of scenario ${scenario + 1} is unbounded`);
  }
}

/** The same objective, which throws at a scenario whose LP is unbounded. */
export function stoppingAtUnbounded(problem: AsyncProblem): AsyncProblem["objective"] {
  return async (x) => {
    const terms = (await problem.objective?.(x)) as Evaluation[];
    const index = terms.findIndex(({ value }) => Math.abs(value) === Infinity);
    // The first term is the first stage's.
    if (index > 0) throw new UnboundedScenario(index - 1);
    return terms;
  };
}

/** The report of a solve that ended so, with the ray by name. `read` gives the files' content. */
export function unboundedReport(
  { cause, point }: OracleError,
  read: () => SmpsFile,
): Partial<OracleReport> | undefined {
  if (!(cause instanceof UnboundedScenario)) return undefined;
  const { scenario } = cause;
  const smps = read();
  const { program } = smps;
  const x = point.slice(0, program.cost.length);
  const alone = { ...program.scenarios[scenario], probability: 1 };
  const [result] = secondStage({ ...program, scenarios: [alone] }, x);
  if (result.status !== "unbounded") return undefined;
  const { variableNames } = smps.stageCount === 2 ? smps.secondStage : smps.namesOf(scenario);
  const ray = variableNames.map((name, j) => ({ name, value: result.ray[j] }));
  return {
    status: "unbounded",
    message:
      "The decision below is feasible in every scenario, and in " +
      `scenario ${scenario + 1} any step along the ray improves the objective.`,
    x,
    variables: smps.variableNames.map((name, j) => ({ name, value: x[j] })),
    unbounded: { scenario: scenario + 1, ray: ray.filter(({ value }) => value !== 0) },
  };
}
