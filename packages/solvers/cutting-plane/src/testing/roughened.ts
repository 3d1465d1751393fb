// Planted problems as real oracles give them. Each change keeps the optimum known, and says by how
// much the rounding or the noise that it brings may move it: its `slack`.

import { accurateDot } from "@vc/linalg/vectors";
import { dot, minus, plus, sixDigits, times } from "./arrays.js";
import { planted } from "./planted.js";

const EPSILON = Number.EPSILON;
const sizeOf = (a, b) => dot(a.map(Math.abs), Array.from(b, Math.abs));
const eachTerm = (answer, change) => (Array.isArray(answer) ? answer.map(change) : change(answer));

/** A matrix with columns like (Unix time, 1), or with two that are nearly parallel; and its inverse. */
function skewed(draw, n) {
  const identity = () => Array.from({ length: n }, (_, i) => new Array(n).fill(0).with(i, 1));
  const [matrix, inverse] = [identity(), identity()];
  const size = 10 ** draw.between(3, 12);
  if (draw.chance(0.6)) {
    for (let j = 1; j < n; j++) {
      const offset = j === 1 || draw.chance(0.3) ? size * draw.between(0.1, 1) : 0;
      [matrix[0][j], inverse[0][j]] = [offset, -offset];
    }
  } else {
    [matrix[0][1], matrix[1][1], inverse[0][1], inverse[1][1]] = [1, 1 / size, -size, size];
  }
  return { matrix, inverse };
}

/** The same problem in x, where the planted variables are u = solution + M (x − center). */
function changeVariables(given) {
  const { problem, solution, units, draw } = given;
  const n = problem.dimension;
  if (n === 1) return given;
  const skew = skewed(draw, n);
  const scales = draw.vector(n).map((entry) => 10 ** (draw.pick([0, 0, 4]) * entry));
  const matrix = skew.matrix.map((row, i) => row.map((entry, j) => units[i] * entry * scales[j]));
  const origin = draw.vector(n).map((entry) => entry * draw.pick([1, 30]));
  const center = skew.inverse.map((row, j) => dot(row, origin) / scales[j]);
  const columns = center.map((_, j) => matrix.map((row) => row[j]));
  const doubled = matrix.map((row) => [...row, ...times(-1, row)]);
  const toU = (x) => {
    const both = [...x, ...center];
    return doubled.map((row, i) => accurateDot(solution[i], row, both));
  };
  const pull = (normal) => columns.map((column) => accurateDot(0, column, normal));
  const pulled = (oracle, key) => (x) => {
    const answer = oracle(toU(x));
    return answer && eachTerm(answer, (item) => ({ ...item, [key]: item[key] && pull(item[key]) }));
  };

  const { bounds, linear } = problem;
  const rows = [
    ...linear.matrix.map((row, i) => [row, linear.lower[i], linear.upper[i]]),
    ...solution.map((_, j) => [times(0, solution).with(j, 1), bounds.lower[j], bounds.upper[j]]),
  ].filter(([, lower, upper]) => lower > -Infinity || upper < Infinity);
  const limits = (side) =>
    rows.map((row) => accurateDot(row[side] - dot(row[0], solution), pull(row[0]), center));
  const open = (sign) => center.map(() => sign * Infinity);
  // How far apart in the planted units the doubles near the optimum are.
  const grain = EPSILON * Math.max(...matrix.map((row, i) => sizeOf(row, center) / units[i]));
  const steepness = sizeOf(units, given.exact(plus(solution, units)).subgradient) + given.height;
  return {
    ...given,
    problem: {
      ...problem,
      objective: pulled(problem.objective, "subgradient"),
      separate: problem.separate && pulled(problem.separate, "normal"),
      bounds: { lower: open(-1), upper: open(1) },
      linear: { matrix: rows.map(([row]) => pull(row)), lower: limits(1), upper: limits(2) },
      start: undefined,
    },
    exact: (x) => given.exact(toU(x)),
    // Rounded, rows that repeat each other agree near the optimum only.
    isFragile: given.repeats,
    slack: given.slack + 16 * grain * steepness,
  };
}

