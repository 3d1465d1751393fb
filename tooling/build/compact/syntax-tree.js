import ts from "typescript";

export const parse = (text, name = "module.js") =>
  ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);

/** A node and all that is inside it, in the order of the text. */
export function descendants(node, found = []) {
  found.push(node);
  ts.forEachChild(node, (child) => void descendants(child, found));
  return found;
}

/** Whether this expression is assigned to or deleted, also as a part of a pattern. */
export function isTarget(node) {
  const { parent } = node;
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    return parent.left === node && kind >= FirstAssignment && kind <= LastAssignment;
  }
  if (ts.isForOfStatement(parent)) return parent.initializer === node;
  if ([PlusPlusToken, MinusMinusToken].includes(parent.operator)) return true;
  const isPart =
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isObjectLiteralElement(parent) ||
    ts.isSpreadElement(parent);
  return ts.isDeleteExpression(parent) || (isPart && isTarget(parent));
}
