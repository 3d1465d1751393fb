import { InputError, type Sparse, toSparse, toVector } from "@vc/linalg";
import { entrySizes } from "@vc/linalg/matrices";
import type { Limits } from "@vc/oracle";
import { type Interval, readLimits } from "@vc/oracle/internal";
import { KktCheck } from "./check/optimality.js";
import { type Problem, readConstant, readCost, readModel, uncrossed } from "./problem.js";
import { report, reportCrossed } from "./report.js";
import { Run } from "./run.js";
import { search } from "./search.js";
import { checkBasis } from "./simplex/basis.js";
import { Simplex } from "./simplex/simplex.js";
import { WarmSolver } from "./track/warm-solver.js";
import { ModelTracker } from "./track/tracker.js";
import type { Changes, Model, PreparedModel, Result, SolveOptions } from "./types.js";

/**
 * Readies a model for many solves that differ in costs or limits, such as the scenarios of a
 * stochastic program or the nodes of a search tree. It keeps a copy of the model.
 *
 * @example
 * ```ts
 * import { type Basis, prepare } from "@vc/lp";
 *
 * const plant = prepare({
 *   cost: [2, 5],
 *   bounds: { lower: 0, upper: 10 },
 *   linear: { matrix: [[1, 1]] },
 * });
 * let basis: Basis | undefined;
 * for (const demand of [8, 12]) {
 *   const result = plant.solve({ linear: { lower: demand } }, { basis });
 *   if (result.status !== "optimal") continue;
 *   basis = result.basis;
 *   console.log(result.value); // 16, then 30
 * }
 * ```
 *
 * @throws InputError if the model is malformed.
 */
export function prepare(model: Model): PreparedModel {
  const { problem: base, sign } = readModel(model);
  // A dense matrix is read in place, and the caller may change it later.
  base.matrix = { ...base.matrix, values: base.matrix.values.slice() };
  const sizes = entrySizes(base.matrix);
  // Taken while in use, so that a solve inside `onProgress` gets its own.
  let idle: Simplex | undefined;
  let warm: WarmSolver | undefined;

  const solve = (given: Problem, options: SolveOptions): Result => {
    const run = new Run(options, "simplex");
    const problem = uncrossed(given, run.tolerance);
    run.sign = sign;
    const crossed = reportCrossed(problem);
    if (crossed) return crossed;
    const isSame = problem.matrix === base.matrix;
    const kkt = new KktCheck(problem, run.tolerance, isSame ? sizes : undefined);
    let simplex: Simplex | undefined;
    if (isSame) [simplex, idle] = [idle, undefined];
    const evidence = search(kkt, run, () => (simplex ??= new Simplex(problem.matrix)));
    if (isSame) idle = simplex;
    return report(kkt, evidence, run);
  };
  return {
    solve: (changes = {}, options = {}) => solve(changed(base, sign, changes), options),
    track(changes = {}, options = {}) {
      InputError.checkKeys("changes", changes, ["cost", "constant", "bounds", "linear"]);
      InputError.checkKeys("options", options, ["basis", "keepFactors"]);
      const { basis, keepFactors = true } = options;
      if (basis !== undefined) checkBasis(basis, "options.basis");
      if (typeof keepFactors !== "boolean") {
        throw InputError.expected("options.keepFactors", "true or false", keepFactors);
      }
      if (!warm && WarmSolver.suits(sizes)) warm = new WarmSolver(base.matrix, sizes);
      const problem = changed(base, sign, changes);
      return new ModelTracker({ sign, warm, solve }, problem, basis, keepFactors);
    },
  };
}

function changed(base: Problem, sign: number, changes: Changes): Problem {
  InputError.checkKeys("changes", changes, ["cost", "constant", "bounds", "linear", "entries"]);
  const { cost, constant, bounds, linear, entries } = changes;
  return {
    cost: cost === undefined ? base.cost : readCost(cost, sign, base.cost.length, "changes.cost"),
    constant:
      constant === undefined ? base.constant : sign * readConstant(constant, "changes.constant"),
    bounds: changedLimits(base.bounds, bounds, "changes.bounds"),
    matrix: entries === undefined ? base.matrix : changedMatrix(base.matrix, entries),
    limits: changedLimits(base.limits, linear, "changes.linear"),
  };
}

function changedLimits(base: Interval, limits: Limits | undefined, field: string): Interval {
  if (limits === undefined) return base;
  InputError.checkKeys(field, limits, ["lower", "upper"]);
  const { lower = base.lower, upper = base.upper } = limits;
  return readLimits({ lower, upper }, base.lower.length, field);
}

function changedMatrix(base: Sparse, entries: NonNullable<Changes["entries"]>): Sparse {
  InputError.checkKeys("changes.entries", entries, ["rows", "columns", "values"]);
  const given = toVector(entries.values, undefined, "changes.entries.values");
  if (given.length === 0) return base;
  const [rows, columns] = (["rows", "columns"] as const).map((key) => {
    const list = toVector(entries[key], given.length, `changes.entries.${key}`);
    const wrong = list.findIndex((k) => !Number.isInteger(k) || k < 0 || k >= base[key]);
    if (wrong < 0) return list;
    const expected = `a whole number from 0 to ${base[key] - 1}`;
    throw InputError.expected(`changes.entries.${key}[${wrong}]`, expected, list[wrong]);
  });
  const byRow = new Map<number, Map<number, number>>();
  rows.forEach((i, k) => {
    byRow.set(i, (byRow.get(i) ?? new Map<number, number>()).set(columns[k], given[k]));
  });
  const starts = new Int32Array(base.rows + 1);
  const indices: number[] = [];
  const values: number[] = [];
  for (let i = 0; i < base.rows; i++) {
    const replaced = byRow.get(i);
    for (let k = base.starts[i]; k < base.starts[i + 1]; k++) {
      if (replaced?.has(base.indices[k])) continue;
      indices.push(base.indices[k]);
      values.push(base.values[k]);
    }
    replaced?.forEach((value, j) => {
      indices.push(j);
      values.push(value);
    });
    starts[i + 1] = indices.length;
  }
  return toSparse({
    ...base,
    starts,
    indices: Int32Array.from(indices),
    values: Float64Array.from(values),
  });
}
