import { InputError } from "@vc/linalg";
import { DEFAULT_MAX_BYTES } from "../files.js";
import { Reporter } from "../reporter.js";
import type { ReadOptions, Source } from "../types.js";
import { gunzip, isGzip } from "./gunzip.js";
import { rewrite } from "./pieces.js";

/** Just under the longest string that V8 can hold. */
const HIGHEST_MAX_BYTES = 500 * 2 ** 20;

const ENCODING_ADVICE =
  "If it is an archive other than gzip, unpack it. Otherwise save it as UTF-8, or name its " +
  "encoding, such as windows-1252 or utf-16, with --encoding (in code, `encoding`)";

const LF = 0x0a;
const CR = 0x0d;

const CHOICES = {
  relax: [true, false],
  layout: ["free", "fixed"],
  dialect: ["yalps", "javascript-lp-solver"],
  format: ["mps", "lp", "json"],
};

/** Checks the options that all readers share and the `extraKeys` of one. */
export function begin(options: ReadOptions, extraKeys: (keyof typeof CHOICES)[]): Reporter {
  InputError.checkKeys("options", options, ["fileName", "encoding", "maxBytes", ...extraKeys]);
  const { fileName = "input", encoding, maxBytes = DEFAULT_MAX_BYTES } = options;
  if (typeof fileName !== "string") throw InputError.expected("options.fileName", "text", fileName);
  for (const key of extraKeys) {
    const value = (options as Record<string, unknown>)[key];
    if (value !== undefined && !CHOICES[key].some((choice) => choice === value)) {
      throw InputError.expected(`options.${key}`, CHOICES[key].join(" or "), value);
    }
  }
  if (!(Number.isInteger(maxBytes) && maxBytes > 0 && maxBytes <= HIGHEST_MAX_BYTES)) {
    const range = `a whole number from 1 to ${HIGHEST_MAX_BYTES}`;
    throw InputError.expected("options.maxBytes", range, maxBytes);
  }
  try {
    new TextDecoder(encoding);
  } catch {
    throw InputError.expected("options.encoding", 'a name such as "windows-1251"', encoding);
  }
  return new Reporter(fileName);
}

/** The one way in for every reader: unpacked, decoded, within the limit, lines ended by "\n". */
export function textOf(source: Source, options: ReadOptions, reporter: Reporter): string {
  const { maxBytes = DEFAULT_MAX_BYTES, encoding = "UTF-8" } = options;
  const checkSize = (size: number): void => {
    if (size > maxBytes) reporter.fail(`the text is larger than the limit of ${maxBytes} bytes`);
  };
  let text: string;
  if (typeof source === "string") {
    checkSize(source.length);
    text = source;
  } else {
    let bytes = bytesOf(source);
    checkSize(bytes.length);
    if (isGzip(bytes)) bytes = gunzip(bytes, checkSize, reporter);
    text = decode(bytes, encoding, reporter);
  }
  text = withoutPadding(text);
  if (text.includes("\0"))
    reporter.fail(`expected text, got binary data (a zero byte). ${ENCODING_ADVICE}`);
  if (text.includes("\r")) text = rewrite(text, withLineFeeds);
  return text.replace(/^\ufeff+/, "");
}

function decode(bytes: Uint8Array, encoding: string, reporter: Reporter): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return reporter.fail(`the file is not valid ${encoding} text. ${ENCODING_ADVICE}`);
  }
}

/** DOS ended a text file with Ctrl-Z, and tapes fill their last block with zeros. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && (text[end - 1] === "\0" || text[end - 1] === "\x1a")) end--;
  return end === 0 && text.includes("\0") ? text : text.slice(0, end);
}

/** Turns CR, CRLF and CRCRLF into LF. A regular expression is slow where line ends are dense. */
function withLineFeeds(piece: string): string {
  const codes = new Array<number>(piece.length);
  let count = 0;
  for (let at = 0; at < piece.length; at++) {
    const code = piece.charCodeAt(at);
    if (code === CR) {
      const last = at + 1 < piece.length && piece.charCodeAt(at + 1) === CR ? at + 1 : at;
      if (last + 1 < piece.length && piece.charCodeAt(last + 1) === LF) at = last + 1;
    }
    codes[count++] = code === CR ? LF : code;
  }
  codes.length = count;
  return String.fromCharCode(...codes);
}

function bytesOf(source: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  throw InputError.expected("source", "a string, a Uint8Array or an ArrayBuffer", source);
}

/** Visits the lines that are not blank, with the reporter at each. */
export function eachLine(text: string, reporter: Reporter, visit: (line: string) => void): void {
  for (let start = 0, number = 1; start < text.length; number++) {
    if (text.charCodeAt(start) === LF) {
      start++;
      continue;
    }
    let end = text.indexOf("\n", start);
    if (end < 0) end = text.length;
    const line = text.slice(start, end).trimEnd();
    if (line !== "") {
      reporter.line = number;
      visit(line);
    }
    start = end + 1;
  }
}
