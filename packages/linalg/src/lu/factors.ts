import type { Poll } from "../sparse/steps.js";
import { Lines } from "./lines.js";
import { Pivots } from "./triangular.js";

/** About this many operations pass between two polls. */
const POLLED_WORK = 5e6;

/** What the stages of an elimination write: one pivot, column of L and row of U at a time. */
export class Factors {
  /** The columns of L, without the diagonal, under their pivot rows. */
  readonly lower: Lines;
  /** The rows of U, without the diagonal. During elimination their indices number the candidates. */
  readonly upper: Lines;
  readonly pivots: Pivots;
  /** The pivot row of each candidate column, or −1. */
  rowOf: Int32Array;
  /** The candidate column of each pivot row, or −1. */
  readonly columnOf: Int32Array;
  /** No pivot may be smaller. */
  smallestPivot = 0;
  /** A rough count of the operations so far. */
  work = 0;
  /** Called between pivots of a long elimination, and the `work` at which it is next due. */
  private poll: Poll | undefined = undefined;
  private pollAt = 0;

  constructor(size: number, mostUpdates: number) {
    this.lower = new Lines(size);
    this.upper = new Lines(size);
    this.pivots = new Pivots(size, mostUpdates);
    this.rowOf = new Int32Array(size);
    this.columnOf = new Int32Array(size);
  }

  reset(candidates: number, smallestPivot: number, poll?: Poll): void {
    if (candidates > this.rowOf.length) this.rowOf = new Int32Array(candidates);
    this.rowOf.fill(-1);
    this.columnOf.fill(-1);
    this.lower.used = this.upper.used = this.pivots.length = this.work = 0;
    this.smallestPivot = smallestPivot;
    this.poll = poll;
    this.pollAt = POLLED_WORK;
  }

  /** For a stage to call between pivots, when its scratch memory is clean: the poll may throw. */
  pause(): void {
    if (this.work < this.pollAt) return;
    this.pollAt = this.work + POLLED_WORK;
    this.poll?.();
  }

  /** Records a pivot, and opens its column of L and its row of U with this much room. */
  pivot(row: number, column: number, value: number, inLower: number, inUpper: number): void {
    if (column >= 0) this.rowOf[column] = row;
    this.columnOf[row] = column;
    this.pivots.push(row, value);
    this.lower.open(row, inLower);
    this.upper.open(row, inUpper);
  }
}
