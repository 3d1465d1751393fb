import { gzipSync } from "node:zlib";
import { solve } from "@vc/lp";
import { expect, test } from "vitest";
import { seeded } from "../../../../../tooling/check/seeded.js";
import { deterministicEquivalent, readMps, readSmps, readSmpsIndex, writeMps } from "../index.js";
import { refusal, sample, spelled, warningsOf } from "../testing/models.js";

const inf = Infinity;
const CORE = `NAME SHOP
ROWS
 N COST
 L BUDGET
 G NEED
 E STOCK
COLUMNS
 X COST 1 BUDGET 1
 X NEED 1
 Y COST 3 NEED 2
 Z STOCK 1
RHS
 B BUDGET 9 NEED 4
RANGES
 R STOCK 2
BOUNDS
 UP BND Y 8
ENDATA`;
const TIME = "TIME SHOP\nPERIODS LP\n X BUDGET ONE\n Y NEED TWO\nENDATA";

/** The first line of `lines` is the second of the stoch file. */
const read = (lines, options, files) =>
  readSmps({ core: CORE, time: TIME, stoch: `STOCH\n${lines}\nENDATA`, ...files }, options);
const each = (file, pick) => file.program.scenarios.map(pick);
const needs = (scenarios) => Array.from(scenarios, ({ lower }) => lower[0]);
const COIN = "INDEP DISCRETE\n B NEED 5 0.5\n B NEED 7 0.5";

test("the core is cut into its stages, and scenarios share what is not random", () => {
  const file = read(COIN);
  expect(file).toMatchObject({
    name: "SHOP",
    variableNames: ["X"],
    rowNames: ["BUDGET"],
    secondStage: { variableNames: ["Y", "Z"], rowNames: ["NEED", "STOCK"] },
    scenarioCount: 2,
    warnings: [],
  });
  expect(spelled(deterministicEquivalent(file))).toEqual({
    sense: "minimize",
    constant: 0,
    variables: {
      X: [1, 0, inf],
      ...{ Y_s1: [1.5, 0, 8], Z_s1: [0, 0, inf], Y_s2: [1.5, 0, 8], Z_s2: [0, 0, inf] },
    },
    rows: {
      BUDGET: [-inf, { X: 1 }, 9],
      ...{ NEED_s1: [5, { X: 1, Y_s1: 2 }, inf], STOCK_s1: [0, { Z_s1: 1 }, 2] },
      ...{ NEED_s2: [7, { X: 1, Y_s2: 2 }, inf], STOCK_s2: [0, { Z_s2: 1 }, 2] },
    },
  });
  const [first, second] = file.program.scenarios;
  for (const key of ["cost", "bounds", "technology", "recourse"])
    expect(first[key]).toBe(second[key]);
});

test.for([
  ["Y COST 6", { variables: { Y_s1: [3, 0, 8], Y_s2: [1.5, 0, 8] } }],
  ["UP BND Y 6", { variables: { Y_s1: [1.5, 0, 6], Y_s2: [1.5, 0, 8] } }],
  ["LO Y -6", { variables: { Y_s1: [1.5, -6, 8], Y_s2: [1.5, 0, 8] } }],
  ["FX BND Y 6", { variables: { Y_s1: [1.5, 6, 6], Y_s2: [1.5, 0, 8] } }],
  ["RHS STOCK 6", { rows: { STOCK_s1: [6, { Z_s1: 1 }, 8], STOCK_s2: [0, { Z_s2: 1 }, 2] } }],
  ["R STOCK -6\n B STOCK 1", { rows: { STOCK_s1: [-5, { Z_s1: 1 }, 1] } }],
  ["X NEED 6 STOCK 7", { rows: { STOCK_s1: [0, { X: 7, Z_s1: 1 }, 2] } }],
  ["Z NEED 6", { rows: { NEED_s1: [4, { X: 1, Y_s1: 2, Z_s1: 6 }, inf] } }],
])("a scenario may change %j", ([entry, expected]) => {
  const file = read(`SCENARIOS\n SC A ROOT 0.5 TWO\n ${entry}\n SC B 'ROOT' 0.5 TWO`);
  const whole = spelled(deterministicEquivalent(file));
  expect(whole).toMatchObject(expected);
  expect(whole.rows.NEED_s2).toEqual([4, { X: 1, Y_s2: 2 }, inf]);
  expect(file.warnings).toEqual([]);
});

