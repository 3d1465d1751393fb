import { borrowWorkspace, type Workspace } from "@vc/linalg/internal";

/** Added to the diagonal, relative to it, in turn: differences leave a flat direction indefinite. */
const REGULARIZERS = [0, 1e-10, 1e-7, 1e-4];

/** A factored Hessian from differences of gradients. It is symmetric, so it only nearly fits them. */
export class Hessian {
  readonly isSound: boolean;
  private readonly work: Workspace;
  private readonly lower: Float64Array;
  private readonly vector: Float64Array;

  constructor(columns: readonly Float64Array[]) {
    const n = columns.length;
    const work = (this.work = borrowWorkspace(n * n + n + 2));
    const lower = (this.lower = work.take(n * n));
    this.vector = work.take(n);
    this.isSound = REGULARIZERS.some((share) => {
      for (let i = 0; i < n; i++) {
        for (let j = 0; j <= i; j++) lower[i * n + j] = (columns[i][j] + columns[j][i]) / 2;
        lower[i * n + i] *= 1 + share;
      }
      return work.cholesky(n, lower) < 0;
    });
  }

  /** H⁻¹ v. */
  solve(v: Float64Array): Float64Array {
    const { work, lower, vector } = this;
    vector.set(v);
    work.solveLower(v.length, lower, vector);
    work.solveLowerTransposed(v.length, lower, vector);
    return vector.slice();
  }

  release(): void {
    this.work.release();
  }
}
