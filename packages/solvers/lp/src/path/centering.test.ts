import { barrierAt } from "@vc/barrier";
import { finish } from "@vc/linalg/internal";
import { transpose } from "@vc/linalg/matrices";
import { addScaled } from "@vc/linalg/vectors";
import { it } from "vitest";
import { planDense } from "../newton/dense-normal.js";
import { planSparse } from "../newton/sparse-normal.js";
import { NewtonSystem } from "../newton/system.js";
import { readModel } from "../problem.js";
import { expectClose, list, planes } from "../testing/models.js";
import { Direction } from "./direction.js";
import { Iterate } from "./iterate.js";
import { Linearization } from "./linearization.js";
import { start } from "./start.js";
import { Weights } from "./weights.js";

const [rows, n, mu] = [20, 4, 0.1];
const model = { ...planes(1, rows, n), bounds: { lower: -2, upper: 3 } };
const { problem } = readModel(model);
const transposed = transpose(problem.matrix);

/** Newton steps toward one point of the path, with fresh weights at each. */
function centre(layout) {
  const iterate = new Iterate(problem, new NewtonSystem(n, rows, layout));
  const { slacks, multipliers } = iterate;
  const weights = new Weights(iterate, "hybrid");
  const linearization = new Linearization(iterate);
  const direction = new Direction(iterate);
  start(iterate);
  for (let step = 0; step < 80; step++) {
    const measures = iterate.measure();
    weights.refresh();
    linearization.factor(measures);
    direction.targets.set(slacks.map((s, k) => mu * iterate.weights[k] - s * multipliers[k]));
    direction.solve(linearization);
    const length = Math.min(1, 0.9 * direction.maxPrimalStep, 0.9 * direction.maxDualStep);
    addScaled(iterate.values.variables, length, direction.step.variables);
    addScaled(slacks, length, direction.slacks);
    addScaled(multipliers, length, direction.multipliers);
  }
  return iterate.values.variables;
}

it.each([
  ["dense", "variables", planDense(problem.matrix)],
  ["dense", "rows", planDense(transposed)],
  ["sparse", "variables", finish(planSparse(problem.matrix, transposed))],
  ["sparse", "rows", finish(planSparse(transposed, problem.matrix))],
])("centres where ∇F + r ∇logbar = t c, on the %s equations of the %s", (_, form, plan) => {
  const axes = (sign) => list(n, (i) => list(n, (j) => (i === j ? sign : 0)));
  const A = [...model.linear.matrix.map((row) => row.map((a) => -a)), ...axes(1), ...axes(-1)];
  const b = [...list(rows, () => -1), ...list(n, () => -2), ...list(n, () => -3)];
  const { gradient, slacks } = barrierAt({ A, b }, centre({ form, plan }));
  const r = n / A.length;
  for (let j = 0; j < n; j++) {
    const logbar = A.reduce((sum, row, i) => sum - row[j] / slacks[i], 0);
    // The paper maximizes c·x, so its c is the negative of the cost, and t = 1 / μ.
    expectClose(gradient[j] + r * logbar, -model.cost[j] / mu, 1e-8);
  }
});
