// Problems of the kinds that people bring: calls to each accuracy, to a loose proof, and at scale.
import { type Level, LEVELS, type LevelRun, runLevels } from "../levels.js";
import { runAlone } from "../process/child.js";
import { GENERATED } from "../process/wide-run.js";
import * as families from "../problems/families.js";
import { widerBox } from "../problems/variants.js";
import { atMost, geometricMean, noted, tally } from "../report/figures.js";
import type { Cell, Figure } from "../report/types.js";
import type { Context, DataSection } from "../section.js";

const { isKeptOut } = families;
type Named = { name: string };
type BundleCalls = families.FamilyCase["levelCalls"];

const isBig = ({ name }: Named): boolean => name.startsWith("big-");
const fitting = (item: Named): string => (isKeptOut(item) ? "held out" : "fitted");

function smallRecorded({ data, pick }: Required<Context>): Promise<families.FamilyCase[]> {
  return families.recordedFamilies(data, (all) => pick(all.filter((item) => !isBig(item))));
}

function levelCells(
  { reached }: LevelRun,
  theirs: BundleCalls,
  levels: readonly Level[],
): Record<string, Cell> {
  return Object.fromEntries(
    levels.flatMap((level): [string, Cell][] => [
      [`vc ${level}`, reached[level] || "not reached"],
      [`ConicBundle ${level}`, theirs?.[level] ?? null],
    ]),
  );
}

/** A geometric mean with its target, and then the same over the held-out families alone. */
function meanAndHeldOut<T extends Named>(
  what: string,
  items: T[],
  ratio: (item: T) => number,
  most: number,
): Figure[] {
  const mean = (some: T[]): number => geometricMean(some.map(ratio));
  const out = items.filter(isKeptOut);
  return [
    ...(items.length > 0 ? [atMost(`${what}, mean of ${items.length}`, mean(items), most)] : []),
    ...(out.length > 0 ? [noted(`The same on the ${out.length} held out`, mean(out))] : []),
  ];
}

export const familiesSection: DataSection = {
  title: "Applications",
  needsData: true,
  method: () =>
    "Lagrangian duals, and location, risk and learning problems. ConicBundle has its best setting for each problem and accuracy. No problem of a held-out family was run during tuning.",
  async run(context) {
    const timeLimitMs = 1000 * context.limits.solve;
    const entries = (await smallRecorded(context)).map((item) => {
      return { ...item, run: runLevels(item, { timeLimitMs }) };
    });
    const targets: [Level, number][] = [
      ["1e-2", 0.85],
      ["1e-3", 0.8],
      ["1e-6", 0.55],
    ];
    const figures = targets.flatMap(([level, most]) =>
      meanAndHeldOut(
        `Calls to reach ${level} ÷ ConicBundle's`,
        entries,
        ({ run, levelCalls }) => run.reached[level] / (levelCalls?.[level] ?? NaN),
        most,
      ),
    );
    figures.push(
      tally("Proven to 1e-6 and verified", entries, ({ run }) => run.status === "optimal"),
    );
    const rows = entries.map((entry) => ({
      ...{ Problem: entry.name, n: entry.problem.dimension, Family: fitting(entry) },
      ...levelCells(entry.run, entry.levelCalls, LEVELS),
    }));
    return { figures, tables: [{ title: "Calls to reach", rows }] };
  },
};

