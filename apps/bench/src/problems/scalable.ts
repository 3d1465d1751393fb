// Problems that can be had in any size, for timing the solver.
import { dot } from "@vc/linalg/vectors";
import type { SparseEvaluation, SparseProblem } from "@vc/oracle";
import { total } from "@vc/problems";
import { Random } from "../random.js";
import { argmax, range, sparseRows, vectorOf } from "../vectors.js";

export const BOX = { lower: -10, upper: 10 };

/** A sum of `count` terms, each the largest of eight dense affine functions. */
export function maxima(n: number, count: number): SparseProblem {
  const random = new Random(count);
  const terms = range(count).map(() => ({
    slopes: range(8).map(() => random.normals(n)),
    offsets: random.uniforms(8, 0, 3),
  }));
  const objective = (x: Float64Array): SparseEvaluation[] =>
    terms.map(({ slopes, offsets }) => {
      const values = slopes.map((slope, i) => dot(slope, x) + offsets[i]);
      const top = argmax(values.length, (i) => values[i]);
      return { value: values[top], subgradient: slopes[top] };
    });
  return { dimension: n, bounds: BOX, start: vectorOf(n, () => 2), objective };
}

/** 1 + Σ w (x − c)², with curvatures from 1 to 10 and no bounds. */
export function bowl(n: number): SparseProblem {
  const center = vectorOf(n, (j) => Math.sin(j * j));
  return {
    dimension: n,
    objective(x) {
      const subgradient = x.map((at, j) => 2 * (1 + (9 * j) / n) * (at - center[j]));
      const value = x.reduce((sum, at, j) => sum + (subgradient[j] * (at - center[j])) / 2, 1);
      return { value, subgradient };
    },
  };
}

export interface Features {
  bounds: boolean;
  /** Up to 100 rows of 10 entries each. */
  rows: boolean;
  /** The oracle gives a sparse term for each variable, and does not add them up. */
  terms: boolean;
}

/** Σ (x[j] − c[j])² + |x[j] − x[j + 1]|, around a ring: a signal to be denoised. */
export function ring(n: number, { bounds, rows, terms }: Features): SparseProblem {
  const random = new Random(n);
  const signal = vectorOf(n, (j) => Math.sin(j / 20) + random.normal() / 2);
  const parts = (x: Float64Array): SparseEvaluation[] =>
    Array.from(x, (at, j) => {
      const next = (j + 1) % n;
      const [miss, jump] = [at - signal[j], at - x[next]];
      const values = [2 * miss + Math.sign(jump), -Math.sign(jump)];
      return { value: miss * miss + Math.abs(jump), subgradient: { indices: [j, next], values } };
    });
  const entries = range(Math.min(n / 2, 100)).map(() =>
    random
      .shuffle(range(n))
      .slice(0, 10)
      .map((j): [number, number] => [j, random.normal()]),
  );
  return {
    dimension: n,
    objective: terms ? parts : total(parts),
    ...(bounds && { bounds: BOX }),
    ...(rows && { linear: { matrix: sparseRows(n, entries), upper: 1 } }),
  };
}
