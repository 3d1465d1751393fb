import { minimizeAsync } from "@vc/cutting-plane";
import { startThreads } from "@vc/workers";
import { fastest, timed } from "../measure.js";
import { load, termCount } from "../problems/costly-terms.js";
import { atLeast, tally } from "../report/figures.js";
import type { FreeSection } from "../section.js";

const TERM_MS = 10;
const TRIAL_STEPS = 1e6;

export const workersSection: FreeSection = {
  title: "Threads",
  method: () =>
    `A whole solve of a sum of ${termCount} terms that each compute for ${TERM_MS} ms, once the threads have started.`,
  async run() {
    const trial = fastest(() => timed(() => load(TRIAL_STEPS)), { most: 20, withinMs: 200 });
    process.env.VC_BENCH_STEPS = String(Math.round((TRIAL_STEPS * TERM_MS) / trial.ms));
    const runs = [];
    for (const threads of [1, 2]) {
      const pool = await startThreads(new URL("../problems/costly-terms.js", import.meta.url), {
        threads,
      });
      try {
        await pool.problem.objective(new Float64Array(pool.problem.dimension));
        const start = performance.now();
        const { status, calls, value } = await minimizeAsync(pool.problem);
        runs.push({
          name: `${threads} threads`,
          threads,
          status,
          calls,
          value,
          ms: performance.now() - start,
        });
      } finally {
        await pool.close();
      }
    }
    const [one, two] = runs;
    const rows = runs.map(({ threads, status, calls, ms }) => ({
      Threads: threads,
      Status: status,
      Calls: calls,
      Seconds: ms / 1000,
      "ms for a term": ms / calls / termCount,
    }));
    return {
      figures: [
        atLeast("Two threads, times faster than one", one.ms / two.ms, 1.6),
        tally(
          "Runs optimal at the very same value",
          runs,
          ({ status, value }) => status === "optimal" && value === one.value,
        ),
      ],
      tables: [{ rows }],
    };
  },
};
