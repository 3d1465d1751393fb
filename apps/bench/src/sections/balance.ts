import { startThreads } from "@vc/workers";
import { QUICK_MS, SLOW, termCount } from "../problems/uneven-terms.js";
import { atMost } from "../report/figures.js";
import type { FreeSection } from "../section.js";

const THREADS = 8;
const CALLS = 5;

export const balanceSection: FreeSection = {
  title: "Uneven terms",
  method: () =>
    `A sum on ${THREADS} threads, whose first ${SLOW.count} terms sleep for ${SLOW.ms} ms and the other ${termCount - SLOW.count} for ${QUICK_MS} ms.`,
  async run() {
    const module = new URL("../problems/uneven-terms.js", import.meta.url);
    const { problem, close } = await startThreads(module, { threads: THREADS });
    const rows = [];
    try {
      for (let call = 1; call <= CALLS; call++) {
        const start = performance.now();
        await problem.objective(Float64Array.of(call));
        rows.push({ Call: call, ms: performance.now() - start });
      }
    } finally {
      await close();
    }
    const later = Math.max(...rows.slice(1).map(({ ms }) => ms));
    const figure = atMost("Longest call after the first ÷ the slowest term", later / SLOW.ms, 1.25);
    return { figures: [figure], tables: [{ rows }] };
  },
};
