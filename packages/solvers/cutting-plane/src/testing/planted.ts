// Random problems whose optimum is known. They are built in d = (x − optimum) / unit: a convex bowl
// that is least at d = 0, plus a slope that the constraints active there exactly resist.

import { seeded } from "../../../../../tooling/check/seeded.js";
import { dot, minus, plus, times } from "./arrays.js";

/** A convex function of d that is 0 at the origin and nowhere negative. */
function bowl(draw, n) {
  const a = draw.chance(0.3)
    ? times(0, draw.vector(n)).with(draw.whole(0, n - 1), 1)
    : draw.vector(n);
  const rows = Array.from({ length: draw.whole(1, 2 * n) }, () => draw.vector(n));
  const kinds = {
    absolute: (d) => [Math.abs(dot(a, d)), times(Math.sign(dot(a, d)), a)],
    hinge: (d) => [Math.max(0, dot(a, d)), times(dot(a, d) > 0 ? 1 : 0, a)],
    square: (d) => [dot(d, d), times(2, d)],
    length: (d) => [Math.hypot(...d), times(1 / (Math.hypot(...d) || 1), d)],
    largest(d) {
      const row = rows.reduce((p, q) => (Math.abs(dot(q, d)) > Math.abs(dot(p, d)) ? q : p));
      return [Math.abs(dot(row, d)), times(Math.sign(dot(row, d)), row)];
    },
  };
  return draw.pick(Object.values(kinds));
}

/** Bounds, rows and balls in d. `inward` is a direction along which all of them have room. */
function setOf(draw, n) {
  const inward = draw.vector(n).map((entry) => (entry < 0 ? entry - 0.3 : entry + 0.3));
  let slope = times(0, inward);
  const resist = (normal, signed = false) =>
    (slope = plus(slope, times(-draw.between(signed ? -1 : 0, 1) * draw.pick([0, 1, 1]), normal)));
  const unit = (j, sign) => times(0, inward).with(j, sign);

  const style = draw.pick(["box", "box", "box", "wide", "half", "none"]);
  const far = () =>
    style === "none" || (style === "half" && draw.chance(0.5))
      ? Infinity
      : draw.between(1, 10) * (style === "wide" ? 1e6 : 1);
  const lower = inward.map(() => -far());
  const upper = inward.map(() => far());
  const activity = draw.pick([0, 0, 0.3]);
  inward.forEach((entry, j) => {
    if (!draw.chance(activity)) return;
    const fixed = draw.chance(0.25);
    if (fixed || entry > 0) lower[j] = 0;
    if (fixed || entry < 0) upper[j] = 0;
    resist(unit(j, -Math.sign(entry)), fixed);
    if (fixed) inward[j] = 0;
  });

  const size = dot(inward, inward) || 1;
  const across = () => ((v) => minus(v, times(dot(v, inward) / size, inward)))(draw.vector(n));
  const outward = () => minus(across(), times(draw.between(0.3, 1) / Math.sqrt(size), inward));
  const rows = [];
  let repeats = false;
  for (let k = draw.pick([0, 0, 1, 2, 4]); k > 0; k--) {
    const kind = draw.pick(["active", "slack", "equal", "repeated", "opposite", "cycle"]);
    if (kind === "slack" || inward.filter((entry) => entry !== 0).length < 3) {
      rows.push([draw.vector(n), -draw.between(0.1, 3), draw.between(0.1, 3)]);
      continue;
    }
    const a = kind === "active" ? outward() : across();
    const b = across();
    resist(a, kind !== "active");
    repeats ||= kind !== "active" && kind !== "equal";
    rows.push([a, kind === "equal" || kind === "repeated" ? 0 : -Infinity, 0]);
    if (kind === "repeated") rows.push([times(3, a), 0, 0]);
    if (kind === "opposite")
      rows.push(draw.chance(0.5) ? [a, 0, Infinity] : [times(-2, a), -Infinity, 0]);
    if (kind === "cycle") rows.push([b, -Infinity, 0], [times(-1, plus(a, b)), -Infinity, 0]);
  }

  const balls = Array.from({ length: draw.pick([0, 0, 1, 3]) }, () => {
    const active = draw.chance(0.6) && dot(inward, inward) > 0;
    const center = times(-draw.between(1, 4), active ? outward() : draw.vector(n));
    if (active) resist(times(-0.3, center));
    return { center, radius: Math.hypot(...center) + (active ? 0 : draw.between(0.1, 2)) };
  });
  return { lower, upper, rows, balls, slope, repeats };
}

