import { readSmps, type SmpsFile } from "@vc/formats";
import { estimateCost, riskOf } from "@vc/problems";
import { inputOf } from "../checkpoint/inputs.js";
import { usesQueue } from "../flags.js";
import { type Loaded, openTerms } from "../thread/load.js";
import type { Job } from "../thread/protocol.js";
import { readSmpsInput, TERM_MODULE } from "./input.js";
import type { SmpsReport } from "./report.js";
import { stoppingAtUnbounded, unboundedReport } from "./unbounded.js";

/** A scenario takes less time than a job's trip through a queue, so a call is cut into this many. */
const JOBS_IN_A_CALL = 32;

/** The problem of a core file, with its scenarios in this thread, on others or on a queue. */
export async function loadSmps({ file, flags, bytes }: Job): Promise<Loaded> {
  const { data, paths, smps } = await readSmpsInput(file, flags, bytes);
  const { program, sense, warnings, variableNames, relaxed, stageCount } = smps;
  const { sources, options, risk } = data;
  const { samples, seed } = options;
  const { validate } = flags;
  const fresh = validate === undefined ? undefined : smps.freshScenarios(validate);
  const { length } = program.scenarios;
  // The term module reads its own, and these are seldom needed again.
  program.scenarios = [];
  const readAgain = (): SmpsFile => readSmps(sources, options);
  const termsPerJob = flags.termsPerJob ?? Math.ceil(length / JOBS_IN_A_CALL);
  const { problem, close } = await openTerms(
    { module: TERM_MODULE, data: usesQueue(flags) ? data : { ...data, keepFactors: true } },
    { ...flags, termsPerJob },
  );
  const text = (words: string): Uint8Array => new TextEncoder().encode(words);
  const inputs = [
    ...(["core", "time", "stoch"] as const).map((part) => inputOf(paths[part], sources[part])),
    inputOf("the sample of --samples and --seed", text(samples ? `${samples} ${seed}` : "")),
    inputOf("the risk of --risk-level and --risk-weight", text(JSON.stringify(risk ?? null))),
  ];
  const { digest } = inputOf(
    "",
    text(JSON.stringify([inputs.map((input) => input.digest), options])),
  );
  // The reader has negated the costs of a core that maximizes.
  const sign = sense === "maximize" ? -1 : 1;

  const assess: Loaded["assess"] = (x, signal) => {
    const profile = risk && riskOf({ ...readAgain().program, risk }, x, { signal });
    const estimate = fresh && estimateCost({ ...program, risk }, x, fresh, { signal });
    return {
      risk: profile && {
        ...risk,
        mean: sign * profile.mean,
        cvar: sign * profile.cvar,
        valueAtRisk: sign * profile.valueAtRisk,
      },
      validation: estimate && { ...estimate, mean: sign * estimate.mean },
    };
  };
  return {
    problem: {
      ...problem,
      objective: stoppingAtUnbounded(problem),
      version: `digest:${digest}`,
    },
    close,
    goal: sense,
    warnings,
    inputs,
    describe: ({ x }): SmpsReport => ({
      variables: x && variableNames.map((name, j) => ({ name, value: x[j] })),
      scenarios: {
        solved: stageCount === 2 ? length : smps.scenarioCount,
        total: smps.scenarioCount,
        seed: samples && seed,
      },
      tree: stageCount > 2 ? { stages: stageCount, subtrees: length } : undefined,
      relaxed: relaxed.length > 0 ? relaxed : undefined,
    }),
    explain: (error) => unboundedReport(error, readAgain),
    assess: (risk ?? fresh) && assess,
  };
}
