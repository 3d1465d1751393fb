// Convexity's own inequality: no cut passes above the answer at another point.
import {
  addScaled,
  dotSize,
  equal,
  isPacked,
  maxAbs,
  norm,
  rise,
  riseSize,
  unpack,
  valuesOf,
} from "@vc/linalg/vectors";
import type { NotConvexResult } from "../result.js";
import type { Bundle } from "./bundle.js";
import { partsOf, totalLevel, UNTESTED, type CutData, type Roughness } from "./cut.js";
import { inFull, LONG_SUM, roughnessFrom, sizeOf, type Contradiction } from "./noise.js";
import { steepAt, steepSize, type Steepness } from "./steepness.js";

export type Conflict = NotConvexResult["conflict"];

/** What a comparison of answers shows: a contradiction too large for noise, or some that are not. */
export interface Comparison {
  conflict?: Conflict;
  contradictions: Contradiction[];
  /** From any, even a negligible one, that is more than doubles can explain. */
  roughness: Roughness;
}

export interface Yardstick {
  /** The disagreement that is not worth a record. */
  negligible: number;
  /** The size of the objective's first value. */
  scale: number;
  /** The share of a value that an oracle may lose, as an inner solver does, and not count as rough. */
  ofValue: number;
  /** Slopes of these sizes may have cancelled in an answer. */
  steepness?: Steepness;
  /** Cuts that show the same for the set. */
  depths: readonly CutData[];
}

/** What our own arithmetic may lose, relative to the numbers that go into a comparison. */
const ROUNDING = 16 * Number.EPSILON;
/** What the arithmetic of `separate` may lose, or that of a quasiconvex objective's direction. */
const NORMAL_ROUNDING = 1e-10;
/**
 * The most that is put down to noise: shares of the values, of their parts and of the first value.
 * Values near 0 may be what is left of numbers that we never see, so there is a floor too.
 */
const NOISE = { values: 2e-3, parts: 1e-5, others: 1e-9, scale: 1e-3, floor: 1e-7 };
/** `separate` may accept a point this far outside its own cuts, relative to the point or to 1. */
const LENIENCE = 1e-4;

/** Two normals of one constraint, right beside each other, differ by less than this share of their parts. */
const SAME_CONSTRAINT = 0.1;

/** Whether a cut has anything to say about the answer `b`. A kept cut's level is only a bound. */
function bearsOn(a: CutData, b: CutData): boolean {
  if (b.kept || b.kind === "separation") return false;
  return a.kind === "separation" ? !b.inherited && !b.isInfeasible : a.group === b.group;
}

/** The size of the numbers of cut `a` at both points, if its slope was as `steep` before it cancelled. */
function partsAt(a: CutData, b: CutData, steep?: Float64Array): number {
  return steepSize(a.normal, a.point, steep) + steepSize(a.normal, b.point, steep);
}

/** How far b's point may lie beyond a cut through a's own point, and still be on it. */
function normalRounding(a: CutData, b: CutData): number {
  // A normal that comes from a factorization errs in every entry by a share of its whole length.
  const spill = 0.01 * norm(a.normal) * Math.max(maxAbs(a.point), maxAbs(b.point));
  return NORMAL_ROUNDING * (partsAt(a, b) + spill) + NOISE.parts * partsOf(a, b.point);
}

/** By how much cut `a` passes what the oracle said at the point of `b`; 0 if that means nothing. */
function excessOf(a: CutData, b: CutData, negligible: number): number {
  if (!bearsOn(a, b)) return 0;
  const climb = rise(a.normal, a.point, b.point);
  if (a.kind === "level-set") {
    // A quasiconvex function is no lower on the far side of a level set's cut.
    const fall = a.level - b.level - b.error;
    return climb > 0 && fall > negligible && climb > normalRounding(a, b) ? fall : 0;
  }
  if (a.kind === "separation") {
    const above = a.level + climb;
    if (above <= 0) return 0;
    const rounding = normalRounding(a, b);
    const lenience = LENIENCE * Math.max(1, norm(a.normal), dotSize(a.normal, b.point));
    return Math.min(climb, above) > rounding || above > rounding + lenience ? above : 0;
  }
  const above = a.level + climb - (b.level + b.error);
  const isReal = above > 0 && above > ROUNDING * (magnitude(a, b) + partsAt(a, b));
  return isReal ? above : 0;
}

