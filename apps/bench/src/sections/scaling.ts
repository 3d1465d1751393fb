// How the solver's own time grows: with the groups, with n, and on the way to a smooth proof.
import { minimize, type CuttingPlaneOptions, type SparseProblem } from "@vc/cutting-plane";
import { twoStageProgram } from "@vc/problems";
import { fastest, timed } from "../measure.js";
import { warmUp } from "../oracle-run.js";
import { bowl, BOX, maxima, ring } from "../problems/scalable.js";
import { atMost, below, geometricMean, noted, tally } from "../report/figures.js";
import type { Cell } from "../report/types.js";
import type { FreeSection } from "../section.js";
import { readInstance } from "../stochastic/instances.js";

interface Timed {
  status: string;
  calls: number;
  /** The solver's own time, and the oracles'. */
  ms: number;
  oracleMs: number;
}

/** The quickest of a few solves, each of a fresh problem. */
function solve(create: () => SparseProblem, options: CuttingPlaneOptions): Timed {
  return fastest(() => {
    const problem = create();
    let oracleMs = 0;
    const watch = <T>(oracle?: (x: Float64Array) => T): typeof oracle =>
      oracle &&
      ((x) => {
        const { value, ms } = timed(() => oracle(x));
        oracleMs += ms;
        return value;
      });
    const oracles = {
      objective: watch(problem.objective?.bind(problem)),
      separate: watch(problem.separate?.bind(problem)),
    };
    const { value, ms } = timed(() => minimize({ ...problem, ...oracles }, options));
    return { status: value.status, calls: value.calls, ms: ms - oracleMs, oracleMs };
  });
}

const perCall = ({ ms, calls }: Timed): number => ms / calls;
const isProven = ({ status }: Timed): boolean => status === "optimal";

export const groupsSection: FreeSection = {
  title: "A model for every term",
  method: () =>
    "By default every term of a sum has a model of its own; `groups: 32` merges them. The problems are two stochastic programs and sums of dense maxima. Solver time leaves out the oracle's, and follows a warm-up.",
  run({ data, limits, pick }) {
    warmUp(minimize);
    const timeLimitMs = 1000 * limits.solve;
    const programs = (data ? ["20term", "ssn"] : []).map((name) => {
      const create = (): SparseProblem => {
        const { program } = readInstance(data!, { problem: name, samples: 300 });
        return { ...twoStageProgram(program), hints: undefined };
      };
      return { name, terms: 301, create };
    });
    const sums = [20, 100].flatMap((n) =>
      [100, 1000].map((terms) => ({ name: `maxima-${n}`, terms, create: () => maxima(n, terms) })),
    );
    const entries = pick([...programs, ...sums]).map(({ name, terms, create }) => {
      const merged = solve(create, { timeLimitMs, groups: 32 });
      return { name, terms, merged, ...solve(create, { timeLimitMs }) };
    });
    const stochastic = entries.filter(({ terms }) => terms === 301);
    const [few, many] = [100, 1000].map((count) =>
      geometricMean(entries.filter(({ terms }) => terms === count).map(perCall)),
    );
    const callRatio = geometricMean(stochastic.map(({ calls, merged }) => calls / merged.calls));
    const figures = [
      tally("Proven", entries, isProven),
      atMost("Solver time for a call at 1,000 groups ÷ at 100", many / few, 12),
      ...(data
        ? [atMost("Calls on the stochastic programs ÷ with 32 groups", callRatio, 0.6)]
        : []),
      ...stochastic.map(({ name, ms, oracleMs }) =>
        below(`Solver time ÷ the oracle's on ${name}`, ms / oracleMs, 1),
      ),
    ];
    const rows = entries.map((entry) => ({
      Problem: entry.name,
      Terms: entry.terms,
      Calls: entry.calls,
      "Solver ms": entry.ms,
      "Oracle ms": entry.oracleMs,
      "Calls, 32 groups": entry.merged.calls,
      "Solver ms, 32 groups": entry.merged.ms,
    }));
    return { figures, tables: [{ rows, published: true }] };
  },
};

export const smoothSection: FreeSection = {
  title: "A smooth minimum with no bounds",
  method: () =>
    "A separable quadratic, with no bounds and within ±10. Without bounds, a proof takes more cuts than there are variables.",
  run({ limits, pick }) {
    warmUp(minimize);
    const options = { timeLimitMs: 1000 * limits.solve };
    const entries = pick([300, 1000].map((n) => ({ name: `quadratic-${n}`, n }))).map(
      ({ name, n }) => {
        const boxed = solve(() => ({ ...bowl(n), bounds: BOX }), options);
        return { name, n, boxed, ...solve(() => bowl(n), options) };
      },
    );
    const whole = ({ ms, oracleMs }: Timed): number => ms + oracleMs;
    const figures = entries.flatMap((entry) => [
      atMost(
        `Calls to prove ÷ n at n = ${entry.n}`,
        isProven(entry) ? entry.calls / entry.n : NaN,
        2,
      ),
      atMost(`Time ÷ that with bounds at n = ${entry.n}`, whole(entry) / whole(entry.boxed), 2),
    ]);
    const rows = entries.map((entry) => ({
      n: entry.n,
      Calls: entry.calls,
      ms: whole(entry),
      "Calls with bounds": entry.boxed.calls,
      "ms with bounds": whole(entry.boxed),
    }));
    return { figures, tables: [{ rows }] };
  },
};

const SIZES = [10, 100, 1000, 10_000];
const CALLS = 25;

export const sizesSection: FreeSection = {
  title: "Time for a call, by size and kind",
  method: () =>
    `The solver's ms for each of the first ${CALLS} calls on a denoising problem, set-up included, after a warm-up. It has bounds or none, up to 100 sparse rows or none, and one function or a sparse term for each variable.`,
  run({ limits, pick }) {
    warmUp(minimize);
    const options = { timeLimitMs: 1000 * limits.solve, maxCalls: CALLS };
    const kinds = Array.from({ length: 8 }, (_, bits) => {
      const features = { bounds: (bits & 1) > 0, rows: (bits & 2) > 0, terms: (bits & 4) > 0 };
      const present = Object.entries(features).flatMap(([key, isThere]) => (isThere ? [key] : []));
      return { name: present.join(", ") || "plain", features };
    });
    const entries = pick(kinds).map(({ name, features }) => {
      return { name, times: SIZES.map((n) => perCall(solve(() => ring(n, features), options))) };
    });
    const steepest = Math.max(
      ...entries.flatMap(({ times }) => times.slice(1).map((ms, k) => ms / times[k])),
    );
    const rows = entries.map(({ name, times }) => ({
      Kind: name,
      ...Object.fromEntries(times.map((ms, k): [string, Cell] => [`n = ${SIZES[k]}`, ms])),
    }));
    return {
      figures: [noted("The largest factor in time for ten times the variables", steepest)],
      tables: [{ rows, published: true }],
    };
  },
};