function scaleObjective(given) {
  const { solution, units } = given;
  const factor = 10 ** given.draw.between(-14, 10);
  const scale = ({ value, subgradient, error }) => {
    return {
      value: factor * value,
      subgradient: times(factor, subgradient),
      error: error && factor * error,
    };
  };
  return {
    ...given,
    problem: { ...given.problem, objective: (x) => eachTerm(given.problem.objective(x), scale) },
    exact: (x) => scale(given.exact(x)),
    optimum: factor * given.optimum,
    height: factor * given.height,
    unit: factor,
    roundingAt: given.roundingAt && ((x) => factor * given.roundingAt(x)),
    // The last digits of the optimum, which a gap of 1e-6 no longer hides.
    slack:
      factor * given.slack +
      factor * 16 * EPSILON * sizeOf(solution, given.exact(plus(solution, units)).subgradient),
  };
}

/** Values, and some slopes, in float32 or to six digits; or values better than the truth by up to a MIP gap of 1e-4. */
function addNoise(given) {
  const sign = given.goal === "maximize" ? -1 : 1;
  const [share, blur] = given.draw.pick([
    [6e-8, Math.fround],
    [5e-6, sixDigits],
    [1e-4, (value, x) => value - sign * 1e-4 * Math.abs(value) * Math.sin(1e9 * dot(x, x)) ** 2],
  ]);
  const blursSlopes = share < 1e-4 && given.draw.chance(0.5);
  const objective = (x) =>
    eachTerm(given.problem.objective(x), (term) => {
      if (!term.subgradient) return term;
      const subgradient = term.subgradient.map((entry) => (blursSlopes ? blur(entry) : entry));
      return { ...term, value: blur(term.value, x), subgradient };
    });
  const slack = given.slack + 2 * share * (Math.abs(given.optimum) + given.height);
  return { ...given, problem: { ...given.problem, objective }, slack };
}

/** Leaves the inequalities among the rows to `separate`. */
function hideRows(given) {
  const { linear, separate } = given.problem;
  const rows = linear.matrix.map((row, i) => [row, linear.lower[i], linear.upper[i]]);
  const known = rows.filter(([, lower, upper]) => lower === upper);
  const cutsOf = (x) =>
    rows
      .filter((row) => !known.includes(row))
      .flatMap(([row, lower, upper]) => [
        { normal: row, violation: dot(row, x) - upper },
        { normal: times(-1, row), violation: lower - dot(row, x) },
      ])
      .filter(({ violation }) => violation > 0);
  const [matrix, lower, upper] = [0, 1, 2].map((k) => known.map((row) => row[k]));
  if (known.length === rows.length) return given;
  return {
    ...given,
    problem: {
      ...given.problem,
      linear: { matrix, lower, upper },
      separate: (x) => [...cutsOf(x), ...[separate?.(x) ?? []].flat()],
    },
    isFragile: given.repeats,
  };
}

/** The cuts of `separate` in float32 or to six digits. Points are still accepted as before. */
function roundCuts(given) {
  const { problem, solution, units, draw } = given;
  const [share, blur] = draw.pick([
    [6e-8, Math.fround],
    [5e-6, sixDigits],
  ]);
  if (!problem.separate) return given;
  const round = ({ normal, violation }) => {
    return { normal: normal.map((entry) => blur(entry)), violation: violation && blur(violation) };
  };
  const separate = (x) => {
    const answer = problem.separate(x);
    return answer && eachTerm(answer, round);
  };
  const steepness = sizeOf(units, given.exact(plus(solution, units)).subgradient) + given.height;
  return {
    ...given,
    problem: { ...problem, separate },
    slack: given.slack + 2 * share * steepness,
  };
}

