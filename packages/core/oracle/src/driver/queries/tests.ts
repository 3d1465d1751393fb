// A cut that is too high keeps the search away from the very points that would refute it. So what a
// bound leans on is tested first, with a call or two. Each test only picks a point at which an error
// in the sixth digit would show as a contradiction, and so it never accuses a true oracle.
import {
  addScaled,
  clampToBox,
  dot,
  dotSize,
  equal,
  mapEntries,
  maxAbs,
  rise,
  unpack,
} from "@vc/linalg/vectors";
import { partsOf, setbackOf, type BundleCut, type CutData } from "../../bundle/cut.js";
import { sizeOf } from "../../bundle/noise.js";
import type { Claim } from "../../certificate/certify.js";
import { evenly, type Multipliers } from "../../certificate/multipliers.js";
import { shareWithin, type Domain } from "../../domain/domain.js";
import { toFull, toReduced } from "../../domain/subspace.js";
import type { Finding } from "../findings.js";
import { isFarTested, type Query, type RunState } from "../state.js";

/** The share of the way from a far answer to the best point. An oracle may be exact on round ones. */
const TOWARD_BEST = 0.618034;
/**
 * By how much a test's step changes the parts of a cut, as a share of its numbers. A short step
 * hardly bends the function. A long one shows errors down to the twelfth digit, as when timestamps
 * have all been rounded to the same number.
 */
const STEP = { least: 1e-5, beside: 3e-3, short: 1e-3, long: 3 };
/** A point is far from the origin if the parts of a cut there are this many times its value. */
const FAR_OUT = 1e3;
/** A part of a step below this share of the largest is minor. */
const MINOR = 1e-3;
/** A slope is steep along a step if this share of its parts is left when they are added. */
const STEEP = 0.1;
/** A change of this share of an answer's numbers is lost to a float32, and plain to a double. */
const FINE = 1e-10;

const between = (from: Float64Array, to: Float64Array, share: number): Float64Array =>
  from.map((at, j) => at + share * (to[j] - at));

const room = (domain: Domain, from: Float64Array, to: Float64Array): number =>
  shareWithin(domain, toReduced(domain.subspace, from), toReduced(domain.subspace, to));

