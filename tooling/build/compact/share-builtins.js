import ts from "typescript";
import { parse } from "./syntax-tree.js";

const SHARED = /^(Math\.(abs|max|min|sqrt)|Number\.(EPSILON|isFinite))$/;

/** Takes the commonest members of `Math` and `Number` from one module, where a minifier may shorten them. */
export function shareBuiltins(text) {
  const file = parse(text);
  const uses = [];
  const visit = (node) => {
    if (ts.isPropertyAccessExpression(node) && SHARED.test(node.getText())) uses.push(node);
    else ts.forEachChild(node, visit);
  };
  visit(file);
  if (uses.length === 0) return text;
  const names = new Set(
    uses.map((use) => `${use.name.text} as ${use.getText().replace(".", "_")}`),
  );
  const shared = uses.reduceRight(
    (out, { name }) => `${out.slice(0, name.pos - 1)}_${out.slice(name.pos)}`,
    text,
  );
  return `${shared}\nimport { ${[...names].join(", ")} } from "@vc/linalg/internal";`;
}
