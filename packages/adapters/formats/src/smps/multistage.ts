// A program of more than two stages, as one of two. The tree is cut at one stage: the nodes before
// it are the decision, and each subtree from it on is the LP of one scenario.
import type { Sparse } from "@vc/linalg";
import { Entries } from "../entries.js";
import type { Reporter } from "../reporter.js";
import { type Discrete, type Factor, spellCount } from "./distribution.js";
import { concatenate } from "./equivalent.js";
import type { Stage } from "./split.js";
import type { Template } from "./template.js";
import { countNodes, growTree, numbersAt, subtree, type TreeNode } from "./tree.js";
import type { SmpsFile, SmpsScenario, StageNames } from "./types.js";

/** Sizes count variables, rows and nonzeros together. The whole tree takes about 1 GB at this one. */
const LARGEST_TREE = 20_000_000;
/** One LP of this size takes minutes. */
const LARGEST_SUBTREE = 2_000_000;
/** Beyond this many variables, the solver takes few rows. */
const LARGEST_DECISION = 2000;
/**
 * The solver's time grows with the square of the decision's variables, and a subtree's with the
 * square of its rows. One variable costs about as much as this many rows.
 */
const ROWS_PER_VARIABLE = 8;

export type Decomposed = Pick<SmpsFile, "program" | "namesOf" | "scenarioCount">;

/** `first` is the first stage by itself. */
export function decompose(
  first: Omit<SmpsFile["program"], "scenarios">,
  all: Factor[],
  template: Template,
  reporter: Reporter,
): Decomposed {
  const { stages } = template;
  const factors = all.filter((factor): factor is Discrete => factor.law === "DISCRETE");
  if (factors.length < all.length) {
    reporter.fail(`a continuous distribution needs two stages, and there are ${stages.length}`);
  }
  const counts = countNodes(factors, stages.length);
  const cut = chooseCut(stages, counts, reporter);
  const nodes = growTree(factors, stages.length);
  const early = nodes.filter(({ stage }) => stage < cut);
  const tops = nodes.filter(({ stage }) => stage === cut);

  const { matrix: recourse, lower, upper } = first.linear;
  const root = {
    ...first,
    probability: 1,
    technology: stages[0].technology,
    recourse,
    lower,
    upper,
  };
  const blockOf = (node: TreeNode): SmpsScenario =>
    node.stage === 0
      ? root
      : template.block(node.stage, node.probability, numbersAt(node, factors, template.numbers));
  const merger = new Merger(stages, nodes.length, blockOf);
  const decision = merger.merge(early, 0);
  const { cost, bounds } = decision;
  const linear = { matrix: decision.recourse, lower: decision.lower, upper: decision.upper };
  const scenarios = tops.map((top) => merger.merge(subtree(top), cost.length));
  return {
    program: { cost, constant: first.constant, bounds, linear, scenarios },
    scenarioCount: counts.at(-1)!,
    namesOf(scenario) {
      const members = scenario === undefined ? early : subtree(tops[scenario]);
      const names = (key: keyof StageNames): string[] =>
        members.flatMap(({ stage, index }) =>
          stages[stage][key].map((name) => (index === 0 ? name : `${name}_n${index}`)),
        );
      return { variableNames: names("variableNames"), rowNames: names("rowNames") };
    },
  };
}

