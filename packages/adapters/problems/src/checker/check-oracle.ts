import { InputError } from "@vc/linalg";
import type { SparseProblem } from "@vc/oracle";
import { addTerms, askCuts, askTerms, type DeepCut } from "../answers.js";
import {
  checkFunction,
  expandLimits,
  type Interval,
  readCount,
  readFinite,
  vectorOrZeros,
} from "../checks.js";
import type { SparseObjective } from "../types.js";
import {
  checkCoordinate,
  type Claim,
  type Finding,
  passes,
  removes,
  type Sample,
} from "./findings.js";
import { clamp, pullInside, scatter, walkInside } from "./sampling.js";

export interface CheckOptions {
  /** "minimize" by default. With "maximize" the objective must be concave. */
  goal?: "minimize" | "maximize";
  /** How many points to examine, each with two more calls for each variable. 8 by default. */
  samples?: number;
  /** How far from `start` to look, in units of `max(1, |start[j]|)`. 1 by default. */
  radius?: number;
}

export interface CheckReport {
  /** Nothing was found, which is evidence and not a proof. */
  valid: boolean;
  /** At most 20, and one for each kind, term and coordinate. */
  findings: Finding[];
}

const DEFAULT_SAMPLES = 8;
const MOST_FINDINGS = 20;

/** As a share of the radius. A shorter step sees less curvature, and more rounding. */
const PROBE_STEP = 1e-4;

/**
 * Probes a problem's oracles near its `start`, and says where they contradict convexity or each
 * other. It keeps to `bounds` and to what `separate` accepts, but not to `linear`.
 *
 * Each entry of a subgradient is compared with the slopes to either side, which bracket it at a
 * kink too. The check allows for a stated `error`, for `quasiconvex`, and for rounding of 1e-11
 * relative to the numbers involved. The oracles must be synchronous.
 *
 * @example
 * ```ts
 * import { checkOracle } from "@vc/problems";
 *
 * const report = checkOracle({
 *   dimension: 1,
 *   objective: ([x]) => ({ value: x * x, subgradient: [x] }), // should be 2x
 * });
 * console.log(report.valid, report.findings[0].kind); // false subgradient
 * ```
 */
export function checkOracle(problem: SparseProblem, options: CheckOptions = {}): CheckReport {
  const probe = new Probe(problem, options);
  try {
    probe.run();
  } catch (error) {
    if (!(error instanceof BrokenOracle)) throw error;
    probe.report({ kind: "malformed", message: error.message, point: error.point });
  }
  const findings = [...probe.findings.values()];
  return { valid: findings.length === 0, findings };
}

class BrokenOracle extends Error {
  readonly point: Float64Array;

  constructor(cause: unknown, point: Float64Array) {
    super(cause instanceof Error ? cause.message : String(cause));
    this.point = point;
  }
}

class Probe {
  readonly findings = new Map<string, Finding>();
  readonly #problem: SparseProblem;
  readonly #claim: Claim;
  readonly #box: Interval;
  readonly #radius: number;
  readonly #candidates: Float64Array[];
  readonly #cuts: { cut: DeepCut; point: Float64Array }[] = [];
  #termCount?: number;

