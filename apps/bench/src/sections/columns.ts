import { generateColumns } from "@vc/problems";
import { plainColumns } from "../lp/plain-columns.js";
import { excess, timed, TOLERANCE } from "../measure.js";
import { assignment, crews, cuttingStock, type MasterCase, routing } from "../problems/masters.js";
import { atMost, geometricMean, noted, tally } from "../report/figures.js";
import type { FreeSection } from "../section.js";

/** Other seeds and sizes than those on which the method was developed. */
function masters(): MasterCase[] {
  return [
    ...[1, 5, 20].flatMap((count) => [cuttingStock(50, count, 11), cuttingStock(120, count, 12)]),
    assignment("c", 5, 100, 11),
    assignment("c", 10, 100, 12),
    assignment("d", 10, 100, 13),
    assignment("d", 20, 100, 14),
    routing(40, 80, 1, 11),
    routing(80, 80, 10, 12),
    crews(80, 8, 1, 11),
    crews(120, 12, 10, 12),
  ];
}

const TARGETS = { "cutting stock": 1, "generalized assignment": 0.33, routing: 0.33, crews: 0.33 };

export const columnsSection: FreeSection = {
  title: "Column generation",
  method: () =>
    "`generateColumns` against the textbook method, which prices at each vertex of the restricted master, with the same pricing routine and tolerance. " +
    "The textbook method starts from a column for each row: one width, customer or trip, and an artificial one in assignment. " +
    "vc runs with no columns and, where they are real ones, with the same. Pricing gives a column for each agent in assignment, and else as many as the name's last number but one.",
  run({ pick }) {
    const runs = pick(masters()).map((master) => {
      const { name, family, rows, price, obvious } = master;
      const plain = timed(() => plainColumns(master));
      const cold = timed(() => generateColumns({ rows, price }));
      const warm = obvious ? generateColumns({ rows, price, columns: obvious }) : cold.value;
      const isRight = [cold.value, warm].every(
        ({ status, value }) =>
          status === "optimal" && Math.abs(excess(value, plain.value.value)) <= 2 * TOLERANCE,
      );
      const calls = { plain: plain.value.calls, cold: cold.value.calls, warm: warm.calls };
      return { name, family, isRight, calls, time: cold.ms / plain.ms };
    });
    const ratios = Object.entries(TARGETS).flatMap(([family, most]) => {
      const own = runs.filter((run) => run.family === family).map(({ calls }) => calls);
      if (own.length === 0) return [];
      const mean = (key: "cold" | "warm"): number =>
        geometricMean(own.map((calls) => calls[key] / calls.plain));
      return [
        atMost(`Calls ÷ the textbook's on ${family}, from no columns`, mean("cold"), most),
        ...(family === "cutting stock"
          ? [atMost("The same from its columns", mean("warm"), most)]
          : []),
      ];
    });
    const rows = runs.map(({ name, calls, time }) => ({
      Problem: name,
      "Textbook calls": calls.plain,
      "vc, from no columns": calls.cold,
      "vc, from the same": calls.warm,
      "Time ÷ the textbook's": time,
    }));
    return {
      figures: [
        tally("Solved at the textbook method's optimum", runs, ({ isRight }) => isRight),
        ...ratios,
        noted(
          "Time ÷ the textbook's, pricing included",
          geometricMean(runs.map(({ time }) => time)),
        ),
      ],
      tables: [{ rows }],
    };
  },
};