/** Of the cuts of a kind, the one that scores highest above 0. Also the sum of all scores. */
function highest(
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
 * The test of the answer that these multipliers lean on most, if errors could cost them over `room`.
 * That cut nearly touches the function at its own point and at the best one, so the function is
 * straight in between.
 */
export function farTest(
  state: RunState,
  { best, far }: Claim,
  multipliers: Multipliers,
  room: number,
): Finding | undefined {
  const loss = (cut: CutData): number => setbackOf(cut, best.point, far) / 2;
  const { cut, total } = highest(multipliers, "objective", loss);
  const ofSet = state.tests.separation ? 0 : highest(multipliers, "separation", loss).total;
  const ofObjective = isFarTested(state) ? 0 : total;
  if (ofSet + ofObjective <= room) return undefined;
  if (!cut || ofSet > ofObjective) return separationTest(state, multipliers);
  const point = between(cut.point, best.point, TOWARD_BEST);
  return { kind: "ask", queries: [{ purpose: "far", point, earlier: [cut] }] };
}

/**
 * The test of `separate`, right beside its heaviest cut, where it should give that one again. A cut
 * with no violation can show no error.
 */
export function separationTest(
  state: RunState,
  multipliers: Multipliers,
  flat?: Float64Array,
): Finding | undefined {
  if (state.tests.separation) return undefined;
  const { cut } = highest(
    multipliers,
    "separation",
    (cut) => sizeOf(cut) + Number.EPSILON * cut.length,
  );
  if (!cut) return undefined;
  const { known, domain } = state;
  // Out of the set, where it stays cut off; or if the rows leave no room there, along them.
  const outward = unpack(cut.normal).map((entry, j) => entry * (1 + Math.sin(j + 1) / 30));
  const step = (STEP.beside * sizeOf(cut)) / (dot(cut.normal, outward) || Infinity);
  const out = clampToBox(
    cut.point.map((at, j) => at + step * outward[j]),
    known.bounds,
  );
  const hasRoom = !equal(out, cut.point) && room(domain, cut.point, out) === 1;
  const beside = hasRoom
    ? out
    : between(cut.point, toFull(domain.subspace, domain.interior), STEP.beside);
  const point = flat ? stepAlong(state, [cut], beside, flat, STEP.short) : beside;
  const earlier = [cut, ...multipliers.cuts.filter(({ kind }) => kind === "separation")];
  return { kind: "ask", queries: [{ purpose: "separation", point, earlier }] };
}

/**
 * The test of a flat direction: a short and a long step along it from the worst answer, whose numbers
 * have not cancelled, and a long one from the other side of the valley, as only one may be rounded.
 */
export function flatTest(
  state: RunState,
  multipliers: Multipliers,
  open: Float64Array,
): Finding | undefined {
  const { best, roughness } = state.bundle;
  if (!best || state.tests.flat !== undefined || roughness.objective > 0) {
    return separationTest(state, multipliers, open);
  }
  const { worst = best.cuts } = state.bundle;
  // Cuts that have nearly cancelled block no direction, so the open one may not follow their valley.
  const level = levelFor(worst, open, Infinity);
  const flat = tiltOf(multipliers, level) < STEEP * tiltOf(multipliers, open) ? level : open;
  const away = new Float64Array(flat.length);
  for (const { normal } of worst)
    addScaled(
      away,
      -1,
      mapEntries(normal, (entry, j) => entry * flat[j] ** 2),
    );
  const facing = (cut: CutData): number =>
    cut.kept || cut.error === Infinity ? 0 : dot(cut.normal, away);
  // If the proof's own cuts have cancelled to nothing, others stand in.
  const other =
    highest(multipliers, "objective", facing).cut ??
    highest(evenly(state.bundle.cuts), "objective", facing).cut;
  const steps: [readonly CutData[], number][] = [
    [worst, STEP.short],
    [worst, STEP.long],
  ];
  if (other) steps.push([[other], STEP.long]);
  const queries = steps.map(([cuts, length]): Query => {
    const [{ point: from }] = cuts;
    const climb = cuts.reduce((sum, { normal }) => sum + rise(normal, best.point, from), 0);
    // Along the very floor, even rounded values would agree.
    const share = Math.min(
      (FINE * cuts.reduce((sum, cut) => sum + sizeOf(cut), 0)) / Math.abs(climb) || 0,
      0.01,
    );
    const point = stepAlong(state, cuts, between(from, best.point, share), flat, length);
    const isBlunt = cuts.every((cut) => partsOf(cut, point) < STEP.least * sizeOf(cut));
    const earlier = cuts === worst ? worst : [...cuts, ...worst];
    return { purpose: "flat", point, earlier, isBlunt };
  });
  // Rows may leave so little room that a step is lost in the rounding of a point far from the origin.
  const isTelling = ({ point }: Query, k: number): boolean => {
    const margin = (cut: CutData): number =>
      partsOf(cut, point) -
      STEP.least * (dotSize(cut.normal, point) - FAR_OUT * Math.abs(cut.level));
    return steps[k][0].reduce((sum, cut) => sum + margin(cut), 0) >= 0;
  };
  if (queries.some(isTelling)) return { kind: "ask", queries };
  state.tests.flat = false;
  return separationTest(state, multipliers, flat);
}

/** The weighted slopes of the cuts along a direction, each taken as rising, as a share of their parts. */
function tiltOf({ cuts, weights }: Multipliers, direction: Float64Array): number {
  const total = (product: typeof dot): number =>
    cuts.reduce((sum, { normal }, i) => sum + Math.abs(weights[i] * product(normal, direction)), 0);
  return total(dot) / total(dotSize);
}

/** Whether the value fell steeply where a test's step began, and rises steeply where it ended. */
export function turnsUp(earlier: readonly CutData[], fresh: readonly CutData[]): boolean {
  if (fresh.length === 0) return false;
  const [{ point: from }] = earlier;
  const base = earlier.filter(({ point }) => equal(point, from));
  const step = fresh[0].point.map((at, j) => at - from[j]);
  const climb = (cuts: readonly CutData[]): number =>
    cuts.reduce((sum, { normal }) => sum + dot(normal, step), 0);
  const steep = STEEP * base.reduce((sum, { normal }) => sum + dotSize(normal, step), 0);
  return climb(base) < -steep && climb(fresh) > steep;
}

/**
 * The direction made exactly level for one answer, so that a step changes its slopes too little to
 * round them another way. Variables with a minor part are left out, as their bounds could stop the step.
 */
function levelFor(
  cuts: readonly CutData[],
  direction: Float64Array,
  mostTilt = 10 * MINOR,
): Float64Array {
  const parts = new Float64Array(direction.length);
  for (const { normal } of cuts) addScaled(parts, 1, normal);
  parts.forEach((slope, j) => (parts[j] = slope * direction[j]));
  const most = maxAbs(parts);
  const isMinor = (j: number): boolean => parts[j] !== 0 && Math.abs(parts[j]) < MINOR * most;
  const level = direction.map((entry, j) => (isMinor(j) ? 0 : entry));
  const slope = parts.reduce((sum, part, j) => sum + (isMinor(j) ? 0 : part), 0);
  const j = parts.findIndex((part) => Math.abs(part) === most);
  if (!(Math.abs(slope) < mostTilt * most)) return direction;
  level[j] *= 1 - slope / parts[j];
  return level;
}

/** Goes whichever way has room for the step; toward the best point, if both have. */
function stepAlong(
  { domain, bundle }: RunState,
  cuts: readonly CutData[],
  from: Float64Array,
  direction: Float64Array,
  length: number,
): Float64Array {
  const sum = (of: (cut: CutData) => number): number => cuts.reduce((all, cut) => all + of(cut), 0);
  const flat = levelFor(cuts, direction);
  const change = sum(({ level, normal }) => length * (Math.abs(level) + dotSize(normal, from)));
  // Entries that have cancelled in these cuts are no reason to go further than the others need.
  const parts = bundle.cuts.reduce(
    (most, { kind, normal }) =>
      kind === cuts[0].kind ? Math.max(most, dotSize(normal, flat)) : most,
    sum(({ normal }) => dotSize(normal, flat)),
  );
  const wanted = parts > 0 ? change / parts : 0;
  const inward = bundle.best && rise(flat, bundle.best.point, from) > 0 ? -1 : 1;
  const [near, away] = [inward * wanted, -inward * wanted].map((step) => {
    const share = room(
      domain,
      from,
      from.map((at, j) => at + step * flat[j]),
    );
    return share < 1 ? (share / 2) * step : step;
  });
  const step = Math.abs(away) > Math.abs(near) ? away : near;
  return from.map((at, j) => at + step * flat[j]);
}
