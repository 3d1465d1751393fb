import { expect, test } from "vitest";
import { score, scoreRow } from "./contests.js";
import { extracts, shortfalls } from "./extracts.js";
import { atLeast, atMost, geometricMean, tally, worst } from "./figures.js";
import { profile } from "./profile.js";
import { plotSvg } from "./svg.js";
import { tableText } from "./text.js";

test("a failed run cannot pass a target by dropping out of a mean", () => {
  expect(atMost("ratio", geometricMean([0.5, 2]), 1).met).toBe(true);
  expect(atMost("ratio", geometricMean([0.5, NaN]), 1).met).toBe(false);
  expect(atLeast("ratio", Math.min(), 1).met).toBe(false);
});

test("a tally names what failed", () => {
  const items = [{ name: "a" }, { name: "b" }];
  const passes = ({ name }) => name === "a";
  expect(tally("solved", items, passes)).toMatchObject({ measured: "1 of 2 (not b)", met: false });
  expect(tally("solved", items, passes, 1)).toMatchObject({ target: "≥ 1", met: true });
});

test("the worst case is named, and a failure is worse than any number", () => {
  const items = [0.5, 2, null].map((ratio, k) => ({ name: `p${k}`, ratio }));
  const worstOf = (all) => worst(all, ({ ratio }) => ratio, 3);
  expect(worstOf(items)).toMatchObject({ measured: "2 (p1)", met: true });
  expect(worstOf([...items, { name: "lost", ratio: NaN }])).toMatchObject({
    measured: "– (lost)",
    met: false,
  });
});

test("cells stay text, and missing numbers are dashes", () => {
  const rows = [
    { Name: "<b>|\n{{x}}", Time: 1234.5 },
    { Name: "b", Time: NaN },
  ];
  expect(tableText({ rows }).split("\n")).toEqual([
    "| Name           |  Time |",
    "| -------------- | ----: |",
    "| \\<b>\\| \\{\\{x}} | 1,235 |",
    "| b              |     – |",
  ]);
});

test("a plot spans whole powers of ten, and skips what it cannot show", () => {
  const points = [
    [1, 1],
    [5, 0],
    [7, NaN],
    [8, null],
    [100, 10],
  ];
  const svg = plotSvg({
    title: "a < b",
    xLabel: "x",
    yLabel: "y",
    series: [{ name: "s", points }],
  });
  expect(svg).toContain('points="70,325 510,40"');
  expect(svg).toContain("a &#60; b");
});

test("a profile counts a failure against its solver alone", () => {
  const problems = [
    { a: 1, b: 4 },
    { a: NaN, b: 7 },
  ];
  const [a, b] = profile(problems, 10).map(({ points }) => points.join(" "));
  expect([a, b]).toEqual(["1,50 10,50", "1,50 4,100 10,100"]);
});

test("a contest shows failures and the worst loss beside its mean", () => {
  const rows = [
    { Model: "won", Status: "optimal", vc: 250, peer: "over 2,000" },
    { Model: "lost", Status: "optimal", vc: 4, peer: 2 },
    { Model: "failed", Status: "stalled", vc: 1, peer: 9 },
    { Model: "alone", Status: "optimal", vc: 1, peer: "wrong" },
  ];
  const contest = { label: "All", section: "s", columns: ["vc", "peer"] };
  expect(scoreRow(score({ s: { tables: [{ rows }] } }, contest))).toEqual({
    Problems: "All",
    "Solved: vc / other": "3 / 2 of 4",
    Mean: 0.5,
    Wins: "1 of 2",
    Worst: "2 (lost)",
  });
});

test("a contest in which vc solves nothing keeps its row", () => {
  const rows = [{ Model: "a", vc: "time-out", peer: 2 }];
  const contest = { label: "All", section: "s", columns: ["vc", "peer"] };
  expect(scoreRow(score({ s: { tables: [{ rows }] } }, contest))).toMatchObject({
    "Solved: vc / other": "0 / 1 of 1",
    Mean: NaN,
  });
});

test("every short tally and broken section is listed, and a failed mean is named", () => {
  const solved = (passes) => tally("Solved", [{ name: "a" }, { name: "b" }], passes, 1);
  const results = {
    full: { title: "Full", figures: [solved(() => true)] },
    short: { title: "Short", figures: [solved(({ name }) => name === "a")] },
    broken: { title: "Broken", failed: true, figures: [{ what: "", measured: "no <file>" }] },
    suite: { title: "Suite", figures: [atLeast("The ellipsoid's calls", NaN, 50)] },
  };
  expect(shortfalls(results).map(({ text }) => text)).toEqual([
    "Solved: 1 of 2 (not b).",
    "broke off: no \\<file>",
  ]);
  expect(extracts(results)[0].text).toContain("a run failed");
});
