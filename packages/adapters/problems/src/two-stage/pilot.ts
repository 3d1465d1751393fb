import { minimize } from "@vc/cutting-plane";
import { OracleError } from "@vc/oracle";
import type { ObjectiveProblem } from "../types.js";
import { massOf, type Stage } from "./read.js";
import type { Stop } from "./scenario-lp.js";

/** A sample's optimum is only near the whole's, so it needs few digits. */
const LIMITS = { tolerance: 1e-4, maxCalls: 40 };
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/**
 * `count` draws by probability. They follow the golden ratio, since equal steps would keep meeting
 * the same outcome of a factor in a list of all combinations.
 */
export function spreadSample(stages: Stage[], count: number): Stage[] {
  const mass = massOf(stages);
  const marks = Float64Array.from({ length: count }, (_, k) => ((k + 1) * GOLDEN) % 1).sort();
  const sample: Stage[] = [];
  let [passed, next] = [0, 0];
  for (const stage of stages) {
    passed += stage.probability / mass;
    const before = next;
    while (next < count && marks[next] < passed) next++;
    if (next > before) sample.push({ ...stage, probability: (next - before) / count });
  }
  return sample;
}

/** The best decision for a sample, if it is soon found. A sample may be unbounded where the whole is not. */
export function pilotSolution(sample: ObjectiveProblem, stop: Stop): Float64Array | undefined {
  try {
    const result = minimize(sample, { ...LIMITS, signal: stop as AbortSignal });
    return result.status === "optimal" ? result.x : undefined;
  } catch (error) {
    // The run itself meets that scenario, and names it by its place among all.
    if (error instanceof OracleError) return undefined;
    throw error;
  }
}
