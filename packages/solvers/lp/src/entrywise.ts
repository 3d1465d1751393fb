// The loops over whole vectors that a solve repeats. They are kept apart from the code that calls a
// factorization: the engine recompiles that code for each new kind of factor, and a loop inside it
// would run slowly each time, which shows in the first solves of a process.

/** out = factor · a · b. */
export function setProduct(
  out: Float64Array,
  factor: number,
  a: Float64Array,
  b: Float64Array,
): void {
  for (let k = 0; k < out.length; k++) out[k] = factor * a[k] * b[k];
}

/** out += factor · a · b. */
export function addProduct(
  out: Float64Array,
  factor: number,
  a: Float64Array,
  b: Float64Array,
): void {
  for (let k = 0; k < out.length; k++) out[k] += factor * a[k] * b[k];
}

/** out = a + factor · b. Either may be `out` itself. */
export function setSum(out: Float64Array, a: Float64Array, factor: number, b: Float64Array): void {
  for (let k = 0; k < out.length; k++) out[k] = a[k] + factor * b[k];
}

/** Σ weight · a². */
export function weightedSquare(weights: Float64Array, a: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += weights[k] * a[k] * a[k];
  return sum;
}

export function negate(a: Float64Array): void {
  for (let k = 0; k < a.length; k++) a[k] = -a[k];
}

export function invert(a: Float64Array): void {
  for (let k = 0; k < a.length; k++) a[k] = 1 / a[k];
}
