import { afterEach, describe, expect, test, vi } from "vitest";
import { toDense } from "./convert.js";
import { borrowQrWorkspace } from "./qr-workspace.js";
import { randomMatrix } from "./testing/matrices.js";
import { borrowWorkspace, LARGEST_CAPACITY } from "./workspace.js";

describe.each(["webassembly", "javascript"] as const)("%s", (backend) => {
  test("memory is reused, and comes back zeroed", () => {
    const first = borrowWorkspace(100, backend);
    const { buffer } = first.take(100).fill(7);
    first.release();
    const again = borrowWorkspace(100, backend).take(100);
    expect(again.buffer === buffer).toBe(true);
    expect(again).toEqual(new Float64Array(100));
  });

  test("live workspaces keep apart, even after a second release of an earlier one", () => {
    const earlier = borrowWorkspace(4, backend);
    earlier.release();
    const live = [4, 4, 3e6, 4, 4, 4, 4, 4, 4].map((capacity, i) => {
      const w = borrowWorkspace(capacity, backend);
      earlier.release();
      return { w, x: w.take(4).fill(i) };
    });
    live.forEach(({ w, x }, i) => expect(w.dot(4, x, x)).toBe(4 * i * i));
    live.forEach(({ w }) => w.release());
    expect(() => earlier.take(1)).toThrow("released");
    expect(() => live[0].w.dot(4, live[0].x, live[0].x)).toThrow("released");
  });

  test("misuse throws", () => {
    const w = borrowQrWorkspace(3000, backend);
    const [x, long] = [w.take(3), w.take(2996)];
    expect(() => w.take(1)).toThrow("cannot take 1 numbers from a workspace with 0 left");
    expect(() => w.dot(4, x, long)).toThrow("needs 4 numbers from position 0 of 3");
    expect(() => w.dot(-1, x, x)).toThrow(RangeError);
    expect(() => w.factorByQr(1, 2, long, long)).toThrow("at least 2 rows");
    expect(() => w.dot(3, x, new Float64Array(3))).toThrow("not from the workspace");
    const other = borrowWorkspace(3000, backend).take(2000);
    expect(() => w.dot(2000, long, other)).toThrow("not from the workspace");
    for (const capacity of [LARGEST_CAPACITY + 1, NaN, -1]) {
      expect(() => borrowWorkspace(capacity, backend)).toThrow("4 GiB");
    }
  });
});

describe("the JavaScript path takes over, with the same bits", () => {
  afterEach(() => vi.unstubAllGlobals());

  async function outcome() {
    vi.resetModules();
    const { backend, cholesky, gram, leverageScores, multiply, qr } = await import("./index.js");
    const A = toDense(randomMatrix(45, 19));
    const S = gram(A);
    const results = [
      cholesky(S).solve(S),
      leverageScores(A),
      qr(A),
      multiply(A, S, { method: "strassen" }),
    ];
    return { backend: backend(), results };
  }

  function refuse() {
    throw new Error("refused");
  }

  const { Module, Instance, Memory } = WebAssembly;
  test.each([
    ["without WebAssembly", undefined],
    ["where compiling is forbidden", { Module: refuse, Instance, Memory }],
    ["where instantiating is forbidden", { Module, Instance: refuse, Memory }],
    ["where no memory can be reserved", { Module, Instance, Memory: refuse }],
  ])("%s", async (_, stub) => {
    const usual = await outcome();
    expect(usual.backend).toBe("webassembly");
    vi.stubGlobal("WebAssembly", stub);
    expect(await outcome()).toEqual({ backend: "javascript", results: usual.results });
  });
});
