// Single figures for the benchmarks page, and every count of the appendix that falls short.
import { rowsOf } from "./contests.js";
import { geometricMean, show } from "./figures.js";
import { escapeCell } from "./text.js";
import type { Results } from "./types.js";

export interface Line {
  section: string;
  topic: string;
  text: string;
}

/** Reads one section. What it does not hold comes as `MISSING`. */
interface Reader {
  figure: (what: RegExp) => string;
  /** A summary of the cells under a heading. A cell that is no number counts as NaN. */
  column: (heading: string, sumUp: (values: number[]) => number) => string;
}

const MISSING = "\0";
const most = (values: number[]): number => Math.max(...values);
const least = (values: number[]): number => Math.min(...values);

/** Each sentence must hold whatever its numbers are. */
export const EXTRACTS: [section: string, topic: string, say: (read: Reader) => string][] = [
  [
    "loose",
    "The cost of a proof",
    ({ figure }) =>
      `proving 1e-2 takes ${figure(/^Calls to prove 1e-2 ÷/)} times the calls that reach it. At 1e-3 the factor is ${figure(/^Calls to prove 1e-3 ÷/)}, or ${figure(/^Calls to stop on the estimate/)} to stop on the estimate.`,
  ],
  [
    "loose",
    "Generous bounds",
    ({ figure }) =>
      `in a box 10,000 times as wide, a proof takes ${figure(/^Calls to prove 1e-6 in the wide box/)} times the calls.`,
  ],
  [
    "wide",
    "Thousands of variables",
    ({ column }) =>
      `vc's own work takes ${column("ms a call", least)} to ${column("ms a call", most)} ms a call, in at most ${column("Peak MB", most)} MB.`,
  ],
  [
    "sums",
    "Sums",
    ({ column }) =>
      `returning the terms apart takes ${column("Ratio", geometricMean)} times the calls.`,
  ],
  [
    "suite",
    "The ellipsoid method",
    ({ figure }) => `it takes ${figure(/ellipsoid's calls/)} times vc's calls on the suite.`,
  ],
  [
    "dive",
    "Branch and bound",
    ({ column }) =>
      `a node that keeps its parent's cuts takes ${column("Share of calls", geometricMean)} times the calls of a cold start.`,
  ],
  [
    "warm-lps",
    "Warm starts of an LP",
    ({ figure }) =>
      `after one bound has changed, a solve takes ${figure(/^Warm time/)} times as long as a cold one, and ${figure(/^At worst/)} at worst.`,
  ],
  [
    "columns",
    "Column generation",
    ({ column }) =>
      `from no columns, it takes ${column("Calls ÷ the textbook's", least)} to ${column("Calls ÷ the textbook's", most)} times the textbook method's pricing calls, by the kind of problem, ` +
      `and ${column("Time ÷ the textbook's", least)} to ${column("Time ÷ the textbook's", most)} times its time.`,
  ],
  [
    "python",
    "An oracle in Python",
    ({ figure }) =>
      `the \`vc\` module adds ${figure(/^ms of overhead/)} ms to a call with 100 variables, and ${figure(/^ms to start/)} ms to a solve.`,
  ],
];

function shown(value: number): string {
  if (!Number.isFinite(value)) return "(none: a run failed)";
  return value < 10 ? value.toPrecision(2) : show(Math.round(value));
}

function reader(results: Results, section: string): Reader {
  return {
    figure(what) {
      const figure = results[section].figures.find((figure) => what.test(figure.what));
      return figure ? shown(parseFloat(figure.measured.replaceAll(",", ""))) : MISSING;
    },
    column(heading, sumUp) {
      const cells = rowsOf(results, section, [heading]).map((row) => row[heading]);
      const values = cells.map((cell) => (typeof cell === "number" ? cell : NaN));
      return values.length > 0 ? shown(sumUp(values)) : MISSING;
    },
  };
}

export function extracts(results: Results): Line[] {
  return EXTRACTS.filter(([section]) => section in results)
    .map(([section, topic, say]) => ({ section, topic, text: say(reader(results, section)) }))
    .filter(({ text }) => !text.includes(MISSING));
}

/** Each tally that is not full, and each section that broke off, so that no failure needs looking for. */
export function shortfalls(results: Results): Line[] {
  return Object.entries(results).flatMap(([section, { title, figures, failed }]) =>
    figures
      .filter(({ measured }) => {
        const [, passed, all] = /^(\d+) of (\d+)/.exec(measured) ?? [];
        return failed || passed !== all;
      })
      .map(({ what, measured }) => ({
        section,
        topic: title,
        text: escapeCell(failed ? `broke off: ${measured}` : `${what}: ${measured}.`),
      })),
  );
}
