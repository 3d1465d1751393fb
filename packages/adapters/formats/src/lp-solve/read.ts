import { type Builder, OBJECTIVE } from "../builder.js";
import {
  LabelledRows,
  MIRRORED,
  type Relation,
  relationOf,
  sides,
  variableNamed,
  warnOfNegativeUppers,
} from "../lp/common.js";
import { quote, type Reporter } from "../reporter.js";
import { asLimit, readNumber } from "../text/numbers.js";
import { Tokens } from "./tokens.js";

const SENSE = /^(max|min)(imi[sz]e)?$/i;
const DECLARATION = /^(int|bin|binary|free|sec|sin|sos[12]?)$/i;
const SIGNS = new Map([
  ["+", 1],
  ["-", -1],
  ["−", -1],
]);

interface Sum {
  terms: [variable: number, coefficient: number][];
  constant: number;
  isEmpty: boolean;
}

/**
 * lp_solve's comments open with a slash, and its objective ends with a semicolon. A CPLEX file may
 * have one in a name or a comment, but there a section follows the objective, and `End` closes all.
 */
export function isLpSolve(text: string): boolean {
  const start = text.trimStart();
  if (/^\/[*/]/.test(start)) return true;
  const objective = start.slice(0, start.indexOf(";") + 1);
  if (objective === "" || objective.includes("\\")) return false;
  if (/\s(subject\s+to|such\s+that|s\.?t\.?|end)\s/i.test(objective)) return false;
  return !/^[^\S\n]*end[^\S\n]*$/im.test(start);
}

/** Reads the LP dialect of lp_solve, in which every statement ends with a semicolon. */
export class LpSolveReader {
  private readonly tokens: Tokens;
  private readonly reporter: Reporter;
  private readonly rows: LabelledRows;

  constructor(
    text: string,
    private readonly builder: Builder,
  ) {
    this.reporter = builder.reporter;
    this.tokens = new Tokens(text, builder.reporter);
    this.rows = new LabelledRows(builder);
  }

  read(): void {
    const { tokens } = this;
    this.readObjective();
    while (tokens.next.kind !== "end") {
      const declares = DECLARATION.test(tokens.next.text) && tokens.after.kind === "name";
      if (declares) this.readDeclaration();
      else if (tokens.next.text !== ";") this.readConstraint();
      if (!tokens.takeIf(";")) tokens.expected("a semicolon");
    }
    warnOfNegativeUppers(this.builder);
    this.rows.finish("R");
  }

  private readObjective(): void {
    const { tokens, builder } = this;
    const sense = this.readLabel();
    if (sense !== undefined && !SENSE.test(sense)) this.reporter.expected("max: or min:", sense);
    if (sense === undefined && tokens.next.text !== ";") {
      tokens.expected("max: or min:, as versions of lp_solve differ on which is the default");
    }
    if (/^max/i.test(sense ?? "")) builder.sense = "maximize";
    const { terms, constant } = this.readSum();
    for (const term of terms) builder.addCoefficient(OBJECTIVE, ...term);
    builder.constant = constant;
    if (!tokens.takeIf(";")) tokens.expected("a semicolon after the objective");
  }

  private readLabel(): string | undefined {
    const { tokens } = this;
    if (tokens.next.kind !== "name" || tokens.after.text !== ":") return undefined;
    return [tokens.take(), tokens.take()][0];
  }

  /** Terms with no sign between them are added. */
  private readSum(): Sum {
    const { tokens, builder, reporter } = this;
    const sum: Sum = { terms: [], constant: 0, isEmpty: true };
    for (; ; sum.isEmpty = false) {
      let sign: number | undefined;
      while (SIGNS.has(tokens.next.text)) sign = (sign ?? 1) * (SIGNS.get(tokens.take()) ?? 1);
      const isInfinity = /^inf(inity)?$/i.test(tokens.next.text);
      const hasNumber = tokens.next.kind === "number" || isInfinity;
      const number = hasNumber ? readNumber(tokens.take(), "a number", reporter) : undefined;
      const times = hasNumber && tokens.takeIf("*");
      const value = (sign ?? 1) * (number ?? 1);
      let name: string | undefined;
      if (tokens.next.kind === "name" && tokens.after.text !== ":") {
        name = tokens.take();
        if (!Number.isFinite(value)) reporter.expected("a finite coefficient", `${value}`);
        sum.terms.push([variableNamed(name, builder), value]);
      } else if (hasNumber && !times) sum.constant += value;
      else if (sign !== undefined || times) tokens.expected("a number or a variable");
      else return sum;
      if (sign === undefined && !sum.isEmpty) {
        const fact = (): string => `there is no sign before ${quote(name ?? `${value}`)}`;
        reporter.warn("no sign", () => `${fact()}: it is added, not multiplied`);
      }
    }
  }

  private readRelation(): Relation | undefined {
    return this.tokens.next.kind === "relation" ? relationOf(this.tokens.take()) : undefined;
  }

