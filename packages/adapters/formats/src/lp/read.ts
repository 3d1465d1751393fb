import { Builder, OBJECTIVE } from "../builder.js";
import { isLpSolve, LpSolveReader } from "../lp-solve/read.js";
import { quote, type Reporter } from "../reporter.js";
import { asLimit } from "../text/numbers.js";
import { begin, textOf } from "../text/open.js";
import type { ModelFile, ReadOptions, Source } from "../types.js";
import {
  LabelledRows,
  MIRRORED,
  type Relation,
  sides,
  variableNamed,
  warnOfNegativeUppers,
} from "./common.js";
import { type Keyword, Scanner } from "./scanner.js";

/**
 * Reads an LP file in the dialect of CPLEX and Gurobi, or in that of lp_solve, which it recognizes
 * by its semicolons. Throws a {@link FormatError} that gives the line.
 *
 * **CPLEX.** After `Minimize` or `Maximize` come `Subject To`, `Bounds`, `Generals` and `Binaries`,
 * in their usual spellings, then `End`. A backslash starts a comment, which ends with the line; one
 * that opens with `\*` runs to the line that has a star and then a backslash. A row may span lines,
 * may be a range (`-2 <= x + y <= 5`), and has one number as its right-hand side. Rows with no name
 * are called `c1`, `c2`, … by position. Inside brackets an operator is part of the name, so
 * Gurobi's `ship[Saint-Malo]` is one variable.
 *
 * These conventions come with a warning:
 *
 * - A constant beside a row's variables: it moves to the other side.
 * - A negative upper bound and no lower one: the lower bound stays 0, so the model is infeasible.
 * - Bounds on a binary variable: they still hold, within [0, 1].
 * - A name that first appears after the rows: it is a new variable.
 * - A row name that is used again: both rows hold, and the later ones get `_2`, `_3` and so on.
 * - `x/2`, in either dialect: it is the name of one variable.
 * - `Saint-Malo` outside brackets: it is a difference of two variables.
 *
 * **lp_solve.** Each statement ends in a semicolon:
 *
 * ```text
 * max: 3 x + 2 y;        // the direction is required: versions of lp_solve differ on the default
 * c1: x + y <= 4;
 * -5 <= x - y <= 2;      // a range, named R2
 * c1: >= 1;              // the other limit of c1
 * x <= 3;                // one variable and no label: a bound
 * free y;                // clears both bounds. Also int and bin; sec, sin and sos are refused
 * ```
 *
 * Variables and constants may stand on both sides. Of two bounds on one side the tighter holds, and
 * terms with no sign between them are added; both come with a warning.
 *
 * @example
 * ```ts
 * import { solve } from "@vc/lp";
 * import { readLp } from "@vc/formats";
 *
 * const file = readLp("Maximize\n 3 tea\nSubject To\n water: 2 tea <= 8\nEnd");
 * const result = solve(file.model);
 * if (result.status === "optimal") console.log(file.variableNames, result.value); // ["tea"] 12
 * ```
 */
export function readLp(source: Source, options: ReadOptions = {}): ModelFile {
  const reporter = begin(options, ["relax"]);
  return parseLp(textOf(source, options, reporter), options, reporter);
}

export function parseLp(text: string, options: ReadOptions, reporter: Reporter): ModelFile {
  return buildLp(text, reporter).finish(options.relax);
}

export function buildLp(text: string, reporter: Reporter): Builder {
  const builder = new Builder(reporter);
  builder.name = /^\\ ?Problem name:(.*)/im.exec(text.slice(0, 4096))?.[1].trim() ?? "";
  new (isLpSolve(text) ? LpSolveReader : LpReader)(text, builder).read();
  return builder;
}

class LpReader {
  private readonly scanner: Scanner;
  private readonly reporter: Reporter;
  private readonly binaries = new Set<number>();
  private readonly rows: LabelledRows;
  /** The variables that have been met only just before a hyphen, with the first line. */
  private readonly hyphenated = new Map<number, number | undefined>();

