import { isPacked, mapEntries, maxAbs, SlopeSum, type Slope } from "@vc/linalg/vectors";
import { readCuts, type CheckedCut } from "../input/answer.js";
import type { SeparationAnswer } from "../problem.js";
import type { Questions } from "../questions.js";

/** Two vectors that differ by less than this, relative to their size, are the same answer. */
const SAME = 1e-6;
/** An oracle that takes turns among its cuts is asked up to this often for one of them. */
const MOST_TRIES = 500;
/** It is taken to have no other answer once it has brought nothing new this many times running. */
const IN_VAIN = 12;

/** How far apart two vectors are, relative to their size. */
export function apart(a: Slope, b: Slope): number {
  const difference = new SlopeSum(a.length).add(a).add(mapEntries(b, (entry) => -entry));
  return maxAbs(difference.total()) / (Math.max(maxAbs(a), maxAbs(b)) || 1);
}

/** The same text for equal slopes. */
export function keyOf(slope: Slope): string {
  return isPacked(slope) ? `${slope.indices.join()} ${slope.values.join()}` : slope.join();
}

export function alike(a: Slope, b: Slope): boolean {
  return apart(a, b) <= SAME;
}

/** Whether a fresh cut says all that a recorded one did. */
export function confirms(fresh: CheckedCut, recorded: CheckedCut): boolean {
  const slack = SAME * Math.abs(recorded.violation) + 1e-6 * SAME * maxAbs(recorded.normal);
  return alike(fresh.normal, recorded.normal) && fresh.violation >= recorded.violation - slack;
}

/**
 * Asks `separate` at x until it has given each recorded cut again. For each, returns the fresh cut
 * that is most like it; or nothing at all if x is accepted.
 */
export function* cutsAgain(
  x: Float64Array,
  recorded: readonly CheckedCut[],
  matches = confirms,
): Questions<CheckedCut[]> {
  const seen: CheckedCut[] = [];
  // Most cuts come again to the last digit, and are found without a search.
  const byKey = new Map<string, CheckedCut>();
  const keyOfCut = ({ normal, violation }: CheckedCut): string => `${violation} ${keyOf(normal)}`;
  const open = (cut: CheckedCut): boolean =>
    !byKey.has(keyOfCut(cut)) && !seen.some((fresh) => matches(fresh, cut));
  for (let tries = 0, idle = 0; tries < MOST_TRIES && recorded.some(open); tries++) {
    const cuts = readCuts((yield { oracle: "separate", x }) as SeparationAnswer, x.length);
    const news = cuts.filter(open);
    idle = news.length > 0 ? 0 : idle + 1;
    for (const cut of news) {
      seen.push(cut);
      byKey.set(keyOfCut(cut), cut);
    }
    if (cuts.length === 0 || idle >= IN_VAIN * seen.length) break;
  }
  if (seen.length === 0) return [];
  return recorded.map((cut) => {
    const distance = (fresh: CheckedCut): number =>
      apart(fresh.normal, cut.normal) +
      (matches(fresh, cut) ? Math.max(0, 1 - fresh.violation / cut.violation) || 0 : 1);
    return (
      byKey.get(keyOfCut(cut)) ??
      seen.reduce((best, fresh) => (distance(fresh) < distance(best) ? fresh : best))
    );
  });
}
