import { LONGEST_NAME } from "../axis.js";
import { quote, type Reporter } from "../reporter.js";
import { parseNumber } from "../text/numbers.js";
import type { Node, Value } from "./node.js";

/** Keys that would change a model if they were read. To ignore one would solve another model. */
const MEANINGFUL = new RegExp(
  "^(bound|limit|range|lower|upper|lb|ub|rhs|(min|max)(imum|imi[sz]e)?|eq(ual(ity|to)?)?|[lg]t?e|" +
    "lesseq|greatereq|int(eger)?|bin(ary|arie)?|general|free|unrestricted|sos[12]?|semicontinuou|" +
    "sense|direction|optype|optimi[sz]e|objective|constant|offset|constraint|subjectto|variable)s?$",
  "i",
);

/** A place in a JSON model, which reads its value as one type or fails with its path and line. */
export class Field {
  private unpacked: Value | undefined;

  constructor(
    private readonly node: Node,
    private readonly reporter: Reporter,
    readonly key = "",
    private readonly parent?: Field,
  ) {}

  get value(): Value {
    return (this.unpacked ??= this.node.unpack());
  }

  /** Moves the reporter here. */
  visit(): this {
    this.reporter.line = this.node.line;
    return this;
  }

  fail(complaint: string): never {
    this.reporter.fail(`${this.path()}: ${complaint}`, this.node.line);
  }

  warn(kind: string, text: string): void {
    this.reporter.warn(kind, () => `${this.path()}: ${text}`, this.node.line);
  }

  expected(expectation: string): never {
    const { value } = this;
    if (value instanceof Map) this.fail(`expected ${expectation}, got an object`);
    if (Array.isArray(value)) this.fail(`expected ${expectation}, got a list`);
    this.fail(`expected ${expectation}, got ${typeof value === "string" ? quote(value) : value}`);
  }

  /** The members of an object. A key that is not `known` is ignored, unless it means something. */
  members(known: readonly string[]): Map<string, Field> {
    const members = this.entries(false).filter((member) => {
      if (known.includes(member.key)) return true;
      const complaint = `unknown key; expected one of ${known.join(", ")}`;
      if (MEANINGFUL.test(member.key.replace(/[\s_-]/g, ""))) member.fail(complaint);
      member.warn(`key ${known[0]}`, `${complaint}. It is ignored`);
      return false;
    });
    return new Map(members.map((member) => [member.key, member]));
  }

  /** The members of an object, or with `orPairs` the items of a list of [key, value] pairs. */
  entries(orPairs: boolean): Field[] {
    const { value, reporter } = this;
    if (value instanceof Map) {
      return Array.from(value, ([key, node]) => new Field(node, reporter, key, this));
    }
    if (!orPairs) this.expected("an object");
    return this.items("an object or a list of [name, value] pairs").map((item) => {
      const pair = item.items("a [name, value] pair");
      if (pair.length !== 2) item.expected("a [name, value] pair");
      return new Field(pair[1].node, reporter, pair[0].name(), this);
    });
  }

  items(expectation: string): Field[] {
    if (!Array.isArray(this.value)) this.expected(expectation);
    return this.value.map((node, i) => new Field(node, this.reporter, `${i}`, this));
  }

  name(): string {
    const { value } = this;
    if (typeof value === "number") return `${value}`;
    if (typeof value === "string" && value.length <= LONGEST_NAME) return value;
    return this.expected("a name");
  }

  /** Exports from forms and spreadsheets hold their numbers as text. */
  number(): number {
    const value = typeof this.value === "string" ? parseNumber(this.value.trim()) : this.value;
    return typeof value === "number" && !Number.isNaN(value) ? value : this.expected("a number");
  }

  flag(): boolean {
    const { value } = this;
    if (typeof value === "boolean" || value === 0 || value === 1) return Boolean(value);
    return this.expected("true, false, 1 or 0");
  }

  private path(): string {
    if (!this.parent) return "the model";
    const before = this.parent.parent ? this.parent.path() : "";
    if (!/^\w{1,60}$/.test(this.key)) return `${before}[${quote(this.key)}]`;
    return before === "" ? this.key : `${before}.${this.key}`;
  }
}
