import { expect, test } from "vitest";
import { readJsonModel } from "../index.js";
import { refusal, sample, spelled, warningsOf } from "../testing/models.js";

const inf = Infinity;
const body = { constraints: { r: { max: 4 } }, variables: { x: { p: 3, r: 2 }, y: { r: 1 } } };
const yalps = { direction: "maximize", objective: "p", ...body };
const jslp = { opType: "max", optimize: "p", ...body };
const read = (model, options) => readJsonModel(JSON.stringify(model, null, 1), options);
const expected = {
  sense: "maximize",
  constant: 0,
  variables: { x: [3, 0, inf], y: [0, 0, inf] },
  rows: { r: [-inf, { x: 2, y: 1 }, 4] },
};

test("reads both dialects, and the sample", () => {
  expect(spelled(read(yalps))).toEqual(expected);
  expect(spelled(read(jslp))).toEqual(expected);
  expect(spelled(read({ optimize: { p: "max" }, ...body }))).toEqual(expected);
  expect(readJsonModel(sample("diet.json")).variableNames).toEqual(["oats", "lentils", "oil"]);
});

test("a model with no direction needs its dialect, and gets that dialect's default", () => {
  const first = { objective: "p", ...body };
  const second = { optimize: "p", ...body };
  for (const model of [first, second])
    expect(refusal(() => read(model)).message).toMatch(/--dialect/);
  expect(read(first, { dialect: "yalps" }).model.sense).toBe("maximize");
  expect(read(second, { dialect: "javascript-lp-solver" }).model.sense).toBe("minimize");
  expect(refusal(() => read(second, { dialect: "yalps" })).message).toMatch(
    /optimize: unknown key/,
  );
});

test("takes the object that either library takes", () => {
  for (const model of [yalps, jslp]) expect(spelled(readJsonModel(model))).toEqual(expected);
  const constraints = new Map([["r", { min: undefined, max: 4 }]]);
  const model = { ...yalps, constraints, integers: new Set(["y"]), binaries: undefined };
  const file = readJsonModel(Object.assign(model, { self: model }), { relax: true });
  expect(spelled(file)).toEqual(expected);
  expect(file.integers).toEqual([1]);
  expect(refusal(() => readJsonModel({ ...yalps, variables: { x: { p: NaN } } })).message).toBe(
    "input: variables.x.p: expected a number, got NaN",
  );
});

test.for([
  [{ remarks: "prices of March" }, /remarks: unknown key/],
  [{ meta: { version: 2 } }, /meta: unknown key/],
  [{ constraints: { r: { max: 4, unit: "kg" } } }, /constraints\.r\.unit: unknown key/],
  [{ variables: { ...body.variables, y: { r: 1, label: "Yams" } } }, /variables\.y\.label/],
])("ignores the harmless key in %j, with a warning", ([change, warning]) => {
  for (const file of [read({ ...jslp, ...change }), readJsonModel({ ...yalps, ...change })]) {
    expect(spelled(file)).toEqual(expected);
    expect(warningsOf(file)).toMatch(warning);
  }
});

test("YALPS takes lists of pairs, where every limit of a name holds", () => {
  const constraints = [
    ["r", { max: 9 }],
    ["r", { max: 4, min: null }],
  ];
  const variables = [
    [
      "x",
      [
        ["p", 3],
        ["r", "2"],
      ],
    ],
    ["y", { r: 1 }],
  ];
  expect(spelled(read({ ...yalps, constraints, variables }))).toEqual(expected);
});

test("javascript-lp-solver has free variables, and can optimize one", () => {
  const file = read({ ...jslp, optimize: "y", unrestricted: { x: 1, y: 0 } });
  expect(spelled(file).variables).toEqual({ x: [0, -inf, inf], y: [1, 0, inf] });
});

test("integer variables are refused by name unless relaxed", () => {
  for (const model of [
    { ...yalps, integers: true, binaries: ["y"] },
    { ...jslp, ints: { x: 1 }, binaries: { y: true } },
  ]) {
    expect(refusal(() => read(model)).message).toMatch(/integer .*"x", "y"/);
    expect(spelled(read(model, { relax: true })).variables.y).toEqual([0, 0, 1]);
  }
});

test("any name is a name, and the file's order is kept", () => {
  const names = ["__proto__", "result", "10", "2", "constructor"];
  const variables = names.map((name) => `"${name}": { "__proto__": 1 }`).join();
  const file = readJsonModel(
    `{ "opType": "min", "optimize": "__proto__", "constraints": {}, "variables": {${variables}} }`,
  );
  expect(file.variableNames).toEqual(names);
  expect([...file.model.cost]).toEqual([1, 1, 1, 1, 1]);
});

test("comments, trailing commas and Infinity are taken", () => {
  const text = JSON.stringify(yalps).replace('"max":4', '"max":4, /* none */ "min":-Infinity,');
  expect(spelled(readJsonModel(`// a remark\n${text} // another`))).toEqual(expected);
});

test.for([
  [{ variables: { x: { p: 1, r: 1, typo: 1 } } }, /variables\.x\.typo: neither a constraint/],
  [{ constraints: { r: { max: 1 }, x: { max: 1 } } }, /constraints\.x: no variable has/],
  [{ constraints: { r: { max: 1, equal: 2 } } }, /min and max are not used/],
  [{ constraints: { r: { max: 1 }, p: { max: 2 } } }, /limit the objective/],
  [{ timeout: 5 }, /timeout: .*not applied/],
  [{ opType: "maximize" }, /read as maximize/],
])("warns of %j", ([change, warning]) => {
  expect(warningsOf(read({ ...jslp, ...change }))).toMatch(warning);
});

test.for([
  [{ integers: ["x"] }, /integers: unknown key/],
  [{ bounds: {} }, /:18: bounds: unknown key/],
  [{ constraints: { r: { maximum: 1 } } }, /:6: constraints\.r\.maximum: unknown key/],
  [{ constraints: { r: { max: 1, weight: 2 } } }, /soft constraints/],
  [{ variables: { "a b": { p: null } } }, /variables\["a b"\]\.p: expected a number, got null/],
  [{ variables: undefined }, /expected the key "variables"/],
  [{ optimize: "q" }, /no variable has a coefficient named "q"/],
  [{ optimize: { p: "max", r: "min" }, opType: undefined }, /exactly one objective/],
  [{ opType: "up" }, /expected "min" or "max"/],
  [{ ints: { z: 1 } }, /no variable is named "z"/],
])("refuses %j", ([change, message]) => {
  expect(refusal(() => read({ ...jslp, ...change })).message).toMatch(message);
});

test.for([
  ['{\n"a": 1,\n"a": 2}', /:3: the key "a" is given twice/],
  ['{\n"a": 1\n"b": 2}', /:3: expected JSON/],
  ['{"a": "b\n"}', /:1: expected JSON/],
  ["{} /* open", /end of input/],
  ["[1]", /expected an object, got a list/],
  ["[".repeat(100_000), /nests too deeply/],
  [",".repeat(2_000_001), /limit of 2000000 values/],
])("refuses text %#", ([text, message]) => {
  expect(refusal(() => readJsonModel(text)).message).toMatch(message);
});
