/** A fixed sequence spread evenly over [0, 1), for breaking ties without randomness. */
export function goldenFraction(index: number): number {
  const multiple = (index + 1) * 0.6180339887498949;
  // Many times quicker than `% 1`.
  return multiple - Math.floor(multiple);
}
