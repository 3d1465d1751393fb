import { InputError } from "@vc/oracle";

/** Each thread or process takes tens of megabytes, so a slip of the finger could exhaust a machine. */
const MOST_WORKERS = 1024;

export function checkWorkerCount(count: number, field: string): void {
  if (!Number.isInteger(count) || count < 1 || count > MOST_WORKERS) {
    throw InputError.expected(field, `a whole number from 1 to ${MOST_WORKERS}`, count);
  }
}

/** The answers of some terms, and the time that each took. */
export interface Batch<T> {
  answers: T[];
  ms: number[];
}

/** Multiples of this, less their whole parts, are spread evenly however few of them are taken. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
/** No term counts for less, as it also has to be sent. */
const LEAST_MS = 0.01;

/**
 * Shares the terms of each call among workers, by their times in the last call. The slowest go
 * first, and a batch takes at most `fraction` of a worker's share of the time that is left.
 */
export class Balancer {
  private readonly ms: Float64Array;
  private order: number[];

  constructor(
    termCount: number,
    private readonly workers: number,
    private readonly fraction: number,
  ) {
    this.ms = new Float64Array(termCount).fill(LEAST_MS);
    this.order = Array.from(this.ms.keys());
    // Slow terms tend to be neighbours, so the first call keeps neighbours apart.
    if (workers > 1) this.order.sort((i, k) => ((i * GOLDEN_RATIO) % 1) - ((k * GOLDEN_RATIO) % 1));
  }

  /** The answers come in the terms' order. After a failure no batch is begun. */
  async run<T>(ask: (indices: number[]) => Promise<Batch<T>>): Promise<T[]> {
    const { workers, fraction } = this;
    const expected = this.ms.slice();
    if (workers > 1) this.order = this.order.toSorted((i, k) => expected[k] - expected[i]);
    const { order } = this;
    const all = new Array<T>(order.length);
    let left = expected.reduce((sum, ms) => sum + ms, 0);
    let next = 0;
    const take = (): number[] => {
      const [first, least] = [next, left * (1 - fraction / workers)];
      do left -= expected[order[next++]];
      while (next < order.length && left - expected[order[next]] >= least);
      return order.slice(first, next);
    };
    const keepBusy = async (): Promise<void> => {
      while (next < order.length) {
        const indices = take();
        const { answers, ms } = await ask(indices);
        indices.forEach((index, i) => {
          all[index] = answers[i];
          this.ms[index] = Math.max(LEAST_MS, ms[i]);
        });
      }
    };
    try {
      await Promise.all(Array.from({ length: workers }, keepBusy));
    } finally {
      next = order.length;
    }
    return all;
  }
}
