import { excess, TOLERANCE } from "../measure.js";
import { type Child, withChild } from "../process/child.js";
import { TIME_OUT } from "../process/clock.js";
import { atMost, geometricMean, noted, show, tally, worst } from "../report/figures.js";
import { QUICK_MS } from "../report/findings.js";
import type { Cell, Figure, Report } from "../report/types.js";
import type { Context, DataSection } from "../section.js";
import { type Instance, type Recorded, recordsOf } from "../stochastic/instances.js";
import type { Decomposed, Outcome } from "../stochastic/tasks.js";

const MOST_SCENARIOS = 2000;
/** The second-stage variables of all scenarios together, in a problem that CI solves. */
const QUICK_SIZE = 20_000;
/** HiGHS is stopped at this multiple of our time, but not before `LEAST_PATIENCE_MS`. */
const PATIENCE = 20;
const LEAST_PATIENCE_MS = 2000;
const CLASSICS = ["20term", "ssn", "storm"];
const SAMPLES = 200;

interface Run {
  name: string;
  record: Recorded;
  scenarios: number;
  vc: Decomposed;
  /** The known optimum, if there is one. */
  optimum?: number;
  highs?: Outcome;
}

type Full = Required<Context>;

function listed({ data }: Full, largest = Infinity): Instance[] {
  return Object.entries(recordsOf(data))
    .filter(([, { stages, scenarios }]) => stages === 2 && scenarios <= MOST_SCENARIOS)
    .filter(([, { scenarios, second }]) => scenarios * second.columns <= largest)
    .map(([problem]) => ({ problem }));
}

/** With `fresh`, each instance has a process of its own. */
async function solveEach(
  context: Full,
  instances: Instance[],
  { fresh = false } = {},
): Promise<(Run & Instance)[]> {
  const { data, limits, pick } = context;
  const runs: (Run & Instance)[] = [];
  const one = async (child: Child, instance: Instance & { name: string }): Promise<void> => {
    const { problem, samples } = instance;
    const record = recordsOf(data, instance.multistage)[problem];
    const input = { ...instance, root: data.root, limitMs: 1000 * limits.solve };
    const reply = await child.run("decompose", input);
    const vc = "failure" in reply ? { status: reply.failure, ms: NaN, calls: NaN } : reply;
    const optimum = samples ? record.sampled?.[samples] : (record.highs ?? record.published?.value);
    runs.push({ ...instance, record, scenarios: samples ?? record.scenarios, vc, optimum });
  };
  await withChild(async (child) => {
    for (const instance of pick(instances.map((item) => ({ ...item, name: item.problem })))) {
      await one(child, instance);
      if (fresh) child.close();
    }
  });
  return runs;
}

async function againstHighs(context: Full, instances: Instance[]): Promise<Run[]> {
  const runs = await solveEach(context, instances, { fresh: true });
  await withChild(async (child) => {
    for (const run of runs) {
      const { problem, samples, multistage, vc } = run;
      const limitMs = Math.max(PATIENCE * vc.ms || 0, LEAST_PATIENCE_MS);
      const reply = await child.run("solveEquivalent", {
        problem,
        samples,
        multistage,
        root: context.data.root,
        limitMs,
      });
      run.highs =
        "failure" in reply
          ? { status: reply.failure, ms: reply.failure === TIME_OUT ? limitMs : NaN }
          : reply;
      run.optimum ??= run.highs.value;
      child.close();
    }
  });
  return runs;
}

/** A published value may have as few as six digits, and then its last one sets the accuracy. */
function isRight({ vc, optimum, record }: Run): boolean {
  if (vc.status !== "optimal") return false;
  if (optimum === undefined) return true;
  const decimals = String(optimum).split(".")[1]?.length ?? 0;
  const isRounded = record.highs === undefined && optimum === record.published?.value;
  const rounding = isRounded ? (0.5 * 10 ** -decimals) / Math.max(1, Math.abs(optimum)) : 0;
  return Math.abs(excess(vc.value, optimum)) <= TOLERANCE + rounding;
}

