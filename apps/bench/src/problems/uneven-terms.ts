// A term module whose first few terms are slow. They sleep, so the number of cores does not matter.
import type { Evaluation } from "@vc/oracle";

export default { dimension: 1, bounds: { lower: -9, upper: 9 } };

export const termCount = 256;
export const SLOW = { count: 4, ms: 200 };
export const QUICK_MS = 2;

export function term([x]: Float64Array, index: number): Evaluation {
  const ms = index < SLOW.count ? SLOW.ms : QUICK_MS;
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
  return { value: (x - index) ** 2, subgradient: [2 * (x - index)] };
}
