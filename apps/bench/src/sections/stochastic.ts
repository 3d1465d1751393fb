import { excess, TOLERANCE } from "../measure.js";
import { type Child, withChild } from "../process/child.js";
import { TIME_OUT } from "../process/clock.js";
import { atLeast, atMost, geometricMean, noted, show, tally } from "../report/figures.js";
import type { Cell, Report } from "../report/types.js";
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
const VALIDATION = 20_000;
const MANY: Instance = { problem: "storm", samples: 10_000 };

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

async function solveEach(
  context: Full,
  instances: Instance[],
  options: { limit?: number; validate?: number; first?: boolean } = {},
): Promise<(Run & Instance)[]> {
  const { data, pick } = context;
  const { limit = context.limits.solve, validate, first } = options;
  const runs: (Run & Instance)[] = [];
  const one = async (child: Child, instance: Instance & { name: string }): Promise<void> => {
    const { problem, samples } = instance;
    const record = recordsOf(data, instance.multistage)[problem];
    const input = { ...instance, root: data.root, limitMs: 1000 * limit, validate, first };
    const reply = await child.run("decompose", input);
    const vc =
      "failure" in reply
        ? { status: reply.failure, ms: NaN, calls: NaN, peakMegabytes: NaN }
        : reply;
    const optimum = samples ? record.sampled?.[samples] : (record.highs ?? record.published?.value);
    runs.push({ ...instance, record, scenarios: samples ?? record.scenarios, vc, optimum });
  };
  await withChild(async (child) => {
    for (const instance of pick(instances.map((item) => ({ ...item, name: item.problem })))) {
      await one(child, instance);
      if (first) child.close();
    }
  });
  return runs;
}

