// The README's table of figures: a few rows of the benchmarks page.
import { type Contest, score, twoDigits } from "./contests.js";
import { show } from "./figures.js";
import { CALLS, TIMES } from "./findings.js";
import { tableText } from "./text.js";
import type { Results } from "./types.js";

const BLOCK = /(?<=<!-- figures -->\n)[^]*?(?=<!-- \/figures -->)/;

const CALLS_OF_PEER = "ConicBundle's calls";
const TIME_OF_PEER = "HiGHS's time";

const HEADLINES: [problems: string, cost: string, contest: Contest][] = [
  ["Standard nonsmooth problems, tuned on", CALLS_OF_PEER, CALLS.suite],
  ["The same, by Vaidya's plain method", CALLS_OF_PEER, CALLS.plain],
  ["Applications, held out of tuning", CALLS_OF_PEER, CALLS.heldOut],
  ["Netlib LPs, tuned on", TIME_OF_PEER, TIMES.netlib],
  ["A third of them, each in a new process", TIME_OF_PEER, TIMES.first],
  ["Larger LPs, tuned on", TIME_OF_PEER, TIMES.largeFitted],
  ["Larger LPs, held out of tuning", TIME_OF_PEER, TIMES.largeHeldOut],
  ["Stochastic programs of 200 scenarios, tuned on", TIME_OF_PEER, TIMES.sampled],
  ["Small ones, which HiGHS solves in 0.1 s", TIME_OF_PEER, TIMES.quick],
];

/** The README with the table between its two comments replaced. */
export function withHeadlines(readme: string, results: Results): string {
  if (!BLOCK.test(readme)) throw new Error("the README has no <!-- figures --> block");
  const rows = HEADLINES.flatMap(([problems, cost, contest]) => {
    const scored = score(results, contest);
    if (!scored) return [];
    return {
      Problems: problems,
      Solved: `${scored.finished[0]} of ${scored.problems}`,
      "vc takes": `${show(twoDigits(scored.mean))} × ${cost}`,
      "At worst": `${show(twoDigits(scored.ratios.at(-1)?.ratio ?? NaN))} ×`,
    };
  });
  return readme.replace(BLOCK, () => `\n${tableText({ rows })}\n\n`);
}
