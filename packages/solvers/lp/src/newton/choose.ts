import { InputError, type Sparse } from "@vc/linalg";
import type { Poll } from "@vc/linalg/internal";
import { type Candidate, type Form, listCandidates } from "./candidates.js";
import { MOST_BYTES, type Outlook, type Plan } from "./normal.js";

/** A second ordering seldom beats the first, so what the others have spent counts this many times against a candidate. */
const RIVALS_CHARGE = 8;

export interface Layout {
  form: Form;
  plan: Plan;
}

/** A candidate, as far as it has been planned. */
interface Attempt extends Candidate {
  /** The operations of its steps so far. */
  effort: number;
  /** Undefined once the planning has ended. */
  outlook: Outlook | undefined;
}

/**
 * Looks for the fastest layout. An ordering can cost more than the whole simplex method, so each
 * goes only as far as a caller needs, and later goes on from there.
 */
export class LayoutSearch {
  /** The fastest so far. */
  best: Layout | undefined = undefined;
  /** Its work, times its handicap. */
  private toBeat = Infinity;
  private readonly attempts: Attempt[];
  /** The operations of all their steps so far. */
  private effort = 0;

  constructor(
    matrix: Sparse,
    private readonly poll?: Poll,
  ) {
    this.attempts = listCandidates(matrix, poll).map((candidate) => ({
      ...candidate,
      effort: 0,
      outlook: { leastWork: 0, effort: 0 },
    }));
  }

  /** Plans the layouts that may take at most `mostWork`. The operations of earlier calls count toward `allowance`. */
  advance(mostWork: number, allowance: number): void {
    for (const attempt of this.attempts) {
      while (attempt.outlook) {
        const { leastWork, effort } = attempt.outlook;
        if (leastWork > mostWork || attempt.handicap * leastWork >= this.toBeat) break;
        const charge = attempt.effort + RIVALS_CHARGE * (this.effort - attempt.effort);
        if (effort > 0 && charge + effort > allowance) break;
        this.step(attempt, effort);
      }
    }
  }

  /** The fastest of all, if any fits in memory. */
  complete(): Layout | undefined {
    this.advance(Infinity, Infinity);
    return this.best;
  }

  private step(attempt: Attempt, effort: number): void {
    const { form, handicap, planning } = attempt;
    if (effort > 0) this.poll?.();
    attempt.effort += effort;
    this.effort += effort;
    const { done, value } = planning.next();
    attempt.outlook = done ? undefined : value;
    if (!done || !value || value.bytes > MOST_BYTES || handicap * value.work >= this.toBeat) return;
    this.best = { form, plan: value };
    this.toBeat = handicap * value.work;
  }
}

export function chooseLayout(matrix: Sparse, poll?: Poll): Layout {
  const fastest = new LayoutSearch(matrix, poll).complete();
  if (!fastest) {
    const size = `${matrix.rows} rows and ${matrix.columns} variables`;
    const limit = `the limit of ${MOST_BYTES / 2 ** 20} MiB`;
    throw new InputError("linear.matrix", `factoring its ${size} needs more memory than ${limit}`);
  }
  return fastest;
}
