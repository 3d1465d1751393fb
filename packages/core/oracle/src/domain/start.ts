import { clampToBox, dot, dotSize, norm } from "@vc/linalg/vectors";
import type { Work } from "../deadline.js";
import { shareInside, type Domain } from "./domain.js";
import { classify } from "./interior.js";
import { excursion } from "./region.js";

/** An interior point this many times as far off as the broken rows are is sought again nearby. */
const DETOUR = 1000;
/** The least share of the way to the interior point that a start of our own choosing goes. */
const NUDGE = 1e-3;

/** Sets the interior point, and moves the start toward it: just inside the rows, if the user's. */
export function* placeStart(domain: Domain, found: Float64Array, isUsers: boolean): Work<Domain> {
  const { start, rows, region } = domain;
  const broken = rows.filter(
    ({ slope, offset }) => dot(slope, start) - offset > Number.EPSILON * dotSize(slope, start),
  );
  const distance = broken.reduce(
    (most, { slope, offset, length }) => Math.max(most, (dot(slope, start) - offset) / length),
    0,
  );
  const interior = yield* nearerInterior(domain, found, distance);
  // Where the rows leave the set open, their interior point is needlessly far out.
  const least = rows.length === 0 || isUsers ? 0 : excursion(region, interior) < 0.05 ? 1 : NUDGE;
  const share = Math.max(least, shareInside(rows, start, interior));
  const moved = start.map((at, j) => at + share * (interior[j] - at));
  return { ...domain, interior, start: clampToBox(moved, region.box) };
}

/** The middle of a long strip is far away, and answers from there carry the rounding of its size. */
function* nearerInterior(
  domain: Domain,
  found: Float64Array,
  distance: number,
): Work<Float64Array> {
  const { start, region } = domain;
  const far = norm(found.map((at, j) => at - start[j]));
  for (let radius = 8 * distance; radius > 0 && DETOUR * radius < 8 * far; radius *= 32) {
    const side = (sign: number): Float64Array =>
      clampToBox(
        start.map((at) => at + sign * radius),
        region.box,
      );
    const near = yield* classify({
      ...domain,
      region: { ...region, box: { lower: side(-1), upper: side(1) } },
    });
    if (near.kind === "interior") return near.point;
  }
  return found;
}
