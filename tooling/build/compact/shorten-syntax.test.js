import { expect, test } from "vitest";
import { shortenSyntax } from "./shorten-syntax.js";

test("makes arrows of plain functions", () => {
  expect(shortenSyntax("export function f(a, b = 1) { return g(a); }\nfunction g() {}")).toBe(
    "export const f = (a, b = 1) => { return g(a); };\nconst g = () => {};",
  );
});

test.each([
  "function* f() {}",
  "async function f() {}",
  "const early = f();\nfunction f() { return g(); }\nfunction g() {}",
  "const [a, b] = [...c, 1], [d = 1] = [e], [f, ...g] = [1, 2], [h] = i, [, j] = [1, 2];",
  "[a, b] = [b, a];",
])("leaves %j alone", (text) => {
  expect(shortenSyntax(text)).toBe(text);
});

test("splits a declaration by way of an array", () => {
  expect(shortenSyntax("let [a, { b }] = [0, c(1, 2)];")).toBe("let a = 0, { b } = c(1, 2);");
});
