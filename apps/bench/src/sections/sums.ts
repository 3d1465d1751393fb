import { total } from "@vc/problems";
import { provenCalls } from "../oracle-run.js";
import { sums } from "../problems/index.js";
import { atMost, geometricMean, noted, worst } from "../report/figures.js";
import type { FreeSection } from "../section.js";
import { allProven, solveCase } from "./calls.js";

export const sumsSection: FreeSection = {
  title: "Sums",
  method: () =>
    "Each sum is solved with an oracle that adds its terms up, and with one that returns them apart.",
  run({ data, limits, pick }) {
    const entries = pick(sums(data)).map((item) => {
      const { objective, start } = item.problem;
      const whole = solveCase(
        { ...item, problem: { ...item.problem, objective: total(objective) } },
        limits,
      );
      const split = solveCase(item, limits);
      const terms = [objective(start.slice())].flat().length;
      return {
        name: item.name,
        terms,
        whole,
        split,
        ratio: provenCalls(split) / provenCalls(whole),
      };
    });
    const family = (prefix: string): number[] =>
      entries.filter(({ name }) => name.startsWith(prefix)).map(({ ratio }) => ratio);
    const what = (label: string): string => `Calls apart ÷ added up, on ${label}`;
    const rows = entries.map(({ name, terms, whole, split, ratio }) => ({
      Problem: name,
      n: split.n,
      Terms: terms,
      Status: whole.proven ? split.status : whole.status,
      "Calls, added up": whole.calls,
      "Calls, by term": split.calls,
      Ratio: ratio,
      "Most cuts held": Math.max(...split.trace.map(({ planes }) => planes)),
      "ms a call, by term": (split.ms - split.oracleMs) / split.calls,
    }));
    return {
      figures: [
        allProven(
          "Runs",
          entries.flatMap(({ whole, split }) => [whole, split]),
        ),
        atMost(what("separable functions"), geometricMean(family("separable")), 0.5),
        noted(what("assignment duals"), geometricMean(family("gap"))),
        noted(what("two-stage programs"), geometricMean(family("two-stage"))),
        worst(entries, ({ ratio }) => ratio),
      ],
      tables: [{ title: "Calls to prove", rows }],
    };
  },
};
