import { type Builder, OBJECTIVE } from "../builder.js";
import { buildLp } from "../lp/read.js";
import { type MpsOptions, readSections } from "../mps/read.js";
import type { Sections } from "../mps/sections.js";
import type { Reporter } from "../reporter.js";

/** The core in the terms that the time and stoch files use, which are those of MPS. */
export type Core = Pick<
  Sections,
  "builder" | "types" | "numbers" | "sets" | "freeRowPlaces" | "findRow"
>;

/** An LP file opens with a comment or with its sense, and no MPS file does so in these ways. */
const LP_OPENING = /^\s*(\\|\/[*/]|min|max)/i;

export function readCore(text: string, layout: MpsOptions["layout"], reporter: Reporter): Core {
  return LP_OPENING.test(text)
    ? inMpsTerms(buildLp(text, reporter))
    : readSections(text, layout, reporter);
}

/** A row with two limits has the lower one as its right-hand side, and a range above it. */
function inMpsTerms(builder: Builder): Core {
  const { rows, objectiveName } = builder;
  const numbers = { RHS: new Map<number, number>(), RANGES: new Map<number, number>() };
  const types = rows.lower.map((lower, i) => {
    const upper = rows.upper[i];
    numbers.RHS.set(i, lower > -Infinity ? lower : upper);
    if (lower < upper && upper - lower < Infinity) numbers.RANGES.set(i, upper - lower);
    return lower === upper ? "E" : lower > -Infinity ? "G" : "L";
  });
  return {
    builder,
    types,
    numbers,
    sets: new Map(),
    freeRowPlaces: new Map([[objectiveName, 0]]),
    findRow: (name) => rows.find(name) ?? (name === objectiveName ? OBJECTIVE : undefined),
  };
}