  constructor(
    private readonly text: string,
    private readonly builder: Builder,
  ) {
    this.reporter = builder.reporter;
    this.rows = new LabelledRows(builder);
    const isVariable = (name: string): boolean => builder.variables.find(name) !== undefined;
    this.scanner = new Scanner(text, builder.reporter, isVariable);
  }

  read(): void {
    const { scanner, builder } = this;
    builder.sense = scanner.sense() ?? scanner.expected("Minimize or Maximize");
    if (!scanner.seesKeyword()) builder.objectiveName = scanner.label() ?? "";
    builder.constant = this.readExpression(OBJECTIVE).constant;
    for (;;) {
      const { keyword, word } =
        scanner.keyword() ?? scanner.expected("+, - or a section (Subject To, Bounds, …, End)");
      if (keyword === "end") break;
      if (keyword === "unsupported")
        this.reporter.fail(`the section ${quote(word)} is not supported`);
      while (!scanner.seesKeyword()) {
        if (scanner.atEnd) scanner.expected("End");
        this.readStatement(keyword);
      }
    }
    if (!scanner.atEnd) this.readTrailer();
    this.completeBinaries();
    warnOfNegativeUppers(builder);
    this.warnOfHyphens();
    this.rows.finish("c");
  }

  /** Notes may follow the model. But if this End is not its last, it was meant as a variable. */
  private readTrailer(): void {
    const { scanner, reporter } = this;
    const { atLineStart, line } = scanner;
    const rest = scanner.rest();
    const endsAgain = /^[^\S\n]*end[^\S\n]*$/im.test(rest) && scanner.sense() === undefined;
    if (endsAgain || !atLineStart) scanner.expected("nothing after End");
    const fact = `the text from ${quote(rest.split("\n", 1)[0])} on comes after End`;
    reporter.warn("trailer", `${fact}: it is ignored`, line);
  }

  private readStatement(section: Keyword): void {
    if (section === "rows") this.readRow();
    else if (section === "bounds") this.readBound();
    else if (section === "general" || section === "binary") this.readInteger(section);
    else this.scanner.expected(`an empty section, as ${section} variables are not supported`);
  }

  /** Adds the terms to `row`. */
  private readExpression(row: number): { constant: number; hasVariables: boolean } {
    const { scanner, builder } = this;
    let constant = 0;
    let hasVariables = false;
    for (let first = true; ; first = false) {
      const sign = scanner.sign();
      if (sign === undefined && !first) break;
      const number = scanner.number();
      const times = number !== undefined && scanner.times();
      const opensSection = scanner.atLineStart && scanner.seesKeyword();
      const opensRow = scanner.atLineStart && number !== undefined && scanner.seesLabel();
      const name = opensSection || opensRow ? undefined : scanner.name();
      const value = (sign ?? 1) * (number ?? 1);
      if (name !== undefined) {
        if (!Number.isFinite(value)) this.reporter.expected("a finite coefficient", `${value}`);
        builder.addCoefficient(row, this.variable(name), value);
        hasVariables = true;
      } else if (number !== undefined && !times) constant += value;
      else if (sign !== undefined || times) scanner.expected("a number or a variable");
      else break;
    }
    return { constant, hasVariables };
  }

  private variable(name: string): number {
    const count = this.builder.variables.names.length;
    const variable = variableNamed(name, this.builder);
    if (!this.scanner.seesHyphen()) this.hyphenated.delete(variable);
    else if (variable === count) this.hyphenated.set(variable, this.reporter.line);
    return variable;
  }

