import { InputError } from "@vc/linalg";
import { dot } from "@vc/linalg/vectors";
import type { Basis } from "@vc/lp";
import type { Vector } from "@vc/oracle";
import { readDecision, readFirstStage, StageReader } from "./read.js";
import { ScenarioSolver } from "./scenario-lp.js";
import type { Scenario, TwoStageModel } from "./types.js";

/** A decision's expected cost, estimated from independent draws. */
export interface CostEstimate {
  /** The first-stage cost plus the mean second-stage cost, over the draws that are feasible. */
  mean: number;
  /** The 95% confidence interval is `mean ± halfWidth`. Infinity with fewer than two feasible draws. */
  halfWidth: number;
  /** The draws that were solved: all of them, unless the signal aborted. */
  samples: number;
  /** The draws in which no second-stage decision fits x. If there is one, x's true cost is infinite. */
  infeasible: number;
}

/**
 * Estimates the true expected cost of the first-stage decision x. The optimum over a sample is too
 * low on average, as x was fitted to it; `draws` that x has not seen have no such bias. Each counts
 * equally, whatever its `probability`, and they are read one at a time. The interval is Student's,
 * so it needs enough draws for their mean to be near normal, rare costly outcomes included.
 *
 * @example
 * ```ts
 * import { estimateCost } from "@vc/problems";
 *
 * const later = { probability: 1, cost: [3], bounds: { lower: 0 }, technology: [[1]], recourse: [[1]] };
 * const draws = Array.from({ length: 1000 }, () => ({ ...later, lower: 100 * Math.random() }));
 * const { mean, halfWidth } = estimateCost({ cost: [1], scenarios: [] }, [60], draws);
 * console.log(mean, halfWidth); // about 84 ± 2
 * ```
 */
export function estimateCost(
  data: TwoStageModel,
  x: Vector,
  draws: Iterable<Scenario>,
  options: { signal?: AbortSignal } = {},
): CostEstimate {
  InputError.checkKeys("options", options, ["signal"]);
  const first = readFirstStage(data);
  const { cost, constant } = first;
  const point = readDecision(x, first);
  if (typeof draws?.[Symbol.iterator] !== "function") {
    throw InputError.expected("draws", "a list or a generator of scenarios", draws);
  }
  const reader = new StageReader(cost.length, false);
  const solver = new ScenarioSolver();
  let basis: Basis | undefined;
  // Welford's updates, which lose no digits to a large mean.
  let [samples, count, mean, squares] = [0, 0, 0, 0];
  for (const draw of draws) {
    if (options.signal?.aborted) break;
    const stage = reader.read(draw, `draws[${samples}]`);
    const place = { basis };
    const result = solver.solveOnce(stage, point, place, options.signal);
    if (result.status === "aborted") break;
    if (result.status === "optimal") {
      // One basis serves all: two draws lie further apart than a draw and a typical one.
      basis ??= place.basis;
      const step = result.value - mean;
      mean += step / ++count;
      squares += step * (result.value - mean);
    } else if (result.status !== "infeasible") {
      throw new Error(`The LP of draw ${samples} has no optimum: it ended as ${result.status}`);
    }
    samples++;
  }
  return {
    mean: count > 0 ? constant + dot(cost, point) + mean : NaN,
    halfWidth:
      count > 1 ? studentQuantile(count - 1) * Math.sqrt(squares / (count - 1) / count) : Infinity,
    samples,
    infeasible: samples - count,
  };
}

/** The 97.5% point of Student's t: known values, then Fisher's expansion, which is good to 3e-4. */
function studentQuantile(degrees: number): number {
  if (degrees <= 4) return [12.7062, 4.3027, 3.1824, 2.7764][degrees - 1];
  const terms = [1.959964, 2.372271, 2.822499, 2.55585, 1.589534];
  return terms.reduceRight((sum, term) => term + sum / degrees, 0);
}
