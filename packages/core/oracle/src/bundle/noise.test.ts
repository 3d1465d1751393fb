import { expect, test } from "vitest";
import { overshootOf } from "./noise.js";

test("last digits excuse a cut that passes the best answer, but not beyond the tolerance", () => {
  // The parts are 1e12, so their last digits come to 0.0036.
  const x = Float64Array.of(1e12);
  const cut = { level: 0.003, normal: Float64Array.of(1), point: x };
  expect(overshootOf(cut, x, 0)).toBe(0);
  expect(overshootOf(cut, x, 0, 0.001)).toBeCloseTo(0.002, 12);
});