/** A variable that has never had a slope may cancel within the oracle, in parts like the others'. */
function idleRounding(a: CutData, b: CutData, steep: Float64Array = new Float64Array()): number {
  const farthest = steep.reduce((most, slope, j) => {
    return slope === 0 ? Math.max(most, Math.abs(a.point[j]), Math.abs(b.point[j])) : most;
  }, 0);
  return ROUNDING * maxAbs(steep) * farthest;
}

function magnitude(a: CutData, b: CutData): number {
  return Math.max(Math.abs(a.level), Math.abs(b.level));
}

/** Tests each new cut against the earlier points, and each earlier cut against the new point. */
export function compare(
  fresh: readonly CutData[],
  earlier: readonly CutData[],
  yardstick: Yardstick,
): Comparison {
  const roughness = { objective: 0, separation: 0 };
  const found: Comparison = { contradictions: [], roughness };
  const check = (a: CutData, b: CutData): void => {
    const excess = found.conflict ? 0 : excessOf(a, b, yardstick.negligible);
    if (excess === 0) return;
    const value = magnitude(a, b);
    const points: Conflict["points"] = [a.point, b.point];
    if (a.kind === "separation") {
      // Its parts may have been rounded before they cancelled, as those of a deeper cut have not.
      const ofParts = yardstick.depths.reduce(
        (most, { normal }) => Math.max(most, riseSize(normal, a.point, b.point)),
        partsAt(a, b),
      );
      // Near 0, a value may be what is left of numbers that we never see, as in exp(x) − 1.
      if (excess > NOISE.parts * ofParts + LONG_SUM * norm(a.normal))
        found.conflict = { points, excess };
      else
        roughness.separation = Math.max(
          roughness.separation,
          roughnessFrom(excess, value + partsOf(a, b.point)),
        );
      return;
    }
    const { near, most } = yardstick.steepness ?? {};
    if (a.kind === "objective") {
      const parts = Math.max(partsAt(a, b, near), partsAt(b, a));
      if (excess > yardstick.ofValue * value + LONG_SUM * parts) {
        const share = roughnessFrom(excess, value + partsOf(a, b.point));
        roughness.objective = Math.max(roughness.objective, share);
      }
      if (excess - (a.allowance ?? 0) - (b.allowance ?? 0) <= yardstick.negligible) return;
    }
    // A level set's normal has no scale, so its parts count only far along a valley.
    const ofParts =
      (a.kind === "objective" ? NOISE.parts * partsAt(a, b, near) : 0) +
      NOISE.others * partsAt(a, b, most);
    const noise = NOISE.values * value + NOISE.scale * yardstick.scale + NOISE.floor + ofParts;
    const size = Math.max(sizeOf(a), sizeOf(b));
    if (excess > noise && excess > noise + idleRounding(a, b, most))
      found.conflict = { points, excess };
    else
      found.contradictions.push(
        inFull({ group: a.group, value, size, excess, points }, yardstick.scale),
      );
  };
  // A cut of `separate` bears only on the points that were accepted, and on each of them once.
  const bearing =
    fresh[0]?.kind === "separation"
      ? earlier.filter(({ kind, group }) => kind !== "separation" && group <= 0)
      : earlier;
  for (const old of fresh.length > 0 ? bearing : []) {
    // An evaluation lists one cut for each group, in order, all at the same point.
    const rivals = fresh[0].kind === "objective" ? [fresh[Math.max(old.group, 0)]] : fresh;
    for (const cut of rivals) {
      check(cut, old);
      check(old, cut);
    }
  }
  return found;
}

/** Whether two cuts of the set may be from one constraint. */
export function isLike(a: CutData, b: CutData): boolean {
  if (a.constraint !== undefined || b.constraint !== undefined)
    return a.constraint === b.constraint;
  const [p, q] = [a.normal, b.normal];
  if (isPacked(p) && isPacked(q) && !equal(p.indices, q.indices)) return false;
  const difference = unpack(p).slice();
  addScaled(difference, -1, q);
  return partsAt({ ...a, normal: difference }, b) <= SAME_CONSTRAINT * partsAt(a, b);
}

/**
 * By what share of their numbers two cuts of the set fail to be from one convex function. `depths`
 * show what may have cancelled in them.
 */
