import { describe, expect, it } from "vitest";
import { compileFormula } from "./compile.js";
import { ExpressionError } from "./notation.js";
import { LONGEST_FORMULA } from "./parse.js";

describe("values at (3, 2)", () => {
  it.each([
    ["1 + 2*x - y/4", 6.5],
    ["x - y - 1", 0],
    ["12/x/y", 2],
    ["-x^2", -9],
    ["(-x)^2", 9],
    ["- -x**2", 9],
    ["2*-x^2", -18],
    ["y^x^2", 512],
    ["y^-y^2", 1 / 16],
    ["+.5e1 * ((x))", 15],
    ["max(1, x, y) + min(x, y) + abs(y - x)", 6],
    ["hypot(x, 2*y) + sqrt(8*y)", 9],
    ["log(e^x) + cos(pi) + sin(0) + exp(0)", 3],
    ["x − 2×y", -1],
    ["2x + 3 y", 12],
    ["2xy - x y", 6],
    ["x(y + 1) + (x)(y) + 2(x)", 21],
    ["1/2x", 1.5],
    ["2x^2y", 36],
    ["x² + 2y³x", 57],
    ["2e-1x + 1E1", 10.6],
    ["2e^x / exp(x) + 2π/pi", 4],
    ["x ln(e) + 2max(x, y)", 9],
    ["|y - x| + 2|-x|", 7],
    ["||y - x| - 4|", 3],
    ["|x||y| - |y|^2", 2],
    ["|(2|-x|) - 7|", 1],
  ])("%s is %d", (text, value) => {
    expect(compileFormula(text)([3, 2]).value).toBeCloseTo(value, 12);
  });
});

describe("slopes", () => {
  it.each([
    "x*y - x/y",
    "x^y + 2^x + (y - 5)^3",
    "sqrt(x + y^2) * log(x*y)",
    "exp(-x^2) + sin(x*y) - cos(y)",
    "hypot(x, y, 1) + abs(x - 2*y) + max(x, y) - 3*min(x, y^2)",
  ])("of %s agree with differences", (text) => {
    const formula = compileFormula(text);
    const [x, y, h] = [0.7, 1.3, 1e-6];
    const { slope } = formula([x, y]);
    const change = (dx: number, dy: number) =>
      (formula([x + dx, y + dy]).value - formula([x - dx, y - dy]).value) / (2 * h);
    expect(slope[0]).toBeCloseTo(change(h, 0), 6);
    expect(slope[1]).toBeCloseTo(change(0, h), 6);
  });

  it.each([
    "abs(x) + abs(y)",
    "sqrt(x^2 + y^2)",
    "hypot(x, y)",
    "max(x, y, -x)",
    "abs(x)^1.5 + y^0",
  ])("of %s is a subgradient at the kink", (text) => {
    const formula = compileFormula(text);
    const { value, slope } = formula([0, 0]);
    for (let angle = 0; angle < 6.3; angle += 0.1) {
      const [x, y] = [Math.cos(angle) / 100, Math.sin(angle) / 100];
      expect(formula([x, y]).value).toBeGreaterThanOrEqual(value + slope[0] * x + slope[1] * y);
    }
  });
});

describe("mistakes", () => {
  it.each([
    [" ", "Type a formula"],
    ["x +", "Expected expression after +, at the end"],
    ["(x", "Unclosed ("],
    ["x $ y #", "at character 7"],
    ["2x + 3y #", "at character 9"],
    ["x 2", "operator such as * missing"],
    ["ln x", "Write ln(…)"],
    ["|x", "no partner"],
    ["(|x)|", "no partner"],
    ["|2|x| - y|", "Write * after the bar"],
    ["()", "Nothing stands between"],
    ["z", "Unknown name z"],
    ["__proto__", "Unknown name __proto__"],
    ["constructor(x)", "Unknown function constructor"],
    ["Math.abs(x)", "Expected a function's name"],
    ["x.length", "Only numbers"],
    ["'1'", "Expected a number"],
    ["f = x", "with no =, < or >"],
    ["x % 2", "Unknown operator %"],
    ["!x", "Unknown operator !"],
    ["abs(x, y)", "abs takes one argument, got 2"],
    ["max(x)", "max takes two or more"],
    ["x+".repeat(LONGEST_FORMULA) + "x", "at most 1000 characters"],
  ])("%#: names the cause", (text, cause) => {
    expect(() => compileFormula(text)).toThrow(ExpressionError);
    expect(() => compileFormula(text)).toThrow(cause);
  });

  it("reads the deepest nesting that fits", () => {
    const depth = LONGEST_FORMULA / 2 - 1;
    const formula = compileFormula(`${"(".repeat(depth)}x${")".repeat(depth)}`);
    expect(formula([3, 2]).value).toBe(3);
  });
});
