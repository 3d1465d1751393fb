// The benchmarks page. Every number on it is computed from the results, and no sentence presumes a win.
import { anchor, hardware } from "./appendix.js";
import { type Contest, costOf, type Row, rowsOf, score, scoreRow } from "./contests.js";
import { extracts, type Line, shortfalls } from "./extracts.js";
import { type Costs, profile } from "./profile.js";
import { tableText } from "./text.js";
import type { Plot, Results } from "./types.js";

/** Added to each time of an LP, so that the smallest models do not decide the mean. */
export const SHIFT_MS = 10;
/** A stochastic program that HiGHS solves in less time is reported apart. */
export const QUICK_MS = 100;

const suite = (label: string, method: string): Contest => ({
  label,
  section: "methods",
  columns: [method, "ConicBundle"],
});
const family = (label: string, kind: string, level: string): Contest => ({
  label: `${label}, to ${level}`,
  section: "families",
  columns: [`vc ${level}`, `ConicBundle ${level}`],
  only: (row) => row.Family === kind,
});
const wide = (label: string, kind: string): Contest => ({
  label: `1,000 variables or more, ${label}, to 1e-4`,
  section: "wide",
  columns: ["vc 1e-4", "ConicBundle 1e-4"],
  only: (row) => row.Family === kind,
});

export const CALLS = {
  suite: suite("Standard suite, fitted, to 1e-6", "proximal"),
  plain: suite("The same, by Vaidya's plain method", "volumetric"),
  fittedLoose: family("Applications, fitted", "fitted", "1e-2"),
  fitted: family("Applications, fitted", "fitted", "1e-6"),
  heldOutLoose: family("Applications, held out", "held out", "1e-2"),
  heldOut: family("Applications, held out", "held out", "1e-6"),
  wideFitted: wide("fitted", "fitted"),
  wideHeldOut: wide("held out", "held out"),
};

const highs = (label: string, section: string): Contest => ({
  label,
  section,
  columns: ["vc", "highs"],
  shift: SHIFT_MS,
});
const decomposed = (label: string, section: string, only?: Contest["only"]): Contest => ({
  label,
  section,
  columns: ["vc ms", "HiGHS ms"],
  only,
});
const large = (label: string, heldOut: string): Contest => ({
  label,
  section: "large-lps",
  columns: ["vc", "highs"],
  only: (row) => row["Held out"] === heldOut,
});
const isQuick = (row: Row): boolean => costOf(row["HiGHS ms"]) < QUICK_MS;

export const TIMES = {
  netlib: highs("Netlib LPs", "netlib"),
  first: highs("A third of them, each the first in its process", "first-lps"),
  further: highs("Further public LPs", "further-lps"),
  largeFitted: large("Larger public LPs", "no"),
  largeHeldOut: large("Larger public LPs, held out", "yes"),
  linked: highs("LPs with linking columns", "linked-lps"),
  tall: {
    label: "Tall dense LPs, against the faster of its two methods",
    section: "tall",
    columns: ["vc", "HiGHS simplex", "HiGHS interior point"],
  },
  quick: decomposed("Stochastic programs that take HiGHS under 0.1 s", "stochastic", isQuick),
  slow: decomposed("Those that take it longer", "stochastic", (row) => !isQuick(row)),
  sampled: decomposed("Classic ones at 200 scenarios", "sampled"),
  multistage: decomposed("Those of more than two stages", "multistage"),
} satisfies Record<string, Contest>;

/** The rows' costs under the names of the legend. */
function costsOf(rows: Row[], columns: Record<string, string>, shift = 0): Costs[] {
  return rows.map((row) =>
    Object.fromEntries(
      Object.entries(columns).map(([name, key]) => [name, costOf(row[key]) + shift]),
    ),
  );
}

