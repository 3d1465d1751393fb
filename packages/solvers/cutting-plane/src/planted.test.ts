import { expect, test } from "vitest";
import { runCase } from "./testing/judge.js";

// VC_CASES=10000 runs the long campaign, and prints how the cases ended. A few runs take
// thousands of calls, and most of its time; VC_MAX_CALLS stops those.
// VC_RECIPE=changeVariables+addNoise makes the same changes to every case.
const CASES = Number(process.env.VC_CASES ?? 300);
const FIRST = Number(process.env.VC_FIRST_CASE ?? 1);
const LIMIT = process.env.VC_MAX_CALLS ? { maxCalls: Number(process.env.VC_MAX_CALLS) } : {};
const RECIPE = process.env.VC_RECIPE?.split("+");

test(
  `${CASES} planted problems end with no false verdict or bound`,
  { timeout: 1000 * CASES + 60_000 },
  async () => {
    const counts = {};
    const [missed, failures] = [[], []];
    for (let seed = FIRST; seed < FIRST + CASES; seed++) {
      try {
        const outcome = await runCase(seed, LIMIT, RECIPE);
        counts[outcome.status] = (counts[outcome.status] ?? 0) + 1;
        if (outcome.missed) missed.push(outcome.label);
      } catch (error) {
        failures.push(`${seed}: ${error.message}`);
      }
    }
    if (process.env.VC_CASES) console.log(counts, `${missed.length} without a proof`, missed);
    expect(failures).toEqual([]);
    expect(missed.length, missed.join("\n")).toBeLessThanOrEqual(0.005 * CASES);
  },
);

test.each([981, 3461, 3613, 6397, 6757, 769, 2449])(
  "case %d is not misled by a rounded answer from far away",
  async (seed) => {
    expect((await runCase(seed)).missed).toBe(false);
  },
);

test("rounding far along a flat valley is not taken for a lack of convexity", async () => {
  expect((await runCase(150705)).status).not.toBe("not-convex");
});

test("rounded subgradients prove nothing along a valley through a wide box", async () => {
  expect((await runCase(178717)).status).toBe("stalled");
});

test.each([173570, 196122])(
  "case %d shows true bounds on the way, beside equations",
  async (seed) => {
    expect((await runCase(seed)).status).toBe("stalled");
  },
);

test("a proof far along a valley allows for the last digits of the subgradients", async () => {
  expect((await runCase(10063570)).status).toBe("optimal");
});

test("a stopped run allows for noise that only its certificate shows", async () => {
  expect((await runCase(110253, { maxCalls: 200 })).status).toBe("call-limit");
});

test("one step of noise is not taken for a wrong sign", async () => {
  expect((await runCase(13501)).status).toBe("stalled");
});

test.each([102911, 109130])(
  "case %d keeps small rows beside equations with huge parts",
  async (seed) => {
    expect((await runCase(seed)).missed).toBe(false);
  },
);

test.each([125352, 120033])(
  "case %d ends with no verdict along a flat quasiconvex valley",
  async (seed) => {
    expect(["stalled", "exhausted"]).toContain((await runCase(seed)).status);
  },
);

test.each([167371, 167912, 170478])(
  "case %d resumes beside a deeper parallel cut",
  async (seed) => {
    expect((await runCase(seed)).missed).toBe(false);
  },
);

test.each([694, 752, 1015, 1035, 1568, 3715, 3875])(
  "case %d claims no more than rounded subgradients of nearly parallel variables show",
  async (seed) => {
    const outcome = await runCase(seed, { maxCalls: 200 }, ["changeVariables", "addNoise"]);
    expect(["stalled", "call-limit"]).toContain(outcome.status);
  },
);

test.each([211949, 232589])("case %d has short values that pass a spot check", async (seed) => {
  expect((await runCase(seed)).status).toBe("optimal");
});

test("a minimum of 0 is proven where the last digits come close to the tolerance", async () => {
  expect((await runCase(222786)).status).toBe("optimal");
});

test.each([40, 94, 107, 192, 366, 595, 1064])(
  "case %d loses no point to a rounded cut from far away",
  async (seed) => {
    expect((await runCase(seed, {}, ["roundCuts"])).missed).toBe(false);
  },
);

test.each([18, 49, 302, 308, 738, 899, 1000, 1821])(
  "case %d is a flat set that rounded cuts do not prove empty",
  async (seed) => {
    const outcome = await runCase(seed, { maxCalls: 200 }, ["hideRows", "roundCuts"]);
    expect(outcome.status).not.toBe("infeasible");
  },
);

test("huge weights on cuts that cancel prove no bound", async () => {
  expect((await runCase(650, {}, ["hideRows"])).missed).toBe(false);
});

test("a warm start's probe keeps to a fixed variable's last digits", async () => {
  expect((await runCase(474304)).missed).toBe(false);
});

test.each([456441, 449209])(
  "case %d is not led far out by a slope that only one cut has",
  async (seed) => {
    expect((await runCase(seed, { maxCalls: 200 })).missed).toBe(false);
  },
);

test.each([425191, 478895, 532363, 1045735])(
  "case %d has rows that clash beside huge parts",
  async (seed) => {
    expect((await runCase(seed)).status).toBe("infeasible");
  },
);

test("repeated equations that differ in their last digits do not clash", async () => {
  expect((await runCase(541346)).status).toBe("stalled");
});

test.each([477943, 488994])("case %d has a certificate that exact sums confirm", async (seed) => {
  expect((await runCase(seed)).missed).toBe(false);
});

test.each([447671, 545039])(
  "case %d is asked within a row on an eliminated variable",
  async (seed) => {
    expect((await runCase(seed, { maxCalls: 200 })).status).toBe("stalled");
  },
);

test("a bound far below the best value allows for that value's rounding", async () => {
  expect((await runCase(594657)).status).toBe("optimal");
});

test("repeated equations do not clash where another row pushes the points far out", async () => {
  expect((await runCase(1004514)).status).toBe("stalled");
});

test("a declared error does not hide the rounding of an answer from far away", async () => {
  expect((await runCase(1001457)).status).toBe("optimal");
});

test.each([100196, 293719])("case %d has a clash among rows that all look tight", async (seed) => {
  expect((await runCase(seed, {}, ["changeVariables"])).status).toBe("infeasible");
});

test.each([2078827, 3037871])(
  "case %d goes on past the last box of a frame with a tiny unit",
  async (seed) => {
    expect((await runCase(seed, { maxCalls: 60 })).status).toMatch(/optimal|call-limit/);
  },
);

test.each([6003334, 5024482])(
  "case %d has repeated equations that meet as far out as another row reaches",
  async (seed) => {
    expect((await runCase(seed, {}, ["changeVariables"])).status).toBe("stalled");
  },
);
