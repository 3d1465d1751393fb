import type jsep from "jsep";
import type { Point } from "../drawing/plane.js";
import { COMPARISON, fail } from "./notation.js";
import { type Dual, FUNCTIONS, negate, OPERATORS } from "./operations.js";
import { type Node, parse } from "./parse.js";

export type Formula = (point: Point) => Dual;

const constant =
  (value: number): Formula =>
  () => ({ value, slope: [0, 0] });

const NAMES = new Map<string, Formula>([
  ["x", ([x]) => ({ value: x, slope: [1, 0] })],
  ["y", ([, y]) => ({ value: y, slope: [0, 1] })],
  ["pi", constant(Math.PI)],
  ["e", constant(Math.E)],
]);

const listOf = (known: Map<string, unknown>): string => [...known.keys()].join(", ");

/** A formula in x and y, differentiated forward. Throws an `ExpressionError`. */
export function compileFormula(text: string): Formula {
  return compile(parse(text));
}

export function compile(expression: jsep.Expression): Formula {
  const node = expression as Node;
  switch (node.type) {
    case "Literal":
      return typeof node.value === "number"
        ? constant(node.value)
        : fail(`Expected a number, got ${node.raw}.`);
    case "Identifier":
      if (FUNCTIONS.has(node.name)) return fail(`Write ${node.name}(…), with parentheses.`);
      return NAMES.get(node.name) ?? fail(`Unknown name ${node.name}. Known: ${listOf(NAMES)}.`);
    case "Group":
      return compile(node.inner || fail("Nothing stands between ( and )."));
    case "UnaryExpression":
      return compileSign(node);
    case "BinaryExpression":
      return compileOperator(node);
    case "CallExpression":
      return compileCall(node);
    case "Compound":
      // A part may have a more telling mistake, as in ln x.
      node.body.forEach(compile);
      return fail("Expected one formula. Is an operator such as * missing?");
    case "SequenceExpression":
      return fail("Expected one formula between ( and ).");
    default:
      return fail("Only numbers, x, y, + - * / ^ and functions are allowed.");
  }
}

function compileSign({ operator, argument }: jsep.UnaryExpression): Formula {
  const inner = compile(argument);
  if (operator === "+") return inner;
  return operator === "-" ? (point) => negate(inner(point)) : fail(`Unknown operator ${operator}.`);
}

function compileOperator(node: jsep.BinaryExpression): Formula {
  if (COMPARISON.test(node.operator)) fail("Expected a formula alone here, with no =, < or >.");
  const apply = OPERATORS.get(node.operator) ?? fail(`Unknown operator ${node.operator}.`);
  const base = node.left as Node;
  // jsep binds a sign first, but -x^2 means -(x^2).
  if (apply === OPERATORS.get("^") && base.type === "UnaryExpression") {
    return compileSign({ ...base, argument: { ...node, left: base.argument } });
  }
  const [left, right] = [node.left, node.right].map(compile);
  return (point) => apply(left(point), right(point));
}

function compileCall(node: jsep.CallExpression): Formula {
  const callee = node.callee as Node;
  if (callee.type !== "Identifier") return fail("Expected a function's name before (.");
  const { name } = callee;
  const operation =
    FUNCTIONS.get(name) ?? fail(`Unknown function ${name}. Known: ${listOf(FUNCTIONS)}.`);
  const count = node.arguments.length;
  if (operation.variadic ? count < 2 : count !== 1) {
    const wanted = operation.variadic ? "two or more arguments" : "one argument";
    return fail(`${name} takes ${wanted}, got ${count}.`);
  }
  const args = node.arguments.map((argument) =>
    compile(argument ?? fail(`An argument of ${name} is missing.`)),
  );
  return (point) => operation.apply(...args.map((argument) => argument(point)));
}
