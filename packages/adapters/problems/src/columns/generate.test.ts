import { solve } from "@vc/lp";
import { expect, test } from "vitest";
import { seeded } from "../../../../../tooling/check/seeded.js";
import { generateColumns, generateColumnsAsync } from "../index.js";

const dot = (a, b) => Array.from(a).reduce((sum, entry, i) => sum + entry * b[i], 0);
const reduced = ({ cost, entries }, duals) => cost - dot(entries, duals);
const ranked = (all, duals) => all.toSorted((a, b) => reduced(a, duals) - reduced(b, duals));

/** The ways in which people write a pricing routine. */
const STYLES = {
  best: (all) => (duals) => ranked(all, duals)[0],
  several: (all) => (duals) => ranked(all, duals).slice(0, 4),
  "only negative": (all) => (duals) =>
    ranked(all, duals)
      .slice(0, 2)
      .filter((it) => reduced(it, duals) < 0),
};

function whole(all, rows) {
  const matrix = rows.lower.map((_, i) => all.map(({ entries }) => entries[i]));
  return solve({
    cost: all.map(({ cost }) => cost),
    bounds: { lower: 0 },
    linear: { matrix, ...rows },
  });
}

/** Rows of every kind, small whole numbers, and costs of either sign: any status may result. */
function randomMaster(seed) {
  const random = seeded(seed);
  const integer = (low, high) => Math.floor(random.between(low, high + 1));
  const [height, size] = [integer(1, 6), [1, 1e-5, 1e6][seed % 3]];
  const all = Array.from({ length: integer(1, 30) }, (_, id) => ({
    id,
    cost: size * integer(seed % 4 ? 0 : -2, 9),
    entries: Array.from({ length: height }, () => (random.chance(0.5) ? integer(-1, 3) : 0)),
  }));
  const limits = Array.from({ length: height }, () => {
    const b = integer(-1, 6);
    return [[b, Infinity], [-Infinity, b], [b, b], [b, b + 2]][integer(0, 3)]; // prettier-ignore
  });
  return {
    all,
    size,
    rows: { lower: limits.map(([low]) => low), upper: limits.map(([, high]) => high) },
  };
}

test.for(Object.keys(STYLES))("agrees with the whole LP when pricing gives the %s", (style) => {
  const statuses = new Set();
  for (let seed = 1; seed <= 40; seed++) {
    const { all, rows, size } = randomMaster(seed);
    const result = generateColumns({ rows, price: STYLES[style](all) }, { maxCalls: 300 });
    const { status, value } = whole(all, rows);
    expect([seed, result.status]).toEqual([seed, status]);
    statuses.add(status);
    if (status === "infeasible") continue;
    rows.lower.forEach((lower, i) => {
      const met = result.columns.reduce((sum, { entries, amount }) => sum + amount * entries[i], 0);
      expect(Math.max(lower - met, met - rows.upper[i])).toBeLessThan(1e-8);
    });
    if (status === "unbounded") {
      expect(result.ray.reduce((sum, { cost, amount }) => sum + cost * amount, 0)).toBeLessThan(0);
      continue;
    }
    expect(Math.abs(result.value - value)).toBeLessThan(1e-6 * Math.abs(value) + 1e-9 * size);
    expect(result.bound).toBeLessThan(value + 1e-9 * size);
    expect(reduced(ranked(all, result.duals)[0], result.duals)).toBeGreaterThan(-1e-7 * size);
    expect(result.columns.length).toBeLessThanOrEqual(rows.lower.length);
    expect(solve(result.model).value / size).toBeCloseTo(result.value / size, 7);
  }
  expect(statuses.size).toBe(3);
});

