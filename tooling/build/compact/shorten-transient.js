import ts from "typescript";

/**
 * By package, the fields that never leave it: no result or snapshot holds them, no other package
 * reads them, and none is named by a string.
 */
export const TRANSIENT = {
  "@vc/oracle": `absorb allowed canShorten contradiction coordinates cramped deepest dependencies
    dependent equationWeights evidence holdsEverywhere inequalities isGreedy isLast isMetric isOutside
    isRoutine isSettledInBox leans mayFrame mayStay mayWiden mismatch negligible ofParts ofRise
    recorded reference resetCutoff roughness strongest`.split(/\s+/),
  "@vc/cutting-plane": "firstCut firstFresh firstNew leastSigma levelRow newton weakest".split(" "),
};

/** Capitals, which name no field of ours but the potential F. */
const CAPITALS = "ABCDEGHIJKLMNOPQRSTUVWXYZ";
const shortName = (k) => CAPITALS[k % 25] + (Math.floor(k / 25) || "");

/** Gives these fields short names, the same in every module. */
export function shortenTransient(text, fields = []) {
  const file = ts.createSourceFile("module.js", text, ts.ScriptTarget.Latest, true);
  const edits = [];
  const visit = (node) => {
    const isBinding = ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent);
    const isField =
      ts.isPropertyAccessExpression(node) ||
      ts.isObjectLiteralElement(node) ||
      ts.isClassElement(node) ||
      (isBinding && !node.dotDotDotToken);
    const key = isField ? (node.propertyName ?? node.name) : undefined;
    if (key && fields.includes(key.text)) {
      const isShorthand =
        ts.isShorthandPropertyAssignment(node) || (isBinding && !node.propertyName);
      const name = isShorthand ? `: ${key.text}` : ` /* ${key.text} */`;
      edits.push({ key, by: shortName(fields.indexOf(key.text)) + name });
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return edits
    .sort((a, b) => b.key.pos - a.key.pos)
    .reduce((out, { key, by }) => out.slice(0, key.getStart()) + by + out.slice(key.end), text);
}
