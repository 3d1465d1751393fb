// `checkOracle` of @vc/problems does not keep to linear rows, outside which a formula may well bend.
import { between, clip, dot, type Point, toPoint } from "../drawing/plane.js";
import { isFiniteDual } from "../expression/operations.js";
import type { Formulas } from "./formulas.js";
import { toProblem } from "./problem.js";

/** More points find smaller dents, and every pair is compared. */
const PROBES = 200;
/** A dent below this share of the numbers involved may be rounding, and is far below the gap. */
const ROUNDING = 1e-8;
/** Rows are loosened by this share, or rounding could leave nothing of an equality. */
const SLACK = 1e-13;

/** What an oracle's answer says: the function is nowhere below `height + slope · (x − point)`. */
interface Tangent {
  point: Point;
  height: number;
  slope: Point;
}

/** Points spread over what the rows leave of the box. Irrational steps never repeat a place. */
function spread({ rows, box }: Formulas): Point[] {
  const size = Math.max(...[...box.lower, ...box.upper].map(Math.abs));
  const corners = clip(
    box,
    rows.map(({ normal, offset }) => ({
      normal,
      offset: offset + SLACK * size * Math.hypot(...normal),
    })),
  );
  if (corners.length === 0) return [];
  const middle = corners.reduce((mean, corner, k) => between(mean, corner, 1 / (k + 1)));
  return Array.from({ length: PROBES }, (_, k) => {
    const [from, to] = [k, k + 1].map((at) => corners[at % corners.length]);
    const onEdge = between(from, to, ((k + 1) * Math.SQRT2) % 1);
    return between(middle, onEdge, Math.sqrt(((k + 1) * Math.sqrt(3)) % 1));
  });
}

function passes({ point, height, slope }: Tangent, other: Point, value: number): boolean {
  const step: Point = [other[0] - point[0], other[1] - point[1]];
  const size = 1 + Math.abs(height) + Math.abs(value) + Math.hypot(...slope) * Math.hypot(...step);
  const placing = SLACK * Math.hypot(...slope) * Math.hypot(...point);
  return height + dot(slope, step) - value > ROUNDING * size + placing;
}

/** Whether the answers all over the box, and at the points `asked`, contradict convexity. */
export function isDented(formulas: Formulas, asked: Point[]): boolean {
  const problem = toProblem(formulas);
  const [cuts, evaluations]: Tangent[][] = [[], []];
  for (const point of [...spread(formulas), ...asked]) {
    const x = Float64Array.from(point);
    const cut = problem.separate(x);
    if (cut) cuts.push({ point, height: cut.violation, slope: toPoint(cut.normal) });
    // A value may overflow far from the minimum, where no method asks.
    else if (isFiniteDual(formulas.objective(point))) {
      const { value, subgradient } = problem.objective(x);
      evaluations.push({ point, height: value, slope: toPoint(subgradient) });
    }
  }
  return evaluations.some(
    ({ point, height }) =>
      evaluations.some((tangent) => passes(tangent, point, height)) ||
      cuts.some((tangent) => passes(tangent, point, 0)),
  );
}