/** Three machines, each with one schedule of at most three of seven jobs. */
const random = seeded(5);
const prices = [0, 1, 2].map(() => Array.from({ length: 7 }, () => random.between(1, 9)));
const schedules = prices.map((row, machine) =>
  Array.from({ length: 128 }, (_, set) => row.map((_, job) => (set >> job) & 1))
    .filter((jobs) => dot(jobs, jobs) <= 3)
    .map((jobs) => ({
      cost: dot(jobs, row) ** 1.2,
      entries: [...jobs, ...[0, 1, 2].map((k) => +(k === machine))],
    })),
);
const price = (duals) => schedules.map((own) => ranked(own, duals)[0]);
const upper = Array(10).fill(1);
const shop = { rows: { lower: upper.map((_, i) => (i < 7 ? 1 : -Infinity)), upper }, price };
const optimum = whole(schedules.flat(), shop.rows).value;

test("takes convexity rows, promises, and sparse entries in arrays that are reused", async () => {
  const entries = { indices: [], values: [] };
  const result = await generateColumnsAsync({
    rows: shop.rows,
    async price(duals) {
      const best = ranked(price(duals), duals)[0];
      entries.indices.splice(
        0,
        Infinity,
        ...[...best.entries.keys()].filter((i) => best.entries[i]),
      );
      entries.values.splice(0, Infinity, ...entries.indices.map(() => 1));
      return { cost: best.cost, entries, jobs: entries.indices.join() };
    },
  });
  expect([result.status, result.value]).toEqual(["optimal", expect.closeTo(optimum, 4)]);
  for (const column of result.columns) expect(column.entries.indices.join()).toBe(column.jobs);
  expect(generateColumns(shop).value).toBeCloseTo(optimum, 4);
});

test("a run that is stopped has a true bound, and its columns start the next", () => {
  const { calls } = generateColumns(shop);
  const early = generateColumns(shop, { maxCalls: calls - 3 });
  expect(early.status).toBe("call-limit");
  expect(early.bound).toBeLessThan(optimum + 1e-9);
  expect(early.bound).toBeGreaterThan(0.7 * optimum);
  expect(generateColumns({ ...shop, columns: early.seen }).calls).toBeLessThan(calls);
  expect(generateColumns(shop, { cutoff: optimum / 2 }).status).toBe("cutoff");
  expect(generateColumns(shop, { timeLimitMs: 0 }).status).toBe("time-limit");
  const stop = new AbortController();
  const onProgress = ({ calls }) => calls === 2 && stop.abort();
  expect(generateColumns(shop, { signal: stop.signal, onProgress })).toMatchObject({
    status: "aborted",
    calls: 2,
  });
});

test("pricing that stops at the first good column still ends at the optimum", () => {
  const first = (duals) => schedules.flat().find((column) => reduced(column, duals) < -1e-9);
  const { status, value } = generateColumns({ ...shop, price: first });
  expect([status, value]).toEqual(["optimal", expect.closeTo(optimum, 4)]);
});

test("a costly column is found where nothing else meets a row", () => {
  const all = [{ cost: 1, entries: [1, 0] }, { cost: 1e10, entries: [0, 1] }]; // prettier-ignore
  const { status, value } = generateColumns({
    rows: { lower: [1, 1] },
    price: STYLES["only negative"](all),
  });
  expect([status, value]).toEqual(["optimal", 1e10 + 1]);
});

test("a failure in pricing names its cause, and keeps the columns", () => {
  let calls = 0;
  const failing = (duals) => (++calls < 3 ? price(duals) : [{ cost: 1, entries: [1] }]);
  expect(() => generateColumns({ ...shop, price: failing })).toThrow(
    expect.objectContaining({
      message: expect.stringMatching(
        /call 3: price\(duals\)\[0\]\.entries: expected a list of length 10/,
      ),
      result: expect.objectContaining({ seen: expect.arrayContaining([schedules[0][0]]) }),
    }),
  );
  expect(() => generateColumns({ rows: { lower: 1 }, price })).toThrow(/^program\.rows: /);
  expect(() => generateColumns({ ...shop, price: async () => [] })).toThrow(/generateColumnsAsync/);
});
