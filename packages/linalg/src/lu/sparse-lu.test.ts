import { expect, it } from "vitest";
import { seeded } from "../../../../tooling/check/seeded.js";
import { toSparse } from "../to-sparse.js";
import { SparseLu } from "./sparse-lu.js";
import { SparseVector } from "./sparse-vector.js";

const dot = (a, b) => a.reduce((sum, entry, i) => sum + entry * b[i], 0);
const unit = (size, i, value = 1) => Array.from({ length: size }, (_, k) => (k === i ? value : 0));

function vectorOf(values) {
  const vector = new SparseVector(values.length);
  vector.values.set(values);
  vector.relist();
  return vector;
}

/** Checks both solves against the columns of B, and that a solution lists its nonzeros. */
function expectSolves(lu, columns, right) {
  const [x, y] = [vectorOf(right), vectorOf(right)];
  lu.solve(x);
  lu.solveTransposed(y);
  const errors = right.flatMap((entry, i) => [
    dot(
      columns.map((column) => column[i]),
      x.values,
    ) - entry,
    dot(columns[i], y.values) - entry,
  ]);
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-8);
  for (const { values, indices, count } of [x, y]) {
    expect([...indices.slice(0, count).sort()]).toEqual(
      [...values.keys()].filter((i) => values[i]),
    );
  }
}

/** Checks the wanted entries against a whole solve, and that the vector can be cleared. */
function expectSolvesFor(lu, wanted, right) {
  const [some, all] = [vectorOf(right), vectorOf(right)];
  lu.solveFor(wanted, some);
  lu.solve(all);
  for (const i of wanted.indices.subarray(0, wanted.count)) {
    expect(some.values[i]).toBeCloseTo(all.values[i], 9);
  }
  some.clear();
  expect(some.values.every((value) => value === 0)).toBe(true);
}

it.each([
  [1, 1],
  [12, 0.3],
  [150, 0.01],
  [80, 0.06],
  [30, 1],
])("solves with %i rows at a density of %d, through many updates", (size, density) => {
  const { signed, chance, below } = seeded(size);
  const all = Array.from({ length: 3 * size }, (_, j) =>
    unit(size, j % size, 2).map((entry) => (chance(density) ? signed() : entry)),
  );
  const lu = new SparseLu(size);
  const basis = new Int32Array(size);
  lu.factor(
    toSparse(all),
    basis.map((_, j) => j),
    basis,
  );
  const columns = [...basis].map((j) => all[j]);
  for (let round = 0; round < 40; round++) {
    expectSolves(lu, columns, all[below(all.length)]);
    const entering = all[below(all.length)];
    const column = vectorOf(entering);
    lu.solve(column, true);
    expectSolvesFor(lu, vectorOf(unit(size, below(size))), all[below(all.length)]);
    const sizes = [...column.values].map(Math.abs);
    const i = sizes.indexOf(Math.max(...sizes));
    lu.solveTransposed(vectorOf(unit(size, i)), true);
    lu.update(i, column.values[i]);
    columns[i] = entering;
  }
  expect(lu.updates).toBe(40);
});

it.each([5, 40])("picks independent columns out of too many, in %i rows", (size) => {
  const { vector, signed } = seeded(1);
  const independent = Array.from({ length: size - 2 }, () => vector(size));
  const mixed = independent.map((column, j) => {
    const weight = signed();
    return column.map((entry, i) => entry + weight * independent[j && j - 1][i]);
  });
  const all = [...mixed, ...independent];
  const lu = new SparseLu(size);
  const basis = new Int32Array(size);
  lu.factor(toSparse(all), Int32Array.from(all.keys()), basis);
  expect(basis.filter((j) => j < 0)).toHaveLength(2);
  expectSolves(
    lu,
    [...basis].map((j, i) => all[j] ?? unit(size, i, -1)),
    vector(size),
  );
});
