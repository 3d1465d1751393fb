// What is random, apart from the LP that it is in: independent factors over numbered places.

/** How a drawn number acts on the core's. */
export type Mode = "REPLACE" | "ADD" | "MULTIPLY";

interface FactorBase {
  mode: Mode;
  /** The places whose numbers it sets. */
  places: number[];
}

/** One discrete entry, one block, or the list of scenarios. */
export interface Discrete extends FactorBase {
  law: "DISCRETE";
  /** All above 0, adding up to 1. */
  probabilities: Float64Array;
  /** Their running sums. */
  cumulative: Float64Array;
  /** For each outcome, a number for each place. NaN leaves the core's. */
  outcomes: Float64Array[];
  /** One number for all the outcomes that cannot be told apart by this stage. */
  history(outcome: number, stage: number): number;
}

export interface Continuous extends FactorBase {
  law: "UNIFORM" | "NORMAL";
  /** The two ends, or the mean and the variance. */
  parameters: [number, number];
}

export type Factor = Discrete | Continuous;

/** Numbers in [0, 1). */
export type Random = () => number;

/** Mulberry32, by Tommy Ettinger. The documented draws rest on it, so it may never change. */
export function generator(seed: number, skip = 0): Random {
  const step = 0x6d2b79f5;
  let state = (seed + Math.imul(skip, step)) | 0;
  return () => {
    state = (state + step) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** How many numbers one `draw` takes from its generator. */
export function numbersPerDraw(factors: Factor[]): number {
  return factors.reduce((sum, { law }) => sum + (law === "NORMAL" ? 2 : 1), 0);
}

export function countScenarios(factors: Factor[]): number {
  return factors.reduce(
    (count, factor) => count * (factor.law === "DISCRETE" ? factor.outcomes.length : Infinity),
    1,
  );
}

/** A count of scenarios, which may be astronomical, for a message. */
export function spellCount(count: number): string {
  return count < 1e15 ? `${count}` : count < Infinity ? count.toPrecision(2) : "over 1e308";
}

function act(mode: Mode, core: number, drawn: number): number {
  if (Number.isNaN(drawn)) return core;
  return mode === "REPLACE" ? drawn : mode === "ADD" ? core + drawn : core * drawn;
}

export function apply(
  { mode, places }: Factor,
  drawn: ArrayLike<number>,
  numbers: Float64Array,
): void {
  for (let k = 0; k < places.length; k++) {
    numbers[places[k]] = act(mode, numbers[places[k]], drawn[k]);
  }
}

/** The numbers of one random scenario, given those of the core. */
export function draw(factors: Factor[], core: Float64Array, random: Random): Float64Array {
  const numbers = core.slice();
  for (const factor of factors) {
    const drawn =
      factor.law === "DISCRETE"
        ? factor.outcomes[firstAbove(factor.cumulative, random())]
        : new Array<number>(factor.places.length).fill(drawContinuous(factor, random));
    apply(factor, drawn, numbers);
  }
  return numbers;
}

function firstAbove(sums: Float64Array, u: number): number {
  let [low, high] = [0, sums.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sums[middle] > u) high = middle;
    else low = middle + 1;
  }
  return low;
}

function drawContinuous({ law, parameters: [a, b] }: Continuous, random: Random): number {
  if (law === "UNIFORM") return a + (b - a) * random();
  // Box and Muller's transform.
  return a + Math.sqrt(-2 * b * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** Scenario `index` of all those of discrete factors. The last factor varies fastest. */
export function listed(
  factors: Discrete[],
  core: Float64Array,
  index: number,
): { probability: number; numbers: Float64Array } {
  const numbers = core.slice();
  let probability = 1;
  let period = countScenarios(factors);
  for (const factor of factors) {
    period /= factor.outcomes.length;
    const outcome = Math.floor(index / period) % factor.outcomes.length;
    probability *= factor.probabilities[outcome];
    apply(factor, factor.outcomes[outcome], numbers);
  }
  return { probability, numbers };
}

/** Each place's expected number, and whether it ever differs from that. */
export function expectation(
  factors: Factor[],
  core: Float64Array,
): { means: Float64Array; varies: Uint8Array } {
  const means = core.slice();
  const varies = new Uint8Array(core.length);
  for (const factor of factors) {
    factor.places.forEach((place, k) => {
      const before = means[place];
      if (factor.law !== "DISCRETE") {
        const [a, b] = factor.parameters;
        means[place] = act(factor.mode, before, factor.law === "NORMAL" ? a : (a + b) / 2);
        varies[place] = 1;
        return;
      }
      const values = factor.outcomes.map((outcome) => act(factor.mode, before, outcome[k]));
      if (values.every((value) => value === values[0])) means[place] = values[0];
      else {
        means[place] = values.reduce((sum, value, i) => sum + factor.probabilities[i] * value, 0);
        varies[place] = 1;
      }
    });
  }
  return { means, varies };
}
