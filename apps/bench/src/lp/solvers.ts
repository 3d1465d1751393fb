// Every solver behind one interface. Converting a model, and reading an answer, are not timed.
import type { Method } from "@vc/lp";
import type { Highs, Model as HighsModel } from "highs";
import { timed } from "../measure.js";
import { range, rowEntries } from "../vectors.js";
import { type Answer, expand, type Prepare } from "./judge.js";
import { loadJsLpSolver, loadYalps } from "./tableau.js";

async function loadVc(method?: Method): Promise<Prepare> {
  const { solve } = await import("@vc/lp");
  return (model) => () => {
    const { value: result, ms } = timed(() => solve(model, { method }));
    return { ...result, ms };
  };
}

export async function startHighs(): Promise<Highs> {
  // Its types describe the CommonJS build, where the loader is one `default` further down.
  const { default: load } = (await import("highs")) as unknown as { default: () => Promise<Highs> };
  return load();
}

export function runHighs(highs: Highs, model: HighsModel, options = {}): Answer & { ms: number } {
  model.options.set({ output_flag: false, ...options });
  const { value, ms } = timed(() => model.run());
  const known = Object.entries(highs.constants.modelStatus).find(
    ([, code]) => code === value.modelStatus,
  );
  const status = known?.[0] ?? "unknown";
  return { status, x: status === "optimal" ? model.getSolution().colValue : undefined, ms };
}

async function loadHighs(options = {}): Promise<Prepare> {
  const highs = await startHighs();
  return (model) => {
    const { sense, cost, constant, bounds, linear } = expand(model);
    const { rows: numRows, columns: numCols, starts, indices, values } = linear.matrix;
    const data = {
      numRows,
      numCols,
      sense: highs.constants.objectiveSense[sense],
      offset: constant,
      colCost: cost,
      colLower: bounds.lower,
      colUpper: bounds.upper,
      rowLower: linear.lower,
      rowUpper: linear.upper,
      matrix: { format: "csr" as const, numRows, numCols, starts, indices, values },
    };
    return () => highs.withModel(data, (held) => runHighs(highs, held, options));
  };
}

async function loadGlpk(): Promise<Prepare> {
  const glpk = await (await import("glpk.js/node")).default();
  const limits = (lb: number, ub: number): { type: number; lb: number; ub: number } => {
    if (lb === -Infinity)
      return ub === Infinity
        ? { type: glpk.GLP_FR, lb: 0, ub: 0 }
        : { type: glpk.GLP_UP, lb: 0, ub };
    if (ub === Infinity) return { type: glpk.GLP_LO, lb, ub: 0 };
    return { type: lb === ub ? glpk.GLP_FX : glpk.GLP_DB, lb, ub };
  };
  const statuses = {
    [glpk.GLP_OPT]: "optimal",
    [glpk.GLP_NOFEAS]: "infeasible",
    [glpk.GLP_UNBND]: "unbounded",
  };
  return (model) => {
    const { sense, cost, bounds, linear } = expand(model);
    const names = range(cost.length).map((j) => `x${j}`);
    const lp = {
      name: "lp",
      objective: {
        direction: sense === "minimize" ? glpk.GLP_MIN : glpk.GLP_MAX,
        name: "cost",
        vars: names.map((name, j) => ({ name, coef: cost[j] })),
      },
      subjectTo: range(linear.matrix.rows).map((i) => ({
        name: `r${i}`,
        vars: rowEntries(linear.matrix, i).map(([j, coef]) => ({ name: names[j], coef })),
        bnds: limits(linear.lower[i], linear.upper[i]),
      })),
      bounds: names.map((name, j) => ({ name, ...limits(bounds.lower[j], bounds.upper[j]) })),
    };
    return () => {
      const { value, ms } = timed(() => {
        const { result } = glpk.solve(lp, { msglev: glpk.GLP_MSG_OFF, presol: true });
        // With its presolver on, GLPK gives no status but "optimal".
        return result.status === glpk.GLP_UNDEF
          ? glpk.solve(lp, { msglev: glpk.GLP_MSG_OFF, presol: false }).result
          : result;
      });
      return {
        status: statuses[value.status] ?? "no verdict",
        x: names.map((name) => value.vars[name]),
        ms,
      };
    };
  };
}

export const solvers = {
  vc: () => loadVc(),
  "cutting-plane": () => loadVc("cutting-plane"),
  highs: () => loadHighs(),
  "highs simplex": () => loadHighs({ solver: "simplex" }),
  // Without crossover, which favors HiGHS: our own time includes it.
  "highs ipm": () => loadHighs({ solver: "ipm", run_crossover: "off" }),
  "glpk.js": loadGlpk,
  yalps: loadYalps,
  "javascript-lp-solver": loadJsLpSolver,
} satisfies Record<string, () => Promise<Prepare>>;

export type SolverName = keyof typeof solvers;
