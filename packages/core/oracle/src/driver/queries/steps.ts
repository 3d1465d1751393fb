// Where the tests of an oracle step from, and how far.
import { dotSize, rise } from "@vc/linalg/vectors";
import type { BundleCut, CutData, Placed } from "../../bundle/cut.js";
import { steepSize } from "../../bundle/steepness.js";
import type { Multipliers } from "../../certificate/multipliers.js";
import { shareWithin, type Domain } from "../../domain/domain.js";
import { toReduced } from "../../domain/subspace.js";
import type { RunState } from "../state.js";
import { unitOf } from "../tolerance.js";

export const between = (from: Float64Array, to: Float64Array, share: number): Float64Array =>
  from.map((at, j) => at + share * (to[j] - at));

/** The share of the way from one point to another that keeps the known constraints. */
export const room = (domain: Domain, from: Float64Array, to: Float64Array): number =>
  shareWithin(domain, toReduced(domain.subspace, from), toReduced(domain.subspace, to));

/** The same for the cuts of `separate` and `constraints`. */
function roomInCuts(cuts: readonly BundleCut[], from: Float64Array, to: Float64Array): number {
  return cuts.reduce((share, { kind, level, normal, point, length }) => {
    if (kind !== "separation" || length === 0) return share;
    const [start, end] = [from, to].map((x) => level + rise(normal, point, x));
    return end > Math.max(start, 0) ? Math.min(share, Math.max(start / (start - end), 0)) : share;
  }, 1);
}

/** Of the cuts of a kind, the one that scores highest above 0. Also the sum of all scores. */
export function highest(
  { cuts, weights }: Multipliers,
  kind: CutData["kind"],
  score: (cut: BundleCut) => number,
): { cut?: CutData; total: number } {
  let [most, total, top] = [0, 0, -1];
  cuts.forEach((cut, i) => {
    const own = cut.kind === kind ? weights[i] * score(cut) : 0;
    total += own;
    if (own > most) [most, top] = [own, i];
  });
  return { cut: cuts[top], total };
}

/**
 * A step from a cut's point that changes the parts of its slope by `length` times its numbers, or
 * by as much as there is room for. It goes toward the best point, unless the other way has more room.
 * Entries that have cancelled in the cut count as `steep`, so they make the step no longer.
 */
export function stepAlong(
  { domain, bundle }: RunState,
  base: Placed,
  direction: Float64Array,
  length: number,
  steep?: Float64Array,
): { point: Float64Array; parts: number; length: number } {
  const { point: from, group, normal } = base;
  const parts = Math.max(dotSize(normal, direction), steep ? dotSize(steep, direction) : 0);
  const least = group < 0 ? 0 : Math.max(Math.abs(bundle.best?.value ?? 0), unitOf(bundle));
  const size = Math.max(Math.abs(base.level) + steepSize(normal, from, steep), least);
  const pointAt = (step: number): Float64Array => from.map((at, j) => at + step * direction[j]);
  const wanted = parts > 0 ? (length * size) / parts : 0;
  const inward = bundle.best && rise(direction, bundle.best.point, from) > 0 ? -1 : 1;
  const [near, away] = [inward * wanted, -inward * wanted].map((step) => {
    const to = pointAt(step);
    const share = Math.min(
      room(domain, from, to),
      group < 0 ? 1 : roomInCuts(bundle.cuts, from, to),
    );
    return share < 1 ? (share / 2) * step : step;
  });
  const step = Math.abs(away) > Math.abs(near) ? away : near;
  return {
    point: pointAt(step),
    parts: Math.abs(step) * parts,
    length: length * Math.abs(step / wanted) || 0,
  };
}
