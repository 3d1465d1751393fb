import { generateColumns } from "@vc/problems";
import { plainColumns } from "../lp/plain-columns.js";
import { excess, timed, TOLERANCE } from "../measure.js";
import { assignment, crews, cuttingStock, type MasterCase, routing } from "../problems/masters.js";
import { geometricMean, tally } from "../report/figures.js";
import type { FreeSection } from "../section.js";

/** Other seeds and sizes than those on which the method was developed. */
function masters(): MasterCase[] {
  return [
    ...[1, 5, 20].flatMap((count) => [cuttingStock(50, count, 11), cuttingStock(120, count, 12)]),
    assignment("c", 5, 50, 11),
    assignment("c", 10, 60, 12),
    assignment("d", 10, 60, 13),
    assignment("d", 20, 100, 14),
    routing(40, 80, 1, 11),
    routing(80, 80, 10, 12),
    crews(80, 8, 1, 11),
    crews(120, 12, 10, 12),
  ];
}

export const columnsSection: FreeSection = {
  title: "Column generation",
  method: () =>
    "`generateColumns` against the textbook method, which prices at each vertex of the restricted master. Both have the same pricing routine, whose time counts. " +
    "The textbook method starts from a column for each row. vc starts from none, and then from the same, unless those are artificial.",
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
      return { name, family, isRight, calls, ms: { plain: plain.ms, cold: cold.ms } };
    });
    const summary = [...new Set(runs.map(({ family }) => family))].map((family) => {
      const mean = (ratio: (run: (typeof runs)[number]) => number): number =>
        geometricMean(runs.filter((run) => run.family === family).map(ratio));
      return {
        Problems: family,
        "Calls ÷ the textbook's": mean(({ calls }) => calls.cold / calls.plain),
        "From its columns": mean(({ calls }) => calls.warm / calls.plain),
        "Time ÷ the textbook's": mean(({ ms }) => ms.cold / ms.plain),
      };
    });
    const rows = runs.map(({ name, calls, ms }) => ({
      Problem: name,
      "Textbook calls": calls.plain,
      "vc, from no columns": calls.cold,
      "vc, from the same": calls.warm,
      "Textbook ms": ms.plain,
      "vc ms": ms.cold,
    }));
    return {
      figures: [tally("Solved at the textbook method's optimum", runs, ({ isRight }) => isRight)],
      tables: [{ rows }, { rows: summary, published: true }],
    };
  },
};
