import { minimize } from "@vc/cutting-plane";
import { provenCalls, type Run, runCase } from "../oracle-run.js";
import { suite } from "../problems/index.js";
import { geometricMean, tally } from "../report/figures.js";
import type { Cell } from "../report/types.js";
import type { FreeSection } from "../section.js";

const VARIANTS = ["keep-all", "weighted-analytic", "determinant"] as const;
const METHODS = ["proximal", "volumetric", ...VARIANTS, "paper"] as const;

/** With its own constants the paper's method needs millions of calls, so a short run says as much as a long one. */
const PAPER_SHARE = 0.1;

/** These are compared with ConicBundle, so they get the time to finish. */
const COMPARED = ["proximal", "volumetric"];

const lastError = ({ trace }: Run): number => trace.at(-1)?.error ?? Infinity;

function outcome(run: Run): Cell {
  if (run.proven) return run.calls;
  if (run.wrong || !run.result) return run.status;
  const error = lastError(run) < Infinity ? lastError(run).toExponential(0) : "no point yet";
  return `${run.status === "time-limit" ? "time" : run.status} (${error})`;
}

export const methodsSection: FreeSection = {
  title: "Every method",
  method: ({ solve, slow }) =>
    `Each \`method\` on the suite. The first two have ${solve} s for a problem, "paper" has ${PAPER_SHARE * slow} s, and the others ${slow} s. A ratio is over the problems that the method proved.`,
  run({ data, limits, pick }) {
    const entries = pick(suite(data)).map((item) => ({
      name: item.name,
      bundleCalls: item.bundleCalls ?? null,
      runs: Object.fromEntries(
        METHODS.map((method) => {
          const slow = limits.slow * (method === "paper" ? PAPER_SHARE : 1);
          const timeLimitMs = 1000 * (COMPARED.includes(method) ? limits.solve : slow);
          const run = runCase(
            item,
            (problem, options) => minimize(problem, { ...options, method }),
            { timeLimitMs },
          );
          return [
            method,
            { ...run, name: `${method} on ${item.name}`, trace: run.trace.slice(-1) },
          ];
        }),
      ),
    }));
    const table = (methods: readonly string[], cell: (run: Run) => Cell): Record<string, Cell>[] =>
      entries.map(({ name, runs }) => ({
        Problem: name,
        ...Object.fromEntries(methods.map((method) => [method, cell(runs[method])])),
      }));
    const small = entries.filter(({ name }) => name === "shor" || name === "maxquad");
    const summary = METHODS.map((method) => {
      const proven = entries.filter(({ runs }) => runs[method].proven);
      const ratio = (cost: (run: Run) => number): number =>
        geometricMean(proven.map(({ runs }) => cost(runs[method]) / cost(runs.proximal)));
      return {
        Method: method,
        Proven: `${proven.length} of ${entries.length}`,
        "Calls ÷ the default's": ratio(provenCalls),
        "Time ÷ the default's": ratio(({ ms }) => ms),
      };
    });
    return {
      figures: [
        tally(
          "Runs with no false answer and no error",
          entries.flatMap(({ runs }) => Object.values(runs)),
          (run) => !run.wrong && !!run.result,
        ),
        tally(
          "The paper's three variants within 1e-5 on Shor and MAXQUAD",
          small.flatMap(({ runs }) => VARIANTS.map((method) => runs[method])),
          (run) => lastError(run) <= 1e-5,
        ),
      ],
      tables: [
        {
          title: "Calls to reach 1e-6",
          rows: table(COMPARED, ({ reached }) => reached).map((row, k) => ({
            ...row,
            ConicBundle: entries[k].bundleCalls,
          })),
        },
        { title: "Calls to prove", rows: table(METHODS, outcome) },
        { rows: summary, published: true },
      ],
    };
  },
};