/** Makes the set empty, by two rows or by two balls. */
function spoil(draw, n, { rows, balls }) {
  const a = draw.vector(n).with(0, 1);
  if (draw.chance(0.4)) rows.push([a, 0.1, Infinity], [times(2, a), -Infinity, 0.1]);
  else balls.push({ center: a, radius: 0.8 }, { center: times(-1, a), radius: 0.8 });
}

export function planted(seed) {
  const draw = seeded(seed);
  const n = draw.pick([1, 2, 2, 3, 3, 4, 5, 6, 8, 12]);
  const set = setOf(draw, n);
  const empty = draw.chance(0.1);
  if (empty) spoil(draw, n, set);

  const rescaled = draw.chance(0.3);
  const units = draw.vector(n).map((entry) => (rescaled ? 10 ** (2 * entry) : 1));
  const solution = draw.vector(n).map((entry, j) => entry * units[j] * draw.pick([1, 1, 50]));
  const toD = (x) => minus(x, solution).map((entry, j) => entry / units[j]);
  const toX = (d) => d.map((entry, j) => solution[j] + entry * units[j]);
  const perUnit = (normal) => normal.map((entry, j) => entry / units[j]);

  const goal = draw.pick(["minimize", "minimize", "minimize", "maximize", "findFeasible"]);
  const sign = goal === "maximize" ? -1 : 1;
  const optimum = draw.pick([0, 1, -30, 1e4]);
  const height = draw.pick([1, 1, 0.01, 100]);
  const bowls = Array.from({ length: draw.pick([1, 1, 2, 5, 40]) }, () => bowl(draw, n));
  const terms = (x) => {
    const d = toD(x);
    const parts = [[optimum / height + dot(set.slope, d), set.slope], ...bowls.map((f) => f(d))];
    return parts.map(([value, gradient]) => ({
      value: sign * height * value,
      subgradient: perUnit(times(sign * height, gradient)),
    }));
  };
  const total = (x) =>
    terms(x).reduce((sum, term) => ({
      value: sum.value + term.value,
      subgradient: plus(sum.subgradient, term.subgradient),
    }));

  const form = draw.pick(["total", "total", "terms", "terms", "inexact", "quasiconvex"]);
  const error = draw.pick([1e-8, 1e-8, 1e-3]);
  const objectives = {
    total,
    terms,
    inexact(x) {
      const { value, subgradient } = total(x);
      return { value: value - sign * error * Math.sin(1e6 * dot(x, x)) ** 2, subgradient, error };
    },
    quasiconvex(x) {
      const { value, subgradient } = total(x);
      return { value: sign * optimum + Math.asinh(value - sign * optimum), subgradient };
    },
  };

  const depth = draw.pick([1, 1, 1, 0]);
  const several = draw.chance(0.5);
  const separate = (x) => {
    const cuts = set.balls.flatMap(({ center, radius }) => {
      const away = minus(toD(x), center);
      const distance = Math.hypot(...away);
      const cut = {
        normal: perUnit(times(1 / distance, away)),
        violation: depth * (distance - radius),
      };
      return distance > radius ? [cut] : [];
    });
    return several ? cuts : cuts[0];
  };

  const constraints = (x) =>
    set.balls.map(({ center, radius }) => {
      const away = minus(toD(x), center);
      return { value: dot(away, away) - radius ** 2, subgradient: perUnit(times(2, away)) };
    });

  const matrix = set.rows.map(([a]) => perUnit(a));
  const limits = (side) => set.rows.map((row, i) => row[side] + dot(matrix[i], solution));
  const problem = {
    dimension: n,
    objective: objectives[form],
    separate: set.balls.length > 0 ? separate : undefined,
    bounds: { lower: toX(set.lower), upper: toX(set.upper) },
    linear: { matrix, lower: limits(1), upper: limits(2) },
    start: draw.chance(0.6) ? toX(times(draw.pick([0, 1, 20]), draw.vector(n))) : undefined,
    quasiconvex: form === "quasiconvex",
  };
  const loose = form === "inexact" && error > 1e-7;
  return {
    problem,
    goal,
    optimum: sign * optimum,
    empty,
    exact: total,
    constraints,
    solution,
    units,
    height,
    repeats: set.repeats,
    loose,
    shallow: depth === 0,
    draw,
  };
}
