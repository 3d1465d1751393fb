// One view of a JSON model, whether it comes as text or as an object.
import { parse, type ObjectNode, type ValueNode } from "@humanwhocodes/momoa";
import { LONGEST_NAME } from "../axis.js";
import { quote, type Reporter } from "../reporter.js";

/** Objects are maps, so that `__proto__` is a key like any other. */
export type Value = null | boolean | number | string | Node[] | Map<string, Node>;

/** A value that is unpacked one level at a time, so that what is ignored is never looked into. */
export interface Node {
  line?: number;
  unpack(): Value;
}

/** The parser takes about 600 bytes for a value, so this many fit in an ordinary heap. */
const MOST_VALUES = 2_000_000;

/** `JSON.parse` would give no lines, reorder keys that look like numbers, and hide repeated ones. */
export function nodeOfText(text: string, reporter: Reporter): Node {
  let count = 0;
  for (const separator = /[,[{]/g; separator.test(text);) {
    if (++count <= MOST_VALUES) continue;
    const advice = "parse it yourself, and pass the object to readJsonModel";
    reporter.fail(`the JSON has over the limit of ${MOST_VALUES} values; ${advice}`);
  }
  try {
    return nodeOfSyntax(parse(text, { mode: "json5" }).body, reporter);
  } catch (error) {
    if (error instanceof RangeError) reporter.fail("the JSON nests too deeply");
    const { message, line } = error as Error & { line?: number };
    return reporter.fail(`expected JSON, but the parser says ${quote(message)}`, line);
  }
}

function nodeOfSyntax(syntax: ValueNode, reporter: Reporter): Node {
  const unpack = (): Value => {
    switch (syntax.type) {
      case "Object":
        return membersOf(syntax, reporter);
      case "Array":
        return syntax.elements.map(({ value }) => nodeOfSyntax(value, reporter));
      case "Infinity":
        return syntax.sign === "-" ? -Infinity : Infinity;
      case "NaN":
        return NaN;
      case "Null":
        return null;
      default:
        return syntax.value;
    }
  };
  return { line: syntax.loc.start.line, unpack };
}

function membersOf(object: ObjectNode, reporter: Reporter): Map<string, Node> {
  const members = new Map<string, Node>();
  for (const { name, value, loc } of object.members) {
    const key = name.type === "String" ? name.value : name.name;
    if (key.length > LONGEST_NAME) {
      reporter.fail(`expected a shorter key, got ${quote(key)}`, loc.start.line);
    }
    if (members.has(key)) reporter.fail(`the key ${quote(key)} is given twice`, loc.start.line);
    members.set(key, nodeOfSyntax(value, reporter));
  }
  return members;
}

/** As in YALPS, a `Map`, a `Set` or any other iterable is a list, and `undefined` is left out. */
export function nodeOfObject(value: unknown): Node {
  const unpack = (): Value => {
    if (typeof value === "boolean" || typeof value === "number" || typeof value === "string")
      return value;
    if (typeof value === "bigint") return Number(value);
    if (typeof value !== "object" || value === null) return null;
    if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, nodeOfObject);
    const given = Object.entries(value).filter(([, member]) => member !== undefined);
    return new Map(given.map(([key, member]) => [key, nodeOfObject(member)]));
  };
  return { unpack };
}
