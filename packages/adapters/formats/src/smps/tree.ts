// The scenario tree. Outcomes that cannot be told apart by a stage share that stage's node.
import { apply, type Discrete } from "./distribution.js";

export interface TreeNode {
  /** From 0, in the order of the stages. */
  index: number;
  stage: number;
  parent: TreeNode | undefined;
  children: TreeNode[];
  /** Of reaching it from the root. */
  probability: number;
  /** For each factor, the outcomes that are still possible. */
  outcomes: number[][];
}

/** How many nodes each stage has. It builds nothing, so it serves for a tree of any size. */
export function countNodes(factors: Discrete[], stages: number): number[] {
  return Array.from({ length: stages }, (_, stage) =>
    factors.reduce((count, factor) => count * branches(factor, allOf(factor), stage).length, 1),
  );
}

/** All the nodes, in the order of the stages. The last factor varies fastest. */
export function growTree(factors: Discrete[], stages: number): TreeNode[] {
  const root = { index: 0, stage: 0, parent: undefined, children: [], probability: 1 };
  const nodes: TreeNode[] = [{ ...root, outcomes: factors.map(allOf) }];
  for (const parent of nodes) {
    const stage = parent.stage + 1;
    if (stage === stages) break;
    let choices = [parent.outcomes];
    factors.forEach((factor, f) => {
      const groups = branches(factor, parent.outcomes[f], stage);
      if (groups.length === 1) return;
      choices = choices.flatMap((choice) => groups.map((group) => choice.with(f, group)));
    });
    for (const outcomes of choices) {
      const probability = factors.reduce((product, f, k) => product * massOf(f, outcomes[k]), 1);
      const child = { index: nodes.length, stage, parent, children: [], probability, outcomes };
      parent.children.push(child);
      nodes.push(child);
    }
  }
  return nodes;
}

/** The numbers of one scenario through the node. All such scenarios agree on those of its stage. */
export function numbersAt(node: TreeNode, factors: Discrete[], core: Float64Array): Float64Array {
  const numbers = core.slice();
  factors.forEach((factor, f) => apply(factor, factor.outcomes[node.outcomes[f][0]], numbers));
  return numbers;
}

/** The node and all that follow it, each after its parent. */
export function subtree(top: TreeNode): TreeNode[] {
  const nodes = [top];
  for (const node of nodes) for (const child of node.children) nodes.push(child);
  return nodes;
}

function allOf({ outcomes }: Discrete): number[] {
  return outcomes.map((_, k) => k);
}

function massOf({ probabilities }: Discrete, outcomes: number[]): number {
  return outcomes.reduce((sum, k) => sum + probabilities[k], 0);
}

/** The outcomes, grouped by what is known of them at a stage. */
function branches(factor: Discrete, outcomes: number[], stage: number): number[][] {
  const groups = new Map<number, number[]>();
  for (const k of outcomes) {
    const history = factor.history(k, stage);
    if (groups.has(history)) groups.get(history)!.push(k);
    else groups.set(history, [k]);
  }
  return [...groups.values()];
}
