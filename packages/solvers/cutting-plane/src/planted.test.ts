import { verify } from "@vc/oracle";
import { expect, test } from "vitest";
import { roughened } from "./testing/roughened.js";
import { dot } from "./testing/arrays.js";
import { answer, methods, throughJson } from "./testing/solvers.js";

// VC_CASES=10000 runs the long campaign, and prints how the cases ended. A few runs take
// thousands of calls, and most of its time; VC_MAX_CALLS stops those.
// VC_RECIPE=changeVariables+addNoise makes the same changes to every case.
const CASES = Number(process.env.VC_CASES ?? 300);
const FIRST = Number(process.env.VC_FIRST_CASE ?? 1);
const LIMIT = process.env.VC_MAX_CALLS ? { maxCalls: Number(process.env.VC_MAX_CALLS) } : {};
const RECIPE = process.env.VC_RECIPE?.split("+");
const TOLERANCE = 1e-6;

/** Fails the test if the objective is asked outside the bounds or the rows. */
function guarded(problem) {
  const { bounds, linear } = problem;
  const objective = (x) => {
    const inBox = x.every((at, j) => at >= bounds.lower[j] && at <= bounds.upper[j]);
    const inRows = linear.matrix.every((row, i) => {
      const slack = 1e-9 * (1 + dot(row.map(Math.abs), x.map(Math.abs)));
      return dot(row, x) >= linear.lower[i] - slack && dot(row, x) <= linear.upper[i] + slack;
    });
    if (!inBox || !inRows) throw new Error("asked outside the known constraints");
    return problem.objective(x);
  };
  return { ...problem, objective };
}

/** The ways to get to a result. `shown` takes the bounds that were reported on the way. */
const routes = {
  direct: (solver, goal, problem, options) => solver[goal](problem, options),
  stopped: (solver, goal, problem, options, calls) =>
    solver[goal](problem, { ...options, maxCalls: calls }),
  async: (solver, goal, problem, options) =>
    solver[`${goal}Async`]({ ...problem, objective: async (x) => problem.objective(x) }, options),
  restored(solver, goal, problem, options, calls) {
    const oracles = goal === "findFeasible" ? { separate: problem.separate } : problem;
    const first = solver.createSolver(problem, { ...options, goal });
    answer(first, oracles, calls);
    const second = solver.restoreSolver(throughJson(first.snapshot()), {
      maxCalls: options.maxCalls,
    });
    answer(first, oracles);
    answer(second, oracles);
    expect(second.result()).toEqual(first.result());
    return second.result();
  },
  resumed(solver, goal, problem, options, calls, shown) {
    let resume;
    const onProgress = (progress) => {
      shown.push(progress.bound);
      if (progress.calls === calls) resume = progress.snapshot();
    };
    const whole = solver[goal](problem, { ...options, onProgress });
    const result = resume
      ? solver[goal](problem, { resume: throughJson(resume), maxCalls: options.maxCalls })
      : whole;
    expect(result).toEqual(whole);
    return result;
  },
  warm(solver, goal, problem, options) {
    const wider = (side, by) => problem.bounds[side].map((at) => at + by);
    const bounds = { lower: wider("lower", -0.5), upper: wider("upper", 0.5) };
    const warmStart = solver[goal]({ ...problem, bounds }, { ...options, tolerance: 1e-2 });
    return solver[goal](guarded(problem), { ...options, warmStart });
  },
};

async function runCase(seed, limit = LIMIT, recipe = RECIPE) {
  const planted = roughened(seed, recipe);
  const { problem, goal, optimum, empty, exact, loose, shallow, draw, unit } = planted;
  const { name, solver, options } = draw.pick([methods[0], methods[0], methods[0], ...methods]);
  const route = draw.pick(["direct", ...Object.keys(routes)]);
  const asked = route === "warm" ? problem : guarded(problem);
  const shown = [];
  const result = await routes[route](
    solver,
    goal,
    asked,
    { ...options, ...limit },
    draw.whole(0, 30),
    shown,
  );
  const { status, x, value, bound } = result;
  const label = `seed ${seed}, ${name}, ${route}, ${planted.recipe}: ${status}`;
  const sign = goal === "maximize" ? -1 : 1;
  const size = Math.max(unit, Math.abs(optimum));
  const slack = planted.slack + (x && planted.roundingAt ? planted.roundingAt(x) : 0);

  // The planted optimum is the judge. `verify` has only to agree.
  expect(["not-convex", "diverged"], label).not.toContain(status);
  if (empty) expect(x, label).toBeUndefined();
  for (const claimed of empty ? [] : [bound, ...shown])
    expect(sign * (claimed - optimum), label).toBeLessThanOrEqual(1e-10 * size + slack);
  if (status === "optimal") {
    const allowed = 1.001 * TOLERANCE * Math.max(1, Math.abs(optimum)) + slack;
    expect(sign * (exact(x).value - optimum), label).toBeLessThanOrEqual(allowed);
    expect(sign * (exact(x).value - value), label).toBeLessThanOrEqual(1e-12 * size + slack);
  }
  expect(verify(problem, result).reasons, label).toEqual([]);
  // Where no proof can exist, the run still has to come close, or to give up for the right reason.
  const shortBy = x && goal !== "findFeasible" ? sign * (exact(x).value - optimum) : Infinity;
  const isBlurred = slack > 0.01 * TOLERANCE * Math.max(Math.min(unit, 1), Math.abs(optimum));
  const excused =
    status === "call-limit" ||
    (empty && shallow) ||
    planted.isFragile ||
    (problem.quasiconvex && shortBy < 1e-5 * size + 10 * slack) ||
    (unit > 1 && shortBy < TOLERANCE * size) ||
    (isBlurred && shortBy < 1e-5 * size + 10 * slack) ||
    (loose && shortBy < 2e-3 * unit + 1e-5 * size + 10 * slack);
  // In small units too, the point has to be as good as in any others.
  const isRough = status === "optimal" && shortBy > 10 * TOLERANCE * size + slack;
  const proven = ["optimal", "feasible", "infeasible"].includes(status) && !isRough;
  return { status, label, missed: !proven && !excused };
}