test("a scenario inherits from its parent, and a block's outcome from the first", () => {
  const pick = ({ probability, lower, cost }) => [probability, lower[0], cost[0]];
  const tree =
    "SCENARIOS\n SC A ROOT .5\n B NEED 5\n SC B A .25\n Y COST 0\n SC C B .25\n B NEED 6";
  expect(each(read(tree), pick).flat()).toEqual([0.5, 5, 3, 0.25, 5, 0, 0.25, 6, 0]);
  const block = "BLOCKS\n BL K .5\n B NEED 5\n BL K TWO .25\n Y COST 0\n BL K .25\n B NEED 6";
  expect(each(read(block), pick).flat()).toEqual([0.5, 5, 3, 0.25, 5, 0, 0.25, 6, 3]);
});

test("independent factors multiply, and may add to the core or scale it", () => {
  const file = read(`INDEP DISCRETE MULTIPLY\n B NEED 1 TWO 0.25\n B NEED 2 TWO 0.75
BLOCKS DISCRETE ADD\n BL K TWO 0.5\n B NEED 1\n BL K TWO 0.5\n B NEED -1`);
  expect(needs(file.program.scenarios)).toEqual([5, 3, 9, 7]);
  expect(each(file, (s) => s.probability)).toEqual([0.125, 0.125, 0.375, 0.375]);
});

test("draws follow the documented rule, and fresh ones go on from them", () => {
  const lines = "INDEP DISCRETE\n B NEED 5 0.2\n B NEED 7 0.8\nINDEP UNIFORM\n Y COST 2 TWO 6";
  const random = seeded(42);
  const pick = ({ lower, cost }) => [lower[0], cost[0]];
  const wanted = Array.from({ length: 30 }, () => [
    random.chance(0.2) ? 5 : 7,
    random.between(2, 6),
  ]);
  const file = read(lines, { samples: 20, seed: 42 });
  expect([...each(file, pick), ...Array.from(file.freshScenarios(10), pick)]).toEqual(wanted);
  expect([file.scenarioCount, file.program.scenarios[0].probability]).toEqual([inf, 0.05]);
});

test("a normal entry has a mean and a variance", () => {
  const file = read("INDEP NORMAL\n B NEED 50 TWO 16", { samples: 2 });
  const draws = needs(file.freshScenarios(20_000));
  const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
  expect(Math.abs(mean(draws) - 50)).toBeLessThan(0.1);
  expect(Math.abs(mean(draws.map((value) => (value - 50) ** 2)) - 16)).toBeLessThan(0.5);
  expect(mean(draws.map((value) => Number(value > 58)))).toBeCloseTo(0.0228, 2);
  expect(draws[0]).toBe(
    needs(read("INDEP NORMAL\n B NEED 50 16", { samples: 3 }).program.scenarios)[2],
  );
});

test("a core that maximizes gives negated costs, and an equivalent that maximizes", () => {
  const core = `OBJSENSE MAX\n${CORE.replace("RANGES", " B COST -10\nRANGES")}`;
  const file = read("INDEP DISCRETE\n Y COST 2 0.5\n Y COST 4 0.5", {}, { core });
  expect(file).toMatchObject({ sense: "maximize", program: { constant: -10 } });
  expect(each(file, ({ cost }) => cost[0])).toEqual([-2, -4]);
  const { model } = readMps(writeMps(deterministicEquivalent(file)));
  expect(solve(model).value).toBeCloseTo(10 + 9 + 3 * 8, 7);
});

