import { dot, norm, rise } from "@vc/linalg/vectors";
import { ontoSubspace, reduceNormal, toReduced, type Subspace } from "../domain/subspace.js";
import { SIX_DIGITS } from "../input/digits.js";
import type { Goal } from "../problem.js";

/** The `group` of a cut from `separate`. */
export const SEPARATION = -1;
/** The `group` of a quasiconvex objective's cut, which passes through its point. */
export const LEVEL_SET = -2;

/** The factor that turns the user's objective into one to minimize, and back. */
export function signOf({ goal }: { goal: Goal }): number {
  return goal === "maximize" ? -1 : 1;
}

/** One answer of an oracle as level + normal·(x − point), with its sign set for minimizing. */
export interface CutData {
  /** The group of terms that it lies under, from 0; or `SEPARATION`, or `LEVEL_SET`. */
  group: number;
  point: Float64Array;
  normal: Float64Array;
  /** The value, or the violation. */
  level: number;
  error: number;
  primal?: Float64Array;
  /** From an earlier run, so that its point need not be feasible in this one. */
  inherited?: boolean;
  /** From a run on another objective, and accepted by `keep`: `level` may be below the value. */
  kept?: boolean;
  /** How far the cut is lowered for the oracle's noise. */
  doubt?: number;
}

export type Plane = Pick<CutData, "group" | "level" | "normal" | "point" | "doubt"> & {
  error?: number;
};

/**
 * A cut with its form in the free variables: slope·z − offset is at most the group's value, or
 * at most 0 if the group is negative.
 */
export interface BundleCut extends CutData {
  id: number;
  slope: Float64Array;
  offset: number;
  /** The length of `slope`. */
  length: number;
}

/**
 * An answer from far away is known only to the rounding of its large numbers, so its cut is set
 * back by this much of them. The search then asks nearby again instead of closing in on noise.
 */
const SETBACK = 32 * Number.EPSILON;

/** The further shares that an objective's cut loses: of its rise, and of the parts of that rise. */
export interface Roughness {
  ofRise: number;
  ofParts: number;
}

/** What a cut may have lost on the way to `near`. One of `separate` is rounded if it is doubted. */
export function setbackOf(cut: Plane, near: Float64Array, { ofRise, ofParts }: Roughness): number {
  const { group, normal, point, doubt, error = 0 } = cut;
  let [parts, climb] = [0, 0];
  for (let j = 0; j < point.length; j++) {
    const part = normal[j] * (point[j] - near[j]);
    parts += Math.abs(part);
    climb += part;
  }
  if (group < 0) return (doubt ? SIX_DIGITS : SETBACK) * parts;
  // A declared error hides as much rounding from every test.
  const hidden = Math.min(2 * error, SIX_DIGITS * Math.abs(climb));
  return (SETBACK + ofParts) * parts + ofRise * Math.abs(climb) + hidden;
}

export function placeCut(
  data: CutData,
  subspace: Subspace,
  id: number,
  setback: number,
): BundleCut {
  const { group, point, normal, level, error, primal, inherited, kept, doubt } = data;
  const slope = reduceNormal(subspace, normal);
  const at = toReduced(subspace, point);
  // An earlier run's point may lie off this run's subspace.
  const shift = at === point ? 0 : rise(normal, point, ontoSubspace(subspace, point));
  const offset =
    dot(slope, at) - shift - (group === LEVEL_SET ? 0 : level) + (setback + (doubt ?? 0));
  return {
    id,
    group,
    point,
    normal,
    level,
    error,
    primal,
    inherited,
    kept,
    doubt,
    slope,
    offset,
    length: norm(slope),
  };
}
