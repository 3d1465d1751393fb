import { InputError } from "@vc/linalg";
import type { Reporter } from "../reporter.js";
import { begin, textOf } from "../text/open.js";
import { readCore } from "./core.js";
import {
  countScenarios,
  type Discrete,
  draw,
  expectation,
  type Factor,
  generator,
  listed,
  numbersPerDraw,
  spellCount,
} from "./distribution.js";
import { decompose, type Decomposed } from "./multistage.js";
import { readStoch } from "./stoch.js";
import { Template } from "./template.js";
import { readTime } from "./time.js";
import type { SmpsFile, SmpsOptions, SmpsScenario, SmpsSources, StageNames } from "./types.js";

const PARTS = ["core", "time", "stoch"] as const;

/** Beyond this many scenarios, a sample answers as well in a small part of the time. */
const MOST_LISTED = 100_000;
const MOST_SAMPLES = 500_000;
/** The numbers that the scenarios do not share: 1 GB. */
const MOST_NUMBERS = 125_000_000;
const MOST_FRESH = 100_000_000;

/** The command line puts its own flag in place of the last words. */
const SAMPLES_ADVICE = "To solve a sample of them, set `samples`";

/**
 * Reads a stochastic linear program in SMPS form. With two stages it lists every scenario, up to
 * 100,000; with more, or with a continuous distribution, it needs `samples`. Throws a
 * {@link FormatError} that gives the file and the line.
 *
 * A tree of more than two stages is taken whole, and cut at one stage, which is chosen by size.
 * What comes before is the decision of `program`, and each subtree is one of its scenarios.
 *
 * A sample is drawn with the generator mulberry32. Each draw takes one number u for each independent
 * entry or block, in the order of the file, and picks the first outcome at which the running sum of
 * the probabilities exceeds u. A normal entry takes two numbers.
 *
 * The _core_ is an MPS or LP file of one scenario. The _time_ file names the first column and row of each
 * stage, or lists them all under `ROWS` and `COLUMNS`. The _stoch_ file says what is random. Its
 * entries are `column row value`: a cost if the row is the objective, a right-hand side or a range
 * if the name is that of the core's set, and otherwise a coefficient. `UP BND column value` is a
 * bound; so are `LO` and `FX`.
 *
 * - `INDEP DISCRETE`: an entry and its probability. Different entries are independent.
 * - `INDEP UNIFORM`: an entry with the lower end as its value, then the upper end.
 * - `INDEP NORMAL`: an entry with the mean as its value, then the variance.
 * - `BLOCKS DISCRETE`: `BL name stage probability`, then entries that vary together. What is left
 *   out is as in the block's first outcome.
 * - `SCENARIOS`: `SC name parent probability stage`, then what differs from the parent, or from the
 *   core if that is `ROOT`. It shares its parent's decisions before that stage. A further number
 *   on the line, as SCIP allows, is ignored.
 *
 * Values replace the core's, unless `ADD` or `MULTIPLY` ends the section's first line. Stage names
 * may be left out: a number then becomes known in the stage of its row, or of its column if it is a
 * cost or a bound. Other distributions, and random rows or bounds in the first stage, are refused
 * by name.
 *
 * These conventions come with a warning:
 *
 * - Probabilities that miss 1 by up to 1%, or 5% if written with few digits: they are scaled to add
 *   up to 1.
 * - An outcome with probability 0: it is left out.
 * - A random cost in the first stage: its mean is taken.
 * - An entry or a block that names another stage than the first that uses it: the earlier holds.
 * - A name that is neither a column nor like `RHS`: it is the right-hand side.
 *
 * @example
 * ```ts
 * import { readSmps } from "@vc/formats";
 *
 * const { program, variableNames } = readSmps({
 *   core: "ROWS\n N COST\n G DEMAND\nCOLUMNS\n NOW COST 1 DEMAND 1\n LATER COST 3 DEMAND 1\nENDATA",
 *   time: "TIME\nPERIODS\n NOW COST FIRST\n LATER DEMAND SECOND\nENDATA",
 *   stoch: "STOCH\nINDEP DISCRETE\n RHS DEMAND 20 0.5\n RHS DEMAND 50 0.5\nENDATA",
 * });
 * console.log(variableNames, program.scenarios.length); // ["NOW"] 2
 * ```
 */
