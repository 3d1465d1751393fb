// What the LP dialects of CPLEX and lp_solve have in common.

import type { Builder } from "../builder.js";
import { quote } from "../reporter.js";
import { uniqueNamer } from "../unique.js";
import { leavesBracketOpen, looksLikeArithmetic } from "./names.js";

export type Relation = "<=" | ">=" | "=";

export const MIRRORED = { "<=": ">=", ">=": "<=", "=": "=" } as const;

export function relationOf(word: string): Relation {
  return /[<≤]/.test(word) ? "<=" : /[>≥]/.test(word) ? ">=" : "=";
}

/** The lower and upper limit that `… relation value` states. */
export function sides(relation: Relation, value: number): [number | undefined, number | undefined] {
  return [relation === "<=" ? undefined : value, relation === ">=" ? undefined : value];
}

/** Adds rows whose labels may be missing or repeated, as in both LP dialects, and names them apart. */
export class LabelledRows {
  private readonly repeats = new Map<number, string>();

  constructor(private readonly builder: Builder) {}

  add(label = ""): number {
    const { rows, reporter } = this.builder;
    if (rows.find(label) === undefined) return rows.add(label);
    const fact = (): string => `a second row is named ${quote(label)}`;
    reporter.warn("second row", () => `${fact()}: both hold, and it gets a suffix such as _2`);
    const row = rows.add("");
    this.repeats.set(row, label);
    return row;
  }

  /** A row with no label is named by `prefix` and its position. */
  finish(prefix: string): void {
    const { rows } = this.builder;
    const fresh = uniqueNamer((name) => rows.find(name) !== undefined);
    rows.names.forEach((name, i) => {
      if (name === "") rows.name(i, fresh(this.repeats.get(i) ?? `${prefix}${i + 1}`));
    });
  }
}

/** A variable's index. A new name gets a warning if it was likely meant as something else. */
export function variableNamed(name: string, { variables, reporter }: Builder): number {
  const known = variables.find(name);
  if (known !== undefined) return known;
  if (leavesBracketOpen(name)) {
    const fact = (): string => `${quote(name)} has a bracket with no partner`;
    reporter.warn("bracket", () => `${fact()}: it is taken as a name, as brackets group no terms`);
  }
  if (looksLikeArithmetic(name)) {
    const fact = (): string => `${quote(name)} looks like arithmetic`;
    reporter.warn("arithmetic", () => `${fact()}: it is taken as one name. For x/2, write 0.5 x`);
  }
  return variables.add(name);
}

/** Both dialects keep the lower bound of 0 under a negative upper one. */
export function warnOfNegativeUppers({
  variables,
  lowerLines,
  upperLines,
  reporter,
}: Builder): void {
  for (const [j, line] of upperLines) {
    if (variables.upper[j] >= 0 || lowerLines.has(j)) continue;
    const fact = `${quote(variables.names[j])} has a negative upper bound and no lower one`;
    reporter.warn("negative upper", `${fact}: its lower bound stays 0, so it cannot be met`, line);
  }
}