test("a time file may list every row and column, in any order of the core", () => {
  const time = `TIME\nPERIODS EXPLICIT\n ONE\n TWO\nROWS\n COST ONE\n BUDGET TWO\n NEED TWO\n STOCK ONE
COLUMNS\n X TWO\n Y TWO\n Z ONE\nENDATA`;
  const file = read(COIN, {}, { time });
  expect(file).toMatchObject({ variableNames: ["Z"], rowNames: ["STOCK"] });
  expect(each(file, ({ lower }) => lower[1])).toEqual([5, 7]);
});

test("a core may be an LP file, whose rows with two limits have a range", () => {
  const core =
    "\\* shop *\\\nmin\nCOST: X + 3 Y + 0 Z\ns.t.\nBUDGET: X <= 9\nNEED: X + 2 Y >= 4\nSTOCK: 0 <= Z <= 2\nbounds\nY <= 8\nend";
  const lines = "BLOCKS\n BL K .5\n RHS NEED 5 STOCK 1\n BL K .5\n Y COST 7\n RANGES STOCK 4";
  expect(read(lines, {}, { core }).program).toEqual(read(lines).program);
});

test("an SC line may end with a bound, as SCIP's do", () => {
  const lines = (end) => `SCENARIOS\n SC A ROOT .5 TWO ${end}\n B NEED 5\n SC B ROOT .5 TWO ${end}`;
  expect(read(lines("-1000.0")).program).toEqual(read(lines("")).program);
  expect(refusal(() => read(lines("more"))).message).toMatch(/the end of the line, got "more"/);
});

test("an index names the three files in any order", () => {
  const names = { core: "my plan.cor", time: "a.TIM.gz", stoch: "wet/b.sto" };
  expect(readSmpsIndex("\ufeffwet/b.sto\r\n\r\n my plan.cor \r\na.TIM.gz")).toEqual(names);
  expect(() => readSmpsIndex("a.cor\na.tim")).toThrow(/name of a stoch file, got none/);
  expect(() => readSmpsIndex("a.cor\nb.cor")).toThrow(/:2: a second core file/);
});

test("the objective may stand for a first row", () => {
  const named = (second) => ({ time: `TIME\nPERIODS\n X COST ONE\n Y ${second} TWO\nENDATA` });
  expect(read(COIN, {}, named("NEED")).rowNames).toEqual(["BUDGET"]);
  expect(read(COIN, {}, named("BUDGET")).rowNames).toEqual([]);
});

test("all three files are read as any text is, and names may hold blanks", () => {
  const sources = (change) => ({
    core: change(sample("harvest.cor")),
    time: change(sample("harvest.tim")),
    stoch: change(sample("harvest.sto")),
  });
  const { program } = readSmps(sources((text) => text));
  for (const change of [
    (text) => gzipSync(Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)),
    (text) => text.replaceAll(/ +/g, "\t").toLowerCase(),
    (text) => text.replaceAll(/^ +/gm, ""),
    (text) => text.replaceAll("SOWBARLY", "SOW BARL"),
  ]) {
    expect(readSmps(sources(change)).program).toEqual(program);
  }
});

test.for([
  ["INDEP DISCRETE\n B NEED 5 .33\n B NEED 6 .33\n B NEED 7 .33", /^stoch:3: .*0\.99: .*scaled/, 3],
  [`${COIN}\n B NEED 99 0`, /probability 0: it is left out/, 2],
  [COIN.replaceAll(" B ", " y "), /"y" is no column .*right-hand side/, 2],
  ["BLOCKS\n BL K 1\n B NEED 5 NEED 6", /last one holds/, 1],
  [`${COIN}\nENDATA\nA note`, /comes after ENDATA/, 2],
  ["", /nothing is random/, 1],
])("names the convention taken for %j", ([lines, warning, count]) => {
  const file = read(lines);
  expect(warningsOf(file)).toMatch(warning);
  expect(each(file, ({ probability }) => probability * count)).toEqual(
    Array(count).fill(expect.closeTo(1, 14)),
  );
});

