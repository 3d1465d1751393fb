import { quote, type Reporter } from "../reporter.js";
import { readFinite } from "../text/numbers.js";
import type { Discrete, Mode } from "./distribution.js";
import type { Places } from "./places.js";

/** Probabilities may always miss 1 by the first share, and by the second if their digits are few. */
const SLACK = { least: 0.01, most: 0.05 };
/** A sum this near 1 was written in full. */
const ROUNDING = 1e-9;
/** Outcomes times places: 400 MB. */
const MOST_NUMBERS = 50_000_000;
/** The history of an outcome that has not yet left the core's path. */
const ROOT = -1;

interface Outcome {
  probability: number;
  /** The earlier outcome that has the numbers which this one leaves out. */
  parent: number | undefined;
  /** A column of the table and its number, in turn. */
  cells: number[];
  /** The stage that its line names, if that is one of the time file's. */
  stage: number | undefined;
  line: number | undefined;
}

/** The outcomes of one discrete factor, as they are read. */
export class Table {
  /** Each place's column in the table, and the last outcome that set it. */
  private readonly columns = new Map<number, { column: number; setBy: Outcome | undefined }>();
  private readonly outcomes: Outcome[] = [];
  private readonly line: number | undefined;
  /** How far the probabilities' sum may have been moved by rounding them to their written digits. */
  private lostDigits = 0;

  constructor(
    /** Such as `the block "B1"`. */
    readonly label: string,
    readonly mode: Mode,
    private readonly places: Places,
    private readonly reporter: Reporter,
  ) {
    this.line = reporter.line;
  }

  get size(): number {
    return this.outcomes.length;
  }

  open(word: string | undefined, stage: number | undefined, parent?: number): void {
    const probability = readFinite(word, "a probability", this.reporter);
    if (!(probability >= 0 && probability <= 1 + SLACK.least)) {
      this.reporter.expected("a probability from 0 to 1", word);
    }
    const [, decimals = "", exponent = 0] = /(?:\.(\d*))?(?:[ed](.*))?$/i.exec(word ?? "") ?? [];
    this.lostDigits += 0.5 * 10 ** (Number(exponent) - decimals.length);
    this.outcomes.push({ probability, parent, cells: [], stage, line: this.reporter.line });
  }

  /** Sets a number of the last outcome. False if it was set already. */
  set(place: number, value: number): boolean {
    const outcome = this.outcomes[this.size - 1];
    const found = this.columns.get(place) ?? { column: this.columns.size, setBy: undefined };
    const isNew = found.setBy !== outcome;
    found.setBy = outcome;
    this.columns.set(place, found);
    outcome.cells.push(found.column, value);
    return isNew;
  }

  /** With `branches`, each outcome follows its parent up to its own stage, as scenarios do. */
  finish(branches: boolean): Discrete {
    const { reporter, label, line, columns, mode } = this;
    if (this.size * columns.size > MOST_NUMBERS) {
      reporter.fail(`${label} have more than the limit of ${MOST_NUMBERS} numbers`, line);
    }
    const filled: Float64Array[] = [];
    for (const { parent, cells } of this.outcomes) {
      const row =
        parent === undefined ? new Float64Array(columns.size).fill(NaN) : filled[parent].slice();
      for (let k = 0; k < cells.length; k += 2) row[cells[k]] = cells[k + 1];
      filled.push(row);
    }
    const all = this.probabilities();
    if (all.includes(0)) {
      const fact = `one of ${label} has the probability 0`;
      reporter.warn("impossible", `${fact}: it is left out, and so limits nothing`, line);
    }
    const probabilities = all.filter((probability) => probability > 0);
    const possible = filled.map((_, i) => i).filter((i) => all[i] > 0);
    const history = branches ? this.branching(filled) : this.revealedAtOnce();
    let sum = 0;
    return {
      law: "DISCRETE",
      mode,
      places: [...columns.keys()],
      probabilities,
      cumulative: probabilities.map((probability) => (sum += probability)),
      outcomes: possible.map((i) => filled[i]),
      history: (outcome, stage) => history(possible[outcome], stage),
    };
  }

  /** An entry or a block becomes known in the stage that it names, or else when first needed. */
  private revealedAtOnce(): Discrete["history"] {
    const { places, reporter, label, line } = this;
    const { names } = places.stages;
    let needed = names.length - 1;
    for (const place of this.columns.keys()) {
      needed = Math.min(needed, places.list[place].stage || needed);
    }
    const named = this.outcomes[0].stage || needed;
    const known = Math.min(named, needed);
    if (named !== needed) {
      const fact = `${label} name the stage ${quote(names[named])}`;
      const use = `are first used in ${quote(names[needed])}`;
      reporter.warn("stage", `${fact}, and ${use}: they are known from the earlier one on`, line);
    }
    return (outcome, stage) => (stage < known ? ROOT : outcome);
  }

  /** A scenario's history at a stage is the scenario on whose path it lies there. */
  private branching(filled: Float64Array[]): Discrete["history"] {
    const { places, reporter } = this;
    const { names } = places.stages;
    const columns = [...this.columns.keys()];
    const paths: Int32Array[] = [];
    this.outcomes.forEach(({ parent, stage, line }, s) => {
      // The first stage is checked by itself, since its costs may differ.
      let [differs, culprit] = [names.length - 1, -1];
      columns.forEach((place, k) => {
        const at = places.list[place].stage;
        const before = parent === undefined ? NaN : filled[parent][k];
        if (at > 0 && at < differs && !Object.is(filled[s][k], before))
          [differs, culprit] = [at, place];
      });
      if (stage !== undefined && stage > differs) {
        const fact = `the scenario branches off in ${quote(names[stage])}`;
        reporter.fail(`${fact}, but changes ${places.describe(culprit)} before that`, line);
      }
      const path = paths[parent ?? ROOT]?.slice() ?? new Int32Array(names.length).fill(ROOT);
      paths.push(path.fill(s, Math.max(stage ?? differs, 1)));
    });
    return (outcome, stage) => paths[outcome][stage];
  }

  private probabilities(): Float64Array {
    const written = Float64Array.from(this.outcomes, ({ probability }) => probability);
    const sum = written.reduce((total, probability) => total + probability);
    const miss = Math.abs(sum - 1) - ROUNDING;
    if (miss <= 0) return written;
    const fact = `the probabilities of ${this.label} add up to ${Number(sum.toPrecision(10))}`;
    if (miss > Math.max(SLACK.least, Math.min(SLACK.most, this.lostDigits))) {
      this.reporter.fail(`${fact}, which is too far from 1 to be rounding`, this.line);
    }
    this.reporter.warn("rounded", `${fact}: they are scaled to add up to 1`, this.line);
    return written.map((probability) => probability / sum);
  }
}
