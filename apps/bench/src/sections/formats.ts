import { type ModelFile, readModel, writeLp, writeMps } from "@vc/formats";
import { solve } from "@vc/lp";
import type { Highs } from "highs";
import { netlibFiles } from "../lp/compare.js";
import { type Expected, judge, SOLVED, WRONG } from "../lp/judge.js";
import { runHighs, startHighs } from "../lp/solvers.js";
import { excess, messageOf, TOLERANCE } from "../measure.js";
import { tally } from "../report/figures.js";
import type { Report } from "../report/types.js";
import type { Context } from "../section.js";
import { SMALL_ROWS } from "./netlib.js";

interface Recorded extends Expected {
  rows: number;
  cols: number;
  integerCols: number;
  readersDiffer: boolean;
}

function attempt(action: () => string): string {
  try {
    return action();
  } catch (error) {
    return `error: ${messageOf(error)}`;
  }
}

function ourVerdict({ model, integers, warnings }: ModelFile, recorded: Recorded): string {
  const { rows, columns } = model.linear.matrix;
  if (rows !== recorded.rows || columns !== recorded.cols) return `read as ${rows} × ${columns}`;
  if (integers.length !== recorded.integerCols) return `read ${integers.length} integer variables`;
  if (recorded.readersDiffer && warnings.length === 0) return "no warning where readers differ";
  return judge(model, solve(model), recorded).verdict;
}

/** What HiGHS makes of the model as we write it. It may order the variables differently, so only the value is compared. */
function highsVerdict(
  highs: Highs,
  file: ModelFile,
  format: "mps" | "lp",
  expected: Expected,
): string {
  const relaxed = { ...file, integers: [] };
  return highs.withModel(
    { format, data: format === "mps" ? writeMps(relaxed) : writeLp(relaxed) },
    (model) => {
      const { status } = runHighs(highs, model);
      if (status !== expected.status) return status;
      if (status !== "optimal") return SOLVED;
      return Math.abs(excess(model.getObjectiveValue(), expected.objective!)) <= TOLERANCE
        ? SOLVED
        : WRONG;
    },
  );
}

/**
 * The part of `check` on files. Other solvers' samples must give their recorded size, status and
 * optimum. HiGHS must get the same optimum from those and the smaller Netlib models as we write them.
 */
export async function formatsReport(context: Required<Context>): Promise<Report> {
  const { data, pick } = context;
  const highs = await startHighs();
  const read = (path: string): ModelFile =>
    readModel(data.bytes(path), { fileName: path, relax: true });
  const written = (path: string, expected: Expected): { mps: string; lp: string } => ({
    mps: attempt(() => highsVerdict(highs, read(path), "mps", expected)),
    lp: attempt(() => highsVerdict(highs, read(path), "lp", expected)),
  });
  const samples = pick(data.instances<Recorded>("lp-format")).map(({ name, expected }) => ({
    name,
    ours: attempt(() => ourVerdict(read(`lp-format/${name}`), expected)),
    ...written(`lp-format/${name}`, expected),
  }));
  const models = netlibFiles(context, "netlib", SMALL_ROWS).map(({ name, path, expected }) => ({
    name,
    ours: null,
    ...written(path, expected),
  }));
  const all = [...samples, ...models];
  const shown = all.filter(({ ours, mps, lp }) => ours !== null || mps !== SOLVED || lp !== SOLVED);
  return {
    figures: [
      tally("Sample files with their expected result", samples, ({ ours }) => ours === SOLVED),
      tally(
        "Models that HiGHS reads from our MPS and our LP",
        all,
        ({ mps, lp }) => mps === SOLVED && lp === SOLVED,
      ),
    ],
    tables: [
      {
        title: "The samples, and any Netlib model that failed",
        rows: shown.map(({ name, ours, mps, lp }) => ({
          File: name,
          vc: ours,
          "HiGHS on our MPS": mps,
          "HiGHS on our LP": lp,
        })),
      },
    ],
  };
}
