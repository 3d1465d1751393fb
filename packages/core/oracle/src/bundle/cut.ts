import { dot, norm, pack, rise, riseSize, SlopeSum, unpack, type Slope } from "@vc/linalg/vectors";
import { ontoSubspace, reduceNormal, toReduced, type Subspace } from "../domain/subspace.js";
import { join } from "../input/answer.js";
import type { Goal } from "../problem.js";

/** The factor that turns the user's objective into one to minimize, and back. */
export function signOf({ goal }: { goal: Goal }): number {
  return goal === "maximize" ? -1 : 1;
}

/** A "level-set" cut is a quasiconvex objective's: it passes through its point, and bounds no value. */
export type CutKind = "objective" | "level-set" | "separation";

/** The `group` of all but an objective's cuts. */
export const NO_GROUP = -1;

/** One answer of an oracle as level + normal·(x − point), with its sign set for minimizing. */
export interface CutData {
  kind: CutKind;
  /** The group of terms that it lies under, from 0. */
  group: number;
  point: Float64Array;
  normal: Slope;
  /** The value, or the violation. */
  level: number;
  /** How much higher the function may be at `point`. Infinity for a minorant or a heuristic's cut. */
  error: number;
  primal?: Float64Array;
  /** Which of `constraints` a separation cut is from. Its level may then be below 0. */
  constraint?: number;
  /** Its point breaks a constraint. */
  isInfeasible?: boolean;
  /** From an earlier run, so that its point need not be feasible in this one. */
  inherited?: boolean;
  /** From a run on another objective, and accepted by `keep`: `level` may be below the value. */
  kept?: boolean;
  /** From an earlier run that nothing vouches for. It guides the search, and proves nothing. */
  unconfirmed?: boolean;
  /** How far the cut is lowered for the oracle's noise. */
  allowance?: number;
}

export function totalLevel(cuts: readonly CutData[]): number {
  return cuts.reduce((sum, { level }) => sum + level, 0);
}

export function totalError(cuts: readonly CutData[] = []): number {
  return cuts.reduce((sum, { error }) => sum + error, 0);
}

/** The cuts of several groups at one point, as the cut of one `group`. */
export function sumOfCuts(cuts: readonly CutData[], group = cuts[0].group): CutData {
  const [{ kind, point }] = cuts;
  const normal = cuts.reduce((sum, cut) => sum.add(cut.normal), new SlopeSum(point.length)).total();
  const primals = cuts.flatMap(({ primal }) => primal ?? []);
  const primal = primals.length > 0 ? join(primals) : undefined;
  return { kind, group, point, normal, level: totalLevel(cuts), error: totalError(cuts), primal };
}

/** The part of a cut that places it. */
export type Placed = Pick<CutData, "group" | "level" | "normal" | "point"> & { error?: number };

/**
 * A cut with its form in the free variables: slope·z − offset is at most the group's value, or
 * at most 0 if it has no group.
 */
export interface BundleCut extends CutData {
  id: number;
  slope: Slope;
  offset: number;
  /** The length of `slope`. */
  length: number;
}

/** `separate` and `constraints` count as one. */
export type Oracle = "objective" | "separation";

export function oracleOf({ group }: { group: number }): Oracle {
  return group === NO_GROUP ? "separation" : "objective";
}

/** For each oracle, the share by which its numbers may be off, beyond the rounding of a double. */
export type Roughness = Record<Oracle, number>;

/** The roughness of an oracle that has not been tested: four times that of six printed digits. */
export const UNTESTED = 2e-5;

/**
 * A value this many times above all that a better point shows is as good as infinite: its cut would
 * be lost to rounding on the way back, and its subgradient may have overflowed.
 */
export const TOWERING = 1e12;

/** The roughness of doubles. */
const ROUNDING = 32 * Number.EPSILON;

/** Σ |normal · (to − point)|: the size of the numbers in a cut's rise on its way to another point. */
export function partsOf({ normal, point }: Placed, to: Float64Array): number {
  return riseSize(normal, to, point);
}

/**
 * Twice what a cut may have lost on its way to `near`. A proof sets it back by half of this and the
 * search by all, so that the search asks nearby again instead of closing in on rounding errors.
 */
export function setbackOf(cut: Placed, near: Float64Array, roughness: Roughness): number {
  const { normal, point, error = 0 } = cut;
  const share = ROUNDING + roughness[oracleOf(cut)];
  // A declared error hides as much rounding from every test.
  const hidden =
    error > 0 && error < Infinity
      ? Math.min(2 * error, (UNTESTED * Math.abs(rise(normal, point, near))) / 2)
      : 0;
  return share * partsOf(cut, near) + hidden;
}

/** Before any point is feasible, the set is taken to extend this many times a cut's depth along it. */
const WIDTH = 50;

/** The setback of a cut of `separate` while there is no point to set it back for. */
export function blindSetback({ level }: Pick<Placed, "level">, roughness: Roughness): number {
  return WIDTH * roughness.separation * Math.abs(level);
}

/** A point in the free variables, and on the subspace, which that of an earlier run may lie off. */
export interface Foot {
  at: Float64Array;
  onSubspace: Float64Array;
}

export function footOf(subspace: Subspace, point: Float64Array): Foot {
  return { at: toReduced(subspace, point), onSubspace: ontoSubspace(subspace, point) };
}

export function placeCut(
  data: CutData,
  subspace: Subspace,
  { at, onSubspace }: Foot,
  id: number,
  setback: number,
): BundleCut {
  const { kind, point, normal, level, allowance = 0 } = data;
  const isAsGiven = at === point;
  const slope = isAsGiven ? normal : pack(reduceNormal(subspace, unpack(normal)));
  const shift = isAsGiven ? 0 : rise(normal, point, onSubspace);
  const offset =
    dot(slope, at) - shift - (kind === "level-set" ? 0 : level) + (setback + allowance);
  // Named one by one: a spread would give the cuts many hidden classes, which slows every loop over them.
  const { group, error, primal, inherited, kept, unconfirmed, constraint, isInfeasible } = data;
  const length = norm(slope);
  // prettier-ignore
  return {
    kind, group, point, normal, level, error, primal, inherited, kept, unconfirmed, constraint, isInfeasible,
    allowance: data.allowance, id, slope, offset, length,
  };
}
