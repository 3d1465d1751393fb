import { describe, expect, it } from "vitest";
import { seeded } from "../../../../tooling/check/seeded.js";
import { prepare, solve, verify } from "./index.js";
import { expectClose, list, planes, planted, solved, textbook } from "./testing/models.js";

function expectSame(model, warm) {
  const cold = solve(model);
  expect(warm.status).toBe(cold.status);
  expect(verify(model, warm).reasons).toEqual([]);
  if (cold.status === "optimal") expectClose(warm.value, cold.value);
}

describe("a basis", () => {
  it("is plain JSON, and restarts its own model with no pivot", () => {
    const first = solved(textbook);
    expect(first.basis).toEqual({ variables: "BB", rows: "BUU" });
    const basis = JSON.parse(JSON.stringify(first.basis));
    expect(solve(textbook, { basis })).toEqual({ ...first, method: "simplex", iterations: 0 });
  });

  const changes = {
    costs: (model, { whole }) => ({ ...model, cost: model.cost.map((c) => c + whole(-1, 1)) }),
    bounds: (model, { whole }) => {
      const moves = model.cost.map(() => whole(-1, 1));
      const move = (side) => side.map((limit, j) => limit + moves[j]);
      return {
        ...model,
        bounds: { lower: move(model.bounds.lower), upper: move(model.bounds.upper) },
      };
    },
    "a lost bound": (model) => ({ ...model, bounds: { lower: model.bounds.lower } }),
    "an added row": ({ linear: { matrix, lower, upper }, ...rest }, { whole }) => ({
      ...rest,
      linear: {
        matrix: [...matrix, rest.cost.map(() => whole(-2, 2))],
        lower: [...lower, 1],
        upper: [...upper, 4],
      },
    }),
    "an added variable": ({ cost, bounds, linear }, { whole }) => ({
      cost: [...cost, -2],
      bounds: { lower: [...bounds.lower, 0], upper: [...bounds.upper, 5] },
      linear: { ...linear, matrix: linear.matrix.map((row) => [...row, whole(-2, 2)]) },
    }),
  };

  it.each(Object.keys(changes))("restarts after a change: %s", (name) => {
    let [warmPivots, coldPivots] = [0, 0];
    for (let seed = 1; seed <= 30; seed++) {
      const { model } = planted(seed, 12, 16);
      const changed = changes[name](model, seeded(seed));
      const warm = solve(changed, { basis: solved(model).basis });
      expectSame(changed, warm);
      warmPivots += warm.iterations;
      coldPivots += solve(changed, { method: "simplex" }).iterations;
    }
    expect(warmPivots).toBeLessThan(coldPivots);
  });

  it("is repaired when it is singular, of the wrong size or from another model", () => {
    for (let seed = 1; seed <= 100; seed++) {
      const { pick, whole } = seeded(seed);
      const { model, value } = planted(seed, 8, 9);
      const letters = () => list(whole(0, 12), () => pick([..."BBLUF"])).join("");
      const basis = { variables: letters(), rows: letters() };
      expectClose(solved(model, "optimal", { basis }).value, value);
    }
  });

  it.each(["hybrid", "cutting-plane"])("covers all rows of a tall model, by %s", (method) => {
    const model = planes(5, 2000, 6);
    const { basis, x } = solved(model, "optimal", { method });
    expect(basis.rows.replaceAll("B", "")).toBe("UUUUUU");
    expect(solve(model, { basis })).toMatchObject({ x, iterations: 0 });
  });
});

describe("a prepared model", () => {
  const { model } = planted(3, 15, 20);
  const scenario = (seed) => {
    const { between } = seeded(seed);
    const moves = model.linear.lower.map(() => between(-5, 5) * (seed % 3) ** 3);
    const move = (side) => side.map((limit, i) => limit + moves[i]);
    return { lower: move(model.linear.lower), upper: move(model.linear.upper) };
  };

  it("answers as solve does, whatever it solved before", () => {
    const prepared = prepare(model);
    const statuses = new Set();
    let basis;
    for (let seed = 1; seed <= 40; seed++) {
      const linear = scenario(seed);
      const result = prepared.solve({ linear }, { basis });
      expectSame({ ...model, linear: { ...model.linear, ...linear } }, result);
      expect(result).toEqual(prepare(model).solve({ linear }, { basis }));
      statuses.add(result.status);
      basis = result.basis;
    }
    expect([...statuses].sort()).toEqual(["infeasible", "optimal"]);
  });

  it("takes each kind of change, relative to the model and in its sense", () => {
    const prepared = prepare(textbook);
    expect(prepared.solve({ cost: [1, 0], constant: 2 }).value).toBe(6);
    expect(prepared.solve({ bounds: { upper: [1, 1] } }).value).toBe(8);
    expect(prepared.solve({ linear: { upper: [4, 12, 12] } }).value).toBe(30);
    const entries = { rows: [1, 0], columns: [1, 1], values: [4, 1] };
    expect(prepared.solve({ entries }).value).toBe(18);
    expect(prepared.solve({ bounds: { upper: -1 } }).crossed).toEqual({
      field: "bounds",
      index: 0,
    });
    expect(prepared.solve().value).toBe(36);
  });

  it("stops within the factorization of a basis, and is sound afterwards", () => {
    const { signed } = seeded(1);
    const size = 330;
    const cost = Array.from({ length: size }, signed);
    const matrix = cost.map(() => cost.map(signed));
    const prepared = prepare({ cost, linear: { matrix, lower: 1, upper: 1 } });
    const basis = { variables: "B".repeat(size), rows: "L".repeat(size) };
    // This basis needs no pivot, so only the factorization can look at the signal a second time.
    let looks = 0;
    const signal = {
      get aborted() {
        return ++looks > 2;
      },
    };
    expect(prepared.solve({}, { basis, signal }).status).toBe("aborted");
    expect(prepared.solve({}, { basis })).toMatchObject({ status: "optimal", iterations: 0 });
  });

  it("stops within a solve, and allows another inside onProgress", () => {
    const prepared = prepare(model);
    const whole = prepared.solve();
    let reads = 0;
    const signal = {
      get aborted() {
        return ++reads > 5;
      },
    };
    const stopped = prepared.solve({}, { signal });
    expect(stopped.status).toBe("aborted");
    expect(stopped.iterations).toBeGreaterThan(0);
    expect(stopped.iterations).toBeLessThan(whole.iterations);
    expect(
      prepared.solve({}, { onProgress: () => prepared.solve({ linear: scenario(1) }) }),
    ).toEqual(whole);
  });

  it.each([
    [{ cost: [1] }, "changes.cost"],
    [{ rows: {} }, "changes.rows"],
    [{ linear: { matrix: [] } }, "changes.linear.matrix"],
    [{ bounds: { lower: NaN } }, "changes.bounds.lower"],
    [{ entries: { rows: [3], columns: [0], values: [1] } }, "changes.entries.rows[0]"],
  ])("refuses the change %j by name", (changes, field) => {
    expect(() => prepare(textbook).solve(changes)).toThrow(`${field}: `);
  });
});
