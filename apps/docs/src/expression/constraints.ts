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
  const chains = (listed as Node[]).map(flatten);
  for (const [k, chain] of chains.entries()) {
    const { sides, signs } = completed(chain, chains[k + 1]);
    if (signs.includes("<") && signs.includes(">")) {
      fail("The signs of a chain must point one way. Put a comma between inequalities.");
    }
    signs.forEach((sign, j) => {
      if (sign !== ">") add(constraints, sides[j], sides[j + 1], sign);
      if (sign !== "<") add(constraints, sides[j + 1], sides[j], sign);
    });
  }
  return constraints;
}

/** The sides of a chain of comparisons, and the signs between them as <, > or =. */
interface Chain {
  sides: Node[];
  signs: string[];
}

const isVariable = (node?: Node): boolean => node?.type === "Identifier" && degreeOf(node) === 1;

const nameOf = (node?: Node): string | undefined =>
  node?.type === "Identifier" ? node.name : undefined;

/** In `x, y >= 0` the first variable shares the limit of the next. */
function completed(chain: Chain, next?: Chain): Chain {
  const { sides, signs } = chain;
  const joins = isVariable(sides.at(-1)) && isVariable(next?.sides[0]) && next?.signs.length === 1;
  if (joins && signs.length === 0) return { ...next, sides: [sides[0], next.sides[1]] };
  const areLimits = joins && degreeOf(sides[0]) + degreeOf(next.sides[1]) === 0;
  const isSameVariable = nameOf(sides.at(-1)) === nameOf(next?.sides[0]);
  if (areLimits && !isSameVariable && signs.join() === next.signs[0] && signs[0] !== "=") {
    fail(
      "0 <= x, y <= 1 can be read in two ways. Write 0 <= x <= 1, 0 <= y <= 1, or x >= 0, y <= 1.",
    );
  }
  if (signs.length > 0) return chain;
  const hint = sides[0].type === "Literal" ? " A decimal has a point, as in 0.5." : "";
  return fail(`Expected an inequality or an equality, such as x^2 + y^2 <= 1.${hint}`);
}

function flatten(node: Node): Chain {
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
