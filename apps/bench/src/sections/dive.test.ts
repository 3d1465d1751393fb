import { expect, test } from "vitest";
import { diveSection } from "./dive.js";

// One child has an open direction that its test refutes, and that the next search finds again.
test("a parent's cuts save calls in every dive", { timeout: 120_000 }, () => {
  const shares = diveSection.run().tables[0].rows.map((row) => row["Share of calls"]);
  expect(shares).toHaveLength(4);
  expect(Math.max(...shares)).toBeLessThan(0.8);
});
