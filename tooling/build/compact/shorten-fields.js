import ts from "typescript";
import { parse } from "./syntax-tree.js";
import { descendants } from "./syntax-tree.js";

const LETTERS = [..."etrnoisaclhfudmpgbwyxvkzjq"];

/** Whether an expression is the `this` of a member of this class. */
function isSelf(node, declaration) {
  if (node?.kind !== ts.SyntaxKind.ThisKeyword) return false;
  const owner = ts.findAncestor(node, (at) => ts.isFunctionLike(at) && !ts.isArrowFunction(at));
  return owner?.parent === declaration;
}

/** Each place in a class that names a property: in `object.name`, or in `{ name } = object`. */
function* usesIn(declaration) {
  for (const node of descendants(declaration)) {
    if (ts.isPropertyAccessExpression(node)) {
      yield { key: node.name, isOwn: isSelf(node.expression, declaration) };
    } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      const isOwn = isSelf(node.parent.parent.initializer, declaration);
      yield { key: node.propertyName ?? node.name, isOwn, isShorthand: !node.propertyName };
    }
  }
}

/** The private members of a class, from its module's declarations. */
function privatesOf(declarations, name) {
  const file = parse(declarations, "module.d.ts");
  const declared = file.statements.find((at) => ts.isClassDeclaration(at) && at.name.text === name);
  return (declared?.members ?? [])
    .filter(
      (member) => member.name && ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private,
    )
    .map((member) => member.name.text);
}

/**
 * Gives private fields names of one letter. Methods keep theirs, for stack traces. So does a field
 * whose name is also read from another object, which might be another instance, and one in a subclass.
 */
export function shortenFields(text, declarations) {
  const file = parse(text);
  const edits = [];
  for (const declaration of file.statements.filter(ts.isClassDeclaration)) {
    if (declaration.heritageClauses) continue;
    const uses = [...usesIn(declaration)];
    const members = declaration.members.map(({ name }) => name?.text);
    const kept = [...members, ...uses.filter(({ isOwn }) => !isOwn).map(({ key }) => key.text)];
    const taken = [...members, ...uses.map(({ key }) => key.text)];
    const letters = LETTERS.filter((letter) => !taken.includes(letter));
    const fields = privatesOf(declarations, declaration.name.text).filter(
      (name) => !kept.includes(name),
    );
    for (const { key, isShorthand } of uses) {
      const letter = letters[fields.indexOf(key.text)];
      const name = isShorthand ? `: ${key.text}` : ` /* ${key.text} */`;
      if (letter) edits.push({ key, by: letter + name });
    }
  }
  return edits
    .sort((a, b) => b.key.pos - a.key.pos)
    .reduce((out, { key, by }) => out.slice(0, key.getStart()) + by + out.slice(key.end), text);
}