/** Answers that are what is left of larger numbers, as when a slope is added and taken away again. */
function addCancellation(given) {
  const { problem, solution, units, height, draw } = given;
  const size = height * 10 ** draw.between(0, 6);
  const slope = draw.vector(units.length).map((entry, j) => (size * entry) / units[j]);
  const objective = (x) => {
    const lift = dot(slope, minus(x, solution));
    return eachTerm(problem.objective(x), (term) => ({
      ...term,
      value: term.value + lift - lift,
      subgradient: minus(plus(term.subgradient, slope), slope),
    }));
  };
  // What one answer at x loses, over all of its terms.
  const terms = [problem.objective(solution)].flat().length;
  const roundingAt = (x) => terms * EPSILON * sizeOf(slope, minus(x, solution));
  return { ...given, problem: { ...problem, objective }, roundingAt };
}

/** Adds a barrier that is least at the optimum, and infinite outside a ball that holds the start. */
function addDomain(given) {
  const { problem, solution, units, height, draw } = given;
  const sign = given.goal === "maximize" ? -1 : 1;
  const radius = draw.pick([0.1, 1, 30]);
  const barrier = (x) => {
    const d = minus(x, solution).map((entry, j) => entry / units[j] / radius);
    const room = 1 - dot(d, d);
    if (!(room > 0)) return { value: sign * Infinity };
    const subgradient = d.map((entry, j) => (2 * sign * height * entry) / room / units[j] / radius);
    return { value: -sign * height * Math.log(room), subgradient };
  };
  const added = (answer, term) => {
    if (Array.isArray(answer)) return [...answer, term];
    if (!term.subgradient) return term;
    const subgradient = plus(answer.subgradient, term.subgradient);
    return { ...answer, value: answer.value + term.value, subgradient };
  };
  const isFree = !problem.separate && problem.linear.matrix.length === 0 && !problem.quasiconvex;
  const offset = draw.vector(units.length).map((entry, j) => (entry * units[j] * radius) / 4);
  if (!isFree || given.empty) return given;
  return {
    ...given,
    problem: {
      ...problem,
      objective: (x) => added(problem.objective(x), barrier(x)),
      start: plus(solution, offset),
    },
    exact: (x) => added(given.exact(x), barrier(x)),
  };
}

/** Gives the balls as `constraints`. */
function useConstraints(given) {
  const { problem, constraints } = given;
  return { ...given, problem: { ...problem, separate: undefined, constraints } };
}

/** Adds the cuts from a point near by as minorants, and gives only those where they are enough. */
function addHeuristic(given) {
  const { problem, units, draw } = given;
  if (problem.quasiconvex) return given;
  const sign = given.goal === "maximize" ? -1 : 1;
  const shift = draw.vector(units.length).map((entry, j) => 0.1 * entry * units[j]);
  let run;
  const objective = (x) => {
    const near = [problem.objective(plus(x, shift))].flat().map(({ value, subgradient }) => {
      return { value: value - dot(subgradient, shift), subgradient };
    });
    const total = near.reduce((sum, { value }) => sum + value, 0);
    if (run && sign * total > sign * run.threshold)
      return near.map((cut) => ({ ...cut, error: Infinity }));
    return [problem.objective(x)].flat().map((term, k) => ({ ...term, minorants: [near[k]] }));
  };
  const onStart = (started) => (run = started);
  return { ...given, problem: { ...problem, objective, onStart } };
}

const changes = {
  useConstraints,
  addHeuristic,
  changeVariables,
  scaleObjective,
  addNoise,
  hideRows,
  roundCuts,
  addCancellation,
  addDomain,
};
const RECIPES = [
  ...[
    [],
    ["addCancellation"],
    ["changeVariables"],
    ["changeVariables"],
    ["scaleObjective"],
    ["addNoise"],
    ["addDomain"],
  ],
  ["scaleObjective", "changeVariables"],
];

/** A planted problem, as it is or changed. `unit` is what a value of 1 has become. */
export function roughened(seed, recipe = RECIPES[seed % RECIPES.length]) {
  const plain = { ...planted(seed), slack: 0, unit: 1 };
  return {
    ...recipe.reduce((given, name) => changes[name](given), plain),
    recipe: recipe.join("+"),
  };
}
