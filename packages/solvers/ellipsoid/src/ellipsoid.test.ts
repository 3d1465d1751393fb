// Whole solves are tested beside those of @vc/cutting-plane, over one table of problems.

import fc from "fast-check";
import { expect, test } from "vitest";
import { Ellipsoid } from "./ellipsoid.js";

function unitBall(n) {
  const axes = new Float64Array(n * n).map((_, k) => (k % (n + 1) === 0 ? 1 : 0));
  return new Ellipsoid(n, { center: new Float64Array(n), axes, scale: 1, logRadius: 0 });
}

const determinant = ([a, b, c, d]) => a * d - b * c;

test("a cut in one dimension keeps exactly the interval that is left", () => {
  const interval = unitBall(1);
  expect(interval.cut(Float64Array.of(2), -1)).toBe(true);
  expect([interval.state.center[0], interval.matrix()[0]]).toEqual([-0.75, 0.25]);
});

test("a cut that leaves nothing changes nothing", () => {
  const ball = unitBall(3);
  expect(ball.cut(Float64Array.of(0, 1, 0), -1)).toBe(false);
  expect(ball.matrix()).toEqual(unitBall(3).matrix());
});

test("the new ellipse holds what the cut leaves, and has the area that it reports", () => {
  const angle = fc.double({ min: 0, max: 7, noNaN: true });
  const depths = fc.double({ min: -0.4, max: 0.99, noNaN: true });
  const holds = fc.property(angle, depths, angle, (facing, depth, at) => {
    const disc = unitBall(2);
    disc.cut(Float64Array.of(Math.cos(facing), Math.sin(facing)), -depth);
    const [a, b, c, d] = disc.matrix();
    const area = determinant([a, b, c, d]);
    expect(Math.log(area) / 2).toBeCloseTo(disc.state.logRadius, 10);
    expect(area).toBeLessThan(1);
    if (Math.cos(at - facing) > -depth) return;
    const [x, y] = [Math.cos(at) - disc.state.center[0], Math.sin(at) - disc.state.center[1]];
    expect(Math.hypot(d * x - b * y, a * y - c * x) / area).toBeLessThanOrEqual(1 + 1e-10);
  });
  fc.assert(holds, { seed: 1, numRuns: 500 });
});

test("cuts that leave only a face at 0 come to an end", () => {
  const ellipsoid = new Ellipsoid(3);
  ellipsoid.enclose({ lower: Float64Array.of(-1, -2, -3), upper: Float64Array.of(3, 2, 1) });
  const slopes = [Float64Array.of(-1, 0, 0), Float64Array.of(0, -1, 0), Float64Array.of(1, 1, 0)];
  const broken = () => slopes.find(([a, b]) => a * center[0] + b * center[1] >= 0);
  const { center } = ellipsoid.state;
  let cuts = 0;
  while (cuts < 50_000 && ellipsoid.cut(broken(), 0)) cuts++;
  ellipsoid.release();
  expect(cuts).toBeLessThan(50_000);
});
