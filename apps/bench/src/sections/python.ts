import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { type CommandRun, printedBy, quickestOf, solveFused } from "../process/command.js";
import { below, noted, tally } from "../report/figures.js";
import type { FreeSection } from "../section.js";

const PYTHONPATH = fileURLToPath(
  new URL("../../../../packages/adapters/python/src", import.meta.url),
);
const SIZES = [
  { name: "fused-100", n: 100, rounds: 5 },
  { name: "fused-10000", n: 10_000, rounds: 1 },
];
const CALLS = 150;
/** The module starts Node with this, which speeds up the solver too, so both sides get it. */
const AS_IN_PYTHON = ["--v8-pool-size=0"];

/** problems/fused.ts. It takes the oracle's own time off the solve's. */
const SCRIPT = `
import json, sys, time, vc
n, spent = int(sys.argv[1]), 0
def fun(x):
    global spent
    spent -= time.perf_counter()
    value, slope = 0, [0] * n
    for j in range(n):
        away, weight = x[j] - j * 37 % 101 / 50 + 1, 1 + j % 7
        step = x[j] - x[j - 1] if j else 0
        value += weight * abs(away) + abs(step)
        turn = (step > 0) - (step < 0)
        slope[j] = weight * ((away > 0) - (away < 0)) + turn
        slope[j - 1] -= turn
    spent += time.perf_counter()
    return value, slope
started = time.perf_counter()
result = vc.minimize(fun, [0] * n, bounds=[(-5, 5)], maxiter=${CALLS})
print(json.dumps({"calls": result.calls, "value": result.fun, "elapsedMs": result.elapsedMs - 1000 * spent,
    "restMs": 1000 * (time.perf_counter() - started) - result.elapsedMs}))`;

export const pythonSection: FreeSection = {
  title: "Python",
  method: () =>
    `Up to ${CALLS} calls on one nonsmooth function, from \`vc solve\` in JavaScript and from \`vc.minimize\` in Python, with lists. ` +
    "The overhead is the difference in time for a call, without the time inside Python's oracle. Each run is a new process, and the small problem has the best of five.",
  run({ pick }) {
    if (spawnSync("python3", ["--version"]).status !== 0) {
      return { figures: [noted("Python", "not installed")], tables: [] };
    }
    const runs = pick(SIZES).map(({ name, n, rounds }) => {
      const [js, python] = quickestOf<CommandRun & { restMs?: number }>(rounds, [
        () => solveFused(n, CALLS, { node: AS_IN_PYTHON }),
        () => printedBy(["python3", "-B", "-c", SCRIPT, String(n)], { PYTHONPATH }),
      ]);
      return { name, n, js, python, overhead: (python.elapsedMs - js.elapsedMs) / js.calls };
    });
    const rows = runs.map(({ n, js, python, overhead }) => ({
      Variables: n,
      Calls: python.calls,
      "ms for a call in JavaScript": js.elapsedMs / js.calls,
      "Overhead of Python, ms": overhead,
      "ms to start and end": python.restMs ?? NaN,
    }));
    const figures = [
      tally(
        "Runs with the same calls and value in both",
        runs,
        ({ js, python }) => js.calls === python.calls && js.value === python.value,
      ),
      ...runs
        .filter(({ n }) => n === SIZES[0].n)
        .flatMap(({ n, overhead, python }) => [
          below(`ms of overhead for a call, ${n} variables`, overhead, 1),
          noted("ms to start Node and to fetch the result", python.restMs ?? NaN),
        ]),
    ];
    return { figures, tables: [{ rows, published: true }] };
  },
};
