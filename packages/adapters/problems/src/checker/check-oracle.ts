import { InputError } from "@vc/linalg";
import type { SparseProblem } from "@vc/oracle";
import { addTerms, askCuts, type DeepCut, dense, readTerms } from "../answers.js";
import {
  checkFunction,
  expandLimits,
  type Interval,
  readCount,
  readFinite,
  vectorOrZeros,
} from "../checks.js";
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
 * relative to the numbers involved. `minorants` are held against the values at every point, and
 * each of `constraints` is checked as a convex function. The oracles must be synchronous.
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

/** The objective or the constraints. Either answers with a list of functions of one shape. */
interface Subject {
  name: "objective" | "constraints";
  claim: Claim;
  count?: number;
}

class Probe {
  readonly findings = new Map<string, Finding>();
  readonly #problem: SparseProblem;
  readonly #subjects: Subject[];
  readonly #box: Interval;
  readonly #radius: number;
  readonly #candidates: Float64Array[];
  readonly #cuts: { cut: DeepCut; point: Float64Array }[] = [];

  constructor(problem: SparseProblem, options: CheckOptions) {
    const keys = [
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
    InputError.checkKeys("problem", problem, keys);
    InputError.checkKeys("options", options, ["goal", "samples", "radius"]);
    const { goal = "minimize", samples = DEFAULT_SAMPLES, radius = 1 } = options;
    if (goal !== "minimize" && goal !== "maximize") {
      throw InputError.expected("options.goal", '"minimize" or "maximize"', goal);
    }
    for (const key of ["objective", "separate", "constraints"] as const) {
      const needed = key === "objective" && !("separate" in problem || "constraints" in problem);
      const oracle = (problem as Record<typeof key, unknown>)[key];
      if (needed || oracle !== undefined) checkFunction(oracle, `problem.${key}`);
    }
    const dimension = readCount(problem.dimension, "problem.dimension");
    this.#problem = problem;
    const claim = { sign: goal === "minimize" ? 1 : -1, quasiconvex: problem.quasiconvex === true };
    const subjects: Subject[] = [
      { name: "objective", claim },
      { name: "constraints", claim: { sign: 1, quasiconvex: false } },
    ];
    this.#subjects = subjects.filter(({ name }) => problem[name] !== undefined);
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
    for (const subject of this.#subjects) this.#check(subject, points);
  }

  #check(subject: Subject, points: Float64Array[]): void {
    const known = this.findings.size;
    const samples = points
      .map((point) => this.#examine(subject, point))
      .filter(({ length }) => length > 0);
    if (points.length > 0 && samples.length === 0 && subject.name === "objective") {
      const message = "the objective is infinite at every point: give a start inside its domain";
      this.report({ kind: "no-point", message, point: points[0] });
    }
    // A wrong entry also shows between far points, where it would say nothing new.
    if (this.findings.size > known) return;
    for (const from of samples) for (const to of samples) this.#compare(subject, from, to);
  }

  report(finding: Finding, subject?: Subject): void {
    const { kind, term, coordinate } = finding;
    const key = `${kind} ${subject?.name} ${term} ${coordinate}`;
    if (this.findings.has(key) || this.findings.size === MOST_FINDINGS) return;
    if (subject?.name === "constraints") {
      const message = `constraint ${term}: ${finding.message}`;
      return void this.findings.set(key, { ...finding, message, constraint: true });
    }
    const prefix = term !== undefined && subject?.count !== 1 ? `term ${term}: ` : "";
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

  #examine(subject: Subject, point: Float64Array): Sample[] {
    const terms = this.#evaluate(subject, point);
    if (terms.length === 0) return terms;
    this.#evaluate(subject, point).forEach((again, term) => {
      const { value, subgradient } = terms[term];
      const sameSlope = point.every((_, j) => again.subgradient[j] === subgradient[j]);
      if (again.value === value && sameSlope) return;
      this.report(
        { kind: "unrepeatable", message: "two calls at one point differ", point, term },
        subject,
      );
    });
    for (let coordinate = 0; coordinate < point.length; coordinate++) {
      const neighbors = this.#neighbors(point, coordinate)
        .map((x) => this.#evaluate(subject, x))
        .filter(({ length }) => length > 0);
      terms.forEach((center, term) => {
        const around = neighbors.map((neighbor) => neighbor[term]);
        const finding = checkCoordinate(center, around, coordinate, subject.claim);
        if (finding) this.report({ ...finding, point, term, coordinate }, subject);
      });
    }
    return terms;
  }

  #compare(subject: Subject, from: Sample[], to: Sample[]): void {
    const { claim } = subject;
    from.forEach((sample, term) => {
      const where = { point: sample.point, other: to[term].point, term };
      if (passes(sample, to[term], claim)) {
        const message = "the plane from one point passes the function at another";
        this.report({ kind: "subgradient", message, ...where }, subject);
      }
      const minorants = (!claim.quasiconvex && sample.minorants) || [];
      const k = minorants.findIndex((cut) =>
        passes(
          {
            value: cut.value,
            subgradient: dense(cut.subgradient, sample.point.length),
            point: sample.point,
          },
          to[term],
          claim,
        ),
      );
      if (k < 0) return;
      const message = `minorants[${k}] passes the function`;
      this.report({ kind: "minorant", message, ...where }, subject);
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
  #evaluate(subject: Subject, point: Float64Array): Sample[] {
    const { name, claim } = subject;
    try {
      const answer = this.#problem[name]!(point.slice());
      const isEmpty = name === "constraints" && Array.isArray(answer) && answer.length === 0;
      const terms = (isEmpty ? [] : readTerms(answer, point.length, name)).map((term) =>
        addTerms([term], point.length),
      );
      if (terms.some(({ value }) => value === claim.sign * Infinity)) return [];
      for (const { value } of terms) readFinite(value, `${name}(x).value`);
      if (terms.length !== (subject.count ??= terms.length)) {
        throw InputError.expected(`${name}(x)`, `${subject.count} terms, as before`, terms);
      }
      return terms.map((term) => ({ ...term, point }));
    } catch (error) {
      throw new BrokenOracle(error, point);
    }
  }
}