export function readSmps(sources: SmpsSources, options: SmpsOptions = {}): SmpsFile {
  const { names, samples, seed, common } = readOptions(options);
  InputError.checkKeys("sources", sources, PARTS);
  const open = (part: keyof SmpsSources): [string, Reporter] => {
    if (sources[part] === undefined) {
      throw InputError.expected(`sources.${part}`, "a file's text or bytes", undefined);
    }
    const reporter = begin({ ...common, fileName: names[part] }, ["relax", "layout"]);
    return [textOf(sources[part], common, reporter), reporter];
  };
  const [coreText, coreReporter] = open("core");
  const core = readCore(coreText, options.layout, coreReporter);
  const [timeText, time] = open("time");
  const stageOf = readTime(timeText, core, time);
  const file = core.builder.finish(options.relax);
  const [stochText, stoch] = open("stoch");
  const { places, factors } = readStoch(stochText, core, stageOf, stoch);
  time.line = stoch.line = undefined;

  const template = new Template(file, core, stageOf, places, { time, stoch });
  const { means, varies } = expectation(factors, template.numbers);
  const firstStage = template.firstStage(means, varies);
  const stageCount = stageOf.names.length;
  const checkTwoStages = (field: string): void => {
    if (stageCount === 2) return;
    throw new InputError(field, `only two stages can be sampled, and there are ${stageCount}`);
  };
  if (samples !== undefined) checkTwoStages("options.samples");
  function* sample(count: number, skipped: number): Generator<SmpsScenario> {
    const random = generator(seed, skipped * numbersPerDraw(factors));
    for (let s = 0; s < count; s++) {
      yield template.block(1, 1 / count, draw(factors, template.numbers, random));
    }
  }
  const [first, second] = template.stages.map(({ variableNames, rowNames }) => ({
    variableNames,
    rowNames,
  }));
  const twoStages = (): Decomposed => {
    checkSize(factors, template, samples, stoch);
    const scenarios = samples ? [...sample(samples, 0)] : listAll(factors as Discrete[], template);
    return {
      program: { ...firstStage, scenarios },
      scenarioCount: countScenarios(factors),
      namesOf: (s) => (s === undefined ? first : withSuffix(second, `_s${s + 1}`)),
    };
  };
  return {
    ...(stageCount === 2 ? twoStages() : decompose(firstStage, factors, template, stoch)),
    sense: file.model.sense,
    name: file.name,
    objectiveName: file.objectiveName,
    ...first,
    secondStage: second,
    stageCount,
    relaxed: file.integers.map((j) => file.variableNames[j]),
    warnings: [...file.warnings, ...time.warnings(), ...stoch.warnings()],
    freshScenarios(count) {
      checkTwoStages("freshScenarios");
      checkWhole("count", count, 1, MOST_FRESH);
      return { [Symbol.iterator]: () => sample(count, samples ?? 0) };
    },
  };
}

function withSuffix({ variableNames, rowNames }: StageNames, suffix: string): StageNames {
  return {
    variableNames: variableNames.map((name) => name + suffix),
    rowNames: rowNames.map((name) => name + suffix),
  };
}

function listAll(factors: Discrete[], template: Template): SmpsScenario[] {
  return Array.from({ length: countScenarios(factors) }, (_, index) => {
    const { probability, numbers } = listed(factors, template.numbers, index);
    return template.block(1, probability, numbers);
  });
}

function checkSize(
  factors: Factor[],
  template: Template,
  samples: number | undefined,
  reporter: Reporter,
): void {
  const fitting = Math.floor(MOST_NUMBERS / template.scenarioSize());
  if (samples !== undefined) {
    if (samples <= fitting) return;
    throw InputError.expected("options.samples", `at most ${fitting} for this problem`, samples);
  }
  if (factors.some(({ law }) => law !== "DISCRETE")) {
    reporter.fail(`a continuous distribution has no end of scenarios. ${SAMPLES_ADVICE}`);
  }
  const [count, most] = [countScenarios(factors), Math.min(fitting, MOST_LISTED)];
  if (count <= most) return;
  const many = spellCount(count);
  reporter.fail(`there are ${many} scenarios, and at most ${most} are listed. ${SAMPLES_ADVICE}`);
}

function readOptions(options: SmpsOptions): {
  names: Record<keyof SmpsSources, string>;
  samples: number | undefined;
  seed: number;
  common: Omit<SmpsOptions, "fileName" | "samples" | "seed">;
} {
  const keys = ["fileName", "encoding", "maxBytes", "relax", "layout", "samples", "seed"];
  InputError.checkKeys("options", options, keys);
  const { fileName, samples, seed = 1, ...common } = options;
  if (samples !== undefined) checkWhole("options.samples", samples, 1, MOST_SAMPLES);
  checkWhole("options.seed", seed, 0, 2 ** 32 - 1);
  return { names: namesOf(fileName), samples, seed, common };
}

function namesOf(fileName: SmpsOptions["fileName"]): Record<keyof SmpsSources, string> {
  if (fileName === undefined) return { core: "core", time: "time", stoch: "stoch" };
  if (typeof fileName !== "string") {
    InputError.checkKeys("options.fileName", fileName, PARTS);
    return { ...namesOf(undefined), ...fileName };
  }
  const stem = fileName.replace(/\.core?(\.gz)?$/i, "");
  return {
    core: stem === fileName ? `${stem}.cor` : fileName,
    time: `${stem}.tim`,
    stoch: `${stem}.sto`,
  };
}

function checkWhole(field: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw InputError.expected(field, `a whole number from ${least} to ${most}`, value);
}
