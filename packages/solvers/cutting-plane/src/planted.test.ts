import { expect, test } from "vitest";
import { runCase, runTextbook } from "./testing/judge.js";

// VC_CASES=10000 runs the long campaign, and prints how the cases ended. A few runs take
// thousands of calls, and most of its time; VC_MAX_CALLS stops those.
// Every tenth case is a textbook one. VC_RECIPE=changeVariables+addNoise makes the same changes to every case.
const CASES = Number(process.env.VC_CASES ?? 300);
const FIRST = Number(process.env.VC_FIRST_CASE ?? 1);
const LIMIT = process.env.VC_MAX_CALLS ? { maxCalls: Number(process.env.VC_MAX_CALLS) } : {};
const RECIPE = process.env.VC_RECIPE?.split("+");

test(
  `${CASES} planted problems end with no false verdict or bound`,
  { timeout: 1000 * CASES + 60_000 },
  async () => {
    const counts = {};
    const [missed, failures] = [[], []];
    for (let seed = FIRST; seed < FIRST + CASES; seed++) {
      try {
        const outcome =
          seed % 10 === 0 && !RECIPE ? runTextbook(seed) : await runCase(seed, LIMIT, RECIPE);
        counts[outcome.status] = (counts[outcome.status] ?? 0) + 1;
        if (outcome.missed) missed.push(outcome.label);
      } catch (error) {
        failures.push(`${seed}: ${error.message}`);
      }
    }
    if (process.env.VC_CASES) console.log(counts, `${missed.length} without a proof`, missed);
    expect(failures).toEqual([]);
    expect(missed.length, missed.join("\n")).toBeLessThanOrEqual(0.005 * CASES);
  },
);

// Kinds that the recipes above leave out, or meet too seldom. Some of their cases can have no proof.
test.each([
  ["rounded values and slopes", "addNoise", 0.35],
  ["rounded slopes of nearly parallel variables", "changeVariables+addNoise", 0.15],
  ["`constraints`", "useConstraints", 0.6],
  ["minorants and a heuristic", "addHeuristic", 0.6],
  ["rounded cuts", "roundCuts", 0.5],
  ["rows that only `separate` knows", "hideRows", 0.35],
  ["rounded cuts that force an equality", "hideRows+roundCuts", 0.4],
  ["such rows in nearly parallel variables", "hideRows+changeVariables", 0.3],
  ["rows that clash, or repeat each other, beside huge parts", "changeVariables", 0.4],
])("no claim is false with %s", async (_, recipe, proofs) => {
  const statuses = [];
  for (let seed = 1; seed <= 60; seed++) {
    statuses.push((await runCase(seed, { maxCalls: 120 }, recipe.split("+"))).status);
  }
  const proven = statuses.filter((status) => /optimal|feasible/.test(status));
  expect(proven.length).toBeGreaterThan(proofs * statuses.length);
});
