// Oracle calls with default options: on the suite, on other problems, and on other forms of the suite.
import { minimize } from "@vc/cutting-plane";
import { minimize as ellipsoid } from "@vc/ellipsoid";
import { type Known, provenCalls, type Run, runCase } from "../oracle-run.js";
import { allFits } from "../problems/fits.js";
import { type Case, heldOut, rescaled, suite, withoutBox } from "../problems/index.js";
import { atLeast, atMost, geometricMean, noted, tally, worst } from "../report/figures.js";
import type { Figure, Plot, Report, Series } from "../report/types.js";
import type { Context, FreeSection, Limits } from "../section.js";

/** The ellipsoid runs up to this dimension, with a limit on calls so that its counts repeat. */
const ELLIPSOID = { dimension: 52, maxCalls: 200_000 };

const PLOTTED = ["maxquad", "tr48"];

export function solveCase(known: Known, limits: Limits): Run {
  return runCase(known, minimize, { timeLimitMs: 1000 * limits.solve });
}

export function allProven(what: string, runs: Run[]): Figure {
  return tally(`${what} proven`, runs, (run) => run.proven);
}

function callsRow({
  name,
  n,
  status,
  reached,
  calls,
}: Run): Record<string, string | number | null> {
  return { Problem: name, n, Status: status, "Calls to reach": reached, "Calls to prove": calls };
}

function gapPlot(ours: Run, theirs: Run): Plot {
  // About 100 points to a factor of ten in calls are enough to draw.
  const thinned = (name: string, { trace }: Run): Series => ({
    name,
    points: trace
      .map(({ gap }, i): [number, number] => [i + 1, Math.max(gap, 1e-7)])
      .filter(
        ([calls, gap]) =>
          gap < Infinity && (calls % Math.ceil(calls / 40) === 0 || calls === trace.length),
      ),
  });
  return {
    file: `gap-${ours.name}`,
    title: `Proven gap against oracle calls: ${ours.name}, n = ${ours.n}`,
    xLabel: "oracle calls",
    yLabel: "relative gap",
    series: [thinned("cutting plane", ours), thinned("ellipsoid", theirs)],
  };
}

/** The suite's report. `bundle` holds the targets for the ratio to ConicBundle's calls. */
export function suiteReport(
  { data, limits, pick }: Context,
  bundle: { mean: number; worst?: number },
): Report {
  const entries = pick(suite(data)).map((item) => {
    const run = solveCase(item, limits);
    const baseline =
      run.n <= ELLIPSOID.dimension
        ? runCase(item, ellipsoid, { maxCalls: ELLIPSOID.maxCalls })
        : undefined;
    const reached = run.reached ?? NaN;
    const toBundle = item.bundleCalls ? reached / item.bundleCalls : null;
    const fewer = baseline ? (baseline.reached ?? baseline.calls) / reached : null;
    return { ...item, run, baseline, toBundle, fewer };
  });
  const toBundle = entries.flatMap((entry) => entry.toBundle ?? []);
  const fewer = entries.flatMap((entry) => entry.fewer ?? []);
  const figures = [
    allProven(
      "Suite problems",
      entries.map(({ run }) => run),
    ),
  ];
  if (toBundle.length > 0) {
    const what = `Calls to reach 1e-6 ÷ ConicBundle's, mean of ${toBundle.length}`;
    figures.push(atMost(what, geometricMean(toBundle), bundle.mean));
    if (bundle.worst) figures.push(worst(entries, (entry) => entry.toBundle, bundle.worst));
  }
  if (fewer.length > 0) {
    figures.push(
      atLeast(`The ellipsoid's calls ÷ vc's, mean of ${fewer.length}`, geometricMean(fewer), 50),
    );
  }
  const rows = entries.map(({ run, baseline, bundleCalls, toBundle, fewer }) => ({
    ...callsRow(run),
    ConicBundle: bundleCalls ?? null,
    "Ours ÷ bundle": toBundle,
    Ellipsoid: baseline
      ? baseline.wrong
        ? baseline.status
        : (baseline.reached ?? baseline.status)
      : null,
    "Ellipsoid ÷ ours": fewer,
  }));
  const plots = entries.flatMap(({ run, baseline }) =>
    baseline && PLOTTED.includes(run.name) ? [gapPlot(run, baseline)] : [],
  );
  return { figures, tables: [{ title: "Oracle calls", rows }], plots };
}

export const suiteSection: FreeSection = {
  title: "The standard suite",
  method: () =>
    "Sixteen standard nonsmooth functions, Lagrangian duals and fits, with 5 to 200 variables. ConicBundle starts from the same box and point, and proves no bound. " +
    `The ellipsoid method runs up to ${ELLIPSOID.dimension} variables; where it stops short, the calls that it made count.`,
  run: (context) => suiteReport(context, { mean: 0.7, worst: 1.3 }),
};

function listReport(what: string, runs: Run[]): Report {
  return {
    figures: [allProven(what, runs)],
    tables: [{ title: "Oracle calls", rows: runs.map(callsRow) }],
  };
}

export const heldOutSection: FreeSection = {
  title: "Further problems",
  method: () =>
    "Other instances of the suite's families, and seeded functions with planted minima. About half were used in tuning.",
  run({ data, limits, pick }) {
    const runs = pick(heldOut(data)).map((item) => solveCase(item, limits));
    const report = listReport("Problems", runs);
    const perVariable = geometricMean(runs.map((run) => provenCalls(run) / run.n));
    report.figures.push(noted("Calls to prove for each variable, mean", perVariable));
    return report;
  },
};

/** The part of `check` on the fits of four public tables, against optima that other solvers computed. */
export function fitsReport({ data, limits, pick }: Required<Context>): Report {
  return listReport(
    "Fits",
    pick(allFits(data)).map((item) => solveCase(item, limits)),
  );
}

/** The suite in another form, beside the suite as it is. */
function formReport(
  { data, limits, pick }: Context,
  label: string,
  change: (item: Case) => Known,
  most: number,
): Report {
  const pairs = pick(suite(data)).map((item) => {
    const [plain, changed] = [item, change(item)].map((known) => solveCase(known, limits));
    return { name: item.name, plain, changed, ratio: provenCalls(changed) / provenCalls(plain) };
  });
  const rows = pairs.map(({ plain, changed, ratio }) => ({
    Problem: plain.name,
    Status: changed.status,
    "As given": plain.calls,
    [label]: changed.calls,
    Ratio: ratio,
  }));
  return {
    figures: [
      allProven(
        "Problems",
        pairs.map(({ changed }) => changed),
      ),
      atMost(
        "Calls ÷ those on the suite as given, mean",
        geometricMean(pairs.map(({ ratio }) => ratio)),
        most,
      ),
      worst(pairs, ({ ratio }) => ratio),
    ],
    tables: [{ title: "Calls to prove", rows }],
  };
}

export const rescaledSection: FreeSection = {
  title: "Shifted and rescaled variables",
  method: () =>
    "Each variable of the suite is shifted by up to 1,000, and its unit is changed by up to 1,000 either way.",
  run: (context) => formReport(context, "Rescaled", rescaled, 1.1),
};

export const unboxedSection: FreeSection = {
  title: "No box",
  method: () => "The suite without its artificial bounds. Multipliers keep their lower bound of 0.",
  run: (context) => formReport(context, "No box", withoutBox, 2),
};
