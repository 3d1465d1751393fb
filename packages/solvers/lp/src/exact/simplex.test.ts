import { expect, it } from "vitest";
import { solve, verify } from "../index.js";
import { judge } from "../testing/judge.js";
import { rescaled } from "../testing/models.js";
import { faultOf, padded, wholeModel, WITHIN_TOLERANCE } from "../testing/whole-models.js";

// LP_MODELS=100000 makes the long run.
const COUNT = Number(process.env.LP_MODELS ?? 700);

it(
  "agrees with a simplex method in fractions on small models with whole numbers",
  () => {
    const faults = [];
    const statuses = { optimal: 0, infeasible: 0, unbounded: 0 };
    for (let seed = 1; seed <= COUNT; seed++) {
      const model = wholeModel(seed);
      const truth = judge(model);
      statuses[truth.status]++;
      for (const options of [{}, seed % 3 ? { method: "simplex" } : { crossover: false }]) {
        const fault = faultOf(model, options, truth);
        if (fault) faults.push({ seed, options, fault });
      }
    }
    expect(faults.filter(({ fault }) => fault !== WITHIN_TOLERANCE)).toEqual([]);
    expect(faults.length).toBeLessThan(COUNT / 1000);
    expect(Math.min(...Object.values(statuses))).toBeGreaterThan(COUNT / 20);
  },
  100 * COUNT,
);

it("does not call a vertex optimal that breaks one of two nearly parallel rows", () => {
  const { status, value } = solve(padded(wholeModel(857), 200));
  expect(status === "stalled" ? -33 : value).toBeCloseTo(judge(wholeModel(857)).value, 7);
});

it.each([248, 1725, 2010])(
  "sees the least violation outside a tall model's working set: %i",
  (seed) => {
    const small = wholeModel(seed);
    const { matrix, lower, upper } = small.linear;
    const i = seed % matrix.length;
    const loose = (entry) => Array.from({ length: 1100 }, (_, k) => entry(k + 1));
    const linear = {
      matrix: [...matrix, ...loose(() => matrix[i])],
      lower: [...lower, ...loose((k) => lower[i] - k)],
      upper: [...upper, ...loose((k) => upper[i] + k)],
    };
    const [{ status, value = 0 }, truth] = [solve({ ...small, linear }), judge(small)];
    expect(status).toBe(truth.status);
    expect(value).toBeCloseTo(truth.value ?? 0, 7);
  },
);

it("finds the same answers inside models that are too large for exact arithmetic", () => {
  // In the last three, terms of 1e10 and more cancel in the objective.
  for (const seed of [...Array(100).keys(), 1111, 1796, 2910]) {
    const truth = judge(wholeModel(seed));
    const model = padded(wholeModel(seed), 130);
    const result = solve(model);
    expect([seed, result.status]).toEqual([seed, truth.status]);
    expect(verify(model, result).reasons).toEqual([]);
    if (truth.status !== "optimal") continue;
    const error = Math.abs(result.value - truth.value) / Math.max(1, Math.abs(truth.value));
    expect(error, `seed ${seed}`).toBeLessThan(1e-8);
  }
});

it("does not relax a material conflict that lies behind a slight one", () => {
  expect(solve(wholeModel(79829), { method: "simplex" }).status).toBe("infeasible");
});

// Doubles find a false ray, a false optimum, and an optimum where there is a ray.
it.each([72600, 436565, 169718, 264869, 249049, 1220530])(
  "takes the exact answer where rows really differ in a late digit: %i",
  (seed) => {
    for (const options of [{}, { method: "simplex" }]) {
      expect(faultOf(wholeModel(seed), options)).toBeUndefined();
    }
  },
);

it("keeps a model unbounded where only the rounding of a copied row would stop its ray", () => {
  const statuses = [];
  for (let seed = 0; seed < 2100; seed += 7) {
    const model = wholeModel(seed);
    for (const part of Object.values(model.linear)) part.push(part[0]);
    if (judge(model).status === "unbounded") statuses.push(solve(rescaled(model, seed, 5)).status);
  }
  expect(statuses.length).toBeGreaterThan(80);
  expect(new Set(statuses)).toEqual(new Set(["unbounded"]));
});
