// What a run asks in place of its method's point, when that was outside the objective's domain.
import { InputError } from "@vc/linalg";
import { dot, equal, maxAbs } from "@vc/linalg/vectors";
import type { Bundle } from "../../bundle/bundle.js";
import { askable, type Domain } from "../../domain/domain.js";
import { toFull, toReduced } from "../../domain/subspace.js";
import type { Finding, Proposal } from "../findings.js";
import type { Method } from "../method.js";
import type { Detour, RunState } from "../state.js";
import { allowedGap } from "../tolerance.js";

/** How a detour has ended. "edge": the value falls all the way to where it is infinite. */
type Return = "cut" | "gain" | "edge";

/** Each try that is outside squares the share, but shortens the step by no more than this. */
const STEEPEST = 2 ** -16;
/** The search has no digits left. */
const FINEST = 1e-15;
/** The search for a first value gives up a way once its two ends are within this factor. */
const COARSE = 1.01;
/** How many detours, running, may end at the edge. */
const MOST_EDGES = 8;

/**
 * `at` was outside the objective's domain, so the run goes back toward the best point. With none,
 * it takes turns between the way to the last point that was cut off, and a guess.
 */
export function stepBack(
  state: RunState,
  method: Method,
  at: Float64Array,
): Finding | Proposal | undefined {
  const { best, recent } = state.bundle;
  if (state.detour) return followDetour(state, method, true);
  const misses = state.misses ?? (equal(at, state.domain.start) ? 1 : 0);
  if (best || (recent.length > 0 && misses % 2 === 0)) {
    const from = best?.at ?? toReduced(state.domain.subspace, recent[0].point);
    const value = best?.value ?? Infinity;
    state.detour = { from, far: at, value, inside: 0, outside: 1, share: 0.25 };
    return undefined;
  }
  state.misses = misses + 1;
  return { at: guess(state.domain, misses) };
}

/** Takes in the answer at the detour's point, if there is a detour. */
export function followDetour(
  state: RunState,
  method: Method,
  isOutside: boolean,
): Finding | undefined {
  const { detour, bundle } = state;
  if (!detour) return undefined;
  const canShorten = method.stepBack !== undefined;
  const end = follow(detour, bundle, { isOutside, canShorten, least: allowedGap(state) });
  if (!end) return undefined;
  state.detour = undefined;
  method.stepBack?.(Math.max(detour.inside, Number.EPSILON));
  if (end !== "edge") return undefined;
  state.misses = (state.misses ?? 0) + 1;
  return bundle.best && state.misses >= MOST_EDGES
    ? { kind: "end", cause: "domain-edge" }
    : undefined;
}

export function detourPoint({ from, far, share }: Detour): Float64Array {
  return from.map((at, j) => at + share * (far[j] - at));
}

/**
 * Narrows the search. `canShorten`: the method can go on with shorter steps,
 * and so needs no cut. `least` is the smallest gain that matters.
 */
function follow(
  detour: Detour,
  { recent, best }: Bundle,
  { isOutside, canShorten, least }: { isOutside: boolean; canShorten: boolean; least: number },
): Return | undefined {
  const { from, far, share } = detour;
  const asked = detourPoint(detour);
  detour[isOutside ? "outside" : "inside"] = share;
  const { inside, outside } = detour;
  if (!best) {
    if (!isOutside && recent.some(({ slope, offset }) => dot(slope, far) > offset)) return "cut";
    if (outside < COARSE * inside) return "edge";
  } else if (!isOutside) {
    if (detour.value === Infinity) return "gain";
    if (recent[0].kind === "separation") return "cut";
    const step = far.map((at, j) => at - from[j]);
    const climb = recent.reduce((sum, { slope }) => sum + dot(slope, step), 0);
    if (climb >= 0) return "cut";
    const hasGained = detour.value - (best?.value ?? Infinity) > least;
    if (canShorten && hasGained && outside <= 4 * inside) return "gain";
    if (-climb * (outside - inside) < 1e-3 * least && outside - inside < 1e-9 * outside)
      return "edge";
  }
  if (inside === 0) detour.share = outside * Math.max(outside, STEEPEST);
  else detour.share = outside > 4 * inside ? Math.sqrt(inside * outside) : (inside + outside) / 2;
  const next = detourPoint(detour);
  const isSpent = outside - inside < FINEST * outside || outside < FINEST ** 3;
  return isSpent || equal(next, asked) || equal(next, from) ? "edge" : undefined;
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
function guess(domain: Domain, misses: number): Float64Array {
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
  const asked = points.map((point) => askable(domain, toReduced(subspace, point)));
  const distinct = asked.filter((z, k) => asked.findIndex((other) => equal(other, z)) === k);
  return distinct[misses] ?? interior;
}
