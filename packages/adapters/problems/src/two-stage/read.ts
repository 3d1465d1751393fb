import { InputError, type MatrixLike, type Sparse, toSparse, toVector } from "@vc/linalg";
import { equal } from "@vc/linalg/vectors";
import type { Limits, Vector } from "@vc/oracle";
import { checkList, expandLimits, type Interval, readFinite, readNonNegative } from "../checks.js";
import type { Risk, Scenario, TwoStageModel } from "./types.js";

/** A checked scenario. Its arrays may be shared with others, and are never written to. */
export interface Stage {
  probability: number;
  cost: Float64Array;
  bounds: Interval;
  rows: Interval;
  technology: Sparse;
  recourse: Sparse;
}

export interface FirstStage {
  cost: Float64Array;
  constant: number;
  risk?: Risk;
}

/** Probabilities written to a few digits pass; a forgotten scenario does not. */
const PROBABILITY_SLACK = 1e-4;

export function readFirstStage(data: TwoStageModel): FirstStage {
  InputError.checkKeys("data", data, ["cost", "constant", "bounds", "linear", "scenarios", "risk"]);
  return {
    cost: toVector(data.cost, undefined, "data.cost"),
    constant: readFinite(data.constant ?? 0, "data.constant"),
    risk: data.risk === undefined ? undefined : readRisk(data.risk),
  };
}

function readRisk(risk: Risk): Risk {
  InputError.checkKeys("data.risk", risk, ["level", "weight"]);
  const { level, weight } = risk;
  if (!(typeof level === "number" && level >= 0 && level < 1)) {
    throw InputError.expected("data.risk.level", "a number from 0 to below 1, such as 0.95", level);
  }
  if (!(typeof weight === "number" && weight >= 0 && weight <= 1)) {
    throw InputError.expected("data.risk.weight", "a number from 0 to 1", weight);
  }
  return { level, weight };
}

/** The first stage's variables. A result under `risk` has one more, which may be left on. */
export function readDecision(x: Vector, { cost: { length }, risk }: FirstStage): Float64Array {
  return toVector(x, risk && x?.length === length + 1 ? length + 1 : length, "x").slice(0, length);
}

export function massOf(stages: Stage[]): number {
  return stages.reduce((sum, { probability }) => sum + probability, 0);
}

export function readStages({ scenarios }: TwoStageModel, dimension: number): Stage[] {
  checkList(scenarios, "data.scenarios", "scenarios");
  const reader = new StageReader(dimension, true);
  const stages = Array.from(scenarios, (scenario, s) =>
    reader.read(scenario, `data.scenarios[${s}]`),
  );
  const mass = massOf(stages);
  if (Math.abs(mass - 1) > PROBABILITY_SLACK) {
    throw InputError.expected("data.scenarios", "probabilities that add up to 1", mass);
  }
  return stages;
}

/** Checks and copies scenarios. A part that equals the one before it is kept only once. */
export class StageReader {
  private last: Stage | undefined;
  private readonly matrices = new WeakMap<MatrixLike, Sparse>();

  /** `isSettled`: nothing changes between reads, so the same matrix need not be read again. */
  constructor(
    private readonly dimension: number,
    private readonly isSettled: boolean,
  ) {}

  read(scenario: Scenario, field: string): Stage {
    const { last, dimension } = this;
    const keys = ["probability", "cost", "bounds", "technology", "recourse", "lower", "upper"];
    InputError.checkKeys(field, scenario, keys);
    const recourse = this.matrix(scenario.recourse, last?.recourse, `${field}.recourse`);
    const technology = this.matrix(scenario.technology, last?.technology, `${field}.technology`);
    if (technology.rows !== recourse.rows || technology.columns !== dimension) {
      const [expected, got] = [
        `${recourse.rows} × ${dimension}`,
        `${technology.rows} × ${technology.columns}`,
      ];
      throw new InputError(`${field}.technology`, `expected a ${expected} matrix, got ${got}`);
    }
    const { bounds = {}, cost } = scenario;
    InputError.checkKeys(`${field}.bounds`, bounds, ["lower", "upper"]);
    return (this.last = {
      probability: readNonNegative(scenario.probability, `${field}.probability`),
      cost: repeats(cost, last?.cost, recourse.columns)
        ? last!.cost
        : toVector(cost, recourse.columns, `${field}.cost`),
      bounds: readLimits(bounds, last?.bounds, recourse.columns, `${field}.bounds`),
      rows: readLimits(scenario, last?.rows, recourse.rows, field),
      technology,
      recourse,
    });
  }

  private matrix(given: MatrixLike, last: Sparse | undefined, field: string): Sparse {
    let matrix = this.matrices.get(given);
    if (matrix) return matrix;
    matrix = toSparse(given, field);
    if (last && samePattern(matrix, last)) {
      matrix = equal(matrix.values, last.values) ? last : { ...last, values: matrix.values };
    }
    if (this.isSettled) this.matrices.set(given, matrix);
    return matrix;
  }
}

export function samePattern(a: Sparse, b: Sparse): boolean {
  if (a.rows !== b.rows || a.columns !== b.columns) return false;
  return a.indices === b.indices || (equal(a.starts, b.starts) && equal(a.indices, b.indices));
}

/** Whether `given` is a list with the very numbers of one that has been checked. */
function repeats(given: unknown, checked: Float64Array | undefined, length: number): boolean {
  const list = given as Vector | undefined;
  return checked?.length === length && list?.length === length && equal(checked, list);
}

function readLimits(
  given: Limits,
  last: Interval | undefined,
  length: number,
  field: string,
): Interval {
  if (
    last &&
    repeats(given.lower, last.lower, length) &&
    repeats(given.upper, last.upper, length)
  ) {
    return last;
  }
  const limits = expandLimits(given, length, field);
  const side = (key: keyof Interval): Float64Array =>
    repeats(limits[key], last?.[key], length) ? last![key] : limits[key];
  const [lower, upper] = [side("lower"), side("upper")];
  return lower === last?.lower && upper === last.upper ? last : { lower, upper };
}
