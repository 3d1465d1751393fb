import type { Sparse } from "@vc/linalg";
import { OBJECTIVE } from "../builder.js";
import { Entries } from "../entries.js";
import { quote, type Reporter } from "../reporter.js";
import type { ExplicitModel, ModelFile } from "../types.js";
import type { Place } from "./places.js";
import type { Stages } from "./time.js";
import type { StageNames } from "./types.js";

/** The variables and rows of one stage, as the core has them. */
export interface Stage extends StageNames {
  cost: Float64Array;
  bounds: ExplicitModel["bounds"];
  rows: ExplicitModel["bounds"];
  /** Its rows on the variables of all earlier stages, in the order of the stages. */
  technology: Sparse;
  /** Its rows on its own variables. */
  recourse: Sparse;
}

/** The core, cut into its stages. */
export interface Split {
  stages: Stage[];
  /** The position of each of the core's variables and rows within its stage. */
  positions: Record<"variables" | "rows", Int32Array>;
  /** Where an entry of the core's matrix goes in its row's stage. */
  locate(row: number, variable: number): { part: "technology" | "recourse"; column: number };
}

/** The matrices have an entry, if only a zero, at each of `places`. */
export function split(core: ModelFile, stageOf: Stages, places: Place[], time: Reporter): Split {
  const { cost, bounds, linear } = core.model;
  const variables = membersOf(stageOf.variables, stageOf.names.length);
  const rows = membersOf(stageOf.rows, stageOf.names.length);
  const offsets = [0];
  for (const { length } of variables.lists) offsets.push(offsets.at(-1)! + length);
  const locate: Split["locate"] = (i, j) => {
    const [ofRow, ofVariable] = [stageOf.rows[i], stageOf.variables[j]];
    if (ofVariable > ofRow) {
      time.fail(
        `the row ${quote(core.rowNames[i])} of stage ${ofRow + 1} has ` +
          `the variable ${quote(core.variableNames[j])} of the later stage ${ofVariable + 1}`,
      );
    }
    return ofVariable === ofRow
      ? { part: "recourse", column: variables.positions[j] }
      : { part: "technology", column: offsets[ofVariable] + variables.positions[j] };
  };

  const entries = stageOf.names.map(() => ({ technology: new Entries(), recourse: new Entries() }));
  const add = (i: number, j: number, value: number): void => {
    const { part, column } = locate(i, j);
    entries[stageOf.rows[i]][part].add(rows.positions[i], column, value, 0);
  };
  const { starts, indices, values } = linear.matrix;
  for (let i = 0; i < linear.matrix.rows; i++) {
    for (let k = starts[i]; k < starts[i + 1]; k++) add(i, indices[k], values[k]);
  }
  for (const { kind, row, variable } of places) {
    if (kind === "coefficient" && row !== OBJECTIVE) add(row, variable, 0);
  }

  const stages = entries.map(({ technology, recourse }, t): Stage => {
    const [ownRows, own] = [rows.lists[t], variables.lists[t]];
    const pick = (all: Float64Array, list: number[]): Float64Array =>
      Float64Array.from(list, (k) => all[k]);
    return {
      variableNames: own.map((j) => core.variableNames[j]),
      rowNames: ownRows.map((i) => core.rowNames[i]),
      cost: pick(cost, own),
      bounds: { lower: pick(bounds.lower, own), upper: pick(bounds.upper, own) },
      rows: { lower: pick(linear.lower, ownRows), upper: pick(linear.upper, ownRows) },
      technology: technology.toSparse(ownRows.length, offsets[t], { keepZeros: true }),
      recourse: recourse.toSparse(ownRows.length, own.length, { keepZeros: true }),
    };
  });
  return { stages, locate, positions: { variables: variables.positions, rows: rows.positions } };
}

/** Each stage's members, and each member's position in its stage. */
function membersOf(
  stages: Int32Array,
  count: number,
): { lists: number[][]; positions: Int32Array } {
  const lists = Array.from({ length: count }, (): number[] => []);
  return { lists, positions: stages.map((stage, k) => lists[stage].push(k) - 1) };
}
