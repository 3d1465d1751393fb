// Master programs of column generation, each with an exact pricing routine.
import type { SparseVector } from "@vc/linalg";
import { Random } from "../random.js";
import { range, vectorOf } from "../vectors.js";

export interface SparseColumn {
  cost: number;
  entries: SparseVector;
}

export interface MasterCase {
  name: string;
  family: string;
  rows: { lower: Float64Array; upper: Float64Array };
  price: (duals: Float64Array) => SparseColumn[];
  /** The columns that the textbook method starts from. With none, it starts from artificial ones. */
  obvious?: SparseColumn[];
}

/** The column with an entry of 1 in each of these rows, which add up where a row is repeated. */
function columnOf(cost: number, rows: number[]): SparseColumn {
  const indices = [...new Set(rows)].sort((a, b) => a - b);
  const values = indices.map((i) => rows.filter((row) => row === i).length);
  return { cost, entries: { indices, values } };
}

/** The `count` different ones that come first by `score`. */
function best<T>(
  items: T[],
  score: (item: T) => number,
  make: (item: T) => SparseColumn,
  count: number,
): SparseColumn[] {
  const found = new Map<string, SparseColumn>();
  for (const item of items.toSorted((a, b) => score(a) - score(b))) {
    const column = make(item);
    if (found.size === count) break;
    if (!found.has(JSON.stringify(column.entries)))
      found.set(JSON.stringify(column.entries), column);
  }
  return [...found.values()];
}

/** Pricing gives the best pattern that holds each width, and of those the `count` best. */
export function cuttingStock(size: number, count: number, seed: number): MasterCase {
  const random = new Random(seed);
  const roll = 2000;
  const widths = range(size).map(() => Math.round(roll * random.uniform(0.05, 0.5)));
  const lower = vectorOf(size, () => 1 + random.index(100));
  const price = (duals: Float64Array): SparseColumn[] => {
    const worth = new Float64Array(roll + 1);
    const last = new Int32Array(roll + 1).fill(-1);
    widths.forEach((width, i) => {
      for (let room = width; room <= roll; room++) {
        const gain = worth[room - width] + duals[i];
        if (gain > worth[room]) [worth[room], last[room]] = [gain, i];
      }
    });
    const pattern = (first: number): SparseColumn => {
      const pieces = [first];
      for (let room = roll - widths[first]; last[room] >= 0; room -= widths[last[room]]) {
        pieces.push(last[room]);
      }
      return columnOf(1, pieces);
    };
    return best(range(size), (i) => -duals[i] - worth[roll - widths[i]], pattern, count);
  };
  return {
    name: `stock-${size}-${count}-${seed}`,
    family: "cutting stock",
    rows: { lower, upper: lower.map(() => Infinity) },
    price,
    obvious: widths.map((width, i) => columnOf(1, Array<number>(Math.floor(roll / width)).fill(i))),
  };
}

/** Generalized assignment of Martello and Toth's type C or D. Pricing is a knapsack for each agent. */
export function assignment(
  type: "c" | "d",
  agents: number,
  jobs: number,
  seed: number,
): MasterCase {
  const random = new Random(seed);
  const hours = range(agents).map(() =>
    range(jobs).map(() => (type === "c" ? 5 + random.index(21) : 1 + random.index(100))),
  );
  const costs = hours.map((row) =>
    row.map((time) => (type === "c" ? 10 + random.index(41) : 101 - time + random.index(21))),
  );
  const price = (duals: Float64Array): SparseColumn[] =>
    hours.map((row, i) => {
      const capacity = Math.floor((0.8 * row.reduce((sum, time) => sum + time)) / agents);
      const worth = new Float64Array(capacity + 1);
      const takes = row.map((time, j) => {
        const taken = new Uint8Array(capacity + 1);
        for (let room = capacity; room >= time; room--) {
          const gain = worth[room - time] + duals[j] - costs[i][j];
          if (gain > worth[room]) [worth[room], taken[room]] = [gain, 1];
        }
        return taken;
      });
      const chosen: number[] = [];
      for (let j = jobs - 1, room = capacity; j >= 0; j--) {
        if (takes[j][room]) room -= row[chosen[chosen.push(j) - 1]];
      }
      const cost = chosen.reduce((sum, j) => sum + costs[i][j], 0);
      return columnOf(cost, [...chosen, jobs + i]);
    });
  return {
    name: `assignment-${type}-${agents}-${jobs}-${seed}`,
    family: "generalized assignment",
    rows: {
      lower: vectorOf(jobs + agents, (i) => (i < jobs ? 1 : -Infinity)),
      upper: vectorOf(jobs + agents, () => 1),
    },
    price,
  };
}