async function againstHighs(context: Full, instances: Instance[], first = false): Promise<Run[]> {
  const runs = await solveEach(context, instances, { first });
  await withChild(async (child) => {
    for (const run of runs) {
      const { problem, samples, multistage, vc } = run;
      const limitMs = Math.max(PATIENCE * vc.ms || 0, LEAST_PATIENCE_MS);
      const reply = await child.run("solveEquivalent", {
        problem,
        samples,
        multistage,
        first,
        root: context.data.root,
        limitMs,
      });
      run.highs =
        "failure" in reply
          ? { status: reply.failure, ms: reply.failure === TIME_OUT ? limitMs : NaN }
          : reply;
      run.optimum ??= run.highs.value;
      if (first) child.close();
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

const speedUp = ({ vc, highs }: Run): number => (highs?.ms ?? NaN) / vc.ms;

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
    ...(highs && { "vc ms": vc.ms, "HiGHS ms": over(highs.ms), "HiGHS ÷ vc": over(speedUp(run)) }),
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

const COMPARISON =
  "vc solves `twoStageProgram` to 1e-6, set-up included, and HiGHS the deterministic equivalent with its default options, each on one core. " +
  `HiGHS is stopped at ${PATIENCE} times vc's time, which then counts as its own.`;

export const stochasticSection: DataSection = {
  title: "Stochastic programs",
  needsData: true,
  method: () =>
    `The public SMPS problems with up to ${show(MOST_SCENARIOS)} scenarios, integers relaxed. ${COMPARISON}`,
  async run(context) {
    const runs = await againstHighs(context, listed(context));
    const quick = runs.filter(({ highs }) => (highs?.ms ?? NaN) < 100);
    const slow = runs.filter((run) => !quick.includes(run));
    const ratio = (what: string, some: Run[]): ReturnType<typeof noted> =>
      noted(
        `HiGHS's time ÷ vc's on the ${some.length} problems ${what}`,
        geometricMean(some.map(speedUp)),
      );
    return {
      figures: [
        tally("Solved at their known optimum", runs, isRight),
        ratio("that take HiGHS under 0.1 s", quick),
        ratio("that take it longer", slow),
      ],
      tables: [{ rows: runs.map(rowOf) }],
    };
  },
};

function sampledSection(samples: number, more: Instance[], least: number): DataSection {
  const instances = [...CLASSICS.map((problem) => ({ problem, samples })), ...more];
  return {
    title: `Stochastic programs at ${show(samples)} samples`,
    needsData: true,
    method: () => `Samples are drawn with seed 1. ${COMPARISON}`,
    async run(context) {
      const runs = await againstHighs(context, instances);
      const ratios = runs.map(speedUp);
      return {
        figures: [
          tally("Solved, and at the optimum where it is known", runs, isRight),
          atLeast("HiGHS's time ÷ vc's, geometric mean", geometricMean(ratios), least),
          atLeast("HiGHS's time ÷ vc's, at worst", Math.min(...ratios), 2),
        ],
        tables: [{ rows: runs.map(rowOf) }],
      };
    },
  };
}

export const samples200Section = sampledSection(200, [{ problem: "4node-256" }], 5);
export const samples1000Section = sampledSection(1000, [], 10);

export const firstSolveSection: DataSection = {
  title: "Stochastic programs, first solve in a process",
  needsData: true,
  method: () =>
    `As at 200 samples, but each solver runs once in a new process, so that compiling its code counts. ${COMPARISON}`,
  async run(context) {
    const instances = CLASSICS.map((problem): Instance => ({ problem, samples: 200 }));
    const runs = await againstHighs(context, [...instances, { problem: "4node-256" }], true);
    const ratios = runs.map(speedUp);
    return {
      figures: [
        tally("Solved, and at the optimum where it is known", runs, isRight),
        atLeast("HiGHS's time ÷ vc's, geometric mean", geometricMean(ratios), 10),
        atLeast("HiGHS's time ÷ vc's, at worst", Math.min(...ratios), 4),
      ],
      tables: [{ rows: runs.map(rowOf) }],
    };
  },
};

export const multistageSection: DataSection = {
  title: "Stochastic programs of more than two stages",
  needsData: true,
  method: () =>
    `Public SMPS problems of 3 to 10 stages. The rule for where to cut a tree has one constant, which was chosen on these problems. ${COMPARISON}`,
  async run(context) {
    const problems = Object.keys(recordsOf(context.data, true));
    const instances = problems.map((problem) => ({ problem, multistage: true }));
    const runs = await againstHighs(context, instances);
    const slow = runs.filter(({ highs }) => (highs?.ms ?? NaN) >= 100);
    return {
      figures: [
        tally("Solved at their known optimum", runs, isRight),
        atMost(
          `vc's time ÷ HiGHS's on the ${slow.length} problems that take HiGHS 0.1 s, geometric mean`,
          1 / geometricMean(slow.map(speedUp)),
          2,
        ),
      ],
      tables: [{ rows: runs.map(rowOf) }],
    };
  },
};

export const intervalsSection: DataSection = {
  title: "Sampled decisions on fresh scenarios",
  needsData: true,
  method: () =>
    `The decision from 1,000 samples is costed on ${show(VALIDATION)} fresh ones. ` +
    "The published intervals are the upper estimates of Linderoth, Shapiro and Wright (2006), whose decisions came from larger samples. All are at 95%. " +
    `Memory is the peak of a process that reads and solves ${show(MANY.samples ?? 0)} samples of storm.`,
  async run(context) {
    const instances = CLASSICS.map((problem) => ({ problem, samples: 1000 }));
    const runs = await solveEach(context, instances, { validate: VALIDATION });
    const many = await solveEach(context, [MANY], { limit: 2 * context.limits.growth });
    const interval = (middle = NaN, halfWidth = NaN): string =>
      `${Number(middle.toPrecision(8))} ± ${Number(halfWidth.toPrecision(2))}`;
    const rows = runs.map(({ name, vc: { value = NaN, estimate }, record: { published } }) => ({
      Problem: name,
      "The sample's optimum": String(Number(value.toPrecision(8))),
      "Its decision's cost": interval(estimate?.mean, estimate?.halfWidth),
      Published: interval(published?.value, published?.halfWidth),
    }));
    return {
      figures: many.flatMap(({ vc }) => [
        atMost(
          "Peak MB for 10,000 scenarios of storm",
          vc.status === "optimal" ? vc.peakMegabytes : NaN,
          1000,
        ),
        noted("Oracle calls for them", vc.calls),
      ]),
      tables: [{ rows }],
    };
  },
};
