// The forms in the space of the rows against the dense ones.
import { expect, test } from "vitest";
import { seeded } from "../../../../../tooling/check/seeded.js";
import { DualNewton } from "./dual-newton.js";
import { RowSystem } from "./row-system.js";

test("a wide system solves as the dense one does, with a column that has no diagonal", () => {
  const [columns, denseRows] = [301, 12];
  const [wide, dense] = [true, false].map((onlySolves) => {
    const draw = seeded(1);
    const system = new RowSystem({ columns, boxed: columns - 1, denseRows, onlySolves });
    system.matrix.set(draw.vector(columns * denseRows));
    const [weights, v] = [system.perRow(), system.perColumn()];
    weights.set(draw.vector(system.rows).map((at) => 1e3 ** at));
    v.set(draw.vector(columns));
    expect(system.factor(weights)).toBe(true);
    system.solve(v);
    const solution = Array.from(v);
    system.release();
    return solution;
  });
  wide.forEach((entry, j) => expect(entry).toBeCloseTo(dense[j], 9));
});

test("the dual Newton method finds the center, and its leverage scores", () => {
  const [n, k, rho, draw] = [20, 6, 3, seeded(2)];
  const rows = Array.from({ length: k }, (_, i) => {
    const slope = Float64Array.from(draw.vector(n));
    return { slope, offset: 0.1 * i, group: i < 4 ? 0 : -1, weight: 1, dual: 1, slack: 1 };
  });
  const level = { weight: 2, dual: 4, slack: 1 };
  const newton = new DualNewton(n, k, 1, level);
  newton.gram.scales.fill(1);
  newton.hold(rows);
  const all = (value) => new Float64Array(n).fill(value);
  newton.begin({ anchor: all(0), lower: all(-0.1), upper: all(10), cutoff: 0 }, rho, false, 1);
  for (let step = 0; step < 40 && !(newton.miss() < 1e-20); step++) newton.step();

  // The barrier's own gradient vanishes, except where it presses a variable against its side.
  const { move, slacks, levelSlack } = newton;
  const pushes = rows.map(({ weight }, i) => weight / slacks[i]);
  expect(pushes[0] + pushes[1] + pushes[2] + pushes[3]).toBeCloseTo(level.weight / levelSlack, 8);
  move.forEach((at, j) => {
    const slope = rows.reduce((sum, row, i) => sum + pushes[i] * row.slope[j], rho * at);
    if (at === -0.1) expect(slope).toBeGreaterThan(0);
    else expect(slope).toBeCloseTo(0, 8);
  });
  expect(move).toContain(-0.1);

  const system = new RowSystem({ columns: n + 1, boxed: 0, denseRows: k + 1 });
  const [weights, sigma, extra] = [system.perRow(), system.perRow(), system.perColumn()];
  rows.forEach(({ slope, group }, i) => system.setRow(i, [...slope, group < 0 ? 0 : -1], 0));
  system.setRow(k, [...all(0), 1], 0);
  weights.set([...slacks, levelSlack].map((slack) => slack ** -2));
  extra.set(move.map((at) => (at === -0.1 ? 1e20 : rho)));
  system.factor(weights, extra);
  system.leverage(weights, sigma);
  newton.leverage().forEach((score, i) => expect(score).toBeCloseTo(sigma[i], 8));
});
