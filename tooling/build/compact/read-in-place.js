import ts from "typescript";
import { descendants, isTarget, parse } from "./syntax-tree.js";

const declares = (node) =>
  node.parent.name === node &&
  [ts.isBindingElement, ts.isVariableDeclaration, ts.isParameter, ts.isFunctionDeclaration].some(
    (is) => is(node.parent),
  );

/** The identifiers in a scope that stand for a variable of this name, or declare one. */
function mentions(scope, name) {
  return descendants(scope).filter((node) => {
    if (!ts.isIdentifier(node) || node.text !== name) return false;
    const { parent } = node;
    if (parent.propertyName === node) return false;
    return parent.name !== node || declares(node) || ts.isShorthandPropertyAssignment(parent);
  });
}

/** A function that is neither called at once nor kept in a local may run after a field has changed. */
const mayRunLater = (node) =>
  ts.isFunctionLike(node) &&
  !ts.isCallExpression(node.parent) &&
  !ts.isVariableDeclaration(node.parent);

const isLocalFunction = (node) => ts.isFunctionLike(node) && ts.isVariableDeclaration(node.parent);

/** All that may run from a declaration up to the last of its reads. */
function between(name, reads, scope) {
  const ends = reads.map((read) => {
    let { end } = read;
    for (let at = read; at !== scope; at = at.parent) {
      if (isLocalFunction(at)) return scope.end;
      if (ts.isFunctionLike(at)) end = at.parent.end;
      if (ts.isIterationStatement(at, false)) end = at.end;
    }
    return end;
  });
  const outermost = ts.findAncestor(scope, (at) => !ts.findAncestor(at.parent, ts.isFunctionLike));
  const locals = descendants(outermost).slice(1).filter(isLocalFunction);
  const inOrder = descendants(scope).filter(
    ({ pos, end }) => end > name.end && pos < Math.max(...ends),
  );
  return [...inOrder, ...locals.flatMap((local) => descendants(local))];
}

/** Where a variable is read, if the field that it came from can be read there instead. */
function readsOf({ name, propertyName = name, initializer, parent }, scope, mayWrite, loopsToo) {
  if (initializer || !ts.isIdentifier(name) || !ts.isIdentifier(propertyName)) return undefined;
  const reads = mentions(scope, name.text).filter((node) => node !== name);
  const isSlow = (node) => ts.isForStatement(node) && !loopsToo;
  const needsLocal = (node) =>
    node !== scope && (isSlow(node) || mayRunLater(node) || needsLocal(node.parent));
  const isCalled = (node) => ts.isCallExpression(node.parent) && node.parent.expression === node;
  const isBarred = (node) => declares(node) || isTarget(node) || isCalled(node) || needsLocal(node);
  if (reads.some((node) => node.pos < parent.end || isBarred(node))) return undefined;
  return mayWrite(between(name, reads, scope), propertyName.text) ? undefined : reads;
}

/** The name of the object that a declaration takes apart, if that means the same in all its scope. */
function ownName({ initializer }, scope) {
  if (initializer?.kind === ts.SyntaxKind.ThisKeyword) {
    const rebinds = (node) => ts.isFunctionLike(node) && !ts.isArrowFunction(node);
    return descendants(scope).some(rebinds) ? undefined : "this";
  }
  if (!initializer || !ts.isIdentifier(initializer)) return undefined;
  const { text } = initializer;
  const isShadowed = mentions(scope, text).some((at) => declares(at) && at.pos > initializer.pos);
  return isShadowed || mentions(scope.getSourceFile(), text).some(isTarget) ? undefined : text;
}

function editsFor(pattern, mayWrite, isCold) {
  const { parent, elements } = pattern;
  const isScope = (at) => ts.isBlock(at) || ts.isCaseBlock(at) || ts.isForOfStatement(at);
  const scope = ts.isParameter(parent) ? parent.parent : ts.findAncestor(parent, isScope);
  const isPlain = !elements.some((at) => at.dotDotDotToken);
  if (!scope || !isPlain || ts.isBindingElement(parent)) return [];
  const own = ts.isVariableDeclaration(parent) && ownName(parent, scope);
  // In a counting loop, a field is slow to read unless its object always has the same shape.
  const loopsToo = isCold || own === "this";
  const reads = elements.map((element) => readsOf(element, scope, mayWrite, loopsToo));
  const kept = elements.filter((_, k) => !reads[k]);
  if (kept.length === elements.length || (kept.length > 0 && !own)) return [];
  const object = own || `given${pattern.pos}_${pattern.getSourceFile().end}`;
  const edits = [[pattern, own ? `{ ${kept.map((at) => at.getText()).join(", ")} }` : object]];
  elements.forEach(({ name, propertyName = name }, k) => {
    for (const node of reads[k] ?? []) {
      const key = ts.isShorthandPropertyAssignment(node.parent) ? `${node.text}: ` : "";
      edits.push([node, `${key}${object}.${propertyName.text}`]);
    }
  });
  return edits;
}

/**
 * Turns `const { bundle } = state` and the uses of `bundle` into `state.bundle`, where nothing in
 * between `mayWrite` that field. A minifier gives the variable another letter in each function,
 * while the longer text repeats, and so gzips better. `isCold`: the module's loops take no time to speak of.
 */
export function readInPlace(text, mayWrite, isCold = false) {
  for (let k = 0; ; k++) {
    const patterns = descendants(parse(text)).filter(ts.isObjectBindingPattern);
    let edits = [];
    while (k < patterns.length && (edits = editsFor(patterns[k], mayWrite, isCold)).length === 0)
      k++;
    if (edits.length === 0) return text;
    // A pattern that becomes a name leaves its place to the next.
    if (!edits[0][1].startsWith("{")) k--;
    text = edits
      .sort(([a], [b]) => b.pos - a.pos)
      .reduce((out, [node, by]) => out.slice(0, node.getStart()) + by + out.slice(node.end), text);
  }
}
