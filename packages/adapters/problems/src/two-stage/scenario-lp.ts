import type { Sparse } from "@vc/linalg";
import {
  type Basis,
  type Changes,
  prepare,
  type PreparedModel,
  type Result,
  solve,
  type TrackedResult,
  type Tracker,
} from "@vc/lp";
import { rowDot } from "../algebra.js";
import type { Interval } from "../checks.js";
import { MATRIX_ROOM, matrixBytes } from "./budget.js";
import type { Stage } from "./read.js";

/** The duals' errors become the cuts', so the first is well below the outer solve's tolerance. The others are for an LP that stalls. */
const TOLERANCES = [1e-9, 1e-8, 1e-7];
const ROW_ROUNDING = 8 * Number.EPSILON;

/**
 * How far a first-stage variable of this size may be from a value that a scenario allows. Scenarios
 * can force equations on x, which the solver learns from cuts and so meets only to their rounding.
 * The cap keeps a variable's offset from buying it room.
 */
const nearMiss = (size: number): number => Math.min(1e-10 * size, 1e-8);
const noMiss = (): number => 0;

/** All that is read of an `AbortSignal`. */
export interface Stop {
  readonly aborted: boolean;
}

/** A scenario's result at one x, with the limits that x leaves for `recourse · y`, until the next solve. */
export interface Solved {
  result: TrackedResult;
  rows: Interval;
}

/** Where a scenario's next solve starts: from its basis, or from the factors in its tracker. */
export interface Place {
  basis?: Basis;
  tracker?: Tracker;
}

interface Prepared {
  model: PreparedModel;
  /** The scenario whose costs and bounds the model has. */
  stage: Stage;
  rows: Interval;
}

/** Solves scenarios' LPs. Each result depends on the scenario, x and its `Place` alone. */
export class ScenarioSolver {
  private readonly prepared = new WeakMap<Sparse, Prepared>();
  private room = MATRIX_ROOM;

  /** Solves from `place`, and moves it on. With `keepFactors` it gets a tracker. */
  solve(stage: Stage, x: Float64Array, place: Place, keepFactors: boolean, stop?: Stop): Solved {
    const prepared = this.prepare(stage);
    const rows = writeRows(stage, x, prepared.rows);
    let { tracker } = place;
    if (!tracker) {
      tracker = prepared.model.track(changesOf(stage, prepared), {
        basis: place.basis,
        keepFactors,
      });
      if (keepFactors) place.tracker = tracker;
    }
    const signal = stop as AbortSignal | undefined;
    let result!: TrackedResult;
    for (const tolerance of TOLERANCES) {
      result = tracker.solve(rows, { tolerance, signal });
      if (result.status !== "stalled") break;
    }
    place.basis = place.tracker ? undefined : tracker.basis;
    return { result, rows };
  }

  /**
   * A second look at a scenario that came out infeasible, which forgives a near miss. Its duals are
   * priced at the limits with rounding alone allowed for, so that either kind of cut stays tight.
   */
  solveLeniently(stage: Stage, x: Float64Array, basis: Basis | undefined, stop?: Stop): Solved {
    const { result, rows: wide } = this.solve(
      widened(stage, x, nearMiss),
      x,
      { basis },
      false,
      stop,
    );
    const rows = writeRows(widened(stage, x, noMiss), x, {
      lower: wide.lower.slice(),
      upper: wide.upper.slice(),
    });
    if (result.status !== "optimal") return { result, rows };
    let saved = 0;
    result.rowDuals.forEach((dual, i) => {
      const side = dual > 0 ? "lower" : "upper";
      if (Number.isFinite(rows[side][i])) saved += dual * (rows[side][i] - wide[side][i]);
    });
    return {
      result: { ...result, value: result.value + saved, bound: result.bound + saved },
      rows,
    };
  }

  /** For a scenario that is not solved again. A near miss is forgiven. */
  solveOnce(stage: Stage, x: Float64Array, place: Place, stop?: Stop): TrackedResult {
    const { result } = this.solve(stage, x, place, false, stop);
    if (result.status !== "infeasible") return result;
    return this.solveLeniently(stage, x, place.basis, stop).result;
  }

  /** The whole result, with the scenario's decisions. A near miss is forgiven. */
  solveInFull(stage: Stage, x: Float64Array, basis?: Basis): Result {
    let result = this.solveAsGiven(stage, x, basis);
    for (const play of [noMiss, nearMiss]) {
      if (result.status !== "infeasible") break;
      result = this.solveAsGiven(widened(stage, x, play), x, basis);
    }
    return result;
  }

  private solveAsGiven(stage: Stage, x: Float64Array, basis?: Basis): Result {
    const prepared = this.prepare(stage);
    const linear = writeRows(stage, x, prepared.rows);
    const { cost, bounds, recourse: matrix } = stage;
    let result = prepared.model.solve(
      { ...changesOf(stage, prepared), linear },
      { tolerance: TOLERANCES[0], basis },
    );
    for (const tolerance of TOLERANCES) {
      if (result.status !== "stalled") break;
      result = solve({ cost, bounds, linear: { matrix, ...linear } }, { tolerance });
    }
    return result;
  }

  /** Scenarios with one matrix share its prepared form. */
  private prepare(stage: Stage): Prepared {
    const { cost, bounds, recourse: matrix } = stage;
    let found = this.prepared.get(matrix);
    if (found) return found;
    const rows = { lower: new Float64Array(matrix.rows), upper: new Float64Array(matrix.rows) };
    found = { model: prepare({ cost, bounds, linear: { matrix } }), stage, rows };
    if (this.room > 0) this.prepared.set(matrix, found);
    this.room -= matrixBytes(matrix);
    return found;
  }
}

/** The scenario with its rows widened by their rounding, and by what `play` in each of x can move them. */
function widened(stage: Stage, x: Float64Array, play: (size: number) => number): Stage {
  const { starts, indices, values } = stage.technology;
  const [lower, upper] = [stage.rows.lower.slice(), stage.rows.upper.slice()];
  for (let i = 0; i < lower.length; i++) {
    let width = 0;
    for (let k = starts[i]; k < starts[i + 1]; k++) {
      const size = Math.abs(x[indices[k]]);
      width += Math.abs(values[k]) * (ROW_ROUNDING * size + play(size));
    }
    if (width === 0) continue;
    lower[i] -= width + ROW_ROUNDING * Math.abs(lower[i]);
    upper[i] += width + ROW_ROUNDING * Math.abs(upper[i]);
  }
  return { ...stage, rows: { lower, upper } };
}

function changesOf({ cost, bounds }: Stage, { stage: own }: Prepared): Omit<Changes, "entries"> {
  return {
    cost: cost === own.cost ? undefined : cost,
    bounds:
      bounds.lower === own.bounds.lower && bounds.upper === own.bounds.upper ? undefined : bounds,
  };
}

function writeRows({ rows, technology }: Stage, x: Float64Array, out: Interval): Interval {
  const { lower, upper } = out;
  const { starts } = technology;
  lower.set(rows.lower);
  upper.set(rows.upper);
  for (let i = 0; i < lower.length; i++) {
    if (starts[i] === starts[i + 1]) continue;
    const used = rowDot(technology, i, x);
    lower[i] -= used;
    upper[i] -= used;
  }
  return out;
}
