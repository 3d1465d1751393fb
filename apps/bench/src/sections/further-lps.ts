import { deterministicEquivalent } from "@vc/formats";
import { compare, type Compared, netlib, solved, timeCell } from "../lp/compare.js";
import { tourRelaxation } from "../lp/generated.js";
import type { LpCase } from "../lp/task.js";
import { atMost, geometricMean, noted, tally, worst } from "../report/figures.js";
import { SHIFT_MS } from "../report/findings.js";
import type { Table } from "../report/types.js";
import type { DataSection, Limits } from "../section.js";
import { readInstance } from "../stochastic/instances.js";
import { timeRatio } from "./netlib.js";

const CITIES = 60;
const SAMPLES = 100;

function timeTable(compared: Compared<"vc" | "highs">[], limits: Limits): Table {
  const rows = compared.map((entry) => ({
    Model: entry.name,
    vc: timeCell(entry.vc),
    highs: timeCell(entry.highs),
    Ratio: timeRatio(entry, limits),
    "vc's method": entry.vc.method ?? null,
    "vc's iterations": entry.vc.iterations ?? null,
  }));
  return { title: "Milliseconds for each model", rows };
}

export const furtherSection: DataSection = {
  title: "Further LPs",
  needsData: true,
  method: () =>
    "The Kennington and Mészáros models, and the relaxations of MIPLIB 3, timed and judged as Netlib's are.",
  async run(context) {
    const { limits } = context;
    const compared = await compare(netlib(context, "lp-further"), ["vc", "highs"], limits);
    const ratios = compared.map((entry) => timeRatio(entry, limits));
    return {
      figures: [
        tally("Further models solved to 1e-6", compared, ({ vc }) => solved(vc)),
        atMost(`Time ÷ HiGHS's, each plus ${SHIFT_MS} ms, mean`, geometricMean(ratios), 0.75),
        worst(compared, (entry) => timeRatio(entry, limits), 4),
        noted("Models on which vc is the faster", ratios.filter((ratio) => ratio < 1).length),
      ],
      tables: [timeTable(compared, limits)],
    };
  },
};

export const linkedSection: DataSection = {
  title: "LPs with linking columns",
  needsData: true,
  method: () =>
    `A few long columns tie these models together: the Miller-Tucker-Zemlin relaxation of a ${CITIES}-city tour, and deterministic equivalents at ${SAMPLES} samples.`,
  async run({ data, limits, pick }) {
    const builders = [
      { name: "tour", build: () => tourRelaxation(CITIES) },
      ...["20term", "ssn", "storm"].map((problem) => ({
        name: problem,
        build: () =>
          deterministicEquivalent(readInstance(data, { problem, samples: SAMPLES })).model,
      })),
    ];
    const compared = [];
    for (const { name, build } of pick(builders)) {
      const item: LpCase = { name, model: build(), expected: { status: "optimal" } };
      const [{ highs }] = await compare([item], ["highs"], { ...limits, peer: limits.solve });
      item.expected.objective = solved(highs) ? highs.value : undefined;
      const [{ vc }] = await compare([item], ["vc"], limits);
      compared.push({ name, vc, highs });
    }
    return {
      figures: compared.map((entry) =>
        atMost(
          `Time ÷ HiGHS's on ${entry.name}, each plus ${SHIFT_MS} ms`,
          timeRatio(entry, limits),
          5,
        ),
      ),
      tables: [timeTable(compared, limits)],
    };
  },
};