  constructor(problem: SparseProblem, options: CheckOptions) {
    const keys = [
      "dimension",
      "objective",
      "separate",
      "bounds",
      "linear",
      "start",
      "quasiconvex",
      "version",
      "hints",
      "onStart",
    ];
    InputError.checkKeys("problem", problem, keys);
    InputError.checkKeys("options", options, ["goal", "samples", "radius"]);
    const { goal = "minimize", samples = DEFAULT_SAMPLES, radius = 1 } = options;
    if (goal !== "minimize" && goal !== "maximize") {
      throw InputError.expected("options.goal", '"minimize" or "maximize"', goal);
    }
    for (const key of ["objective", "separate"] as const) {
      const needed = key === "objective" && problem.separate === undefined;
      const oracle = (problem as Record<typeof key, unknown>)[key];
      if (needed || oracle !== undefined) checkFunction(oracle, `problem.${key}`);
    }
    const dimension = readCount(problem.dimension, "problem.dimension");
    this.#problem = problem;
    this.#claim = { sign: goal === "minimize" ? 1 : -1, quasiconvex: problem.quasiconvex === true };
    this.#box = expandLimits(problem.bounds ?? {}, dimension, "problem.bounds");
    if (!(Number.isFinite(radius) && radius > 0)) {
      throw InputError.expected("options.radius", "a finite number above 0", radius);
    }
    this.#radius = radius;
    const start = clamp(vectorOrZeros(problem.start, dimension, "problem.start"), this.#box);
    const others = scatter(start, this.#box, radius, readCount(samples, "options.samples") - 1);
    this.#candidates = [start, ...others];
  }

  run(): void {
    const points = this.#acceptedPoints();
    for (const { cut, point } of this.#cuts) {
      const other = points.find((accepted) => removes(cut, point, accepted));
      const message = "a cut removes a point that separate accepts";
      if (other) this.report({ kind: "cut", message, point, other });
    }
    if (!this.#problem.objective) return;
    const samples = points.map((point) => this.#examine(point)).filter(({ length }) => length > 0);
    if (points.length > 0 && samples.length === 0) {
      const message = "the objective is infinite at every point: give a start inside its domain";
      this.report({ kind: "no-point", message, point: points[0] });
    }
    // A wrong entry also shows between far points, where it would say nothing new.
    if (this.findings.size > 0) return;
    for (const from of samples) for (const to of samples) this.#compare(from, to);
  }

  report(finding: Finding): void {
    const { kind, term, coordinate } = finding;
    const key = `${kind} ${term} ${coordinate}`;
    if (this.findings.has(key) || this.findings.size === MOST_FINDINGS) return;
    const prefix = term !== undefined && this.#termCount !== 1 ? `term ${term}: ` : "";
    this.findings.set(key, { ...finding, message: prefix + finding.message });
  }

  #acceptedPoints(): Float64Array[] {
    const ask = (point: Float64Array): DeepCut[] => {
      const cuts = this.#separate(point);
      for (const cut of cuts) this.#cuts.push({ cut, point });
      return cuts;
    };
    let anchor = this.#candidates.find((point) => ask(point).length === 0);
    for (const point of this.#candidates) anchor ??= walkInside(point, this.#box, ask);
    if (anchor) return this.#candidates.map((point) => pullInside(point, anchor, ask));
    const message =
      "separate accepted no point: give a start inside the set, or check the cuts' signs";
    this.report({ kind: "no-point", message, point: this.#candidates[0] });
    return [];
  }

  #examine(point: Float64Array): Sample[] {
    const terms = this.#evaluate(point);
    if (terms.length === 0) return terms;
    this.#evaluate(point).forEach((again, term) => {
      const { value, subgradient } = terms[term];
      const sameSlope = point.every((_, j) => again.subgradient[j] === subgradient[j]);
      if (again.value === value && sameSlope) return;
      this.report({ kind: "unrepeatable", message: "two calls at one point differ", point, term });
    });
    for (let coordinate = 0; coordinate < point.length; coordinate++) {
      const neighbors = this.#neighbors(point, coordinate)
        .map((x) => this.#evaluate(x))
        .filter(({ length }) => length > 0);
      terms.forEach((center, term) => {
        const around = neighbors.map((neighbor) => neighbor[term]);
        const finding = checkCoordinate(center, around, coordinate, this.#claim);
        if (finding) this.report({ ...finding, point, term, coordinate });
      });
    }
    return terms;
  }

  #compare(from: Sample[], to: Sample[]): void {
    from.forEach((sample, term) => {
      if (!passes(sample, to[term], this.#claim)) return;
      const message = "the plane from one point passes the function at another";
      const [point, other] = [sample.point, to[term].point];
      this.report({ kind: "subgradient", message, point, other, term });
    });
  }

  #neighbors(point: Float64Array, j: number): Float64Array[] {
    const step = PROBE_STEP * this.#radius * Math.max(1, Math.abs(point[j]));
    return [-step, step]
      .map((move) => clamp(point.with(j, point[j] + move), this.#box))
      .filter((x) => x[j] !== point[j] && this.#separate(x).length === 0);
  }

  #separate(point: Float64Array): DeepCut[] {
    try {
      return askCuts((x) => this.#problem.separate?.(x), point, "separate");
    } catch (error) {
      throw new BrokenOracle(error, point);
    }
  }

  /** No terms: the point is outside the objective's domain. */
  #evaluate(point: Float64Array): Sample[] {
    try {
      const objective = this.#problem.objective?.bind(this.#problem) as SparseObjective;
      const terms = askTerms(objective, point, "objective").map((term) =>
        addTerms([term], point.length),
      );
      if (terms.some(({ value }) => value === this.#claim.sign * Infinity)) return [];
      for (const { value } of terms) readFinite(value, "objective(x).value");
      if (terms.length !== (this.#termCount ??= terms.length)) {
        throw InputError.expected("objective(x)", `${this.#termCount} terms, as before`, terms);
      }
      return terms.map((term) => ({ ...term, point }));
    } catch (error) {
      throw new BrokenOracle(error, point);
    }
  }
}
