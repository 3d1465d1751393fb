import type jsep from "jsep";
import type { HalfPlane } from "../drawing/plane.js";
import { compile, type Formula } from "./compile.js";
import { COMPARISON, fail } from "./notation.js";
import { isFiniteDual, subtract } from "./operations.js";
import { type Node, parse } from "./parse.js";

export interface Constraints {
  /** The linear ones. An equality is two of them. */
  rows: HalfPlane[];
  /** The others, each at most 0 where it holds. */
  curved: Formula[];
}

/** A list such as `0 <= x <= 1, x^2 <= y`, which may be empty. Throws an `ExpressionError`. */
export function compileConstraints(text: string): Constraints {
  const constraints: Constraints = { rows: [], curved: [] };
  if (text.trim() === "") return constraints;
  const node = parse(text);
  const listed = node.type === "Compound" && node.body.length > 0 ? node.body : [node];
  for (const chain of listed as Node[]) {
    const { sides, signs } = flatten(chain);
    if (signs.length === 0) fail("Expected an inequality or an equality, such as x^2 + y^2 <= 1.");
    if (signs.includes("<") && signs.includes(">")) {
      fail("The signs of a chain must point one way. Put a comma between inequalities.");
    }
    signs.forEach((sign, k) => {
      if (sign !== ">") add(constraints, sides[k], sides[k + 1], sign);
      if (sign !== "<") add(constraints, sides[k + 1], sides[k], sign);
    });
  }
  return constraints;
}

/** A chain's sides, and the signs between them as <, > or =. */
function flatten(node: Node): { sides: Node[]; signs: string[] } {
  if (node.type !== "BinaryExpression" || !COMPARISON.test(node.operator)) {
    return { sides: [node], signs: [] };
  }
  const [left, right] = ([node.left, node.right] as Node[]).map(flatten);
  return {
    sides: [...left.sides, ...right.sides],
    signs: [...left.signs, node.operator[0], ...right.signs],
  };
}

function add({ rows, curved }: Constraints, less: Node, more: Node, sign: string): void {
  const [low, high] = [less, more].map(compile);
  const excess: Formula = (point) => subtract(low(point), high(point));
  const atOrigin = excess([0, 0]);
  if (Math.max(degreeOf(less), degreeOf(more)) <= 1 && isFiniteDual(atOrigin)) {
    rows.push({ normal: atOrigin.slope, offset: -atOrigin.value });
  } else if (sign === "=") {
    fail("An equality must be linear, as a curve is not a convex set. Use <= or >=.");
  } else {
    curved.push(excess);
  }
}

/** 0 for a constant, 1 for a formula that is linear as it is written, and more for any other. */
function degreeOf(expression: jsep.Expression): number {
  const node = expression as Node;
  switch (node.type) {
    case "Identifier":
      return Number(node.name === "x" || node.name === "y");
    case "Group":
      return node.inner ? degreeOf(node.inner) : 0;
    case "UnaryExpression":
      return degreeOf(node.argument);
    case "CallExpression":
      return 2 * Math.max(...node.arguments.map(degreeOf));
    case "BinaryExpression": {
      const [left, right] = [node.left, node.right].map(degreeOf);
      if (node.operator === "+" || node.operator === "-") return Math.max(left, right);
      if (node.operator === "*") return left + right;
      return node.operator === "/" ? left + 2 * right : 2 * (left + right);
    }
    default:
      return 0;
  }
}
