import { InputError, shapeOf, toSparse, toVector, type Sparse } from "@vc/linalg";
import type { AsyncSparseProblem, LinearRows } from "../problem.js";
import { readLimits, type Interval } from "./limits.js";

/** Each cut that is held takes 24 bytes for each variable. */
const MAX_DIMENSION = 100_000;
/** Here a step with n × n matrices takes seconds, and its state hundreds of megabytes. */
export const MOST_DENSE = 2000;
/** Known rows take part in every factorization as dense rows: 400 MB a copy at this limit. */
const MAX_LINEAR_ENTRIES = 5e7;
/** Beyond `MOST_DENSE` variables, a step factors a matrix with a row and a column for each. */
const MAX_WIDE_ROWS = 1000;
/** Slacks are squared, and a wider box would overflow. */
const MAX_BOUND = 1e100;

const KEYS = [
  "dimension",
  "objective",
  "separate",
  "constraints",
  "bounds",
  "linear",
  "start",
  "quasiconvex",
  "version",
  "hints",
  "onStart",
];

const HINT_KEYS = ["metric", "start", "extend", "groups"];

/** A checked copy of all that is known of a problem without asking its oracles. */
export interface KnownData {
  dimension: number;
  bounds: Interval;
  matrix: Sparse;
  rowLimits: Interval;
  start?: Float64Array;
  quasiconvex: boolean;
  version?: string;
}

export function readProblem(problem: AsyncSparseProblem): KnownData {
  InputError.checkKeys("problem", problem, KEYS);
  const { dimension, bounds, linear, start, quasiconvex = false, version } = problem;
  if (!Number.isInteger(dimension) || dimension < 1) {
    throw InputError.expected("dimension", "a whole number, 1 or more", dimension);
  }
  if (dimension > MAX_DIMENSION) {
    const reason = "as each cut is held whole";
    throw InputError.expected("dimension", `at most ${MAX_DIMENSION}, ${reason}`, dimension);
  }
  for (const key of ["objective", "separate", "constraints", "onStart"] as const) {
    const kind = typeof problem[key];
    if (kind !== "undefined" && kind !== "function") {
      throw InputError.expected(key, "a function", Reflect.get(problem, key));
    }
  }
  if (typeof quasiconvex !== "boolean") {
    throw InputError.expected("quasiconvex", "true or false", quasiconvex);
  }
  if (version !== undefined && typeof version !== "string") {
    throw InputError.expected("version", "a string", version);
  }
  if (problem.hints !== undefined) InputError.checkKeys("hints", problem.hints, HINT_KEYS);
  if (bounds !== undefined) InputError.checkKeys("bounds", bounds, ["lower", "upper"]);
  const matrix = readMatrix(linear, dimension);
  return {
    dimension,
    bounds: checkWidth(readLimits(bounds, dimension, "bounds")),
    matrix,
    rowLimits: readLimits(linear, matrix.rows, "linear"),
    start: start === undefined ? undefined : toVector(start, dimension, "start"),
    quasiconvex,
    version: versionOf(problem),
  };
}

/** An oracle that holds all its data may carry a digest of it as its own `version`. */
export function versionOf(problem: AsyncSparseProblem): string | undefined {
  if (problem.version !== undefined) return problem.version;
  const versions = ["objective", "separate", "constraints"].flatMap((key) => {
    const oracle = Reflect.get(problem, key) as { version?: unknown } | undefined;
    return oracle ? [oracle.version] : [];
  });
  return versions.length > 0 && versions.every(isDigest) ? versions.join(" ") : undefined;
}

export function isDigest(version: unknown): version is string {
  return (
    typeof version === "string" && version.split(" ").every((word) => word.startsWith("digest:"))
  );
}

function checkWidth(bounds: Interval): Interval {
  for (const side of ["lower", "upper"] as const) {
    const j = bounds[side].findIndex((at) => Number.isFinite(at) && Math.abs(at) > MAX_BOUND);
    if (j < 0) continue;
    const expected = `a size of at most ${MAX_BOUND}, or ±Infinity for no bound`;
    throw InputError.expected(`bounds.${side}[${j}]`, expected, bounds[side][j]);
  }
  return bounds;
}

function readMatrix(linear: LinearRows | undefined, dimension: number): Sparse {
  if (linear === undefined) return toSparse([], "linear");
  InputError.checkKeys("linear", linear, ["matrix", "lower", "upper"]);
  const { rows, columns } = shapeOf(linear.matrix, "linear.matrix");
  if (rows > 0 && columns !== dimension) {
    throw InputError.expected("linear.matrix", `${dimension} columns`, columns);
  }
  const fitting = Math.floor(MAX_LINEAR_ENTRIES / dimension);
  const most = dimension > MOST_DENSE ? Math.min(fitting, MAX_WIDE_ROWS) : fitting;
  if (rows > most) {
    const expected = `at most ${most} rows at this dimension (give further ones through separate)`;
    throw InputError.expected("linear.matrix", expected, rows);
  }
  return toSparse(linear.matrix, "linear.matrix");
}

/** Row i of `linear`, times `scale`, with every entry written out. */
export function denseRow({ dimension, matrix }: KnownData, i: number, scale = 1): Float64Array {
  const row = new Float64Array(dimension);
  for (let k = matrix.starts[i]; k < matrix.starts[i + 1]; k++) {
    row[matrix.indices[k]] = scale * matrix.values[k];
  }
  return row;
}
