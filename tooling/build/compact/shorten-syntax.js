import ts from "typescript";
import { parse } from "./syntax-tree.js";

/** `[a, b] = [1, 2]` in a declaration, as `a = 1, b = 2`. */
function split({ name, initializer }) {
  if (!ts.isArrayBindingPattern(name) || !initializer || !ts.isArrayLiteralExpression(initializer))
    return undefined;
  const [names, values] = [name.elements, initializer.elements];
  const isPlain =
    names.length === values.length &&
    names.every((at) => ts.isBindingElement(at) && !at.dotDotDotToken && !at.initializer) &&
    !values.some((at) => ts.isSpreadElement(at) || ts.isOmittedExpression(at));
  if (!isPlain) return undefined;
  return names.map((at, k) => `${at.getText()} = ${values[k].getText()}`).join(", ");
}

/** The names that are read while the module loads. */
function* readAtLoad(node) {
  if (ts.isIdentifier(node)) yield node.text;
  if (ts.isFunctionLike(node)) return;
  for (const child of node.getChildren()) yield* readAtLoad(child);
}

/** Those names, and the names in the functions that they may call. These need their hoisting. */
function hoisted(file) {
  const names = new Set(readAtLoad(file));
  for (const name of names) {
    const { body } = file.statements.find((at) => at.name?.text === name) ?? {};
    for (const word of body?.getText().match(/[\w$]+/g) ?? []) names.add(word);
  }
  return names;
}

/** Turns a module's plain functions into arrows, and splits declarations by way of an array. */
export function shortenSyntax(text) {
  const file = parse(text);
  const kept = hoisted(file);
  const edits = [];
  const visit = (node) => {
    const plain = ts.isVariableDeclaration(node) && split(node);
    if (plain) edits.push([node.getStart(), node.end, plain]);
    else ts.forEachChild(node, visit);
  };
  visit(file);
  for (const node of file.statements.filter(ts.isFunctionDeclaration)) {
    const { name, body, asteriskToken, modifiers = [] } = node;
    const isPlain = modifiers.every(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
    if (!isPlain || asteriskToken || kept.has(name.text)) continue;
    const start = modifiers.length > 0 ? modifiers[0].end + 1 : node.getStart();
    edits.push([start, name.end, `const ${name.text} = `]);
    edits.push([body.getStart(), body.getStart(), "=> "], [node.end, node.end, ";"]);
  }
  return edits
    .sort(([a], [b]) => b - a)
    .reduce((out, [from, to, by]) => out.slice(0, from) + by + out.slice(to), text);
}
