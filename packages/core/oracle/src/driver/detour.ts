// What a run asks in place of its method's point, when that was outside the objective's domain.
import { InputError } from "@vc/linalg";
import { dot, equal, maxAbs } from "@vc/linalg/vectors";
import { SEPARATION } from "../bundle/cut.js";
import type { Bundle } from "../bundle/bundle.js";
import { askable, type Domain } from "../domain/domain.js";
import { toFull, toReduced } from "../domain/subspace.js";

/**
 * A search along the step from the best point to `far`, for a cut that rules `far` out. A convex
 * function that climbs to Infinity has one. The stored form too, so the names never change.
 */
export interface Detour {
  from: Float64Array;
  far: Float64Array;
  /** The best value when the search began. */
  value: number;
  /** Shares of the step: the longest that was inside, the shortest outside, and the one to ask. */
  inside: number;
  outside: number;
  share: number;
}

/** How a detour has ended. "wall": the value falls all the way to where it is infinite. */
export type Return = "cut" | "gain" | "wall";

/** Each try that is outside squares the share, but shortens the step by no more than this. */
const STEEPEST = 2 ** -16;
/** The search has no digits left. */
const FINEST = 1e-15;

export function beginDetour({ best }: Bundle, far: Float64Array): Detour | undefined {
  return best && { from: best.at, far, value: best.value, inside: 0, outside: 1, share: 0.25 };
}

export function pointOf({ from, far, share }: Detour): Float64Array {
  return from.map((at, j) => at + share * (far[j] - at));
}

/**
 * Takes in the answer at the detour's point. `canShorten`: the method can go on with shorter steps,
 * and so needs no cut. `least` is the smallest gain that matters.
 */
export function follow(
  detour: Detour,
  { recent, best }: Bundle,
  { isOutside, canShorten, least }: { isOutside: boolean; canShorten: boolean; least: number },
): Return | undefined {
  const { from, far, share } = detour;
  const asked = pointOf(detour);
  detour[isOutside ? "outside" : "inside"] = share;
  const { inside, outside } = detour;
  if (!isOutside) {
    if (recent[0].group === SEPARATION) return "cut";
    const step = far.map((at, j) => at - from[j]);
    const climb = recent.reduce((sum, { slope }) => sum + dot(slope, step), 0);
    if (climb >= 0) return "cut";
    const hasGained = detour.value - (best?.value ?? Infinity) > least;
    if (canShorten && hasGained && outside <= 4 * inside) return "gain";
    if (-climb * (outside - inside) < 1e-3 * least && outside - inside < 1e-9 * outside)
      return "wall";
  }
  if (inside === 0) detour.share = outside * Math.max(outside, STEEPEST);
  else detour.share = outside > 4 * inside ? Math.sqrt(inside * outside) : (inside + outside) / 2;
  const next = pointOf(detour);
  const isSpent = outside - inside < FINEST * outside || outside < FINEST ** 3;
  return isSpent || equal(next, asked) || equal(next, from) ? "wall" : undefined;
}

/** Where domains usually are, as steps from the start in every variable: just above it, or below. */
const GUESSES = [0, 1, 1e-3, -1, 1e-8, -1e-3, 1e3, -1e3];

/** Throws once every guess has been outside too. */
export function checkGuessesLeft(misses: number): void {
  if (misses < GUESSES.length + 2) return;
  const tried = `is infinite at the start and at ${misses} other points`;
  throw new InputError(
    "evaluation.value",
    `${tried}; give a \`start\` inside the objective's domain`,
  );
}

/** The point to try while there is no value yet. The first is the start. */
export function guess(domain: Domain, misses: number): Float64Array {
  const { subspace, interior, start } = domain;
  const x = toFull(subspace, start);
  const size = Math.max(1, maxAbs(x));
  const points = GUESSES.map((step) => x.map((at) => at + step * size));
  points.splice(
    2,
    0,
    x.map(() => 0.5 / x.length),
    x.map(() => 0),
  );
  const asked = points.map((point) => askable(domain, toReduced(subspace, point).slice()));
  const distinct = asked.filter((z, k) => asked.findIndex((other) => equal(other, z)) === k);
  return distinct[misses] ?? interior;
}