test(
  `${CASES} planted problems end with no false verdict or bound`,
  { timeout: 1000 * CASES + 60_000 },
  async () => {
    const counts = {};
    const missed = [];
    for (let seed = FIRST; seed < FIRST + CASES; seed++) {
      const outcome = await runCase(seed);
      counts[outcome.status] = (counts[outcome.status] ?? 0) + 1;
      if (outcome.missed) missed.push(outcome.label);
    }
    if (process.env.VC_CASES) console.log(counts, `${missed.length} without a proof`, missed);
    expect(missed.length, missed.join("\n")).toBeLessThanOrEqual(0.005 * CASES);
  },
);

test.each([981, 3461, 3613, 6397, 6757, 769, 2449])(
  "case %d is not misled by a rounded answer from far away",
  async (seed) => {
    expect((await runCase(seed)).missed).toBe(false);
  },
);

test("rounding far along a flat valley is not taken for a lack of convexity", async () => {
  expect((await runCase(150705)).status).not.toBe("not-convex");
});

test("rounded subgradients prove nothing along a valley through a wide box", async () => {
  expect((await runCase(178717)).status).toBe("stalled");
});

test.each([173570, 196122])(
  "case %d shows true bounds on the way, beside equations",
  async (seed) => {
    expect((await runCase(seed)).status).toBe("stalled");
  },
);

test("a stopped run allows for noise that only its certificate shows", async () => {
  expect((await runCase(110253, { maxCalls: 200 })).status).toBe("call-limit");
});

test("one step of noise is not taken for a wrong sign", async () => {
  expect((await runCase(13501)).status).toBe("stalled");
});

test.each([102911, 109130])(
  "case %d keeps small rows beside equations with huge parts",
  async (seed) => {
    expect((await runCase(seed)).missed).toBe(false);
  },
);

test.each([125352, 120033])(
  "case %d ends with no verdict along a flat quasiconvex valley",
  async (seed) => {
    expect(["stalled", "exhausted"]).toContain((await runCase(seed)).status);
  },
);

test.each([167371, 167912, 170478])(
  "case %d resumes beside a deeper parallel cut",
  async (seed) => {
    expect((await runCase(seed)).missed).toBe(false);
  },
);

test.each([694, 752, 1015, 1035, 1568, 3715, 3875])(
  "case %d claims no more than rounded subgradients of nearly parallel variables show",
  async (seed) => {
    const outcome = await runCase(seed, { maxCalls: 200 }, ["changeVariables", "addNoise"]);
    expect(["stalled", "call-limit"]).toContain(outcome.status);
  },
);

test.each([211949, 232589])("case %d has short values that pass a spot check", async (seed) => {
  expect((await runCase(seed)).status).toBe("optimal");
});

test("last digits that are seen to outweigh the tolerance close no gap", async () => {
  expect((await runCase(222786)).status).toBe("stalled");
});

test.each([40, 94, 107, 192, 366, 595, 1064])(
  "case %d loses no point to a rounded cut from far away",
  async (seed) => {
    expect((await runCase(seed, LIMIT, ["roundCuts"])).missed).toBe(false);
  },
);

test.each([18, 49, 302, 308, 738, 899, 1000, 1821])(
  "case %d is a flat set that rounded cuts do not prove empty",
  async (seed) => {
    const outcome = await runCase(seed, { maxCalls: 200 }, ["hideRows", "roundCuts"]);
    expect(outcome.status).not.toBe("infeasible");
  },
);

test("huge weights on cuts that cancel prove no bound", async () => {
  expect((await runCase(650, LIMIT, ["hideRows"])).missed).toBe(false);
});

test("a warm start's probe keeps to a fixed variable's last digits", async () => {
  expect((await runCase(474304)).missed).toBe(false);
});
