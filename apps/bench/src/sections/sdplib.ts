import { minimize } from "@vc/cutting-plane";
import { readSdpa } from "@vc/formats";
import { type Problem, verify } from "@vc/oracle";
import { semidefiniteProgram } from "@vc/problems";
import { excess, messageOf, timed } from "../measure.js";
import { noted, tally } from "../report/figures.js";
import type { Report } from "../report/types.js";
import type { Context, DataSection } from "../section.js";

interface Published {
  m: number;
  objective: number | null;
  /** One unit of the last published digit. */
  lastDigitUnit?: number;
}

const MOST_VARIABLES = 130;
const ACCURACY = 1e-5;
const TARGETS = [
  "truss1",
  "truss2",
  "truss3",
  "truss4",
  "control1",
  "control2",
  "theta1",
  "mcp100",
  "mcp124-1",
];

function attempt(
  problem: Problem,
  timeLimitMs: number,
): { status: string; value?: number; gap?: number; calls?: number; ms?: number } {
  try {
    const { value: result, ms } = timed(() => minimize(problem, { timeLimitMs }));
    const refuted =
      ["optimal", "infeasible"].includes(result.status) && !verify(problem, result).valid;
    return { ...result, status: refuted ? `UNVERIFIED ${result.status}` : result.status, ms };
  } catch (error) {
    return { status: `error: ${messageOf(error)}` };
  }
}

/** The section on the named instances and those with no optimum, which all end well within their time. */
export async function namedSdplib(context: Required<Context>): Promise<Report> {
  const pick: Context["pick"] = (items) =>
    context.pick(items).filter(({ name }) => TARGETS.includes(name) || name.startsWith("inf"));
  return sdplibSection.run({ ...context, pick });
}

export const sdplibSection: DataSection = {
  title: "SDPLIB",
  needsData: true,
  method: ({ growth, sdp }) =>
    `Every instance with up to ${MOST_VARIABLES} variables, with no box. Nine named ones (${TARGETS.join(", ")}) have ${growth} s each, and the others ${sdp} s. ` +
    "A value must be within 1e-5 of the published one, or within its last digit.",
  run({ data, limits, pick }) {
    const entries = pick(data.instances<Published>("sdplib"))
      .filter(({ expected }) => expected.m <= MOST_VARIABLES)
      .map(({ name, expected }) => {
        const problem = semidefiniteProgram(readSdpa(data.bytes(`sdplib/${name}.dat-s`)).program);
        const run = attempt(problem, 1000 * (TARGETS.includes(name) ? limits.growth : limits.sdp));
        const published = expected.objective ?? NaN;
        const error = Math.abs(excess(run.value, published));
        const agrees =
          error <= ACCURACY || Math.abs(run.value! - published) <= expected.lastDigitUnit!;
        return { ...run, name, expected, error, agrees };
      });
    const feasible = entries.filter(({ expected }) => expected.objective !== null);
    const rows = entries.map(
      ({ name, expected, status, value, gap, error, agrees, calls, ms }) => ({
        Instance: name,
        n: expected.m,
        Status: status,
        Value: value?.toPrecision(7) ?? null,
        Published: expected.objective?.toString() ?? null,
        Error: error,
        Agrees: expected.objective === null ? null : agrees ? "yes" : "no",
        Gap: gap! / Math.max(1, Math.abs(value!)),
        Calls: calls ?? null,
        Seconds: ms! / 1000,
      }),
    );
    const good = feasible.filter(({ status, agrees }) => status === "optimal" && agrees);
    const missed = feasible.filter((entry) => !good.includes(entry));
    const endings = [...new Set(missed.map(({ status }) => status))].map((status) => ({
      "The others end": status,
      Instances: missed.flatMap((entry) => (entry.status === status ? entry.name : [])).join(", "),
    }));
    return {
      figures: [
        tally(
          "The nine named SDPLIB instances optimal within 1e-5",
          entries.filter(({ name }) => TARGETS.includes(name)),
          ({ status, error }) => status === "optimal" && error <= ACCURACY,
        ),
        tally(
          "Instances with no optimum that are not called optimal",
          entries.filter((entry) => !feasible.includes(entry)),
          ({ status }) => !status.endsWith("optimal"),
        ),
        noted("Problems solved to their published optimum", `${good.length} of ${feasible.length}`),
      ],
      tables: [
        { title: "Instances", rows },
        { rows: endings, published: true },
      ],
    };
  },
};
