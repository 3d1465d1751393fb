import { compare, type Compared, netlib, solved, timeCell } from "../lp/compare.js";
import { withRedundantRows } from "../lp/generated.js";
import { geometricMean } from "../report/figures.js";
import type { Table } from "../report/types.js";
import type { FreeSection } from "../section.js";

const PATHS = { hybrid: "hybrid", volumetric: "volumetric", analytic: "analytic" } as const;
type Entry = Compared<(typeof PATHS)[keyof typeof PATHS]>;

const REDUNDANT = { planes: 300, columns: 30, copies: [0, 500, 5_000, 50_000] };

function modelRows(entries: Entry[]): Table["rows"] {
  return entries.map((entry) => ({
    Model: entry.name,
    ...Object.fromEntries(
      Object.entries(PATHS).flatMap(([path, solver]) => [
        [`${path}: iterations`, entry[solver].iterations ?? null],
        [`${path}: ms`, timeCell(entry[solver])],
      ]),
    ),
  }));
}

function totalRows(entries: Entry[]): Table["rows"] {
  const common = entries.filter((entry) =>
    Object.values(PATHS).every((solver) => solved(entry[solver])),
  );
  return Object.entries(PATHS).map(([path, solver]) => ({
    Path: path,
    [`Solved of ${entries.length}`]: entries.filter((entry) => solved(entry[solver])).length,
    [`Iterations on the ${common.length} that all solve`]: common.reduce(
      (sum, entry) => sum + entry[solver].iterations!,
      0,
    ),
    "Time ÷ analytic, mean": geometricMean(
      common.map((entry) => entry[solver].ms / entry.analytic.ms),
    ),
  }));
}

export const pathsSection: FreeSection = {
  title: "The three paths",
  method: ({ peer }) =>
    `The hybrid, volumetric and analytic paths of \`@vc/lp\`, with ${peer} s for each model. ` +
    `The redundant models have ${REDUNDANT.columns} variables and ${REDUNDANT.planes} planes around a sphere, and then copies of three planes, each a little further out. ` +
    "They are solved with `presolve: false`, so that each path meets every row; Netlib has default options.",
  async run({ data, limits, pick }) {
    const solvers = Object.values(PATHS);
    const equal = { ...limits, solve: limits.peer };
    const redundant = pick(
      REDUNDANT.copies.map((copies) => ({ name: `${copies.toLocaleString("en")} copies`, copies })),
    ).map(({ name, copies }) => ({
      name,
      model: withRedundantRows(REDUNDANT.planes, REDUNDANT.columns, copies),
      expected: { status: "optimal" },
      options: { presolve: false },
    }));
    const tables: Table[] = [
      { title: "Redundant rows", rows: modelRows(await compare(redundant, solvers, equal)) },
    ];
    if (data) {
      const entries = await compare(netlib({ data, limits, pick }, "netlib"), solvers, equal);
      tables.push(
        { title: "Netlib in all", rows: totalRows(entries) },
        { title: "Netlib", rows: modelRows(entries) },
      );
    }
    return { figures: [], tables };
  },
};
