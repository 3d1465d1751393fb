// The forms that eliminate the heights, or work in the space of the rows, against the plain one.
import { expect, test } from "vitest";
import { seeded } from "../../../../../tooling/check/seeded.js";
import { DualNewton } from "./dual-newton.js";
import { liftedSystem } from "./lifted-system.js";
import { RowSystem } from "./row-system.js";

/** Every height is a column, and the level row comes first. */
function plainSystem({ variables: n, groups, rows, level }, boxed = n) {
  const heights = (entry) => Array.from({ length: groups }, (_, g) => entry(g));
  const all = rows.map(({ slope, group, lift = 1 }) => [
    ...slope,
    ...heights((g) => (g === group ? -lift : 0)),
  ]);
  if (level !== undefined) all.unshift([...new Float64Array(n), ...heights(() => 1)]);
  const system = new RowSystem({ columns: n + groups, boxed, denseRows: all.length });
  all.forEach((row, i) => system.setRow(i, row, 0));
  return system;
}

/** Groups of one to three rows, and a few rows of none. All but `dense` touch `span` neighbours. */
function randomRows(n, groups, dense, span) {
  const draw = seeded(n + groups);
  return Array.from({ length: groups + 3 }, (_, g) =>
    Array.from({ length: 1 + ((g + 2) % 3) }, () => ({
      slope: Float64Array.from(draw.vector(n), (entry, j) =>
        g < dense || (j + n - (g % n)) % n < span ? entry : 0,
      ),
      offset: 0,
      group: g < groups ? g : -1,
      lift: 1 + (g % 2),
    })),
  )
    .flat()
    .reverse();
}

test.each([
  { name: "dense groups", n: 6, groups: 9, dense: 99, level: 0 },
  { name: "no level row", n: 6, groups: 9, dense: 99 },
  { name: "dense and sparse groups", n: 70, groups: 30, dense: 4, span: 3, level: 0 },
  { name: "a diagonal and few dense rows", n: 201, groups: 40, dense: 3, span: 1, level: 0 },
  { name: "a band and few dense rows", n: 201, groups: 40, dense: 3, span: 4, level: 0 },
  { name: "one group and sparse rows", n: 201, groups: 1, dense: 1, span: 2, level: 0 },
])("$name give what the plain system gives", ({ n, groups, dense, span, level }) => {
  const lifted = { variables: n, groups, rows: randomRows(n, groups, dense, span), level };
  const [eliminated, plain] = [liftedSystem(lifted), plainSystem(lifted)].map((system, k) => {
    expect(system instanceof RowSystem).toBe(k === 1);
    const draw = seeded(1);
    const [weights, sigma, product] = [system.perRow(), system.perRow(), system.perRow()];
    const [v, transposed, extra] = [system.perColumn(), system.perColumn(), system.perColumn()];
    weights.set(draw.vector(system.rows).map((at) => 30 ** at));
    v.set(draw.vector(system.columns));
    extra.fill(0.5, 0, n);
    system.apply(v, product);
    system.applyTransposed(weights, transposed);
    const last = weights[system.rows - 1];
    let form;
    expect(system.factor(weights.fill(0, -1), extra)).toBe(true);
    system.admit(system.rows - 1, (_, found) => ((form = found), last));
    system.solve(v);
    system.leverage(weights.fill(last, -1), sigma);
    const all = [...product, ...transposed, form, ...v, ...sigma, system.halfLogDet()];
    system.release();
    return all;
  });
  plain.forEach((entry, j) => expect(eliminated[j]).toBeCloseTo(entry, 8));
});

test.each([1, 3])("the dual Newton method finds the center of %d groups, and σ", (groups) => {
  const [n, k, rho, draw] = [20, 6, 3, seeded(2)];
  const rows = Array.from({ length: k }, (_, i) => {
    const slope = Float64Array.from(draw.vector(n));
    return { slope, offset: 0.1 * i, group: i < 4 ? i % groups : -1, weight: 1, dual: 1, slack: 1 };
  });
  const level = { weight: 2, dual: 4, slack: 1 };
  const newton = new DualNewton(n, k, groups, level);
  newton.gram.scales.fill(1);
  newton.hold(rows);
  const all = (value) => new Float64Array(n).fill(value);
  newton.begin({ anchor: all(0), lower: all(-0.1), upper: all(10), cutoff: 0 }, rho, false, 1);
  for (let step = 0; step < 40 && !(newton.miss() < 1e-20); step++) newton.step();

  // The barrier's own gradient vanishes, except where it presses a variable against its side.
  const { move, slacks, levelSlack } = newton;
  const pushes = rows.map(({ weight }, i) => weight / slacks[i]);
  for (let g = 0; g < groups; g++) {
    const sum = pushes.reduce((sum, push, i) => sum + (rows[i].group === g ? push : 0), 0);
    expect(sum).toBeCloseTo(level.weight / levelSlack, 8);
  }
  move.forEach((at, j) => {
    const slope = rows.reduce((sum, row, i) => sum + pushes[i] * row.slope[j], rho * at);
    if (at === -0.1) expect(slope).toBeGreaterThan(0);
    else expect(slope).toBeCloseTo(0, 8);
  });
  expect(move).toContain(-0.1);

  const system = plainSystem({ variables: n, groups, rows, level: 0 }, 0);
  const [weights, sigma, extra] = [system.perRow(), system.perRow(), system.perColumn()];
  weights.set([levelSlack, ...slacks].map((slack) => slack ** -2));
  extra.set(move.map((at) => (at === -0.1 ? 1e20 : rho)));
  system.factor(weights, extra);
  system.leverage(weights, sigma);
  newton.leverage().forEach((score, i) => expect(score).toBeCloseTo(sigma[(i + 1) % (k + 1)], 8));
});
