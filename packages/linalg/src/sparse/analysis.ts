import { type EliminationTree, eliminationTree } from "./elimination-tree.js";
import { type FactorSize, greedyOrder, leastDegree, leastFill, leastMeanFill } from "./ordering.js";
import { type Graph, graphOf, type SymmetricPattern } from "./pattern.js";
import { finish, type Poll, type Steps } from "./steps.js";
import { storageSize } from "./storage.js";
import type { SparseAnalysis } from "./structure.js";
import { partition } from "./supernodes.js";

/** Above this many flops per entry of the pattern, more orders cost less than they tend to save. */
const COSTLY_FLOPS_PER_ENTRY = 1000;

/** Each entry is stored for the factor and for the inverse. */
const BYTES_PER_ENTRY = 16;

/**
 * Orders a pattern and sizes its factor, in memory proportional to the pattern alone. If `bytes`
 * would exceed `mostBytes`, it gives undefined, and stops soon after that is certain.
 */
export function* analyzeInSteps(
  pattern: SymmetricPattern,
  mostBytes: number,
): Steps<FactorSize, SparseAnalysis | undefined> {
  const graph = graphOf(pattern);
  const ordering = greedyOrder(graph, leastFill, pattern.border);
  let step = ordering.next();
  for (; !step.done; step = ordering.next()) {
    if (BYTES_PER_ENTRY * step.value.entries > mostBytes) return undefined;
    yield step.value;
  }
  const analysis = analysisOf(pattern, graph, eliminationTree(graph, step.value));
  return analysis.bytes <= mostBytes ? analysis : undefined;
}

/** The same without a pause. */
export function analyzeSparse(
  pattern: SymmetricPattern,
  mostBytes = Infinity,
): SparseAnalysis | undefined {
  return finish(analyzeInSteps(pattern, mostBytes));
}

/** For a factor that will be made many times: the best of several orders, where it is costly. */
export function improveAnalysis(first: SparseAnalysis, poll?: Poll): SparseAnalysis {
  const { pattern, graph } = first;
  if (first.flops <= COSTLY_FLOPS_PER_ENTRY * pattern.starts[pattern.size]) return first;
  let best = first;
  const mayWin = ({ flops }: FactorSize): boolean => {
    poll?.();
    return flops < best.flops;
  };
  for (const score of [leastDegree, leastMeanFill]) {
    const order = finish(greedyOrder(graph, score, pattern.border), mayWin);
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