const timeRatio = ({ vc, highs }: Run): number => vc.ms / (highs?.ms ?? NaN);

function rowOf(run: Run): Record<string, Cell> {
  const { name, scenarios, vc, highs, optimum } = run;
  const over = (value: number): Cell =>
    highs?.status === TIME_OUT ? `over ${show(value)}` : value;
  return {
    Problem: name,
    Scenarios: scenarios,
    Status: vc.status,
    Error: optimum === undefined ? null : Math.abs(excess(vc.value, optimum)),
    Calls: vc.calls,
    ...(highs && { "vc ms": vc.ms, "HiGHS ms": over(highs.ms) }),
  };
}

/** The part of `check`: answers only. */
export async function quickStochastic(context: Full): Promise<Report> {
  const samples = CLASSICS.map((problem) => ({ problem, samples: 100 }));
  const runs = await solveEach(context, [...listed(context, QUICK_SIZE), ...samples]);
  return {
    figures: [tally("Stochastic programs solved at their known optimum", runs, isRight)],
    tables: [{ title: "Stochastic programs", rows: runs.map(rowOf) }],
  };
}

/** The mean of vc's time ÷ HiGHS's, and the worst case. */
function timeFigures(
  what: string,
  runs: Run[],
  targets: { mean?: number; worst?: number } = {},
): Figure[] {
  if (runs.length === 0) return [];
  const label = `Time ÷ HiGHS's on the ${runs.length} ${what}`;
  const mean = geometricMean(runs.map(timeRatio));
  return [
    targets.mean ? atMost(label, mean, targets.mean) : noted(label, mean),
    worst(runs, timeRatio, targets.worst),
  ];
}

/** Quick problems stand apart, as compiling the code is most of their time. */
function reportBySize(runs: Run[]): Report {
  const isQuick = ({ highs }: Run): boolean => (highs?.ms ?? NaN) < QUICK_MS;
  const slow = runs.filter((run) => !isQuick(run));
  return {
    figures: [
      tally("Solved at their known optimum", runs, isRight),
      ...timeFigures(`that take HiGHS under ${QUICK_MS / 1000} s`, runs.filter(isQuick)),
      ...timeFigures("that take it longer", slow),
    ],
    tables: [{ rows: runs.map(rowOf) }],
  };
}

export const stochasticSection: DataSection = {
  title: "Stochastic programs",
  needsData: true,
  method: () =>
    `The public SMPS problems with up to ${show(MOST_SCENARIOS)} scenarios, integers relaxed. vc solves \`twoStageProgram\` to 1e-6, set-up included, and HiGHS the deterministic equivalent. ` +
    `Each runs once, on one core, in a new process. HiGHS is stopped at ${PATIENCE} times vc's time, which then counts as its own.`,
  run: async (context) => reportBySize(await againstHighs(context, listed(context))),
};

export const sampledSection: DataSection = {
  title: "Sampled stochastic programs",
  needsData: true,
  method: () =>
    `The same comparison on three classic problems, with ${SAMPLES} scenarios drawn from seed 1.`,
  async run(context) {
    const instances = CLASSICS.map((problem) => ({ problem, samples: SAMPLES }));
    const runs = await againstHighs(context, instances);
    return {
      figures: [
        tally("Solved at their known optimum", runs, isRight),
        ...timeFigures("problems", runs, { mean: 0.1, worst: 0.25 }),
      ],
      tables: [{ rows: runs.map(rowOf), published: true }],
    };
  },
};

export const multistageSection: DataSection = {
  title: "More than two stages",
  needsData: true,
  method: () =>
    "The same comparison on public SMPS problems of 3 to 10 stages. The rule for where to cut a tree was tuned on them.",
  async run(context) {
    const problems = Object.keys(recordsOf(context.data, true));
    const instances = problems.map((problem) => ({ problem, multistage: true }));
    return reportBySize(await againstHighs(context, instances));
  },
};
