import { expect, test } from "vitest";
import { shareBuiltins } from "./share-builtins.js";

test("imports the functions that a module uses", () => {
  expect(
    shareBuiltins(`Math.max(Math.abs(a), Math.abs(b), Math.log("Math.min"));`).split("\n"),
  ).toEqual([
    `Math_max(Math_abs(a), Math_abs(b), Math.log("Math.min"));`,
    `import { max as Math_max, abs as Math_abs } from "@vc/linalg/internal";`,
  ]);
  expect(shareBuiltins("Math.log(2);")).toBe("Math.log(2);");
});