test("in the first stage, a random cost counts by its mean, and a certain number is taken", () => {
  const file = read("SCENARIOS\n SC A ROOT .25\n X COST 5 BUDGET 2\n SC B A .75\n X COST 1");
  expect([file.program.cost[0], file.program.linear.matrix.values[0]]).toEqual([2, 2]);
  expect(warningsOf(file)).toMatch(/^stoch:4: the cost of "X" is random.*expected value is taken$/);
});

test.for([
  [" B NEED 5 1", 2, /expected a section/],
  ["INDEP GAMMA", 2, /"GAMMA" is not supported/],
  ["BLOCKS LINTR", 2, /"LINTR" is not supported/],
  ["CHANCE", 2, /CHANCE is not supported/],
  ["INDEP DISCRETE\n B WANT 5 1", 3, /a row of the core file, got "WANT"/],
  ["INDEP DISCRETE\n B NEED 5", 3, /a probability, got nothing/],
  ["INDEP DISCRETE\n B NEED 5,5 1", 3, /decimal point/],
  ["INDEP DISCRETE\n B NEED 5 50", 3, /from 0 to 1/],
  ["INDEP DISCRETE\n B NEED 5 0.5\n B NEED 6 0.4", 3, /"NEED" add up to 0.9, which is too far/],
  ["INDEP DISCRETE\n B BUDGET 5 .5\n B BUDGET 6 .5", 3, /"BUDGET" is random, but .*first stage/],
  ["INDEP DISCRETE\n UP BND W 5 1", 3, /a column of the core file/],
  ["INDEP DISCRETE\n LO BND Y 9 1", undefined, /"Y" has limits that nothing meets: from 9 to 8/],
  ["INDEP UNIFORM\n B NEED 5 4", 3, /an upper end of at least 5/],
  ["INDEP NORMAL\n B NEED 5 -1", 3, /a variance/],
  ["INDEP NORMAL\n B NEED 5 1", undefined, /continuous .*set `samples`$/],
  [`${COIN}\nBLOCKS\n BL K 1\n B NEED 1`, 7, /already has another distribution/],
  ["BLOCKS\n B NEED 1", 3, /starts with BL/],
  ["SCENARIOS\n SC A B 1", 3, /an earlier scenario/],
  ["SCENARIOS\n SC A ROOT .5\n SC A ROOT .5", 4, /a second scenario/],
])("refuses %j", ([lines, line, message]) => {
  const error = refusal(() => read(lines, { fileName: "shop.cor" }));
  expect(error.message).toMatch(message);
  expect([error.fileName, error.line]).toEqual(["shop.sto", line]);
});

test.for([
  [{ time: TIME.replace(" Y NEED TWO\n", "") }, /^time:4: expected two or more stages, got 1/],
  [
    { time: TIME.replace("Y NEED", "Y STOCK") },
    /^time: .*row "NEED" of stage 1 has .*variable "Y"/,
  ],
  [{ time: TIME.replace("Y NEED", "W NEED") }, /^time:4: expected a column/],
  [{ time: TIME.replace("ENDATA", "") }, /^time:4: expected ENDATA/],
  [{ time: `STOCH\n${COIN}\nENDATA` }, /^time:1: expected a section of a time file/],
  [{ stoch: "" }, /^stoch: .*empty/],
  [{ core: CORE.replace("UP BND", "UI BND") }, /^core:17: integer .*"Y"/],
])("refuses the files %#", ([files, message]) => {
  expect(refusal(() => read(COIN, {}, files)).message).toMatch(message);
});

test("too many scenarios to list need samples", () => {
  const outcomes = (entry) => Array.from({ length: 100 }, (_, k) => ` ${entry} ${k} 0.01`);
  const lines = ["INDEP", ...["B NEED", "Y COST", "X NEED"].flatMap(outcomes)].join("\n");
  expect(refusal(() => read(lines)).message).toMatch(/there are 1000000 scenarios.*`samples`$/);
  expect(read(lines, { samples: 7 }).program.scenarios).toHaveLength(7);
  expect(() => read(lines, { samples: 1e9 })).toThrow("options.samples: ");
  expect(() => read(lines, { samples: 7, seed: 0.5 })).toThrow("options.seed: ");
});
