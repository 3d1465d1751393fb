import type { Cut, Evaluation, Problem } from "@vc/oracle";
import { excess, type Point, toPoint, wallsOf } from "../drawing/plane.js";
import { showPoint } from "../drawing/text.js";
import type { Formula } from "../expression/compile.js";
import { type Dual, isFiniteDual } from "../expression/operations.js";
import { FieldError, type Formulas } from "./formulas.js";
import type { Mistake } from "./types.js";

/** How far beside a point its slope is taken, where the chain rule gives none. */
const NUDGE = 1e-10;
const DIRECTIONS = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y): Point => [x, y]));

export interface PlaneProblem extends Problem {
  objective(x: Float64Array): Evaluation;
  separate(x: Float64Array): (Cut & { violation: number }) | undefined;
}

/**
 * At the origin, the chain rule gives 0 · ∞ for sqrt(x y). A limit of slopes is a subgradient, so
 * the slope is taken from right beside such a point, on the side that the rows and the box allow.
 */
function dualAt(formula: Formula, point: Point, { rows, box }: Formulas): Dual {
  const found = formula(point);
  if (!found.indeterminate || !isFiniteDual(found)) return found;
  const walls = [...rows, ...wallsOf(box)];
  const breach = (near: Point): number => Math.max(0, ...walls.map((wall) => excess(wall, near)));
  const step = NUDGE * Math.max(1, ...point.map(Math.abs));
  const beside = DIRECTIONS.map(([x, y]): Point => [point[0] + step * x, point[1] + step * y])
    .sort((a, b) => breach(a) - breach(b))
    .map(formula)
    .find((near) => isFiniteDual(near) && !near.indeterminate);
  return { ...found, slope: beside?.slope ?? found.slope };
}

function checked(field: Mistake["field"], found: Dual, point: Point): Dual {
  if (isFiniteDual(found)) return found;
  const part = Number.isFinite(found.value) ? "slope" : "value";
  const advice = " Another constraint, or the box, can keep the solver away from it.";
  throw new FieldError(field, `The ${part} at ${showPoint(point)} is not finite.${advice}`);
}

const isCut = (found?: Dual): found is Dual =>
  !!found && isFiniteDual(found) && found.value >= 0 && found.slope.some(Boolean);

/** The constraint that a point breaks most, or else the domain of a logarithm or a root. */
function brokenAt(formulas: Formulas, point: Point): Dual | undefined {
  const curved = formulas.curved.map((formula) => dualAt(formula, point, formulas));
  const broken = curved.filter((found) => isFiniteDual(found) && found.value > 0);
  if (broken.length > 0) return broken.reduce((a, b) => (b.value > a.value ? b : a));
  const lacking = [...curved, formulas.objective(point)].find((found) => !isFiniteDual(found));
  if (!lacking) return undefined;
  // A formula may have a pole on the very edge of the set, as 1/x has under x >= 0.
  const edges = [...formulas.rows, ...wallsOf(formulas.box)]
    .filter((wall) => excess(wall, point) === 0)
    .map(({ normal }) => ({ value: 0, slope: normal }));
  const cut = [lacking.outside, ...edges, ...curved].find(isCut);
  if (!cut) for (const found of curved) checked("constraint", found, point);
  return cut;
}

/** The linear constraints as rows, which the solver knows beforehand, and the rest as oracles. */
export function toProblem(formulas: Formulas): PlaneProblem {
  const { objective, rows, box } = formulas;
  return {
    dimension: 2,
    bounds: box,
    linear:
      rows.length > 0
        ? { matrix: rows.map(({ normal }) => normal), upper: rows.map(({ offset }) => offset) }
        : undefined,
    objective(x) {
      const point = toPoint(x);
      const { value, slope } = checked("objective", dualAt(objective, point, formulas), point);
      return { value, subgradient: slope };
    },
    separate(x) {
      const found = brokenAt(formulas, toPoint(x));
      return found && { normal: found.slope, violation: found.value };
    },
  };
}
