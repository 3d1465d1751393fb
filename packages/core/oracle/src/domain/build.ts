import { addScaled, dot, dotSize, maxAbs, norm } from "@vc/linalg/vectors";
import { NO_DEADLINE, type Work } from "../deadline.js";
import type { KnownData } from "../input/problem.js";
import type { Domain, KnownRow } from "./domain.js";
import type { Guide } from "./fit-frame.js";
import { classify } from "./interior.js";
import { inFrame, offerFrame, planeOf, rowsInFrame, SKEW } from "./reframe.js";
import { canGrow, createRegion, grow, startOf } from "./region.js";
import { placeStart } from "./start.js";
import { eliminate, sideAsRow, reduceNormal, toFull, toReduced } from "./subspace.js";
import type { Dependency, Elimination, Side, Subspace } from "./subspace.js";

/** Weights of the known rows and of the equations under which they contradict each other. */
export interface Clash {
  rowWeights: Float64Array;
  equationWeights?: Float64Array;
}

/** A constant row may miss its limit by this much, relative to its parts. */
const SATISFIED = 1e-10;

/** Sides that hold as equations, with weights under which they nearly cancel. */
export type Batch = (Side & { weight: number })[];

export interface Plan {
  /** Whether a clash found in the search box is final; where it is not, the box grows. */
  holdsEverywhere: (domain: Domain, clash: Clash) => boolean;
  /** What to fit a frame to. With none, the rows get one if they need it and `mayFrame` allows. */
  guide?: Guide;
  mayFrame: boolean;
  /** The point to begin at, in place of the problem's `start`. */
  from?: Float64Array;
  /** Equations that cuts have forced, in the order in which they did. */
  learned?: Batch[];
}

/** Reduces the known constraints. */
export function* buildDomain(
  known: KnownData,
  { holdsEverywhere, guide, mayFrame, learned = [], from }: Plan,
): Work<{ domain: Domain; clash?: Clash }> {
  const { equations, inequalities } = splitSides(known);
  const statedEquations = equations.length;
  const start = startOf({ ...known, start: from ?? known.start });
  const units = unitsOf(known);
  const batches: Map<number, number>[] = [];
  const waiting = [...learned];
  const take = (batch: Batch): void => {
    batches.push(new Map(batch.map(({ weight }, k) => [equations.length + k, weight])));
    equations.push(
      ...batch.map(({ source, sign, cut }) => ({ source, sign, ...(cut && { cut }) })),
    );
  };
  for (;;) {
    const eliminated = yield* eliminate(known, equations, units);
    const { dependencies } = eliminated;
    const plain = yield* reduce(known, eliminated, inequalities, start);
    plain.flats = batches.map((batch) => flatOf(batch, dependencies, equations.length));
    const clashOf = ({ weights, mismatch }: Dependency): Clash => ({
      rowWeights: new Float64Array(plain.rows.length),
      equationWeights: weights.map((weight) => -weight / mismatch),
    });
    const disagreeing = dependencies.find((found) => {
      const { equation, mismatch, isDoubtful } = found;
      // The two sides of a very narrow band disagree as equations, and the first one stands.
      const isStated = equation < statedEquations || (mismatch < 0 && !equations[equation].cut);
      return isStated && mismatch !== 0 && (!isDoubtful || holdsEverywhere(plain, clashOf(found)));
    });
    const clash = plainClash(known, plain, disagreeing && clashOf(disagreeing));
    if (clash) return { domain: plain, clash };

    const guided = guide && offerFrame(known, plain, guide);
    let domain = guided ? inFrame(plain, guided.frame) : plain;
    let found = yield* classify(domain);
    if (found.kind !== "interior" && mayFrame && !guided && plain.region.radius > 0) {
      const planes = plain.rows.map((row) => planeOf(known, row, start));
      const offer = offerFrame(known, plain, { center: start, planes });
      if (offer && offer.skew > SKEW)
        found = yield* classify((domain = inFrame(plain, offer.frame)));
    }
    while (found.kind !== "interior") {
      const final = found.kind === "flat" ? !found.cramped : holdsEverywhere(domain, found);
      if (final || !canGrow(domain.region)) break;
      grow(domain.region);
      found = yield* classify(domain);
    }
    if (found.kind === "empty") return { domain, clash: found };
    // Rows that clash have to meet as equations before the rounding of weak ones gets between them.
    if (found.kind === "flat") take(found.tight.sort((a, b) => +!b.isWeak - +!a.isWeak));
    else if (waiting.length > 0) take(waiting.shift() as Batch);
    else
      return {
        domain: yield* placeStart(domain, found.point, (from ?? known.start) !== undefined),
      };
  }
}

