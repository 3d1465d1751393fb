// Cuts that force an equality leave a set with no interior, which no center can be found in.
import { accurateDot, norm, unpack } from "@vc/linalg/vectors";
import type { BundleCut } from "../bundle/cut.js";
import { roundingOf } from "../bundle/noise.js";
import type { Work } from "../deadline.js";
import type { KnownData } from "../input/problem.js";
import type { Batch } from "./build.js";
import type { Domain } from "./domain.js";
import { classify } from "./interior.js";
import { sideAsRow, toFull } from "./subspace.js";

/**
 * The cuts and rows that hold as equations, if some cuts do. They leave a set that is `thin`,
 * relative to the numbers in them; by default, to their last digits.
 */
export function* impliedEquations(
  known: KnownData,
  domain: Domain,
  held: readonly BundleCut[],
  thin?: number,
): Work<Batch | undefined> {
  const cuts = held.filter(({ kind, length }) => kind === "separation" && length > 0);
  if (cuts.length === 0) return undefined;
  const rows = cuts.map(({ offset, length, group, point, level, error, primal, ...own }) => {
    const [slope, normal] = [unpack(own.slope), unpack(own.normal)];
    const limit = accurateDot(-level, normal, point);
    const cut = {
      kind: "separation" as const,
      group,
      point,
      normal,
      level,
      error,
      primal,
      constraint: own.constraint,
      limit,
    };
    return { slope, offset, length, source: known.matrix.rows, sign: 1 as const, cut };
  });
  const found = yield* classify({ ...domain, rows: [...domain.rows, ...rows] }, thin);
  if (found.kind !== "flat" || found.cramped || !found.tight.some(({ cut }) => cut))
    return undefined;

  // The equations go through the middle of what room the cuts leave.
  const x = toFull(domain.subspace, found.point);
  let [excess, length] = [0, 0];
  for (const side of found.tight) {
    const { normal, limit } = sideAsRow(known, side);
    excess += side.weight * accurateDot(-limit, normal, x);
    if (side.cut) length += side.weight * norm(normal);
  }
  return found.tight.map(({ source, sign, weight, cut }) => {
    if (!cut) return { source, sign, weight };
    const limit = cut.limit + (excess * norm(cut.normal)) / length;
    // Near the origin, an oracle would see the rounding that is left in a limit of 0.
    const isZero = Math.abs(limit) <= roundingOf([cut, { ...cut, point: x }]);
    return { source, sign, weight, cut: { ...cut, limit: isZero ? 0 : limit } };
  });
}
