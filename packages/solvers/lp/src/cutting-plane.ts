import { minimizeDense } from "@vc/cutting-plane/internal";
import { InputError } from "@vc/linalg";
import { multiply } from "@vc/linalg/matrices";
import { dot, indicesWhere } from "@vc/linalg/vectors";
import type { Cut } from "@vc/oracle";
import type { KktCheck } from "./check/optimality.js";
import type { Evidence } from "./evidence.js";
import { excess, idlePoint, withRows } from "./problem.js";
import { withoutRemote } from "./remote.js";
import type { Run } from "./run.js";
import { solveWhole } from "./whole.js";
import { solveByRows } from "./working-set.js";

/** The limit of `@vc/cutting-plane`. */
const MOST_VARIABLES = 2000;
/** A gap at which the cuts in the certificate are, as a rule, the rows that bind. */
const GAP = 1e-7;
/** Scans for each variable, several times what a solve takes, after which the cuts are given up. */
const MOST_SCANS = 500;

/** The separation oracle: a scan for the row that x violates most. */
class RowScan {
  /** The relative violation found by the last scan. */
  violation = 0;
  private readonly kkt: KktCheck;
  private readonly values: Float64Array;

  constructor(kkt: KktCheck) {
    this.kkt = kkt;
    this.values = new Float64Array(kkt.problem.matrix.rows);
  }

  /** The row's index, or −1. Equalities are known to the solver, and so are left out. */
  worstRow(x: Float64Array): number {
    const { matrix, limits } = this.kkt.problem;
    const { largestInRow } = this.kkt.sizes;
    multiply(matrix, x, this.values);
    const { values } = this;
    const { lower, upper } = limits;
    let worst = -1;
    this.violation = 0;
    for (let i = 0; i < values.length; i++) {
      if ((values[i] >= lower[i] && values[i] <= upper[i]) || lower[i] === upper[i]) continue;
      const distance = excess(limits, i, values[i]) / (largestInRow[i] || 1);
      if (distance > this.violation) [worst, this.violation] = [i, distance];
    }
    return worst;
  }

  separate(x: Float64Array): Cut | undefined {
    const i = this.worstRow(x);
    if (i < 0) return undefined;
    const { matrix, limits } = this.kkt.problem;
    const sign = this.values[i] > limits.upper[i] ? 1 : -1;
    const normal = new Float64Array(x.length);
    for (let k = matrix.starts[i]; k < matrix.starts[i + 1]; k++) {
      normal[matrix.indices[k]] = sign * matrix.values[k];
    }
    return { normal, violation: excess(limits, i, this.values[i]) };
  }
}

/**
 * Vaidya's method, with a scan of the rows as its oracle, solves the problem to a small gap. Its
 * certificate names a few rows, and solving those alone gives the exact vertex, duals or proof.
 */
export function solveByCuts(kkt: KktCheck, run: Run): Evidence {
  const problem = withoutRemote(kkt.problem);
  const { cost, constant, bounds, limits, matrix } = problem;
  if (cost.length > MOST_VARIABLES) {
    const complaint = `"cutting-plane" takes at most ${MOST_VARIABLES} variables, not ${cost.length}`;
    throw new InputError("options.method", complaint);
  }
  if (cost.length === 0 || !run.mayContinue()) return solveWhole(kkt, run);
  const scan = new RowScan(kkt.with(problem));
  const known = withRows(
    problem,
    indicesWhere(matrix.rows, (i) => limits.lower[i] === limits.upper[i]),
  );
  const stop = new AbortController();
  const result = minimizeDense(
    {
      dimension: cost.length,
      objective: (x) => ({ value: dot(cost, x) + constant, subgradient: cost }),
      separate: (x) => scan.separate(x),
      bounds,
      linear: { matrix: known.matrix, ...known.limits },
    },
    {
      tolerance: Math.max(GAP, run.tolerance),
      maxCalls: MOST_SCANS * cost.length,
      signal: stop.signal,
      onProgress({ value = Infinity, bound, gap }) {
        const relativeGap = gap < Infinity ? gap / Math.max(1, Math.abs(value)) : Infinity;
        run.record(value, bound, { primal: scan.violation, dual: 0, gap: relativeGap });
        if (!run.mayContinue()) stop.abort();
      },
    },
  );
  if (run.interruption) {
    const idle = idlePoint(problem);
    return { point: { ...idle, x: result.x ?? idle.x } };
  }
  const rows = (result.certificate?.cuts ?? []).map(({ point }) => scan.worstRow(point));
  return solveByRows(
    kkt,
    run,
    rows.filter((i) => i >= 0),
  );
}
