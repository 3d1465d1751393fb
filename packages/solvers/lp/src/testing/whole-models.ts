// Small models with whole numbers, of the kinds that defeat arithmetic in doubles.
import { seeded } from "../../../../../tooling/check/seeded.js";
import { solve, verify } from "../index.js";
import { judge } from "./judge.js";

const list = (length, entry) => Array.from({ length }, (_, i) => entry(i));

/** Each changes some of a plain model's numbers, or the point that its limits are set around. */
const FAMILIES = {
  degenerate() {},
  bigEntries({ matrix }, { chance, pick }, big) {
    for (const row of matrix) if (chance(0.5)) row[pick([...row.keys()])] = pick([big, -big]);
  },
  mixedEntries({ matrix }, { chance, whole, pick }) {
    for (const row of matrix) {
      for (const j of row.keys()) if (chance(0.2)) row[j] = pick([1, -1]) * 10 ** whole(3, 12);
    }
  },
  nearlyParallel({ matrix }, { pick, whole }, big) {
    const plain = [...matrix];
    for (let k = whole(1, 3); k > 0; k--) {
      matrix.push(pick(plain).map((entry) => big * entry + whole(-1, 1)));
    }
  },
  bigCosts({ cost }, { chance, whole }, big) {
    for (const j of cost.keys()) if (chance(0.4)) cost[j] = big * whole(-1, 2) + whole(-1, 1);
  },
  shifted({ x }, { chance }, big) {
    for (const j of x.keys()) if (chance(0.5)) x[j] += big;
  },
  bigEverywhere(parts, random, big) {
    FAMILIES.bigEntries(parts, random, big);
    FAMILIES.bigCosts(parts, random, big);
    parts.far = big;
  },
};

export function wholeModel(seed) {
  const random = seeded(seed);
  const { whole, chance, pick } = random;
  const n = whole(2, 7);
  const parts = {
    x: list(n, () => whole(0, 3)),
    cost: list(n, () => whole(-5, 5)),
    matrix: list(whole(1, 7), () => list(n, () => (chance(0.65) ? whole(-5, 5) : 0))),
    far: Infinity,
  };
  const families = Object.values(FAMILIES);
  families[seed % families.length](parts, random, 10 ** whole(5, 12));
  const { x, cost, matrix, far } = parts;
  const slack = () => pick([0, 0, 0, 0, 1, 2, 3, chance(0.5) ? -1 : 5]);
  const limits = matrix.map((row) => {
    const value = row.reduce((sum, entry, j) => sum + entry * x[j], 0);
    const [low, high] = [value - slack(), value + slack()];
    return pick([
      [low, far],
      [low, Infinity],
      [-far, high],
      [-Infinity, high],
      [low, low],
    ]);
  });
  const bounds = {
    lower: x.map((value) => pick([0, 0, 0, -Infinity, -far, value - whole(0, 2)])),
    upper: x.map((value) => pick([Infinity, far, value + whole(0, 4), value + whole(0, 4)])),
  };
  const lower = limits.map(([low]) => low);
  const upper = limits.map(([low, high]) => Math.max(low, high));
  return { cost, bounds, linear: { matrix, lower, upper } };
}

/** The model among this many more rows, which do not change its status or its value. */
export function padded({ cost, bounds, linear }, count) {
  const more = (value, length = count + 1) => list(length, () => value);
  const link = (i) => [
    ...cost.map(() => 0),
    ...more(0)
      .fill(1, i, i + 1)
      .fill(1 + (i % 3), i + 1, i + 2),
  ];
  return {
    cost: [...cost, ...list(count + 1, (j) => j % 2)],
    bounds: { lower: [...bounds.lower, ...more(0)], upper: [...bounds.upper, ...more(9)] },
    linear: {
      matrix: [...linear.matrix.map((row) => [...row, ...more(0)]), ...list(count, link)],
      lower: [...linear.lower, ...more(1, count)],
      upper: [...linear.upper, ...more(Infinity, count)],
    },
  };
}

/** Whether x is within its bounds, and off no row by more than 1e-8 of its limit or by more than 0.01. */
function isWithinTolerance({ bounds, linear }, x) {
  const UNIT = 2 ** 200;
  const meets = (row, limit, sign) => {
    if (!Number.isFinite(limit)) return true;
    const value = row.reduce((sum, a, j) => sum + BigInt(a) * BigInt(Math.round(x[j] * UNIT)), 0n);
    const over = (sign * Number(value - BigInt(limit * UNIT))) / UNIT;
    return over <= Math.min(1e-8 * (1 + Math.abs(limit)), 0.01);
  };
  return (
    x?.every((value, j) => value >= bounds.lower[j] && value <= bounds.upper[j]) &&
    linear.matrix.every(
      (row, i) => meets(row, linear.lower[i], -1) && meets(row, linear.upper[i], 1),
    )
  );
}

/** Not a fault, but to be rare: an infeasible model that the solver's point meets within the tolerance. */
export const WITHIN_TOLERANCE = "met within the tolerance";

/** What is wrong with the solver's answer, by the exact simplex method, or undefined. */
export function faultOf(model, options = {}, truth = judge(model)) {
  const result = solve(model, options);
  if (truth.status === "infeasible" && result.x && verify(model, result).valid) {
    if (isWithinTolerance(model, result.x)) return WITHIN_TOLERANCE;
  }
  if (result.status !== truth.status) return `${truth.status} called ${result.status}`;
  const error = Math.abs(result.value - truth.value) / Math.max(1, Math.abs(truth.value));
  if (error > 1e-8) return `the value ${truth.value} given as ${result.value}`;
  const { valid, reasons } = verify(model, result);
  if (!valid) return `${result.status}, but ${reasons[0]}`;
  if (result.status !== "infeasible" || result.crossed) return undefined;
  const named = [...result.farkas.keys()].filter((i) => result.farkas[i] !== 0);
  const partOf = (rows) => {
    const linear = Object.entries(model.linear).map(([key, all]) => [key, rows.map((i) => all[i])]);
    return { ...model, linear: Object.fromEntries(linear) };
  };
  const isInfeasible = (part) => judge(part).status === "infeasible";
  if (!isInfeasible(partOf(named))) return "the named rows do not conflict";
  const shorter = named.map((i) => partOf(named.filter((k) => k !== i))).filter(isInfeasible);
  if (shorter.length === 0) return undefined;
  const isMet = (part) => isWithinTolerance(part, solve(part).x);
  return shorter.every(isMet) ? WITHIN_TOLERANCE : "the conflict has a row to spare";
}