  /** `terms relation number`, or `number relation terms`, with or without `relation number`. */
  private readRow(): void {
    const { scanner, reporter } = this;
    const { rows } = this.builder;
    const row = this.rows.add(scanner.label());
    let terms = this.readExpression(row);
    const first = scanner.relation() ?? scanner.expected("+, -, <=, >= or =");
    const limit = (relation: Relation, value: number): void => {
      if (!Number.isFinite(terms.constant)) reporter.fail("expected a finite constant in the row");
      rows.limit(row, ...sides(relation, asLimit(value, reporter) - terms.constant));
    };
    if (terms.hasVariables || scanner.seesLoneNumber()) limit(first, this.readLimit());
    else {
      const left = terms.constant;
      terms = this.readExpression(row);
      if (!terms.hasVariables) scanner.expected("a variable");
      limit(MIRRORED[first], left);
      const second = scanner.relation();
      if (second !== undefined) limit(this.checkRange(first, second), this.readLimit());
    }
    if (terms.constant !== 0) {
      const fact = `a row has the constant ${terms.constant} beside its variables`;
      reporter.warn("row constant", `${fact}: it is moved to the other side, not ignored`);
    }
    // Otherwise the y of `x >= 2 y` would begin the next row.
    if (!(scanner.atLineStart || scanner.atEnd || scanner.seesLabel() || scanner.seesKeyword())) {
      scanner.expected("the end of the row, as its right-hand side is one number");
    }
  }

  private checkRange(first: Relation, second: Relation): Relation {
    if (first !== second || first === "=") this.reporter.expected("a range with <= twice", second);
    return second;
  }

  private readLimit(): number {
    const sign = this.scanner.sign() ?? 1;
    return sign * (this.scanner.number() ?? this.scanner.expected("a number")) + 0;
  }

  /** `name free`, or a name with a limit on one side or on both. */
  private readBound(): void {
    const { scanner, builder, reporter } = this;
    let name = scanner.seesNumber() ? undefined : scanner.name();
    let left: { value: number; relation: Relation } | undefined;
    if (name === undefined) {
      const value = this.readLimit();
      left = { value, relation: scanner.relation() ?? scanner.expected("<=, >= or =") };
      name = scanner.name() ?? scanner.expected("a variable");
    }
    const variable = this.declared(name);
    const bound = (relation: Relation, value: number): void => {
      builder.bound(variable, ...sides(relation, asLimit(value, reporter)));
    };
    if (left) bound(MIRRORED[left.relation], left.value);
    const relation = scanner.relation();
    if (relation)
      bound(left ? this.checkRange(left.relation, relation) : relation, this.readLimit());
    else if (left) return;
    else if (scanner.free()) builder.bound(variable, -Infinity, Infinity);
    else reporter.expected('a known section, or a variable followed by <=, >=, = or "free"', name);
  }

  private readInteger(section: "general" | "binary"): void {
    const { scanner, builder } = this;
    const { inFirstColumn } = scanner;
    const name = scanner.name() ?? scanner.expected("a variable");
    if (inFirstColumn && scanner.atLineStart && builder.variables.find(name) === undefined) {
      this.reporter.expected("a known section, or a variable of the model", name);
    }
    const variable = this.declared(name);
    builder.markInteger(variable);
    if (section === "binary") this.binaries.add(variable);
  }

  /** A name that first appears after the rows is legal, and often a slip of the pen. */
  private declared(name: string): number {
    const { variables } = this.builder;
    if (variables.find(name) === undefined) {
      const fact = `${quote(name)} is in no row and not in the objective`;
      this.reporter.warn("unused", `${fact}: it is taken as a new variable`);
    }
    return variables.findOrAdd(name);
  }

  private completeBinaries(): void {
    const { variables, integers, lowerLines, upperLines, reporter } = this.builder;
    const { names, lower, upper } = variables;
    for (const j of this.binaries) {
      if ((lowerLines.has(j) && lower[j] !== 0) || (upperLines.has(j) && upper[j] !== 1)) {
        const fact = `the binary variable ${quote(names[j])} also has bounds`;
        reporter.warn("binary", `${fact}: they still hold, within [0, 1]`, integers.get(j));
      }
      variables.limit(j, Math.max(lower[j], 0), Math.min(upper[j], 1));
    }
  }

  /** Where operators otherwise stand between blanks, `Saint-Malo` was probably one name. */
  private warnOfHyphens(): void {
    if (this.hyphenated.size === 0 || !/ [-+] /.test(this.text)) return;
    for (const [j, line] of this.hyphenated) {
      const fact = `${quote(this.builder.variables.names[j])} is always followed by a hyphen`;
      this.reporter.warn("hyphen", `${fact}: outside brackets, that is a minus sign`, line);
    }
  }
}
