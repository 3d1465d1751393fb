import type { Core } from "./core.js";
import { quote, type Reporter } from "../reporter.js";
import { eachLine } from "../text/open.js";

/** More than any line has, so that a huge line is not split to its end. */
const MOST_WORDS = 9;
/** Where the fields of a fixed-format line begin. */
const FIELD_STARTS = [0, 4, 14, 24, 39, 49];

export interface LineReader {
  /** "time" or "stoch". */
  kind: string;
  /** The words that open a section, ENDATA apart. */
  headers: RegExp;
  /** `words` are in upper case. */
  header(words: string[]): void;
  data(words: string[]): void;
}

/** Hands the lines of a time or stoch file to `reader`, as words, up to ENDATA. */
export function readLines(text: string, core: Core, reporter: Reporter, reader: LineReader): void {
  const { variables, rows } = core.builder;
  const isName = (word: string): boolean =>
    (variables.find(word) ?? core.findRow(word)) !== undefined;
  // Fields are often out of their columns, so columns count only where blanks cannot divide.
  const byColumns = [variables, rows].some(({ names }) => names.some((name) => name.includes(" ")));
  let state = "empty" as "empty" | "open" | "ended";
  eachLine(text, reporter, (line) => {
    const content = line.trimStart();
    const words = content.split(/\s+/, MOST_WORDS);
    if (line[0] === "*" || (content[0] === "*" && !isName(words[0]))) return;
    if (state === "ended") {
      if (reader.headers.test(words[0])) reporter.expected("no section after ENDATA", content);
      reporter.warn(
        "trailer",
        () => `the line ${quote(content)} comes after ENDATA: it is ignored`,
      );
      return;
    }
    state = "open";
    const mayBeHeader = content.length === line.length || !isName(words[0]);
    if (mayBeHeader && /^ENDD?ATA$/i.test(words[0])) state = "ended";
    else if (mayBeHeader && reader.headers.test(words[0])) {
      reader.header(withoutComment(words, () => false).map((word) => word.toUpperCase()));
    } else reader.data(withoutComment(byColumns ? fixedWords(line) : words, isName));
  });
  if (state === "empty") reporter.fail(`expected a ${reader.kind} file, got an empty one`);
  if (state === "open") reporter.fail("expected ENDATA, got the end of the file");
}

function fixedWords(line: string): string[] {
  const fields = FIELD_STARTS.map((start, k) => line.slice(start, FIELD_STARTS[k + 1]).trim());
  return fields.filter((field) => field !== "");
}

function withoutComment(words: string[], isName: (word: string) => boolean): string[] {
  const at = words.findIndex((word, i) => i > 0 && /^[$*]/.test(word) && !isName(word));
  return at < 0 ? words : words.slice(0, at);
}
