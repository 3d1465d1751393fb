// What a result takes from a proof: the certificate, the rows' duals and the primal.
import { addScaled, isPacked, unpack, valuesOf } from "@vc/linalg/vectors";
import type { Bundle } from "../../bundle/bundle.js";
import { signOf } from "../../bundle/cut.js";
import type { Proof } from "../../certificate/proof.js";
import { combinedSlope, fallsOpenly } from "../../certificate/items.js";
import { join } from "../../input/answer.js";
import type { Certificate, ResultBase, WeightedColumn } from "../../result.js";
import type { RunState } from "../state.js";

type Evidence = Pick<
  ResultBase,
  "certificate" | "region" | "rowDuals" | "reducedCosts" | "constraintDuals" | "primal" | "columns"
>;

/** Sparse items are written out in full, if all items together then hold no more numbers than this. */
const MOST_WRITTEN_OUT = 25e6;

export function evidenceOf(state: RunState, proof: Proof): Evidence {
  const { bounds } = state.known;
  const certificate = certificateOf(state, proof);
  const evidence: Evidence = { certificate };
  const bounded = bounds.lower.every(Number.isFinite) && bounds.upper.every(Number.isFinite);
  if (!bounded) evidence.region = structuredClone(proof.box);
  if (certificate.evaluations.length > 0) Object.assign(evidence, dualsOf(state, proof));
  const primal = withRays(averagePrimal(state.bundle, proof), certificate);
  if (primal) evidence.primal = primal;
  const columns = columnsOf(state.bundle, proof);
  if (columns.length > 0) evidence.columns = columns;
  return evidence;
}

/** The rates at which the bound changes with the limits of the variables, the rows and the constraints. */
function dualsOf(state: RunState, { items }: Proof): Evidence {
  const { dimension, bounds, matrix } = state.known;
  const { constraints = 0 } = state.bundle;
  const sign = signOf(state);
  const reducedCosts = combinedSlope(items, dimension).map((slope, j) =>
    fallsOpenly(bounds, j, slope) ? 0 : sign * slope + 0,
  );
  const [rowDuals, constraintDuals] = [
    new Float64Array(matrix.rows),
    new Float64Array(constraints),
  ];
  for (const { weight, row, constraint } of items) {
    if (row) rowDuals[row.index] -= sign * row.sign * weight;
    if (constraint !== undefined) constraintDuals[constraint] -= sign * weight;
  }
  return {
    reducedCosts,
    ...(matrix.rows > 0 && { rowDuals }),
    ...(constraints > 0 && { constraintDuals }),
  };
}

function columnsOf(
  { grouping, primalLengths = new Int32Array() }: Bundle,
  { items }: Proof,
): WeightedColumn[] {
  // An item may be listed twice, for more digits of its weight.
  const answers = new Map<Float64Array, { group: number; weight: number }>();
  for (const { primal, group, weight } of items) {
    if (primal) answers.set(primal, { group, weight: weight + (answers.get(primal)?.weight ?? 0) });
  }
  return [...answers].flatMap(([primal, { group, weight }]): WeightedColumn[] => {
    if (group < 0) return [{ weight, primal: primal.slice() }];
    let at = 0;
    return Array.from(grouping[group], (term) => {
      return { term, weight, primal: primal.slice(at, (at += primalLengths[term])) };
    }).filter(({ primal }) => primal.length > 0);
  });
}

/** Adds the cuts' columns or rays, if all have the length of the average, or of each other. */
function withRays(
  average: Float64Array | undefined,
  { cuts }: Certificate,
): Float64Array | undefined {
  const length = (average ?? cuts.find(({ primal }) => primal)?.primal)?.length;
  if (length === undefined || cuts.some(({ primal }) => primal && primal.length !== length)) {
    return average;
  }
  const sum = average ?? new Float64Array(length);
  for (const { weight, primal } of cuts) if (primal) addScaled(sum, weight, primal);
  return sum;
}

function certificateOf(state: RunState, { items }: Proof): Certificate {
  const groups = state.bundle.grouping.map((terms) => terms.slice());
  const certificate: Certificate = { groups, evaluations: [], cuts: [], rows: [] };
  const { primalLengths } = state.bundle;
  if (groups.length > 1 && primalLengths?.some(Boolean))
    certificate.primalLengths = primalLengths.slice();
  const sign = signOf(state);
  const staysSparse = items.length * state.known.dimension > MOST_WRITTEN_OUT;
  const points = new Map<Float64Array, Float64Array>();
  for (const {
    weight,
    level,
    normal,
    point,
    group,
    error = 0,
    primal,
    row,
    kept,
    constraint,
  } of items) {
    if (weight === 0) continue;
    if (row) certificate.rows.push({ weight: row.sign * weight, row: row.index });
    if (!point) continue;
    if (!points.has(point)) points.set(point, point.slice());
    const slope = staysSparse ? normal : unpack(normal);
    const shared = {
      weight,
      point: points.get(point)!,
      ...(isPacked(slope) && { indices: slope.indices.slice() }),
      ...(primal && { primal: primal.slice() }),
    };
    if (group < 0) {
      certificate.cuts.push({
        ...shared,
        normal: valuesOf(slope).slice(),
        violation: level,
        ...(constraint !== undefined && { constraint }),
      });
      continue;
    }
    certificate.evaluations.push({
      ...shared,
      group,
      value: sign * level,
      subgradient: valuesOf(slope).map((entry) => sign * entry),
      error,
      ...(kept && { kept }),
    });
  }
  return certificate;
}

function averagePrimal(
  { best, grouping, primalLengths = new Int32Array(0) }: Bundle,
  { items }: Proof,
): Float64Array | undefined {
  if (!best?.cuts.some(({ primal }) => primal)) return undefined;
  const averages = best.cuts.map(({ primal }) => new Float64Array(primal?.length ?? 0));
  for (const { group, weight, primal } of items) {
    if (group < 0) continue;
    // A warm start may bring cuts that came without their primal.
    if ((primal?.length ?? 0) !== averages[group].length) return undefined;
    if (primal) addScaled(averages[group], weight, primal);
  }
  const parts = new Array<Float64Array>(primalLengths.length);
  grouping.forEach((terms, group) => {
    let at = 0;
    for (const k of terms) parts[k] = averages[group].subarray(at, (at += primalLengths[k]));
  });
  return join(parts);
}
