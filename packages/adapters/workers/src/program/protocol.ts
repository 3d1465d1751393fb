// The lines that pass between vc and a program. docs/programs.md has the protocol.
import { type AnyResult, type AsyncProblem, type Goal, InputError, type Vector } from "@vc/oracle";
import {
  copyAnswer,
  copyNumbers,
  EVALUATION_KEYS,
  type TermAnswer,
  type TermEvaluation,
} from "../answer.js";
import { checkTermCount } from "../module.js";
import type { Demand } from "../sum.js";

export type Message = Record<string, unknown>;

/** A program's first line, checked. */
export interface Header {
  shape: AsyncProblem;
  goal: Goal;
  termCount?: number;
  /** Whether the program wants its vectors packed. */
  packed?: boolean;
  warmStart?: AnyResult;
}

const SHAPE_KEYS = ["dimension", "bounds", "linear", "start", "quasiconvex", "version"];
const HEADER_KEYS = [...SHAPE_KEYS, "goal", "termCount", "packed", "warmStart"];
const ANSWER_KEYS = [...EVALUATION_KEYS, "terms", "cuts", "constraints", "state"];
const NO_NULL = "a number (write infinity as Infinity or 1e999)";
const GOALS: unknown[] = ["minimize", "maximize", "findFeasible"] satisfies Goal[];

/** Strings, to pass over, and the numbers that JSON lacks as Python, Julia and C print them. */
const BARE_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\b(inf(?:inity)?|nan)\b/gi;
const NAN = "\u0000NaN";
const MEANT_AS_MESSAGE = new RegExp(
  `^\\s*\\{\\s*"(?:${[...HEADER_KEYS, ...ANSWER_KEYS].join("|")})"`,
);

/** A packed vector is the base64 of its little-endian doubles, which is far quicker than digits. */
function pack(vector: Vector): { float64: string } {
  return { float64: Buffer.from(new Float64Array(vector).buffer).toString("base64") };
}

/** Replaces each packed vector in a message. */
function unpack(part: unknown): unknown {
  if (typeof part !== "object" || part === null) return part;
  const { float64 } = part as Message;
  if (typeof float64 !== "string") {
    for (const key in part) Reflect.set(part, key, unpack(Reflect.get(part, key)));
    return part;
  }
  const { buffer } = new Uint8Array(Buffer.from(float64, "base64"));
  if (buffer.byteLength % 8 !== 0)
    throw new SyntaxError("float64 holds no whole number of doubles");
  return new Float64Array(buffer);
}

/** The object on a line that begins with a brace, if it is one. One that was cut short throws. */
export function parseLine(line: string): Message | undefined {
  const message = parseJson(line);
  return line.includes('"float64"') ? (unpack(message) as Message | undefined) : message;
}

function parseJson(line: string): Message | undefined {
  try {
    return JSON.parse(line) as Message;
  } catch {
    const text = line.replace(BARE_NUMBER, (all, word?: string) => {
      if (word === undefined) return all;
      return /^n/i.test(word) ? JSON.stringify(NAN) : all.replace(word, "1e999");
    });
    const revive = (_: string, value: unknown): unknown => (value === NAN ? NaN : value);
    try {
      return JSON.parse(text, text.includes("u0000") ? revive : undefined) as Message;
    } catch (error) {
      if (MEANT_AS_MESSAGE.test(line)) throw error;
      return undefined;
    }
  }
}

