import { solve } from "@vc/lp";
import { expect, test } from "vitest";
import { readLp, readModel } from "../index.js";
import { refusal, sample, spelled, warningsOf } from "../testing/models.js";

const inf = Infinity;
/** A model with the variables x and y and the row c, whose third line is the first of `tail`. */
const small = (tail) => `max: 3x + 2 y;\nc: x + y <= 4;\n${tail}\n`;

test("the dialect is recognized with no file name", () => {
  const file = readModel(sample("paint.lp"));
  expect(file.rowNames).toEqual(["resin", "pigment", "market"]);
  expect(solve(file.model).value).toBeCloseTo(21, 8);
  expect(readModel("MIN : ; x + y >= 1; // the end").rowNames).toEqual(["R1"]);
});

test("a CPLEX file with semicolons in it is not taken for it", () => {
  expect(readLp("min\n a;b + c;\nst\n a;b >= 1\nend").variableNames).toEqual(["a;b", "c;"]);
  expect(readLp("min: x \\ first;\nst x >= 1 end").rowNames).toEqual(["c1"]);
});

test.for([
  ["x >= 1; x <= 3;", [1, 3]],
  ["-2 x >= -5;", [0, 2.5]],
  ["3 >= x >= -1;", [-1, 3]],
  ["2 <= 2x + 1 <= 7;", [0.5, 3]],
  ["x = 2;", [2, 2]],
  ["x >= -1e30; x <= 1e+30;", [-inf, inf]],
  ["x >= -Inf;", [-inf, inf]],
  ["free x, y; x <= 5;", [-inf, 5]],
  ["bin y x;", [0, 1]],
  ["int x;", [0, inf]],
])("%j bounds a variable, and adds no row", ([tail, bounds]) => {
  const file = readLp(small(tail), { relax: true });
  expect(spelled(file).variables.x).toEqual([3, ...bounds]);
  expect([file.rowNames, file.warnings]).toEqual([["c"], []]);
});

test.for([
  ["r: x >= 1;", { r: [1, { x: 1 }, inf] }],
  ["3 x + 2 >= 2 y - -4;", { R2: [2, { x: 3, y: -2 }, inf] }],
  ["r: 3 > x + y;", { r: [-inf, { x: 1, y: 1 }, 3] }],
  ["r: -5 <= x - 2 * y + 1 <= 4;", { r: [-6, { x: 1, y: -2 }, 3] }],
  ["c: >= 1;", { c: [1, { x: 1, y: 1 }, 4] }],
  ["x - y =< 1; R2: => -1;", { R2: [-1, { x: 1, y: -1 }, 1] }],
  ["r: /* a\n b */ x[a-1,2] // c\n + z.1 = 1e1;", { r: [10, { "x[a-1,2]": 1, "z.1": 1 }, 10] }],
  ["int: int + free >= 1;", { int: [1, { int: 1, free: 1 }, inf] }],
])("%j is a row", ([tail, rows]) => {
  const file = readLp(small(tail));
  expect(spelled(file).rows).toMatchObject(rows);
  expect(file.warnings).toEqual([]);
});

test.for([
  ["x <= 2; x <= 3;", /:3: .*the tighter holds/, { variables: { x: [3, 0, 2] } }],
  ["x <= -1;", /stays 0/, { variables: { x: [3, 0, -1] } }],
  ["x = -1;", /replaces its lower bound/, { variables: { x: [3, -1, -1] } }],
  ["r: 3 x y >= 1;", /no sign before "y"/, { rows: { r: [1, { x: 3, y: 1 }, inf] } }],
  ["3 x >= x + 1;", /summed/, { rows: { R2: [1, { x: 2 }, inf] } }],
  ["c: x - y >= 1;", /a second row/, { rows: { c_2: [1, { x: 1, y: -1 }, inf] } }],
  ["c: <= 3;", /last one holds/, { rows: { c: [-inf, { x: 1, y: 1 }, 3] } }],
  ["free z;", /"z" is in no row/, {}],
])("names the convention taken for %j", ([tail, warning, expected]) => {
  const file = readLp(small(tail));
  expect(warningsOf(file)).toMatch(warning);
  expect(spelled(file)).toMatchObject(expected);
});

test.for([
  [small("x >= 1"), 3, /a semicolon .*lp_solve.*end of the file/],
  [small("r: x >= 1\ns: y >= 1;"), 4, /a semicolon .*got "s"/],
  [small("x <= 1,5;"), 3, /decimal point/],
  [small("1 <= x >= 0;"), 3, /a range/],
  [small("x <= y <= 4;"), 3, /in the middle/],
  [small("r: >= 1;"), 3, /an earlier row/],
  [small("r: x * y >= 1;"), 3, /got "\*"/],
  [small("int x;"), 3, /integer .*"x"/],
  [small("sec x;"), 3, /semi-continuous/],
  [small("sos2\ns: x:1, y:2;"), 3, /special ordered sets/],
  [small("/* x <= 1;"), 3, /never closes/],
  ["3 x + y;\nx + y <= 1;", 1, /max: or min:, as versions of lp_solve differ/],
])("refuses %j", ([text, line, message]) => {
  const error = refusal(() => readLp(text));
  expect(error.message).toMatch(message);
  expect(error.line).toBe(line);
});

test("free clears both bounds, and warns of a stated one", () => {
  const file = readLp("max: x;\nc1: x + y <= 10;\nx <= 4;\nfree x;");
  expect(spelled(file).variables.x).toEqual([1, -inf, inf]);
  expect(warningsOf(file)).toMatch(/:4: a bound of "x" is given twice/);
});

test("a name that looks like arithmetic gets a warning, in both dialects", () => {
  for (const read of [(name) => readLp(`min: ${name};`), (name) => readLp(`min ${name}\nend`)]) {
    for (const name of ["x/2", "x/y", "x[1]/2.5"]) {
      expect(read(name).variableNames).toEqual([name]);
      expect(warningsOf(read(name))).toMatch(/looks like arithmetic/);
    }
    for (const name of ["x_2", "rate[km/h]", "rate(km/h)"]) expect(read(name).warnings).toEqual([]);
  }
  expect(warningsOf(readLp("min: x^2;"))).toMatch(/looks like arithmetic/);
});