  private readSide(): Sum {
    const sum = this.readSum();
    return sum.isEmpty ? this.tokens.expected("a number or a variable") : sum;
  }

  /** Two sums with a relation, or a sum between two numbers. */
  private readConstraint(): void {
    const { reporter } = this;
    const label = this.readLabel();
    const left = this.readSum();
    const first = this.readRelation() ?? this.tokens.expected("<=, >= or =");
    const middle = this.readSide();
    if (left.isEmpty) return this.limitEarlierRow(label, first, middle);
    const second = this.readRelation();
    const limits: [Relation, number][] = [];
    let { terms } = middle;
    if (second !== undefined) {
      const right = this.readSide();
      if (second !== first || first === "=") reporter.expected("a range with <= twice", second);
      if (left.terms.length + right.terms.length > 0) {
        reporter.fail("expected a range with its variables in the middle");
      }
      limits.push([second, this.difference(right, middle)]);
    }
    if (left.terms.length === 0) limits.push([MIRRORED[first], this.difference(left, middle)]);
    else {
      limits.push([first, this.difference(middle, left)]);
      terms = left.terms.concat(terms.map(([variable, value]) => [variable, -value]));
    }
    if (label === undefined && terms.length === 1 && terms[0][1] !== 0) {
      return limits.forEach((limit) => this.bound(...terms[0], ...limit));
    }
    const row = this.rows.add(label);
    for (const term of terms) this.builder.addCoefficient(row, ...term);
    for (const limit of limits) this.builder.rows.limit(row, ...sides(...limit));
  }

  private difference(limit: Sum, other: Sum): number {
    const { reporter } = this;
    if (!Number.isFinite(other.constant) || Number.isNaN(limit.constant)) {
      reporter.fail("expected a finite constant in the row");
    }
    return asLimit(limit.constant, reporter) - other.constant;
  }

  /** `name: <= number` gives a row its other limit. */
  private limitEarlierRow(label: string | undefined, relation: Relation, limit: Sum): void {
    const { rows, reporter } = this.builder;
    // A row with no label goes by R and its position.
    const position = Number(/^R(\d+)$/.exec(label ?? "")?.[1]) - 1;
    const row = rows.find(label ?? "") ?? (rows.names[position] === "" ? position : undefined);
    if (row === undefined)
      return reporter.expected("the name of an earlier row before a lone limit", label);
    if (limit.terms.length > 0) reporter.fail("expected a lone limit to be a number");
    const [lower, upper] = sides(relation, asLimit(limit.constant, reporter));
    if (
      (lower !== undefined && rows.lower[row] > -Infinity) ||
      (upper !== undefined && rows.upper[row] < Infinity)
    ) {
      reporter.warn(
        "second limit",
        `a limit of row ${quote(label ?? "")} is given twice: the last one holds`,
      );
    }
    rows.limit(row, lower, upper);
  }

  /** A relation on one variable, with no label. It replaces the default bound, and no stated one. */
  private bound(variable: number, coefficient: number, relation: Relation, value: number): void {
    const { variables, lowerLines, upperLines, reporter } = this.builder;
    const [lower, upper] = sides(
      coefficient < 0 ? MIRRORED[relation] : relation,
      value / coefficient + 0,
    );
    const name = (): string => quote(variables.names[variable]);
    const side = (stated: number | undefined, key: "lower" | "upper"): number | undefined => {
      const [lines, tighter] = key === "lower" ? [lowerLines, Math.max] : [upperLines, Math.min];
      if (stated === undefined) return undefined;
      const earlier = lines.has(variable) ? variables[key][variable] : stated;
      if (tighter(earlier, stated) !== stated) {
        reporter.warn(
          "second bound",
          () => `a bound of ${name()} is given twice: the tighter holds`,
        );
      }
      lines.set(variable, reporter.line);
      return tighter(earlier, stated);
    };
    if (relation === "=" && value / coefficient < 0 && !lowerLines.has(variable)) {
      reporter.warn(
        "negative fix",
        () => `${name()} is set below 0: that replaces its lower bound`,
      );
    }
    variables.limit(variable, side(lower, "lower"), side(upper, "upper"));
  }

  private readDeclaration(): void {
    const { tokens, builder, reporter } = this;
    const kind = tokens.take().toLowerCase();
    if (kind.startsWith("s")) {
      const what = kind.startsWith("sos") ? "special ordered sets" : "semi-continuous variables";
      reporter.fail(`${what} are not supported`);
    }
    for (; tokens.next.kind === "name"; tokens.takeIf(",")) {
      const name = tokens.take();
      const variable = builder.variables.find(name);
      if (variable === undefined) {
        reporter.warn(
          "unused",
          `${quote(name)} is in no row and not in the objective: it is ignored`,
        );
        continue;
      }
      if (kind !== "free") builder.markInteger(variable);
      if (kind === "free") builder.bound(variable, -Infinity, Infinity);
      else if (kind !== "int") builder.bound(variable, 0, 1);
    }
  }
}
