import { InputError, type Sparse } from "@vc/linalg";
import type { Poll } from "@vc/linalg/internal";
import { lazyTranspose } from "@vc/linalg/matrices";
import { indicesWhere } from "@vc/linalg/vectors";
import { isMostlyFull } from "../problem.js";
import { planDense } from "./dense-normal.js";
import { MOST_BYTES, type Plan, type PlanLimits } from "./normal.js";
import { countPairs, planSparse, WORK_PER_ENTRY } from "./sparse-normal.js";

/** Below this much work, looking for a sparse order costs more than it could save. */
const SMALL_WORK = 6000;
/** The rows' equations hold equalities exactly, which is worth this factor in work. */
const PREFERENCE_FOR_ROWS = 2;

/** With this many rows for each variable, the rows' equations are not worth pricing. */
const FAR_TALLER = 4;

/** A row of this length, and of this many times the mean length, may be better kept out of the factor. */
const LONG_ROW = 40;
const LONG_OVER_MEAN = 6;
/** A border loses some digits, so it must save this factor in work. */
const BORDER_GAIN = 1.5;

/** Which unknowns the normal equations keep: one for each row, or one for each variable. */
export type Form = "rows" | "variables";

export interface Layout {
  form: Form;
  plan: Plan;
}

function cheapest(plans: (Plan | undefined)[], mostWork: number): Plan | undefined {
  const fitting = plans.filter(
    (plan): plan is Plan => !!plan && plan.bytes <= MOST_BYTES && plan.work <= mostWork,
  );
  return fitting.sort((a, b) => a.work - b.work)[0];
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

/** The fastest way within the limits to factor the normal equations of `matrix`. */
function planForm(matrix: Sparse, transposed: () => Sparse, limits: PlanLimits): Plan | undefined {
  const { mostWork = Infinity } = limits;
  const dense = planDense(matrix);
  if (dense.work <= SMALL_WORK) return dense;
  if (isMostlyFull(matrix)) return cheapest([dense], mostWork);
  const long = findLongRows(matrix);
  const bordered =
    long.length > 0 ? planSparse(matrix, transposed(), { ...limits, long }) : undefined;
  const rival = cheapest(
    [dense, bordered && { ...bordered, work: BORDER_GAIN * bordered.work }],
    mostWork,
  );
  const most = rival?.work ?? mostWork;
  // What is too much with the long rows set apart is too much with them.
  if (most <= countPairs(matrix) || (long.length > 0 && !bordered)) return rival;
  return cheapest(
    [rival, planSparse(matrix, transposed(), { ...limits, mostWork: most })],
    mostWork,
  );
}

/** About the least work that a layout can have, known without any search. */
export function leastWork(matrix: Sparse): number {
  return isMostlyFull(matrix) ? 0 : WORK_PER_ENTRY * matrix.values.length;
}

/** The fastest layout, if one fits the limits. */
export function findLayout(matrix: Sparse, limits: PlanLimits): Layout | undefined {
  const { mostWork = Infinity } = limits;
  const transposed = lazyTranspose(matrix);
  const isTall = matrix.rows > matrix.columns;
  let variables = isTall ? planForm(matrix, transposed, limits) : undefined;
  const skipRows = variables && matrix.rows > FAR_TALLER * matrix.columns;
  const mostForRows = Math.min(mostWork, PREFERENCE_FOR_ROWS * (variables?.work ?? Infinity));
  const rows = skipRows
    ? undefined
    : planForm(transposed(), () => matrix, { ...limits, mostWork: mostForRows });
  if (rows && (!variables || rows.work <= PREFERENCE_FOR_ROWS * variables.work))
    return { form: "rows", plan: rows };
  if (!isTall && countPairs(matrix) < countPairs(transposed())) {
    variables = planForm(matrix, transposed, limits);
  }
  return variables && { form: "variables", plan: variables };
}

export function chooseLayout(matrix: Sparse, poll?: Poll): Layout {
  const fastest = findLayout(matrix, { poll });
  if (!fastest) {
    const size = `${matrix.rows} rows and ${matrix.columns} variables`;
    const limit = `the limit of ${MOST_BYTES / 2 ** 20} MiB`;
    throw new InputError("linear.matrix", `factoring its ${size} needs more memory than ${limit}`);
  }
  return fastest;
}
