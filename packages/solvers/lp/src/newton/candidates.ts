// The ways to factor a Newton system: in either form, and dense, sparse or with a border.
import type { Sparse } from "@vc/linalg";
import type { Poll } from "@vc/linalg/internal";
import { lazyTranspose } from "@vc/linalg/matrices";
import { indicesWhere } from "@vc/linalg/vectors";
import { isMostlyFull } from "../problem.js";
import { denseWork, planDense } from "./dense-normal.js";
import type { Planning } from "./normal.js";
import { planSparse, WORK_PER_ENTRY } from "./sparse-normal.js";

/** Below this much work, looking for a sparse order costs more than it could save. */
const SMALL_WORK = 6000;
/** The rows' equations hold equalities exactly, which is worth this factor in work. */
const PREFERENCE_FOR_ROWS = 2;

/** With this many rows for each variable, the rows' equations seldom win, and the preference is reversed. */
const FAR_TALLER = 4;

/** A row of this length, and of this many times the mean length, may be better kept out of the factor. */
const LONG_ROW = 40;
const LONG_OVER_MEAN = 6;
/** A border loses some digits, so it must save this factor in work. */
const BORDER_GAIN = 1.5;

/** Which unknowns the normal equations keep: one for each row, or one for each variable. */
export type Form = "rows" | "variables";

export interface Candidate {
  form: Form;
  /** Its work counts this many times, for the digits that it loses. */
  handicap: number;
  planning: Planning;
}

/** The likeliest come first. None has done any work yet. */
export function listCandidates(matrix: Sparse, poll?: Poll): Candidate[] {
  const { rows, columns, values } = matrix;
  const transposed = lazyTranspose(matrix);
  const [likelier, other]: Form[] = rows > columns ? ["variables", "rows"] : ["rows", "variables"];
  const preference = rows > FAR_TALLER * columns ? 1 / PREFERENCE_FOR_ROWS : PREFERENCE_FOR_ROWS;

  function* dense(form: Form): Planning {
    const leastWork = form === "rows" ? denseWork(columns, rows) : denseWork(rows, columns);
    yield { leastWork, effort: 0 };
    return planDense(form === "rows" ? transposed() : matrix);
  }
  function* sparse(form: Form, hasBorder = false): Planning {
    if (isMostlyFull(matrix)) return undefined;
    yield { leastWork: Math.max(SMALL_WORK, WORK_PER_ENTRY * values.length), effort: 0 };
    const [B, transposedB] = form === "rows" ? [transposed(), matrix] : [matrix, transposed()];
    const long = hasBorder ? findLongRows(B) : undefined;
    return long?.length === 0 ? undefined : yield* planSparse(B, transposedB, long, poll);
  }
  const candidate = (form: Form, planning: Planning, loss = 1): Candidate => ({
    form,
    handicap: form === "rows" ? loss : preference * loss,
    planning,
  });
  return [
    candidate(likelier, dense(likelier)),
    candidate(other, dense(other)),
    candidate(likelier, sparse(likelier, true), BORDER_GAIN),
    candidate(likelier, sparse(likelier)),
    candidate(other, sparse(other)),
  ];
}

/** The rows of B that would each fill a block of S, if they are few. */
function findLongRows({ rows, columns, starts }: Sparse): Int32Array {
  const mean = starts[rows] / rows;
  const first = Math.max(LONG_ROW, Math.min(LONG_OVER_MEAN * mean, 6 * Math.sqrt(columns)));
  for (let longest = first; ; longest *= 2) {
    const long = indicesWhere(rows, (i) => starts[i + 1] - starts[i] > longest);
    if (long.length <= columns / 4) return long;
  }
}
