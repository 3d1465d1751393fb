// Problems as a textbook sets them: small whole numbers, and an optimum that is often 0, at the
// origin, at the start or on an edge. The optimum is planted at a whole point.
import { seeded } from "../../../../../tooling/check/seeded.js";
import { dot, minus, plus, times } from "./arrays.js";

export function textbook(seed) {
  const draw = seeded(seed);
  const n = draw.pick([1, 2, 2, 3, 4]);
  const whole = (least, most) => Array.from({ length: n }, () => draw.whole(least, most));
  const solution = draw.chance(0.6) ? whole(0, 0) : whole(-2, 2);
  const optimum = draw.pick([0, 0, 0, 1, -4]);

  // x ≥ solution and a few more rows hold at the optimum, and the cost is what they resist.
  const rows = solution.map((_, j) => times(0, solution).with(j, -1));
  for (let k = draw.pick([0, 0, 1, 2]); k > 0; k--) rows.push(whole(-3, -1));
  const cost = rows.reduce(
    (sum, row) => plus(sum, times(-draw.whole(0, 2), row)),
    times(0, solution),
  );
  const bowl = draw.pick([
    (d) => [0, times(0, d)],
    (d) => [dot(d, d), times(2, d)],
    (d) => [dot(d, d.map(Math.sign)), d.map(Math.sign)],
  ]);
  const objective = (x) => {
    const d = minus(x, solution);
    const [value, slope] = bowl(d);
    return { value: optimum + dot(cost, d) + value, subgradient: plus(cost, slope) };
  };
  const cutsAt = (x) =>
    rows
      .map((normal) => ({ normal, violation: dot(normal, minus(x, solution)) }))
      .filter(({ violation }) => violation > 0);
  const set = draw.pick([
    { separate: (x) => cutsAt(x)[0] },
    { separate: cutsAt },
    { linear: { matrix: rows, upper: rows.map((row) => dot(row, solution)) } },
    {
      constraints: (x) =>
        rows.map((row) => ({ value: dot(row, minus(x, solution)), subgradient: row })),
    },
  ]);
  const bounds = draw.pick([undefined, { lower: -3, upper: 3 }, { lower: -100, upper: 100 }]);
  const start = draw.pick([undefined, undefined, solution, whole(-2, 2)]);
  return { problem: { dimension: n, objective, bounds, start, ...set }, optimum };
}
