// From mathematics as people write it to the syntax of a program: 2x, |x|, x², ≤.

/** A formula that cannot be read. Its message is written for the person who typed it. */
export class ExpressionError extends Error {}

export function fail(message: string): never {
  throw new ExpressionError(message);
}

export const COMPARISON = /^(?:[<>]=?|==)$/;

/** The rewritten text, and for each of its characters the place in the typed text. */
export interface Rewritten {
  code: string;
  origins: number[];
}

const TOKEN =
  /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[xy](?=[xy]*(?!\w))|[a-z_]\w*|&&|[<>=!]=|=[<>]|<>|\S/gi;

const SPELLINGS = new Map(
  Object.entries({
    "−": "-",
    "×": "*",
    "·": "*",
    "≤": "<=",
    "≥": ">=",
    "≦": "<=",
    "≧": ">=",
    "²": "^(2)",
    "³": "^(3)",
    π: "pi",
    and: ",",
    "&&": ",",
    "=": "==",
    "=<": "<=",
    "=>": ">=",
  }),
);

const NOT_CONVEX = /^(?:or|!=|<>|≠)$/;
const ENDS_OPERAND = /^(?:\.?\d.*|x|y|pi|e|.*\))$/;
/** A number is left out, as x 2 is more likely a slip than a product. */
const STARTS_FACTOR = /^[a-z_(]/i;

interface Seen {
  token: string;
  index: number;
  /** Whether it is outside all parentheses and bars. */
  outermost: boolean;
  /** Whether only a space joins it to what is before, so that it could begin a new constraint. */
  mayBegin: boolean;
}

/**
 * Takes the tokens in turn, and refuses a chain that could as well be two constraints:
 * x >= 0.5 y >= 0.5. In 0 <= x + 2 y <= 1, which starts from a number, the 2 is a coefficient.
 */
function commaWatcher(): (seen: Seen) => void {
  let [last, hasVariable, compared, complete] = ["", false, false, false];
  let joint: number | undefined;
  return ({ token, index, outermost, mayBegin }) => {
    if (outermost && /^[,;]$/.test(token)) {
      [hasVariable, compared, complete, joint] = [false, false, false, undefined];
    } else if (COMPARISON.test(token)) {
      if (joint !== undefined) {
        fail(`Is a comma missing before character ${joint + 1}? If not, remove the space there.`);
      }
      [compared, complete] = [true, hasVariable];
    } else if (outermost && mayBegin && compared) {
      if (complete || (hasVariable && !/^\.?\d/.test(last))) joint ??= index;
    }
    hasVariable ||= token === "x" || token === "y";
    last = token;
  };
}

/** Writes out the * of each product, and abs(…) for each pair of bars. */
export function rewrite(text: string): Rewritten {
  const rewritten: Rewritten = { code: "", origins: [] };
  const open: ("(" | "|")[] = [];
  const watchCommas = commaWatcher();
  let [last, afterBar] = ["", false];
  for (const { 0: typed, index } of text.matchAll(TOKEN)) {
    if (NOT_CONVEX.test(typed)) fail(`"${typed}" is not allowed, as it gives no convex set.`);
    let token = SPELLINGS.get(typed) ?? typed;
    const afterOperand = ENDS_OPERAND.test(last);
    const closesBar: boolean = token === "|" && afterOperand && open.at(-1) === "|";
    const spaced = /\s/.test(text.charAt(index - 1));
    const sign = /^[+-]$/.test(token) && /\S/.test(text.charAt(index + 1));
    const mayBegin = afterOperand && spaced && (sign || /^[a-z_(|]/i.test(token));
    watchCommas({ token, index, outermost: open.length === 0, mayBegin });
    if (afterBar && STARTS_FACTOR.test(token)) {
      // |2|x| - y| could be |2| x |-y| as well as abs(2 abs(x) - y).
      fail(`Write * after the bar, or use abs(…), at character ${index + 1}.`);
    }
    if (token === ")" && open.at(-1) === "|") break;
    if (closesBar || token === ")") {
      open.pop();
      token = ")";
    } else if (token === "(" || token === "|") {
      open.push(token);
      if (token === "|") token = "abs(";
    }
    const gap = spaced || token !== typed ? " " : "";
    const piece = (afterOperand && STARTS_FACTOR.test(token) ? "*" : gap) + token;
    rewritten.code += piece;
    rewritten.origins.push(...Array<number>(piece.length).fill(index));
    [last, afterBar] = [token, closesBar];
  }
  if (open.includes("|")) fail("A bar | has no partner.");
  return rewritten;
}
