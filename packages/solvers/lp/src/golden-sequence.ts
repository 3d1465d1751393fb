/** A fixed sequence spread evenly over [0, 1), for breaking ties without randomness. */
export function goldenFraction(index: number): number {
  return ((index + 1) * 0.6180339887498949) % 1;
}
