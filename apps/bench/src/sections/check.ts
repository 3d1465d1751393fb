import { compare, netlib, solved } from "../lp/compare.js";
import { tally } from "../report/figures.js";
import type { Report } from "../report/types.js";
import type { Context, FreeSection } from "../section.js";
import { fitsReport, suiteReport } from "./calls.js";
import { formatsReport } from "./formats.js";
import { SMALL_ROWS } from "./netlib.js";
import { namedSdplib } from "./sdplib.js";
import { quickStochastic } from "./stochastic.js";

/** The ratio to ConicBundle's calls that no change may exceed. */
const MOST_BUNDLE_RATIO = 0.9;

async function smallNetlib(context: Required<Context>): Promise<Report> {
  const compared = await compare(netlib(context, "netlib", SMALL_ROWS), ["vc"], context.limits);
  const rows = compared.map(({ name, vc }) => ({
    Model: name,
    Verdict: vc.verdict,
    Iterations: vc.iterations ?? null,
    Violation: vc.violation ?? null,
  }));
  return {
    figures: [
      tally(`Netlib models with at most ${SMALL_ROWS} rows solved`, compared, ({ vc }) =>
        solved(vc),
      ),
    ],
    tables: [{ title: "Netlib", rows }],
  };
}

export const checkSection: FreeSection = {
  title: "Answers and call counts",
  method: () =>
    "The suite, the fits, the named SDPLIB instances, the smaller Netlib models and stochastic programs, and the file formats; without a data folder, only the suite's problems that need no file. " +
    "No figure is a time, and the exit code is 1 if one misses its target.",
  async run(context) {
    const reports = [suiteReport(context, { mean: MOST_BUNDLE_RATIO })];
    if (context.data) {
      const full = { ...context, data: context.data };
      reports.push(
        fitsReport(full),
        await namedSdplib(full),
        await smallNetlib(full),
        await quickStochastic(full),
        await formatsReport(full),
      );
    }
    return {
      figures: reports.flatMap(({ figures }) => figures),
      tables: reports.flatMap(({ tables }) => tables),
    };
  },
};
