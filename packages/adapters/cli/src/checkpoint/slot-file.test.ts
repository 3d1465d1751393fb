import * as fs from "node:fs";
import { join } from "node:path";
import * as cuttingPlane from "@vc/cutting-plane";
import * as ellipsoid from "@vc/ellipsoid";
import { expect, onTestFinished, test } from "vitest";
import { AtomicFile } from "../files.js";
import { folderWith } from "../testing/run.js";
import { readSlotFile, SlotFile } from "./slot-file.js";

function opened() {
  const path = join(folderWith({}), "run.json");
  const file = new SlotFile(new AtomicFile(path));
  onTestFinished(() => file.close());
  const read = () => {
    const descriptor = fs.openSync(path, "r");
    const snapshot = readSlotFile(descriptor);
    fs.closeSync(descriptor);
    return snapshot;
  };
  return { path, file, read };
}

const bytesOf = ({ state }) =>
  Buffer.concat(state.arrays.map((it) => Buffer.from(it.buffer, it.byteOffset, it.byteLength)));

/** Two terms in a ball, in units so unequal and so far from the start that the search must adapt. */
function problemOf(dimension, extra) {
  const term = (x, shift) => ({
    value: x.reduce((sum, at, j) => sum + 10 ** (j % 3) * Math.abs(at - shift * (j % 5)), 0),
    subgradient: x.map((at, j) => 10 ** (j % 3) * Math.sign(at - shift * (j % 5))),
    primal: [shift],
  });
  return {
    dimension,
    objective: (x) => [term(x, 300), term(x, 400)],
    separate: (x) =>
      x[1] > 200 ? { normal: x.map((_, j) => +(j === 1)), violation: x[1] - 200 } : [],
    ...extra,
  };
}

const row = { linear: { matrix: [[1, 1, 1, 0]], lower: 9, upper: 9 } };
const box = { bounds: { lower: -5, upper: 2000 } };
const rich = {
  objective: (x) =>
    Array.from(x, (at, j) => {
      const cut = (t) => ({
        value: t * (2 * at - t),
        subgradient: { indices: [j], values: [2 * t] },
      });
      return { ...cut(at), minorants: [cut(at / 2)] };
    }),
  constraints: (x) => ({
    value: (x[0] - 9) ** 2 - 4,
    subgradient: { indices: [0], values: [2 * x[0] - 18] },
  }),
};

test.for([
  ["sparse terms with minorants, and a constraint", cuttingPlane, problemOf(12, rich), {}],
  ["proximal", cuttingPlane, problemOf(4, row), {}],
  ["proximal, with merged cuts", cuttingPlane, problemOf(300, box), { maxCuts: 8 }],
  ["proximal, wide", cuttingPlane, problemOf(2100), {}],
  ["volumetric", cuttingPlane, problemOf(4), { method: "volumetric" }],
  ["paper", cuttingPlane, problemOf(2, box), { method: "paper" }],
  ["ellipsoid", ellipsoid, problemOf(4, row), {}],
])("%s: every save reads back whole, and resumes bit for bit", ([, solver, problem, options]) => {
  const { file, read } = opened();
  // Not `maxCalls`, which also caps the cuts that "paper" makes without a call.
  const solve = (extra, onCall = () => {}) => {
    const stop = new AbortController();
    const onProgress = (progress) => {
      onCall(progress);
      if (progress.calls === 40) stop.abort();
    };
    return solver.minimize(problem, { ...options, ...extra, signal: stop.signal, onProgress });
  };
  let resume;
  const straight = solve({}, ({ calls, snapshot }) => {
    const raw = snapshot({ brief: true, raw: true });
    file.save(raw);
    const saved = read();
    expect(bytesOf(saved).equals(bytesOf(raw)), `the arrays after call ${calls}`).toBe(true);
    if (calls === 5) resume = saved;
  });
  expect(resume.calls).toBe(5);
  expect(solve({ resume })).toEqual(straight);
});

test("slots are reused, and a torn save gives way to the one before it", () => {
  const { path, file, read } = opened();
  const [cut, iterate] = [new Float64Array(10_000).fill(0.5), new Int32Array(20_000)];
  const save = (calls) =>
    file.save({ calls, state: { arrays: [cut, iterate.fill(calls)], fixed: new Set([cut]) } });
  for (let calls = 1; calls <= 30; calls++) save(calls);
  expect(fs.statSync(path).size).toBeLessThan(3.3 * cut.byteLength);
  expect(read()).toEqual({ calls: 30, state: { arrays: [cut, iterate] } });

  const tear = (array) => {
    const bytes = fs.readFileSync(path);
    bytes[bytes.indexOf(Buffer.from(array.buffer)) + 999]++;
    fs.writeFileSync(path, bytes);
  };
  tear(iterate);
  expect(read()).toEqual({ calls: 29, state: { arrays: [cut, iterate.slice().fill(29)] } });
  tear(cut);
  expect(read()).toBeUndefined();

  fs.rmSync(path);
  save(31);
  expect(read()).toEqual({ calls: 31, state: { arrays: [cut, iterate] } });
});