function profilePlot(
  file: string,
  title: string,
  cost: string,
  problems: Costs[],
  most: number,
): Plot[] {
  if (problems.length === 0) return [];
  return [
    {
      file,
      title: `${title}, ${problems.length} problems`,
      xLabel: `${cost} ÷ the best solver's`,
      yLabel: "% of problems solved",
      x: { range: [1, most] },
      y: { linear: true, range: [0, 100] },
      series: profile(problems, most),
    },
  ];
}

function callsProfile(results: Results): Plot[] {
  const columns = {
    "vc, default": "proximal",
    ConicBundle: "ConicBundle",
    "vc, plain Vaidya": "volumetric",
  };
  const costs = costsOf(rowsOf(results, "methods", Object.values(columns)), columns);
  return profilePlot(
    "profile-calls",
    "Oracle calls to reach 1e-6 on the suite",
    "calls",
    costs,
    10,
  );
}

function timeProfile(results: Results): Plot[] {
  const columns = {
    vc: "vc",
    HiGHS: "highs",
    GLPK: "glpk.js",
    YALPS: "yalps",
    "javascript-lp-solver": "javascript-lp-solver",
  };
  const costs = costsOf(rowsOf(results, "netlib", Object.values(columns)), columns, SHIFT_MS);
  return profilePlot("profile-netlib", "Time on Netlib", "time", costs, 20);
}

export const profiles = (results: Results): Plot[] => [
  ...callsProfile(results),
  ...timeProfile(results),
];

/** The page. `appendix` is the file name of the full tables, and `plotFolder` leads to the plots. */
export function findingsText(results: Results, appendix: string, plotFolder?: string): string {
  const link = (text: string, section: string): string =>
    `[${text}](./${appendix}#${anchor(results[section].title)})`;
  const table = (contests: Record<string, Contest>): string => {
    const scores = Object.values(contests).flatMap((contest) => score(results, contest) ?? []);
    const rows = scores.map((scored) => ({
      ...scoreRow(scored),
      Problems: link(scored.contest.label, scored.contest.section),
    }));
    return tableText({ rows });
  };
  const list = (heading: string, lines: Line[]): string[] =>
    lines.length === 0
      ? []
      : [
          heading,
          lines.map(({ section, topic, text }) => `- ${link(topic, section)}: ${text}`).join("\n"),
        ];
  const images = (plots: Plot[]): string[] =>
    plotFolder === undefined
      ? []
      : plots.map(({ title, file }) => `![${title}](./${plotFolder}/${file}.svg)`);
  const blocks = [
    "---\naside: false\npageClass: table-page findings\n---",
    "# Benchmarks",
    "A ratio is vc's cost ÷ the other solver's, so below 1 is a win. Means are geometric, over the problems that both finish. " +
      `The [appendix](./${appendix}) has the methods, the commands and further figures. Hardware: ${hardware(results).join("; ")}.`,
    images(profiles(results)).join("\n"),
    "Each curve counts the problems solved within a factor of the best solver's cost: higher is better. YALPS and javascript-lp-solver have a shorter time limit.",
    "## Oracle calls, against ConicBundle",
    "ConicBundle is a proximal bundle code, at its best setting for each problem. We count calls until the best value is within the given relative distance of the optimum. " +
      "vc runs its default method, which adds a proximal term to Vaidya's. Its constants were [fitted](./method.md#where-the-default-departs-from-it) on the rows marked so; the _held out_ families took no part.",
    table(CALLS),
    "## Time, against HiGHS",
    `HiGHS runs as WebAssembly, on one core. Each model is solved once. Except for the larger and the tall ones, an LP's time has ${SHIFT_MS} ms added, so that tiny models do not decide the mean. ` +
      "A stochastic program is the first solve in its process. vc decomposes it; HiGHS solves its deterministic equivalent, and if it is stopped, its time so far counts. Only the row marked _held out_ took no part in vc's tuning.",
    table(TIMES),
    ...list("## Other figures", extracts(results)),
    ...list("## Where vc fell short", shortfalls(results)),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
