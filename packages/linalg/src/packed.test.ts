import { expect, test } from "vitest";
import { seeded } from "../../../tooling/check/seeded.js";
import * as vectors from "./vectors.js";

const { isPacked, pack, SlopeSum, unpack } = vectors;
const N = 400;
const dense = new Float64Array(N);
[dense[3], dense[90], dense[399]] = [2, -5, 0.5];

test("only a long vector of few entries is packed", () => {
  expect(pack(dense)).toMatchObject({ length: N, indices: Int32Array.of(3, 90, 399) });
  expect(unpack(pack(dense))).toEqual(dense);
  expect(isPacked(pack(dense.slice(0, 100)))).toBe(false);
  expect(isPacked(pack(dense.map((_, j) => j % 2)))).toBe(false);
});

test("a sum has one form, however its parts were given", () => {
  const parts = { indices: [399, 3, 7, 90, 3, 7], values: [0.5, 1, 4, -5, 1, -4] };
  const many = { indices: [...dense.keys()], values: dense };
  for (const given of [parts, many, dense, pack(dense)]) {
    expect(new SlopeSum(N).add(given).total()).toEqual(pack(dense));
  }
  const total = new SlopeSum(N).add(parts).add(dense.map(() => 1));
  expect(total.total()).toEqual(dense.map((entry) => entry + 1));
});

test("each function gives for a packed vector what it gives for the dense one", () => {
  const [x, y] = [1, 2].map((seed) => Float64Array.from(seeded(seed).vector(N)));
  const kept = Int32Array.of(2, 90, 399);
  const places = Int32Array.from(dense, (_, j) => kept.indexOf(j));
  const [ofPacked, ofDense] = [pack(dense), dense].map((slope) => {
    const [sum, written] = [x.slice(), Float64Array.of(9, ...y)];
    vectors.addScaled(sum, 3, slope);
    vectors.addSizes(sum, -2, slope);
    vectors.writeSlope(written, 1, slope);
    return [
      ...["dot", "dotSize", "scaledNorm", "norm", "maxAbs"].map((name) => vectors[name](slope, x)),
      ...[vectors.rise(slope, x, y), vectors.riseSize(slope, x, y)],
      ...[vectors.entryAt(slope, 90), vectors.entryAt(slope, 91), ...sum, ...written],
      ...unpack(vectors.mapEntries(slope, (entry, j) => entry * j)),
      ...unpack(vectors.restrict(slope, kept, places)),
    ];
  });
  ofDense.forEach((value, k) => expect(ofPacked[k]).toBeCloseTo(value, 12));
});
