import { expect, test } from "vitest";
import { checksum, decode, encode } from "./codec.js";

test("every number survives JSON, and shared arrays stay shared", () => {
  const numbers = [0, -0, 0.1, 5e-324, Infinity, -Infinity, NaN];
  const view = Float64Array.from([9, ...numbers]).subarray(1);
  const state = { numbers, view, again: view, long: new Int32Array(50_000).fill(-7), flag: true };
  const copy = decode(JSON.parse(JSON.stringify(encode(state))));
  expect(copy).toEqual(state);
  expect(copy.again).toBe(copy.view);
});

test("a raw state holds the arrays themselves, and is read into copies", () => {
  const state = { view: Float64Array.of(9, -0, NaN).subarray(1), counts: Int32Array.of(3) };
  const raw = encode(state, true);
  expect(raw.arrays).toContain(state.view);
  const copy = decode(raw);
  expect(copy).toEqual(state);
  expect(copy.view.buffer).not.toBe(state.view.buffer);
});

test("the checksum ignores the order of keys and nothing else", () => {
  expect(checksum({ a: 1, b: [2, "x"] })).toBe(checksum({ b: [2, "x"], a: 1 }));
  const others = [
    { a: 1, b: ["x", 2] },
    { a: "1", b: [2, "x"] },
    { a: 1, b: [[2], "x"] },
  ];
  expect(new Set([{ a: 1, b: [2, "x"] }, ...others].map(checksum)).size).toBe(4);
});