/** Capacitated vehicle routing, relaxed to routes that may visit a customer again. */
export function routing(
  customers: number,
  capacity: number,
  count: number,
  seed: number,
): MasterCase {
  const random = new Random(seed);
  const places = range(customers + 1).map(() => random.uniforms(2, 0, 100));
  const distance = places.map(([a, b]) =>
    places.map(([c, d]) => Math.round(Math.hypot(a - c, b - d))),
  );
  const home = distance[customers];
  const loads = range(customers).map(() => 1 + random.index(9));
  const price = (duals: Float64Array): SparseColumn[] => {
    // The cheapest path that ends at each customer with at most each load.
    const least = range(capacity + 1).map(() => new Float64Array(customers).fill(Infinity));
    const before = range(capacity + 1).map(() => new Int32Array(customers).fill(-1));
    for (let load = 1; load <= capacity; load++) {
      for (let j = 0; j < customers; j++) {
        if (loads[j] > load) continue;
        let cost = home[j];
        least[load - loads[j]].forEach((sofar, i) => {
          if (i !== j && sofar + distance[i][j] < cost)
            [cost, before[load][j]] = [sofar + distance[i][j], i];
        });
        least[load][j] = cost - duals[j];
      }
    }
    const route = (end: number): SparseColumn => {
      const stops: number[] = [];
      let cost = home[end];
      for (let j = end, load = capacity; j >= 0;) {
        const i = before[load][j];
        stops.push(j);
        cost += i < 0 ? home[j] : distance[i][j];
        [j, load] = [i, load - loads[j]];
      }
      return columnOf(cost, stops);
    };
    return best(range(customers), (j) => least[capacity][j] + home[j], route, count);
  };
  const ones = vectorOf(customers, () => 1);
  return {
    name: `routing-${customers}-${capacity}-${count}-${seed}`,
    family: "routing",
    rows: { lower: ones, upper: ones },
    price,
    obvious: range(customers).map((j) => columnOf(2 * home[j], [j])),
  };
}

/** Crews cover timetabled trips, at most `longest` each, at a fixed cost and one for waiting and moving. */
export function crews(trips: number, longest: number, count: number, seed: number): MasterCase {
  const random = new Random(seed);
  const starts = random.uniforms(trips, 0, 1000).sort();
  const ends = starts.map((start) => start + random.uniform(20, 60));
  const [from, to] = [random.uniforms(trips, 0, 30), random.uniforms(trips, 0, 30)];
  const link = (i: number, j: number): number => {
    const move = Math.abs(to[i] - from[j]);
    return ends[i] + move <= starts[j] ? Math.round(4 * move + starts[j] - ends[i]) : Infinity;
  };
  const crew = 1000;
  const price = (duals: Float64Array): SparseColumn[] => {
    const least = [duals.map((dual) => crew - dual)];
    const before = [new Int32Array(trips).fill(-1)];
    for (let k = 1; k < longest; k++) {
      least.push(least[0].slice());
      before.push(before[0].slice());
      for (let j = 0; j < trips; j++) {
        for (let i = 0; i < j; i++) {
          const cost = least[k - 1][i] + link(i, j) - duals[j];
          if (cost < least[k][j]) [least[k][j], before[k][j]] = [cost, i];
        }
      }
    }
    const duty = (end: number): SparseColumn => {
      const legs = [end];
      for (let k = longest - 1; before[k][legs[0]] >= 0; k--) legs.unshift(before[k][legs[0]]);
      return columnOf(
        legs.slice(1).reduce((sum, j, k) => sum + link(legs[k], j), crew),
        legs,
      );
    };
    return best(range(trips), (j) => least[longest - 1][j], duty, count);
  };
  const ones = vectorOf(trips, () => 1);
  return {
    name: `crews-${trips}-${longest}-${count}-${seed}`,
    family: "crews",
    rows: { lower: ones, upper: ones },
    price,
    obvious: range(trips).map((j) => columnOf(crew, [j])),
  };
}
