import type { Axis } from "../axis.js";
import type { Core } from "./core.js";
import { quote, type Reporter } from "../reporter.js";
import { type LineReader, readLines } from "./lines.js";

/** The stages' names, and the stage, from 0, of each variable and each row of the core. */
export interface Stages {
  names: string[];
  variables: Int32Array;
  rows: Int32Array;
}

/** The work of reading grows with the square of their number. */
const MOST_STAGES = 1000;
const UNASSIGNED = -1;

/** Reads a time file that names where each stage begins, or one that lists every row and column. */
export function readTime(text: string, core: Core, reporter: Reporter): Stages {
  const reader = new TimeReader(core, reporter);
  readLines(text, core, reporter, reader);
  return reader.finish();
}

class TimeReader implements LineReader {
  readonly kind = "time";
  readonly headers = /^(TIME|NAME|PERIODS?|ROWS|COLUMNS)$/i;
  private section = "";
  private readonly names: string[] = [];
  private readonly stages: Stages;
  private firstVariable = -1;

  constructor(
    private readonly core: Core,
    private readonly reporter: Reporter,
  ) {
    const blank = ({ names }: Axis): Int32Array => new Int32Array(names.length).fill(UNASSIGNED);
    const { variables, rows } = core.builder;
    this.stages = { names: this.names, variables: blank(variables), rows: blank(rows) };
  }

  header([word]: string[]): void {
    this.section = word;
  }

  data(words: string[]): void {
    if (this.section.startsWith("PERIOD")) this.readPeriod(words);
    else if (this.section === "ROWS" || this.section === "COLUMNS") this.readMember(words);
    else this.reporter.expected("a section of a time file (TIME or PERIODS)", words[0]);
  }

  finish(): Stages {
    const { reporter, stages, names } = this;
    if (names.length < 2) reporter.fail(`expected two or more stages, got ${names.length}`);
    for (const key of ["variables", "rows"] as const) {
      const name = this.core.builder[key].names[stages[key].indexOf(UNASSIGNED)];
      if (name !== undefined) reporter.fail(`expected a stage for ${quote(name)}, got none`);
    }
    const empty = names.find((_, stage) => !stages.variables.includes(stage));
    if (empty !== undefined) reporter.fail(`the stage ${quote(empty)} has no variables`);
    return stages;
  }

  /** A stage's name alone, or its first column, its first row and its name. */
  private readPeriod(words: string[]): void {
    const { reporter, names, core, stages } = this;
    if (words.length > 3) reporter.expected("the end of the line", words[3]);
    const name = words.length === 1 ? words[0] : (words[2] ?? `${names.length + 1}`);
    const stage = names.push(name) - 1;
    if (stage === MOST_STAGES) reporter.fail(`there are more than ${MOST_STAGES} stages`);
    if (words.length === 1) return;
    const variable = this.variable(words[0]);
    const row = core.freeRowPlaces.get(words[1]) ?? this.row(words[1]);
    if (variable <= this.firstVariable) {
      reporter.expected("a column that the core lists after the previous stage's", words[0]);
    }
    this.firstVariable = variable;
    stages.variables.fill(stage, stage === 0 ? 0 : variable);
    stages.rows.fill(stage, stage === 0 ? 0 : row);
  }

  private readMember([name, stageName, more]: string[]): void {
    const stage = this.names.indexOf(stageName);
    if (stage < 0) this.reporter.expected("a stage named in PERIODS", stageName);
    if (more !== undefined) this.reporter.expected("the end of the line", more);
    if (this.section === "COLUMNS") this.stages.variables[this.variable(name)] = stage;
    else if (!this.core.freeRowPlaces.has(name)) this.stages.rows[this.row(name)] = stage;
  }

  private variable(name: string): number {
    const { variables } = this.core.builder;
    return variables.find(name) ?? this.reporter.expected("a column of the core file", name);
  }

  private row(name: string): number {
    const { rows } = this.core.builder;
    return rows.find(name) ?? this.reporter.expected("a row of the core file", name);
  }
}
