import { BucketQueue } from "./bucket-queue.js";
import { type Graph, NONE } from "./pattern.js";
import { POLL_EVERY, type Steps } from "./steps.js";

/**
 * The cost of eliminating a variable next, from 0 to `SCORE_RANGE` times its degree. It stands for
 * `weight` nodes and has about `degree` neighbors, of which `clique` are joined to each other.
 */
export type Score = (degree: number, clique: number, weight: number) => number;

/** Steps of the fill scores per unit of degree: more break fewer ties, in a longer queue. */
const SCORE_RANGE = 4;

const fillOf = (degree: number, clique: number): number =>
  degree * (degree - 1) - clique * (clique - 1);

export const leastDegree: Score = (degree) => degree;

/** The edges that elimination would add, per node (Rothberg and Eisenstat's mean local fill). */
export const leastMeanFill: Score = (degree, clique, weight) =>
  SCORE_RANGE * Math.sqrt(fillOf(degree, clique) / weight);

/** The same with half the favor to large supervariables, which is the best on average for LPs. */
export const leastFill: Score = (degree, clique, weight) =>
  SCORE_RANGE * Math.sqrt(fillOf(degree, clique) / Math.sqrt(weight));

/** A node with over this many times √size neighbors goes last: each update would scan its list. */
const DENSE_FACTOR = 10;
/** So does one with over this many neighbors, if that is also this many times the mean. */
const DENSE_DEGREE = 200;
const DENSE_OVER_MEAN = 4;

/** The least that a factor will take, as far as its ordering has come. */
export interface FactorSize {
  entries: number;
  flops: number;
}

/**
 * An elimination order that keeps the Cholesky factor sparse, by greedy choice of least score. The
 * last `border` nodes stay last. Each step reads about `POLL_EVERY` entries of the graph.
 */
export function* greedyOrder(
  graph: Graph,
  score: Score,
  border = 0,
): Steps<FactorSize, Int32Array> {
  const quotient = new QuotientGraph(graph, score, border);
  let entries = 0;
  let flops = 0;
  while (!quotient.isEmpty()) {
    const before = quotient.ordered;
    const clique = quotient.eliminateNext();
    // The new columns reach the whole clique, which will itself be a full triangle.
    entries += (quotient.ordered - before) * clique;
    flops += (quotient.ordered - before) * clique * clique;
    for (; quotient.effort >= POLL_EVERY; quotient.effort -= POLL_EVERY) {
      yield { entries: entries + clique ** 2 / 2, flops: flops + clique ** 3 / 3 };
    }
  }
  return quotient.order;
}

/**
 * The graph during elimination, with Amestoy, Davis and Duff's approximate degrees. An eliminated
 * node becomes an *element*, whose list holds the clique that it left behind. A *variable*, not yet
 * eliminated, lists its elements and then the variables adjacent to it by original edges.
 */
class QuotientGraph {
  readonly order: Int32Array;
  ordered = 0;
  /** A rough count of operations, which the caller may reset. */
  effort = 0;
  /** Every list lies in `pool`, at `start`; a variable's first `elementCount` are elements. */
  private pool: Int32Array;
  private poolEnd: number;
  private readonly start: Int32Array;
  private readonly length: Int32Array;
  private readonly elementCount: Int32Array;
  /** The nodes that a variable stands for: negated inside the new element, and 0 once it is gone. */
  private readonly weight: Int32Array;
  /** A bound on the weight of a variable's neighbors, or the weight of an element's list. */
  private readonly degree: Int32Array;
  /** For an element seen at this pivot, the weight of its variables outside the new element. */
  private readonly outside: Int32Array;
  private readonly seenAt: Int32Array;
  /** The nodes of a variable, as a ring. */
  private readonly nextMember: Int32Array;
  private readonly hash: Int32Array;
  private readonly hashHeads: Int32Array;
  private readonly hashNext: Int32Array;
  private readonly marks: Float64Array;
  private mark = 0;
  private readonly queue: BucketQueue;
  private sparseCount: number;