/** The stage at which the subtrees begin. */
function chooseCut(stages: Stage[], counts: number[], reporter: Reporter): number {
  const sumOver = (from: number, to: number, measure: (stage: Stage) => number): number =>
    stages.slice(from, to).reduce((sum, stage, t) => sum + counts[from + t] * measure(stage), 0);
  const end = stages.length;
  const variablesOf = ({ recourse }: Stage): number => recourse.columns;
  const rowsOf = ({ recourse }: Stage): number => recourse.rows;
  let [best, least] = [0, Infinity];
  for (let cut = 1; cut < end && sumOver(0, end, sizeOf) <= LARGEST_TREE; cut++) {
    const decision = sumOver(0, cut, variablesOf);
    if (cut > 1 && decision > LARGEST_DECISION) break;
    if (sumOver(cut, end, sizeOf) / counts[cut] > LARGEST_SUBTREE) continue;
    const work = Math.hypot(ROWS_PER_VARIABLE * decision, sumOver(cut, end, rowsOf) / counts[cut]);
    if (work < least) [best, least] = [cut, work];
  }
  if (best > 0) return best;
  const [scenarios, variables, rows, size] = [
    counts[end - 1],
    ...[variablesOf, rowsOf, sizeOf].map((measure) => sumOver(0, end, measure)),
  ].map(spellCount);
  const limit =
    sumOver(0, end, sizeOf) > LARGEST_TREE
      ? `With its nonzeros that is ${size} numbers, and the limit is ${LARGEST_TREE}`
      : `No stage splits it into at most ${LARGEST_DECISION} variables and subtrees of at most ${LARGEST_SUBTREE} numbers`;
  const tree = `${end} stages, ${scenarios} scenarios, ${variables} variables and ${rows} rows`;
  return reporter.fail(`the tree is too large: it has ${tree}. ${limit}`);
}

function sizeOf({ technology, recourse }: Stage): number {
  return recourse.columns + recourse.rows + technology.values.length + recourse.values.length;
}

/** Joins the blocks of nodes into one LP. */
class Merger {
  /** Where each node's variables begin in the LP that holds it. */
  private readonly offsets: Int32Array;
  /** For each column of a block's `technology`: its stage, and its position in that stage. */
  private readonly columns: { stage: number; position: number }[];

  constructor(
    private readonly stages: Stage[],
    nodeCount: number,
    private readonly blockOf: (node: TreeNode) => SmpsScenario,
  ) {
    this.offsets = new Int32Array(nodeCount);
    this.columns = stages.flatMap(({ variableNames }, stage) =>
      variableNames.map((_, position) => ({ stage, position })),
    );
  }

  /**
   * Each of `nodes` comes after its parent. What precedes the first has been merged already, into
   * `decided` variables. Costs are weighted by the probability once the first node is reached.
   */
  merge(nodes: TreeNode[], decided: number): SmpsScenario {
    const { offsets, columns } = this;
    const { stage: firstStage, probability } = nodes[0];
    const blocks = nodes.map(this.blockOf);
    const [technology, recourse] = [new Entries(), new Entries()];
    let [top, left] = [0, 0];
    nodes.forEach((node, b) => {
      offsets[node.index] = left;
      const path = new Int32Array(this.stages.length);
      for (let at = node.parent; at; at = at.parent) path[at.stage] = offsets[at.index];
      eachEntry(blocks[b].technology, (i, j, value) => {
        const { stage, position } = columns[j];
        (stage < firstStage ? technology : recourse).add(top + i, path[stage] + position, value, 0);
      });
      eachEntry(blocks[b].recourse, (i, j, value) => recourse.add(top + i, left + j, value, 0));
      top += blocks[b].recourse.rows;
      left += blocks[b].recourse.columns;
    });
    const joined = (part: (block: SmpsScenario) => Float64Array): Float64Array =>
      concatenate(blocks.map(part));
    return {
      probability,
      cost: joined((block) => block.cost.map((cost) => cost * (block.probability / probability))),
      bounds: {
        lower: joined(({ bounds }) => bounds.lower),
        upper: joined(({ bounds }) => bounds.upper),
      },
      technology: technology.toSparse(top, decided, {}),
      recourse: recourse.toSparse(top, left, {}),
      lower: joined(({ lower }) => lower),
      upper: joined(({ upper }) => upper),
    };
  }
}

function eachEntry(matrix: Sparse, visit: (i: number, j: number, value: number) => void): void {
  const { rows, starts, indices, values } = matrix;
  for (let i = 0; i < rows; i++) {
    for (let k = starts[i]; k < starts[i + 1]; k++) visit(i, indices[k], values[k]);
  }
}
