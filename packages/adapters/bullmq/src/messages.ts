// What travels through Redis. JSON turns −0 into 0, and NaN and infinities into null, so each
// double goes as its two 32-bit halves, the low one first.
import type { Vector } from "@vc/oracle";
import type { DataReport } from "./data-files.js";

/** A job's data: the terms from `first` to `first + count − 1` at x. */
export interface Request {
  /** The random name of the connection that waits for the reply. */
  caller: number;
  call: number;
  first: number;
  count: number;
  x: number[];
  /** What each of these terms last answered with as its `state`, if any did. */
  states?: (string | null)[];
  /** The threshold and the accuracy, for a problem that listens for them. */
  demand?: number[];
}

/** A worker's first reply in a call also has its `data`. */
export type Reply = Pick<Request, "call" | "first"> & { data?: DataReport } & (
    { terms: Packed[] } | { failure: string }
  );

/** A term's answer, or a part of one, with its doubles in halves. */
export type Packed = Record<string, unknown>;

const NUMBERS = ["value", "error", "violation"];
const VECTORS = ["subgradient", "normal", "primal"];
const LISTS = ["terms", "cuts", "minorants", "constraints"];

const bytes = new DataView(new ArrayBuffer(8));

export function pack(values: Vector): number[] {
  const halves = new Array<number>(2 * values.length);
  for (let i = 0; i < values.length; i++) {
    bytes.setFloat64(0, values[i], true);
    halves[2 * i] = bytes.getUint32(0, true);
    halves[2 * i + 1] = bytes.getUint32(4, true);
  }
  return halves;
}

export function unpack(halves: readonly number[]): Float64Array {
  const values = new Float64Array(halves.length / 2);
  for (let i = 0; i < values.length; i++) {
    bytes.setUint32(0, halves[2 * i], true);
    bytes.setUint32(4, halves[2 * i + 1], true);
    values[i] = bytes.getFloat64(0, true);
  }
  return values;
}

export function packAnswer(answer: object): Packed {
  return convert<number, Vector | { indices: Vector; values: Vector }>(
    answer,
    (number) => pack([number]),
    (vector) =>
      "indices" in vector
        ? { indices: Array.from(vector.indices), values: pack(vector.values) }
        : pack(vector),
  );
}

export function unpackAnswer(packed: Packed): object {
  return convert<number[], number[] | { indices: number[]; values: number[] }>(
    packed,
    (halves) => unpack(halves)[0],
    (vector) =>
      "indices" in vector
        ? { indices: Int32Array.from(vector.indices), values: unpack(vector.values) }
        : unpack(vector),
  );
}

/** A copy of an answer with each of its numbers and vectors converted. */
function convert<N, V>(
  answer: object,
  number: (n: N) => unknown,
  vector: (v: V) => unknown,
): Packed {
  const parts = answer as Packed;
  const copy: Packed = {};
  for (const key of NUMBERS) if (parts[key] !== undefined) copy[key] = number(parts[key] as N);
  for (const key of VECTORS) if (parts[key] !== undefined) copy[key] = vector(parts[key] as V);
  for (const key of LISTS) {
    const list = parts[key] as object[] | undefined;
    if (list) copy[key] = list.map((item) => convert(item, number, vector));
  }
  if (parts.state !== undefined) copy.state = parts.state;
  return copy;
}

/** Whether a job's data fits a problem of this size. */
export function isRequest(data: unknown, dimension: number, termCount: number): data is Request {
  const {
    caller,
    call,
    first,
    count,
    x,
    states = [],
    demand = [0, 0, 0, 0],
  } = (data ?? {}) as Request;
  const isNatural = (value: number): boolean => Number.isSafeInteger(value) && value >= 0;
  const isPacked = (halves: number[], length: number): boolean =>
    Array.isArray(halves) && halves.length === 2 * length && halves.every(isNatural);
  return (
    [caller, call, first, count].every(isNatural) &&
    first + count <= termCount &&
    isPacked(x, dimension) &&
    isPacked(demand, 2) &&
    Array.isArray(states) &&
    states.every((state) => state === null || typeof state === "string")
  );
}