/** The subspace and the rows of a domain with these equations, just as `buildDomain` made them. */
export function rebuildRows(
  known: KnownData,
  { equations, frame }: Pick<Subspace, "equations" | "frame">,
): Pick<Domain, "subspace" | "rows"> {
  const eliminated = NO_DEADLINE.complete(eliminate(known, equations, unitsOf(known)));
  const sides = splitSides(known).inequalities;
  const { subspace, rows } = NO_DEADLINE.complete(reduce(known, eliminated, sides, startOf(known)));
  if (!frame) return { subspace, rows };
  return { subspace: { ...subspace, frame }, rows: rowsInFrame(rows, frame) };
}

function unitsOf(known: KnownData): Float64Array {
  const start = startOf(known);
  const size = Math.max(1, maxAbs(start));
  return start.map((_, j) => {
    const width = known.bounds.upper[j] - known.bounds.lower[j];
    return width > 0 && width < Infinity ? width : size;
  });
}

function splitSides(known: KnownData): { equations: Side[]; inequalities: Side[] } {
  const equations: Side[] = [];
  const inequalities: Side[] = [];
  const add = (source: number, lower: number, upper: number): void => {
    if (lower === upper) equations.push({ source, sign: 1 });
    if (lower !== upper && lower > -Infinity) inequalities.push({ source, sign: -1 });
    if (lower !== upper && upper < Infinity) inequalities.push({ source, sign: 1 });
  };
  known.bounds.lower.forEach((lower, j) => add(-1 - j, lower, known.bounds.upper[j]));
  known.rowLimits.lower.forEach((lower, i) => add(i, lower, known.rowLimits.upper[i]));
  return { equations, inequalities };
}

function* reduce(
  known: KnownData,
  { subspace, sources }: Elimination,
  sides: Side[],
  start: Float64Array,
): Work<Domain> {
  const anchor = toReduced(subspace, start);
  const origin = toFull(subspace, new Float64Array(subspace.free.length));
  const rows: KnownRow[] = [];
  const basic = new Set(subspace.basic);
  for (const side of sides) {
    if (side.source < 0 && !basic.has(-1 - side.source)) continue;
    if (subspace.equations.some(({ source, sign }) => source === side.source && sign === side.sign))
      continue;
    yield;
    const { normal, limit } = sideAsRow(known, side);
    const slope = reduceNormal(subspace, normal);
    const row = { ...side, slope, offset: limit - dot(normal, origin), length: norm(slope) };
    const rounding = SATISFIED * Math.max(dotSize(normal, origin), Math.abs(limit));
    // Near 0, a limit may be what rounding left. A big coefficient, though, excuses nothing.
    const least = normal.reduce(
      (least, at) => Math.min(least, Math.abs(at) || least),
      maxAbs(normal),
    );
    const floor = 1e-3 * SATISFIED * (least + dotSize(normal, sources));
    if (row.length > 0 || row.offset < -Math.max(rounding, floor)) rows.push(row);
  }
  const { lower, upper } = known.bounds;
  const given = { lower: toReduced(subspace, lower), upper: toReduced(subspace, upper) };
  const region = createRegion(given, anchor);
  return { subspace, region, rows, flats: [], interior: anchor, start: anchor };
}

/** Crossed bounds, equations that disagree, or a constant row outside its limits. */
function plainClash({ bounds }: KnownData, { rows }: Domain, clash?: Clash): Clash | undefined {
  const rowWeights = new Float64Array(rows.length);
  if (bounds.lower.some((lower, j) => lower > bounds.upper[j])) return { rowWeights };
  if (clash) return clash;
  const constant = rows.findIndex(({ length }) => length === 0);
  return constant < 0 ? undefined : { rowWeights: rowWeights.fill(1, constant, constant + 1) };
}

/** The exact dependency nearest to a batch's approximate weights. */
function flatOf(batch: Map<number, number>, all: Dependency[], count: number): Float64Array {
  const flat = new Float64Array(count);
  for (const { equation, weights } of all) addScaled(flat, batch.get(equation) ?? 0, weights);
  return flat;
}
