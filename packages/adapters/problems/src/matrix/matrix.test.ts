import { minimize } from "@vc/cutting-plane";
import { toSparse } from "@vc/linalg";
import { verify } from "@vc/oracle";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { seeded } from "../../../../../tooling/check/seeded.js";
import {
  checkOracle,
  largestEigenvalue,
  linearFunction,
  matrixInequality,
  semidefiniteProgram,
} from "../index.js";
import { at, expectOptimum, symmetric } from "../testing/helpers.js";

const random = seeded(5);
const spectrum = (A) => new EigenvalueDecomposition(A, { assumeSymmetric: true }).realEigenvalues;
const combine = ({ constant, coefficients }, x) =>
  coefficients.reduce((sum, A, k) => sum.add(Matrix.mul(A, x[k])), new Matrix(constant));

/** Three blocks, interleaved. */
const blocky = (n) =>
  symmetric(random, n).map((row, i) => row.map((a, j) => (i % 3 === j % 3 ? a : 0)));

const block = (size, entries, diagonal) => {
  const [matrix, row, column, value] = [0, 1, 2, 3].map((k) => entries.map((entry) => entry[k]));
  return { size, diagonal, matrix, row, column, value };
};

test("the largest eigenvalue agrees with ml-matrix", () => {
  const matrix = { constant: blocky(10), coefficients: [blocky(10), blocky(10)] };
  const objective = largestEigenvalue({
    ...matrix,
    coefficients: matrix.coefficients.map((A) => toSparse(A)),
  });
  for (const x of random.matrix(10, 2)) {
    expect(objective(at(...x)).value).toBeCloseTo(spectrum(combine(matrix, x)).at(-1), 11);
  }
  expect(checkOracle({ dimension: 2, objective }).findings).toEqual([]);
});

test("an empty row counts as the eigenvalue 0", () => {
  expect(
    largestEigenvalue({
      coefficients: [
        [
          [1, 0],
          [0, 0],
        ],
      ],
    })(at(-5)).value,
  ).toBe(0);
});

test("Lovász's number of the pentagon is √5", () => {
  const edge = (i) =>
    Matrix.zeros(5, 5)
      .set(i, (i + 1) % 5, 1)
      .set((i + 1) % 5, i, 1);
  const matrix = { constant: Matrix.ones(5, 5), coefficients: [0, 1, 2, 3, 4].map(edge) };
  expectOptimum({ dimension: 5, objective: largestEigenvalue(matrix) }, Math.sqrt(5));
});

test.each([6, 45])("tI − A ⪰ 0 at order %i holds from A's largest eigenvalue on", (n) => {
  const A = new Matrix(symmetric(random, n));
  const separate = matrixInequality({ constant: Matrix.mul(A, -1), coefficients: [Matrix.eye(n)] });
  const top = spectrum(A).at(-1);
  expect([separate(at(top + 1e-9)).length, separate(at(top - 1e-9)).length]).toEqual([0, 1]);
  expectOptimum({ dimension: 1, objective: linearFunction([1]), separate }, top);
});

describe.each([3, 6, 20])("with rows in other units, at order %i", (n) => {
  test.each([1e4, 1e9, 1e20])(
    "D(tI − A)D ⪰ 0 holds from the same t on, for units of %d",
    (unit) => {
      const A = new Matrix(symmetric(seeded(n), n));
      const D = Array.from({ length: n }, (_, i) => unit ** ((i % 3) - 1));
      const inUnits = (M) =>
        M.to2DArray().map((row, i) => row.map((entry, j) => entry * (D[i] * D[j])));
      const separate = matrixInequality({
        constant: inUnits(Matrix.mul(A, -1)),
        coefficients: [inUnits(Matrix.eye(n))],
      });
      const top = spectrum(A).at(-1);
      expect(separate(at(top + 1e-9))).toEqual([]);
      expect(separate(at(top - 1e-9))).not.toEqual([]);
      expectOptimum({ dimension: 1, objective: linearFunction([1]), separate }, top);
    },
  );
});

