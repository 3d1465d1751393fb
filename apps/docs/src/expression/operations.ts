import type { Point } from "../drawing/plane.js";

/** A value with a subgradient in x and y. */
export interface Dual {
  value: number;
  slope: Point;
  /** Where a logarithm or a root has no value or slope: minus its argument, a constraint that is broken. */
  outside?: Dual;
  /** Set where the chain rule met 0 · ∞ and took it for 0, which may be no subgradient. */
  indeterminate?: true;
}

export interface Operation {
  /** Whether it takes two or more arguments, and not one. */
  variadic: boolean;
  apply(...args: Dual[]): Dual;
}

/** The chain rule. A zero slope stays zero under an infinite rate, as for sqrt(x^2) at 0. */
function chain(value: number, ...parts: [rate: number, inner: Dual][]): Dual {
  const result: Dual = { value, slope: [0, 0], outside: undefined, indeterminate: undefined };
  for (const [rate, { slope, outside, indeterminate }] of parts) {
    for (const j of [0, 1]) if (slope[j] !== 0) result.slope[j] += rate * slope[j];
    result.outside ??= outside;
    if (indeterminate || (rate === Infinity && !slope.some(Boolean))) result.indeterminate = true;
  }
  return result;
}

export const isFiniteDual = ({ value, slope }: Dual): boolean =>
  [value, ...slope].every(Number.isFinite);

/** Marks a result that is not finite because `u` is not positive. */
function needsPositive(u: Dual, result: Dual): Dual {
  return u.value > 0 || isFiniteDual(result)
    ? result
    : { ...result, outside: result.outside ?? negate(u) };
}

function onPositives(operation: Operation): Operation {
  return { variadic: false, apply: (u) => needsPositive(u, operation.apply(u)) };
}

function unary(f: (u: number) => number, derivative: (u: number) => number): Operation {
  return { variadic: false, apply: (u) => chain(f(u.value), [derivative(u.value), u]) };
}

/** At a tie, the slope of any argument that attains the extreme is a subgradient. */
function extreme(pick: (...values: number[]) => number): Operation {
  const apply = (...args: Dual[]): Dual => {
    const value = pick(...args.map((u) => u.value));
    return (
      args.find((u) => u.value === value) ??
      chain(value, ...args.map((u): [number, Dual] => [0, u]))
    );
  };
  return { variadic: true, apply };
}

function hypot(...args: Dual[]): Dual {
  const value = Math.hypot(...args.map((u) => u.value));
  return chain(value, ...args.map((u): [number, Dual] => [u.value / (value || 1), u]));
}

function power(u: Dual, v: Dual): Dual {
  const value = u.value ** v.value;
  const byBase = v.value === 0 ? 0 : v.value * u.value ** (v.value - 1);
  const result = chain(value, [byBase, u], [value === 0 ? 0 : value * Math.log(u.value), v]);
  return Number.isInteger(v.value) ? result : needsPositive(u, result);
}

export const negate = (u: Dual): Dual => chain(-u.value, [-1, u]);

export const subtract = (u: Dual, v: Dual): Dual => chain(u.value - v.value, [1, u], [-1, v]);

export const OPERATORS = new Map<string, (u: Dual, v: Dual) => Dual>([
  ["+", (u, v) => chain(u.value + v.value, [1, u], [1, v])],
  ["-", subtract],
  ["*", (u, v) => chain(u.value * v.value, [v.value, u], [u.value, v])],
  ["/", (u, v) => chain(u.value / v.value, [1 / v.value, u], [-u.value / v.value ** 2, v])],
  ["^", power],
  ["**", power],
]);

const logarithm = onPositives(unary(Math.log, (u) => 1 / u));

export const FUNCTIONS = new Map<string, Operation>([
  ["abs", unary(Math.abs, Math.sign)],
  ["max", extreme(Math.max)],
  ["min", extreme(Math.min)],
  ["hypot", { variadic: true, apply: hypot }],
  ["sqrt", onPositives(unary(Math.sqrt, (u) => 0.5 / Math.sqrt(u)))],
  ["exp", unary(Math.exp, Math.exp)],
  ["ln", logarithm],
  ["log", logarithm],
  ["sin", unary(Math.sin, Math.cos)],
  ["cos", unary(Math.cos, (u) => -Math.sin(u))],
]);
