// Which fields a piece of code may assign to, by itself or through what it calls. Functions, methods
// and fields are known by name alone, so the answer errs toward "it may". It does not see computed
// keys or callbacks: to keep a field's value from before such a write, copy it with a plain `=`.
import ts from "typescript";
import { descendants, isTarget, parse } from "./syntax-tree.js";

/** Stands for every field. */
const ANY = "*";

/** Merged modules tell namesakes apart by a number. */
const stem = (name) => name?.replace(/\d+$/, "");

function assignedBy({ arguments: [, ...sources] }) {
  const keysOf = (source) => source.properties?.map(({ name }) => name?.text ?? ANY) ?? ANY;
  return sources.flatMap(keysOf);
}

/** The fields that the code writes, and the functions and `.methods` that it names. */
function effectsOf(nodes) {
  const [writes, names] = [new Set(), new Set()];
  for (const node of nodes) {
    if (ts.isIdentifier(node) && node.parent.name !== node) names.add(node.text);
    if (ts.isShorthandPropertyAssignment(node)) names.add(node.name.text);
    if (!ts.isPropertyAccessExpression(node)) continue;
    names.add(`.${node.name.text}`);
    if (isTarget(node)) writes.add(node.name.text);
    if (node.getText() === "Object.assign") assignedBy(node.parent).forEach((at) => writes.add(at));
  }
  const suspends = (node) => ts.isYieldExpression(node) || ts.isAwaitExpression(node);
  return { writes, names, isSuspended: nodes.some(suspends) };
}

/** The name by which other code calls this function, unless it is a local one. */
function nameOf(node) {
  const { parent } = node;
  if (ts.isConstructorDeclaration(node)) return parent.name?.text;
  if (ts.isFunctionDeclaration(node)) return node.name.text;
  if (node.name || ts.isPropertyAssignment(parent)) return `.${(node.name ?? parent.name).text}`;
  const isLocal = ts.findAncestor(parent, ts.isFunctionLike);
  return isLocal ? undefined : parent.name?.text;
}

/** Given the texts of all modules that may run, returns `mayWrite(nodes, field)`. */
export function fieldWrites(modules) {
  const functions = new Map();
  for (const node of modules.flatMap((text) => descendants(parse(text)))) {
    const name = ts.isFunctionLike(node) && stem(nameOf(node));
    if (name) functions.set(name, [...(functions.get(name) ?? []), effectsOf(descendants(node))]);
  }
  const everywhere = new Set([...functions.values()].flat().flatMap(({ writes }) => [...writes]));
  return (nodes, field) => {
    const own = effectsOf(nodes);
    // Anything can happen while a function is suspended.
    if (own.isSuspended && everywhere.has(field)) return true;
    const reached = new Set([own]);
    for (const { writes, names } of reached) {
      if (writes.has(field) || writes.has(ANY)) return true;
      for (const name of names) functions.get(stem(name))?.forEach((found) => reached.add(found));
    }
    return false;
  };
}
