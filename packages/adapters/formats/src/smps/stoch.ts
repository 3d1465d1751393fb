import type { Core } from "./core.js";
import { quote, type Reporter } from "../reporter.js";
import { parseNumber, readFinite } from "../text/numbers.js";
import type { Continuous, Factor, Mode } from "./distribution.js";
import { type LineReader, readLines } from "./lines.js";
import { type Entry, Places } from "./places.js";
import { Table } from "./table.js";
import type { Stages } from "./time.js";

/** The last six are sections of the format that have no meaning in an LP as read here. */
const HEADERS =
  /^(STOCH|NAME|INDEP|BLOCKS?|SCENARIOS?|NODES|DISTRIB|SIMPLE|CHANCE|ICC|ROBUST|PLINQUAD)$/i;
const SECTION_LIST = "STOCH, INDEP, BLOCKS or SCENARIOS";
const SCENARIOS = "the scenarios";

/** Reads a stoch file: the places that it names, and the independent factors that set them. */
export function readStoch(
  text: string,
  core: Core,
  stages: Stages,
  reporter: Reporter,
): { places: Places; factors: Factor[] } {
  const places = new Places(core, stages, reporter);
  const reader = new StochReader(places, reporter);
  readLines(text, core, reporter, reader);
  const factors = reader.factors.map((found) =>
    found instanceof Table ? found.finish(found.label === SCENARIOS) : found,
  );
  if (factors.length === 0)
    reporter.warn("certain", "nothing is random: the core is the one scenario");
  return { places, factors };
}

class StochReader implements LineReader {
  readonly kind = "stoch";
  readonly headers = HEADERS;
  /** In the order of the file, which is the order of the draws. */
  readonly factors: (Table | Continuous)[] = [];
  private section: "INDEP" | "BLOCKS" | "SCENARIOS" | undefined;
  private law: Factor["law"] = "DISCRETE";
  private mode: Mode = "REPLACE";
  private readonly tables = new Map<string, Table>();
  /** The block or the list of scenarios whose last outcome is being read. */
  private current: Table | undefined;
  private readonly scenarios = new Map<string, number>();
  private readonly owners = new Map<number, Table | Continuous>();

  constructor(
    private readonly places: Places,
    private readonly reporter: Reporter,
  ) {}

  header([word, ...settings]: string[]): void {
    const { reporter } = this;
    this.current = this.section = undefined;
    if (word === "STOCH" || word === "NAME") return;
    if (word === "INDEP") this.section = word;
    else if (word.startsWith("BLOCK")) this.section = "BLOCKS";
    else if (word.startsWith("SCENARIO")) this.section = "SCENARIOS";
    else reporter.fail(`the section ${word} is not supported: only ${SECTION_LIST} is`);
    [this.law, this.mode] = ["DISCRETE", "REPLACE"];
    for (const setting of settings) {
      if (setting === "REPLACE" || setting === "ADD" || setting === "MULTIPLY") this.mode = setting;
      else if (word === "INDEP" && (setting === "UNIFORM" || setting === "NORMAL"))
        this.law = setting;
      else if (setting !== "DISCRETE") {
        const known = word === "INDEP" ? "DISCRETE, UNIFORM and NORMAL are" : "DISCRETE is";
        reporter.fail(
          `the distribution ${quote(setting)} is not supported: in ${word}, only ${known}`,
        );
      }
    }
  }

  data(words: string[]): void {
    const { section, reporter } = this;
    if (section === undefined) reporter.expected(`a section (${SECTION_LIST})`, words[0]);
    if (section === "INDEP") return this.readIndependent(words);
    const code = section === "BLOCKS" ? "BL" : "SC";
    if (words[0].toUpperCase() !== code || this.places.isEntry(words)) {
      const opening = `a line that starts with ${code}`;
      this.readEntries(words, this.current ?? reporter.expected(opening, words[0]));
    } else if (code === "BL") this.openBlock(words);
    else this.openScenario(words);
  }

