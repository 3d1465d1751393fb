import { expect, test } from "vitest";
import { fieldWrites } from "./field-writes.js";
import { readInPlace } from "./read-in-place.js";

const others = `
  function set(o) { o.a = 1; }
  function relay(o) { set(o); }
  function merged2(o) { set3(o); }
  class Box { fill(o) { [o.a] = [2]; } }`;
const compact = (text) => readInPlace(text, fieldWrites([others, text]));

test.each([
  ["const { a, b: c } = o; return { a, d: c };", "const {  } = o; return { a: o.a, d: o.b };"],
  ["const { a, b } = o; set(o); return a + b;", "const { a } = o; set(o); return a + o.b;"],
  ["const { a } = o; use(a); set(o);", "const {  } = o; use(o.a); set(o);"],
  ["const { a } = o; return map((x) => x + a);", "const {  } = o; return map((x) => x + o.a);"],
])("reads in place in %j", (before, after) => {
  expect(compact(`function f(o) { ${before} }`)).toBe(`function f(o) { ${after} }`);
});

test("reads in place in the counting loops of a cold module", () => {
  const text = "function f({ b }) { for (let j = 0; j < 9; j++) use(b[j]); }";
  expect(readInPlace(text, fieldWrites([text]), true)).toMatch(/use\(\w+\.b\[j\]\)/);
});

test("names a parameter that was taken apart", () => {
  expect(compact("function f({ a }) { return a; }")).toMatch(
    /^function f\((\w+)\) { return \1\.a; }$/,
  );
});

test.each([
  "const { a } = o; o.a++; return a;",
  "const { a } = o; relay(o); return a;",
  "const { a } = o; box.fill(o); return a;",
  "const { a } = o; merged(o); return a;",
  "const { a } = o; Object.assign(o, { a: 1 }); return a;",
  "const { b } = o; Object.assign(o, rest); return b;",
  "const { a } = o; while (more()) { use(a); set(o); }",
  "const { b } = o; for (let j = 0; j < 9; j++) use(b[j]);",
  "const { a } = o; const later = () => a; set(o); return later();",
  "const change = () => set(o); const { a } = o; change(); return a;",
  "const { a } = o; yield; return a;",
  "const { b } = o; return () => b;",
  "const { b } = o; return b();",
  "let { b } = o; b = 2; return b;",
  "const { b } = o; return map((b) => b);",
  "const { b = 1 } = o; return b;",
])("leaves %j alone", (body) => {
  const text = `function* f(o) { ${body} }`;
  expect(compact(text)).toBe(text);
});
