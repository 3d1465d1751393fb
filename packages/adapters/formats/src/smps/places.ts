import { OBJECTIVE } from "../builder.js";
import { DROPPED } from "../mps/sections.js";
import { quote, type Reporter } from "../reporter.js";
import { asLimit, parseNumber, readFinite, readNumber } from "../text/numbers.js";
import type { Core } from "./core.js";
import type { Stages } from "./time.js";

/** A number of the core that the stoch file changes. `row` may be OBJECTIVE. */
export interface Place {
  kind: "coefficient" | "RHS" | "RANGES" | "LO" | "UP";
  /** −1 for a right-hand side or a range. */
  variable: number;
  /** Of no meaning for a bound. */
  row: number;
  /** That of its row or, for a cost or a bound, of its variable. */
  stage: number;
  /** Where the stoch file first names it. */
  line: number | undefined;
}

/** One number of the stoch file, and where it goes: two places for an FX bound, none in a dropped row. */
export interface Entry {
  /** Indices into `Places.list`. */
  places: number[];
  value: number;
  /** The words after it on its line. */
  rest: string[];
}

/** Numbers the places that a stoch file names, in the order met. */
export class Places {
  readonly list: Place[] = [];
  private readonly indices = new Map<string, number>();

  constructor(
    private readonly core: Core,
    readonly stages: Stages,
    private readonly reporter: Reporter,
  ) {}

  /** Whether a line that starts with a code, such as BL, is the entry of a column of that name. */
  isEntry([first, second]: string[]): boolean {
    const { core } = this;
    return core.builder.variables.find(first) !== undefined && core.findRow(second) !== undefined;
  }

  /** The entry that opens a line: `column row value`, or `UP set column value`. */
  read(words: string[]): Entry {
    const { core, reporter } = this;
    if (/^(LO|UP|FX|LI|UI|FR|MI|PL|BV)$/i.test(words[0]) && !this.isEntry(words)) {
      return this.readBound(words);
    }
    const [name, rowName, number, ...rest] = words;
    const row = core.findRow(rowName) ?? reporter.expected("a row of the core file", rowName);
    const variable = core.builder.variables.find(name) ?? -1;
    const kind = variable >= 0 ? "coefficient" : this.setOf(name);
    if (kind === "RANGES" && row === OBJECTIVE) reporter.expected("an L, G or E row", rowName);
    const value =
      kind === "coefficient" || row === OBJECTIVE
        ? readFinite(number, "a number", reporter)
        : asLimit(readNumber(number, "a number", reporter), reporter);
    return { places: row === DROPPED ? [] : [this.index(kind, variable, row)], value, rest };
  }

  describe(index: number): string {
    const { kind, variable, row } = this.list[index];
    const { variables, rows } = this.core.builder;
    const name = (): string => quote(variables.names[variable]);
    if (kind === "LO" || kind === "UP") return `the ${kind} bound of ${name()}`;
    if (row === OBJECTIVE)
      return variable < 0 ? "the objective's constant" : `the cost of ${name()}`;
    const what = {
      RHS: "the right-hand side",
      RANGES: "the range",
      coefficient: "the coefficient",
    };
    return `${what[kind]}${variable < 0 ? "" : ` of ${name()}`} in row ${quote(rows.names[row])}`;
  }

  private readBound([word, ...words]: string[]): Entry {
    const { variables } = this.core.builder;
    const { reporter } = this;
    const kind = word.toUpperCase().replace("LI", "LO").replace("UI", "UP");
    if (kind !== "LO" && kind !== "UP" && kind !== "FX") {
      return reporter.expected("a random bound of type LO, UP or FX", word);
    }
    const lacksSet = variables.find(words[0]) !== undefined && !Number.isNaN(parseNumber(words[1]));
    const [name, number, ...rest] = lacksSet ? words : words.slice(1);
    const variable = variables.find(name) ?? reporter.expected("a column of the core file", name);
    const value = asLimit(readNumber(number, "a bound", reporter), reporter);
    const sides: Place["kind"][] = kind === "FX" ? ["LO", "UP"] : [kind];
    return { places: sides.map((side) => this.index(side, variable, 0)), value, rest };
  }

  /** A name that is no column stands for the right-hand side, so a misspelled one must not pass unseen. */
  private setOf(name: string): "RHS" | "RANGES" {
    const { sets } = this.core;
    if (name === sets.get("RHS")?.used) return "RHS";
    if (name === sets.get("RANGES")?.used || /^RANGES?$/i.test(name)) return "RANGES";
    if (!/^(RHS|RIGHT)/i.test(name)) {
      const fact = `${quote(name)} is no column of the core file, nor the name of its right-hand side`;
      this.reporter.warn("unknown set", `${fact}: it is taken as the right-hand side`);
    }
    return "RHS";
  }

  private index(kind: Place["kind"], variable: number, row: number): number {
    const key = `${kind} ${variable} ${row}`;
    let index = this.indices.get(key);
    if (index === undefined) {
      const { variables, rows } = this.stages;
      const isInRow = row !== OBJECTIVE && kind !== "LO" && kind !== "UP";
      const stage = isInRow ? rows[row] : variable < 0 ? 0 : variables[variable];
      index = this.list.push({ kind, variable, row, stage, line: this.reporter.line }) - 1;
      this.indices.set(key, index);
    }
    return index;
  }
}