  /** An entry, perhaps a stage, and a probability or a second parameter. */
  private readIndependent(words: string[]): void {
    const { reporter, places, law, mode } = this;
    const entry = places.read(words);
    const { value, rest } = entry;
    if (rest.length > 2) reporter.expected("the end of the line", rest[2]);
    if (entry.places.length === 0) return;
    if (law === "DISCRETE") {
      const label = (): string => `the outcomes of ${places.describe(entry.places[0])}`;
      const table = this.table(`entry ${entry.places.join()} ${mode}`, label);
      table.open(rest.at(-1), this.stage(rest.at(-2)));
      return this.set(table, entry);
    }
    if (!Number.isFinite(value)) reporter.fail("expected a parameter that is finite");
    const [what, least] = law === "UNIFORM" ? ["an upper end", value] : ["a variance", 0];
    const second = readFinite(rest.at(-1), what, reporter);
    if (second < least) reporter.expected(`${what} of at least ${least}`, rest.at(-1));
    const factor: Continuous = { law, mode, places: entry.places, parameters: [value, second] };
    for (const place of entry.places) this.claim(place, factor);
    this.factors.push(factor);
  }

  /** `BL name stage probability`, where the stage may be left out. */
  private openBlock([, name, ...rest]: string[]): void {
    if (rest.length > 2) this.reporter.expected("the end of the line", rest[2]);
    const table = this.table(`block ${name}`, () => `the outcomes of block ${quote(name ?? "")}`);
    table.open(rest.at(-1), this.stage(rest.at(-2)), table.size > 0 ? 0 : undefined);
    this.current = table;
  }

  /** `SC name parent probability stage`. SCIP may add a bound on its cost, which is not needed. */
  private openScenario([, name, parentName, probability, stage, ...rest]: string[]): void {
    const { reporter, scenarios } = this;
    const [more] = rest.slice(Number.isNaN(parseNumber(rest[0] ?? "")) ? 0 : 1);
    if (more !== undefined) reporter.expected("the end of the line", more);
    if (scenarios.has(name)) reporter.fail(`a second scenario is named ${quote(name)}`);
    const parent = scenarios.get(parentName);
    if (parent === undefined && !/^(['"]?)ROOT\1$/i.test(parentName ?? "")) {
      reporter.expected("ROOT or an earlier scenario as the parent", parentName);
    }
    const table = this.table("scenarios", () => SCENARIOS);
    scenarios.set(name, table.size);
    table.open(probability, this.stage(stage), parent);
    this.current = table;
  }

  /** With two stages, a stage's name says nothing new, so any will do. */
  private stage(name: string | undefined): number | undefined {
    const { names } = this.places.stages;
    if (name === undefined || names.length === 2) return undefined;
    const stage = names.indexOf(name);
    return stage >= 0 ? stage : this.reporter.expected("a stage of the time file", name);
  }

  /** An entry, perhaps with a second row and value for the same column. */
  private readEntries(words: string[], table: Table): void {
    const first = this.places.read(words);
    const second = first.rest.length > 0 ? this.places.read([words[0], ...first.rest]) : undefined;
    if (second?.rest.length) this.reporter.expected("the end of the line", second.rest[0]);
    for (const entry of [first, second]) if (entry) this.set(table, entry);
  }

  private table(key: string, label: () => string): Table {
    let table = this.tables.get(key);
    if (!table) {
      this.tables.set(key, (table = new Table(label(), this.mode, this.places, this.reporter)));
      this.factors.push(table);
    }
    if (table.mode !== this.mode) {
      this.reporter.fail(`${table.label} are in two modes, ${table.mode} and ${this.mode}`);
    }
    return table;
  }

  private set(table: Table, { places, value }: Entry): void {
    for (const place of places) {
      this.claim(place, table);
      if (table.set(place, value)) continue;
      const fact = (): string => `${this.places.describe(place)} is given twice in one outcome`;
      this.reporter.warn("twice", () => `${fact()}: the last one holds`);
    }
  }

  /** Factors may add to or multiply one number in turn, but one that replaced it would undo another. */
  private claim(place: number, factor: Table | Continuous): void {
    const owner = this.owners.get(place);
    if (owner === undefined) this.owners.set(place, factor);
    else if (owner !== factor && factor.mode === "REPLACE") {
      this.reporter.fail(`${this.places.describe(place)} already has another distribution`);
    }
  }
}
