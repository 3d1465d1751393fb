// The forms for large proofs against those for small ones.
import { dot, norm } from "@vc/linalg/vectors";
import { expect, test } from "vitest";
import { seeded } from "../../../../../tooling/check/seeded.js";
import { NO_DEADLINE as deadline } from "../deadline.js";
import { cannotBalance } from "./correction.js";
import { carefulChange, quickChange } from "./least-change.js";
import { FLAT, openWay } from "./open-way.js";

const randomRows = (count, n, draw = seeded(count)) =>
  Array.from({ length: count }, () => Float64Array.from(draw.vector(n)));

test("both ways find the change that gives the slope and keeps each group's total", () => {
  const rows = randomRows(20, 5).map((slope, i) => ({
    slope,
    offset: 0,
    group: (i % 5) - 1,
    lift: 1,
  }));
  const scales = Float64Array.from(rows, (_, i) => 0.5 ** (i % 7));
  const request = {
    rows,
    scales,
    sizes: new Float64Array(5).fill(1),
    tiers: [[0, 1], [3]],
    deadline,
  };
  const wanted = Float64Array.of(1, -2, 9, 0, 9);
  const [careful, quick] = [carefulChange(request, 1e-13), quickChange(request)].map(({ solve }) =>
    solve(wanted),
  );
  careful.forEach((change, i) => expect(quick[i]).toBeCloseTo(change, 8));
  const total = (of) => dot(rows.map(of), careful);
  for (const j of [0, 1, 3]) expect(total(({ slope }) => slope[j])).toBeCloseTo(wanted[j], 10);
  for (const g of [0, 1, 2, 3]) expect(total(({ group }) => +(group === g))).toBeCloseTo(0, 10);
});

test("a few cuts in many unbounded variables are given up, unless they can cancel", () => {
  const [a, b, c] = randomRows(3, 50);
  const bounds = { lower: a.map(() => -Infinity), upper: a.map(() => Infinity) };
  const judge = (last) => {
    const items = [a, b, last].map((normal) => ({ normal, weight: 1 / 3, level: 0, group: 0 }));
    return cannotBalance(items, { bounds, deadline });
  };
  expect(judge(c)).toBe(true);
  expect(judge(a.map((entry, j) => -entry - 1e-9 * b[j]))).toBe(false);
});

test("among many rows, a way is open just where they leave one", () => {
  const n = 250;
  const valley = Float64Array.from({ length: n }, (_, j) => Math.cos(j));
  const wayAmong = (slopes, others = []) => {
    const both = slopes.flatMap((slope) => [slope, slope.map((entry) => -entry)]);
    const rows = [...both, ...others].map((slope, i) => ({
      slope: slope.map((entry) => entry / norm(slope)),
      weight: i < both.length ? 1 / Math.sqrt(n) : 0,
    }));
    return openWay(rows, n, deadline);
  };
  const slopes = randomRows(n + 10, n);
  const along = slopes.map((slope) => {
    const share = dot(slope, valley) / dot(valley, valley);
    return slope.map((entry, j) => entry - share * valley[j]);
  });
  expect(wayAmong(slopes)).toBeUndefined();
  // A cut that only falls along one way leaves it open. One on each side closes both.
  const way = wayAmong(along, [valley]);
  expect(Math.abs(dot(way, valley)) / norm(way) / norm(valley)).toBeGreaterThan(1 - FLAT);
  expect(wayAmong(along, [valley, valley.map((entry) => -entry)])).toBeUndefined();
});
