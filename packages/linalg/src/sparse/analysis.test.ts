import { describe, expect, it } from "vitest";
import { analyzeInSteps, analyzeSparse } from "./analysis.js";
import { eliminationTree } from "./elimination-tree.js";
import { greedyOrder, leastDegree, leastFill, leastMeanFill } from "./ordering.js";
import { graphOf, inversePermutation } from "./pattern.js";
import { finish } from "./steps.js";
import { structureOf } from "./structure.js";
import { arrow, entriesOf, grid, patternOf, randomCliques } from "./testing/patterns.js";

/** The rows below the diagonal in each column of the factor, by the definition of elimination. */
function eliminate(pattern, order) {
  const position = inversePermutation(order);
  const columns = Array.from(order, () => new Set<number>());
  const join = (i, j) => i !== j && columns[Math.min(i, j)].add(Math.max(i, j));
  for (const [i, j] of entriesOf(pattern)) join(position[i], position[j]);
  for (const column of columns) for (const i of column) for (const j of column) join(i, j);
  return columns;
}

describe.each(Object.entries({ leastDegree, leastFill, leastMeanFill }))("%s", (_, score) => {
  const treeOf = (pattern) =>
    eliminationTree(graphOf(pattern), finish(greedyOrder(graphOf(pattern), score)));

  it("gives a permutation, with the tree and the counts of plain elimination", () => {
    for (let seed = 0; seed < 150; seed++) {
      const pattern = randomCliques(1 + (seed % 70), seed, 2 + (seed % 7), seed);
      const { order, parent, counts } = treeOf(pattern);
      expect(order.toSorted()).toEqual(order.map((_, k) => k));
      const columns = eliminate(pattern, order);
      expect([...counts]).toEqual(columns.map((column) => column.size + 1));
      expect([...parent]).toEqual(columns.map((rows) => (rows.size ? Math.min(...rows) : -1)));
    }
  });

  it("adds no fill to a tree", () => {
    const edges = Array.from({ length: 999 }, (_, i): [number, number] => [i + 1, i >> 1]);
    expect(treeOf(patternOf(1000, edges)).entries).toBe(1999);
  });

  it("fills a grid far less than its band does", () => {
    expect(treeOf(grid(60)).entries).toBeLessThan(60 ** 3 / 3);
  });
});

describe("analyzeSparse", () => {
  it("puts a dense row last", () => {
    const { order, entries } = analyzeSparse(arrow(50_000));
    expect(order.at(-1)).toBe(0);
    expect(entries).toBe(3 * 50_000 - 3);
  });

  it("sizes a large factor without making it", () => {
    const { entries, flops, bytes } = analyzeSparse(randomCliques(10_000, 30_000, 4, 1));
    expect(bytes).toBeGreaterThan(16 * entries);
    expect(entries).toBeGreaterThan(5e6);
    expect(flops).toBeGreaterThan(1e10);
  });

  it("gives up on a factor past the limit, and on no other", () => {
    const pattern = randomCliques(1000, 3000, 4, 1);
    const { bytes } = analyzeSparse(pattern);
    expect(analyzeSparse(pattern, bytes)?.bytes).toBe(bytes);
    expect(analyzeSparse(pattern, bytes / 2)).toBeUndefined();
  });

  it("tells at each step a size that the factor will reach", () => {
    const pattern = randomCliques(1000, 3000, 4, 1);
    const { entries, flops } = analyzeSparse(pattern);
    const last = [...analyzeInSteps(pattern, Infinity)].at(-1);
    expect(last.entries).toBeGreaterThan(entries / 2);
    expect(last.entries).toBeLessThanOrEqual(entries);
    expect(last.flops).toBeLessThanOrEqual(flops);
  });

  it("counts the index arrays in its bytes", () => {
    const analysis = analyzeSparse(grid(40));
    const arrays = Object.values(structureOf(analysis)).filter(ArrayBuffer.isView);
    const indexBytes = arrays.reduce((total, array) => total + array.byteLength, 0);
    expect(analysis.bytes).toBeGreaterThan(indexBytes + 16 * analysis.supernodes.area);
  });
});
