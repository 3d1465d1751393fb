/** Room for any name, which keeps the search for a closing bracket short. */
const INSIDE = "{0,4096}";
/** Square brackets may hold blanks. Round ones may not, as a name may well have just one of them. */
const SQUARE = String.raw`\[(?:[^[\]\n\\]|\[[^[\]\n\\]${INSIDE}\])${INSIDE}\]`;
const ROUND = String.raw`[({](?:[^(){}\s\\<>=]|[({][^(){}\s\\]${INSIDE}[)}])${INSIDE}[)}]`;
const BRACKETS = new RegExp(`${SQUARE}|${ROUND}`, "y");

/**
 * Where the name that starts at `start` ends, given a sticky pattern for a run of its characters.
 * Modelling tools put indices in brackets as they are, as in `ship[Saint-Malo,08:00]`, so inside
 * brackets an operator ends nothing.
 */
export function endOfName(text: string, start: number, run: RegExp): number {
  for (let at = start; ;) {
    run.lastIndex = at;
    const end = run.test(text) ? run.lastIndex : at;
    for (at = Math.max(at, start + 1); at < end; at++) {
      const next = text[at];
      if (next !== "[" && next !== "(" && next !== "{") continue;
      BRACKETS.lastIndex = at;
      if (BRACKETS.test(text)) at = BRACKETS.lastIndex - 1;
    }
    if (at <= end || end === start) return end;
  }
}

/** Whether a name looks like the first part of `x[a - b` or of `(x - y)`. */
export function leavesBracketOpen(name: string): boolean {
  return name.lastIndexOf("[") > name.lastIndexOf("]") || (name[0] === "(" && !name.includes(")"));
}

/** Whether a name has a `/` or a `^` outside its brackets, as `x/2` has. */
export function looksLikeArithmetic(name: string): boolean {
  return /[/^]/.test(name) && /[/^]/.test(name.replace(/(?<=.)[[({].*[\])}]/, ""));
}
