import { type EliminationTree, eliminationTree } from "./elimination-tree.js";
import {
  type FactorLimits,
  greedyOrder,
  leastDegree,
  leastFill,
  leastMeanFill,
  type Poll,
} from "./ordering.js";
import { type Graph, graphOf, type SymmetricPattern } from "./pattern.js";
import { storageSize } from "./storage.js";
import type { SparseAnalysis } from "./structure.js";
import { partition } from "./supernodes.js";

/** Above this many flops per entry of the pattern, more orders cost less than they tend to save. */
const COSTLY_FLOPS_PER_ENTRY = 1000;

/** Each entry is stored for the factor and for the inverse. */
const BYTES_PER_ENTRY = 16;

/**
 * Orders a pattern and sizes its factor, in memory proportional to the pattern alone. If `bytes`
 * would exceed `mostBytes`, it gives undefined, and stops as soon as that is certain. It may also
 * give up on a factor that is past `most`.
 */
export function analyzeSparse(pattern: SymmetricPattern): SparseAnalysis;
export function analyzeSparse(
  pattern: SymmetricPattern,
  mostBytes: number,
  poll?: Poll,
  most?: FactorLimits,
): SparseAnalysis | undefined;
export function analyzeSparse(
  pattern: SymmetricPattern,
  mostBytes = Infinity,
  poll?: Poll,
  { entries = Infinity, flops }: FactorLimits = {},
): SparseAnalysis | undefined {
  const graph = graphOf(pattern);
  const most = { entries: Math.min(entries, mostBytes / BYTES_PER_ENTRY), flops };
  const order = greedyOrder(graph, leastFill, most, pattern.border, poll);
  const analysis = order && analysisOf(pattern, graph, eliminationTree(graph, order));
  return analysis && analysis.bytes <= mostBytes ? analysis : undefined;
}

/** For a factor that will be made many times: the best of several orders, where it is costly. */
export function improveAnalysis(first: SparseAnalysis, poll?: Poll): SparseAnalysis {
  const { pattern, graph } = first;
  if (first.flops <= COSTLY_FLOPS_PER_ENTRY * pattern.starts[pattern.size]) return first;
  let best = first;
  for (const score of [leastDegree, leastMeanFill]) {
    const order = greedyOrder(graph, score, { flops: best.flops }, pattern.border, poll);
    const tree = order && eliminationTree(graph, order);
    if (tree && tree.flops < best.flops) best = analysisOf(pattern, graph, tree);
  }
  return best;
}

function analysisOf(
  pattern: SymmetricPattern,
  graph: Graph,
  tree: EliminationTree,
): SparseAnalysis {
  const { size, border = 0 } = pattern;
  const supernodes = partition(tree, size - border);
  // A row of a supernode takes one index and at most one link of three; a column takes under ten.
  const indices = 4 * supernodes.totalHeight + pattern.starts[size] + 10 * size;
  const bytes = 8 * storageSize(supernodes, pattern.starts[size]) + 4 * indices;
  const { entries, flops, order } = tree;
  return { size, entries, flops, bytes, pattern, graph, order, supernodes };
}
