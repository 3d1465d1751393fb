import type { Sparse } from "@vc/linalg";
import {
  analyzeInSteps,
  type GramParts,
  gramSize,
  improveAnalysis,
  type Poll,
  POLL_EVERY,
  type SparseAnalysis,
  SparseCholesky,
  SparseGram,
  type SymmetricPattern,
} from "@vc/linalg/internal";
import { transpose } from "@vc/linalg/matrices";
import { gather } from "@vc/linalg/vectors";
import { estimatePattern, lowerPattern } from "./gram-pattern.js";
import { HUGE, KERNEL_SPEEDUP, MOST_BYTES, type NormalEquations, type Planning } from "./normal.js";

/** A pivot below this part of its diagonal entry is rounding noise. */
const SMALLEST_PIVOT = 1e-15;
/** Each entry of S is held as an index, a value and an entry of the factor, and is ordered. */
const BYTES_PER_ENTRY = 40;

/** The solves of one iteration read each entry of the factor, and of B, about this often. */
export const WORK_PER_ENTRY = 12;
/** The operations, for each entry of B, that set the long rows apart. */
const COPY_EFFORT = 4;

/**
 * The short rows alone may make a singular matrix, so it gets this share of the long rows' diagonal.
 * Less loses more digits to cancellation; more leaves more for refinement to correct.
 */
const BORROWED_DIAGONAL = 1e-11;

/** Only the short rows count in the Gram matrix. */
interface Parts extends GramParts {
  long: Int32Array;
}

/** The number of products that forming S takes, without the long rows. */
function countPairs({ rows, starts }: Sparse, long: Int32Array): number {
  let pairs = 0;
  for (let i = 0; i < rows; i++) pairs += (starts[i + 1] - starts[i]) ** 2 / 2;
  for (const i of long) pairs -= (starts[i + 1] - starts[i]) ** 2 / 2;
  return pairs;
}

/** `long` are rows of B that would each fill a large block of S. They border the factor instead. */
export function* planSparse(
  matrix: Sparse,
  transposed: Sparse,
  long: Int32Array = new Int32Array(0),
  poll?: Poll,
): Planning {
  const formingWork = countPairs(matrix, long) + WORK_PER_ENTRY * matrix.values.length;
  const workOf = (entries: number, flops: number): number =>
    formingWork + WORK_PER_ENTRY * entries + flops / KERNEL_SPEEDUP;
  yield {
    leastWork: formingWork,
    effort: long.length > 0 ? COPY_EFFORT * matrix.values.length : 0,
  };

  const rest = long.length > 0 ? withEmptyRows(matrix, long) : matrix;
  const short = long.length > 0 ? transpose(rest) : transposed;
  const { entries, effort } = estimatePattern(rest, short);
  // The factor has at least these entries, and takes the fewest operations if its columns are equally long.
  const leastWork = workOf(entries, entries ** 2 / matrix.columns);
  yield { leastWork, effort };

  const inner = lowerPattern(rest, short, MOST_BYTES / BYTES_PER_ENTRY, poll);
  if (!inner) return undefined;
  const pattern = long.length > 0 ? withBorder(inner, matrix, long) : inner;
  const ordering = analyzeInSteps(pattern, MOST_BYTES);
  let step = ordering.next();
  for (; !step.done; step = ordering.next()) {
    const work = workOf(step.value.entries, step.value.flops);
    yield { leastWork: Math.max(leastWork, work), effort: POLL_EVERY };
  }
  const analysis = step.value;
  if (!analysis) return undefined;
  const parts = { matrix, transposed, counted: short, long, pattern };
  return {
    work: workOf(analysis.entries, analysis.flops),
    bytes: analysis.bytes + 4 * pattern.indices.length + 8 * gramSize(parts),
    build: (poll) => new SparseNormal(parts, improveAnalysis(analysis, poll), poll),
  };
}

function withEmptyRows(matrix: Sparse, emptied: Int32Array): Sparse {
  const starts = new Int32Array(matrix.rows + 1);
  const indices = new Int32Array(matrix.indices.length);
  const values = new Float64Array(matrix.indices.length);
  let count = 0;
  for (let i = 0, next = 0; i < matrix.rows; starts[++i] = count) {
    if (emptied[next] === i) next++;
    else {
      for (let k = matrix.starts[i]; k < matrix.starts[i + 1]; k++) {
        indices[count] = matrix.indices[k];
        values[count++] = matrix.values[k];
      }
    }
  }
  return {
    rows: matrix.rows,
    columns: matrix.columns,
    starts,
    indices: indices.subarray(0, count),
    values: values.subarray(0, count),
  };
}

