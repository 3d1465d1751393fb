import ts from "typescript";
import { parse } from "./syntax-tree.js";

const words = (text) => text.split(/\s+/);

/**
 * By package, the names that never leave it: no result or snapshot holds them, and no other package
 * reads them. No string names one of the `fields`; the `kinds` are strings that are only compared.
 */
export const TRANSIENT = {
  "@vc/barrier": { fields: words("addToFactor dualStep onlySolves slackStep") },
  "@vc/oracle": {
    fields: words(`absorb allowed canShorten contradiction coordinates cramped deepest dependencies
      dependent equationWeights evidence holdsEverywhere inequalities isGreedy isLast isMetric
      isOutside isRoutine isSettledInBox leans mayFrame mayStay mayWiden mismatch negligible ofParts
      ofRise recorded reference resetCutoff roughness strongest
      balances boundOf busy changeFor limitReached project safeBound shortest timeLeft
      advance answers lengths members dependence estimatedBound extend isDoubtful isRough isWhole skew
      isValleyCheck isWeak layout equation earlier grow items large leaves move multipliers pivot
      recipe sources stretch terms tight times way`),
    kinds:
      words(`accepted blurred box-too-small checkup digits-unseen gap-closed last-look misled no-direction
      slope-left untested wall empty equations flat frame gain interior`),
  },
  "@vc/cutting-plane": {
    fields: words(`firstCut firstFresh firstNew leastSigma levelRow newton weakest
      drag loosen measure newtonStep recover rescale reweigh thin`),
    kinds: words("centered lost moved steady stiffened"),
  },
};

/** Pairs of common letters, which gzip better than rare ones. None names a field of ours. */
export const SHORT_NAMES = [..."etrn"].flatMap((second) =>
  [..."etroisnlchpufmdgbwvk"].map((first) => first + second),
);

/** Gives the fields short names and the kinds numbers, the same in every module. */
export function shortenTransient(text, { fields = [], kinds = [] } = {}) {
  const file = parse(text);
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
      edits.push({ key, by: SHORT_NAMES[fields.indexOf(key.text)] + name });
    }
    if (ts.isStringLiteral(node) && kinds.includes(node.text))
      edits.push({ key: node, by: `${1 + kinds.indexOf(node.text)} /* ${node.text} */` });
    ts.forEachChild(node, visit);
  };
  visit(file);
  return edits
    .sort((a, b) => b.key.pos - a.key.pos)
    .reduce((out, { key, by }) => out.slice(0, key.getStart()) + by + out.slice(key.end), text);
}
