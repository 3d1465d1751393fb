import type { Sparse } from "@vc/linalg";
import { OBJECTIVE } from "../builder.js";
import { rowLimits } from "../mps/sections.js";
import { quote, type Reporter } from "../reporter.js";
import type { ExplicitModel, ModelFile } from "../types.js";
import type { Core } from "./core.js";
import type { Place, Places } from "./places.js";
import { type Split, split, type Stage } from "./split.js";
import type { Stages } from "./time.js";
import type { SmpsScenario } from "./types.js";

/** One number of the core's arrays that follows from the numbers at the places. */
interface Cell {
  array: Float64Array;
  index: number;
  valueAt(numbers: Float64Array): number;
}

/** The core with blanks at the stoch file's places, to be filled with a number for each. */
export class Template {
  /** The core's own number at each place. */
  readonly numbers: Float64Array;
  private readonly split: Split;
  /** The objective's constant, as an array so that a cell can name it. */
  private readonly constant: Float64Array;
  private readonly cells: Cell[][];
  /** For each row with a random right-hand side or range: their places. */
  private readonly rowPlaces = new Map<number, { RHS?: number; RANGES?: number }>();
  /** Costs are negated where the core maximizes. */
  private readonly sign: number;

  constructor(
    file: ModelFile,
    private readonly core: Core,
    private readonly stageOf: Stages,
    private readonly places: Places,
    private readonly reporters: { time: Reporter; stoch: Reporter },
  ) {
    this.split = split(file, stageOf, places.list, reporters.time);
    this.cells = stageOf.names.map(() => []);
    this.sign = file.model.sense === "maximize" ? -1 : 1;
    this.constant = Float64Array.of(file.model.constant);
    this.numbers = Float64Array.from(places.list, (place, index) => this.addCells(place, index));
    for (const costs of [this.constant, ...this.split.stages.map(({ cost }) => cost)]) {
      costs.forEach((cost, j) => (costs[j] = this.sign * cost + 0));
    }
  }

  get stages(): Stage[] {
    return this.split.stages;
  }

  /** The numbers that a scenario does not share with the others. */
  scenarioSize(): number {
    const arrays = new Set(this.cells[1].map(({ array }) => array));
    return [...arrays].reduce((sum, { length }) => sum + length, 0);
  }

  /**
   * The first stage is decided before anything random is known. Its costs enter linearly, so their
   * means stand for them. Any other number of it must be the same in every scenario.
   */
  firstStage(means: Float64Array, varies: Uint8Array): Omit<ExplicitModel, "sense"> {
    const { places, reporters } = this;
    places.list.forEach((place, index) => {
      if (!varies[index] || place.stage > 0) return;
      const fact = `${places.describe(index)} is random, but belongs to the first stage`;
      if (place.row !== OBJECTIVE) reporters.stoch.fail(fact, place.line);
      reporters.stoch.warn("first cost", `${fact}: its expected value is taken`, place.line);
    });
    const filled = this.fill(0, means);
    const { cost, bounds, rows } = this.filledStage(0, filled);
    const matrix = withValues(this.stages[0].recourse, filled);
    return { cost, constant: filled(this.constant)[0], bounds, linear: { matrix, ...rows } };
  }

  /** A later stage's LP with these numbers at the places. */
  block(stage: number, probability: number, numbers: Float64Array): SmpsScenario {
    const filled = this.fill(stage, numbers);
    const { cost, bounds, rows } = this.filledStage(stage, filled);
    const technology = withValues(this.stages[stage].technology, filled);
    const recourse = withValues(this.stages[stage].recourse, filled);
    return {
      probability,
      cost,
      bounds,
      technology,
      recourse,
      lower: rows.lower,
      upper: rows.upper,
    };
  }

  /** Gives for each of the core's arrays a filled copy, or the array itself if it has no blank. */
  private fill(stage: number, numbers: Float64Array): Filled {
    const copies = new Map<Float64Array, Float64Array>();
    for (const cell of this.cells[stage]) {
      let copy = copies.get(cell.array);
      if (!copy) copies.set(cell.array, (copy = cell.array.slice()));
      copy[cell.index] = cell.valueAt(numbers);
    }
    return (array) => copies.get(array) ?? array;
  }

  private filledStage(
    index: number,
    filled: Filled,
  ): { cost: Float64Array; bounds: Limits; rows: Limits } {
    const stage = this.split.stages[index];
    const limits = (given: Limits, names: string[]): Limits => {
      const [lower, upper] = [filled(given.lower), filled(given.upper)];
      for (let i = 0; i < lower.length; i++) {
        if (lower[i] <= upper[i] && lower[i] < Infinity && upper[i] > -Infinity) continue;
        const where = index === 0 ? "" : "in one scenario, ";
        const range = `from ${lower[i]} to ${upper[i]}`;
        this.reporters.stoch.fail(
          `${where}${quote(names[i])} has limits that nothing meets: ${range}`,
        );
      }
      return lower === given.lower && upper === given.upper ? given : { lower, upper };
    };
    return {
      cost: filled(stage.cost),
      bounds: limits(stage.bounds, stage.variableNames),
      rows: limits(stage.rows, stage.rowNames),
    };
  }

  /** Returns the core's number at the place. */
  private addCells(place: Place, at: number): number {
    const { kind, variable, row, stage } = place;
    const { cost, bounds } = this.split.stages[stage];
    const { positions } = this.split;
    const add = (array: Float64Array, index: number, factor = 1): number => {
      this.cells[stage].push({ array, index, valueAt: (numbers) => factor * numbers[at] + 0 });
      return array[index];
    };
    if (kind === "RHS" && row === OBJECTIVE) return -add(this.constant, 0, -this.sign);
    if (kind === "RHS" || kind === "RANGES") return this.addRowCells(row, kind, at);
    const j = positions.variables[variable];
    if (kind !== "coefficient") return add(kind === "UP" ? bounds.upper : bounds.lower, j);
    if (row === OBJECTIVE) return add(cost, j, this.sign);
    const { part, column } = this.split.locate(row, variable);
    const { starts, indices, values } = this.stages[stage][part];
    return add(values, indices.indexOf(column, starts[positions.rows[row]]));
  }

  private addRowCells(row: number, kind: "RHS" | "RANGES", at: number): number {
    const { types, numbers: stated } = this.core;
    const known = this.rowPlaces.get(row);
    const own = Object.assign(known ?? {}, { [kind]: at });
    if (!known) {
      this.rowPlaces.set(row, own);
      const stage = this.stageOf.rows[row];
      const { lower, upper } = this.split.stages[stage].rows;
      const index = this.split.positions.rows[row];
      const [rhs, range] = [stated.RHS.get(row), stated.RANGES.get(row)];
      [lower, upper].forEach((array, side) => {
        const valueAt = (numbers: Float64Array): number =>
          rowLimits(
            types[row],
            own.RHS === undefined ? rhs : numbers[own.RHS],
            own.RANGES === undefined ? range : numbers[own.RANGES],
          )[side];
        this.cells[stage].push({ array, index, valueAt });
      });
    }
    return stated[kind].get(row) ?? (kind === "RHS" || types[row] === "E" ? 0 : Infinity);
  }
}

type Limits = ExplicitModel["bounds"];
type Filled = (array: Float64Array) => Float64Array;

function withValues(matrix: Sparse, filled: Filled): Sparse {
  const values = filled(matrix.values);
  return values === matrix.values ? matrix : { ...matrix, values };
}
