// How a two-stage program spends memory and time. Each choice follows from the data
// alone, so that every thread makes the same one.
import type { Sparse } from "@vc/linalg";
import type { Stage } from "./read.js";

/** The bytes for prepared matrices, and for scenarios' factors. Past them, each is made anew at every solve. */
export const MATRIX_ROOM = 200e6;
const FACTOR_ROOM = 300e6;
/** An LP with fewer rows is factored in less time than kept factors take to reach in memory. */
const FEWEST_KEPT_ROWS = 12;
/** The solver's work for one group's model is about that of scenario LPs of this size. */
const SIZE_PER_GROUP = 2000;
const LEAST_GROUPS = 32;
/** With fewer rows, variables and nonzeros in all the scenarios, a call is too quick to be worth saving. */
const LEAST_PILOTED_SIZE = 100_000;
/** A pilot run on this share of the scenarios costs about one call. A smaller sample misleads. */
const PILOT = { share: 0.05, least: 10, most: 200 };

export function matrixBytes({ rows, columns, values }: Sparse): number {
  return 40_000 + 200 * (values.length + rows + columns);
}

/** As measured, for a basis with its share of the nonzeros. */
function factorBytes({ rows, columns, values }: Sparse): number {
  return 12_000 + 120 * rows + 10 * columns + (100 * values.length * rows) / (rows + columns);
}

/** Which scenarios keep their factors between calls: the first ones, while there is room. */
export function keepers(stages: Stage[]): boolean[] {
  const matrices = new Set<Sparse>();
  let [matrixRoom, factorRoom] = [MATRIX_ROOM, FACTOR_ROOM];
  return stages.map(({ recourse }) => {
    if (matrixRoom > 0 && !matrices.has(recourse)) {
      matrices.add(recourse);
      matrixRoom -= matrixBytes(recourse);
    }
    if (recourse.rows < FEWEST_KEPT_ROWS || !matrices.has(recourse)) return false;
    return (factorRoom -= factorBytes(recourse)) > 0;
  });
}

/** A model for each scenario saves calls, which is worth the solver's time unless the LPs are tiny. */
export function groupsFor(stages: Stage[]): number | undefined {
  const groups = Math.max(Math.round(sizeOf(stages) / SIZE_PER_GROUP), LEAST_GROUPS);
  return groups < stages.length ? groups : undefined;
}

/** How many scenarios a pilot run takes, whose decision is the start. 0 where it would not pay. */
export function pilotSize(stages: Stage[]): number {
  const count = Math.min(Math.floor(PILOT.share * stages.length), PILOT.most);
  return count >= PILOT.least && sizeOf(stages) >= LEAST_PILOTED_SIZE ? count : 0;
}

function sizeOf(stages: Stage[]): number {
  let size = 0;
  for (const { recourse } of stages)
    size += recourse.rows + recourse.columns + recourse.values.length;
  return size;
}