test("a zero on the diagonal allows no entry beside it, however small", () => {
  const constant = [
    [0, 1],
    [1, 0],
  ];
  const separate = matrixInequality({
    constant,
    coefficients: [
      [
        [0, 0],
        [0, 1],
      ],
    ],
  });
  for (const x of [1, 1e10, 1e40]) expect(separate(at(x))).toHaveLength(1);
});

test("gives several cuts, each valid", () => {
  const matrix = { constant: Matrix.eye(12), coefficients: [blocky(12), blocky(12), blocky(12)] };
  expect(matrixInequality(matrix, { cuts: 3 })(at(9, 9, 9))).toHaveLength(3);
  const negative = spectrum(combine(matrix, [9, 9, 9])).filter((value) => value < 0);
  expect(matrixInequality(matrix, { cuts: Infinity })(at(9, 9, 9))).toHaveLength(negative.length);
  expect(checkOracle({ dimension: 3, separate: matrixInequality(matrix) }).findings).toEqual([]);
});

test("the max-cut relaxation of a ring of 7 has its known value", () => {
  const entries = Array.from({ length: 7 }, (_, i) => [
    [i + 1, i, i, 1],
    [0, i, i, 0.5],
    [0, i, (i + 1) % 7, -0.25],
  ]);
  const problem = semidefiniteProgram({
    cost: Array(7).fill(1),
    blocks: [block(7, entries.flat())],
  });
  expectOptimum(problem, 3.5 * (1 + Math.cos(Math.PI / 7)));
});

// [[x, 1], [1, y]] ⪰ 0 is xy ≥ 1.
const hyperbola = block(2, [
  [1, 0, 0, 1],
  [2, 1, 1, 1],
  [0, 0, 1, -1],
]);

test("a diagonal block becomes rows, whatever its declared size", () => {
  const atLeastTwo = block(
    1e9,
    [
      [1, 5, 5, 0.5],
      [1, 5, 5, 0.5],
      [0, 5, 5, 2],
    ],
    true,
  );
  const problem = semidefiniteProgram({ cost: [1, 1], blocks: [hyperbola, atLeastTwo] });
  expect(problem.separate(at(1, 2))).toEqual([]);
  expectOptimum(problem, 2.5);
});

test.each([
  [
    "x + y ≤ 1",
    block(1, [
      [1, 0, 0, -1],
      [2, 0, 0, -1],
      [0, 0, 0, -1],
    ]),
  ],
  ["a constant entry below 0", block(1, [[0, 0, 0, 1]])],
  ["a constant indefinite block", block(2, [[0, 0, 1, 1]])],
])("proves that %s leaves nothing", (_, other) => {
  const program = semidefiniteProgram({ cost: [1, 1], blocks: [hyperbola, other] });
  const problem = { ...program, bounds: { lower: -50, upper: 50 } };
  const result = minimize(problem);
  expect([result.status, verify(problem, result).valid]).toEqual(["infeasible", true]);
});

const program =
  (...blocks) =>
  () =>
    semidefiniteProgram({ cost: [1], blocks });
const chain = Array.from({ length: 2000 }, (_, i) => [1, i, i + 1, 1]);

test.each([
  [
    () =>
      matrixInequality({
        coefficients: [
          [
            [1, 2],
            [0, 1],
          ],
        ],
      }),
    "matrix.coefficients[0][0][1]",
  ],
  [() => matrixInequality({ constant: [[1, 2]], coefficients: [[[1]]] }), "matrix.constant"],
  [() => matrixInequality({ coefficients: [[[1]]] }, { cuts: 0 }), "options.cuts"],
  [() => largestEigenvalue({ coefficients: [] }), "matrix.coefficients"],
  [program(block(2, [[2, 0, 0, 1]])), "data.blocks[0].matrix[0]"],
  [program(block(2, [[1, 2, 0, 1]])), "data.blocks[0].row[0]"],
  [program(block(2, [[1, 0, 1, 1]], true)), "data.blocks[0].column[0]"],
  [program(block(2001, chain)), "data.blocks[0]"],
])("bad input %# is named", (make, field) => {
  expect(make).toThrow(`${field}: `);
});