export const looseSection: DataSection = {
  title: "Loose tolerances and generous boxes",
  needsData: true,
  method: () =>
    'The applications, and eight seeded problems of other kinds, at looser tolerances, with `stop: "estimate"`, and in a box 10,000 times as wide.',
  async run(context) {
    const timeLimitMs = 1000 * context.limits.solve;
    const own = context.pick(families.applications()).map(families.solved);
    const entries = [...(await smallRecorded(context)), ...own].map((item) => ({
      name: item.name,
      tight: runLevels(item, { timeLimitMs }),
      "1e-2": runLevels(item, { timeLimitMs, tolerance: 1e-2 }),
      "1e-3": runLevels(item, { timeLimitMs, tolerance: 1e-3 }),
      estimate: runLevels(item, { timeLimitMs, tolerance: 1e-3, stop: "estimate" }),
      wide: runLevels(widerBox(item), { timeLimitMs }),
    }));
    const proof = ({ status, calls }: LevelRun): number => (status === "optimal" ? calls : NaN);
    const mean = (
      what: string,
      ratio: (entry: (typeof entries)[number]) => number,
      most: number,
    ): Figure[] => meanAndHeldOut(what, entries, ratio, most);
    const figures = [
      ...(["1e-2", "1e-3"] as const).flatMap((level) =>
        mean(
          `Calls to prove ${level} ÷ calls to reach it`,
          (e) => proof(e[level]) / e.tight.reached[level],
          1.6,
        ),
      ),
      ...mean(
        "Calls to stop on the estimate ÷ calls to reach 1e-3",
        (e) => e.estimate.calls / e.tight.reached["1e-3"],
        1.5,
      ),
      tally(
        "Within 3e-3 at that stop",
        entries,
        (e) => e.estimate.error <= 3e-3,
        Math.floor(entries.length / 10),
      ),
      ...mean(
        "Calls to reach 1e-3 in the wide box ÷ as given",
        (e) => e.wide.reached["1e-3"] / e.tight.reached["1e-3"],
        1.2,
      ),
      ...mean(
        "Calls to prove 1e-6 in the wide box ÷ as given",
        (e) => proof(e.wide) / proof(e.tight),
        1.2,
      ),
    ];
    const rows = entries.map((e) => ({
      ...{ Problem: e.name, Family: fitting(e) },
      ...{ "Reach 1e-2": e.tight.reached["1e-2"], "Prove 1e-2": proof(e["1e-2"]) },
      ...{ "Reach 1e-3": e.tight.reached["1e-3"], "Prove 1e-3": proof(e["1e-3"]) },
      ...{ "Estimate 1e-3": e.estimate.calls, "Its error": e.estimate.error },
      ...{ "Prove 1e-6": proof(e.tight), "Wide: reach 1e-3": e.wide.reached["1e-3"] },
      "Wide: prove 1e-6": proof(e.wide),
    }));
    return { figures, tables: [{ title: "Oracle calls", rows }] };
  },
};

export const wideSection: DataSection = {
  title: "Thousands of variables",
  needsData: true,
  method: () =>
    "Each problem runs in its own process until it is within 1e-4. The time for a call leaves out the oracle's, and the memory includes Node's own.",
  async run({ data, limits, pick }) {
    const recorded = await families.recordedFamilies(data, (all) => pick(all.filter(isBig)));
    const items: { name: string; levelCalls?: BundleCalls }[] = [
      ...recorded,
      ...pick(Object.keys(GENERATED).map((name) => ({ name }))),
    ];
    const entries = [];
    for (const { name, levelCalls } of items) {
      const input = { name, root: levelCalls && data.root, timeLimitMs: 1000 * limits.growth };
      entries.push({ name, levelCalls, run: await runAlone("wideRun", input) });
    }
    const big = entries.filter(isBig);
    const figures = [
      tally("Within 1e-4, with a true bound", entries, ({ run }) => run.status === "target"),
      ...meanAndHeldOut(
        "Calls to reach 1e-4 ÷ ConicBundle's",
        big,
        ({ run, levelCalls }) => run.reached["1e-4"] / (levelCalls?.["1e-4"] ?? NaN),
        0.6,
      ),
    ];
    const rows = entries.map(({ name, levelCalls, run }) => ({
      ...{ Problem: name, n: run.n, Family: levelCalls ? fitting({ name }) : null },
      ...levelCells(run, levelCalls, LEVELS.slice(0, 3)),
    }));
    const costs = entries.map(({ name, run }) => ({
      Problem: name,
      Calls: run.calls,
      "ms a call": run.msPerCall,
      "Peak MB": run.peakMegabytes,
    }));
    return {
      figures,
      tables: [
        { title: "Calls to reach", rows },
        { rows: costs, published: true },
      ],
    };
  },
};
