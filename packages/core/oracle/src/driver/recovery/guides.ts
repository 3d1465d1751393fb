// What a run's next frame is fitted to.
import { accurateDot, dot, maxAbs, rise, unpack } from "@vc/linalg/vectors";
import { NO_GROUP, type CutData } from "../../bundle/cut.js";
import { itemsOf } from "../../certificate/certify.js";
import { carriersOf } from "../../certificate/correction.js";
import { TRACE, type Item } from "../../certificate/items.js";
import type { Multipliers } from "../../certificate/multipliers.js";
import type { Guide } from "../../domain/fit-frame.js";
import { sideAsRow, toPoint, toReduced } from "../../domain/subspace.js";
import type { RunState } from "../state.js";

/** The best point. With none, whichever of `deepest`, the start and the last points is least cut off. */
export function centerOf(
  { bundle, known, domain }: RunState,
  deepest?: Float64Array,
): Float64Array {
  const { best, cuts } = bundle;
  if (best) return best.point;
  const { subspace, start } = domain;
  const asked = cuts.slice(-20).map(({ point }) => toReduced(subspace, point));
  const planes = cuts.filter(({ length }) => length > 0);
  const distance = (z: Float64Array): number =>
    planes.reduce(
      (most, { slope, offset, length }) => Math.max(most, (dot(slope, z) - offset) / length),
      0,
    );
  const candidates = [start, ...asked, ...(deepest ? [deepest] : [])];
  const distances = candidates.map(distance);
  return toPoint(known, subspace, candidates[distances.indexOf(Math.min(...distances))] ?? start);
}

/** A variable whose slope is only the rounding of a 0, to judge by its steepest, would seem to have a huge unit. */
function withoutTraces(normal: Float64Array, steep?: Float64Array): Float64Array {
  const shares = normal.map((entry, j) => Math.min(1, Math.abs(entry / (steep?.[j] ?? 0))) || 0);
  const least = TRACE * maxAbs(shares);
  return normal.map((entry, j) => (shares[j] < least ? 0 : entry));
}

/** A unit step should take the objective to 0, or reach a constraint. */
function guideOf(
  { bundle }: RunState,
  center: Float64Array,
  items: readonly (Item | CutData)[],
): Guide {
  const height = Math.abs(bundle.best?.value ?? 0) || bundle.scale || 1;
  const planes = items.map((item) => {
    const { group, level, point } = item;
    const normal = unpack(item.normal);
    if (group >= 0)
      return {
        normal: withoutTraces(normal, bundle.steepness?.most),
        reach: height / bundle.groups,
      };
    const climb = point ? rise(normal, point, center) : accurateDot(0, normal, center);
    const isLevelSet = "kind" in item && item.kind === "level-set";
    return { normal, reach: Math.abs(climb + (isLevelSet ? 0 : level)) };
  });
  return { center, planes };
}

export function fromAllPlanes(state: RunState, center: Float64Array): Guide {
  const rows = state.domain.rows.map((side) => {
    const { normal, limit } = sideAsRow(state.known, side);
    return { weight: 1, group: NO_GROUP, normal, level: -limit };
  });
  return guideOf(state, center, [...state.bundle.cuts, ...rows]);
}

/** From the planes that carry these multipliers, which others may hide in the crowd. */
export function fromCarriers(
  state: RunState,
  center: Float64Array,
  multipliers: Multipliers,
): Guide {
  const items = itemsOf(state.known, state.domain, multipliers);
  return guideOf(state, center, carriersOf(items, state.known.dimension));
}
