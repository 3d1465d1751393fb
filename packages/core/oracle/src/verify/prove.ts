// The bound that a replayed certificate proves, wherever the missing bounds may be.
import { addSizes, dotSize, forEntries } from "@vc/linalg/vectors";
import { refine } from "../certificate/refine.js";
import type { Interval } from "../input/limits.js";
import type { Questions } from "../questions.js";
import type { AnyResult } from "../result.js";
import { leastValue, slopesOf, type Affine } from "./arithmetic.js";
import { isRefuted, probe } from "./refute.js";
import type { Audit, Replayed } from "./replay.js";

/** A slope toward a missing bound has cancelled if the last digits of its parts account for it. */
const CANCELLED = 16 * Number.EPSILON;
/** Constraints that cancel each other may swell those parts to this many times the objective's. */
const SWAMPED = 64;
/** Up to this share it may come from an oracle whose last digits vary, and other weights are tried. */
const MENDABLE = 1e-6;

/** The bound from the fresh answers; or, if they fall short, from the recorded ones that stand. */
export function* prove(
  audit: Audit,
  result: AnyResult,
  items: Replayed[],
  box: Interval,
  supports: (bound: number) => boolean,
): Questions<number> {
  const { x, gap, certificate, bound } = result;
  const wanted = Number.isFinite(bound) ? audit.sign * bound : 0;
  const judge = (sum: Affine[]): { bound: number; leans: number } => {
    const least = sum.every(({ level }) => Number.isFinite(level))
      ? leastValue(sum, box)
      : -Infinity;
    const found = { bound: least, leans: leaning(audit, sum, CANCELLED) };
    // Without evaluations, a certificate proves either that the set is empty or nothing.
    if (!certificate?.evaluations.length)
      found.bound = found.bound > roundingOf(sum) ? Infinity : -Infinity;
    return found;
  };
  const judgeMended = (sum: Affine[]): ReturnType<typeof judge> => {
    const found = judge(sum);
    if (found.leans < 0 || leaning(audit, sum, MENDABLE) >= 0 || audit.reasons.length > 0)
      return found;
    const mended = judge(refine(sum, box, wanted, { near: x, bounds: audit.known.bounds }).items);
    return mended.leans < 0 && supports(mended.bound) ? mended : found;
  };
  let found = judgeMended(items);
  const varied = items.filter(({ recorded }) => recorded);
  const isShort = varied.length > 0 && (found.leans >= 0 || !supports(found.bound));
  if (isShort && x && certificate) yield* probe(audit, certificate.groups, items, { x, gap });
  if (varied.some((item) => isRefuted(audit, item))) {
    audit.reasons.push("A fresh answer refutes a cut that the certificate records.");
  } else if (isShort) {
    audit.trusted += varied.length;
    found = judgeMended(items.map((item) => item.recorded ?? item));
  }
  if (found.leans < 0) return found.bound;
  if (audit.sign * bound > -Infinity) {
    audit.reasons.push(`The proof leans on the region's limit for variable ${found.leans}.`);
  }
  return -Infinity;
}

/** What the last digit of each answer may add to a sum. Known rows are exact. */
function roundingOf(sum: Affine[]): number {
  return sum.reduce((total, { weight, level, normal, point }) => {
    const size = point ? Math.abs(level) + dotSize(normal, point) : 0;
    return total + Number.EPSILON * weight * size;
  }, 0);
}

/** A variable in which the sum falls toward a side that the user did not set, or −1. */
function leaning({ known }: Audit, items: Affine[], cancelled: number): number {
  const { lower, upper } = known.bounds;
  if (lower.every(Number.isFinite) && upper.every(Number.isFinite)) return -1;
  const own = slopesOf(
    items.filter(({ group }) => group >= 0),
    known.dimension,
  );
  const sizes = new Float64Array(known.dimension);
  for (const { weight, normal } of items) {
    let reach = 0;
    forEntries(
      normal,
      (entry, j) => (reach = Math.max(reach, entry && own[j].size / Math.abs(entry))),
    );
    addSizes(sizes, Math.min(Math.abs(weight), SWAMPED * reach || Infinity), normal);
  }
  return slopesOf(items, known.dimension).findIndex(({ slope }, j) => {
    const parts = Math.min(sizes[j], SWAMPED * own[j].size || Infinity);
    return !Number.isFinite((slope > 0 ? lower : upper)[j]) && Math.abs(slope) > cancelled * parts;
  });
}