/** The pattern with one more line for each long row: its diagonal, and then the row's entries. */
function withBorder(inner: SymmetricPattern, matrix: Sparse, long: Int32Array): SymmetricPattern {
  const rowOf = (i: number): Int32Array =>
    matrix.indices.subarray(matrix.starts[i], matrix.starts[i + 1]);
  const size = inner.size + long.length;
  const starts = new Int32Array(size + 1);
  starts.set(inner.starts);
  long.forEach(
    (i, c) => (starts[inner.size + c + 1] = starts[inner.size + c] + 1 + rowOf(i).length),
  );
  const indices = new Int32Array(starts[size]);
  indices.set(inner.indices);
  long.forEach((i, c) => {
    indices[starts[inner.size + c]] = inner.size + c;
    indices.set(rowOf(i), starts[inner.size + c] + 1);
  });
  return { size, starts, indices, border: long.length };
}

/**
 * The normal equations of a sparse B with sorted rows, by supernodal Cholesky. With long rows U,
 * S = S₀ + Uᵀ G U is never formed: S⁻¹ is the first block of the inverse of [S₀ Uᵀ; U −G⁻¹].
 */
class SparseNormal implements NormalEquations {
  private readonly cholesky: SparseCholesky;
  private readonly parts: Parts;
  private readonly poll: Poll | undefined;
  private readonly gram: SparseGram;
  private readonly thresholds: Float64Array;
  /** G⁻¹ for the long rows. */
  private readonly reciprocals: Float64Array;
  /** A right-hand side with its border. */
  private readonly line: Float64Array;

  constructor(parts: Parts, analysis: SparseAnalysis, poll: Poll | undefined) {
    const { pattern, long } = parts;
    this.parts = parts;
    this.poll = poll;
    this.gram = new SparseGram(parts);
    this.thresholds = new Float64Array(pattern.size);
    this.reciprocals = new Float64Array(long.length);
    this.line = new Float64Array(pattern.size);
    this.cholesky = new SparseCholesky(analysis);
  }

  factor(outer: Float64Array, inner: Float64Array): void {
    this.gram.form(inner);
    this.addDiagonal(outer);
    this.formBorder(inner);
    this.cholesky.factor(this.gram.entries, this.thresholds, this.poll);
  }

  private addDiagonal(outer: Float64Array): void {
    const { thresholds } = this;
    const { entries } = this.gram;
    const { starts } = this.parts.pattern;
    for (let i = 0; i < outer.length; i++) {
      thresholds[i] = SMALLEST_PIVOT * (entries[starts[i]] += outer[i]);
    }
  }

  private formBorder(inner: Float64Array): void {
    const { entries } = this.gram;
    const { long, pattern } = this.parts;
    const { starts, indices, values, columns } = this.parts.matrix;
    for (let c = 0; c < long.length; c++) {
      const weight = inner[long[c]];
      let at = pattern.starts[columns + c];
      entries[at++] = this.reciprocals[c] = Math.min(HUGE, 1 / weight);
      for (let k = starts[long[c]]; k < starts[long[c] + 1]; k++) {
        entries[at++] = values[k];
        entries[pattern.starts[indices[k]]] += BORROWED_DIAGONAL * weight * values[k] * values[k];
      }
    }
  }

  solve(v: Float64Array): void {
    const { line } = this;
    if (line.length === v.length) return this.cholesky.solve(v);
    line.fill(0, v.length).set(v);
    this.cholesky.solve(line);
    v.set(line.subarray(0, v.length));
  }

  toInner(u: Float64Array, out: Float64Array): void {
    this.gram.apply(u, out);
  }

  toOuter(w: Float64Array, out: Float64Array): void {
    this.gram.applyTransposed(w, out);
  }

  /** bᵀ S⁻¹ b needs the inverse only where b bᵀ, and hence S, has entries. */
  inverseDiagonals(outer: Float64Array, inner: Float64Array): void {
    const { gram, reciprocals } = this;
    const { entries } = gram;
    const {
      pattern: { starts },
      long,
    } = this.parts;
    this.cholesky.invert(entries, this.poll);
    gram.quadraticForms(inner);
    gather(entries, starts.subarray(0, outer.length), outer);
    for (let c = 0; c < long.length; c++) {
      inner[long[c]] = reciprocals[c] * (1 + reciprocals[c] * entries[starts[outer.length + c]]);
    }
  }

  release(): void {
    this.cholesky.release();
    this.gram.release();
  }
}
