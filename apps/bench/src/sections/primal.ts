import { dot } from "@vc/linalg/vectors";
import { expand, worstViolation } from "../lp/judge.js";
import { excess } from "../measure.js";
import { duals } from "../problems/index.js";
import { atMost } from "../report/figures.js";
import type { DataSection } from "../section.js";
import { allProven, solveCase } from "./calls.js";

export const primalSection: DataSection = {
  title: "Primal recovery",
  needsData: true,
  method: () =>
    "The averaged subproblem solutions of assignment and covering duals, against the relaxed rows and the LP's value.",
  run({ data, limits, pick }) {
    const entries = pick(duals(data)).map((item) => {
      const run = solveCase(item, limits);
      const { cost, relaxed } = item.relaxation;
      const primal = run.result?.primal ?? [NaN];
      const violation = worstViolation(expand({ cost, linear: relaxed }), primal);
      return { run, violation, costError: Math.abs(excess(dot(cost, primal), -item.optimum)) };
    });
    const rows = entries.map(({ run, violation, costError }) => ({
      Problem: run.name,
      Status: run.status,
      Calls: run.calls,
      Violation: violation,
      "Cost error": costError,
    }));
    return {
      figures: [
        allProven(
          "Duals",
          entries.map(({ run }) => run),
        ),
        atMost(
          "Worst violation of a relaxed row",
          Math.max(...rows.map((row) => row.Violation)),
          1e-4,
        ),
        atMost("Worst error in the cost", Math.max(...rows.map((row) => row["Cost error"])), 1e-4),
      ],
      tables: [{ rows }],
    };
  },
};