  constructor(
    { size, starts, neighbors }: Graph,
    private readonly score: Score,
    border: number,
  ) {
    this.poolEnd = neighbors.length;
    this.pool = new Int32Array(Math.ceil(1.5 * neighbors.length) + 2 * size);
    this.pool.set(neighbors);
    this.start = starts.slice(0, size);
    this.length = new Int32Array(size);
    this.elementCount = new Int32Array(size);
    this.weight = new Int32Array(size);
    this.degree = new Int32Array(size);
    this.outside = new Int32Array(size);
    this.seenAt = new Int32Array(size).fill(NONE);
    this.nextMember = new Int32Array(size);
    this.hash = new Int32Array(size);
    this.hashHeads = new Int32Array(size).fill(NONE);
    this.hashNext = new Int32Array(size);
    this.marks = new Float64Array(size);
    this.queue = new BucketQueue(size, SCORE_RANGE * size);
    this.order = new Int32Array(size);
    this.sparseCount = size - border;
    for (let i = size - border; i < size; i++) this.order[i] = i;

    const unusual = Math.max(DENSE_DEGREE, (DENSE_OVER_MEAN * neighbors.length) / size);
    const denseDegree = Math.min(DENSE_FACTOR * Math.sqrt(size), unusual);
    for (let i = 0; i < size - border; i++) {
      const degree = starts[i + 1] - starts[i];
      if (degree > denseDegree) {
        this.order[--this.sparseCount] = i;
        continue;
      }
      this.length[i] = this.degree[i] = degree;
      this.weight[i] = 1;
      this.nextMember[i] = i;
      this.queue.insert(i, score(degree, 0, 1) | 0);
    }
  }

  isEmpty(): boolean {
    return this.ordered === this.sparseCount;
  }

  /** Eliminates the variable of least score, and gives the size of the clique that it leaves. */
  eliminateNext(): number {
    const pivot = this.queue.pop();
    this.emit(pivot);
    this.formElement(pivot);
    this.measureElements(pivot);
    this.updateVariables(pivot);
    this.mergeTwins(pivot);
    this.requeue(pivot);
    this.effort += 10 * this.degree[pivot];
    return this.degree[pivot];
  }

  private emit(variable: number): void {
    let node = variable;
    do {
      this.order[this.ordered++] = node;
      node = this.nextMember[node];
    } while (node !== variable);
    this.weight[variable] = 0;
  }

  /** Lists all variables adjacent to the pivot, which absorbs the elements that it was in. */
  private formElement(pivot: number): void {
    if (this.poolEnd + this.sparseCount - this.ordered > this.pool.length) this.compact();
    const { pool, start, length } = this;
    const first = this.poolEnd;
    const elementsEnd = start[pivot] + this.elementCount[pivot];
    for (let p = start[pivot]; p < elementsEnd; p++) {
      const element = pool[p];
      this.collect(start[element], start[element] + length[element]);
      length[element] = 0;
    }
    this.collect(elementsEnd, start[pivot] + length[pivot]);
    start[pivot] = first;
    length[pivot] = this.poolEnd - first;
  }

  private collect(from: number, to: number): void {
    const { pool, weight } = this;
    for (let p = from; p < to; p++) {
      const i = pool[p];
      if (weight[i] <= 0) continue;
      weight[i] = -weight[i];
      pool[this.poolEnd++] = i;
      this.queue.remove(i);
    }
  }

  /** The live lists never outgrow the original graph, so dropping the dead ones always makes room. */
  private compact(): void {
    const { pool, start, length } = this;
    const fresh = new Int32Array(pool.length);
    let end = 0;
    for (let i = 0; i < start.length; i++) {
      const from = start[i];
      start[i] = end;
      for (let p = from; p < from + length[i]; p++) fresh[end++] = pool[p];
    }
    this.pool = fresh;
    this.poolEnd = end;
  }

  private measureElements(pivot: number): void {
    const { pool, start, elementCount, weight, degree, outside, seenAt, poolEnd } = this;
    for (let q = start[pivot]; q < poolEnd; q++) {
      const i = pool[q];
      const negated = weight[i];
      for (let p = start[i], end = p + elementCount[i]; p < end; p++) {
        const element = pool[p];
        outside[element] =
          (seenAt[element] === pivot ? outside[element] : degree[element]) + negated;
        seenAt[element] = pivot;
      }
    }
  }

