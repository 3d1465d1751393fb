import { dotSize, maxAbs, norm, rise } from "@vc/linalg/vectors";
import type { NotConvexResult } from "../result.js";
import type { Bundle } from "./bundle.js";
import { LEVEL_SET, SEPARATION, type CutData } from "./cut.js";
import { sizeOf, type Slip } from "./noise.js";

export type Conflict = NotConvexResult["conflict"];

/** What a comparison of answers shows: a contradiction too large for noise, or some that are not. */
export interface Comparison {
  conflict?: Conflict;
  slips: Slip[];
  /** Whether any, even a negligible one, is more than doubles can explain. */
  isRough?: boolean;
}

export interface Yardstick {
  /** The disagreement that is not worth a record. */
  negligible: number;
  /** The size of the objective's first value. */
  scale: number;
}

/** What our own arithmetic may lose, relative to the numbers that go into a comparison. */
const ROUNDING = 16 * Number.EPSILON;
/** More than any oracle in doubles loses, as shares of a value and of the largest parts in sight. */
const DOUBLES = { value: 1e-9, parts: 3e-14 };
/** The same for the arithmetic of `separate`, and of a quasiconvex objective's direction. */
const PLANE_ROUNDING = 1e-10;
/**
 * The most that is put down to noise: shares of the values, of their parts and of the first value.
 * Values near 0 may be what is left of numbers that we never see, so there is a floor too.
 */
const NOISE = { values: 2e-3, parts: 1e-5, others: 1e-9, scale: 1e-3, floor: 1e-7 };
/** `separate` may accept a point this far outside its own cuts, relative to the point or to 1. */
const LENIENCE = 1e-4;

/** Whether a cut has anything to say about the answer `b`. A kept cut's level is only a bound. */
function bearsOn(a: CutData, b: CutData): boolean {
  if (b.group === SEPARATION || b.kept) return false;
  return a.group === SEPARATION ? !b.inherited : a.group === b.group;
}

/** How far a point may lie beyond a plane through the cut's own point, and still be on it. */
function planeRounding({ normal, point }: CutData, other: Float64Array): number {
  // A normal that comes from a factorization errs in every entry by a share of its whole length.
  const spill = 0.01 * norm(normal) * Math.max(maxAbs(point), maxAbs(other));
  const tilt =
    NOISE.parts *
    dotSize(
      normal,
      other.map((at, j) => at - point[j]),
    );
  return PLANE_ROUNDING * (dotSize(normal, point) + dotSize(normal, other) + spill) + tilt;
}

/** By how much cut `a` passes what the oracle said at the point of `b`; 0 if that means nothing. */
function excessOf(a: CutData, b: CutData, negligible: number): number {
  if (!bearsOn(a, b)) return 0;
  const climb = rise(a.normal, a.point, b.point);
  const above = a.level + climb - (a.group === SEPARATION ? 0 : b.level + b.error);
  const doubt = a.group === SEPARATION ? 0 : (a.doubt ?? 0) + (b.doubt ?? 0);
  if (a.group === LEVEL_SET ? climb <= 0 : above <= doubt) return 0;
  if (a.group === SEPARATION) {
    const rounding = planeRounding(a, b.point);
    const lenience = LENIENCE * Math.max(1, norm(a.normal), dotSize(a.normal, b.point));
    return climb > rounding || above > rounding + lenience ? above : 0;
  }
  if (a.group === LEVEL_SET) {
    // A quasiconvex function is no lower on the far side of a level set's cut.
    const fall = a.level - b.level - b.error;
    return fall > negligible && climb > planeRounding(a, b.point) ? fall : 0;
  }
  const parts = sizeOf(a) + Math.abs(b.level) + dotSize(a.normal, b.point);
  return above - doubt > ROUNDING * parts ? above : 0;
}

function couldBeNoise(
  a: CutData,
  b: CutData,
  excess: number,
  { scale }: Yardstick,
  earlier: readonly CutData[],
): boolean {
  const values = Math.max(Math.abs(a.level), Math.abs(b.level));
  const explains = (cut: CutData): boolean => {
    // Other answers' slopes, and a level set's, which has no scale, count only far along a valley.
    const share = cut === a && a.group >= 0 ? NOISE.parts : NOISE.others;
    const parts = dotSize(cut.normal, a.point) + dotSize(cut.normal, b.point);
    const most = NOISE.values * values + share * parts + NOISE.scale * scale + NOISE.floor;
    return cut.group !== SEPARATION && excess <= most;
  };
  return explains(a) || (a.group !== SEPARATION && earlier.some(explains));
}

/** Tests each new cut against the earlier points, and each earlier cut against the new point. */
export function compare(
  fresh: readonly CutData[],
  earlier: readonly CutData[],
  yardstick: Yardstick,
): Comparison {
  const found: Comparison = { slips: [] };
  const check = (a: CutData, b: CutData): void => {
    const excess = found.conflict ? 0 : excessOf(a, b, yardstick.negligible);
    if (excess === 0) return;
    if (a.group >= 0) {
      const exceeds = ({ normal, group }: CutData): boolean =>
        group < 0 ||
        excess >
          DOUBLES.value * Math.abs(a.level) +
            DOUBLES.parts * (dotSize(normal, a.point) + dotSize(normal, b.point));
      found.isRough ||= exceeds(a) && earlier.every(exceeds);
      if (excess - (a.doubt ?? 0) - (b.doubt ?? 0) <= yardstick.negligible) return;
    }
    const points: Slip["points"] = [a.point, b.point];
    if (!couldBeNoise(a, b, excess, yardstick, earlier)) found.conflict = { points, excess };
    else {
      const value = Math.max(Math.abs(a.level), Math.abs(b.level));
      found.slips.push({
        group: a.group,
        value,
        size: Math.max(sizeOf(a), sizeOf(b)),
        excess,
        points,
      });
    }
  };
  for (const old of fresh.length > 0 ? earlier : []) {
    // An evaluation lists one cut for each group, in order, all at the same point.
    const rivals =
      fresh[0].group >= 0 && fresh.length > 1 ? [fresh[Math.max(old.group, 0)]] : fresh;
    for (const cut of rivals) {
      check(cut, old);
      check(old, cut);
    }
  }
  return found;
}

/**
 * A large constant in the objective makes a wrong sign look like noise. But then the "noise" is as
 * large as all the change in the value, and it has a pattern: the slopes fall along the way, or they
 * are constant and the values change by just their opposite.
 */
export function disguisedConflict({
  slips = [],
  best,
  highest,
  cuts,
}: Bundle): Conflict | undefined {
  const [worst] = slips;
  if (!worst || !best || worst.excess <= 0.1 * ((highest ?? Infinity) - best.value))
    return undefined;
  const { excess, points } = worst;
  const own = best.cuts[Math.max(worst.group, 0)];
  let [rising, falling, reach, mismatch, steps] = [0, 0, 0, 0, 0];
  for (const { group, level, normal, point } of cuts) {
    if (group !== worst.group) continue;
    const climb = rise(own.normal, own.point, point);
    const bend = rise(normal, own.point, point) - climb;
    [rising, falling] = [Math.max(rising, bend), Math.max(falling, -bend)];
    reach = Math.max(reach, Math.abs(climb));
    mismatch = Math.max(mismatch, Math.abs(level - own.level + climb));
    if (climb !== 0) steps++;
  }
  // Noise imitates one step to three digits once in a thousand times.
  const isOpposite = mismatch <= (steps > 1 ? 1e-3 : 1e-7) * excess;
  return (isOpposite && reach > excess / 4) || falling > Math.max(rising, excess / 4)
    ? { points, excess }
    : undefined;
}
