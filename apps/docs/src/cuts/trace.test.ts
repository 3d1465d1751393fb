import { createSolver, minimize } from "@vc/cutting-plane";
import { describe, expect, it } from "vitest";
import { dot } from "../drawing/plane.js";
import { METHODS, PRESETS, SIDES } from "./choices.js";
import { readFormulas } from "./formulas.js";
import { toProblem } from "./problem.js";
import { record } from "./record.js";
import { traceBoth } from "./trace.js";
import type { Comparison, Setup } from "./types.js";

const BLANK: Setup = { objective: "", constraint: "", method: "volumetric", ...SIDES };
const trace = (setup: Partial<Setup>) => traceBoth({ ...BLANK, ...setup });

const ENDINGS: Record<string, string> = {
  "Nothing is feasible": "infeasible",
  "Ripples (not convex)": "not-convex",
};

it.each(PRESETS)("$name ends as its name says", (preset) => {
  const { cuttingPlane, ellipsoid, notConvex } = trace(preset) as Comparison;
  const status = ENDINGS[preset.name] ?? "optimal";
  expect([cuttingPlane.status, ellipsoid.status]).toEqual([status, status]);
  expect(notConvex).toBe(status === "not-convex");
});

describe.each(METHODS)("%s", (method) => {
  it("keeps the minimum in every polytope, and the next point in every window", () => {
    const run = trace({ objective: "abs(x - 0.7) + 3*abs(y + 0.4) + x*x/8", method }) as Comparison;
    const { status, frames, windows } = run.cuttingPlane;
    expect(status).toBe("optimal");
    expect(frames.at(-2)!.planes.length).toBeGreaterThan(2);
    frames.slice(0, -1).forEach(({ planes, ellipse }, k) => {
      for (const { normal, offset } of planes) {
        expect(dot(normal, [0.7, -0.4])).toBeLessThanOrEqual(offset + 1e-9);
      }
      expect(frames[k + 1].last!.point).toEqual(ellipse!.center);
      for (const j of [0, 1]) {
        expect(ellipse!.center[j]).toBeGreaterThan(windows[k].lower[j]);
        expect(ellipse!.center[j]).toBeLessThan(windows[k].upper[j]);
      }
    });
  });
});

it("warns of a concave function whose first slope is zero, which no run can notice", () => {
  expect(trace({ objective: "-x^2 - y^2" })).toMatchObject({
    notConvex: true,
    cuttingPlane: { status: "not-convex", misled: true },
  });
});

it.each([
  "exp(9*x) + exp(-7*y - x)",
  "1e9*(x - 1)^4 + 1e-6*y^2 + 1e6",
  "sqrt(x^2 + y^2)",
  "x^2 - 2*x*y + y^2",
  "7",
])("does not take rounding in %s for a dent", (objective) =>
  expect(trace({ objective })).toMatchObject({
    notConvex: false,
    cuttingPlane: { status: "optimal" },
  }),
);

it("says in which field, and where, a formula has no value", () => {
  expect(trace({ objective: "1/x" })).toEqual({
    field: "objective",
    message: expect.stringContaining("The value at (0, 0) is not finite"),
  });
  expect(trace({ objective: "x", constraint: "y" })).toMatchObject({ field: "constraint" });
  expect(trace({ objective: "x - log(x) + y^2", constraint: "x >= 0.1" })).toMatchObject({
    cuttingPlane: { status: "optimal" },
  });
});

it.each([
  ["x - ln(x) + y^2", "", 1],
  ["x - ln(x) + |y|", "0 <= x <= 1", 1],
  ["x - 2sqrt(x) + y^1.5", "", -1],
  ["x + 1/x + |y|", "x >= 0", 2],
  ["x + y", "ln(x) + ln(y) >= 0", 2],
])("keeps to the domain of %s, with %j", (objective, constraint, least) => {
  const problem = toProblem(readFormulas({ ...BLANK, objective, constraint }));
  expect(minimize(problem)).toMatchObject({ status: "optimal", value: expect.closeTo(least, 5) });
});

it.each([
  ["x^2 + y^2", "x = 1, y = 0.5", 1.25],
  ["x^2 + y^2", "|x + y - 1| <= 0", 0.5],
  ["x^2 + y^2", "max(1 - x, 2 - y) <= 0", 5],
  ["x + y", "x^2 + y^2 <= 2, x = y", -2],
  ["x^2 - 2x y + y^2", "x = y", 0],
  ["-sqrt(x y)", "x + y >= -2, x <= 0, y <= 0", -1],
  ["x + y", "sqrt(x y) >= 1, x >= 0, y >= 0", 2],
])("both methods solve %s subject to %s", (objective, constraint, least) => {
  const run = trace({ objective, constraint }) as Comparison;
  expect(run).toMatchObject({ notConvex: false, beyond: undefined });
  for (const { status, frames } of [run.cuttingPlane, run.ellipsoid]) {
    expect([status, frames.at(-1)!.value]).toEqual(["optimal", expect.closeTo(least, 4)]);
  }
});

it("probes for convexity along an equality, and not beside it", () => {
  expect(trace({ objective: "y^2 - x^2", constraint: "y = 0" })).toMatchObject({ notConvex: true });
  expect(trace({ objective: "y^2 - x^2", constraint: "x = 0" })).toMatchObject({
    notConvex: false,
  });
});

it.each([
  ["x^2 + y^2", "hypot(x - 5, y) <= 1", { value: expect.closeTo(16, 3), diverged: false }],
  ["x + y", "", { diverged: true }],
  ["(x - 2)^2 + y^2", "", undefined],
  ["|y|", "x >= 2", undefined],
  ["x", "x >= 1, x <= 0", undefined],
])("tells whether the box decided %s subject to %j", (objective, constraint, expected) => {
  const { beyond } = trace({ objective, constraint }) as Comparison;
  expect(beyond).toEqual(expected && expect.objectContaining(expected));
});

it.each([
  [{ left: "" }, "Give x two numbers"],
  [{ top: "1e99" }, "Give y two numbers"],
  [{ left: "2" }, "from a smaller number"],
  [{ left: "1.999999" }, "too narrow"],
])("refuses a box with %j", (sides, cause) => {
  expect(trace({ objective: "x", ...sides })).toEqual({
    field: "box",
    message: expect.stringContaining(cause),
  });
});

it("shows a dropped cut with a lower σ than every older cut that stays", () => {
  let count = 0;
  for (const preset of PRESETS.filter(({ name }) => !name.includes("not convex"))) {
    const problem = toProblem(readFormulas({ ...BLANK, ...preset }));
    const { dimension, bounds, linear } = problem;
    const solver = createSolver({ dimension, bounds, linear }, { method: "volumetric" });
    const { frames } = record(solver, problem);
    frames.forEach(({ planes, dropped }, call) => {
      const kept = planes.filter((plane) => plane.call > 0 && plane.call < call);
      const limit = Math.min(0.03, ...kept.map(({ sigma }) => sigma));
      for (const { sigma } of dropped) expect(sigma).toBeLessThan(limit);
      count += dropped.length;
    });
  }
  expect(count).toBeGreaterThan(20);
});