  /** Prunes the lists of the new element's variables, and bounds their degrees outside it. */
  private updateVariables(pivot: number): void {
    const { pool, start, length, elementCount, weight, degree, outside, poolEnd } = this;
    for (let q = start[pivot]; q < poolEnd; q++) {
      const i = pool[q];
      const first = start[i];
      const elementsEnd = first + elementCount[i];
      this.effort += length[i] + elementCount[i];
      let kept = first;
      let beyond = 0;
      let sum = 0;
      for (let p = first; p < elementsEnd; p++) {
        const element = pool[p];
        // Aggressive absorption: an element that lies within the new one says nothing more.
        if (outside[element] === 0) length[element] = 0;
        if (length[element] === 0) continue;
        beyond += outside[element];
        sum = (sum + element) | 0;
        pool[kept++] = element;
      }
      const firstVariable = kept;
      for (let p = elementsEnd, end = first + length[i]; p < end; p++) {
        const j = pool[p];
        if (weight[j] <= 0) continue;
        beyond += weight[j];
        sum = (sum + j) | 0;
        pool[kept++] = j;
      }
      if (kept === first) {
        // Mass elimination: with no neighbor outside the new element, it adds no fill.
        this.emit(i);
        length[i] = 0;
        continue;
      }
      // There is room, as the pivot or an element that it absorbed has just left the list.
      pool[kept] = pool[firstVariable];
      pool[firstVariable] = pivot;
      elementCount[i] = firstVariable - first + 1;
      length[i] = kept - first + 1;
      if (beyond < degree[i]) degree[i] = beyond;
      const hash = (this.hash[i] = (sum & 0x3fffffff) % start.length);
      this.hashNext[i] = this.hashHeads[hash];
      this.hashHeads[hash] = i;
    }
  }

  /** Variables with equal lists will be eliminated together, so one can stand for them all. */
  private mergeTwins(pivot: number): void {
    const { pool, start, weight, hash, hashHeads, hashNext, poolEnd } = this;
    for (let q = start[pivot]; q < poolEnd; q++) {
      if (weight[pool[q]] === 0) continue;
      const bucket = hash[pool[q]];
      for (let i = hashHeads[bucket]; i !== NONE; i = hashNext[i]) {
        if (weight[i] !== 0 && hashNext[i] !== NONE) this.absorbTwinsOf(i);
      }
      hashHeads[bucket] = NONE;
    }
  }

  private absorbTwinsOf(i: number): void {
    const { pool, start, length, weight, marks, hashNext, nextMember } = this;
    const mark = ++this.mark;
    for (let p = start[i], end = p + length[i]; p < end; p++) marks[pool[p]] = mark;
    for (let j = hashNext[i]; j !== NONE; j = hashNext[j]) {
      if (length[j] !== length[i]) continue;
      const end = start[j] + length[j];
      let p = start[j];
      while (p < end && marks[pool[p]] === mark) p++;
      if (p < end) continue;
      weight[i] += weight[j];
      weight[j] = length[j] = 0;
      const afterI = nextMember[i];
      nextMember[i] = nextMember[j];
      nextMember[j] = afterI;
    }
  }

  private requeue(pivot: number): void {
    const { pool, start, weight, degree } = this;
    const first = start[pivot];
    let end = first;
    let total = 0;
    for (let q = first; q < this.poolEnd; q++) {
      const i = pool[q];
      if (weight[i] === 0) continue;
      weight[i] = -weight[i];
      total += weight[i];
      pool[end++] = i;
    }
    this.poolEnd = end;
    this.length[pivot] = end - first;
    degree[pivot] = total;
    const remaining = this.sparseCount - this.ordered;
    for (let q = first; q < end; q++) {
      const i = pool[q];
      degree[i] = Math.min(degree[i] + total, remaining) - weight[i];
      this.queue.insert(i, this.score(degree[i], total - weight[i], weight[i]) | 0);
    }
  }
}
