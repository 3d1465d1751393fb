import {
  compare,
  type Compared,
  mistaken,
  netlib,
  scoreRows,
  solved,
  timeCell,
  WITH_PEERS,
} from "../lp/compare.js";
import { atMost, geometricMean, noted, tally, worst } from "../report/figures.js";
import { SHIFT_MS } from "../report/findings.js";
import type { Table } from "../report/types.js";
import type { DataSection, Limits } from "../section.js";

export const SMALL_ROWS = 500;
const MOST_MEGABYTES = 2048;

/** Our time ÷ HiGHS's. A time-out of HiGHS counts as its limit, and any failure of ours as our limit. */
export function timeRatio({ vc, highs }: Compared<"vc" | "highs">, limits: Limits): number {
  return ((solved(vc) ? vc.ms : 1000 * limits.solve) + SHIFT_MS) / (highs.ms + SHIFT_MS);
}

function peerTables(compared: Compared<(typeof WITH_PEERS)[number]>[]): Table[] {
  const rows = compared.map((entry) => ({
    Model: entry.name,
    ...Object.fromEntries(WITH_PEERS.map((solver) => [solver, timeCell(entry[solver])])),
    "vc's iterations": entry.vc.iterations ?? null,
    "vc's peak MB so far": entry.vc.peakMegabytes ?? null,
  }));
  return [
    { rows: scoreRows(compared, WITH_PEERS), published: true },
    { title: "Milliseconds for each model", rows },
  ];
}

export const netlibSection: DataSection = {
  title: "Netlib",
  needsData: true,
  method: ({ solve, peer, tableau }) =>
    "Each solver has one process, warms up on a small model, and then solves each model once, the smallest first. The runner checks each point against every limit and the known optimum, to 1e-6. " +
    `vc has ${solve} s, HiGHS and GLPK ${peer} s, and the two tableau solvers ${tableau} s.`,
  async run(context) {
    const compared = await compare(netlib(context, "netlib"), WITH_PEERS, context.limits);
    const ratios = compared.map((entry) => timeRatio(entry, context.limits));
    return {
      figures: [
        tally(
          "Netlib models solved to 1e-6, within the limit and 2 GB",
          compared,
          ({ vc }) => solved(vc) && vc.peakMegabytes! <= MOST_MEGABYTES,
        ),
        tally("With no wrong verdict", compared, ({ vc }) => !mistaken(vc)),
        atMost(`Time ÷ HiGHS's, each plus ${SHIFT_MS} ms, mean`, geometricMean(ratios), 0.75),
        worst(compared, (entry) => timeRatio(entry, context.limits), 4),
        noted("Models on which vc is the faster", ratios.filter((ratio) => ratio < 1).length),
      ],
      tables: peerTables(compared),
    };
  },
};

/** So nearly feasible that either verdict can be right. */
const BORDERLINE = "cplex2";

export const infeasibleSection: DataSection = {
  title: "Infeasible models",
  needsData: true,
  method: () =>
    `Netlib's infeasible set. The runner checks vc's Farkas vector on the model. ${BORDERLINE} is almost feasible, so either verdict on it can be defended.`,
  async run(context) {
    const compared = await compare(netlib(context, "netlib-infeasible"), ["vc"], context.limits);
    const rows = compared.map(({ name, vc }) => ({ Model: name, ms: timeCell(vc) }));
    return {
      figures: [
        tally("Proven infeasible", compared, ({ vc }) => solved(vc), 2),
        tally(
          `Not called optimal, ${BORDERLINE} aside`,
          compared.filter(({ name }) => name !== BORDERLINE),
          ({ vc }) => !mistaken(vc),
        ),
      ],
      tables: [{ rows }],
    };
  },
};
