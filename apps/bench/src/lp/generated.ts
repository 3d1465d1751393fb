// Seeded LPs. Each size is that of the LP's own matrix.
import { dot } from "@vc/linalg/vectors";
import type { Model } from "@vc/lp";
import { Random } from "../random.js";
import { range, sparseRows, vectorOf } from "../vectors.js";

export interface GeneratedLp {
  name: string;
  /** `growth` multiplies the number of rows. */
  build(growth?: number): Model;
}

/** Minimize t with |a·w − y| ≤ t, as two rows for each observation (a, y). */
function minimax(
  rows: number,
  columns: number,
  observe: (i: number) => [Float64Array, number],
): Model {
  const data = new Float64Array(rows * columns);
  const upper = new Float64Array(rows);
  for (let i = 0; i < rows; i++) {
    if (i % 2 === 0) {
      const [features, response] = observe(i / 2);
      data.set(features, i * columns);
      upper[i] = response;
    } else {
      for (let j = 0; j < columns; j++) data[i * columns + j] = -data[(i - 1) * columns + j];
      upper[i] = -upper[i - 1];
    }
    data[(i + 1) * columns - 1] = -1;
  }
  const cost = vectorOf(columns, (j) => (j === columns - 1 ? 1 : 0));
  return { cost, linear: { matrix: { rows, columns, data }, upper } };
}

/** Gaussian features and Gaussian noise. */
export function minimaxRegression(rows: number, columns: number, seed = 1): Model {
  const random = new Random(seed);
  const truth = random.normals(columns - 1);
  return minimax(rows, columns, () => {
    const features = random.normals(columns - 1);
    return [features, dot(features, truth) + random.normal()];
  });
}

/** Fits |t − 0.2| + sin 5t on an even grid over [−1, 1], in the Chebyshev basis. */
export function minimaxPolynomial(rows: number, columns: number): Model {
  return minimax(rows, columns, (i) => {
    const t = (2 * i) / (rows / 2 - 1) - 1;
    const basis = vectorOf(columns - 1, (k) => Math.cos(k * Math.acos(t)));
    return [basis, Math.abs(t - 0.2) + Math.sin(5 * t)];
  });
}

/** A random cost over random planes that touch the unit sphere. */
export function tangentPlanes(rows: number, columns: number, seed = 2): Model {
  const random = new Random(seed);
  const data = new Float64Array(rows * columns);
  for (let i = 0; i < rows; i++) data.set(random.direction(columns), i * columns);
  const cost = random.direction(columns);
  return { cost, linear: { matrix: { rows, columns, data }, upper: vectorOf(rows, () => 1) } };
}

function sized(
  kind: string,
  make: typeof minimaxPolynomial,
  rows: number,
  columns: number,
): GeneratedLp {
  return {
    name: `${kind} ${rows.toLocaleString("en")} × ${columns}`,
    build: (growth = 1) => make(rows * growth, columns),
  };
}

export const tallLps: GeneratedLp[] = [
  sized("minimax regression", minimaxRegression, 20_000, 50),
  sized("minimax polynomial", minimaxPolynomial, 40_000, 20),
  sized("tangent planes", tangentPlanes, 20_000, 50),
  sized("tangent planes", tangentPlanes, 2_000, 200),
];

/** A small sparse packing problem, which every solver runs for the same time before it is timed. */
export function warmUpLp(): Model {
  const random = new Random(4);
  const [rows, columns] = [60, 100];
  const entries = range(rows).map(() =>
    random
      .shuffle(range(columns))
      .slice(0, 6)
      .map((j): [number, number] => [j, random.uniform(1, 2)]),
  );
  return {
    cost: random.uniforms(columns, -2, -1),
    bounds: { lower: 0, upper: 1 },
    linear: { matrix: sparseRows(columns, entries), upper: 3 },
  };
}

/** The relaxation of a tour in Miller-Tucker-Zemlin form: a variable for each arc, then each city's place. */
export function tourRelaxation(cities: number): Model {
  type Entry = [number, number];
  const all = range(cities);
  const arcs = cities * cities;
  const arc = (i: number, j: number): number => i * cities + j;
  const degrees = all.flatMap((i) => [
    all.map((j): Entry => [arc(i, j), 1]),
    all.map((j): Entry => [arc(j, i), 1]),
  ]);
  const orders = all.slice(1).flatMap((i) =>
    all
      .filter((j) => j > 0 && j !== i)
      .map((j) => {
        const entries: Entry[] = [
          [arc(i, j), cities],
          [arcs + i, 1],
          [arcs + j, -1],
        ];
        return entries.sort(([a], [b]) => a - b);
      }),
  );
  const matrix = sparseRows(arcs + cities, [...degrees, ...orders]);
  const isLoop = (k: number): boolean => k % (cities + 1) === 0;
  return {
    cost: vectorOf(matrix.columns, (k) => (k < arcs ? 1 + ((k * k * 7919 + k * 31) % 997) : 0)),
    bounds: {
      lower: 0,
      upper: vectorOf(matrix.columns, (k) => (k >= arcs ? cities : isLoop(k) ? 0 : 1)),
    },
    linear: {
      matrix,
      lower: vectorOf(matrix.rows, (i) => (i < degrees.length ? 1 : -Infinity)),
      upper: vectorOf(matrix.rows, (i) => (i < degrees.length ? 1 : cities - 1)),
    },
  };
}
