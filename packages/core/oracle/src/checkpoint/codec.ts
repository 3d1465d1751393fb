// Turns a run's state into plain JSON and back, exactly. Typed arrays are stored once each, in a
// table, as base64 of their little-endian bytes; a number that JSON lacks is stored by name.

type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
type TypedArray = Float64Array | Int32Array;

export interface Encoded {
  arrays: (string | TypedArray)[];
  root: Json;
  /** The arrays are left as they are. Whoever stores them guards the state against damage. */
  raw?: true;
  /**
   * With `raw`: the arrays that are reached through a list, as a cut's are. Lists are what makes a
   * state large, so a stored form must keep in them only arrays that never change once made.
   */
  fixed?: Set<TypedArray>;
}

/** Bytes per call of `fromCharCode`, whose arguments go on the stack. */
const CHUNK = 8192;

function toBase64(array: TypedArray): string {
  const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + CHUNK)) as string;
  }
  return btoa(text);
}

/** A fresh copy of an array's bytes. */
function bytesOf(stored: string | TypedArray): ArrayBuffer {
  if (typeof stored !== "string") return stored.slice().buffer;
  const text = atob(stored);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes.buffer;
}

export function encode(state: object, raw = false): Encoded {
  const table = new Map<TypedArray, number>();
  const fixed = new Set<TypedArray>();
  const visit = (value: unknown, isListed: boolean): Json => {
    if (typeof value === "number") {
      if (Object.is(value, -0)) return { $number: "-0" };
      return Number.isFinite(value) ? value : { $number: String(value) };
    }
    if (value instanceof Float64Array || value instanceof Int32Array) {
      const index = table.get(value) ?? table.size;
      table.set(value, index);
      if (isListed) fixed.add(value);
      return value instanceof Float64Array ? { $float64: index } : { $int32: index };
    }
    if (Array.isArray(value)) return value.map((item) => visit(item, true));
    if (typeof value !== "object" || value === null) return value as Json;
    const copy: Record<string, Json> = {};
    for (const key of Object.keys(value).sort() as (keyof typeof value)[]) {
      if (value[key] !== undefined) copy[key] = visit(value[key], isListed);
    }
    return copy;
  };
  const root = visit(state, false);
  if (raw) return { arrays: [...table.keys()], root, raw, fixed };
  return { arrays: Array.from(table.keys(), toBase64), root };
}

export function decode({ arrays, root }: Encoded): unknown {
  const table: TypedArray[] = [];
  const visit = (value: Json): unknown => {
    if (Array.isArray(value)) return value.map(visit);
    if (typeof value !== "object" || value === null) return value;
    const { $number, $float64: floats, $int32: integers } = value;
    if ($number !== undefined) return Number($number);
    if (typeof floats === "number") {
      return (table[floats] ??= new Float64Array(bytesOf(arrays[floats])));
    }
    if (typeof integers === "number") {
      return (table[integers] ??= new Int32Array(bytesOf(arrays[integers])));
    }
    return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, visit(entry)]));
  };
  return visit(root);
}

/** A 32-bit FNV-1a hash of JSON data that ignores the order of keys, which databases change. */
export function checksum(data: unknown): string {
  let hash = 0x811c9dc5;
  const feed = (text: string): void => {
    let h = hash;
    for (let at = 0; at < text.length; at++) h = Math.imul(h ^ text.charCodeAt(at), 0x01000193);
    hash = Math.imul(h ^ 0xff, 0x01000193);
  };
  const visit = (value: unknown): void => {
    if (typeof value !== "object" || value === null)
      return feed(`${typeof value}:${String(value)}`);
    if ((value as Encoded).raw === true && "arrays" in value) return feed("raw");
    const keys = Array.isArray(value) ? Object.keys(value) : Object.keys(value).sort();
    for (const key of keys) {
      feed(key);
      visit((value as Record<string, unknown>)[key]);
    }
    feed("");
  };
  visit(data);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
