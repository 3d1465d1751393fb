import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { pageResults } from "../sections/index.js";
import { score } from "./contests.js";
import { EXTRACTS, extracts } from "./extracts.js";
import { readResults } from "./files.js";
import { CALLS, findingsText, TIMES } from "./findings.js";
import { withHeadlines } from "./headline.js";

const path = (file) => fileURLToPath(new URL(`../../../../${file}`, import.meta.url));
const read = (file) => readFileSync(path(file), "utf8");
const numbersIn = (text) => text.match(/\d+(?:[.,]\d+|e-\d+)*/g);

const results = pageResults(readResults(path("apps/bench/results.json")));

test("the benchmarks page and the README show the stored results", () => {
  const rendered = findingsText(results, "benchmarks-appendix.md", "plots");
  expect(numbersIn(read("docs/benchmarks.md"))).toEqual(numbersIn(rendered));
  const readme = read("README.md");
  expect(numbersIn(readme)).toEqual(numbersIn(withHeadlines(readme, results)));
});

test("no finding drops out because a column or a figure was renamed", () => {
  const contests = Object.values({ ...CALLS, ...TIMES });
  expect(contests.filter((contest) => !score(results, contest))).toEqual([]);
  const topics = EXTRACTS.map(([, topic]) => topic);
  expect(extracts(results).map(({ topic }) => topic)).toEqual(topics);
});
