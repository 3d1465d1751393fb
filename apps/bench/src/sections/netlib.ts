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
import { PERTURBATION, perturbed } from "../lp/perturb.js";
import { Random } from "../random.js";
import { atMost, geometricMean, noted, tally } from "../report/figures.js";
import { SHIFT_MS } from "../report/findings.js";
import type { Table } from "../report/types.js";
import type { DataSection, Limits } from "../section.js";

export const SMALL_ROWS = 500;
const MOST_MEGABYTES = 2048;

/** Our time ÷ HiGHS's. A time-out of HiGHS counts as its limit, and any failure of ours as our limit. */
export function timeRatio({ vc, highs }: Compared<"vc" | "highs">, limits: Limits): number {
  return ((solved(vc) ? vc.ms : 1000 * limits.solve) + SHIFT_MS) / (highs.ms + SHIFT_MS);
}

function limitsText({ solve, peer, tableau }: Limits): string {
  return `The limits are ${solve} s for vc, ${peer} s for HiGHS and GLPK, and ${tableau} s for the two tableau solvers.`;
}

function peerTables(compared: Compared<(typeof WITH_PEERS)[number]>[]): Table[] {
  const rows = compared.map((entry) => ({
    Model: entry.name,
    ...Object.fromEntries(WITH_PEERS.map((solver) => [solver, timeCell(entry[solver])])),
    "vc's iterations": entry.vc.iterations ?? null,
    "vc's peak MB so far": entry.vc.peakMegabytes ?? null,
  }));
  return [
    { rows: scoreRows(compared, WITH_PEERS) },
    { title: "Milliseconds for each model", rows },
  ];
}

export const netlibSection: DataSection = {
  title: "Netlib",
  needsData: true,
  method: (limits) =>
    "Each solver takes the same parsed models, smallest first, in a process of its own after the same warm-up on a small model. The time is that of the first and only solve. " +
    "A model is solved when the runner finds the point within 1e-6 of every limit and of the known optimum, and an answer within 1e-3 is inaccurate. " +
    `${limitsText(limits)} In the ratio, a time-out of HiGHS counts as its limit, and any failure of ours as our limit.`,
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
        atMost("The worst of those ratios", Math.max(...ratios), 4),
        noted("Models on which vc is the faster", ratios.filter((ratio) => ratio < 1).length),
      ],
      tables: peerTables(compared),
    };
  },
};

export const perturbedSection: DataSection = {
  title: "Perturbed Netlib",
  needsData: true,
  method: (limits) =>
    `The models with at most ${SMALL_ROWS} rows, with the rows shuffled, ${100 * PERTURBATION.repeatedShare}% more as repeats, and each rescaled by up to ${PERTURBATION.largestFactor.toLocaleString("en")} either way. ` +
    `Points are judged on the original model. ${limitsText(limits)}`,
  async run(context) {
    const items = netlib(context, "netlib", SMALL_ROWS).map((item) => ({
      ...item,
      model: perturbed(item.model, new Random(1)),
      original: item.model,
    }));
    const compared = await compare(items, WITH_PEERS, context.limits);
    return {
      figures: [tally("Perturbed models solved", compared, ({ vc }) => solved(vc), 2)],
      tables: peerTables(compared),
    };
  },
};

/** So nearly feasible that either verdict can be right. */
const BORDERLINE = "cplex2";

export const infeasibleSection: DataSection = {
  title: "Infeasible models",
  needsData: true,
  method: (limits) =>
    "Netlib's infeasible set. The runner checks our Farkas vector on the model, and takes the other solvers at their word. " +
    `${BORDERLINE} is almost feasible, so either verdict on it can be defended. ${limitsText(limits)}`,
  async run(context) {
    const compared = await compare(
      netlib(context, "netlib-infeasible"),
      WITH_PEERS,
      context.limits,
    );
    return {
      figures: [
        tally("Proven infeasible", compared, ({ vc }) => solved(vc), 2),
        tally(
          `Not called optimal, ${BORDERLINE} aside`,
          compared.filter(({ name }) => name !== BORDERLINE),
          ({ vc }) => !mistaken(vc),
        ),
      ],
      tables: peerTables(compared),
    };
  },
};
