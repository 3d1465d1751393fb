import { InputError, type Sparse, toSparse } from "@vc/linalg";
import { addScaled, clampToBox } from "@vc/linalg/vectors";
import { type Basis, solve } from "@vc/lp";
import { fromEntries } from "../algebra.js";
import { expandLimits, type Interval } from "../checks.js";
import { massOf, type Stage } from "./read.js";
import type { TwoStageModel } from "./types.js";

/** The scenario whose every number is the mean of the others', if they are all of one size. */
export function meanStage(stages: Stage[]): Stage | undefined {
  const { rows, columns } = stages[0].recourse;
  const isAlike = ({ recourse }: Stage): boolean =>
    recourse.rows === rows && recourse.columns === columns;
  if (!stages.every(isAlike)) return undefined;
  const mass = massOf(stages);
  /** Each distinct part, with its share of the probability. */
  const shares = <T>(part: (stage: Stage) => T): [T, number][] => {
    const found = new Map<T, number>();
    for (const stage of stages) {
      if (stage.probability === 0) continue;
      found.set(part(stage), (found.get(part(stage)) ?? 0) + stage.probability / mass);
    }
    return [...found];
  };
  const limits = (key: "bounds" | "rows"): Interval => ({
    lower: meanVector(shares((stage) => stage[key].lower)),
    upper: meanVector(shares((stage) => stage[key].upper)),
  });
  return {
    probability: 1,
    cost: meanVector(shares((stage) => stage.cost)),
    bounds: limits("bounds"),
    rows: limits("rows"),
    technology: meanMatrix(shares((stage) => stage.technology)),
    recourse: meanMatrix(shares((stage) => stage.recourse)),
  };
}

/** An entry on which all agree is kept to the last digit, so that a fixed variable stays fixed. */
function meanVector(shares: [Float64Array, number][]): Float64Array {
  const [[first]] = shares;
  if (shares.length === 1) return first;
  const mean = first.slice();
  for (const [vector, share] of shares) {
    for (let j = 0; j < mean.length; j++) {
      if (vector[j] !== first[j] && Number.isFinite(first[j]))
        mean[j] += share * (vector[j] - first[j]);
    }
  }
  return mean;
}

function meanMatrix(shares: [Sparse, number][]): Sparse {
  const [[first]] = shares;
  if (shares.length === 1) return first;
  const sums = new Map<number, number>();
  const row = new Float64Array(first.values.length);
  const add = (
    { rows, columns, starts, indices }: Sparse,
    values: Float64Array,
    share: number,
  ): void => {
    for (let i = 0; i < rows; i++) {
      for (let k = starts[i]; k < starts[i + 1]; k++) {
        const place = i * columns + indices[k];
        sums.set(place, (sums.get(place) ?? 0) + share * values[k]);
      }
    }
  };
  for (const [matrix, share] of shares) {
    if (matrix.indices === first.indices) addScaled(row, share, matrix.values);
    else add(matrix, matrix.values, share);
  }
  add(first, row, 1);
  const places = [...sums.keys()];
  return toSparse(
    fromEntries(first.rows, first.columns, {
      row: places.map((place) => Math.floor(place / first.columns)),
      column: places.map((place) => place % first.columns),
      value: [...sums.values()],
    }),
  );
}

/** The best first stage if the mean scenario were certain. There may be none. `basis` is the second stage's part. */
export function expectedValueSolution(
  data: TwoStageModel,
  cost: Float64Array,
  mean: Stage,
): { x: Float64Array; value: number; basis?: Basis } | undefined {
  const n = cost.length;
  const known = toSparse(data.linear?.matrix ?? [], "data.linear.matrix");
  if (known.rows > 0 && known.columns !== n) {
    throw InputError.expected("data.linear.matrix", `${n} columns`, known.columns);
  }
  const entries = { row: [] as number[], column: [] as number[], value: [] as number[] };
  const place = ({ rows, starts, indices, values }: Sparse, top: number, left: number): void => {
    for (let i = 0; i < rows; i++) {
      for (let k = starts[i]; k < starts[i + 1]; k++) {
        entries.row.push(top + i);
        entries.column.push(left + indices[k]);
        entries.value.push(values[k]);
      }
    }
  };
  place(known, 0, 0);
  place(mean.technology, known.rows, 0);
  place(mean.recourse, known.rows, n);
  const joined = (first: Interval, second: Interval): { lower: number[]; upper: number[] } => ({
    lower: [...first.lower, ...second.lower],
    upper: [...first.upper, ...second.upper],
  });
  const bounds = expandLimits(data.bounds ?? {}, n, "data.bounds");
  const result = solve(
    {
      cost: [...cost, ...mean.cost],
      bounds: joined(bounds, mean.bounds),
      linear: {
        matrix: fromEntries(known.rows + mean.recourse.rows, n + mean.cost.length, entries),
        ...joined(expandLimits(data.linear ?? {}, known.rows, "data.linear"), mean.rows),
      },
    },
    { method: "simplex" },
  );
  if (result.status !== "optimal") return undefined;
  const { x, value, basis } = result;
  return {
    x: clampToBox(x.slice(0, n), bounds),
    value,
    basis: basis && { variables: basis.variables.slice(n), rows: basis.rows.slice(known.rows) },
  };
}