export function mismatchOf(a: CutData, b: CutData, depths: readonly CutData[] = []): number {
  const passes = (p: CutData, q: CutData): number =>
    p.level + rise(p.normal, p.point, q.point) - (q.level + q.error);
  const excess = Math.max(passes(a, b), passes(b, a));
  const size = magnitude(a, b) + partsOf(a, b.point);
  if (!(excess > LONG_SUM * size)) return 0;
  const steep = steepAt(depths, magnitude(a, b), a.point.length);
  return excess > LONG_SUM * (size + partsAt(a, b, steep)) ? excess / size : 0;
}

/**
 * The roughness of `separate`, from earlier cuts and the answer to a test. The violation of one
 * constraint is a convex function, so the fresh cuts that are like an earlier one are held against it,
 * and the best agreement counts. More than six digits can err is no rounding, but another constraint,
 * or a violation that is stated too low.
 */
export function separationRoughness(
  earlier: readonly CutData[],
  beside: readonly CutData[],
): number {
  const violated = beside.filter(({ level }) => level > 0);
  const first = earlier.find((cut) => violated.some((fresh) => isLike(cut, fresh)));
  // That one may be curved, which hides all errors. A straight one from the same answer hides none.
  const isStraight = ({ point, normal }: CutData): boolean =>
    point === first?.point &&
    violated.some((fresh) => equal(valuesOf(normal), valuesOf(fresh.normal)));
  return earlier
    .filter((cut) => cut === first || isStraight(cut))
    .reduce((most, a) => {
      const least = violated.reduce(
        (least, b) => (isLike(a, b) ? Math.min(least, mismatchOf(a, b)) : least),
        Infinity,
      );
      return least < UNTESTED ? Math.max(most, roughnessFrom(least, 1)) : most;
    }, 0);
}

/**
 * The roughness of `constraints`, from these cuts of theirs and the others that are held. Unlike
 * `separate`, each names its function and gives its value, so any two answers can be compared.
 */
export function constraintRoughness(cuts: readonly CutData[], bundle: Bundle): number {
  const { depths = [] } = bundle;
  const isOwn = ({ constraint, unconfirmed }: CutData): boolean =>
    constraint !== undefined && !unconfirmed;
  const own = cuts.filter(isOwn);
  if (own.length === 0) return 0;
  const held = [...depths, ...bundle.cuts].filter(isOwn);
  let most = 0;
  for (const a of own) {
    for (const b of held) {
      const mismatch = a.constraint === b.constraint ? mismatchOf(a, b, depths) : 0;
      if (mismatch < UNTESTED) most = Math.max(most, mismatch);
    }
  }
  return roughnessFrom(most, 1);
}

/**
 * A large constant in the objective makes a wrong sign look like noise. But then the "noise" is as
 * large as all the change in the value, and it has a pattern: the slopes fall along the way, or they
 * are constant and the values change by just their opposite.
 */
export function disguisedConflict(bundle: Bundle): Conflict | undefined {
  const { best, worst, cuts } = bundle;
  const largest = bundle.contradictions?.[0];
  if (!largest || !best || !worst) return undefined;
  const { excess, points } = largest;
  if (excess <= 0.1 * (totalLevel(worst) - best.value)) return undefined;
  const own = best.cuts[Math.max(largest.group, 0)];
  // Rounded slopes can fall along a valley too.
  const step = points[0].map((at, j) => at - points[1][j]);
  if (
    cuts.some(
      ({ kind, normal }) => kind === "objective" && excess < UNTESTED * dotSize(normal, step),
    )
  )
    return undefined;
  let [rising, falling, farthest, mismatch, steps] = [0, 0, 0, 0, 0];
  for (const { kind, group, level, normal, point } of cuts) {
    if (kind !== own.kind || group !== own.group) continue;
    const climb = rise(own.normal, own.point, point);
    const bend = rise(normal, own.point, point) - climb;
    [rising, falling] = [Math.max(rising, bend), Math.max(falling, -bend)];
    farthest = Math.max(farthest, Math.abs(climb));
    mismatch = Math.max(mismatch, Math.abs(level - own.level + climb));
    if (climb !== 0) steps++;
  }
  // Noise imitates one step to three digits once in a thousand times.
  const isOpposite = mismatch <= (steps > 1 ? 1e-3 : 1e-7) * excess;
  return (isOpposite && farthest > excess / 4) || falling > Math.max(rising, excess / 4)
    ? { points, excess }
    : undefined;
}
