import { solve } from "@vc/lp";
import { expect, test } from "vitest";
import { deterministicEquivalent, readSmps } from "../index.js";
import { refusal, spelled, warningsOf } from "../testing/models.js";

/**
 * Buy B at a price that rises by the stage, and keep K for later. `spare` adds idle rows to the last
 * stage, which make its subtrees large.
 */
function read(lines, { stages = 3, spare = 0, options } = {}) {
  const each = (line, length = stages) => Array.from({ length }, (_, t) => line(t)).join("\n");
  const core = `ROWS\n N COST\n${each((t) => ` E D${t}`)}\n${each((i) => ` L S${i}`, spare)}
COLUMNS\n${each((t) => ` B${t} COST ${1 + t} D${t} 1\n K${t} D${t} -1 ${t + 1 < stages ? `D${t + 1} 1` : ""}`)}
ENDATA`;
  const time = `TIME\nPERIODS\n${each((t) => ` B${t} D${t} T${t}`)}\nENDATA`;
  return readSmps({ core, time, stoch: `STOCH\n${lines}\nENDATA` }, options);
}
const coin = (t, stage = "") => ` RHS D${t} 0 ${stage} .75\n RHS D${t} 8 ${stage} .25`;
const whole = (file) => deterministicEquivalent(file);
const optimum = (file) => solve(whole(file).model).value;

test("each node decides once for all the scenarios through it", () => {
  const file = read(`INDEP\n${coin(1)}\n${coin(2)}`);
  expect(file).toMatchObject({ stageCount: 3, scenarioCount: 4, variableNames: ["B0", "K0"] });
  const { variables, rows } = spelled(whole(file));
  expect(Object.keys(variables)).toHaveLength(2 * 7);
  expect(variables.B2_n4[0]).toBe(3 * 0.75 * 0.25);
  expect(rows.D2_n4).toEqual([8, { K1_n1: 1, B2_n4: 1, K2_n4: -1 }, 8]);
  expect(rows.D1_n2).toEqual([8, { K0: 1, B1_n2: 1, K1_n2: -1 }, 8]);
  // Stock costs 8, and saves less than that: without it, 2 · 2 + 3 · 2.
  expect(optimum(file)).toBeCloseTo(8 + 0.25 * 6, 9);
});

test("scenarios branch at their stage, named or not, into the tree of the same blocks", () => {
  const lines = (t1, t2) => `SCENARIOS\n SC A ROOT .5625 ${t1}\n SC B A .1875 ${t2}\n RHS D2 8
 SC C ROOT .1875 ${t1}\n RHS D1 8\n SC D C .0625 ${t2}\n RHS D2 8\n SC NEVER D 0 ${t2}`;
  const wanted = spelled(whole(read(`INDEP\n${coin(1)}\n${coin(2)}`)));
  expect(spelled(whole(read(lines("T1", "T2"))))).toEqual(wanted);
  expect(spelled(whole(read(lines("", ""))))).toEqual(wanted);
});

test("a number that is known a stage early is planned for", () => {
  const file = read(`INDEP\n${coin(2, "T1")}`);
  expect(optimum(file)).toBeCloseTo(0.25 * 8 * 2, 9);
  expect(warningsOf(file)).toMatch(/name the stage "T1", and are first used in "T2"/);
  expect(optimum(read(`INDEP\n${coin(2, "T2")}`))).toBeCloseTo(0.25 * 8 * 3, 9);
});

test("large subtrees move the cut down the tree, which changes no row", () => {
  const lines = `INDEP\n${[1, 2, 3].map((t) => coin(t)).join("\n")}`;
  const [high, low] = [0, 200].map((spare) => read(lines, { stages: 4, spare }));
  expect([high, low].map(({ program }) => program.scenarios.length)).toEqual([2, 8]);
  expect(spelled(whole(low))).toMatchObject(spelled(whole(high)));
});

test.for([
  ["SCENARIOS\n SC A ROOT .5 T1\n SC B A .5 T2\n RHS D1 8", /:4: .*in "T2", but changes .*"D1"/],
  ["SCENARIOS\n SC A ROOT 1 T9", /a stage of the time file, got "T9"/],
  ["INDEP NORMAL\n RHS D1 5 1", /continuous distribution needs two stages/],
])("refuses %j", ([lines, message]) => {
  expect(refusal(() => read(lines)).message).toMatch(message);
});

test("a tree is neither sampled, nor built if it is too large", () => {
  const lines = `INDEP\n${Array.from({ length: 39 }, (_, t) => coin(t + 1)).join("\n")}`;
  expect(refusal(() => read(lines, { stages: 40 })).message).toMatch(
    /too large: it has 40 stages, 549755813888 scenarios, 2199023255550 variables/,
  );
  expect(() => read("", { options: { samples: 5 } })).toThrow(/only two stages can be sampled/);
});