/** Whether a line that is no JSON object is a message as Python or Node prints it, or a bare pair. */
export function isMisprinted(line: string): boolean {
  const isPair = /^[[(]\s*-?\d[\d.e+-]*,\s*\[[\d\s.,e+-]*\]\s*[\])]$/i.test(line);
  return isPair || /^\{.*\b(?:dimension|subgradient|normal)\b['"]?\s*(?::|=>).*\}$/.test(line);
}

function numberText(number: number): string {
  // JSON has no infinity.
  if (!Number.isFinite(number)) return "null";
  const text = Object.is(number, -0) ? "-0" : String(number);
  // Most languages would read a bare 2 as an integer.
  return Number.isInteger(number) && !text.includes("e") ? `${text}.0` : text;
}

/** The start of a question, which all terms share. With no `demand`, the true value is asked for. */
export function questionText(x: Vector, demand?: Demand, isPacked = false): string {
  const point = isPacked ? JSON.stringify(pack(x)) : `[${Array.from(x, numberText).join(",")}]`;
  const { threshold = Infinity, accuracy = 0 } = demand ?? {};
  const [least, most] = [threshold, Math.min(accuracy, Number.MAX_VALUE)].map(numberText);
  return `{"x":${point},"threshold":${least},"accuracy":${most}`;
}

export function questionLine(question: string, term?: number, state?: string): string {
  const rest = JSON.stringify({ term, state }).slice(1);
  return `${question}${rest === "}" ? "" : ","}${rest}\n`;
}

/** JSON has no infinity, so a bound or gap that is infinite comes out as null. */
export function resultLine(result: object, isPacked = false): string {
  const plain = (_: string, part: unknown): unknown => {
    if (isPacked && part instanceof Float64Array) return pack(part);
    return ArrayBuffer.isView(part) ? Array.from(part as Float64Array) : part;
  };
  return `${JSON.stringify({ result }, plain)}\n`;
}

export function readHeader(message: Message): Header {
  InputError.checkKeys("problem", message, HEADER_KEYS);
  const { goal = "minimize", termCount, packed, warmStart, ...shape } = withoutNulls(message);
  const { version } = shape;
  if (!Number.isInteger(shape.dimension) || (shape.dimension as number) < 1) {
    throw InputError.expected("dimension", "a whole number, 1 or more", shape.dimension);
  }
  if (!GOALS.includes(goal)) throw InputError.expected("goal", GOALS.join(" or "), goal);
  if (termCount !== undefined) checkTermCount(termCount as number, "termCount");
  if (version !== undefined && typeof version !== "string") {
    throw InputError.expected("version", "a string", version);
  }
  if (packed !== undefined && typeof packed !== "boolean") {
    throw InputError.expected("packed", "true or false", packed);
  }
  for (const key of ["bounds", "linear"])
    if (isObject(shape[key])) shape[key] = readLimits(shape[key]);
  if (isObject(shape.linear) && isObject(shape.linear.matrix)) {
    shape.linear.matrix = readMatrix(shape.linear.matrix);
  }
  // The solver checks the rest.
  return { shape, goal, termCount, packed, warmStart } as unknown as Header;
}

export function readAnswer(message: Message, { shape, goal }: Header): TermAnswer {
  InputError.checkKeys("answer", message, ANSWER_KEYS);
  if (message.value === null && !message.cuts) {
    throw InputError.expected("answer.value", NO_NULL, null);
  }
  const { cuts, state, constraints, ...rest } = withoutNulls(message);
  const isInSet = cuts === undefined || (Array.isArray(cuts) && cuts.length === 0);
  const hasValue = "value" in rest || "terms" in rest;
  // With no objective, an empty list of cuts, or the constraints, are the whole answer.
  const isBare = goal === "findFeasible" && (cuts ?? constraints) !== undefined && !hasValue;
  const content = isInSet
    ? {
        ...(isBare ? { cuts: [] } : rest),
        constraints: isObject(constraints) ? [constraints] : constraints,
      }
    : { cuts };
  const answer = copyAnswer(tidy({ ...content, state }) as TermAnswer, shape.dimension, "answer");
  if ("terms" in answer) answer.terms.forEach((term, i) => refuseNaN(term, `answer.terms[${i}]`));
  else if ("value" in answer) refuseNaN(answer, "answer");
  return answer;
}

/** Drops each null, and outside the domain whatever a program prints in place of a subgradient. */
function tidy(item: unknown): unknown {
  if (!isObject(item)) return item;
  // Some libraries write infinity as null, and a heuristic's value must not pass for exact.
  if (item.error === null) throw InputError.expected("answer.error", NO_NULL, null);
  const message = withoutNulls(item);
  if (message.value === Infinity || message.value === -Infinity) message.subgradient = undefined;
  for (const key of ["cuts", "terms", "constraints", "minorants"]) {
    const list = message[key];
    if (Array.isArray(list)) message[key] = list.map(tidy);
  }
  return message;
}

/** The solver would refuse it too, but could not show what the program printed about it. */
function refuseNaN({ value }: TermEvaluation, field: string): void {
  if (Number.isNaN(value)) throw InputError.expected(`${field}.value`, "a number", value);
}

function isObject(value: unknown): value is Message {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function withoutNulls(message: Message): Message {
  return Object.fromEntries(Object.entries(message).filter(([, value]) => value != null));
}

function readLimits(given: Message): Message {
  const limits = withoutNulls(given);
  for (const [side, none] of Object.entries({ lower: -Infinity, upper: Infinity })) {
    const list = limits[side];
    if (Array.isArray(list)) limits[side] = list.map((limit: unknown) => limit ?? none);
  }
  return limits;
}

/** A dense or sparse matrix whose lists are to be typed arrays. */
function readMatrix(given: Message): Message {
  const matrix = { ...given };
  for (const key of ["data", "values", "starts", "indices"].filter((key) => key in given)) {
    const field = `linear.matrix.${key}`;
    const numbers = copyNumbers(given[key] as Vector, field);
    matrix[key] = numbers;
    if (key === "data" || key === "values") continue;
    const k = numbers.findIndex((number) => number !== (number | 0));
    if (k >= 0) throw InputError.expected(`${field}[${k}]`, "a whole number", numbers[k]);
    matrix[key] = new Int32Array(numbers);
  }
  return matrix;
}
