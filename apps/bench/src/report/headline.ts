// The README's table of figures: a few rows of the benchmarks page.
import { type Contest, score, twoDigits } from "./contests.js";
import { show } from "./figures.js";
import { CALLS, TIMES } from "./findings.js";
import { tableText } from "./text.js";
import type { Results } from "./types.js";

const BLOCK = /(?<=<!-- figures -->\n)[^]*?(?=<!-- \/figures -->)/;

const HEADLINES: [problems: string, cost: string, contest: Contest][] = [
  ["Standard nonsmooth problems, used in tuning", "ConicBundle's calls", CALLS.suite],
  ["The same, by Vaidya's plain method", "ConicBundle's calls", CALLS.plain],
  ["Applications that were held out of tuning", "ConicBundle's calls", CALLS.heldOut],
  ["Netlib LPs", "HiGHS's time", TIMES.netlib],
  ["Further public LPs", "HiGHS's time", TIMES.further],
  ["Larger LPs, used in tuning", "HiGHS's time", TIMES.largeFitted],
  ["Larger LPs that were held out of tuning", "HiGHS's time", TIMES.largeHeldOut],
  ["Stochastic programs of about 200 scenarios", "HiGHS's time", TIMES.sample200],
  ["Stochastic programs that HiGHS solves in 0.1 s", "HiGHS's time", TIMES.quick],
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
    };
  });
  return readme.replace(BLOCK, () => `\n${tableText({ rows })}\n\n`);
}
