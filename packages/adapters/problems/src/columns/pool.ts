import { InputError, type Sparse, toVector, type Vector } from "@vc/linalg";
import { transpose } from "@vc/linalg/matrices";
import { checkSparse, isSparse } from "@vc/linalg/vectors";
import { type Interval, readFinite } from "../checks.js";
import type { Column, Priced } from "./types.js";

/** A checked column, by its nonzero entries in the order of the rows. */
export interface Held {
  cost: number;
  indices: number[];
  values: number[];
}

/** Every column seen, each once. */
export class Pool<C extends Column = Column> {
  readonly held: Held[] = [];
  /** Copies of the user's own objects, in the same order. */
  readonly seen: C[] = [];
  private readonly byContent = new Map<string, Held>();

  constructor(readonly rows: Interval) {}

  /** Takes in the columns that are new, and gives all of the answer's as they are held. */
  add(answer: Priced<C>, field: string): Held[] {
    const list = (Array.isArray(answer) ? answer : answer == null ? [] : [answer]) as C[];
    return Array.from(list, (column, k) => {
      const read = readColumn(
        column,
        this.rows.lower.length,
        list === answer ? `${field}[${k}]` : field,
      );
      const content = `${read.cost} ${read.indices.join()} ${read.values.join()}`;
      if (!this.byContent.has(content)) {
        this.byContent.set(content, read);
        this.held.push(read);
        // The pricing routine may reuse its arrays.
        this.seen.push({ ...column, entries: structuredClone(column.entries) });
      }
      return this.byContent.get(content)!;
    });
  }
}

function readColumn(column: Column, length: number, field: string): Held {
  if (typeof column !== "object" || column === null || column instanceof Promise) {
    const advice = column instanceof Promise ? " (for a promise, use generateColumnsAsync)" : "";
    throw InputError.expected(field, `a column { cost, entries }${advice}`, column);
  }
  const { entries } = column;
  const sums = new Map<number, number>();
  if (isSparse(entries)) {
    checkSparse(entries, length, `${field}.entries`);
    Array.from(entries.indices, (i, k) => sums.set(i, (sums.get(i) ?? 0) + entries.values[k]));
  } else {
    toVector(entries, length, `${field}.entries`).forEach(
      (value, i) => value && sums.set(i, value),
    );
  }
  const indices = [...sums.keys()].filter((i) => sums.get(i) !== 0).sort((a, b) => a - b);
  const cost = readFinite(column.cost, `${field}.cost`);
  return { cost, indices, values: indices.map((i) => sums.get(i)!) };
}

/** duals·entries */
export function worth({ indices, values }: Held, duals: Vector): number {
  let sum = 0;
  for (let k = 0; k < indices.length; k++) sum += values[k] * duals[indices[k]];
  return sum;
}

/** The size of the products in `worth`, by which its rounding goes. */
export function worthSize({ indices, values }: Held, duals: Vector): number {
  let sum = 0;
  for (let k = 0; k < indices.length; k++) sum += Math.abs(values[k] * duals[indices[k]]);
  return sum;
}

export function reducedCost(column: Held, duals: Vector): number {
  return column.cost - worth(column, duals);
}

/** The limit of row i that a dual of this sign presses on. At 0 it is any that is finite, or 0. */
export function pressedLimit({ lower, upper }: Interval, i: number, dual: number): number {
  const sides = dual < 0 ? [upper[i], lower[i]] : [lower[i], upper[i]];
  return sides.find(Number.isFinite) ?? 0;
}

/** The signs that the rows' duals may have. */
export function dualBounds({ lower, upper }: Interval): Interval {
  return {
    lower: upper.map((limit) => (limit < Infinity ? -Infinity : 0)),
    upper: lower.map((limit) => (limit > -Infinity ? Infinity : 0)),
  };
}

export function matrixOf(columns: readonly Held[], rows: number): Sparse {
  const starts = new Int32Array(columns.length + 1);
  columns.forEach(({ indices }, j) => (starts[j + 1] = starts[j] + indices.length));
  const indices = new Int32Array(starts[columns.length]);
  const values = new Float64Array(indices.length);
  columns.forEach((column, j) => {
    indices.set(column.indices, starts[j]);
    values.set(column.values, starts[j]);
  });
  return transpose({ rows: columns.length, columns: rows, starts, indices, values });
}
